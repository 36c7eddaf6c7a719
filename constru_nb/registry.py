"""The templates: for each `plantilla`, its input model, its calculation and its chapters."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any

from constru_nb.calc.errors import InputError
from constru_nb.calc.text import fold, suggestion
from constru_nb.inputs.files import parse_toml, read_text
from constru_nb.inputs.linked import Folder, Linked
from constru_nb.inputs.spelling import HEADER_KEYS, with_keys

if TYPE_CHECKING:
    from constru_nb.calc.result import Result
    from constru_nb.inputs.model import TemplateInput

INPUT_FORMAT = 1


def shipped(folder: str) -> Path:
    """A top-level folder of the project: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).parent
    in_wheel = package / "_shipped" / folder
    return in_wheel if in_wheel.is_dir() else package.parent / folder


@dataclass(frozen=True)
class Template:
    """Its parts are named, not imported, so that a command loads only the template that it uses."""

    name: str
    description: str
    model: str
    calculation: str
    chapters: str = "report.sheets:PLAIN"
    pages: str = "forms.pages:SHEET"
    checklist: str = ""
    drawings: str = ""
    schedule: str = ""
    link: str = ""  # (input, Folder) -> Linked; the calculation then takes those copies after the input
    example_files: tuple[str, ...] = ()

    @property
    def notebook(self) -> Path:
        return shipped("templates") / f"{self.name}.ipynb"

    @property
    def example(self) -> Path:
        return shipped("templates") / "ejemplos" / f"{self.name}.toml"

    def linked_examples(self) -> dict[str, bytes]:
        """The files that go wherever the example goes."""
        return {name: self.example.with_name(name).read_bytes() for name in self.example_files}

    @property
    def input_model(self) -> type["TemplateInput"]:
        return self.part(self.model)

    def part(self, path: str) -> Any:
        return resolve_name(f"constru_nb.{path}")


TEMPLATES = {
    template.name: template
    for template in (
        Template(
            "edificio",
            "Casa o edificio aporticado de hormigón armado: cargas, sismo, losas, vigas, columnas, nudos y plintos",
            "building.input:BuildingInput",
            "building.sizing:size_and_design",
            "report.building.chapters:CHAPTERS",
            "forms.building:PAGES",
            "building.checklist_frames:checklist",
            drawings="drawings.building:views",
            schedule="detailing.frame:frame_schedule",
        ),
        Template(
            "carga_muerta",
            "Peso de un piso, una cubierta o una pared, por capas",
            "sheets.dead_load:DeadLoadInput",
            "sheets.dead_load:dead_load",
        ),
        Template(
            "carga_viva",
            "Carga viva de un uso, con su reducción y sus cargas concentradas",
            "sheets.live_load_input:LiveLoadInput",
            "sheets.live_load:live_load",
        ),
        Template("cubierta", "Carga viva y granizo de una cubierta", "sheets.roof:RoofInput", "sheets.roof:roof_loads"),
        Template(
            "viento",
            "Presión del viento a barlovento y a sotavento",
            "sheets.wind:WindInput",
            "sheets.wind:wind_pressure",
            "report.sheets:WIND",
        ),
        Template(
            "combinaciones",
            "Combinaciones de carga y su envolvente, según NEC-SE-CG o NCh3171",
            "sheets.combinations:CombinationsInput",
            "sheets.combinations:combine",
        ),
        Template(
            "categoria_ocupacion",
            "Categoría de ocupación y disposiciones generales de NCh3171",
            "sheets.occupancy:OccupancyInput",
            "sheets.occupancy:classify",
        ),
        Template(
            "comparar_normas",
            "Un piso y unos efectos con las normas de Ecuador, Uruguay y Chile",
            "sheets.comparison:ComparisonInput",
            "sheets.comparison:compare_standards",
            "report.sheets:COMPARISON",
        ),
        Template(
            "sismo",
            "Espectros, cortante basal, fuerzas y derivas de una estructura modelada aparte",
            "sheets.earthquake_input:EarthquakeInput",
            "sheets.earthquake:earthquake",
            "report.sheets:EARTHQUAKE",
        ),
        Template(
            "carga_reactiva",
            "Efecto de incluir parte de la carga viva en el peso sísmico",
            "sheets.reactive_load:ReactiveLoadInput",
            "sheets.reactive_load:reactive_load",
            "report.sheets:REACTIVE_LOAD",
        ),
        Template(
            "materiales",
            "Módulos, límites, recubrimientos, anclajes y traslapes del hormigón armado",
            "sheets.material_input:MaterialSheetInput",
            "sheets.material_sheet:material_sheet",
            "report.sheets:MATERIALS",
        ),
        Template(
            "viga",
            "Viga: flexión, cortante, torsión, deflexión y reglas sísmicas",
            "sheets.beam.input:BeamInput",
            "sheets.beam.sheet:beam_sheet",
            "report.sheets:BEAM",
        ),
        Template(
            "columna",
            "Columna rectangular o circular: flexocompresión, esbeltez, confinamiento y cortante",
            "sheets.column.input:ColumnInput",
            "sheets.column.sheet:column_sheet",
            "report.sheets:COLUMN",
        ),
        Template(
            "nudo",
            "Nudo viga-columna: columna fuerte, cortante y anclaje",
            "sheets.joint.input:JointInput",
            "sheets.joint.sheet:joint_sheet",
            "report.sheets:JOINT",
        ),
        Template(
            "losa",
            "Losa maciza o alivianada, en una o dos direcciones, o en volado",
            "sheets.slab.input:SlabInput",
            "sheets.slab.sheet:slab_sheet",
            "report.sheets:SLAB",
        ),
        Template(
            "escalera",
            "Escalera de un tramo recto con descanso",
            "sheets.stair:StairInput",
            "sheets.stair:stair_sheet",
            "report.sheets:STAIR",
        ),
        Template(
            "zapata",
            "Plinto interior, de borde o de esquina, con su viga de enlace y sus cadenas",
            "sheets.footing.input:FootingInput",
            "sheets.footing.sheet:footing_sheet",
            "report.sheets:FOOTING",
        ),
        Template(
            "muro_contencion",
            "Muro de contención en voladizo: estabilidad y armado",
            "sheets.wall.input:WallInput",
            "sheets.wall.sheet:wall_sheet",
            "report.sheets:WALL",
        ),
        Template(
            "sismo_vivienda",
            "Cortante basal y alcance de una vivienda de hasta dos pisos",
            "sheets.house_shear:HouseShearInput",
            "sheets.house_shear:house_shear",
        ),
        Template(
            "muro_mamposteria",
            "Muro de mampostería armada o confinada",
            "sheets.masonry.wall_input:MasonryWallInput",
            "sheets.masonry.wall_sheet:masonry_wall_sheet",
            "report.sheets:MASONRY_WALL",
        ),
        Template(
            "vivienda_mamposteria",
            "Vivienda de mampostería confinada o armada: cargas, sismo, muros y cimientos corridos",
            "building.masonry.input:MasonryHouseInput",
            "building.masonry.design:design_house",
            "report.masonry.chapters:CHAPTERS",
            "forms.masonry_house:PAGES",
            "building.checklist_masonry:checklist",
            drawings="drawings.masonry.views:views",
            schedule="detailing.masonry.schedule:masonry_schedule",
        ),
        Template(
            "modelo_externo",
            "Vigas, columnas, plintos y derivas a partir de las tablas de ETABS o SAP2000",
            "external.input:ExternalInput",
            "external.design:design_external",
            "report.external.chapters:CHAPTERS",
            "forms.external:PAGES",
            link="external.tables:link",
            example_files=("modelo_externo_ejemplo.csv",),
        ),
    )
}


EXAMPLES = {
    "casa_en_l": ("edificio", "Casa en L con volado, escalera, pedestales y lindero"),
    "casa_costa": ("edificio", "Casa de la Costa: pórtico de vivienda con techo liviano"),
    "edificio_cuatro_pisos": ("edificio", "Edificio de cuatro pisos con balcones y tapagrada"),
    "casa_confinada": ("vivienda_mamposteria", "Casa de mampostería confinada"),
    "casa_bloque_armado": ("vivienda_mamposteria", "Casa de bloque armado"),
}
"""Whole houses, each with its template and description."""


def example_named(name: str) -> tuple[Template, Path]:
    """A worked house, or a template's own example."""
    key = next((key for key in (*EXAMPLES, *TEMPLATES) if fold(key) == fold(name)), None)
    if key is None:
        raise InputError.at("ejemplo", f"no se conoce «{name}». {suggestion(name, EXAMPLES)}")
    template = TEMPLATES[EXAMPLES[key][0] if key in EXAMPLES else key]
    own = template.example.with_stem(key)
    return template, own if own.is_file() else template.example


def example(name: str) -> dict[str, Any]:
    """The data of a shipped example, to change and give to `calculate`."""
    return parse_toml(read_text(example_named(name)[1]))


def template_named(name: object) -> Template:
    for template in TEMPLATES.values():
        if isinstance(name, str) and fold(name) == fold(template.name):
            return template
    raise InputError.at("plantilla", f"no se conoce «{name}». {suggestion(str(name), TEMPLATES)}")


@dataclass(frozen=True)
class Job:
    """A valid input for one template."""

    template: Template
    data: "TemplateInput"
    files: Folder | Linked | None = None

    @classmethod
    def of(cls, typed: Mapping[str, Any], files: Path | Folder | Linked | None = None) -> "Job":
        """`files` is the input's folder, or the copies that a memoria embeds: with those, no path is ever opened."""
        from constru_nb.inputs.model import validate

        fields = with_keys(typed, HEADER_KEYS)
        version = fields.pop("formato", INPUT_FORMAT)
        if version not in (INPUT_FORMAT, str(INPUT_FORMAT)) or isinstance(version, bool):
            raise InputError.at("formato", f"esta versión de CONSTRU lee el formato {INPUT_FORMAT}, no «{version}»")
        if "plantilla" not in fields:
            hint = f'escriba en la primera línea, por ejemplo, plantilla = "edificio". Opciones: {", ".join(TEMPLATES)}'
            raise InputError.at("plantilla", f"falta este dato; {hint}.")
        template = template_named(fields.pop("plantilla"))
        return cls(
            template, validate(template.input_model, fields), Folder(files) if isinstance(files, Path) else files
        )

    @cached_property
    def linked(self) -> Linked:
        """Compact copies of the files that the input names; most templates have none."""
        if not self.template.link:
            return {}
        if isinstance(self.files, Mapping):
            return self.files
        folder = self.files or Folder(Path.cwd(), self.template.example.parent)
        return dict(self.template.part(self.template.link)(self.data, folder))

    def run(self) -> "Result":
        template = self.template
        result = template.part(template.calculation)(self.data, *([self.linked] if template.link else []))
        return replace(result, checklist=template.part(template.checklist)(result)) if template.checklist else result


def calculate(source: str | os.PathLike[str] | Mapping[str, Any]) -> "Result":
    """Computes an input file, given by its path or as a mapping with the same keys. Raises InputError."""
    if isinstance(source, Mapping):
        return Job.of(source).run()
    return Job.of(parse_toml(read_text(Path(source))), Path(source).absolute().parent).run()
