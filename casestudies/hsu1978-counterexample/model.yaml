# It meets every hypothesis of Theorem 3.3 in Hsu (1978), and is not globally stable.
name: a concave isocline with a cycle
equations:
  x: x*(2 - 0.02*(x - 1) - (x - 1)^2/2 + 2*(x - 1)^3/3 - 5*(x - 1)^4/12 - y)
  y: y*(x - 1)
