\ Hours on two shifts. First the least shortage, and then the least pay.
Minimize multi-objectives
 shortage: Priority=2 Weight=1 AbsTol=0 RelTol=0
  missing
 pay: Priority=1 Weight=1 AbsTol=0 RelTol=0
  21 early + 26 late
Subject To
 hours: early + late + missing >= 90
Bounds
 early <= 48
 late <= 60
End
