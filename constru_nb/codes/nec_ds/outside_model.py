"""What is asked of an analysis that another program made."""

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.codes.nec_ds import forces as ds

LEAST_MODAL_MASS = 0.90
_SYMBOLS = ds.SYMBOLS | {
    "f_E": ("", "factor por el que se multiplican los casos sísmicos del modelo"),
    "V_min": ("kN", "cortante basal que debe alcanzar el modelo"),
}

REDUCTION = Formula(
    "f_E = I / (R * phi_P * phi_E)",
    title="Reducción de un sismo elástico",
    reference=ds.BASE_SHEAR.reference,
    units=_SYMBOLS,
)
LEAST_DYNAMIC_SHEAR = Formula(
    "V_min = p_min * V", title="Cortante basal dinámico mínimo", reference=ds.MODAL_ANALYSIS, units=_SYMBOLS
)
STABILITY_INDEX = Formula(
    "Q = P_i * Delta_E / V_i",
    title="Índice de estabilidad con la mayor deriva del piso",
    reference=ds.STABILITY_INDEX.reference,
    units=_SYMBOLS,
)

_SCALE_UP = "escale ese caso en el modelo por la razón y vuelva a exportar las tablas"
STATIC_SHEAR = Rule(
    "cortante_basal", "Cortante basal estático del modelo", ("V", "V_mod"), "kN", ds.BASE_SHEAR.reference, _SCALE_UP
)
DYNAMIC_SHEAR = Rule(
    "cortante_basal", "Cortante basal dinámico del modelo", ("V_min", "V_mod"), "kN", ds.MODAL_ANALYSIS, _SCALE_UP
)
MODAL_MASS = Rule(
    "masa_modal", "Masa que mueven los modos", ("m_min", "m"), "%", ds.MODAL_ANALYSIS, "calcule más modos en el modelo"
)
PLAN_FACTOR = Rule(
    "irregularidad_torsional",
    "φP acorde con la torsión",
    ("phi_P", "phi_max"),
    "",
    ds.PLAN_IRREGULARITY,
    "la planta es irregular: use φP = 0,9 en el modelo y en estructura.phi_p, o rigidice el perímetro",
    detailing=True,
)
