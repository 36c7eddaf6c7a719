"""The overhangs of a pad as cantilevers: the bottom mesh and one-way shear."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Scratch, Worksheet
from constru_nb.codes.aci318 import footings as aci
from constru_nb.codes.nec_hm.materials import MAIN_BARS, PHI_SHEAR, bar_area
from constru_nb.sheets import flexure
from constru_nb.sheets.bars import Bars, spaced
from constru_nb.sheets.footing.pad import SIDE_NAMES, Pad, Seat, formula
from constru_nb.sheets.materials import Materials

_CLOSEST_BARS = 0.12

OVERHANG_SHEAR = formula("V_u = q_u * b * max(v - d, 0)", title="Cortante a un peralte de la cara")
OVERHANG_MOMENT = formula("M_u = q_u * b * v**2 / 2", title="Momento en la cara de la columna")


@dataclass(frozen=True, slots=True)
class Mesh:
    """The bars of one direction, evenly spaced and hooked at their ends."""

    bars: Bars
    spacing: float
    is_specified: bool = False  # by its spacing, which is then shown unrounded

    def __str__(self) -> str:
        shown = self.spacing if self.is_specified else round(self.spacing, 2)
        return f"{self.bars.count}{spaced(self.bars.diameter, shown)}"


@dataclass(frozen=True, slots=True)
class Overhang:
    """One direction of the pad, or both when a square pad takes the same bars both ways."""

    axes: tuple[int, ...]
    length: float
    width: float
    thickness: float
    pressure: float
    elongation: float  # over 1 only for the short bars of an oblong pad

    @property
    def note(self) -> str:
        return "" if len(self.axes) > 1 else f"en la dirección de {SIDE_NAMES[self.axes[0]]}"

    def moment(self, sheet: Worksheet) -> float:
        return sheet.step(OVERHANG_MOMENT, q_u=self.pressure, b=self.width, v=self.length)

    def least_steel(self, sheet: Worksheet, materials: Materials) -> float:
        return sheet.step(aci.SHRINKAGE_STEEL, b=self.width, h=self.thickness, f_y=materials.f_y)

    def spread(self, bars: Bars) -> Mesh:
        return Mesh(bars, (self.width - 2 * aci.SOIL_COVER - bars.diameter / 1000) / (bars.count - 1))

    def filled(self, diameter: int, spacing: float) -> Mesh:
        """As many bars as fit at that spacing."""
        count = math.floor((self.width - 2 * aci.SOIL_COVER - diameter / 1000) / spacing + 1e-9) + 1
        return Mesh(Bars(count, diameter), spacing, True)


@dataclass(frozen=True, slots=True)
class OverhangDesign:
    overhang: Overhang
    mesh: Mesh
    moment: float
    required_steel: float | None
    shear: float
    shear_strength: float


def overhangs(pad: Pad, seat: Seat, pressure: float, same_bars: bool) -> list[Overhang]:
    alike = same_bars and pad.is_square and seat.flush[0] == seat.flush[1]
    return [
        Overhang(
            axes,
            max(seat.overhang(pad, axis) for axis in axes),
            pad.sides[1 - axes[0]],
            pad.thickness,
            pressure,
            1 if pad.is_square else pad.sides[1 - axes[0]] / min(pad.sides),
        )
        for axes in ([(0, 1)] if alike else [(0,), (1,)])
    ]


def upper_depth(thickness: float, diameters: Sequence[int]) -> float:
    """Of the upper layer, with the thicker bars below, so that the layers may go in either order."""
    return thickness - aci.SOIL_COVER - (max(diameters) + min(diameters) / 2) / 1000


def choose_meshes(parts: Sequence[Overhang], materials: Materials, depth: float | None) -> list[Mesh]:
    """The thinnest bar that is not too crowded in either direction; or as much of the thickest as fits."""
    scratch = Scratch()
    for diameter in MAIN_BARS:
        d, meshes, fits = depth or upper_depth(parts[0].thickness, [diameter]), [], True
        for part in parts:
            required = flexure.required_steel(scratch, part.moment(scratch), part.width, d, materials) or 0
            needed = max(
                part.least_steel(scratch, materials), aci.BAND_STEEL.si(beta_p=part.elongation, A_s_req=required)
            )
            width = part.width - 2 * aci.SOIL_COVER
            count = max(math.ceil(needed / bar_area(diameter)), math.ceil(width / aci.WIDEST_BARS) + 1)
            most = math.floor(width / _CLOSEST_BARS) + 1
            meshes.append(part.spread(Bars(min(count, most), diameter)))
            fits = fits and count <= most
        if fits:
            break
    return meshes


def check_overhang(sheet: Worksheet, part: Overhang, mesh: Mesh, d: float, materials: Materials) -> OverhangDesign:
    area, width, note = mesh.bars.area, part.width, part.note
    sheet.heading(f"Flexión {note}".strip())
    sheet.value("v", "Vuelo" if note else "Mayor vuelo", part.length, "m", GEOMETRY)
    moment, least = part.moment(sheet), part.least_steel(sheet, materials)
    required = flexure.required_steel(sheet, moment, width, d, materials)
    sheet.value("A_s", f"Se colocan {mesh} cm {note or 'en cada dirección'}", area, "mm2", GEOMETRY)
    sheet.check(aci.LEAST_STEEL, least, area, note)
    if part.elongation > 1 and required is not None:
        sheet.check(aci.BAND, sheet.step(aci.BAND_STEEL, beta_p=part.elongation, A_s_req=required), area, note)
    sheet.check(aci.FLEXURE, moment, flexure.design_moment(sheet, area, width, d, materials), note)
    sheet.heading(f"Cortante {note or 'en una dirección'}")
    shear = sheet.step(OVERHANG_SHEAR, q_u=part.pressure, b=width, v=part.length, d=d)
    strength = sheet.step(aci.ONE_WAY_STRENGTH, phi=PHI_SHEAR, f_c=materials.f_c, b=width, d=d)
    sheet.check(aci.ONE_WAY_SHEAR, shear, strength, note)
    return OverhangDesign(part, mesh, moment, required, shear, strength)
