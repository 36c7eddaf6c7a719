"""How stiff a panel's beams are, and what the slab needs when they are band beams."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.reference import GEOMETRY, MECHANICS
from constru_nb.calc.worksheet import Scratch, Worksheet
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.mechanics.plate import Coefficients
from constru_nb.mechanics.plate_on_beams import coefficients_on_beams
from constru_nb.sheets.slab.bars import STRIP
from constru_nb.sheets.slab.panel import Edge, Panel
from constru_nb.sheets.slab.section import Slab, solid_depth

BANDS = (
    "Sobre vigas banda, cada paño se calcula además como una placa sobre vigas elásticas, con secciones brutas, y "
    "rige el mayor de los dos resultados, en promedio sobre un cuarto de la luz corta o un metro. Las vigas llevan a "
    "las columnas, con sus estribos, toda la carga de la losa: no se cuenta con la losa para el punzonamiento."
)


def least_stiffness(sheet: Worksheet, slab: Slab, panel: Panel) -> float:
    depth = solid_depth(Scratch(), slab)
    weakest = min(panel.edges, key=lambda edge: edge.rigidity(depth) / _length(edge, panel))
    section, longest = {"b_v": weakest.width, "h_v": weakest.depth, "h_eq": depth}, max(panel.spans)
    if weakest.span > longest * (1 + ROUNDING):
        return sheet.step(aci.LONG_BEAM_STIFFNESS, L=longest, L_v=weakest.span, **section)
    return sheet.step(aci.BEAM_STIFFNESS, L=weakest.span, **section)


def _length(edge: Edge, panel: Panel) -> float:
    return edge.span * max(edge.span / max(panel.spans), 1)


def held_spans(slab: Slab, panel: Panel) -> tuple[float, float]:
    """A flexible beam that runs past a corner does not hold it up, so there the slab spans as far as that beam."""
    depth = solid_depth(Scratch(), slab)
    weak = [edge for edge in panel.edges if edge.rigidity(depth) / _length(edge, panel) < aci.LEAST_BEAM_STIFFNESS]
    along_x, along_y = (
        max(panel.spans[axis], *(edge.span * (edge in weak) for edge in panel.ends(1 - axis))) for axis in (0, 1)
    )
    return along_x, along_y


def check_depth_on_bands(sheet: Worksheet, slab: Slab, panel: Panel, f_y: float) -> None:
    """By the long span even in a narrow panel, since its long beams deflect."""
    depth, spans = solid_depth(sheet, slab), held_spans(slab, panel)
    short, long = sorted(span - panel.beam_width for span in spans)
    if spans != panel.spans:
        sheet.say("Una viga flexible pasa de largo por una esquina del paño: la luz de la losa es la de esa viga.")
    ratio = min(long / short, aci.MOST_TWO_WAY_RATIO)
    beta = sheet.value("beta", "Luz libre larga sobre luz libre corta, hasta 2", ratio, "", GEOMETRY)
    alphas = [min(edge.rigidity(depth) / edge.strip, aci.FULL_BEAM_STIFFNESS) for edge in panel.edges]
    title = "Inercia de viga sobre inercia de su franja de losa, hasta 2 en cada una, promedio"
    alpha = sheet.value("alpha_fm", title, sum(alphas) / 4, "", MECHANICS)
    least = sheet.step(aci.TWO_WAY_DEPTH, l_n=long, f_y=f_y, beta=beta, alpha_fm=alpha)
    outer = [each for each, edge in zip(alphas, panel.edges, strict=True) if not edge.is_continuous]
    if any(each < aci.LEAST_EDGE_STIFFNESS for each in outer):
        least = sheet.step(aci.FLEXIBLE_EDGE_DEPTH, h_0=least)
    sheet.check(aci.DEPTH, least, depth, "sobre vigas banda")


def elastic_coefficients(slab: Slab, panel: Panel, held: tuple[bool, ...], axis: int) -> Iterator[Coefficients]:
    """Along `axis`, in terms of the panel's own sides. A beam's stiffness is shared by the slab on its two sides."""
    depth, spans = solid_depth(Scratch(), slab), held_spans(slab, panel)
    rigidities = tuple(
        edge.rigidity(depth) * panel.spans[across] / (2 * edge.strip) * min(spans[1 - across] / edge.span, 1) ** 2
        for across in (0, 1)
        for edge in panel.ends(across)
    )
    strip, scale = max(min(spans) / 4, STRIP), min(spans) / min(panel.spans)
    # The ends of a span that is longer than the panel are not the panel's, so they may be free or held.
    is_longer = [spans[index // 2] > panel.spans[index // 2] * (1 + ROUNDING) for index in range(4)]
    for clamped in product(*((False, True) if is_longer[end] else (held[end],) for end in range(4))):
        found = coefficients_on_beams(spans, clamped, rigidities, strip, twists=not slab.is_ribbed)[axis]
        yield replace(
            found,
            sagging=found.sagging * scale**2,
            hogging=found.hogging * scale**2,
            shear=found.shear * scale,
            reach=found.reach * spans[axis] / panel.spans[axis],
        )
