NAME          network FREE
ROWS
 N  obj
 L  capacity[north]
 L  capacity[river]
 L  capacity[south]
 G  demand[ashby]
 G  demand[brook]
 G  demand[crag]
 G  demand[dale]
 G  demand[elm]
COLUMNS
    ship[north,ashby] obj 4.2
    ship[north,ashby] capacity[north] 1
    ship[north,ashby] demand[ashby] 1
    ship[north,brook] obj 6.1
    ship[north,brook] capacity[north] 1
    ship[north,brook] demand[brook] 1
    ship[north,crag] obj 5.4
    ship[north,crag] capacity[north] 1
    ship[north,crag] demand[crag] 1
    ship[river,ashby] obj 5.8
    ship[river,ashby] capacity[river] 1
    ship[river,ashby] demand[ashby] 1
    ship[river,brook] obj 3.5
    ship[river,brook] capacity[river] 1
    ship[river,brook] demand[brook] 1
    ship[river,crag] obj 4.6
    ship[river,crag] capacity[river] 1
    ship[river,crag] demand[crag] 1
    ship[river,dale] obj 4.9
    ship[river,dale] capacity[river] 1
    ship[river,dale] demand[dale] 1
    ship[river,elm] obj 6.6
    ship[river,elm] capacity[river] 1
    ship[river,elm] demand[elm] 1
    ship[south,brook] obj 6.8
    ship[south,brook] capacity[south] 1
    ship[south,brook] demand[brook] 1
    ship[south,dale] obj 5.3
    ship[south,dale] capacity[south] 1
    ship[south,dale] demand[dale] 1
    ship[south,elm] obj 3.9
    ship[south,elm] capacity[south] 1
    ship[south,elm] demand[elm] 1
RHS
    RHS       capacity[north] 600
    RHS       capacity[river] 400
    RHS       capacity[south] 480
    RHS       demand[ashby] 180
    RHS       demand[brook] 220
    RHS       demand[crag] 150
    RHS       demand[dale] 260
    RHS       demand[elm] 190
ENDATA
