# Effector cells E and tumour cells T: BioModels BIOMD0000000762 (Kuznetsov 1994).
name: Kuznetsov 1994
equations:
  E: 13000 + 0.1245*E*T/(20190000 + T) - 3.422e-10*E*T - 0.0412*E
  T: 0.18*T - 3.6e-10*T^2 - 1.101e-7*E*T
