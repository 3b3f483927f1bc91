# docs/examples/production for GLPK. In that folder, glpsol -m on this file gives 26641.975, and 26665.59545 with slower set to 0.1.
# The robust version has a row for each pair of products that may be slow, and so shares nothing with Pipm's counterpart.
param slower default 0;
set Products; set Weeks; set Pairs dimen 2;
param hours{Products}; param available{Weeks}; param demand{Pairs}; param making{Pairs}; param holding{Pairs};
table products IN "CSV" "products.csv": Products <- [Product], hours ~ Hours;
table weeks IN "CSV" "weeks.csv": Weeks <- [Week], available ~ Available;
table orders IN "CSV" "demand.csv": Pairs <- [Product, Week], demand ~ Demand, making ~ MakeCost, holding ~ HoldCost;

var make{Pairs} >= 0;
var stock{Pairs} >= 0;
minimize total: sum{(p, w) in Pairs} (making[p, w] * make[p, w] + holding[p, w] * stock[p, w]);
s.t. balance{(p, w) in Pairs}: make[p, w] + (if w > 1 then stock[p, w - 1]) - stock[p, w] = demand[p, w];
s.t. time{w in Weeks, a in Products, b in Products: a < b}:
    sum{p in Products} hours[p] * (if p = a or p = b then 1 + slower else 1) * make[p, w] <= available[w];
end;
