"""Views packed on sheets."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from constru_nb.drawings import layers
from constru_nb.drawings.lettering import LARGE, NORMAL, text_width
from constru_nb.drawings.shapes import Extent, Point
from constru_nb.drawings.title_block import Border, TitleBlock, border
from constru_nb.drawings.view import View

PAPERS = {"A3": (420.0, 297.0), "A2": (594.0, 420.0), "A1": (841.0, 594.0), "A0": (1189.0, 841.0)}
_GAP, _HEADING, _BLEED = 9.0, 9.0, 1.0
_WELL_USED = 0.45  # a subject that would be cut in two starts a new sheet if the last is this full


@dataclass(frozen=True)
class Placed:
    """`extent`, in the view's units, is printed with its lower left corner at `corner` on the sheet."""

    view: View
    extent: Extent
    corner: Point

    def on_paper(self, point: Point) -> Point:
        (x, y), mm = self.corner, self.view.mm
        return x + (point[0] - self.extent.left) / mm, y + (point[1] - self.extent.bottom) / mm

    def box(self, extent: Extent) -> Extent:
        return Extent(*self.on_paper((extent.left, extent.bottom)), *self.on_paper((extent.right, extent.top)))


@dataclass(frozen=True)
class Sheet:
    """`frame` holds the border, the title block and the views' titles, in millimetres from the sheet's corner."""

    name: str
    size: Point
    frame: View
    views: Sequence[Placed]
    logo: tuple[bytes, Extent] | None = None

    @property
    def everything(self) -> list[Placed]:
        return [Placed(self.frame, Extent(0, 0, *self.size), (0, 0)), *self.views]


def lay_out(views: Sequence[View], block: TitleBlock) -> list[Sheet]:
    """On A1, or on smaller paper if one sheet holds it all. A view too large for A1 takes the set to larger paper."""
    extents = [view.extent().grown(_BLEED * view.mm) for view in views]
    sizes = [
        (max(extent.width / view.mm, _title_width(view)), extent.height / view.mm + _HEADING)
        for view, extent in zip(views, extents, strict=True)
    ]
    outsize = (max(PAPERS["A0"][0], *(w + 50 for w, _ in sizes)), max(PAPERS["A0"][1], *(h + 250 for _, h in sizes)))
    for paper, size in (*PAPERS.items(), (f"{outsize[0]:.0f} × {outsize[1]:.0f} mm", outsize)):
        # No sheet's title block is taller than one that names every subject.
        pages = _pack(sizes, [view.subject for view in views], _border(block, paper, size, views, "E-99 de 99").room)
        if pages and (len(pages) == 1 or paper not in ("A3", "A2")):
            break
    sheets = []
    for number, page in enumerate(pages, 1):
        made = _border(block, paper, size, [views[index] for index in page], f"E-{number} de {len(pages)}")
        placed = []
        for index, box in page.items():
            _write_title(made.view, views[index], box)
            placed.append(Placed(views[index], extents[index], (box.left, box.bottom)))
        sheets.append(Sheet(f"E-{number}", size, made.view, placed, (block.logo, made.logo) if block.logo else None))
    return sheets


def alone(view: View) -> Sheet:
    """One view on a sheet of its own size, with no title block."""
    extent = view.extent().grown(_BLEED * view.mm)
    box = Extent(4, 4, 4 + max(extent.width / view.mm, _title_width(view)), 4 + extent.height / view.mm + _HEADING)
    frame = View("")
    _write_title(frame, view, box)
    return Sheet(view.title, (box.right + 4, box.top + 4), frame, [Placed(view, extent, (4, 4))])


def overlapping_texts(drawn: View | Sheet) -> list[tuple[str, str]]:
    """Pairs of texts that touch when printed."""
    sheet = alone(drawn) if isinstance(drawn, View) else drawn
    boxes = sorted((each.box(extent), text.text) for each in sheet.everything for text, extent in each.view.texts)
    pairs = []
    for index, (box, text) in enumerate(boxes):
        for other, other_text in boxes[index + 1 :]:
            if other.left >= box.right:
                break
            if box.meets(other):
                pairs.append((text, other_text))
    return pairs


def _border(block: TitleBlock, paper: str, size: Point, views: Sequence[View], number: str) -> Border:
    scales = ", ".join(f"1:{scale}" for scale in sorted({view.scale for view in views if view.scale}))
    subjects = "; ".join(dict.fromkeys(view.subject for view in views))
    return border(block, paper, size, subjects, f"Escalas: {scales}" if scales else "Sin escala", number)


def _scale_text(view: View) -> str:
    return f"Esc. 1:{view.scale}" if view.scale else ""


def _title_width(view: View) -> float:
    return text_width(view.title, LARGE, bold=True) + text_width(_scale_text(view), NORMAL) + 4


def _write_title(frame: View, view: View, box: Extent) -> None:
    title = frame.text((box.left, box.top - 3), view.title, LARGE, "left", bold=True)
    frame.text((title.right + 4, box.top - 3.5), _scale_text(view), NORMAL, "left")
    frame.line((box.left, box.top - 6.5), (box.left + _title_width(view), box.top - 6.5), layers.TABLES)


def _pack(sizes: Sequence[Point], subjects: Sequence[str], room: Extent) -> list[dict[int, Extent]]:
    """In order, each as high and then as far left as it goes on the last sheet. Empty if one is too large."""
    if any(width > room.width or height > room.height for width, height in sizes):
        return []
    pages: list[dict[int, Extent]] = [{}]
    for _, run in groupby(range(len(sizes)), key=subjects.__getitem__):
        waiting = {index: sizes[index] for index in run}
        # One block for each earlier subject keeps this one's views out of its gaps.
        blocks = [
            Extent.of(corner for _, box in boxes for corner in box.corners)
            for _, boxes in groupby(pages[-1].items(), key=lambda item: subjects[item[0]])
        ]
        fitted = _fill(waiting, room, blocks)
        is_well_used = sum(box.width * box.height for box in blocks) > _WELL_USED * room.width * room.height
        if len(fitted) < len(waiting) and is_well_used:
            fitted = {}
        pages[-1] |= fitted
        while waiting := {index: size for index, size in waiting.items() if index not in pages[-1]}:
            pages.append(_fill(waiting, room, []))
    return pages


def _fill(sizes: Mapping[int, Point], room: Extent, taken: Sequence[Extent]) -> dict[int, Extent]:
    """As many as fit, from the first."""
    boxes: dict[int, Extent] = {}
    for index, size in sizes.items():
        if (box := _first_gap(size, room, [*taken, *boxes.values()])) is None:
            break
        boxes[index] = box
    return boxes


def _first_gap(size: Point, room: Extent, taken: Sequence[Extent]) -> Extent | None:
    for top in sorted({room.top, *(box.bottom - _GAP for box in taken)}, reverse=True):
        for left in sorted({room.left, *(box.right + _GAP for box in taken)}):
            box = Extent(left, top - size[1], left + size[0], top)
            if (
                box.right <= room.right + 1e-6
                and box.bottom >= room.bottom - 1e-6
                and not any(map(box.grown(_GAP - 0.01).meets, taken))
            ):
                return box
    return None
