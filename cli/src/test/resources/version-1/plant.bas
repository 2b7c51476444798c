NAME          plant
 XU doors     line
 UL windows   _
ENDATA
