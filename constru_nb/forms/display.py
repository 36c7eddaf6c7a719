"""Widgets that show text and blocks, and the wrapper that gives a widget a face without a kernel."""

import html
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import ipywidgets as widgets

from constru_nb.calc.blocks import Block
from constru_nb.calc.units import System
from constru_nb.report.outputs import bundles

_STYLE = """<style>
.constru .widget-html-content { line-height: 1.35; }
.constru .ayuda { color: var(--jp-content-font-color2); font-size: 0.85em; }
.constru .error { color: var(--jp-error-color1); }
.constru .cumple { color: var(--jp-success-color0); }
.constru .estado { font-size: 1.15em; padding: 6px 10px; background: var(--jp-layout-color2); }
.constru .con-error input, .constru .con-error select { border-color: var(--jp-error-color1) !important; }
.constru .grupo { border-left: 3px solid var(--jp-border-color2); padding-left: 8px; margin: 6px 0; }
.constru .fuente { color: var(--jp-content-font-color2); margin-left: 1em; }
.constru .verificacion { background: var(--jp-layout-color2); padding: 4px 8px; margin-bottom: 8px; }
.constru .jp-OutputPrompt { display: none; }
.constru .widget-tab > .lm-TabBar .lm-TabBar-tab { flex: 0 1 auto !important; padding: 0 14px !important; }
.constru .widget-box, .constru .jupyter-widgets { flex-shrink: 0; }
.constru .jp-RenderedHTMLCommon table { table-layout: auto; }
</style>"""


def marked(text: str, style: str = "") -> str:
    """HTML that shows `text` as it is. The last class keeps MathJax off any dollars in it."""
    body = html.escape(text).replace("$", "<span>$</span>")
    return f'<div class="{style} tex2jax_ignore">{body}</div>' if text else ""


def button(label: str, action: Callable[[], object], **options: Any) -> widgets.Button:
    made = widgets.Button(description=label, layout={"width": "auto"}, **options)
    made.on_click(lambda _: action())
    return made


def set_visible(widget: widgets.Widget, visible: bool) -> None:
    widget.layout.display = None if visible else "none"


def frame(*children: widgets.Widget) -> widgets.VBox:
    return widgets.VBox([widgets.HTML(_STYLE, layout={"display": "none"}), *children]).add_class("constru")


class Panel:
    """Its outputs are assigned, not captured, so an error can never be swallowed into it."""

    def __init__(self) -> None:
        self.widget = widgets.Output()

    def show(self, blocks: Iterable[Block], system: System = "SI") -> None:
        self.show_bundles(bundles(blocks, system))

    def show_bundles(self, outputs: Iterable[tuple[Mapping[str, str], Mapping[str, Any]]]) -> None:
        self.widget.outputs = tuple(
            {"output_type": "display_data", "data": data, "metadata": meta} for data, meta in outputs
        )

    def clear(self) -> None:
        self.widget.outputs = ()


class Live:
    """A widget where there is a kernel, and `still` (a MIME bundle) on a git host and to nbval."""

    def __init__(
        self, widget: widgets.Widget, still: Mapping[str, str], metadata: Mapping[str, Any] | None = None
    ) -> None:
        self._widget, self._still, self._metadata = widget, still, metadata or {}

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        return {**self._widget._repr_mimebundle_(), "text/plain": "", **self._still}, dict(self._metadata)

    def __repr__(self) -> str:
        return ""
