"""The `combinaciones` template."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.blocks import Column, Table
from constru_nb.calc.check import ROUNDING
from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.numbers import significant
from constru_nb.calc.quantity import reader_text
from constru_nb.calc.reference import Reference
from constru_nb.codes.combining import BasicCombination, Combination, expand
from constru_nb.codes.nch3171 import combinations as nch
from constru_nb.codes.nec_cg import combinations as nec
from constru_nb.codes.nec_cg.loads import HEAVY_LOAD
from constru_nb.codes.standards import NCH_3171
from constru_nb.inputs.fields import Choice, Flag, Text, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.effects import ChileanEffects, Envelope
from constru_nb.sheets.live_load_input import AREA_LOAD
from constru_nb.sheets.sheet import Sheet, SheetInput, SheetResult
from constru_nb.sheets.standard_choice import NEC

NCH = NCH_3171.name
_MOST_LISTED, _MOST_COLUMNS = 400, 4
_ONLY_CHILEAN = ("viento_sin_direccionalidad", "viento_nieve_frecuentes", "eventos_extraordinarios", "zona_inundable")
YesOrNo = Annotated[bool | None, Flag()]


class _Named(InputModel):
    nombre: Annotated[str, Text(60)] = field("Nombre")


class NamedEffects(ChileanEffects, _Named):
    pass


class CombinationsInput(SheetInput):
    norma: Annotated[
        str,
        Choice({NEC: "NEC-SE-CG, Ecuador", NCH: "NCh3171, Chile"}, {"UNIT 33-91": "esa norma no tiene combinaciones"}),
    ] = field("Norma", NEC)
    metodo: Annotated[str, Choice({"resistencia": "resistencia última", "admisible": "tensiones admisibles"})] = field(
        "Método", "resistencia", help="NEC-SE-CG §3.4.3 y NCh3171 §9.1; el admisible, solo en NCh3171 §9.2."
    )
    efectos: ChileanEffects | None = field("Un efecto", None)
    tabla: tuple[NamedEffects, ...] = field("Varios efectos", (), max_length=500)
    factor_L_reducido: YesOrNo = field(
        "Usar 0,5 L", None, help="En las combinaciones 3, 4 y 5. Necesita los dos datos siguientes."
    )
    L0: Annotated[float | None, AREA_LOAD] = field("Carga viva uniforme", None)
    estacionamiento_o_reunion: YesOrNo = field("Es estacionamiento o lugar de reunión pública", None)
    viento_sin_direccionalidad: YesOrNo = field(
        "W no lleva factor de direccionalidad", None, help="Permite 1,3 W en lugar de 1,6 W (NCh3171 §9.1.1)."
    )
    zona_inundable: YesOrNo = field(
        "Zona susceptible de inundación", None, help="Hace falta con Fa (NCh3171 §9.1.2 y §9.2.2)."
    )
    viento_nieve_frecuentes: YesOrNo = field(
        "El viento y la nieve no son eventuales", None, help="NCh3171 §9.1.1 y §9.2.1."
    )
    eventos_extraordinarios: YesOrNo = field("Se exige revisar eventos extraordinarios", None, help="NCh3171 §9.3.")

    @property
    def rows(self) -> dict[str, ChileanEffects]:
        """By the key that names each in an error."""
        single = {"efectos": self.efectos} if self.efectos else {}
        return single | {f"tabla[{number}]": row for number, row in enumerate(self.tabla, 1)}

    @property
    def present(self) -> set[str]:
        return {load for row in self.rows.values() for load in row.acting}

    @model_validator(mode="after")
    def _suits_the_standard(self) -> Self:
        if problems := [*self._problems(), *(self._halving_problems() if self.factor_L_reducido else ())]:
            raise InputError(*problems)
        return self

    def _problems(self) -> Iterator[Problem]:
        if bool(self.efectos) == bool(self.tabla):
            yield Problem("efectos", "indique [efectos] para uno solo o [[tabla]] para varios, y no ambos")
        if self.norma == NCH:
            if "Fa" in self.present and self.zona_inundable is None:
                yield Problem("zona_inundable", "hace falta cuando actúa Fa")
            if self.viento_sin_direccionalidad and self.metodo == "admisible":
                yield Problem("viento_sin_direccionalidad", "solo vale en el método por resistencia")
            return
        if self.metodo == "admisible":
            yield Problem("metodo", "NEC-SE-CG solo tiene combinaciones por resistencia")
        yield from (Problem(key, "solo existe en NCh3171") for key in _ONLY_CHILEAN if getattr(self, key))
        for key, row in self.rows.items():
            yield from (
                Problem(f"{key}.{load}", "NEC-SE-CG no combina esa carga")
                for load in row.acting
                if load not in nec.LOADS
            )

    def _halving_problems(self) -> Iterator[Problem]:
        heaviest = HEAVY_LOAD if self.norma == NEC else nch.HEAVIEST_HALVED_LOAD
        for key in ("L0", "estacionamiento_o_reunion"):
            if getattr(self, key) is None:
                yield Problem(key, "hace falta para saber si se puede usar 0,5 L")
        if self.metodo == "admisible":
            yield Problem("factor_L_reducido", "solo vale en el método por resistencia")
        elif self.estacionamiento_o_reunion or (self.L0 or 0) > heaviest * (1 + ROUNDING):
            cause = (
                "no se permite en estacionamientos, en lugares de reunión ni con L0 mayor que "
                f"{significant(heaviest / 1e3)} kN/m²"
            )
            yield Problem("factor_L_reducido", cause)


def _combinations(
    sheet: Sheet, given: CombinationsInput
) -> tuple[Sequence[BasicCombination], list[Combination], Reference]:
    present, halve = given.present, bool(given.factor_L_reducido)
    if "L" in present and given.factor_L_reducido is None and given.metodo == "resistencia":
        sheet.assumptions.append("L lleva factor 1,0 en las combinaciones 3, 4 y 5 (no se indicó factor_L_reducido).")
    if given.norma == NEC:
        if "H" in present:
            sheet.assumptions.append("H se prueba con 1,6 y con 0,9; junto al viento o al sismo, con 1,6 y con 0.")
        return nec.basics(halve), nec.strength(present, halve), nec.REFERENCE
    options = nch.Options(
        allowable=given.metodo == "admisible",
        halve_live=halve,
        wind_without_directionality=bool(given.viento_sin_direccionalidad),
        floodable=given.zona_inundable if "Fa" in present else None,
        ice=bool(present & {"Di", "Wi"}),
    )
    _chilean_remarks(sheet, given, options)
    basics = nch.basics(options, tuple(present))
    return basics, expand(basics, {"D", *present}), options.reference


def _chilean_remarks(sheet: Sheet, given: CombinationsInput, options: nch.Options) -> None:
    if given.present & {"W", "E"}:
        sheet.notices.append(
            "Los factores de W y E son para cargas de las normas chilenas; con cargas de la NEC sirven solo para "
            "comparar."
        )
    if options.allowable:
        sheet.notices.append(nch.OVERTURNING_NOTE)
        sheet.assumptions.append("Las tensiones admisibles no se aumentan con estas combinaciones (NCh3171 §9.2.1).")
    if "H" in given.present:
        sheet.assumptions.append(
            "H se prueba presente y ausente en toda combinación salvo la 1; el suelo que resiste no va en H."
        )
    if options.floodable is not None or options.ice:
        sheet.assumptions.append(
            "Las combinaciones con inundación o con hielo se suman a las básicas, que siguen valiendo."
        )
    for answer, note in (
        (given.viento_nieve_frecuentes, options.frequent_wind_note),
        (given.eventos_extraordinarios, nch.EXTRAORDINARY_NOTE),
    ):
        if answer is not False:
            (sheet.notices if answer else sheet.unchecked).append(note)


def combine(given: CombinationsInput) -> SheetResult:
    sheet = Sheet()
    basics, cases, reference = _combinations(sheet, given)
    sheet.add(
        [
            Table(
                "Combinaciones básicas",
                (Column("N.º"), Column("Combinación")),
                [(b.number, str(b)) for b in basics],
                reference,
            )
        ]
    )
    envelopes = [Envelope.of(row, cases) for row in given.rows.values()]
    names = [getattr(row, "nombre", "Efecto") for row in given.rows.values()]
    for number, (name, envelope) in enumerate(zip(names, envelopes, strict=True), 1):
        suffix, label = (f"_{number}", f"{name}: ") if given.tabla else ("", "")
        sheet.heading(name if given.tabla else "Envolvente")
        for sense, key, title, adjective in ((1, "maximo", "máximo", "maxima"), (-1, "minimo", "mínimo", "minima")):
            governing, unit_name = envelope.governing(sense), envelope.effects.unit_name
            sheet.answer(
                key + suffix,
                f"{label}{title}" if label else title.capitalize(),
                envelope.write(sheet, sense, reference),
                unit_name,
            )
            sheet.answer(f"combinacion_{adjective}{suffix}", "Lo da la combinación", f"{governing.number}: {governing}")
        sheet.answer(f"combinaciones{suffix}", "Cada combinación", envelope.totals, envelope.effects.unit_name)
    if len(envelopes) > 1:
        sheet.add([_envelope_table(names, envelopes, given)])
    _list(sheet, cases, list(zip(names, envelopes, strict=True)))
    sheet.unchecked.append(
        "Los máximos de efectos distintos no ocurren a la vez: para una interacción use cada combinación."
    )
    return sheet.result(
        "combinaciones", given, combinaciones=[f"{case.number}: {case}" for case in cases], efectos=names
    )


def _envelope_table(names: Sequence[str], envelopes: Sequence[Envelope], given: CombinationsInput) -> Table:
    def cells(envelope: Envelope, sense: int) -> tuple[str, str]:
        value = sense * max(sense * total for total in envelope.totals)
        return reader_text(value, envelope.effects.unit_name, given.reader_system), str(envelope.governing(sense))

    rows = [(name, *cells(each, 1), *cells(each, -1)) for name, each in zip(names, envelopes, strict=True)]
    return Table("Envolventes", [Column(title) for title in ("Efecto", "Máximo", "Con", "Mínimo", "Con")], rows)


def _list(sheet: Sheet, cases: Sequence[Combination], named: Sequence[tuple[str, Envelope]]) -> None:
    shown = named[:_MOST_COLUMNS]
    columns = (Column("N.º"), Column("Combinación"), *(Column(name, each.effects.unit_name) for name, each in shown))
    rows = [
        (case.number, str(case), *(each.totals[index] for _, each in shown))
        for index, case in enumerate(cases[:_MOST_LISTED])
    ]
    sheet.add([Table(f"Las {len(cases)} combinaciones desarrolladas", columns, rows)])
    if len(cases) > _MOST_LISTED or len(named) > _MOST_COLUMNS:
        sheet.say("La tabla está recortada; resultados.json tiene todas las combinaciones de todos los efectos.")
