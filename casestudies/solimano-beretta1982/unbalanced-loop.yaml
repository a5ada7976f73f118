# The products round the loop are 1/2 and 5, so (5) holds if s^2 > 81/40.
# Condition (4) as printed holds for every s.
name: an unbalanced loop
parameters: {s: 1.5}
species: [a, b, c]
growth: [s - 4, s, s - 0.5]
interactions: [[-s, -1, 5], [1, -s, -1], [-0.5, 1, -s]]
