# The growth g = gamma (1 - (x/K)^c) of section 2, with Holling's type III response.
name: a sigmoid response
equations:
  x: x*(1 - (x/3)^0.5) - y*x^2/(1 + x^2)
  y: y*(x^2/(1 + x^2) - 0.6)
