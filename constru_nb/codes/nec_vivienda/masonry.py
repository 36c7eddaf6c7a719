"""A masonry house as a whole: wall density, openings, the simplified method and lateral strength."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, GEOMETRY, STATICS
from constru_nb.calc.units import GRAVITY
from constru_nb.codes.nec_vivienda.shear import SOURCE

LEAST_DENSITY = {1: 0.010, 2: 0.015}
"""By the number of storeys of the house."""
MOST_WALL_OPENINGS = 0.35
MOST_PIER_ASPECT = 4.0
MOST_SIMPLE_PLAN_RATIO = 3.0
LEAST_PERIMETER_SHARE = 0.50
STRENGTH_FACTOR = 0.7
UNTESTED_SHEAR_STRENGTH = 1.5 * GRAVITY * 1e4
"""1.5 kgf/cm². The source also calls it 0.20 MPa, which is more."""

SYMBOLS = {
    "A_w": ("m2", "sección de los muros estructurales de una dirección"),
    "A_p": ("m2", "área de las losas que carga el piso"),
    "d_m": ("%", "densidad de muros"),
    "t_i": ("m", "espesor de cada tramo"),
    "L_i": ("m", "longitud de cada tramo"),
    "L": ("m", "longitud del muro o del tramo"),
    "H": ("m", "altura del entrepiso"),
    "b_i": ("m", "ancho de cada vano"),
    "a_i": ("m", "alto de cada vano"),
    "p_v": ("%", "fracción del muro que ocupan los vanos"),
    "d_v": ("m", "lado menor de los dos vanos vecinos, el mayor de ambos"),
    "s_min": ("m", "muro que debe quedar entre dos vanos"),
    "F_AE": ("", "factor de área efectiva"),
    "A_i": ("m2", "sección de cada tramo por su factor de área efectiva"),
    "A_E": ("m2", "suma de las secciones efectivas"),
    "x_i": ("m", "distancia de cada tramo al centro de cortante"),
    "e_s": ("m", "excentricidad de las secciones efectivas"),
    "e_max": ("m", "excentricidad admitida"),
    "B": ("m", "dimensión en planta, perpendicular a la fuerza"),
    "P_D": ("kN", "carga muerta sobre la cabeza de los tramos"),
    "f_a": ("MPa", "menor esfuerzo axial probable"),
    "v_m": ("MPa", "resistencia de la mampostería a compresión diagonal"),
    "F_R": ("", "factor de resistencia"),
    "V_MR": ("kN", "resistencia lateral del piso"),
    "phiV_i": ("kN", "cortante que agota cada tramo, por cortante o por flexión"),
}
_formula = partial(Formula, units=SYMBOLS, reference=SOURCE)

WALL_AREA = _formula("A_w = sum(t_i * L_i)", title="Sección de los muros", reference=GEOMETRY)
WALL_DENSITY = _formula("d_m = A_w / A_p", title="Densidad de muros")
OPEN_SHARE = _formula("p_v = sum(b_i * a_i) / (L * H)", title="Fracción de vanos del muro", reference=GEOMETRY)
LEAST_GAP = _formula("s_min = max(0.5[m], d_v / 2)", title="Separación mínima entre vanos")
AREA_FACTOR = _formula(
    "F_AE = piecewise((1, H / L <= 1.33), ((1.33 * L / H)**2, H / L > 1.33))", title="Factor de área efectiva"
)
EFFECTIVE_AREA = _formula("A_E = sum(A_i)", title="Sección efectiva de los muros", reference=GEOMETRY)
ECCENTRICITY = _formula("e_s = abs(sum(x_i * A_i)) / A_E", title="Excentricidad de los muros")
MOST_ECCENTRICITY = _formula("e_max = 0.1 * B", title="Excentricidad admitida en el método simplificado")
AXIAL_STRESS = _formula("f_a = 0.9 * P_D / A_w", title="Esfuerzo axial mínimo en los muros", reference=STATICS)
CONFINED_STRENGTH = _formula(
    "V_MR = F_R * A_E * min(0.5 * v_m + 0.3 * f_a, 1.5 * v_m)", title="Resistencia lateral de la mampostería confinada"
)
REINFORCED_STRENGTH = _formula(
    "V_MR = sum(phiV_i)", title="Resistencia lateral de la mampostería armada", reference=CRITERION
)

_limit = partial(Rule, reference=SOURCE, detailing=True)
DENSITY = Rule(
    "densidad_muros", "Densidad de muros", ("d_min", "d_m"), "%", SOURCE, "añada o engruese muros en esa dirección"
)
OPENINGS = _limit("vanos_area", "Área de vanos en un muro", ("p_v", "p_max"), "%", advice="achique los vanos del muro")
OPENING_GAP = _limit("vanos_separacion", "Muro entre dos vanos", ("s_min", "s"), "m", advice="separe los vanos")

# Conditions for using the simplified method alone; a house that misses one is not thereby wrong.
SIMPLE_PLAN = _limit("simplificado_planta", "Largo sobre ancho de la planta", ("r", "r_max"), "")
SIMPLE_PERIMETER = _limit("simplificado_perimetro", "Muro macizo en la fachada que menos tiene", ("p_min", "p"), "%")
SIMPLE_ECCENTRICITY = _limit("simplificado_excentricidad", "Excentricidad de los muros", ("e_s", "e_max"), "m")
