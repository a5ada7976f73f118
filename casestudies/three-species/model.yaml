# System (1) of De Leenheer, Angeli and Sontag, "Small-gain theorems for predator-prey systems".
name: two predators, one prey
parameters: {k: 2}
species: [young, adult, prey]
growth: [-1, 1, k + 3]
interactions:
  - [-1, 1, 1]
  - [1, -2, 0]
  - [0, -k, -3]
