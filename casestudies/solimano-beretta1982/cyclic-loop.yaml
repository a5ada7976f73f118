# Theorem 2: b eats a, c eats b, and a eats c. The left side of (7) is gain/4.
name: a cyclic loop
parameters: {gain: 1}
species: [a, b, c]
growth: [2, -0.1, -0.1]
interactions: [[-1, -1, gain], [0.5, 0, -1], [-1, 0.5, 0]]
