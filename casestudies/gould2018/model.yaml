# Five species of the fly gut: Gould et al. (2018), Deng et al. (2021).
# The numbers are those of the repository MITEcology/ISMEC_Deng_etal_2021.
name: Gould et al. 2018
species: [x1, x2, x3, x4, x5]
interactions:
  - [          -1,            0,  0.182466871,  0.091649695,  0.197452229]
  - [-1.119560521,           -1, -0.097368421, -0.340978593, -0.094347458]
  - [ 0.592994413,            0,           -1,            0,            0]
  - [-0.288235294, -0.036750562,            0,           -1, -0.576897019]
  - [           0,            0,            0, -0.239769479,           -1]
