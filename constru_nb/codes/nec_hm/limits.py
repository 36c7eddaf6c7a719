"""The limit on steel outside special frames, and the strength reduction factors as a table."""

from constru_nb.calc.check import Rule
from constru_nb.codes.nec_hm import materials
from constru_nb.codes.nec_hm.spirals import PHI_SPIRAL
from constru_nb.codes.standards import NEC_SE_HM

HIGHEST_YIELD = 550e6
REDUCTION_FACTORS = {
    "Secciones controladas por tracción, y tracción axial": materials.PHI_TENSION,
    "Secciones controladas por compresión, con estribos": materials.PHI_TIED,
    "Secciones controladas por compresión, con espiral": PHI_SPIRAL,
    "Cortante y torsión": materials.PHI_SHEAR,
    "Aplastamiento": materials.PHI_BEARING,
}

YIELD = Rule(
    "fy_maximo",
    "Fluencia máxima de diseño",
    ("f_y", "f_y_max"),
    "MPa",
    NEC_SE_HM.clause("3.3"),
    "diseñe con 550 MPa o menos",
)
