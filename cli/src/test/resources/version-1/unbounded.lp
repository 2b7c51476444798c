\ Problem name: unbounded
Maximize
 obj: + 1 x + 1 y
Subject To
 r: + 1 x - 1 y <= 1
Bounds
End
