# docs/examples/assignment for GLPK, with whole variables. In that folder, glpsol -m on this file gives 32.5.
set Crews; set Jobs; set Offers dimen 2;
param most{Crews}; param hours{Offers};
table crews IN "CSV" "crews.csv": Crews <- [Crew], most ~ MostJobs;
table jobs IN "CSV" "jobs.csv": Jobs <- [Job];
table offers IN "CSV" "offers.csv": Offers <- [Crew, Job], hours ~ Hours;

var give{Offers} binary;
minimize total: sum{(c, j) in Offers} hours[c, j] * give[c, j];
s.t. done{j in Jobs}: sum{(c, j) in Offers} give[c, j] = 1;
s.t. load{c in Crews}: sum{(c, j) in Offers} give[c, j] <= most[c];
end;
