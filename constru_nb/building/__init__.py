"""The `edificio` template: a reinforced concrete moment frame on a rectangular grid."""
