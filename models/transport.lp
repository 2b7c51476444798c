\ Problem name: transport
\ Two mills supply two towns. The near mill has exactly what its town needs, which makes the optimum degenerate.
Minimize
 cost: 2 north_to_hill + 5 north_to_port + 6 south_to_hill + 3 south_to_port
Subject To
 north: north_to_hill + north_to_port <= 20
 south: south_to_hill + south_to_port <= 40
 hill: north_to_hill + south_to_hill >= 20
 port: north_to_port + south_to_port >= 30
End
