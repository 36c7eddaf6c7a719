"""How far the soil's allowable pressure may rise under earthquake."""

from constru_nb.calc.check import ROUNDING


def why_not_seismic_allowable(allowable: float, seismic_allowable: float | None) -> str | None:
    """The cause for refusing `q_admisible_sismo`, if there is one."""
    if (seismic_allowable or 0) <= 2 * allowable * (1 + ROUNDING):
        return None
    return "no puede pasar del doble de q_admisible: el factor de seguridad solo baja de 3 a 1,5 (NEC-SE-GC, Tabla 6)"
