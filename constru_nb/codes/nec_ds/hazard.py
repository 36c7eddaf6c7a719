"""Zone, site coefficients and the elastic spectrum."""

from functools import cache, partial

from constru_nb.calc.formula import Formula
from constru_nb.calc.lookup import interpolate
from constru_nb.calc.step import Step
from constru_nb.codes.standards import NEC_SE_DS
from constru_nb.codes.tables import read_table

CITY_ZONE = NEC_SE_DS.table(19)
SPECTRUM = NEC_SE_DS.clause("3.3.1")

REGIONS = {
    "costa": "Costa",
    "sierra": "Sierra",
    "oriente": "Oriente",
    "esmeraldas": "Esmeraldas",
    "galapagos": "Galápagos",
}
AMPLIFICATION = {"Costa": 1.80, "Sierra": 2.48, "Esmeraldas": 2.48, "Galápagos": 2.48, "Oriente": 2.60}
DECAY = {"suelo A": 1.0, "suelo B": 1.0, "suelo C": 1.0, "suelo D": 1.0, "suelo E": 1.5, "suelo F": 1.0}
HIGHEST_ZONE = 0.50
_SITE_TABLES = {
    "F_a": (3, "Amplificación del suelo en período corto"),
    "F_d": (4, "Amplificación de desplazamientos"),
    "F_s": (5, "Comportamiento no lineal del suelo"),
}

SYMBOLS = {
    "Z": ("", "factor de zona sísmica"),
    "eta": ("", "relación de amplificación espectral"),
    "r": ("", "exponente de la rama descendente del espectro"),
    "F_a": ("", "coeficiente de amplificación del suelo en período corto"),
    "F_d": ("", "coeficiente de amplificación de desplazamientos"),
    "F_s": ("", "coeficiente de comportamiento no lineal del suelo"),
    "T": ("s", "período de vibración"),
    "T_0": ("s", "período en que empieza la meseta del espectro"),
    "T_c": ("s", "período en que termina la meseta del espectro"),
    "T_L": ("s", "período desde el que el desplazamiento espectral es constante"),
    "S_d": ("m", "desplazamiento espectral elástico"),
    "g": ("m/s2", "aceleración de la gravedad"),
    "S_a": ("", "aceleración espectral elástica, como fracción de g"),
}
_formula = partial(Formula, units=SYMBOLS, reference=SPECTRUM)

PLATEAU_START = _formula("T_0 = 0.10 * F_s * (F_d / F_a)", title="Inicio de la meseta", empirical=True)
PLATEAU_END = _formula("T_c = 0.55 * F_s * (F_d / F_a)", title="Fin de la meseta", empirical=True)
ACCELERATION = _formula(
    "S_a = piecewise((eta * Z * F_a, T <= T_c), (eta * Z * F_a * (T_c / T)**r, T > T_c))",
    title="Aceleración espectral elástica",
    valid=["T >= 0"],
)
RISING_ACCELERATION = _formula(
    "S_a = Z * F_a * (1 + (eta - 1) * (T / T_0))",
    title="Aceleración espectral de los modos superiores cortos",
    valid=["0 <= T <= T_0"],
)
LONG_PERIOD = _formula("T_L = 2.4 * F_d", title="Período largo", empirical=True)
SOFT_LONG_PERIOD = _formula("T_L = min(2.4 * F_d, 4)", title="Período largo en suelos D y E", empirical=True)
DISPLACEMENT = _formula(
    "S_d = S_a * g * (T / (2 * pi))**2", title="Desplazamiento espectral", reference=NEC_SE_DS.clause("3.3.2")
)


@cache
def cities() -> dict[str, tuple[float, str]]:
    """Z and region of each city; the region is empty where the standard assigns none."""
    return {row["ciudad"]: (float(row["z"]), row["region"]) for row in read_table("nec_ds", "cities.csv")}


def site_coefficient(symbol: str, soil: str, z: float) -> Step:
    table, title = _SITE_TABLES[symbol]
    rows = read_table("nec_ds", "site_coefficients.csv")
    row = next(row for row in rows if (row["coeficiente"], row["suelo"]) == (symbol, soil))
    points = [(float(zone), float(value)) for zone, value in list(row.items())[2:]]
    at = ("Z", min(z, HIGHEST_ZONE))
    return interpolate(symbol, at, points, title=f"{title}, suelo {soil}", reference=NEC_SE_DS.table(table))
