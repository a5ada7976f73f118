# Only the plant limits itself. With a death rate above 1 the top species starves.
name: a food chain
parameters: {death: 0.5}
species: [plant, grazer, hunter]
growth: [3, -1, -death]
interactions: [[-1, -1, 0], [1, 0, -1], [0, 0.5, 0]]
