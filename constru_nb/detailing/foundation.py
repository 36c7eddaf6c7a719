"""The bars of pads, straps and the tie beams between pads."""

from collections.abc import Iterator
from dataclasses import replace

from constru_nb.building.design import BuildingResult
from constru_nb.building.foundation_layout import Reach, outward, pad_box
from constru_nb.codes.aci318.footings import SOIL_COVER
from constru_nb.detailing import bending
from constru_nb.detailing.beams import TIES
from constru_nb.detailing.bending import FIRST_HOOP, Run, Zone
from constru_nb.detailing.model import Member, Placement, Splice, Supply
from constru_nb.detailing.volumes import prism
from constru_nb.inputs.fields import Sides
from constru_nb.sheets.bars import Bars
from constru_nb.sheets.footing.tie import Hoops

PADS, STRAPS = "Plintos", "Vigas de enlace"
LEAN_CONCRETE = "Hormigón pobre bajo los plintos"
FORMED_EDGE = (
    "la cara del lindero se encofra, con un tablero perdido si no se puede retirar. Nunca se funde contra el suelo: "
    "allí los arranques solo tienen el recubrimiento de la columna."
)
_NO_STEEL = "no tiene armado, porque no es estable; solo se cuenta su hormigón."


def pad_members(result: BuildingResult) -> Iterator[Member]:
    grid = result.model.grid
    for place, design in result.foundation.pads.items():
        box, name, bars = pad_box(grid, place, design), design.task.name, []
        notes = [] if design.concrete else [_NO_STEEL]
        for axis in (0, 1) if design.concrete else ():
            assert design.concrete
            mesh, (start, stop), (low, high) = design.concrete.along(axis).mesh, box[axis], box[1 - axis]
            size = mesh.bars.diameter
            # The upper layer has the least room, and both are bent alike.
            room = design.pad.thickness - 2 * SOIL_COVER - size / 1000
            hook = bending.standard_hook(bending.lengths(design.task.materials, size), room)
            run = Run(
                "parrilla", mesh.bars.count, size, axis, start + SOIL_COVER, stop - SOIL_COVER, hook, (1, 1), name
            )
            edge = SOIL_COVER + size / 2000
            bars.append(replace(run.whole, spacing=round(mesh.spacing, 2), across=(low + edge, high - edge)))
            notes += [bending.TILTED_HOOKS] * (not hook.fits)
        edges = [design.pad.sides[1 - axis] for axis, sense in enumerate(outward(grid, place)) if sense]
        notes += [FORMED_EDGE] * bool(edges)
        fill = round(result.foundation.thickest - design.pad.thickness, 6) * box.area
        yield Member(
            name=name,
            kind=PADS,
            formwork=sum(edges) * design.pad.thickness,
            supplies=(Supply(LEAN_CONCRETE, "m³", fill),) if fill else (),
            bars=tuple(bars),
            solids=((box.x, box.y, (-grid.stub - design.pad.thickness, -grid.stub)),),
            failed=() if design.calculation.passes else (name,),
            notes=tuple(notes),
        )


def link_members(result: BuildingResult) -> Iterator[Member]:
    """Straps, then ties. Those on stubs are frame beams."""
    foundation, pad_tops = result.foundation, -result.model.grid.stub
    for reach, strap in foundation.straps.items():
        task = strap.task
        underside = pad_tops - max(foundation.pads[place].pad.thickness for place in reach.places)
        member = Member(name=task.name, kind=STRAPS, failed=() if strap.calculation.passes else (task.name,))
        top = underside + task.section.second
        yield _link(result, member, reach, task.section, top, task.cover, (strap.top, strap.bottom), strap.stirrups)
    for tie in foundation.ties:
        if tie.bars and tie.stirrups:
            name, face = tie.calculation.element, Bars(tie.bars.count // 2, tie.bars.diameter)
            member = Member(name=name, kind=TIES, failed=() if tie.calculation.passes else (name,))
            yield _link(result, member, tie.reach, tie.section, pad_tops, tie.cover, (face, face), tie.stirrups)


def _link(
    result: BuildingResult,
    member: Member,
    reach: Reach,
    section: Sides,
    top: float,
    cover: float,
    faces: tuple[Bars, Bars],
    hoops: Hoops,
) -> Member:
    """Its bars hook at the far side of each column, and its hoops run from one column to the other."""
    model, axis, (width, depth) = result.model, reach.axis, section
    (start, across), (stop, _) = (model.grid.point(place)[:: -1 if axis else 1] for place in reach.places)
    first, second = (model.column_sides(0, place)[axis] / 2 for place in reach.places)
    clear, inner = (start + first, stop - second), cover + hoops.diameter / 1000
    ends = start - first + cover, stop + second - cover
    bars: list[Placement] = []
    splices: list[Splice] = []
    notes = []
    for role, face, sense in zip(("superior", "inferior"), faces, (-1, 1), strict=True):
        gap = (width - 2 * inner - face.count * face.diameter / 1000) / (face.count - 1)
        found = bending.lengths(model.materials, face.diameter, inner, gap)
        hook = bending.standard_hook(found, depth - cover - inner)
        run = Run(role, face.count, face.diameter, axis, *ends, hook, (sense, sense), member.name)
        pieces, joined = bending.cut_to_stock(
            run, bending.lap_length(found, depth - inner if sense < 0 else 0), [clear]
        )
        bars += pieces
        splices += joined
        notes += [bending.TILTED_HOOKS] * (not hook.fits)
    hoop = bending.hoop(hoops.diameter, width - 2 * cover, depth - 2 * cover)
    whole = Zone(clear[0] + FIRST_HOOP, clear[1] - FIRST_HOOP, hoops.spacing)
    bars += bending.hoop_sets([(hoop, "estribo", 1)], axis, whole, part=member.name)
    solid = prism(axis, (start - first, stop + second), across, width, (top - depth, top))
    notes += [bending.COUPLERS] * any(each.is_coupler for each in splices)
    return replace(member, bars=tuple(bars), splices=tuple(splices), solids=(solid,), notes=tuple(notes))
