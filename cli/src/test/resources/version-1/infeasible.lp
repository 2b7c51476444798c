\ Problem name: infeasible
Minimize
 obj: + 1 x + 1 y
Subject To
 least: + 1 x + 1 y >= 3
 most: + 1 x + 2 y <= 2
Bounds
End
