\ Problem name: network
Minimize
 obj: + 4.2 ship[north,ashby] + 6.1 ship[north,brook] + 5.4 ship[north,crag] + 5.8 ship[river,ashby]
 + 3.5 ship[river,brook] + 4.6 ship[river,crag] + 4.9 ship[river,dale] + 6.6 ship[river,elm]
 + 6.8 ship[south,brook] + 5.3 ship[south,dale] + 3.9 ship[south,elm]
Subject To
 capacity[north]: + ship[north,ashby] + ship[north,brook] + ship[north,crag] <= 600
 capacity[river]: + ship[river,ashby] + ship[river,brook] + ship[river,crag] + ship[river,dale]
 + ship[river,elm] <= 400
 capacity[south]: + ship[south,brook] + ship[south,dale] + ship[south,elm] <= 480
 demand[ashby]: + ship[north,ashby] + ship[river,ashby] >= 180
 demand[brook]: + ship[north,brook] + ship[river,brook] + ship[south,brook] >= 220
 demand[crag]: + ship[north,crag] + ship[river,crag] >= 150
 demand[dale]: + ship[river,dale] + ship[south,dale] >= 260
 demand[elm]: + ship[river,elm] + ship[south,elm] >= 190
Bounds
End
