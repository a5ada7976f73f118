# The classical model, in Saint-Antoine's letters. The values are ours.
name: the classical predator-prey model
parameters: {a: 2, b: 0.5, c: 0.75, h: 4.5}
equations:
  x: a*x - b*x*y
  y: c*x*y - h*y
