# Section 3: a food chain with saturating predation. Each species limits itself at (1, 1, 1).
name: a saturating chain
equations:
  plant: plant*(1.5 - plant - grazer/(1 + plant))
  grazer: grazer*(2*plant/(1 + plant) - 0.5*grazer - hunter/(1 + grazer))
  hunter: hunter*(2*grazer/(1 + grazer) - 0.5 - 0.5*hunter)
