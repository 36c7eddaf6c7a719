"""Period, base shear, storey forces, torsion, drift and stability."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.codes.nec_ds import hazard
from constru_nb.codes.standards import NEC_SE_DS

PLAN_IRREGULARITY = NEC_SE_DS.table(13)
ELEVATION_IRREGULARITY = NEC_SE_DS.table(14)
CRACKING = NEC_SE_DS.clause("6.1.6")
MODAL_ANALYSIS = NEC_SE_DS.clause("6.2.2")

BEAM_CRACKING, COLUMN_CRACKING = 0.5, 0.8
STORAGE_LIVE_SHARE = 0.25
STABILITY_LIMIT = 0.30
IRREGULARITY_FACTOR = 0.9
TORSION_RATIO_LIMIT = 1.2
SOFT_STOREY_ABOVE, SOFT_STOREY_MEAN = 0.70, 0.80
MASS_RATIO_LIMIT = 1.5
NOTCH_LIMIT, OPENINGS_LIMIT, SETBACK_LIMIT = 0.15, 0.50, 1.3
MODAL_SHARE_REGULAR, MODAL_SHARE_IRREGULAR = 0.80, 0.85
DAMPING = 0.05
ORTHOGONAL_SHARE = 0.30

SYMBOLS = hazard.SYMBOLS | {
    "C_t": ("", "coeficiente del período aproximado"),
    "alpha": ("", "exponente del período aproximado"),
    "h_n": ("m", "altura total desde la base"),
    "T_a": ("s", "período aproximado"),
    "T_modal": ("s", "período fundamental del modelo en la dirección"),
    "delta_i": ("m", "desplazamiento elástico de cada piso respecto de la base"),
    "f_i": ("kN", "fuerza lateral aplicada en cada piso"),
    "W_p": ("kN", "peso del volado"),
    "F_rev": ("kN", "fuerza vertical reversible"),
    "I": ("", "coeficiente de importancia"),
    "R": ("", "factor de reducción de la resistencia sísmica"),
    "phi_P": ("", "coeficiente de regularidad en planta"),
    "phi_E": ("", "coeficiente de regularidad en elevación"),
    "W": ("kN", "carga sísmica reactiva"),
    "V": ("kN", "cortante basal estático"),
    "k": ("", "exponente de la distribución vertical"),
    "F_x": ("kN", "fuerza lateral en el piso x"),
    "w_x": ("kN", "peso del piso x"),
    "h_x": ("m", "altura del piso x sobre la base"),
    "w_i": ("kN", "peso de cada piso"),
    "h_i": ("m", "altura de cada piso sobre la base"),
    "h_p": ("m", "altura del entrepiso"),
    "B": ("m", "dimensión en planta, perpendicular a la fuerza"),
    "A_x": ("", "amplificación torsional"),
    "M_t": ("kN*m", "momento de torsión accidental"),
    "delta_max": ("mm", "desplazamiento máximo del piso"),
    "delta_prom": ("mm", "desplazamiento promedio de los extremos del piso"),
    "P_i": ("kN", "carga vertical sin mayorar del piso y los superiores"),
    "V_i": ("kN", "cortante sísmico del piso"),
    "Delta_i": ("m", "desplazamiento relativo elástico del piso en su centro de masas"),
    "Q": ("", "índice de estabilidad"),
    "f_PDelta": ("", "factor de mayoración por efecto P-Δ"),
    "Delta_E": ("", "deriva elástica con torsión, bajo las fuerzas reducidas"),
    "Delta_M": ("", "deriva inelástica máxima"),
    "V_din": ("kN", "cortante basal dinámico, antes de escalar"),
    "p_min": ("", "fracción del cortante estático que debe alcanzar el dinámico"),
    "f_din": ("", "factor de escala del análisis dinámico"),
}
_formula = partial(Formula, units=SYMBOLS)

TOTAL_WEIGHT = _formula("W = sum(w_i)", title="Carga sísmica reactiva", reference=NEC_SE_DS.clause("6.1.7"))
APPROXIMATE_PERIOD = _formula(
    "T_a = C_t * h_n**alpha",
    title="Período aproximado (método 1)",
    reference=NEC_SE_DS.clause("6.3.3"),
    empirical=True,
    valid=["h_n > 0"],
)
RAYLEIGH_PERIOD = _formula(
    "T_modal = 2 * pi * sqrt(sum(w_i * delta_i**2) / (g * sum(f_i * delta_i)))",
    title="Período de Rayleigh",
    reference=NEC_SE_DS.clause("6.3.3"),
)
CANTILEVER_FORCE = _formula(
    "F_rev = 2 / 3 * I * eta * Z * F_a * W_p", title="Fuerza vertical en un volado", reference=NEC_SE_DS.clause("3.4.4")
)
DESIGN_PERIOD = _formula(
    "T = min(T_modal, 1.3 * T_a)", title="Período de diseño (método 2)", reference=NEC_SE_DS.clause("6.3.3")
)
BASE_SHEAR = _formula(
    "V = I * S_a / (R * phi_P * phi_E) * W", title="Cortante basal", reference=NEC_SE_DS.clause("6.3.2")
)
DISTRIBUTION_EXPONENT = _formula(
    "k = piecewise((1, T <= 0.5), (0.75 + 0.50 * T, 0.5 < T <= 2.5), (2, T > 2.5))",
    title="Exponente de la distribución vertical",
    reference=NEC_SE_DS.clause("6.3.5"),
    empirical=True,
)
STOREY_FORCE = _formula(
    "F_x = w_x * h_x**k / sum(w_i * h_i**k) * V", title="Fuerza lateral de piso", reference=NEC_SE_DS.clause("6.3.5")
)
TORSIONAL_AMPLIFICATION = _formula(
    "A_x = min(max((delta_max / (1.2 * delta_prom))**2, 1), 3)",
    title="Amplificación torsional",
    reference=NEC_SE_DS.clause("6.3.7"),
)
ACCIDENTAL_TORQUE = _formula(
    "M_t = 0.05 * B * A_x * F_x", title="Torsión accidental", reference=NEC_SE_DS.clause("6.3.6")
)
STABILITY_INDEX = _formula(
    "Q = P_i * Delta_i / (V_i * h_p)", title="Índice de estabilidad", reference=NEC_SE_DS.clause("6.3.8")
)
SECOND_ORDER_FACTOR = _formula(
    "f_PDelta = piecewise((1, Q < 0.10), (1 / (1 - Q), Q >= 0.10))",
    title="Mayoración por efecto P-Δ",
    reference=NEC_SE_DS.clause("6.3.8"),
    valid=["Q <= 0.30"],
)
INELASTIC_DRIFT = _formula(
    "Delta_M = 0.75 * R * f_PDelta * Delta_E", title="Deriva inelástica", reference=NEC_SE_DS.clause("6.3.9")
)
MODAL_SCALE = _formula(
    "f_din = max(p_min * V / V_din, 1)", title="Escala del análisis dinámico", reference=MODAL_ANALYSIS
)

DRIFT = Rule(
    "deriva",
    "Deriva de piso",
    ("Delta_M", "Delta_lim"),
    "",
    NEC_SE_DS.clause("4.2.2"),
    "aumente el peralte de las vigas o el lado de las columnas en esa dirección",
)
STABILITY = Rule(
    "estabilidad", "Índice de estabilidad", ("Q", "Q_max"), "", NEC_SE_DS.clause("6.3.8"), "rigidice ese piso"
)
