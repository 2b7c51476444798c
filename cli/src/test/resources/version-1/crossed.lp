\ Problem name: crossed
Minimize
 obj: + 1 x
Subject To
 r: + 1 x >= 1
Bounds
 3 <= x <= 2
End
