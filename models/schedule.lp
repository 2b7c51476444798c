\ Problem name: schedule
\ Three jobs in a row that cannot meet their deadline.
Minimize
 finish: paint
Subject To
 cut_then_weld: weld - cut >= 4
 weld_then_paint: paint - weld >= 5
 deadline: paint <= 10
Bounds
 cut >= 2
End
