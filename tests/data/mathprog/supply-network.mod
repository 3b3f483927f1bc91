# docs/examples/supply-network for GLPK. In that folder, glpsol -m on this file gives 4323, and 5027 with closed set to 'river'.
param closed symbolic default '';
set Depots; set Stores; set Lanes dimen 2;
param capacity{Depots}; param demand{Stores}; param cost{Lanes};
table depots IN "CSV" "depots.csv": Depots <- [Depot], capacity ~ Capacity;
table stores IN "CSV" "stores.csv": Stores <- [Store], demand ~ Demand;
table lanes IN "CSV" "lanes.csv": Lanes <- [Depot, Store], cost ~ Cost;

var ship{Lanes} >= 0;
minimize total: sum{(d, s) in Lanes} cost[d, s] * ship[d, s];
s.t. room{d in Depots}: sum{(d, s) in Lanes} ship[d, s] <= if d = closed then 0 else capacity[d];
s.t. need{s in Stores}: sum{(d, s) in Lanes} ship[d, s] >= demand[s];
end;
