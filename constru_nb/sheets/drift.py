"""One storey's stability index and inelastic drift."""

from dataclasses import dataclass

from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_ds import forces as ds


@dataclass(frozen=True, slots=True)
class Drift:
    stability_index: float
    second_order: float
    inelastic: float


def check_drift(
    sheet: Worksheet, *, load: float, shear: float, height: float, centre: float, elastic: float, r: float, limit: float
) -> Drift:
    """`centre` and `elastic` are drift ratios: at the centre of mass under `shear`, and at the worst column."""
    q = sheet.step(ds.STABILITY_INDEX, P_i=load, Delta_i=centre * height, V_i=shear, h_p=height)
    if not sheet.check(ds.STABILITY, q, ds.STABILITY_LIMIT):
        sheet.say("El piso es inestable. Lo que sigue usa Q = 0,30 y subestima las derivas y las fuerzas.")
    factor = sheet.step(ds.SECOND_ORDER_FACTOR, Q=min(q, ds.STABILITY_LIMIT))
    inelastic = sheet.step(ds.INELASTIC_DRIFT, R=r, f_PDelta=factor, Delta_E=elastic)
    sheet.check(ds.DRIFT, inelastic, limit)
    return Drift(q, factor, inelastic)
