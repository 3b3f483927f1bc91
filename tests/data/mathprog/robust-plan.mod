# The nominal plan of docs/examples/robust-plan for GLPK. In that folder, glpsol -m on this file gives 9877.777778.
set Products;
param profit{Products}; param timber{Products}; param hours{Products};
table products IN "CSV" "products.csv": Products <- [Product], profit ~ Profit, timber ~ Timber, hours ~ Hours;

var make{Products} >= 0;
maximize total: sum{p in Products} profit[p] * make[p];
s.t. wood: sum{p in Products} timber[p] * make[p] <= 900;
s.t. machine: sum{p in Products} hours[p] * make[p] <= 400;
end;
