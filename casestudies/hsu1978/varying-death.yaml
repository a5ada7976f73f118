# The growth g = gamma (K - x)/(K + e x) and the death rate q = (e x + f)/(r x + s) of section 2.
name: a death rate that falls with food
equations:
  x: x*(2 - x)/(2 + 0.5*x) - x*y
  y: y*(x - (x + 3)/(2*x + 2))
