# Both products round the loop are 1/2. Two consecutive species limit themselves.
name: a balanced loop
species: [alga, flea, fish]
growth: [4, 1.5, -1]
interactions: [[-1, -1, -2], [0.5, -1, -1], [0.5, 0.5, 0]]
