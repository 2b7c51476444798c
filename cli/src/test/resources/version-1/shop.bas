NAME          shop
 UL rye       _
 XU bun       flour
 UL salt      _
 XU credit    cash
ENDATA
