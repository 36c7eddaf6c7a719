"""Writes the parts of the manual that come from the code: `python docs/generate.py`."""

import importlib
import json
import pkgutil
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any, get_args, get_origin

from pydantic.fields import FieldInfo

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.numbers import significant
from constru_nb.calc.reference import Trust
from constru_nb.calc.substitution import symbolic_equation
from constru_nb.codes.standards import FULL_NAMES
from constru_nb.codes.tables import TABLES, read_table
from constru_nb.inputs import fields
from constru_nb.inputs.model import InputModel, nested_model
from constru_nb.registry import TEMPLATES
from constru_nb.sheets.sheet import SheetInput
from constru_nb.workflow.outputs import write_together

DOCS = Path(__file__).parent
NOTICE = "<!-- Generado con «python docs/generate.py». No lo edite: cambie el código. -->"
CLAUSES_MARK = "<!-- The rest is written by docs/generate.py. -->"
LONGEST_LIST = 14
# What the readers with a grammar of their own accept, by class. A subclass takes its parent's entry.
GRAMMARS = {
    "BarsReader": 'Varillas, como `"3Ø16 + 2Ø14"`',
    "CountedBars": 'Varillas iguales, como `"4Ø12"`',
    "Flag": "`true` o `false`",
    "GridLine": 'Eje, como `"A"` o `"3"`',
    "HorizontalBars": 'Como `"2Ø10 @ 60 cm"`',
    "PicturePath": "Ruta relativa de un PNG o un JPEG",
    "RevisionName": "Texto corto o número entero",
    "SlabBarsReader": '`"Ø10 @ 20 cm"`, o `"1Ø12"` por nervio',
    "SlabReader": 'Como `"alivianada 20 cm"` o `"maciza 15 cm"`',
    "Slope": "Pendiente en % o en grados, hasta 85°",
    "SpacedBars": 'Como `"12 mm @ 20 cm"`',
    "TieStirrups": 'Como `"6 mm @ 10/20 cm"`: extremos y centro',
    "VerticalBars": 'Como `"12 mm @ 60 cm"`',
    "_EffectReader": "Fuerza, momento, carga o longitud, con su signo",
    "_OpeningReader": 'Como `"puerta 0,9x2,1 m a 1,2 m"`',
    "_PointReader": 'X e Y, como `"0; 3,5 m"`',
}
PLACES = {"columna": 'un cruce (`"B2"`)', "viga": 'una viga (`"A1-C1"`)', "vano": 'un vano (`"B2-C3"`)'}

Model = type[InputModel]
Row = tuple[str, ...]


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = ("| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |" for row in (header, *rows))
    return "\n".join([next(lines), "|---" * len(header) + "|", *lines])


def link(heading: str, text: str = "") -> str:
    anchor = re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
    return f"[{text or heading}](#{anchor})"


def options(known: Iterable[str]) -> str:
    """A long list is replaced by the tables that it comes from, and whatever those lack."""
    keys, found = list(known), []
    for name, (package, file_name, _) in TABLES.items() if len(keys) > LONGEST_LIST else ():
        rows = {next(iter(row.values())) for row in read_table(package, file_name)}
        is_new = not any(rows <= earlier for _, earlier in found)
        if is_new and (rows.issubset(keys) or rows.issuperset(keys)):
            found.append((f"`{name}`", rows))
    listed = ", ".join(f"`{key}`" for key in keys if not any(key in rows for _, rows in found))
    if not found:
        return listed
    source = f"Una fila de la {link('Tablas de opciones', 'tabla')} {' o '.join(name for name, _ in found)}"
    return f"{source}, o bien {listed}" if listed else source


def accepted(reader: Any) -> str:
    if grammar := next((GRAMMARS[kind.__name__] for kind in type(reader).__mro__ if kind.__name__ in GRAMMARS), ""):
        return grammar
    match reader:
        case fields.Measure(least, most):
            return f"De {least} a {most}".replace("*", "·").replace("_masa", " de masa")
        case fields.Rectangle(side):
            return f"Dos lados, {accepted(side).replace('De', 'de', 1)}"
        case fields.Number(only=only) if only:
            return " o ".join(map(significant, only))
        case fields.Number(least, most, whole=whole):
            return f"{'Entero' if whole else 'Número'} de {significant(least)} a {significant(most)}"
        case _ if reader.known_values():
            return options(reader.known_values())
        case fields.Text(longest):
            return f"Texto de hasta {longest} caracteres"
        case _ if type(reader).__name__ == "Located":
            return "Nombre de " + " o ".join(PLACES[kind] for kind in reader._kinds)
    raise LookupError(f"say in GRAMMARS, in docs/generate.py, what {type(reader).__name__} accepts")


def parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for part in get_args(annotation):
        yield from parts(part)


def is_list(info: FieldInfo) -> bool:
    return any(get_origin(part) is tuple for part in parts(info.annotation))


def key_row(key: str, info: FieldInfo) -> Row:
    most = next((f" de hasta {each.max_length}" for each in info.metadata if hasattr(each, "max_length")), "")
    if nested_model(info.annotation):
        kind = f"Lista{most or ' de'} tablas" if is_list(info) else "Tabla"
    else:
        kind = accepted(next(x for x in (*info.metadata, *parts(info.annotation)) if isinstance(x, fields.Reader)))
        kind = f"Lista{most}. {kind}" if is_list(info) else kind
    if info.is_required():
        default = "**obligatorio**"
    else:
        default = "" if info.default in (None, (), {}) else f"`{json.dumps(info.default, ensure_ascii=False)}`"
    return f"`{key}`", info.title or "", kind, default, (info.description or "").replace("*", r"\*")


@cache
def key_rows(model: Model) -> list[Row]:
    return [key_row(key, info) for key, info in model.model_fields.items()]


def keys_table(rows: Iterable[Row]) -> str:
    return table(("Clave", "Dato", "Admite", "Si se omite", "Nota"), rows)


def subtables(model: Model, path: str = "") -> Iterator[tuple[str, Model]]:
    """Each table under `model`, at any depth, with its header as it is written in the file."""
    for key, info in model.model_fields.items():
        if inner := nested_model(info.annotation):
            yield (f"[[{path}{key}]]" if is_list(info) else f"[{path}{key}]"), inner
            yield from subtables(inner, f"{path}{key}.")


def input_reference() -> Iterator[str]:
    common, everywhere = key_rows(SheetInput), dict(subtables(SheetInput))
    own = {
        name: [x for x in subtables(each.input_model) if x not in everywhere.items()]
        for name, each in TEMPLATES.items()
    }
    uses = Counter(model for tables in own.values() for _, model in tables)
    shared: dict[Model, str] = {}
    for name, tables in own.items():
        for header, model in tables:
            if uses[model] > 1:
                shared.setdefault(model, f"`{header}` de `{name}` y otras")
    yield from ("# Referencia de datos", NOTICE)
    yield (
        "Todas las claves de cada plantilla. Cómo se escriben las medidas, y qué trae el resultado en JSON, está en la "
        "[guía](guia.md#el-archivo-de-datos). Donde «Si se omite» está en blanco no hay un valor fijo: el dato es "
        "opcional, lo elige CONSTRU o lo exigen otros datos, y entonces un mensaje lo pide."
    )
    yield table(("Plantilla", "Calcula"), ((link(f"`{x.name}`"), x.description) for x in TEMPLATES.values()))
    yield from (
        "## En todas las plantillas",
        'El archivo empieza con `plantilla = "NOMBRE"`, y puede añadir `formato = 1`.',
    )
    yield keys_table(common)
    for header, model in everywhere.items():
        yield from (f"### `{header}`", keys_table(key_rows(model)))
    for name, template in TEMPLATES.items():
        yield from (f"## `{name}`", f"{template.description}. [Ejemplo](../templates/ejemplos/{name}.toml).")
        yield keys_table(row for row in key_rows(template.input_model) if row not in common)
        if links := [link(shared[model], f"`{header}`") for header, model in own[name] if model in shared]:
            yield f"Tablas compartidas: {', '.join(links)}."
        for header, model in (each for each in own[name] if each[1] not in shared):
            yield f"### `{header}` de `{name}`"
            base = next((each for each in model.__mro__ if each in shared), None)
            if base:
                yield f"Las claves de {link(shared[base])}, con estos cambios:"
            yield keys_table(row for row in key_rows(model) if not base or row not in key_rows(base))
    yield "## Tablas compartidas"
    for model, heading in shared.items():
        yield from (f"### {heading}", keys_table(key_rows(model)))
    yield "## Tablas de opciones"
    yield 'En un cuaderno, `table("ciudades", "quito")` busca en ellas; los formularios las ofrecen en una lista.'
    yield table(
        ("Tabla", "Fuente"),
        ((f"[`{name}`](../constru_nb/codes/{x[0]}/{x[1]})", x[2]) for name, x in TABLES.items()),
    )


@cache
def declared() -> list[Formula | Rule]:
    """Those at the top of a module, alone or in a dict or a tuple, in the order of their source."""
    found: dict[Formula | Rule, None] = {}
    for package in (
        importlib.import_module(f"constru_nb.{x}") for x in ("codes", "sheets", "building", "external", "detailing")
    ):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            for value in vars(importlib.import_module(module.name)).values():
                held = value.values() if isinstance(value, dict) else value if isinstance(value, tuple) else [value]
                found |= {each: None for each in held if isinstance(each, Formula | Rule)}

    def order(each: Formula | Rule) -> tuple[Any, ...]:
        source, place = each.reference.source, each.reference.place
        numbers = [int(number) for number in re.findall(r"\d+", place)]
        return (
            source[:3] != "NEC",
            source not in FULL_NAMES,
            source,
            not place,
            place[:1] != "§",
            numbers,
            place,
            each.title,
        )

    return sorted(found, key=order)


def formula_entry(formula: Formula) -> Iterator[str]:
    yield f"**{formula.title}** · {formula.reference.with_trust}"
    yield f"```math\n{symbolic_equation(formula)}\n```"
    symbols = (
        f"`{name}` {meaning}" + (f" ({unit.label})" if (unit := formula._units[name]).name else "")
        for name, meaning in formula._meanings.items()
    )
    notes = " Empírica." if formula.empirical else ""
    yield f"{'; '.join(symbols)}.{notes}" + (f" Vale si `{'` y `'.join(formula.valid)}`." if formula.valid else "")


def formula_catalogue() -> Iterator[str]:
    formulas = [each for each in declared() if isinstance(each, Formula)]
    by_source = {source: list(group) for source, group in groupby(formulas, lambda each: each.reference.source)}
    yield from ("# Catálogo de fórmulas", NOTICE)
    yield (
        'En un cuaderno, `formula("título")` da una de ellas y `catalogue()` las busca. Una fórmula empírica vale solo '
        "en las unidades indicadas. Donde no se confirmó el numeral, se cita solo la norma. Solo lo marcado «leído en "
        "el texto de la norma» se cotejó con ella; lo demás debe cotejarlo quien firma."
    )
    yield table(
        ("Fuente", "Qué es", "Fórmulas"), ((link(x), FULL_NAMES.get(x, ""), str(len(by_source[x]))) for x in by_source)
    )
    for source, group in by_source.items():
        yield f"## {source}"
        for formula in group:
            yield from formula_entry(formula)


def cited_clauses() -> Iterator[str]:
    yield (DOCS / "coverage.md").read_text("utf-8").partition(CLAUSES_MARK)[0] + CLAUSES_MARK
    cited: dict[str, dict[str, dict[str, None]]] = defaultdict(lambda: defaultdict(dict))
    for each in declared():
        if each.reference.place and each.reference.trust is Trust.SECONDARY:
            cited[each.reference.source][each.reference.place][
                each.title if isinstance(each, Formula) else f"`{each.id}`"
            ] = None
    for source, places in cited.items():
        yield f"### Cited from {source}"
        yield table(("Clause", "Formula titles and check ids"), ((place, "; ".join(x)) for place, x in places.items()))


def pages() -> dict[str, str]:
    writers = {
        "referencia-de-datos.md": input_reference,
        "formulas.md": formula_catalogue,
        "coverage.md": cited_clauses,
    }
    return {name: "\n\n".join(writer()) + "\n" for name, writer in writers.items()}


if __name__ == "__main__":
    write_together(DOCS, {name: text.encode() for name, text in pages().items()})
