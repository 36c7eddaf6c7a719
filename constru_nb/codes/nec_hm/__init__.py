"""NEC-SE-HM: reinforced concrete. Where it is silent or less strict, `aci318` applies."""
