"""ACI 318-14, in SI, for what NEC-SE-HM leaves to it."""
