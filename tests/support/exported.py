"""A solved `edificio` written as ETABS would export it. Run this file to renew the example's tables.

CSI's internal forces act on the face whose normal is axis 1. Axis 2 is up in a beam and X in a column. A positive M3
compresses the +2 face, and a positive M2 the +3 face.
"""

import numpy as np

from constru_nb import calculate
from constru_nb.building.grid import place_name
from constru_nb.mechanics.frame import beam_diagrams
from constru_nb.registry import TEMPLATES
from support.buildings import house, storey
from support.etabs import as_csv, table

CASE = "Output Case,Case Type,Step Type,Step Number"
GRAVITY = {"D": "Muerta", "L": "Viva", "Lr": "Cubierta", "S": "Granizo"}
FORCES, FORCE_UNITS = "Station,P,V2,V3,T,M2,M3", ",,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m"


def small_frame():
    floors = [storey(altura="2,8 m"), storey(altura="2,6 m", uso="cubierta", paredes="0 kN/m2")]
    return house(
        storeys=floors,
        every_storey={"columnas": "35x40 cm", "vigas": "25x35 cm"},
        estructura={"luces_x": ["4 m", "3,5 m"], "luces_y": ["4,2 m"]},
        cargas={"vanos_alternados": False},
    )


def _cases(result, as_designed):
    """Each case's four naming cells, its end forces and its span loads. The two steps have opposite eccentricity."""
    for load, each in result.model.whole_cases.items():
        yield (GRAVITY[load], "LinStatic", "", ""), each.solution.end_forces, each.span_loads
    for name, direction in zip(("SX", "SY"), result.seismic.directions, strict=True):
        direct = direction.end_forces if as_designed else direction.direct.end_forces
        for step, sense in ((1, 1), (2, -1)):
            yield (name, "LinStatic", "Step By Step", step), direct + sense * direction.twist.end_forces, None
    for name, solution in zip(("VX", "VY"), result.wind.solutions, strict=True) if as_designed else ():
        yield (name, "LinStatic", "", ""), solution.end_forces, None


def _beams(result, cases, count):
    grid = result.model.grid
    for (level, axis, line), beam_line in result.lines.items():
        for span, faces in zip(beam_line.geometry, beam_line.positions, strict=True):
            member = grid.beams_along(level, axis)[line, span.bays.start]
            x = np.linspace(faces[0], faces[-1], count) - grid.coordinates[axis][span.bays.start]
            who = (f"Piso{level + 1}", f"B{10 * axis + 2 * line + span.bays.start + 1}", int(member) + 1)
            for case, forces, span_loads in cases:
                (shear,), (moment,) = beam_diagrams(forces, span_loads, np.array([member]), x[None])
                if span_loads is None:
                    along = x / grid.spans[axis][span.bays.start]
                    moment = forces[member, 4] * (1 - along) - forces[member, 10] * along
                for station, v, m in zip(x, shear, moment, strict=True):
                    yield *who, *case, station, 0, -v / 1e3, 0, -forces[member, 3] / 1e3, 0, m / 1e3


def _columns(result, cases):
    """From axis to axis, as `edificio` designs them."""
    grid = result.model.grid
    for level in grid.storeys:
        for place in grid.places(level):
            member = grid.column(level, place)
            for case, forces, _ in cases:
                for x, (p, v2, v3, t, m2, m3) in ((0.0, -forces[member, :6]), (grid.height(level), forces[member, 6:])):
                    who = (f"Piso{level + 1}", f"C{place_name(place)}", int(member) + 1)
                    yield *who, *case, x, *np.array([p, v2, v3, t, -m2, m3]) / 1e3


def _reactions(result, cases):
    grid = result.model.grid
    for number, place in enumerate(grid.places(), 101):
        for case, forces, _ in cases:
            yield "Base", place_name(place), number, *case, *forces[grid.column(0, place), [1, 2, 0, 4, 5, 3]] / 1e3


def _storeys(result):
    model, drifts, ratios, forces = result.model, [], [], []
    for level in reversed(model.grid.storeys):
        name, height = f"Piso{level + 1}", model.grid.height(level)
        feet = [model.grid.column(level, place) for place in model.grid.places(level)]
        for case, ends, _ in _cases(result, False):
            p, vx, vy = ends[feet, :3].sum(axis=0) / 1e3
            forces.append((name, *case, "Bottom", p, vx, vy, 0, 0, 0))
        for axis, direction in enumerate(result.seismic.directions):
            direct, twist = map(model.floor_movements, (direction.direct, direction.twist))
            for step, sense in ((1, 1), (2, -1)):
                lines = model.grid.outer_lines(1 - axis)
                edges = np.abs([model.drifts(direct + sense * twist, axis, edge)[level] for edge in lines])
                who = (name, f"S{'XY'[axis]}", "LinStatic", "Step By Step", step, "XY"[axis])
                drifts.append((*who, edges.max(), 1))
                ratios.append(
                    (*who, edges.max() * height * 1e3, edges.mean() * height * 1e3, edges.max() / edges.mean())
                )
    yield table("Story Drifts", f"Story,{CASE},Direction,Drift,Label", ",,,,,,,", *drifts)
    yield table(
        "Story Max Over Avg Drifts", f"Story,{CASE},Direction,Max Drift,Avg Drift,Ratio", ",,,,,,mm,mm,", *ratios
    )
    yield table("Story Forces", f"Story,{CASE},Location,P,VX,VY,T,MX,MY", ",,,,,,kN,kN,kN,kN-m,kN-m,kN-m", *forces)
    heights = [(f"Piso{level + 1}", model.grid.height(level)) for level in reversed(model.grid.storeys)]
    yield table("Story Definitions", "Name,Height", ",m", *heights)


def _modes(modes):
    shares = modes.mass_ratios
    for index, (period, own, summed) in enumerate(zip(modes.periods, shares, shares.cumsum(axis=0), strict=True)):
        yield "Modal", index + 1, period, *own[:2], *summed[:2], own[2], summed[2]


def exported(result, stations=3, as_designed=False, digits=12):
    """`as_designed` takes the seismic forces that `edificio` uses: the larger of static and modal; and wind."""
    cases, grid = list(_cases(result, as_designed)), result.model.grid
    points = [("Base", place_name(place), n, *grid.point(place), 0) for n, place in enumerate(grid.places(), 101)]
    tables = [
        table(
            "Element Forces - Beams",
            f"Story,Beam,Unique Name,{CASE},{FORCES}",
            FORCE_UNITS,
            *_beams(result, cases, stations),
        ),
        table(
            "Element Forces - Columns",
            f"Story,Column,Unique Name,{CASE},{FORCES}",
            FORCE_UNITS,
            *_columns(result, cases),
        ),
        table(
            "Joint Reactions",
            f"Story,Label,Unique Name,{CASE},FX,FY,FZ,MX,MY,MZ",
            ",,,,,,,kN,kN,kN,kN-m,kN-m,kN-m",
            *_reactions(result, cases),
        ),
        *_storeys(result),
        table(
            "Modal Participating Mass Ratios",
            "Case,Mode,Period,UX,UY,SumUX,SumUY,RZ,SumRZ",
            ",,sec,,,,,,",
            *_modes(result.model.modes),
        ),
        table("Point Object Connectivity", "Story,PointBay,UniqueName,X,Y,Z", ",,,m,m,m", *points),
    ]

    def rounded(cell):
        return float(f"{round(cell, digits + 2):.{digits}g}") + 0.0 if isinstance(cell, float) else cell

    return as_csv(*([[*map(rounded, row)] for row in each] for each in tables), line_end="\n")


if __name__ == "__main__":
    template = TEMPLATES["modelo_externo"]
    template.example.with_name(*template.example_files).write_bytes(exported(calculate(small_frame()), digits=5))
