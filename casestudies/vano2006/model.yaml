# Four chaotic competitors: Vano, Wildenberg, Anderson, Noel and Sprott (2006).
name: Vano et al. 2006
form: competition
growth: [1, 0.72, 1.53, 1.27]
interactions:
  - [   1, 1.09, 1.52,    0]
  - [   0,    1, 0.44, 1.36]
  - [2.33,    0,    1, 0.47]
  - [1.21, 0.51, 0.35,    1]
