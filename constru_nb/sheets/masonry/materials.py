"""The materials of masonry: their input, their limits, and what is assumed of them."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.numbers import significant
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_hm import materials as hm
from constru_nb.codes.nec_mp import confined, masonry, reinforced
from constru_nb.inputs.fields import Choice, Flag, Measure, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.masonry.task import Masonry
from constru_nb.sheets.materials import passes_as_traded

_SYSTEMS = Choice(
    {"armada": "Armada: varillas en las celdas", "confinada": "Confinada: columnas y vigas de amarre"},
    dict.fromkeys(("simple", "no reforzada"), "la mampostería sin refuerzo no se calcula: use armada o confinada"),
)
_UNITS = Choice(
    {"hormigon": "Hormigón", "arcilla": "Arcilla"}, {"adobe": "el adobe tiene otras reglas y no se calcula"}
)
_GROUTING = Choice({"total": "Todas las celdas", "parcial": "Solo las celdas con varilla"})
_BEDS = Choice({"vigas": "En bloques viga", "juntas": "En las juntas (escalerilla)"})
_ONLY_FOR = {
    "armada": ("celda", "hilada", "horizontal_en", "f_relleno"),
    "confinada": ("fc", "recubrimiento", "fm_area_bruta"),
}


class MasonryInput(InputModel):
    tipo: Annotated[str, _SYSTEMS] = field("Tipo de mampostería")
    unidad: Annotated[str, _UNITS] = field("Material de las piezas")
    fm: Annotated[float, Measure("1 MPa", "40 MPa")] = field(
        "Resistencia de la mampostería, f′m", help="De muretes, sobre el área neta. No es la de la pieza sola."
    )
    fy: Annotated[float, Measure("230 MPa", "420 MPa")] = field(
        "Fluencia del acero, fy", help="La misma para todo el refuerzo; lo usual es 4200 kgf/cm²."
    )
    pieza: Annotated[str | None, Choice({"hueca": "Hueca", "maciza": "Maciza"})] = field(
        "Clase de pieza", None, help="Si no se indica, hueca."
    )
    relleno: Annotated[str | None, _GROUTING] = field("Celdas rellenas", None, help="Si no se indica, parcial.")
    pared: Annotated[float | None, Measure("8 mm", "60 mm")] = field(
        "Pared de la pieza hueca", None, help="Espesor de cada cara. Si no se indica, 25 mm."
    )
    junta: Annotated[float, Measure("4 mm", "50 mm")] = field("Espesor de la junta de mortero", "10 mm")
    f_pieza: Annotated[float | None, Measure("0,5 MPa", "80 MPa")] = field("Resistencia de la pieza, f′cu", None)
    f_mortero: Annotated[float | None, Measure("1 MPa", "50 MPa")] = field("Resistencia del mortero de pega", None)
    f_relleno: Annotated[float | None, Measure("2 MPa", "60 MPa")] = field(
        "Resistencia del mortero de relleno", None, help="Solo en armada. Si no se indica, la mínima."
    )
    celda: Annotated[float | None, Measure("15 cm", "40 cm")] = field(
        "Distancia entre centros de celdas", None, help="Solo en armada. Si no se indica, 20 cm."
    )
    hilada: Annotated[float | None, Measure("6 cm", "40 cm")] = field(
        "Altura de la hilada, con su junta", None, help="Solo en armada. Si no se indica, 20 cm."
    )
    horizontal_en: Annotated[str | None, _BEDS] = field(
        "Dónde va el refuerzo horizontal", None, help="Solo en armada. Si no se indica, en bloques viga."
    )
    fc: Annotated[float | None, Measure("10 MPa", "68 MPa")] = field(
        "Resistencia del hormigón, f′c", None, help="De las columnas y vigas de confinamiento. Si no se indica, 21 MPa."
    )
    recubrimiento: Annotated[float | None, Measure("2 cm", "5 cm")] = field(
        "Recubrimiento de columnas y vigas de confinamiento", None, help="Libre. Si no se indica, 2,5 cm."
    )
    fm_area_bruta: Annotated[bool | None, Flag()] = field(
        "f′m se midió sobre el área bruta", None, help="Solo en confinada: entonces no se descuentan los huecos."
    )

    @property
    def masonry(self) -> Masonry:
        return Masonry(
            system=self.tipo,
            unit=self.unidad,
            f_m=self.fm,
            f_y=self.fy,
            f_c=self.fc or Masonry.f_c,
            is_hollow=self.pieza != "maciza",
            is_grouted=self.relleno == "total",
            is_gross_strength=bool(self.fm_area_bruta),
            shell=self.pared or Masonry.shell,
            cell=self.celda or Masonry.cell,
            course=self.hilada or Masonry.course,
            joint=self.junta,
            horizontals_in=self.horizontal_en or Masonry.horizontals_in,
            cover=self.recubrimiento or Masonry.cover,
            unit_strength=self.f_pieza,
            mortar=self.f_mortero,
            grout=self.f_relleno,
        )

    def masonry_assumptions(self) -> list[str]:
        """The defaults that depend on the kind of wall, which `default_assumptions` does not see."""
        given = self.masonry
        defaults = {"pared": f"Pared de la pieza: {significant(given.shell * 1000)} mm"} if given.is_hollow else {}
        if given.is_reinforced:
            defaults |= {
                "relleno": "Solo se rellenan las celdas con varilla",
                "celda": f"Celdas cada {significant(given.cell * 100)} cm",
                "hilada": f"Hiladas de {significant(given.course * 100)} cm",
                "horizontal_en": "El refuerzo horizontal va en bloques viga rellenos",
                "f_relleno": f"Mortero de relleno de {_mpa(given.grout_strength)}, el mínimo",
            }
        else:
            defaults |= {
                "pieza": "Piezas huecas",
                "fc": f"Hormigón de {_mpa(given.f_c)}",
                "recubrimiento": f"Recubrimiento de {significant(given.cover * 100)} cm en el confinamiento",
            }
            if not given.has_full_section:
                defaults["fm_area_bruta"] = "f′m es del área neta, y solo cuentan las dos paredes de la pieza"
        return [f"{text} (no se indicó {key})." for key, text in defaults.items() if getattr(self, key) is None]

    @model_validator(mode="after")
    def _materials_agree(self) -> Self:
        if problems := [Problem(*each) for each in self._material_problems()]:
            raise InputError(*problems)
        return self

    def _material_problems(self) -> Iterator[tuple[str, str]]:
        for system, keys in _ONLY_FOR.items():
            # A reinforced house still has concrete, in its slabs and footings.
            for key in (key for key in keys if system != self.tipo and key != "fc" and getattr(self, key)):
                yield key, f"solo se usa en mampostería {system}"
        if self.pieza == "maciza" and self.tipo == "armada":
            yield "pieza", "la mampostería armada necesita piezas huecas, para alojar las varillas"
        if self.pieza == "maciza" and self.pared:
            yield "pared", "una pieza maciza no tiene paredes"
        if self.fm_area_bruta and self.relleno == "total":
            yield (
                "fm_area_bruta",
                "con todas las celdas rellenas ya cuenta toda la sección; quite una de las dos claves",
            )


def material_checks(given: Masonry) -> Calculation:
    sheet = Worksheet("Materiales")
    modulus = sheet.step(masonry.MODULUS, k_E=masonry.MODULUS_RATIOS[given.unit], f_m=given.f_m)
    sheet.step(masonry.SHEAR_MODULUS, E_m=modulus)
    sheet.check(masonry.JOINT, given.joint, masonry.THICKEST_JOINT)
    if given.unit_strength:
        least = confined.LEAST_UNIT_STRENGTH["hueca" if given.is_hollow else "maciza"]
        sheet.check(masonry.UNIT_STRENGTH, least, given.unit_strength)
    if not given.is_reinforced:
        is_traded = passes_as_traded(given.f_c)
        sheet.check(confined.CONCRETE, hm.LEAST_STRENGTH_AS_TRADED if is_traded else hm.LEAST_STRENGTH, given.f_c)
        return sheet.finish()
    sheet.check(reinforced.STRENGTH, reinforced.LEAST_STRENGTH, given.f_m)
    sheet.check(reinforced.TOO_STRONG, given.f_m, reinforced.GREATEST_STRENGTH)
    if given.mortar:
        sheet.check(reinforced.MORTAR, reinforced.LEAST_MORTAR, given.mortar)
    least = sheet.step(reinforced.LEAST_GROUT, f_m=given.f_m)
    if given.grout:
        sheet.check(reinforced.GROUT, least, given.grout)
    return sheet.finish()


def material_notices(given: Masonry) -> list[str]:
    notices, advised = [], masonry.RECOMMENDED_UNIT_STRENGTH[given.system]
    if (given.unit_strength or 0) < advised * (1 - ROUNDING):
        notices.append(
            f"Para mampostería {given.system} se recomiendan piezas de {_mpa(advised)} o más; la norma no lo exige."
        )
    if given.unit_strength and given.f_m > given.unit_strength * (1 + ROUNDING):
        notices.append("f′m es mayor que la resistencia de la pieza, lo que es muy raro: debe respaldarlo un ensayo.")
    if given.grout and given.grout > 1.5 * given.f_m * (1 + ROUNDING):
        notices.append("El mortero de relleno pasa de 1,5 f′m, el máximo que NEC-SE-MP le asigna.")
    if not given.is_reinforced and passes_as_traded(given.f_c):
        notices.append("Se acepta el hormigón de 210 kgf/cm² (20,59 MPa) como el mínimo de 21 MPa.")
    return notices


def unchecked_materials(given: Masonry) -> list[str]:
    items = ["Que la obra alcance f′m: debe comprobarse con muretes."]
    if not given.unit_strength:
        items.append("La resistencia mínima de la pieza, porque no se indicó f_pieza.")
    if not given.is_reinforced:
        items.append("La resistencia del mortero de pega.")
    elif not given.mortar:
        items.append("Que el mortero de pega sea M10 o mejor, porque no se indicó f_mortero.")
    return items


def _mpa(stress: float) -> str:
    return f"{significant(stress / 1e6)} MPa"
