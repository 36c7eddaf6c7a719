"""The stem, toe and heel of a retaining wall, as one-way cantilever slabs."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, GEOMETRY, MECHANICS, STATICS
from constru_nb.codes import concrete_symbols
from constru_nb.codes.aci318.footings import ONE_WAY_STRENGTH
from constru_nb.codes.standards import ACI_318_14_PRACTICE

PHI_PLAIN = 0.60
LEAST_STRAIN = 0.004

SYMBOLS = concrete_symbols.SYMBOLS | {
    "F_u_i": ("kN/m", "cada fuerza mayorada sobre el volado"),
    "z_i": ("m", "distancia de cada fuerza a la sección"),
    "r": ("mm", "recubrimiento libre"),
    "s_min": ("mm", "separación mínima"),
    "l_dh": ("mm", "longitud de desarrollo con gancho"),
    "phiM_s": ("N*mm", "resistencia de diseño a flexión sin contar con acero"),
    "V_u": ("kN", "cortante mayorado"),
}
_formula = partial(Formula, units=SYMBOLS, reference=ACI_318_14_PRACTICE)
_statics = partial(Formula, units=SYMBOLS | {"b": ("m", "franja de muro que se calcula")}, reference=STATICS)

SECTION_MOMENT = _statics("M_u = b * sum(F_u_i * z_i)", title="Momento en un volado del muro")
SECTION_SHEAR = _statics("V_u = b * abs(sum(F_u_i))", title="Cortante en un volado del muro")
DEPTH = _formula("d = h - r - d_b / 2", title="Peralte efectivo en el muro", reference=GEOMETRY)
PLACED_STEEL = _formula("A_s = pi * d_b**2 / 4 * (b / s)", title="Acero colocado en el muro", reference=GEOMETRY)
TWO_FACE_STEEL = _formula(
    "A_s = 2 * (pi * d_b**2 / 4) * (b / s)", title="Acero colocado en las dos caras del muro", reference=GEOMETRY
)
# The limit is 420 MPa; 410 lets the 4200 kgf/cm² of the trade count as that grade.
HORIZONTAL_STEEL = _formula(
    "A_s_min = piecewise((0.0020 * b * h, d_b <= 16[mm] and f_y >= 410[MPa]), (0.0025 * b * h, True))",
    title="Acero horizontal mínimo en muros",
)
WIDEST_SPACING = _formula("s_max = min(3 * h, 450[mm])", title="Separación máxima de varillas en muros")
CLOSEST_SPACING = _formula("s_min = d_b + max(d_b, 25[mm])", title="Separación mínima de varillas en muros")
# A wall runs on past each hook, which gives the side cover that the 0.7 asks for.
COVERED_HOOK = _formula(
    "l_dh = max(0.7 * 0.24 * f_y * d_b / sqrt(f_c), 8 * d_b, 150)",
    title="Anclaje con gancho bien recubierto",
    empirical=True,
)
# Concrete cast against the soil counts 50 mm less.
PLAIN_MOMENT = _formula(
    "phiM_s = phi * 0.42 * sqrt(f_c) * b * (h - 50)**2 / 6", title="Flexión del hormigón sin acero", empirical=True
)

_limit = partial(Rule, reference=ACI_318_14_PRACTICE, detailing=True)
_THICKER, _MORE_STEEL = "aumente el espesor", "use varillas más gruesas o más juntas"
FLEXURE = Rule("flexion", "Flexión", ("M_u", "phiM_n"), "kN*m", MECHANICS, "aumente el acero o el espesor")
SHEAR = Rule("cortante", "Cortante", ("V_u", "phiV_c"), "kN", ONE_WAY_STRENGTH.reference, _THICKER)
REVERSED_FLEXURE = _limit(
    "flexion_inversa", "Flexión hacia la cara sin acero", ("M_u", "phiM_s"), "kN*m", advice=_THICKER
)
LEAST_STEEL = _limit("acero_minimo", "Acero mínimo", ("A_s_min", "A_s"), "mm2", advice=_MORE_STEEL)
DUCTILITY = _limit(
    "ductilidad",
    "Deformación mínima del acero",
    ("epsilon_min", "epsilon_t"),
    "",
    advice="hay demasiado acero para la sección; aumente el espesor",
)
WIDEST = _limit("separacion_maxima", "Separación máxima", ("s", "s_max"), "mm", advice="junte las varillas")
CLOSEST = _limit("separacion_minima", "Separación mínima", ("s_min", "s"), "mm", advice="separe las varillas")
ANCHORAGE = _limit(
    "anclaje",
    "Anclaje con gancho",
    ("l_dh", "l_disp"),
    "mm",
    advice="use varillas más delgadas, o dé más espesor o más vuelo a la base",
)
HORIZONTAL = _limit("acero_horizontal", "Acero a lo largo del muro", ("A_s_min", "A_s"), "mm2", advice=_MORE_STEEL)
FACTORED_EQUILIBRIUM = _limit(
    "equilibrio_mayorado",
    "Equilibrio con las cargas mayoradas",
    ("M_v", "M_r"),
    "kN*m",
    reference=CRITERION,
    advice="ensanche la base",
)
