# Corollary 1: three terminal knots, of which the two plants limit themselves.
name: a tree
species: [grass, clover, vole, weasel, owl]
growth: [3, 2, 0, -0.25, -0.25]
interactions:
  - [-1, 0, -2, 0, 0]
  - [0, -1, -1, 0, 0]
  - [0.5, 0.5, 0, -1, 0]
  - [0, 0, 0.75, 0, -0.5]
  - [0, 0, 0, 0.25, 0]
