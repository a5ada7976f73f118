# Normal and tumour cells: BioModels BIOMD0000001037 (Alharbi 2019).
name: Alharbi 2019
species: [Normal_cells, Tumor_cells]
growth: [0.4312, 0.4426]
interactions:
  - [-0.000001289288,  -0.9314]
  - [         1.1891, -0.17704]
