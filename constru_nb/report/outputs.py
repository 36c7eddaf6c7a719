"""Blocks as notebook outputs."""

import base64
import io
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from typing import Any

from IPython.display import display
from PIL import Image

from constru_nb.calc.blocks import Block, Figure
from constru_nb.calc.units import System
from constru_nb.report.anchors import Anchors
from constru_nb.report.markdown import to_markdown
from constru_nb.report.record import LOGO_MARK, METADATA_KEY

_SCREEN_WIDTH = 0.55  # of a figure's pixels, which are sized for print


def picture_bundle(png: bytes) -> tuple[dict[str, str], dict[str, Any]]:
    """nbval ignores pictures, so the figure's description of its data goes beside it as text."""
    picture = Image.open(io.BytesIO(png))
    bundle = {"image/png": base64.b64encode(png).decode(), "text/plain": picture.info.get("Description", "")}
    return bundle, {"image/png": {"width": round(picture.width * _SCREEN_WIDTH)}}


def logo_bundle(png: bytes) -> tuple[dict[str, str], dict[str, Any]]:
    bundle, metadata = picture_bundle(png)
    return bundle | {"text/plain": "Logotipo"}, metadata | {METADATA_KEY: {LOGO_MARK: True}}


def markdown_bundle(blocks: Iterable[Block], system: System, anchors: Anchors | None = None) -> dict[str, str]:
    return {"text/markdown": "\n\n".join(to_markdown(block, system, anchors) for block in blocks)}


def bundles(
    blocks: Iterable[Block], system: System, anchors: Anchors | None = None
) -> Iterator[tuple[dict[str, str], dict[str, Any]]]:
    """Notebook outputs with their metadata: one for each figure, and one for the text between figures."""
    for is_figure, group in groupby(blocks, lambda block: isinstance(block, Figure)):
        if not is_figure:
            yield markdown_bundle(group, system, anchors), {}
            continue
        for figure in group:
            assert isinstance(figure, Figure)
            yield picture_bundle(figure.draw_png())
            yield markdown_bundle([figure], system), {}


def publish(
    blocks: Iterable[Block], system: System, metadata: Mapping[str, Any] | None = None, anchors: Anchors | None = None
) -> None:
    for bundle, own in bundles(blocks, system, anchors):
        display(bundle, metadata={**own, **(metadata or {})}, raw=True)
