"""The border of a sheet, and the strip along its foot that says whose it is and what it shows."""

from collections.abc import Sequence
from dataclasses import dataclass

from constru_nb._version import __version__
from constru_nb.drawings import layers
from constru_nb.drawings.lettering import LARGE, LINE_PITCH, NORMAL, SMALL, wrap
from constru_nb.drawings.shapes import Extent
from constru_nb.drawings.view import View

BINDING, MARGIN = 20.0, 10.0
FAILS = "NO CUMPLE: no apto para construcción"
_LEAST_HEIGHT, _BANNER, _PADDING = 42.0, 13.0, 3.0
_SHARES = (0.17, 0.33, 0.2, 0.18, 0.12)
_LOGO, _SIGNATURE = 20.0, 20.0

_Line = tuple[str, float, bool]


@dataclass(frozen=True)
class TitleBlock:
    """Each group is lines of text, printed as they are. `logo` is a PNG or JPEG."""

    project: str
    about: Sequence[str] = ()
    firm: Sequence[str] = ()
    signer: Sequence[str] = ()
    issue: Sequence[str] = ()
    logo: bytes | None = None
    passes: bool = True


@dataclass(frozen=True)
class Border:
    view: View
    room: Extent
    logo: Extent


def border(block: TitleBlock, paper: str, size: tuple[float, float], subjects: str, scales: str, number: str) -> Border:
    view = View("")
    inner = Extent(BINDING, MARGIN, size[0] - MARGIN, size[1] - MARGIN)

    def small(lines: Sequence[str]) -> list[_Line]:
        return [(line, SMALL, False) for line in lines]

    cells: list[tuple[float, list[_Line]]] = [
        (_LOGO if block.logo else 0, [*((name, NORMAL, True) for name in block.firm[:1]), *small(block.firm[1:])]),
        (0, [*small(["PROYECTO"]), (block.project, LARGE, True), *small(block.about)]),
        (0, [*small(["CONTIENE"]), (subjects, NORMAL, True), *small([scales, f"Imprimir en {paper}, sin ajustar"])]),
        (_SIGNATURE, small(["Firma de responsabilidad", *block.signer])),
        (0, [*small(["LÁMINA"]), (number, LARGE, True), *small([*block.issue, f"CONSTRU {__version__}"])]),
    ]
    widths = [share * inner.width for share in _SHARES]
    wrapped = [
        [
            (part, height, bold)
            for text, height, bold in lines
            for part in wrap(text, width - 2 * _PADDING, height, bold)
        ]
        for (_, lines), width in zip(cells, widths, strict=True)
    ]
    needed = (gap + sum(LINE_PITCH * line[1] for line in lines) for (gap, _), lines in zip(cells, wrapped, strict=True))
    top = MARGIN + max(_LEAST_HEIGHT, max(needed) + 2 * _PADDING)
    view.polyline(inner.corners, layers.FRAME, closed=True)
    view.line((inner.left, top), (inner.right, top), layers.FRAME)
    x = inner.left
    for (gap, _), lines, width in zip(cells, wrapped, widths, strict=True):
        y = top - _PADDING - gap
        if lines is wrapped[3]:
            view.line((x + _PADDING, y + 0.5), (x + width - _PADDING, y + 0.5), layers.TABLES)
        for text, height, bold in lines:
            view.text((x + _PADDING, y - LINE_PITCH * height / 2), text, height, "left", bold=bold)
            y -= LINE_PITCH * height
        x += width
        view.line((x, MARGIN), (x, top), layers.FRAME)
    logo = Extent(inner.left + _PADDING, top - _LOGO - 1, inner.left + widths[0] - _PADDING, top - _PADDING)
    if not block.passes:
        view.rectangle((inner.left + 2, top + 2), (inner.right - 2, top + _BANNER), layers.WARNING)
        view.text((inner.centre[0], top + 1 + _BANNER / 2), FAILS, 6, bold=True, layer=layers.WARNING)
        top += _BANNER
    return Border(view, inner._replace(bottom=top).grown(-4), logo)
