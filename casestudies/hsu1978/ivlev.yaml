# The response p = k (1 - exp(-c x)) of Hsu (1978), section 2. Here x* is ln 2.
name: Ivlev's response
parameters: {K: 2.8}
equations:
  x: x*(1 - x/K) - y*(1 - exp(-x))
  y: y*(2*(1 - exp(-x)) - 1)
