# The response p = k x^c of section 2, with c = 1/2.
name: a square-root response
equations:
  x: x*(1 - x) - y*sqrt(x)
  y: y*(sqrt(x) - 0.8)
