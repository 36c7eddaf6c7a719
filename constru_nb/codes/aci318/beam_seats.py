"""Where a beam rests on another. ACI 318-14 asks for the anchorage; the rule for the hangers is ours."""

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION
from constru_nb.codes.standards import ACI_318_14_PRACTICE

TAIL_COVER = 0.05  # beyond a hook, for its length to be reduced

HANGER_STRENGTH = Formula(
    "phiR_n = phi * f_yt * max(n_e * A_v - a_v * l_z, 0[mm2])",
    title="Resistencia de los estribos de suspensión",
    units={
        "phiR_n": ("kN", "reacción que cuelga del acero que el cortante y la torsión dejan libre"),
        "phi": ("", "factor de reducción de resistencia"),
        "f_yt": ("MPa", "fluencia de los estribos"),
        "n_e": ("", "estribos dentro de la zona de suspensión"),
        "A_v": ("mm2", "área de las ramas de un estribo"),
        "a_v": ("mm2/mm", "acero que piden el cortante y la torsión, por longitud"),
        "l_z": ("mm", "longitud de la zona de suspensión"),
    },
    reference=CRITERION,
)

HANGERS = Rule(
    "suspension", "Estribos de suspensión", ("R_u", "phiR_n"), "kN", CRITERION, "aumente la altura de la viga que carga"
)
HOOKS = Rule(
    "anclaje_en_viga",
    "Anclaje de una viga en otra",
    ("l_dh", "l_disp"),
    "mm",
    ACI_318_14_PRACTICE,
    "ensanche la viga en que se apoya, o ponga una columna",
    detailing=True,
)
DEPTH = Rule(
    "altura_en_viga",
    "Viga no más alta que aquella en que se apoya",
    ("h", "h_apoyo"),
    "mm",
    CRITERION,
    "sus varillas inferiores quedarían por debajo: aumente la altura de la viga en que se apoya",
    detailing=True,
)
