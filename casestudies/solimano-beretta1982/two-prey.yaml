name: one predator, two prey
species: [hare, grouse, lynx]
growth: [2, 3, -1]
interactions: [[-1, 0, -1], [0, -1, -2], [0.5, 0.5, 0]]
