"""The reactive-load study, repeated on a seeded population of frames."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from constru_nb.building.frame import POISSON, are_columns, build_frame
from constru_nb.building.grid import Grid
from constru_nb.calc.errors import InputError
from constru_nb.calc.units import GRAVITY
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.codes.nec_ds.systems import systems
from constru_nb.codes.nec_hm.materials import MODULUS
from constru_nb.codes.reactive_load.fractions import WEIGHT_RATIO
from constru_nb.inputs.model import validate
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.frame import Diaphragm
from constru_nb.mechanics.member import Stiffness
from constru_nb.sheets.lateral_forces import Reduction, lateral_forces
from constru_nb.sheets.site import SeismicSite, Spectrum, elastic_spectrum

if TYPE_CHECKING:
    import pandas as pd

CITIES = ("Quito", "Guayaquil", "Cuenca")
FRACTIONS = (0.0, 0.15, 0.25, 0.30)
LOAD_RATIO = 0.30
_MOST_DRAWS_PER_FRAME = 200


@dataclass(frozen=True)
class ShearBuilding:
    """One sideways movement per floor, as in the paper."""

    heights: Floats
    dead_weights: Floats
    stiffness: Floats

    def period(self, weights: Floats) -> float:
        root = np.sqrt(weights / GRAVITY)
        return float(2 * np.pi / np.sqrt(np.linalg.eigvalsh(self.stiffness / np.outer(root, root))[0]))

    def respond(self, spectrum: Spectrum, x: float) -> tuple[float, float, float]:
        """Period, base shear and largest inelastic drift. As in the paper, the period has no cap."""
        weights, r = self.dead_weights * WEIGHT_RATIO.si(x=x, r_LD=LOAD_RATIO), systems()["portico_especial"].r
        period = self.period(weights)
        lateral = lateral_forces(spectrum, Reduction(1, r), weights, np.cumsum(self.heights), period, None)
        drifts = np.diff(np.linalg.solve(self.stiffness, lateral.forces), prepend=0) / self.heights
        return period, lateral.base_shear, ds.INELASTIC_DRIFT.si(R=r, f_PDelta=1.0, Delta_E=drifts.max())


def condense(grid: Grid, column: Stiffness, beam: Stiffness) -> Floats:
    """The lateral stiffness along X, with the floors held against sliding in Y and turning."""
    floors = [Diaphragm(nodes.ravel(), (grid.size[0] / 2, grid.size[1] / 2)) for nodes in grid.node_numbers[1:]]
    frame = build_frame(grid, [column if is_column else beam for is_column in are_columns(grid)], floors)
    return np.linalg.inv(frame.floor_flexibility())[::3, ::3].astype(float)


def _draw(pick: random.Random, storeys: tuple[int, int]) -> ShearBuilding:
    """Only `random()` is used, since Python keeps its sequence the same from version to version."""

    def between(least: float, most: float, step: float) -> float:
        return least + step * int(pick.random() * round((most - least) / step + 1))

    count = round(between(*storeys, 1))
    spans_x, spans_y = ([between(3, 6, 0.1) for _ in range(round(between(2, 4, 1)))] for _ in "xy")
    grid = Grid((spans_x, spans_y), [between(2.4, 3.4, 0.1)] * count)
    modulus = MODULUS.si(f_c=between(21e6, 28e6, 1e6))
    side = between(0.20, 0.40, 0.05) + 0.05 * max(count - 3, 0)
    column = Stiffness.rectangle(side, side, modulus, POISSON)
    beam = Stiffness.rectangle(between(0.20, 0.30, 0.05), between(0.30, 0.50, 0.05), modulus, POISSON)
    weights = np.full(count, between(6e3, 9e3, 100) * grid.areas[0])
    weights[-1] *= 0.75  # a roof carries no walls
    return ShearBuilding(grid.heights, weights, condense(grid, column, beam))


def _population(
    seed: int, storeys: tuple[int, int], periods: tuple[float, float], spectra: list[Spectrum], draws: int
) -> Iterator[ShearBuilding]:
    pick, limit = random.Random(seed), systems()["portico_especial"].drift_limit
    for _ in range(draws):
        building = _draw(pick, storeys)
        in_range = periods[0] <= building.period(building.dead_weights) <= periods[1]
        if in_range and all(building.respond(spectrum, 0)[2] < limit for spectrum in spectra):
            yield building


def reactive_study(
    count: int = 228, seed: int = 2022, storeys: tuple[int, int] = (1, 3), periods: tuple[float, float] = (0.20, 0.70)
) -> "pd.DataFrame":
    """One row per frame, city and x. Frames are drawn until `count` have their period in range and drift under 2 %."""
    import pandas as pd

    spectra = {city: elastic_spectrum(validate(SeismicSite, {"ciudad": city, "suelo": "D"})) for city in CITIES}
    population = _population(seed, storeys, periods, list(spectra.values()), _MOST_DRAWS_PER_FRAME * count)
    rows = []
    for number, building in zip(range(1, count + 1), population, strict=False):
        for city, spectrum in spectra.items():
            responses = [building.respond(spectrum, x) for x in FRACTIONS]
            period, shear, drift = responses[0]
            rows += [
                (
                    number,
                    len(building.heights),
                    city,
                    x,
                    period,
                    longer,
                    spectrum.t_c,
                    drift,
                    more_shear / shear,
                    more_drift / drift,
                )
                for x, (longer, more_shear, more_drift) in zip(FRACTIONS, responses, strict=True)
            ]
    if len(rows) < count * len(CITIES) * len(FRACTIONS):
        raise InputError.at("periods", "casi ningún pórtico con esos pisos cae en ese intervalo de períodos")
    return pd.DataFrame(rows, columns=["portico", "pisos", "ciudad", "x", "T_D", "T_x", "Tc", "deriva", "FV", "FD"])
