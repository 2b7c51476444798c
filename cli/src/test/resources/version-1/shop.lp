\ Problem name: shop
Maximize
 obj: + 3 rye - 0.5 bun + 1 salt + 1 credit
   + 7 ~constant
Subject To
 oven: + 2 rye <= 40
 flour: + 1 rye - 1 bun - ~range_1 = 0
 cash: + 0.5 salt + 1 credit = -5
 tally: + 1 rye + 1 bun - ~range_3 = 0
Bounds
 0 <= rye <= 12
 bun free
 salt = 2
 -inf <= credit <= -1
 0.1 <= ~range_1 <= 4
 ~range_3 free
 ~constant = 1
End
