# docs/examples/diet for GLPK. In that folder, glpsol -m on this file gives 1.957261249.
# GLPK reads no blank cell, so the two tables that have some are repeated below.
set Foods; set Nutrients; set Pairs dimen 2;
param price{Foods}; param most{Foods} default Infinity;
param least{Nutrients}; param greatest{Nutrients} default Infinity; param amount{Pairs};
table content IN "CSV" "content.csv": Pairs <- [Food, Nutrient], amount ~ Amount;

var buy{Foods} >= 0;
minimize total: sum{f in Foods} price[f] * buy[f];
s.t. portion{f in Foods: most[f] < Infinity}: buy[f] <= most[f];
s.t. enough{n in Nutrients}: sum{f in Foods} amount[f, n] * buy[f] >= least[n];
s.t. not_too_much{n in Nutrients: greatest[n] < Infinity}: sum{f in Foods} amount[f, n] * buy[f] <= greatest[n];

data;
param: Foods: price most := oats 0.18 3, milk 0.11 6, lentils 0.32 ., 'bread, rye' 0.29 4, eggs 0.55 2, spinach 0.6 ., 'peanut butter' 0.75 0.6;
param: Nutrients: least greatest := energy 2200 2600, protein 85 ., fat 60 85, calcium 1000 ., iron 18 40;
end;
