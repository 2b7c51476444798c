* A plant makes doors and windows on one line that has 18 hours a week.
NAME          plant
OBJSENSE
    MAX
ROWS
 N  profit
 L  line
COLUMNS
    doors     profit               3   line                 3
    windows   profit               5   line                 2
RHS
    RHS       line                18
BOUNDS
 UP BND       doors                4
 UP BND       windows              6
ENDATA
