"""Sheets as a DXF: every view at full size in model space, in metres, and a layout with viewports for each sheet."""

import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ezdxf import units
from ezdxf.document import Drawing
from ezdxf.filemanagement import new

from constru_nb.drawings import layers
from constru_nb.drawings.layers import Layer
from constru_nb.drawings.lettering import LARGE, SMALL
from constru_nb.drawings.paper import Placed, Sheet
from constru_nb.drawings.shapes import (
    EXTENSION_BEYOND,
    EXTENSION_GAP,
    TICK,
    Circle,
    Dimension,
    Extent,
    Hatch,
    Point,
    Polyline,
    Text,
)

_STYLES = {False: ("CONSTRU", "arial.ttf"), True: ("CONSTRU-NEGRITA", "arialbd.ttf")}
_NARROWED = 0.85
_TABLE_SCALE = 50  # in model space, of a view that has none
_VIEWPORTS = "VENTANAS"
_GREY = 254
# Angle, origin, step to the next line, and dashes; in millimetres of paper.
_RISING, _FALLING = (45, (0, 0), (-1, 1), ()), (135, (0, 0), (1, 1), ())
_PATTERNS: dict[str, tuple[Any, ...]] = {
    "diagonal": (_RISING,),
    "cross": (_RISING, _FALLING),
    "dots": ((0, (0, 0), (0, 1.6), (0, -1.6)),),
}
# What CAD would read, in a TEXT, as a symbol, a field or a control character.
_CODES = re.compile(r"%%|%<|\^|\\[UM]\+", re.IGNORECASE)


def to_dxf(sheets: Sequence[Sheet]) -> bytes:
    document = new("R2013", units=units.M)
    # Each dashed line carries the scale of its view, so that it looks alike in model space and in a layout.
    document.header["$PSLTSCALE"], document.header["$LWDISPLAY"] = 0, 1
    for name, font in _STYLES.values():
        document.styles.add(name, font=font).dxf.width = _NARROWED
    document.layers.add(_VIEWPORTS, plot=False)
    _add_dimension_style(document)
    whole: list[Point] = []
    for sheet, pens in zip(sheets, _model_places(document, sheets), strict=True):
        layout = document.layouts.new(sheet.name)
        layout.page_setup(size=sheet.size, margins=(0, 0, 0, 0), units="mm")
        _Pen(layout, sheet.everything[0], (0, 0), 1).draw()
        for number, pen in enumerate(pens, 2):
            pen.draw()
            pen.write_title()
            box, seen = pen.placed.box(pen.placed.extent), Extent.of(map(pen.at, pen.placed.extent.corners))
            attributes = {"layer": _VIEWPORTS}
            port = layout.add_viewport(
                box.centre, (box.width, box.height), seen.centre, seen.height, number, attributes
            )
            port.dxf.flags |= 16384  # locked, so that zooming cannot change its scale
            whole += seen.corners
    document.layouts.delete("Layout1")
    seen = Extent.of(whole)
    document.set_modelspace_vport(1.1 * max(seen.height, seen.width / 1.6), seen.centre)
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


def _model_places(document: Drawing, sheets: Sequence[Sheet]) -> Iterator[list["_Pen"]]:
    """A row of views for each sheet."""
    top = 0.0
    for sheet in sheets:
        pens, left, tallest = [], 0.0, 0.0
        for placed in sheet.views:
            factor = 1 if placed.view.scale else _TABLE_SCALE / 1000
            width, height = placed.extent.width * factor, placed.extent.height * factor
            pens.append(_Pen(document.modelspace(), placed, (left, top - height), factor))
            left += max(width, 3.5 * len(placed.view.title) * pens[-1].mm) + 2
            tallest = max(tallest, height)
        top -= tallest + 6
        yield pens


def _add_dimension_style(document: Drawing) -> None:
    sizes = {"dimtxt": SMALL, "dimtsz": TICK, "dimexo": EXTENSION_GAP, "dimexe": EXTENSION_BEYOND, "dimgap": 0.6}
    manner = {"dimtxsty": _STYLES[False][0], "dimdsep": ord(","), "dimzin": 0, "dimtih": 0, "dimtoh": 0, "dimtmove": 2}
    document.dimstyles.new("CONSTRU", dxfattribs={**sizes, **manner, "dimtad": 1, "dimasz": TICK, "dimdle": 0})


def _literal(text: str) -> str:
    """For an MTEXT. An empty group parts the characters of a code."""
    escaped = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ")
    return re.sub(r"%(?=[%<])|\\\\(?=[UuMm]\+)", r"\g<0>{}", escaped)


@dataclass(frozen=True)
class _Pen:
    """Draws a view in `space`, `factor` times its size, with its lower left corner at `corner`."""

    space: Any
    placed: Placed
    corner: Point
    factor: float

    @property
    def mm(self) -> float:
        return self.placed.view.mm * self.factor

    def at(self, point: Point) -> Point:
        extent = self.placed.extent
        x, y = (point[0] - extent.left) * self.factor, (point[1] - extent.bottom) * self.factor
        return round(float(self.corner[0] + x), 7), round(float(self.corner[1] + y), 7)

    def draw(self) -> None:
        for shape in sorted(self.placed.view.shapes, key=lambda shape: not isinstance(shape, Hatch)):
            match shape:
                case Polyline(points, layer, closed):
                    self.space.add_lwpolyline(map(self.at, points), "xy", close=closed, dxfattribs=self._on(layer))
                case Circle():
                    self._circle(shape)
                case Hatch():
                    self._hatch(shape)
                case Text():
                    self._text(shape)
                case Dimension():
                    self._dimension(shape)

    def write_title(self) -> None:
        """Just outside the viewport: the layout has its own."""
        view, extent = self.placed.view, self.placed.extent
        self._text(Text((extent.left, extent.top + 6 * view.mm), view.title, LARGE, layers.TEXTS, "left", bold=True))

    def _on(self, layer: Layer) -> dict[str, Any]:
        document = self.space.doc
        if layer.name not in document.layers:
            if layer.dashes:
                dashes = [dash * (-1) ** index for index, dash in enumerate(layer.dashes)]
                document.linetypes.add(layer.name, [sum(layer.dashes), *dashes])
            line_type = layer.name if layer.dashes else "Continuous"
            document.layers.add(
                layer.name, color=layer.colour, linetype=line_type, lineweight=round(100 * layer.weight)
            )
        return {"layer": layer.name, "ltscale": self.mm} if layer.dashes else {"layer": layer.name}

    def _circle(self, circle: Circle) -> None:
        (x, y), radius = self.at(circle.centre), circle.radius * self.factor
        if circle.filled:
            # CAD's doughnut: two half turns as wide as the radius.
            points = [(x - radius / 2, y, 1), (x + radius / 2, y, 1)]
            attributes = self._on(circle.layer) | {"const_width": radius}
            self.space.add_lwpolyline(points, "xyb", close=True, dxfattribs=attributes)
        else:
            self.space.add_circle((x, y), radius, self._on(circle.layer))

    def _hatch(self, hatch: Hatch) -> None:
        colour = _GREY if hatch.pattern == "grey" else 256
        entity = self.space.add_hatch(colour, self._on(hatch.layer))
        if lines := _PATTERNS.get(hatch.pattern):
            name = hatch.pattern.upper()
            entity.set_pattern_fill(name, colour, scale=self.mm, pattern_type=2, definition=lines)
        entity.paths.add_polyline_path([self.at(point) for point in hatch.points])

    def _text(self, text: Text) -> None:
        side = ("left", "centre", "right").index(text.align)
        attributes = self._on(text.layer) | {"style": _STYLES[text.bold][0], "rotation": text.angle}
        attributes["insert"] = self.at(text.at)
        if _CODES.search(text.text):
            attributes |= {"char_height": text.height * self.mm, "attachment_point": 4 + side}
            self.space.add_mtext(_literal(text.text), attributes)
        else:
            attributes |= {"align_point": attributes["insert"], "halign": side, "valign": 2, "width": _NARROWED}
            attributes["insert"] = self.at(text.point(0, 0, self.placed.view.mm))
            self.space.add_text(text.text, height=text.height * self.mm, dxfattribs=attributes)

    def _dimension(self, dimension: Dimension) -> None:
        """Its picture is the PDF's; CAD draws it anew from its points and style when it is edited."""
        end = dimension.end
        on_line = (dimension.level, end[1]) if dimension.axis else (end[0], dimension.level)
        style = self.space.add_linear_dim(
            *map(self.at, (on_line, dimension.start, end)),
            text=dimension.wording,
            angle=90 * dimension.axis,
            dimstyle="CONSTRU",
            override={"dimscale": self.mm, "dimlfac": dimension.factor / self.factor, "dimdec": dimension.decimals},
            dxfattribs=self._on(layers.DIMENSIONS),
        )
        style.commit()
        entity, block = style.dimension, self.space.doc.blocks.new_anonymous_block("D")
        entity.dxf.geometry, entity.dxf.text_midpoint = block.name, self.at(dimension.label.at)
        entity.dxf.actual_measurement = entity.get_measurement()
        entity.set_flag_state(entity.USER_LOCATION_OVERRIDE, True, name="dimtype")
        for stroke in dimension.strokes(self.placed.view.mm):
            block.add_line(*map(self.at, stroke.points), self._on(stroke.layer))
        _Pen(block, self.placed, self.corner, self.factor)._text(dimension.label)
