# Gatto and Rinaldi (1975), Example 3. The values are ours.
name: prey with an Allee effect
parameters: {alpha: 1, beta: 5, gamma: 1, c: 4}
equations:
  x: x*(-(x - alpha)*(x - beta) - gamma*y)
  y: y*(-c + x)
