"""The chapters of `edificio`, by the names that its notebook uses."""

from constru_nb.detailing.frame import frame_schedule
from constru_nb.report.annex import Chapter, with_annex
from constru_nb.report.building import analysis, foundation, housing, loads, members, slabs
from constru_nb.report.building.specifications import specifications
from constru_nb.report.building.worked import calculations_by_kind
from constru_nb.report.checklist import checklist
from constru_nb.report.schedule import schedule_blocks

_CHAPTERS: dict[str, Chapter] = {
    "sintesis": loads.synopsis,
    "estructura": loads.description,
    "secciones": loads.found_sizes,
    "materiales": loads.materials,
    "cargas": loads.take_down,
    "reduccion": loads.reductions,
    "viento": loads.wind,
    "combinaciones": loads.combinations,
    "espectro": analysis.spectrum,
    "cortante_basal": analysis.base_shear,
    "sistema": housing.system,
    "carga_reactiva": analysis.live_weight,
    "modelo": analysis.frame_model,
    "equilibrio": analysis.equilibrium,
    "modos": analysis.modes,
    "regularidad": analysis.regularity,
    "derivas": analysis.drifts,
    "losas": slabs.slabs,
    "vigas": members.beams,
    "columnas": members.columns,
    "nudos": members.joints,
    "plintos": foundation.footings,
    "lista_de_verificacion": checklist,
    "especificaciones": specifications,
    "planilla": lambda result: schedule_blocks(frame_schedule(result)),
}
CHAPTERS = with_annex(_CHAPTERS, calculations_by_kind)
