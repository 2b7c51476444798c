NAME shop FREE
OBJSENSE
    MAX
ROWS
 N obj
 L oven
 G flour
 E cash
 N tally
COLUMNS
 rye obj 3
 rye oven 2
 rye flour 1
 rye tally 1
 bun obj -0.5
 bun flour -1
 bun tally 1
 salt obj 1
 salt cash 0.5
 credit obj 1
 credit cash 1
 ~constant obj 7
RHS
 RHS oven 40
 RHS flour 0.1
 RHS cash -5
RANGES
 RNG flour 3.9
BOUNDS
 UP BND rye 12
 FR BND bun
 FX BND salt 2
 MI BND credit
 UP BND credit -1
 FX BND ~constant 1
ENDATA
