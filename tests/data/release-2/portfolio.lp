\ Problem name: portfolio
Minimize
 obj: + 0 hold[bonds] + 0 hold['a,b'] + [ + 2 hold[bonds] ^2 + 6 hold['a,b'] ^2 ] / 2
Subject To
 budget: + hold[bonds] + hold['a,b'] = 1
 spread: + [ + hold[bonds] ^2 + hold['a,b'] ^2 ] <= 0.7
Bounds
End
