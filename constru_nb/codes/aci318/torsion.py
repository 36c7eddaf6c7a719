"""Torsion of a solid rectangular beam, as a thin-walled tube with struts at 45°."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import GEOMETRY
from constru_nb.codes import concrete_symbols
from constru_nb.codes.standards import ACI_318_14, ACI_318_14_PRACTICE

MOST_BAR_SPACING = 0.30
TORSION = ACI_318_14.unnumbered()

SYMBOLS = concrete_symbols.SYMBOLS | {
    "T_u": ("N*mm", "torsión mayorada"),
    "T_th": ("N*mm", "torsión umbral"),
    "T_cr": ("N*mm", "torsión de agrietamiento"),
    "T_d": ("N*mm", "torsión de diseño, tras redistribuirse"),
    "phiT_n": ("N*mm", "resistencia de diseño a torsión"),
    "A_cp": ("mm2", "área encerrada por el perímetro exterior"),
    "p_cp": ("mm", "perímetro exterior de la sección"),
    "x_1": ("mm", "ancho del estribo, entre sus ejes"),
    "y_1": ("mm", "altura del estribo, entre sus ejes"),
    "A_oh": ("mm2", "área encerrada por el eje del estribo"),
    "p_h": ("mm", "perímetro del eje del estribo"),
    "a_t": ("mm2/mm", "área de una rama que pide la torsión, por unidad de longitud"),
    "A_t": ("mm2", "área de una rama del estribo exterior"),
    "A_v_neta": ("mm2", "área de las ramas que queda para el cortante"),
    "A_l": ("mm2", "acero longitudinal por torsión"),
    "A_l_min": ("mm2", "acero longitudinal mínimo por torsión"),
    "A_l_cara": ("mm2", "parte del acero por torsión que va arriba, y otra igual abajo"),
    "A_l_lados": ("mm2", "parte del acero por torsión que va entre los dos costados"),
    "n_e": ("", "espacios entre varillas en cada costado"),
    "v_t": ("MPa", "esfuerzo combinado de cortante y torsión"),
    "phiv_max": ("MPa", "mayor esfuerzo que admiten las bielas"),
}
_formula = partial(Formula, units=SYMBOLS, reference=TORSION)

THRESHOLD = _formula("T_th = 0.083 * sqrt(f_c) * (A_cp**2 / p_cp)", title="Torsión umbral", empirical=True)
CRACKING = _formula("T_cr = 0.33 * sqrt(f_c) * (A_cp**2 / p_cp)", title="Torsión de agrietamiento", empirical=True)
REDISTRIBUTED = _formula("T_d = min(T_u, phi * T_cr)", title="Torsión de compatibilidad", reference=ACI_318_14_PRACTICE)
ENCLOSED_AREA = _formula("A_oh = x_1 * y_1", title="Área dentro del estribo", reference=GEOMETRY)
PERIMETER = _formula("p_h = 2 * (x_1 + y_1)", title="Perímetro del estribo", reference=GEOMETRY)
STIRRUPS = _formula("a_t = T_u / (2 * phi * 0.85 * A_oh * f_yt)", title="Estribos por torsión")
STRENGTH = _formula("phiT_n = 2 * phi * 0.85 * A_oh * A_t * f_yt / s", title="Resistencia a torsión")
LEFT_FOR_SHEAR = _formula("A_v_neta = max(A_v - 2 * a_t * s, 0[mm2])", title="Estribos que quedan para el cortante")
SPACING = _formula("s_max = min(p_h / 8, 300[mm])", title="Separación máxima por torsión")
LEAST_BARS = _formula(
    "A_l_min = 0.42 * sqrt(f_c) * A_cp / f_y - max(a_t, 0.175 * b_w / f_yt) * p_h * (f_yt / f_y)",
    title="Acero longitudinal mínimo por torsión",
    empirical=True,
)
BARS = _formula("A_l = max(a_t * p_h * (f_yt / f_y), A_l_min)", title="Acero longitudinal por torsión")
FACE_SHARE = _formula("A_l_cara = A_l * (x_1 + y_1 / n_e) / p_h", title="Parte de cada cara", reference=GEOMETRY)
SIDE_SHARE = _formula("A_l_lados = A_l - 2 * A_l_cara", title="Parte de los costados", reference=GEOMETRY)
STRESS = _formula(
    "v_t = sqrt((V_u / (b_w * d))**2 + (T_u * p_h / (1.7 * A_oh**2))**2)",
    title="Esfuerzo de cortante y torsión",
    reference=ACI_318_14_PRACTICE,
)
MOST_STRESS = _formula(
    "phiv_max = phi * (V_c / (b_w * d) + 0.66 * sqrt(f_c))",
    title="Límite del esfuerzo de cortante y torsión",
    reference=ACI_318_14_PRACTICE,
    empirical=True,
)

_BIGGER = "aumente la sección de la viga"
NEGLIGIBLE = Rule("torsion", "Torsión bajo el umbral", ("T_u", "phiT_th"), "kN*m", TORSION)
RESISTED = Rule("torsion", "Torsión en vigas", ("T_u", "phiT_n"), "kN*m", TORSION, "acerque o engruese los estribos")
SECTION = Rule("seccion_torsion", "Sección de viga a torsión", ("v_t", "phiv_max"), "MPa", ACI_318_14_PRACTICE, _BIGGER)
FACE_AREA = Rule(
    "acero_torsion", "Acero de cada cara por torsión", ("A_l_cara", "A_s"), "mm2", TORSION, "añada varillas", True
)
BAR_SPACING = Rule(
    "acero_torsion",
    "Separación de varillas por torsión",
    ("s", "s_max"),
    "mm",
    ACI_318_14_PRACTICE,
    "añada varillas",
    True,
)
SIDE_AREA = Rule(
    "acero_torsion", "Varillas laterales por torsión", ("A_l_lados", "A_s"), "mm2", TORSION, "engruéselas", True
)
SIDE_COUNT = Rule(
    "acero_torsion",
    "Varillas laterales a no más de 30 cm",
    ("n_min", "n_varillas"),
    "",
    ACI_318_14_PRACTICE,
    "añada varillas en los costados",
    True,
)
