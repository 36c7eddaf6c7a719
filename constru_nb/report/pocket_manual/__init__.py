"""The pocket manual: a booklet of the formulas, limits and tables that the calculations themselves use."""

from constru_nb.calc.blocks import Heading, Paragraph
from constru_nb.calc.reference import Trust
from constru_nb.report.markdown import to_markdown
from constru_nb.report.pdf import typeset
from constru_nb.report.pocket_manual import concrete, house, masonry

FILE_NAME = "manual-de-bolsillo.pdf"
_PREFACE = (
    "Para revisar una vivienda en el escritorio o en la obra. Cumplir los mínimos no demuestra que la casa resista: "
    "eso lo hace su memoria de cálculo, que firma un profesional.",
    f"Cada regla lleva su fuente. Las marcadas «{Trust.SECONDARY.value}» no se cotejaron con el texto oficial, y las "
    f"marcadas «{Trust.CRITERION.value}» son mecánica, práctica usual o una decisión de cálculo. Una fórmula que no "
    "indica unidades vale en cualquier sistema coherente.",
)
_CHAPTERS = {
    "Alcance y configuración": house.scope,
    "Cargas y sismo": house.actions,
    "Pórticos de vivienda": concrete.small_frames,
    "Vigas y columnas": concrete.members,
    "Mampostería": masonry.walls,
    "Cimentación": house.foundations,
    "En la obra": concrete.site_work,
}


def manual_markdown() -> str:
    blocks = [Paragraph(text) for text in _PREFACE]
    chapters = [block for title, chapter in _CHAPTERS.items() for block in (Heading(title, 2), *chapter())]
    return "\n\n".join(to_markdown(block, "SI") for block in (*blocks, *chapters))


def pocket_manual() -> bytes:
    return typeset(manual_markdown(), "booklet", "Manual de bolsillo", {})
