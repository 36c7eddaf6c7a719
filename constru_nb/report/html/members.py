"""The HTML memoria's table of every member, made from the stored results so that added checks count too."""

import math
import pkgutil
import re
from collections.abc import Mapping, Sequence
from functools import cache
from importlib import import_module
from itertools import chain
from typing import Any

from constru_nb import building, codes, sheets
from constru_nb.calc.blocks import Block, Column, Heading, Markdown, Paragraph, Ratio, Table
from constru_nb.calc.check import Check, Rule
from constru_nb.calc.numbers import ratio_text
from constru_nb.calc.reference import as_reference
from constru_nb.calc.text import escape
from constru_nb.report.anchors import anchor_name
from constru_nb.report.markdown import to_markdown
from constru_nb.report.summary import WHOLE_STRUCTURE

Stored = Mapping[str, Any]

_KINDS = {
    "edificio": {
        r"L\d": "Losa",
        r"V\d": "Viga",
        r"C\d": "Columna",
        r"N\d": "Nudo",
        "P-": "Plinto",
        "VE-": "Viga de enlace",
        "CA-": "Cadena",
    },
    "vivienda_mamposteria": {r"M\d": "Muro", r"V\d": "Viga", r"C\d": "Columna", "Z-": "Cimiento"},
}
_OTHER = "General"
_PRINTED = re.compile(r'<div class="verificacion" id="([\w-]+)">.*?<span class="resultado">razón (.+?) · ', re.DOTALL)
_EXPLANATION = (
    "De cada elemento se muestra su peor falla o, si cumple, su verificación de resistencia con la mayor razón; los "
    "límites de dimensiones y de armado aparecen cuando fallan o son los únicos. El resultado abarca todas sus "
    f"verificaciones. «{_OTHER}» reúne los pisos, los materiales, el equilibrio y otras verificaciones. Llevan enlace "
    "las que esta memoria desarrolla."
)


def members_annex(results: Stored, markdown: str) -> str:
    """Empty for a template without members. It goes last, so that chapters and tables keep the PDF's numbers."""
    kinds = _KINDS.get(results.get("plantilla", ""))
    if not kinds:
        return ""
    members: dict[str, list[Stored]] = {}
    for check in results["verificaciones"]:
        members.setdefault(check["elemento"] or WHOLE_STRUCTURE, []).append(check)
    printed = dict(_PRINTED.findall(markdown))
    order = [*kinds.values(), _OTHER]
    rows = []
    for name, checks in members.items():
        kind = next((kind for start, kind in kinds.items() if re.match(start, name)), _OTHER)
        worst = _governing(checks)
        rows.append((kind, name, _linked(worst, printed), Ratio(_ratio(worst)), worst["cumple"]))
    rows.sort(key=lambda row: order.index(row[0]))
    columns = [Column(title) for title in ("Tipo", "Elemento", "Verificación que rige", "Razón", "Resultado")]
    blocks: list[Block] = [
        Heading("Anexo: todos los elementos", 2),
        Paragraph(_EXPLANATION),
        Table("La verificación que rige en cada elemento", columns, rows),
    ]
    return "\n\n".join(('<div id="elementos">', "</div>", *(to_markdown(block, "SI") for block in blocks)))


def _ratio(check: Stored) -> float:
    return math.inf if check["razon"] is None else check["razon"]


def _governing(checks: Sequence[Stored]) -> Stored:
    """A size that just meets its minimum has a ratio of 1, which says nothing of how hard the member works."""
    failed = [check for check in checks if not check["cumple"]]
    of_strength = [check for check in checks if not _is_detailing(check["id"], check["descripcion"])]
    return max(failed or of_strength or checks, key=lambda check: round(_ratio(check), 7))


def _is_detailing(check_id: str, description: str) -> bool:
    return description.startswith(tuple(_detailing_titles().get(check_id, ())))


@cache
def _detailing_titles() -> dict[str, set[str]]:
    """The stored results do not say which rules are of detailing; the modules that declare them do."""
    titles: dict[str, set[str]] = {}
    found = (pkgutil.walk_packages(package.__path__, f"{package.__name__}.") for package in (codes, sheets, building))
    for module in chain(*found):
        for rule in vars(import_module(module.name)).values():
            if isinstance(rule, Rule) and rule.detailing:
                titles.setdefault(rule.id, set()).add(rule.title)
    return titles


def _linked(check: Stored, printed: Mapping[str, str]) -> Markdown | str:
    """A description is a title and perhaps a note, and either may hold commas. The printed ratio confirms the match."""
    description = check["descripcion"]
    rule = Rule(check["id"], description, ("", ""), "", as_reference(check["referencia"]))
    for note in (*(description[comma.end() :] for comma in re.finditer(", ", description)), ""):
        name = anchor_name(Check(rule, 0, 0, check["elemento"], note))
        if printed.get(name) == ratio_text(_ratio(check)):
            return Markdown(f"[{escape(description)}](#{name})")
    return description
