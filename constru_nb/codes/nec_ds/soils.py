"""Soil profile types, from the top 30 m."""

from functools import partial

from constru_nb.calc.formula import Formula
from constru_nb.codes.standards import NEC_SE_DS

PROFILES = NEC_SE_DS.table(2)
DEPTH = 30.0
# The least value of each type, stiffest first; anything softer is E.
BY_VELOCITY = {"A": 1500.0, "B": 760.0, "C": 360.0, "D": 180.0}
BY_BLOWS = {"C": 50.0, "D": 15.0}
BY_STRENGTH = {"C": 100e3, "D": 50e3}

_formula = partial(
    Formula,
    reference=NEC_SE_DS.clause("3.2.1"),
    units={
        "d_i": ("m", "espesor de cada estrato, hasta los 30 m"),
        "V_s": ("m/s", "velocidad media de la onda de corte"),
        "V_s_i": ("m/s", "velocidad de la onda de corte en cada estrato"),
        "N": ("", "número medio de golpes del ensayo de penetración estándar"),
        "N_i": ("", "número de golpes en cada estrato"),
        "S_u": ("kPa", "resistencia media al corte no drenado"),
        "S_u_i": ("kPa", "resistencia al corte no drenado de cada estrato"),
    },
)
MEAN_VELOCITY = _formula("V_s = sum(d_i) / sum(d_i / V_s_i)", title="Velocidad media de la onda de corte")
MEAN_BLOWS = _formula("N = sum(d_i) / sum(d_i / N_i)", title="Número medio de golpes")
MEAN_STRENGTH = _formula("S_u = sum(d_i) / sum(d_i / S_u_i)", title="Resistencia media al corte no drenado")
