"""Which checks decide each item of the checklist in `vivienda_mamposteria`."""

from constru_nb.building.checklist import OF_ANY_HOUSE, From, Sources, fill, not_applicable, not_checked, on_site
from constru_nb.building.checklist_items import GROUPS
from constru_nb.building.masonry.design import MasonryHouseResult
from constru_nb.calc.checklist import Entry
from constru_nb.calc.quantity import reader_text
from constru_nb.codes.nec_mp.masonry import RECOMMENDED_UNIT_STRENGTH

KINDS = {"muro": "espesor_minimo", "cimiento": "cimiento_ancho"}
_FRAME_ITEMS = (*GROUPS["Vigas y losas"], *GROUPS["Columnas"], *GROUPS["Confinamiento de columnas"])
_ANY_MASONRY: Sources = {
    **OF_ANY_HOUSE,
    **dict.fromkeys(_FRAME_ITEMS, not_applicable("Es de pórticos; aquí resisten los muros.")),
    "fy_maximo": on_site("La plantilla no admite más de 420 MPa: revise el certificado del acero."),
    "temperatura": not_checked("Esta memoria no diseña las losas: use la plantilla losa."),
    "densidad": From(("densidad_muros",), remark="No basta sola: vea también la resistencia lateral."),
    "piezas": From(("resistencia_pieza",), otherwise=not_checked("Falta materiales.f_pieza.")),
    "junta_mortero": From(("junta",)),
    "muro_esbeltez": From(("esbeltez",), on="muro"),
    "cimiento_minimos": From(("cimiento_ancho", "cimiento_altura", "cimiento_acero"), on="cimiento"),
    "presion_suelo": From(("presion_suelo", "presion_suelo_sismo"), on="cimiento"),
    "excentricidad": not_checked("Se limitan la presión en el extremo y el volcamiento, no la excentricidad."),
    "volcamiento": From(("volcamiento",), on="cimiento"),
    "cimiento_cortante": From((), ("cimiento_cortante", "cimiento_vuelo_cortante")),
    "punzonamiento": not_applicable("Los cimientos son corridos."),
    "cimiento_anclaje": From(("cimiento_anclaje",), on="cimiento"),
}
CONFINED: Sources = {
    **_ANY_MASONRY,
    "fc_minimo": From(("fc_minimo", "cimiento_hormigon")),
    "fm_minimo": not_applicable("La mampostería es confinada."),
    "mortero_relleno": not_applicable("La mampostería es confinada."),
    "confinantes": From(("confinamiento_seccion",), on="muro"),
    "muro_separacion": From(("separacion_columnas", "confinamiento_estribos"), on="muro"),
}
REINFORCED: Sources = {
    **_ANY_MASONRY,
    "fc_minimo": From(("cimiento_hormigon",), remark="Es la de los cimientos; las losas se diseñan aparte."),
    "fm_minimo": From(("fm_minimo",)),
    "mortero": From(("mortero",), otherwise=not_checked("Falta materiales.f_mortero.")),
    "mortero_relleno": From(("mortero_relleno",), otherwise=not_checked("Falta materiales.f_relleno.")),
    "confinantes": not_applicable("La mampostería es armada."),
    "muro_separacion": From(("separacion_vertical", "separacion_horizontal"), on="muro"),
}


def checklist(result: MasonryHouseResult) -> tuple[Entry, ...]:
    given = result.house.materiales
    advised = reader_text(RECOMMENDED_UNIT_STRENGTH[given.tipo], "MPa", result.system)
    declared = f" Las de los datos son de {reader_text(given.f_pieza, 'MPa', result.system)}." if given.f_pieza else ""
    blocks = on_site(f"Se recomiendan piezas de {advised} o más; no es un requisito de la norma.{declared}")
    return fill(result.checks, {**(CONFINED if result.house.is_confined else REINFORCED), "bloques": blocks}, KINDS)
