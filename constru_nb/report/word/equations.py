"""Word's own equations, in lines that fit the page and in a form that LibreOffice reads too.

LibreOffice sets every equation at 12 points and never breaks one, so lines are shorter here than in the PDF.
"""

from typing import Any

from docx.oxml.ns import qn

from constru_nb.report.word.markup import TEXT_WIDTH, element, text_width

LARGEST_SIZE = 12  # points
_LINE = (TEXT_WIDTH - 20) / LARGEST_SIZE  # ems
_INDENT, _NO_LETTER, _NOTHING = "\u2003", "\u200c", "\u200b"
_RELATIONS = frozenset("=<>≤≥≈≠")
_OPERATORS = _RELATIONS | frozenset("+−-±⋅·×÷←")
# LibreOffice reads these as its own syntax, unless they are marked as text.
_SYNTAX = frozenset("()[]{}|#&%^_\"'′*")
_SCRIPT = 0.65


def fit_equations(body: Any) -> None:
    for display in body.iter(qn("m:oMathPara")):
        display.find(qn("m:oMathParaPr"))[0].set(qn("m:val"), "left")
        for equation in display.findall(qn("m:oMath")):
            _break(equation)
    for equation in body.iter(qn("m:oMath")):
        _make_portable(equation)


def width(node: Any) -> float:
    """In ems."""
    kind = _kind(node)
    if kind == "r":
        text = _text(node)
        if _is_text(node):
            return 0.95 * text_width(text) + 0.05
        return (0.5 if text in ("⋅", "·") else 0.85) if text in _OPERATORS else 1.1 * text_width(text) + 0.1
    if kind.endswith("Pr"):
        return 0
    if kind == "m":
        rows = [[width(cell) + 0.4 for cell in row] for row in node.findall(qn("m:mr"))]
        return sum(max(row[index] for row in rows if index < len(row)) for index in range(max(map(len, rows))))
    parts = [width(child) for child in node]
    if kind in ("f", "eqArr"):
        return max(parts) + 0.4
    if kind == "sSubSup":
        return sum(parts[:-2]) + max(parts[-2:])
    return sum(parts) * (_SCRIPT if kind in ("sub", "sup") else 1) + {"d": 1.0, "rad": 1.0, "nary": 1.4}.get(kind, 0)


def _kind(node: Any) -> str:
    return node.tag.rpartition("}")[2]


def _text(node: Any) -> str:
    return node.findtext(qn("m:t"), "") if _kind(node) == "r" else ""


def _is_text(run: Any) -> bool:
    return run.find(f"{qn('m:rPr')}/{qn('m:nor')}") is not None


def _run(text: str, is_text: bool = True) -> Any:
    content = element("m:t")
    content.text = text
    return element("m:r", element("m:rPr", element("m:nor") if is_text else element("m:sty", val="p")), content)


def _is_operator(node: Any) -> bool:
    return _text(node) in _OPERATORS and not _is_text(node)


def _break(equation: Any) -> None:
    is_array = len(equation) == 1 and _kind(equation[0]) == "eqArr"
    if not is_array and width(equation) <= _LINE:
        return
    rows: list[list[Any]] = []
    for row in equation[0].findall(qn("m:e")) if is_array else [equation]:
        nodes = [node for node in row if _text(node) != "&" or _is_text(node)]
        # What the PDF's width broke in mid-expression is joined again.
        if rows and nodes and _text(nodes[0]).isspace():
            rows[-1] += nodes[1:]
        else:
            rows.append(nodes)
    lines = [line for number, row in enumerate(rows) for line in _lines(row, is_first=not number)]
    if len(lines) == 1:
        equation[:] = lines[0]
        return
    column = element("m:mc", element("m:mcPr", element("m:count", val=1), element("m:mcJc", val="left")))
    settings = element("m:mPr", element("m:plcHide", val=1), element("m:mcs", column))
    equation[:] = [element("m:m", settings, *(element("m:mr", element("m:e", *line)) for line in lines))]


def _lines(nodes: list[Any], is_first: bool) -> list[list[Any]]:
    """Breaks before a relation if that is enough, and otherwise before any operator."""
    # LibreOffice aligns a line to the left only if it starts with text.
    lines = [[_run(_NOTHING if is_first else _INDENT)]]
    for side in _split(nodes, _RELATIONS):
        fits = sum(map(width, side)) <= _LINE - 2
        for piece in [side] if fits else _split([part for node in side for part in _opened(node)], _OPERATORS):
            used = sum(map(width, lines[-1]))
            if used > 4 and used + sum(map(width, piece)) > _LINE:
                lines.append([_run(_INDENT * (1 if _text(piece[0]) in _RELATIONS else 2))])
            lines[-1] += piece
    return lines


def _split(nodes: list[Any], operators: frozenset[str]) -> list[list[Any]]:
    pieces: list[list[Any]] = [[]]
    for node in nodes:
        last = pieces[-1][-1] if pieces[-1] else None
        is_binary = last is not None and not _is_operator(last) and _text(last) not in ("(", "[")
        after_argument = last is not None and _text(last) == ";" and operators is _OPERATORS
        if after_argument or (is_binary and _is_operator(node) and _text(node) in operators):
            pieces.append([])
        pieces[-1].append(node)
    return pieces


def _opened(node: Any) -> list[Any]:
    """A bracket, a fraction or a root that is wider than a line, as a run of parts between which a line may break."""
    if width(node) <= _LINE - 5:
        return [node]

    def inside(tag: str, opening: str = "[", closing: str = "]") -> list[Any]:
        parts = [part for child in list(node.find(qn(tag))) for part in _opened(child)]
        return [_run(opening or _NOTHING), *parts, _run(closing or _NOTHING)]

    match _kind(node):
        case "d" if (cases := node.find(f"{qn('m:e')}/{qn('m:m')}")) is not None:
            _stack_conditions(node, cases)
        case "d" if len(node.findall(qn("m:e"))) == 1:
            return inside("m:e", _fence(node, "begChr", "("), _fence(node, "endChr", ")"))
        case "f" if node.find(f"{qn('m:fPr')}/{qn('m:type')}").get(qn("m:val")) != "noBar":
            return [_run("["), *inside("m:num", "(", ")"), _run("÷", False), *inside("m:den", "(", ")"), _run("]")]
        case "rad" if not len(node.find(qn("m:deg"))):
            *parts, closing = inside("m:e")
            return [*parts, element("m:sSup", element("m:e", closing), element("m:sup", _run("0,5")))]
        case "sSup" if len(node.find(qn("m:e"))) == 1 and _kind(base := node.find(qn("m:e"))[0]) == "d":
            *parts, closing = _opened(base)
            node.find(qn("m:e"))[:] = [closing]
            return [*parts, node]
    return [node]


def _fence(brackets: Any, side: str, default: str) -> str:
    found = brackets.find(f"{qn('m:dPr')}/{qn(f'm:{side}')}")
    return default if found is None else found.get(qn("m:val"))


def _stack_conditions(brackets: Any, cases: Any) -> None:
    """Each branch's condition goes under its value."""
    if (_fence(brackets, "begChr", "("), _fence(brackets, "endChr", ")")) != ("{", ""):
        return
    for row in cases.findall(qn("m:mr")):
        for cell in list(row):
            row.addprevious(element("m:mr", cell))
        cases.remove(row)
    del cases.find(f"{qn('m:mPr')}/{qn('m:mcs')}")[1:]


def _make_portable(equation: Any) -> None:
    for run in list(equation.iter(qn("m:r"))):
        text, parent = _text(run), run.getparent()
        is_alignment = text == "&" and _kind(parent.getparent()) == "eqArr"
        if _is_text(run) or (not is_alignment and (text.isspace() or _SYNTAX.intersection(text))):
            plain = _run(text)
            plain[1].set(qn("xml:space"), "preserve")
            plain[1:1] = run.findall(qn("w:rPr"))
            parent.replace(run, plain)
        elif _is_operator(run):
            # An operator with nothing on one side is an error to LibreOffice.
            if run.getprevious() is None and text not in "−-":
                run.addprevious(_run(_NOTHING))
            if run.getnext() is None:
                run.addnext(_run(_NOTHING))
    for cell in equation.iterfind(f".//{qn('m:d')}/{qn('m:e')}/{qn('m:m')}/{qn('m:mr')}/{qn('m:e')}"):
        cell.insert(0, _run(_NOTHING))
    # A numerator that starts with text would be set to the left.
    for part in equation.iter(qn("m:num"), qn("m:den")):
        part.insert(0, _run(_NO_LETTER, is_text=False))
