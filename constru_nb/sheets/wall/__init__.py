"""The `muro_contencion` template: a cantilever retaining wall."""
