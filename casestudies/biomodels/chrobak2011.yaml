# Cancer and the immune system: BioModels BIOMD0000000815 (Chrobak 2011).
name: Chrobak 2011
species: [x_Cancer, y_Immune_System]
growth: [0.0625, 0.03125]
interactions:
  - [  -0.03125,   -0.125]
  - [-0.0859375, -0.03125]
