# Corollary 2: deer help beetles, which have no effect on deer.
name: an irreversible branch
species: [grass, deer, beetle, shrew]
growth: [1, 0.5, -3, -0.5]
interactions: [[0, -1, 0, 0], [0.5, -1, 0, 0], [0, 6, -1, -2], [0, 0, 0.5, 0]]
