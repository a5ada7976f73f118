# The hawk limits itself unless s = 0. Then the predators tie, and the equilibria fill a segment.
name: two predators, one prey
parameters: {s: 1}
species: [rabbit, fox, hawk]
growth: [3, -1, s - 1]
interactions: [[-1, -1, -1], [1, 0, 0], [1, 0, -s]]
