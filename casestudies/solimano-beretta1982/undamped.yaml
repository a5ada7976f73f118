# Theorem 1 with no self-limitation: Volterra's function is a constant of motion.
name: an undamped chain
species: [plant, grazer, hunter, top]
growth: [1, 0.5, 0.5, -0.25]
interactions: [[0, -1, 0, 0], [0.5, 0, -1, 0], [0, 0.5, 0, -1], [0, 0, 0.25, 0]]
