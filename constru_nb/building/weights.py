"""The formulas of the load take-down."""

from functools import partial

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, STATICS
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.codes.nec_ds import forces as ds

_formula = partial(
    Formula,
    reference=STATICS,
    units={
        "w_D": ("kN/m2", "carga muerta sobre la losa, con su peso propio"),
        "w_L": ("kN/m2", "carga viva"),
        "w_losa": ("kN/m2", "peso propio de la losa"),
        "w_acab": ("kN/m2", "peso de los acabados"),
        "w_par": ("kN/m2", "peso de las paredes, repartido"),
        "w_t": ("kN/m2", "peso del techo, sobre el faldón"),
        "m_t": ("", "pendiente del techo"),
        "gamma_h": ("kN/m3", "peso unitario del hormigón armado"),
        "b": ("m", "ancho de la sección o de su cara comprimida"),
        "h": ("m", "altura o espesor de la sección"),
        "t": ("m", "espesor de la rampa"),
        "c": ("m", "contrahuella"),
        "p_h": ("m", "huella"),
        "p": ("kN/m", "peso de la pared por metro"),
        "L_total": ("m", "longitud sumada de los elementos del piso"),
        "A": ("m2", "área de la losa"),
        "W_el": ("kN", "peso de las vigas o las columnas de un piso"),
        "W_v": ("kN", "peso de las vigas del piso"),
        "W_c": ("kN", "peso de las columnas del piso"),
        "W_c_sup": ("kN", "peso de las columnas del piso superior"),
        "W_a": ("kN", "peso que se añade al de la losa y el pórtico"),
        "W_a_i": ("kN", "cada peso añadido"),
        "x_L": ("", "fracción de la carga viva que entra en el peso sísmico"),
        "w_dado": ("kN", "peso sísmico que se indicó"),
        "x_mas": ("", "fracción de la carga viva por encima de la de la norma"),
        "w_x": ("kN", "peso del piso x"),
        "w_base": ("kN", "peso sísmico de la losa y el pórtico"),
    },
)
DEAD_LOAD = _formula("w_D = w_losa + w_acab + w_par", title="Carga muerta sobre la losa")
ROOF_DEAD_LOAD = _formula("w_D = w_t * sqrt(1 + m_t**2) + w_acab + w_par", title="Carga muerta del techo, en planta")
STAIR_DEAD_LOAD = _formula(
    "w_D = gamma_h * (t * sqrt(1 + (c / p_h)**2) + c / 2) + w_acab",
    title="Carga muerta de una escalera corriente",
    reference=CRITERION,
)
MEMBER_WEIGHT = _formula("W_el = gamma_h * b * h * L_total", title="Peso propio", reference=cg.UNIT_WEIGHTS)
FLOOR_WEIGHT = _formula(
    "w_x = (w_D + x_L * w_L) * A + W_v + (W_c + W_c_sup) / 2",
    title="Peso sísmico del piso",
    reference=ds.TOTAL_WEIGHT.reference,
)
ADDED_AREA = _formula("W_a = (w_D + x_L * w_L) * A", title="Peso sísmico de un área añadida")
ADDED_WALL = _formula("W_a = p * L_total", title="Peso de una pared")
BRACED_WALLS = _formula("W_a = p * L_total / 2", title="Mitad superior de las paredes bajo el techo")
WITH_ADDITIONS = _formula("w_x = w_base + sum(W_a_i)", title="Peso sísmico del piso, con lo añadido")
WEIGHT_WITH_MORE_LIVE = _formula("w_x = w_dado + x_mas * w_L * A", title="Peso sísmico dado, con más carga viva")
