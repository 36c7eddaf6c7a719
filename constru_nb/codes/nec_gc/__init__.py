"""NEC-SE-GC: geotechnics and foundations."""

from constru_nb.calc.reference import Standard, Trust

NEC_SE_GC = Standard("NEC-SE-GC", Trust.SECONDARY)
