# Theorem 2: the omnivore eats both of the others.
name: an acyclic loop
species: [plant, grazer, omnivore]
growth: [3, -0.5, -0.6]
interactions: [[-1, -1, -1], [1.5, 0, -1], [0.1, 0.5, 0]]
