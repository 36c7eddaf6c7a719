"""What a joint must meet when a beam is wider than the column, so that some of its bars miss the core."""

import numpy as np

from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import band_beams as band
from constru_nb.codes.aci318 import joints, torsion
from constru_nb.sheets.beam.bars import BeamSection, Face
from constru_nb.sheets.beam.design import probable_moment


def share_outside(section: BeamSection, face: Face, column_width: float) -> float:
    """Of the bars, evenly spread in each layer of a centred beam, whose centres lie beyond the column's sides."""
    reach = (section.inner_width - face.bars.diameter / 1000) / 2
    layers = (face.in_outer_layer, face.bars.count - face.in_outer_layer)
    offsets = np.concatenate([np.linspace(-reach, reach, count) for count in layers])
    return float(np.mean(np.abs(offsets) > column_width / 2 + 1e-9))


def check_band(
    sheet: Worksheet,
    section: BeamSection,
    faces: tuple[Face, Face],
    column: tuple[float, float],
    crossing: BeamSection | None,
    *,
    ends_here: bool,
) -> None:
    """`faces` are top and bottom; `column` is its side along the beam, then across."""
    (depth, width), materials = column, section.materials
    sheet.check(band.WIDTH, section.width, sheet.step(band.MOST_WIDTH, b_col=width, h_c=depth))
    shares = [share_outside(section, face, width) for face in faces]
    sheet.check(band.BARS_WITHIN_COLUMN, band.LEAST_SHARE_WITHIN_COLUMN, 1 - max(shares))
    sheet.check(band.CROSSING_BEAM, section.depth, crossing.depth if crossing else 0)
    sheet.say(
        "Los estribos de la rótula de la viga banda continúan a través del nudo, con la misma separación, para "
        "confinar las varillas que quedan fuera del núcleo. El nudo resiste solo con el área de la columna."
    )
    if not (ends_here and crossing):
        return
    size = max(face.bars.diameter for face in faces) / 1000
    hook = sheet.step(joints.HOOK_LENGTH, "", "fuera del núcleo", f_y=materials.f_y, f_c=materials.f_c, d_b=size)
    sheet.check(band.OUTER_HOOKS, hook, crossing.width - materials.cover - crossing.stirrup / 1000)
    if max(shares):
        share, face = max(
            zip(shares, faces, strict=True), key=lambda each: each[0] * probable_moment(Worksheet(), section, each[1])
        )
        sheet.value("p_ext", f"Parte de {face} que pasa por fuera de la columna", share, "", GEOMETRY)
        torque = sheet.step(band.TORQUE, p_ext=share, M_pr=probable_moment(sheet, section, face))
        outline = {"A_cp": crossing.width * crossing.depth, "p_cp": 2 * (crossing.width + crossing.depth)}
        cracking = sheet.step(torsion.CRACKING, "", "de la viga transversal", f_c=materials.f_c, **outline)
        sheet.check(band.TORSION, torque, cracking)
