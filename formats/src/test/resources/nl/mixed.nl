g3 1 1 0	# problem mixed
 5 5 1 1 1	# variables, constraints, objectives, ranges, equations
 1 0	# nonlinear constraints, objectives
 0 0	# network constraints
 2 0 0	# nonlinear variables
 0 0 0 1	# network variables, functions, arithmetic, flags
 0 0 0 0 0	# integer variables
 9 3	# terms in constraints, objectives
 0 0	# longest names
 0 1 0 0 0	# defined variables
S0 1 priority
1 7
S5 1 scale
0 0.5
V5 1 0	# 2 x1 + x2 / 4 + 1
0 2
o0
o3
v1
n4
n1
C0	# 3 v5 - x1 + 2
o54
3
o2
n3
v5
o16
v0
n2
C1
n-1.5
C2
n0
C3
n0
C4
n0
O0 1
n10
d1
0 1
x1
1 2.5
r
1 25
0 1 6
4 3
2 -70000
3
b
2 0
0 0 8
1 5
3
4 2
k4
2
4
6
8
J0 2
0 0
1 0
J1 2
1 1
2 1
J2 2
2 1
3 -1
J3 2
0 1
4 0.1
J4 1
3 1
G0 3
0 3
1 5
4 -1
