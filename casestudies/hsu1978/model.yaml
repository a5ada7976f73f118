# Hsu (1978), equations (3.4). With these values x* = a D / (m - D) is 1.
name: Rosenzweig-MacArthur
parameters: {gamma: 1, K: 2.5, k: 1, a: 1, m: 2, D: 1}
equations:
  prey: gamma*prey*(1 - prey/K) - k*prey*predator/(a + prey)
  predator: (m*prey/(a + prey) - D)*predator
