"""The formula catalogue, made from the declarations."""

import importlib
import pkgutil
from collections.abc import Iterable
from functools import cache

import ipywidgets as widgets

from constru_nb.calc.blocks import Block, Heading, Markdown, Paragraph
from constru_nb.calc.errors import FormulaError
from constru_nb.calc.formula import Formula
from constru_nb.calc.symbols import inline
from constru_nb.calc.text import escape, fold, matches, suggestion
from constru_nb.forms.display import Live, Panel, frame
from constru_nb.report.outputs import markdown_bundle

_PACKAGES = ("codes", "sheets", "building")
_MOST_SHOWN_LIVE = 20


@cache
def formulas() -> tuple[Formula, ...]:
    """Every formula declared at the top of a module, by source."""
    found: dict[Formula, None] = {}
    for package in (importlib.import_module(f"constru_nb.{name}") for name in _PACKAGES):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            found |= {
                each: None for each in vars(importlib.import_module(module.name)).values() if isinstance(each, Formula)
            }
    return tuple(sorted(found, key=lambda each: (not each.reference.source.startswith("NEC"), each.reference.source)))


def search(query: str) -> list[Formula]:
    """By title, meaning or clause. A query that is a symbol, such as Vc or V_c, finds the formulas that use it."""
    symbol = _bare(query)
    giving = [each for each in formulas() if _bare(each.symbol) == symbol]
    using = [each for each in formulas() if symbol in map(_bare, each.arguments)]
    described = (
        each for each in formulas() if matches(query, f"{each.title} {each.reference} {each._meanings[each.symbol]}")
    )
    return list(dict.fromkeys(giving + using)) or list(described)


def formula(title: str, source: str = "") -> Formula:
    """The catalogue's formula with this title; `source` tells apart two that share one."""
    found = [each for each in formulas() if fold(each.title) == fold(title) and matches(source, str(each.reference))]
    if not found:
        raise FormulaError(f"el catálogo no tiene «{title}». {suggestion(title, (each.title for each in formulas()))}")
    if len(found) > 1:
        raise FormulaError(f"hay varias «{title}»; añada su fuente: {'; '.join(str(each.reference) for each in found)}")
    return found[0]


def _bare(symbol: str) -> str:
    return "".join(filter(str.isalnum, fold(symbol.replace("φ", "phi"))))


def _entries(found: Iterable[Formula]) -> list[Block]:
    blocks: list[Block] = []
    source = ""
    for each in found:
        if each.reference.source != source:
            blocks.append(Heading(source := each.reference.source, 3))
        symbols = "; ".join(
            f"{inline(name)}, {escape(meaning)}"
            + (f" ({escape(unit.label)})" if (unit := each._units[name]).name else "")
            for name, meaning in each._meanings.items()
        )
        notes = " Empírica: vale solo en estas unidades." if each.empirical else ""
        notes += f" Vale si `{'` y `'.join(each.valid)}`." if each.valid else ""
        blocks.append(Markdown(f"{each._repr_markdown_()}\n\n{symbols}.{notes}\n\n---"))
    return blocks


def catalogue(query: str = "") -> Live:
    """A search box over every formula. Without a kernel it shows all that match `query`."""
    box = widgets.Text(query, placeholder="Nombre, símbolo o numeral: cortante, Vc, 6.3.2", layout={"width": "32em"})
    panel = Panel()

    def show(_change: object = None) -> None:
        found = search(box.value)
        count = f"Fórmulas que coinciden: {len(found)}."
        count += f" Se muestran las {_MOST_SHOWN_LIVE} primeras." if len(found) > _MOST_SHOWN_LIVE else ""
        panel.show([Paragraph(count), *_entries(found[:_MOST_SHOWN_LIVE])])

    box.observe(show, "value")
    show()
    return Live(frame(box, panel.widget), markdown_bundle(_entries(search(query)), "SI"))
