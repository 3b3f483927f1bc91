* A bakery's morning: how many batches of each product earn the most?
NAME          bakery
OBJSENSE
    MAX
ROWS
 N  profit
 L  flour
 L  butter
 L  oven
 L  labour
 G  loaves
COLUMNS
    bread     profit    30    flour     10
    bread     oven      1     labour    1
    bread     loaves    20
    rye       profit    34    flour     12
    rye       oven      1.5   labour    1
    rye       loaves    16
    croissant profit    55    flour     5
    croissant butter    3     oven      0.5
    croissant labour    2.5
    cake      profit    70    flour     4
    cake      butter    2     oven      2
    cake      labour    2
RHS
    limits    flour     200   butter    24
    limits    oven      24    labour    32
    limits    loaves    200
BOUNDS
 LO bounds    rye       2
 UP bounds    cake      6
ENDATA
