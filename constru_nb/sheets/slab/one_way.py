"""A slab that spans one way: a simple span by statics, or several by ACI's coefficients."""

from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import ClassVar

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.codes.standards import ACI_318_14_PRACTICE
from constru_nb.sheets.slab.bars import STRIP
from constru_nb.sheets.slab.design import Demands
from constru_nb.sheets.slab.loads import SYMBOLS, SlabLoads
from constru_nb.sheets.slab.section import Slab
from constru_nb.sheets.slab.shear import ShearLine

_formula = partial(
    Formula,
    reference=ACI_318_14_PRACTICE,
    units=SYMBOLS
    | {
        "n_M": ("", "divisor del momento, según la sección"),
        "k_V": ("", "aumento del cortante en el primer apoyo interior"),
    },
)
SIMPLE_MOMENT = _formula("M_u = w_u * b * L**2 / 8", title="Momento de la losa simplemente apoyada", reference=STATICS)
MOMENT = _formula("M_u = w_u * b * l_n**2 / n_M", title="Momento por coeficientes")
SHEAR = _formula("V_0 = k_V * w_u * b * l_n / 2", title="Cortante de la losa en la cara del apoyo")


@dataclass(frozen=True, slots=True)
class OneWay:
    """The worst span and the worst support set the steel of all."""

    spans: tuple[float, ...]
    beam_width: float
    is_cantilever: ClassVar[bool] = False

    @property
    def clear_spans(self) -> list[float]:
        return [span - self.beam_width for span in self.spans]

    @property
    def widest_band(self) -> float:
        return min(self.clear_spans) / 4

    def band_share(self, band: float) -> float:
        return min(2 * band / min(self.clear_spans), 1)

    def check_depth(self, sheet: Worksheet, slab: Slab, f_y: float) -> None:
        ratios = aci.RIBBED_SPAN_RATIOS if slab.is_ribbed else aci.SOLID_SPAN_RATIOS
        ends = [(index > 0) + (index < len(self.spans) - 1) for index in range(len(self.spans))]
        span, held = max(zip(self.spans, ends, strict=True), key=lambda pair: pair[0] / ratios[pair[1]])
        least = sheet.step(aci.ONE_WAY_DEPTH, "", f"extremos continuos: {held}", L=span, n_L=ratios[held], f_y=f_y)
        sheet.check(aci.DEPTH, least, slab.depth)

    def demands(self, sheet: Worksheet, slab: Slab, loads: SlabLoads) -> tuple[Demands, ...]:
        load, clear, count = loads.factored(sheet)[0], self.clear_spans, len(self.spans)
        strip = {"w_u": load, "b": STRIP}
        at_an_end = [index in (0, count - 1) for index in range(count)]

        def moment(symbol: str, note: str, span: float, divisor: int) -> float:
            return sheet.step(MOMENT, symbol, note, l_n=span, n_M=divisor, **strip)

        if count == 1:
            sagging = sheet.step(SIMPLE_MOMENT, "M_u_pos", L=self.spans[0], **strip)
        else:
            sagging = max(
                moment("M_u_pos", f"vano {index + 1}", span, aci.END_SPAN if at_an_end[index] else aci.INNER_SPAN)
                for index, span in enumerate(clear)
            )
        hogging = [moment("M_u_neg", "apoyos exteriores", max(clear[0], clear[-1]), aci.OUTER_SUPPORT)]
        for index, pair in enumerate(pairwise(clear)):
            first = aci.MIDDLE_OF_TWO_SPANS if count == 2 else aci.FIRST_INNER_SUPPORT
            divisor = first if at_an_end[index] or at_an_end[index + 1] else aci.INNER_SUPPORT
            hogging.append(moment("M_u_neg", f"entre los vanos {index + 1} y {index + 2}", sum(pair) / 2, divisor))
        factors = [aci.FIRST_INNER_SHEAR if is_end and count > 1 else 1.0 for is_end in at_an_end]
        factor, span = max(zip(factors, clear, strict=True), key=lambda pair: pair[0] * pair[1])
        peak = sheet.step(SHEAR, k_V=factor, l_n=span, **strip)
        return (Demands("x", sagging, max(hogging), ShearLine(peak, peak / (load * STRIP))),)
