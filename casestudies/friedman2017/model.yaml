# Eight soil bacteria, fitted by Friedman, Higgins and Gore (2017).
# The numbers are those of the repository MITEcology/JAE_Medeiros_etal_2021.
name: Friedman et al. 2017
form: competition
species: [Ea, Pa, Pch, Pci, Pf, Pp, Pv, Sm]
growth: [0.46, 0.55, 0.18, 0.16, 0.25, 0.65, 0.57, 0.34]
capacity: [0.13, 0.07, 0.11, 0.01, 0.05, 0.14, 0.11, 0.15]
interactions:
  - [    1, 0.69, 1.09,   0.55,  1.53,  0.82,  1.09,  0.72]
  - [-0.18,    1, 2.44,  -2.58,  1.13,  0.43,  0.01,  0.21]
  - [-0.11, -0.8,    1, -15.75,  0.29, -0.04, -0.05, -0.03]
  - [-0.32,    0, 0.18,      1, -3.39,     0,  0.05,  -0.3]
  - [-0.02, 0.28,  1.2,   0.83,     1,  0.01,  0.07,  -0.1]
  - [ 0.87, 1.58, 1.24,   0.24,     1,     1,  1.01,  0.84]
  - [ 0.83, 0.28, 0.47,      0, -0.02,  0.79,     1,   0.7]
  - [ 0.96, 1.23, 1.42,   1.21,  1.31,  0.91,  0.98,     1]
