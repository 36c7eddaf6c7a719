"""An input file becomes its drawings and its bar schedule."""

from pathlib import Path

from constru_nb.calc.errors import InputError
from constru_nb.calc.result import Result
from constru_nb.calc.text import listing
from constru_nb.drawings.notes import note_views
from constru_nb.drawings.paper import Sheet, lay_out
from constru_nb.drawings.schedule import schedule_views
from constru_nb.drawings.tables import table_views
from constru_nb.drawings.title_block import TitleBlock
from constru_nb.inputs.files import parse_toml, read_text
from constru_nb.inputs.logo import data_folder, load_logo
from constru_nb.registry import TEMPLATES, Job, template_named
from constru_nb.sheets.project import Project
from constru_nb.workflow.agreement import DRAWINGS, STAMP, stamp
from constru_nb.workflow.outputs import refuse_to_overwrite, write_together

OUTPUTS = DRAWINGS


def write_drawings(source: Path, folder: Path, text: str | None = None) -> Result:
    """`text` stands in for the content of `source`."""
    job = Job.of(parse_toml(read_text(source) if text is None else text))
    if not job.template.drawings:
        drawn = listing(f"«{name}»" for name, template in TEMPLATES.items() if template.drawings)
        raise InputError.at("plantilla", f"«{job.template.name}» no tiene planos; hay planos de {drawn}")
    refuse_to_overwrite(folder, OUTPUTS, [source])
    project: Project | None = getattr(job.data, "proyecto", None)
    logo = load_logo(project.logo if project else None, data_folder(source))
    result = job.run()

    from constru_nb.drawings.dxf import to_dxf
    from constru_nb.drawings.pdf import to_pdf
    from constru_nb.report.workbook import workbook

    sheets = sheets_of(result, project, logo)
    schedule = job.template.part(job.template.schedule)(result)
    contents = (
        to_pdf(sheets, f"Planos estructurales: {_name(project)}"),
        to_dxf(sheets),
        workbook(schedule, _name(project)),
    )
    write_together(folder, dict(zip(OUTPUTS, contents, strict=True)) | {STAMP: stamp(job, contents[0])})
    return result


def sheets_of(result: Result, project: Project | None, logo: bytes | None = None) -> list[Sheet]:
    template = template_named(result.template)
    specifications = template.part(template.chapters)["especificaciones"](result)
    views = note_views(result, specifications)
    if project and project.revisiones:
        rows = [(each.revision, each.fecha or "", each.descripcion) for each in project.revisiones]
        views += table_views("Revisiones", [("Revisión", "Fecha", "Descripción"), *rows], views[-1].subject)
    views += template.part(template.drawings)(result)
    views += schedule_views(template.part(template.schedule)(result))
    return lay_out(views, _title_block(project, logo, result.passes))


def _name(project: Project | None) -> str:
    return project.nombre if project else "Proyecto sin nombre"


def _title_block(project: Project | None, logo: bytes | None, passes: bool) -> TitleBlock:
    def titled(*keys: str) -> list[str]:
        given = ((Project.model_fields[key].title, getattr(project, key, None)) for key in keys)
        return [f"{title}: {value}" for title, value in given if value]

    firm, revision = ([project.empresa or ""], project.current_revision) if project else ([], None)
    return TitleBlock(
        _name(project),
        about=titled("ubicacion", "propietario", "clave_catastral"),
        signer=titled("ingeniero", "registro_senescyt", "registro_municipal"),
        firm=[*firm, *titled("disenado_por", "dibujado_por", "revisado_por")],
        issue=[*titled("fecha"), *([f"Revisión {revision}"] if revision else [])],
        logo=logo,
        passes=passes,
    )
