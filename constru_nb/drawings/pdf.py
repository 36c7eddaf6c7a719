"""Sheets as a vector PDF to scale, set by Typst."""

import io
import json
import shutil
import tempfile
from collections import defaultdict
from collections.abc import Sequence
from importlib.resources import files
from pathlib import Path
from typing import Any

import typst
from PIL import Image

from constru_nb.drawings.layers import Layer
from constru_nb.drawings.lettering import CAP_HEIGHT, CONDENSED, font_file
from constru_nb.drawings.paper import Placed, Sheet, alone
from constru_nb.drawings.shapes import Circle, Extent, Hatch, Point, Polyline
from constru_nb.drawings.view import View


def to_pdf(sheets: Sequence[Sheet], title: str) -> bytes:
    return _typeset(sheets, title, pdf_tags=False)


def to_png(view: View, dots_per_inch: int = 130) -> bytes:
    return _typeset([alone(view)], view.title, format="png", ppi=dots_per_inch)


def fitted(picture: bytes, room: Extent) -> Extent:
    """The top left part of `room` that has the picture's proportions."""
    width, height = Image.open(io.BytesIO(picture)).size
    factor = min(room.width / width, room.height / height)
    return Extent(room.left, room.top - height * factor, room.left + width * factor, room.top)


def _typeset(sheets: Sequence[Sheet], title: str, **options: Any) -> bytes:
    data = {"title": title, "condensed": CONDENSED, "sheets": [_page(sheet) for sheet in sheets]}
    with tempfile.TemporaryDirectory(prefix="constru-") as name:
        folder = Path(name)
        for bold in (False, True):
            shutil.copy(font_file(bold), folder)
        if sheets[0].logo:
            (folder / "logo").write_bytes(sheets[0].logo[0])
        (folder / "sheets.json").write_text(json.dumps(data), encoding="utf-8")
        source = folder / "sheets.typ"
        source.write_bytes(files(__package__).joinpath(source.name).read_bytes())
        return typst.compile(str(source), root=name, font_paths=[name], ignore_system_fonts=True, **options)


def _page(sheet: Sheet) -> dict[str, Any]:
    width, height = sheet.size

    def at(placed: Placed, point: Point) -> Point:
        x, y = placed.on_paper(point)
        return round(float(x), 3), round(float(height - y), 3)

    lines: dict[Layer, list[Any]] = defaultdict(list)
    hatches, circles, texts = [], [], []
    for placed in sheet.everything:
        mm = placed.view.mm
        for shape in placed.view.plain_shapes():
            if isinstance(shape, Polyline):
                lines[shape.layer].append(([at(placed, point) for point in shape.points], shape.closed))
            elif isinstance(shape, Hatch):
                hatches.append((shape.pattern, shape.layer.ink, [at(placed, point) for point in shape.points]))
            elif isinstance(shape, Circle):
                circles.append((vars(shape.layer), *at(placed, shape.centre), shape.radius / mm, shape.filled))
            else:
                start = at(placed, shape.point(0, 0, mm))
                texts.append((shape.text, *start, shape.height / CAP_HEIGHT, shape.angle, shape.bold, shape.layer.ink))
    logo = fitted(*sheet.logo) if sheet.logo else None
    return {
        "width": width,
        "height": height,
        "hatches": [hatch for hatch in hatches if hatch[0] != "solid"],
        "solids": [hatch[1:] for hatch in hatches if hatch[0] == "solid"],
        "lines": [(vars(layer), lines[layer]) for layer in sorted(lines, key=lambda layer: layer.weight)],
        "circles": circles,
        "texts": texts,
        "logo": logo and (logo.left, height - logo.top, logo.width, logo.height),
    }
