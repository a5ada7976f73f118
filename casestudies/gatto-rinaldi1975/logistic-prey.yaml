# Gatto and Rinaldi (1975), Example 2. The values are ours.
name: logistic prey
parameters: {a: 2, b: 1, c: 1, d: 1, k: 0.5}
equations:
  x: x*(a - b*y - k*x)
  y: y*(-c + d*x)
