"""Load take-down: what each floor weighs, and where its mass is."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from constru_nb.building import weights
from constru_nb.building.floor_plan import Edge
from constru_nb.building.grid import BELOW_GROUND, Place
from constru_nb.building.input import BuildingInput
from constru_nb.building.layout import Layout
from constru_nb.building.patches import Carriers, Patch, mass_distribution, node_distribution, weights_at_nodes
from constru_nb.building.reactive import live_fraction, nec_fraction
from constru_nb.calc.reference import GEOMETRY, GIVEN
from constru_nb.calc.units import GRAVITY
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.inputs.fields import Sides
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.live_reduction import has_hail
from constru_nb.sheets.slab import section as slab

CASES = ("D", "L", "Lr", "S")
Solids = Mapping[Place | Edge, float]
"""The extra weight of the solid parts of a ribbed floor, by panel or by the edge of a cantilever."""
_STAIR = {"t": 0.15, "c": 0.18, "p_h": 0.28}


@dataclass(frozen=True)
class FloorLoads:
    """`area_loads` are those of the ordinary slab or roof; hail lies only where no floor is above."""

    slab_weight: float
    area_loads: Mapping[str, float]
    surface: tuple[Patch, ...]
    patches: tuple[Patch, ...]  # the surface and all else but the columns
    totals: Mapping[str, float]  # with the storey's beams and columns
    computed_weight: float
    weight: float
    centre: tuple[float, float]
    polar_mass: float
    node_weights: Mapping[int, float]  # of a floor with no diaphragm
    calculation: Calculation

    @property
    def mass(self) -> float:
        return self.weight / GRAVITY


def line_weight(sides: Sides) -> float:
    return cg.REINFORCED_CONCRETE * sides[0] * sides[1]


def balcony_load(floor_load: float) -> float:
    return max(cg.uses()["balcon"].uniform or 0.0, floor_load)


def beam_patches(layout: Layout, index: int, wall: float = 0.0) -> list[Patch]:
    carriers = Carriers(layout.grid, index)
    return [
        carriers.line(axis, line, bay).under(D=line_weight(layout.sections[member]) + wall)
        for axis, line, bay, member in layout.grid.each_beam(index)
    ]


def column_weights(layout: Layout, index: int) -> dict[tuple[int, int], float]:
    grid = layout.grid
    places = grid.places(index) if index in grid.storeys else []
    return {place: line_weight(layout.sections[grid.column(index, place)]) * grid.height(index) for place in places}


def buried_patches(building: BuildingInput, layout: Layout) -> list[Patch]:
    """The tie beams and their walls. Like the stubs, they move with the ground and have no seismic mass."""
    return beam_patches(layout, BELOW_GROUND, building.estructura.paredes_cadenas or 0.0)


class _TakeDown:
    def __init__(self, building: BuildingInput, layout: Layout, index: int) -> None:
        self.building, self.layout, self.index = building, layout, index
        self.grid, self.plan, self.storey = layout.grid, layout.plans[index], building.pisos[index]
        self.carriers, self.sheet = Carriers(self.grid, index), Worksheet(f"Piso {index + 1}")
        self.share, self.origin, self.share_source = live_fraction(building, self.storey)

    def area_loads(self) -> tuple[float, dict[str, float]]:
        """The weight of the slab or roof alone, and the load of each case."""
        sheet, storey, use, roof = self.sheet, self.storey, self.storey.use, self.plan.roof
        on_top = {"w_acab": storey.acabados, "w_par": storey.paredes}
        if roof:
            dead = sheet.step(weights.ROOF_DEAD_LOAD, w_t=roof.peso, m_t=roof.pendiente, **on_top)
            own = dead - storey.acabados - storey.paredes
        else:
            own = slab.own_weight(sheet, storey.slab)
            dead = sheet.step(weights.DEAD_LOAD, w_losa=own, **on_top)
        live = storey.write_live_load(sheet)
        loads = dict.fromkeys(CASES, 0.0) | {"D": dead, use.load_case: live}
        uncovered = any(not self.grid.is_panel(self.index + 1, panel) for panel in self.grid.panels(self.index))
        if (uncovered or self.plan.overhangs) and has_hail(self.building.sitio.altitud):
            loads["S"] = self.building.cargas.hail_load(sheet, slope=roof.pendiente if roof else 0)
        return own, loads

    def surface(self, loads: Mapping[str, float]) -> list[Patch]:
        roof = self.plan.roof
        patches = self.carriers.roof(roof.ridge_axis, roof.alero) if roof else self.carriers.slab(self.plan)
        sheltered = {**loads, "S": 0.0}
        return [
            each.under(**(sheltered if self.grid.is_panel(self.index + 1, each.panel) else loads)) for each in patches
        ]

    def weigh_members(self, symbol: str, note: str, lengths: Sequence[tuple[int, float]]) -> float:
        by_section: dict[Sides, float] = {}
        for member, length in lengths:
            sides = self.layout.sections[member]
            by_section[sides] = by_section.get(sides, 0.0) + length
        return sum(
            self.sheet.step(
                weights.MEMBER_WEIGHT,
                symbol,
                note if len(by_section) == 1 else f"{note} de {sides} cm",
                gamma_h=cg.REINFORCED_CONCRETE,
                b=sides[0],
                h=sides[1],
                L_total=length,
            )
            for sides, length in by_section.items()
        )

    def additions(self, loads: Mapping[str, float]) -> Iterator[tuple[list[Patch], float]]:
        """Cantilevers, stairs, walls and tanks, each with its seismic weight."""
        sheet, carriers, storey = self.sheet, self.carriers, self.storey
        for given, group in groupby(self.plan.overhangs, lambda each: each.given):
            edges, note, on_it = [each.edge for each in group], f"volado de {given.borde}", dict(loads)
            if given.balcon:
                live = sheet.value(
                    "w_L", "Carga viva (balcones)", balcony_load(storey.live_load), "kN/m2", cg.LIVE_LOADS
                )
                on_it |= {"L": live, "Lr": 0.0}
            yield self._area(note, [carriers.overhang(edge, given.longitud).under(**on_it) for edge in edges])
            if given.fachada:
                yield self._wall(f"fachada del {note}", [carriers.tip(e, given.longitud) for e in edges], given.fachada)
        for void in self.plan.voids.values():
            if beam := void.given.escalera:
                dead = void.given.peso_escalera or sheet.step(
                    weights.STAIR_DEAD_LOAD, gamma_h=cg.REINFORCED_CONCRETE, w_acab=storey.acabados, **_STAIR
                )
                stair = carriers.stair(void, beam).under(D=dead, L=self._stair_live_load())
                yield self._area(f"escalera en {void.given.vano}", [stair])
        for wall in storey.muros:
            beam = wall.viga
            yield self._wall(
                f"sobre {beam}", [carriers.line(beam.axis, beam.line, b) for b in beam.bays(beam.axis)], wall.carga
            )
        for tank in storey.tanques:
            weight = sheet.value("W_a", f"Tanque sobre {tank.sobre}", tank.peso, "kN", GIVEN)
            yield [carriers.tank(tank.sobre).under(D=weight)], weight

    def solid_parts(self, surface: Sequence[Patch], solids: Solids) -> tuple[list[Patch], float]:
        """Each is spread over its own panel or cantilever."""
        parts: dict[Place | Edge, list[Patch]] = {
            each.edge: [self.carriers.overhang(each.edge, each.given.longitud)] for each in self.plan.overhangs
        }
        for patch in surface:
            parts.setdefault(patch.panel, []).append(patch)
        patches = [
            patch.under(D=weight / sum(each.size for each in parts[where]))
            for where, weight in solids.items()
            for patch in parts[where]
        ]
        title = "Macizados y nervios de borde, según el diseño de la losa"
        return patches, self.sheet.value("W_a", title, sum(solids.values()), "kN", GEOMETRY)

    def _stair_live_load(self) -> float:
        use = cg.uses()["escalera_vivienda" if self.building.is_a_house else "escalera"]
        return self.sheet.value(
            "w_L", f"Carga viva ({use.description.lower()})", use.uniform or 0, "kN/m2", cg.LIVE_LOADS
        )

    def _area(self, note: str, patches: list[Patch]) -> tuple[list[Patch], float]:
        loads, area = patches[0].loads, sum(each.size for each in patches)
        live = loads["L"] + loads.get("Lr", 0.0)
        return patches, self.sheet.step(weights.ADDED_AREA, "", note, w_D=loads["D"], x_L=self.share, w_L=live, A=area)

    def _wall(self, note: str, patches: list[Patch], load: float) -> tuple[list[Patch], float]:
        weight = self.sheet.step(weights.ADDED_WALL, "", note, p=load, L_total=sum(each.size for each in patches))
        return [each.under(D=load) for each in patches], weight

    def seismic_weight(self, patch: Patch) -> float:
        return patch.size * (patch.loads["D"] + self.share * (patch.loads.get("L", 0) + patch.loads.get("Lr", 0)))


def floor_loads(building: BuildingInput, layout: Layout, index: int, solids: Solids) -> FloorLoads:
    work = _TakeDown(building, layout, index)
    sheet, storey, grid, roof, symbol = work.sheet, work.storey, layout.grid, work.plan.roof, f"w_{index + 1}"
    own, loads = work.area_loads()
    surface, beams = work.surface(loads), beam_patches(layout, index)
    area = sum(patch.size for patch in surface)
    if storey.sin_vanos or storey.huecos or roof:
        sheet.value("A", "Área del techo, con aleros" if roof else "Área de la losa, sin huecos", area, "m2", GEOMETRY)
    beam_weight = work.weigh_members("W_v", "vigas", [(each.rows[0][0], each.size) for each in beams])
    standing = [(grid.column(index, place), storey.altura) for place in grid.places(index)]
    column_weight, above = work.weigh_members("W_c", "columnas", standing), column_weights(layout, index + 1)
    if work.share or building.cargas.adds_live_weight:
        sheet.value("x_L", f"Fracción viva del peso sísmico ({work.origin})", work.share, "", work.share_source)

    added = [*work.additions(loads), *([work.solid_parts(surface, solids)] if solids else [])]
    patches = (*surface, *beams, *(patch for each, _ in added for patch in each))
    weighed = [(patch, work.seismic_weight(patch)) for patch in patches]
    halves = (*column_weights(layout, index).items(), *above.items())
    weighed += [(work.carriers.point(place), weight / 2) for place, weight in halves]
    added_weights = [weight for _, weight in added]
    if roof and roof.paredes_debajo:
        added_weights.append(
            sheet.step(weights.BRACED_WALLS, p=roof.paredes_debajo, L_total=sum(each.size for each in beams))
        )
        weighed += [(each, roof.paredes_debajo * each.size / 2) for each in beams]
    members = {"W_v": beam_weight, "W_c": column_weight, "W_c_sup": sum(above.values())}
    on_slab = {"w_D": loads["D"], "x_L": work.share, "w_L": storey.live_load, "A": area}
    weight = computed = sheet.step(weights.FLOOR_WEIGHT, "w_base" if added_weights else symbol, **on_slab, **members)
    if added_weights:
        weight = computed = sheet.step(weights.WITH_ADDITIONS, symbol, w_base=computed, W_a_i=np.array(added_weights))

    if storey.peso_sismico is not None:
        spread = [*surface, *(work.carriers.overhang(each.edge, each.given.longitud) for each in work.plan.overhangs)]
        area = sum(patch.size for patch in spread)
        weight = sheet.value(symbol, "Peso sísmico que se indicó", storey.peso_sismico, "kN", GIVEN)
        if extra := work.share - nec_fraction(building, storey):
            weight = sheet.step(
                weights.WEIGHT_WITH_MORE_LIVE, symbol, w_dado=weight, x_mas=extra, w_L=storey.live_load, A=area
            )
        weighed = [(patch, weight * patch.size / area) for patch in spread]
    at_nodes = weights_at_nodes(grid, weighed) if roof else {}
    centre, polar = node_distribution(grid, at_nodes) if roof else mass_distribution(weighed)
    totals = {case: sum(each.size * each.loads.get(case, 0.0) for each in patches) for case in CASES}
    totals["D"] += column_weight
    return FloorLoads(
        own, loads, tuple(surface), patches, totals, computed, weight, centre, polar / GRAVITY, at_nodes, sheet.finish()
    )


def storey_totals(floors: Sequence[FloorLoads], factors: Mapping[str, float]) -> Floats:
    return np.array([sum(factor * floor.totals[case] for case, factor in factors.items()) for floor in floors])
