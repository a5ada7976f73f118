# Gatto and Rinaldi (1975), Example 1. The values are ours.
name: symmetric competition
parameters: {k1: 1, k2: 1.2, alpha: 0.5}
equations:
  x: x*(k1 - x - alpha*y)
  y: y*(k2 - y - alpha*x)
