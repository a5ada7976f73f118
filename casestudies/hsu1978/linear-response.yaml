# The Lotka-Volterra model of Hsu (1978), section 4.
name: a linear response
parameters: {gamma: 1, K: 4, k: 1, m: 1, D: 1}
equations:
  x: gamma*x*(1 - x/K) - k*x*y
  y: y*(m*x - D)
