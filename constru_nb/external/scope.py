"""What `modelo_externo` warns of, assumes and leaves unchecked."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from constru_nb.calc.numbers import significant
from constru_nb.calc.text import fold, listing, some
from constru_nb.external.footings import Support
from constru_nb.external.frames import Beam, Setting
from constru_nb.external.input import BAND_SYSTEMS, ExternalInput
from constru_nb.external.members import Omissions
from constru_nb.external.seismic import Seismic, spectral_cases
from constru_nb.external.storeys import ASSUMED_INDEX
from constru_nb.external.tables import case_types
from constru_nb.inputs.etabs import Export
from constru_nb.inputs.fields import Sides
from constru_nb.inputs.model import default_assumptions
from constru_nb.sheets.column.design import ColumnDesign
from constru_nb.sheets.footing.design import FootingDesign
from constru_nb.sheets.importance import INELASTIC_CHECK
from constru_nb.sheets.live_reduction import has_hail

_SUSPECT_SHEAR, _SUSPECT_WEIGHT = 2.5, 0.85
_JOINTS = "los nudos, la columna fuerte, la continuidad ni el anclaje de las varillas entre elementos"


@dataclass(frozen=True)
class Done:
    given: ExternalInput
    export: Export
    seismic: Seismic
    setting: Setting
    beams: Sequence[Beam]
    columns: Sequence[ColumnDesign]
    supports: Sequence[Support]
    footings: Sequence[FootingDesign]
    omissions: Omissions

    @property
    def has_members(self) -> bool:
        return bool(self.beams or self.columns or self.footings)

    @property
    def lacks_stability(self) -> bool:
        return not self.seismic.storeys or any(each.index is None for each in self.seismic.storeys)

    @property
    def cases_with_no_shear(self) -> list[str]:
        known = {case for shear in self.seismic.shears for case in shear.analysed}
        return [case for case in self.given.casos.seismic if case not in known]


def is_a_combination(case_type: str) -> bool:
    return fold(case_type).startswith("comb")


def unused_cases(given: ExternalInput, export: Export) -> list[str]:
    return [case for case in case_types(export) if case not in given.casos.mapped]


def forgotten_cases(given: ExternalInput, export: Export) -> list[str]:
    types = case_types(export)
    return [c for c in unused_cases(given, export) if c not in given.casos.ignorar and not is_a_combination(types[c])]


def _quoted(cases: Sequence[str]) -> str:
    return some([f"«{case}»" for case in cases], 20)


def _case_notices(done: Done) -> Iterator[str]:
    cases, types = done.given.casos, case_types(done.export)
    unused = [case for case in unused_cases(done.given, done.export) if case not in cases.ignorar]
    if loads := forgotten_cases(done.given, done.export):
        yield f"CASOS SIN ASIGNAR, que no entran en ningún cálculo: {_quoted(loads)}. Asígnelos, o use casos.ignorar."
    if not cases.Ex:
        yield "SIN SISMO: no se asignaron casos.Ex ni casos.Ey, así que este diseño no basta para construir."
    if not (cases.L or cases.Lr):
        yield "SIN CARGA VIVA: no se asignaron casos.L ni casos.Lr."
    if ignored := [case for case in cases.ignorar if case in types and not is_a_combination(types[case])]:
        yield f"CASOS IGNORADOS a pedido del proyectista, que no entran en ningún cálculo: {_quoted(ignored)}."
    for (plural, reason), names in done.omissions.items():
        yield f"SIN DISEÑAR, porque {reason}: {plural} {some(names, 8)}."
    if combined := [case for case in unused if is_a_combination(types[case])]:
        yield f"No se usan las combinaciones del modelo ({_quoted(combined)}): se forman las de NEC-SE-CG."
    if combined := [case for case in cases.mapped if is_a_combination(types.get(case, ""))]:
        yield f"Se asignaron combinaciones ({_quoted(combined)}): no deben llevar mayoración ni cargas de otra clase."
    if cases.Ex and not cases.S and has_hail(done.given.sitio.altitud):
        yield "No se asignó granizo (casos.S), que se considera sobre 1500 m de altitud."


def _seismic_notices(done: Done) -> Iterator[str]:
    seismic, structure, cases = done.seismic, done.given.estructura, done.given.casos
    if unknown := done.cases_with_no_shear:
        risk = "" if cases.sismo_reducido else " Se dividieron por R: si ya estaban reducidos, el diseño es inseguro."
        yield f"No se comparó con el mínimo de la norma el cortante basal de {_quoted(unknown)}.{risk}"
    if any(force > _SUSPECT_SHEAR * each.static for each in seismic.shears for force in each.analysed.values()):
        yield "El cortante del modelo pasa de 2,5 veces el de la norma: revise casos.sismo_reducido y su escala."
    if structure.peso_sismico and structure.peso_sismico < _SUSPECT_WEIGHT * (seismic.dead_weight or 0):
        yield "El peso sísmico dado no llega al 85 % de la carga muerta del modelo: justifíquelo."
    if seismic.dead_weight and seismic.dead_weight < _SUSPECT_WEIGHT * (structure.peso_sismico or 0):
        yield "La carga muerta de las tablas no llega al 85 % del peso sísmico dado: ¿falta algún caso en casos.D?"
    if done.has_members and done.lacks_stability and structure.indice_estabilidad is None:
        yield (
            f"Las tablas no dan el índice de estabilidad: se supuso Q = {significant(ASSUMED_INDEX)}. Exporte Story "
            "Drifts y Story Forces, o indique estructura.indice_estabilidad."
        )
    if seismic.starts_with_torsion:
        yield "El primer modo de vibración es torsional: conviene rigidizar los pórticos del perímetro."
    if seismic.reduction.is_irregular and not spectral_cases(done.export) & set(cases.seismic):
        yield "Una estructura irregular necesita además un análisis dinámico (NEC-SE-DS §4.5)."
    yield from seismic.spectrum.notices


def notices(done: Done) -> Iterator[str]:
    yield from _case_notices(done)
    if done.beams or done.columns:
        yield f"Cada viga y columna se diseña sola: no se verifican {_JOINTS}. Use la plantilla nudo."
    if oblong := dict.fromkeys(str(Sides(*c.task.sides)) for c in done.columns if len(set(c.task.sides)) > 1):
        yield (
            f"En las columnas de {some(list(oblong), 8)} cm, el primer lado se tomó como el peralte (eje local 2) y "
            "el segundo como el ancho, al revés que en las vigas. Compárelo con las secciones del modelo."
        )
    if pieces := [each.design.demands.name for each in done.beams if each.is_a_piece]:
        yield (
            f"Parecen tramos de un vano mayor las vigas {some(pieces, 8)}. Su peralte mínimo y su cortante por "
            "capacidad usan la longitud del tramo: revise el vano entero con la plantilla viga."
        )
    spans = (each.design for each in done.beams)
    if shed := [s.demands.name for s in spans if s.torsion and s.torsion.torque < s.demands.torque.value * 0.999]:
        yield (
            f"La torsión de las vigas {some(shed, 8)} se redujo a la de agrietamiento. Eso no vale si hace falta para "
            "el equilibrio; y el momento liberado no se sumó a las vigas vecinas."
        )
    yield from _seismic_notices(done)


def assumptions(done: Done) -> Iterator[str]:
    given = done.given
    yield from default_assumptions(given)
    yield from given.sitio.importance_assumptions
    yield "Los casos del modelo son lineales, están sin mayorar y se pueden superponer."
    if given.casos.Ex:
        state = (
            "ya llevan I/(R·φP·φE)" if given.casos.sismo_reducido else "son elásticos y se multiplican por I/(R·φP·φE)"
        )
        yield f"Los casos sísmicos {state}. Se toman como vienen: la torsión accidental debe estar en el modelo."
    if done.seismic.shears and not given.estructura.peso_sismico:
        yield "El peso sísmico es toda la carga muerta. En bodegas hay que sumarle 0,25 L, con estructura.peso_sismico."
    if done.beams or done.columns:
        source = "" if given.estructura.estaciones else " (deducido; no se indicó estructura.estaciones)"
        yield (
            f"Las estaciones llegan a {'las caras' if done.setting.at_faces else 'los ejes'} de los apoyos{source}. "
            "Donde una cae, o puede caer, en el eje, su momento no se reduce y la longitud libre descuenta la mayor "
            "sección que podría llegar a ese nudo."
        )
    if done.beams:
        yield "Cada viga es un vano de pórtico sísmico, con el peralte mínimo de una simplemente apoyada."
    if done.columns:
        yield (
            "En las columnas, X es el eje local 2 (primer lado de la sección, M3 y V2) e Y es el eje 3. Cada una va "
            "de piso a piso, toma el mayor δs del edificio y resiste el cortante de sus propios momentos probables."
        )
    if done.footings:
        yield "Cada apoyo es una columna centrada en un plinto cuadrado, con sus reacciones en los ejes globales."


def _missing_tables(done: Done) -> Iterator[str]:
    export, seismic = done.export, done.seismic
    kinds = {row.kind for row in export.forces}
    absent = {
        "las vigas": not (done.beams or kinds & {"beam"}),
        "las columnas": not (done.columns or kinds & {"column"}),
        "los plintos": not export.reactions,
        "las derivas": not seismic.storeys,
        "el índice de estabilidad": done.lacks_stability,
        "la irregularidad torsional": not seismic.torsion_ratios,
        "la masa modal": not seismic.modes,
        "si el primer modo es torsional": not seismic.modes or seismic.modes[0].rz is None,
    }
    if names := [name for name, is_absent in absent.items() if is_absent]:
        yield f"Por falta de sus tablas o de sus casos: {listing(names)}."
    if unknown := done.cases_with_no_shear:
        yield (
            f"El cortante basal mínimo de {_quoted(unknown)}. Hacen falta el peso y "
            "Story Forces; con un caso estático bastan las reacciones."
        )


def unchecked(done: Done) -> Iterator[str]:
    given = done.given
    yield (
        "El modelo: geometría, cargas, masas, inercias agrietadas, diafragmas, torsión accidental, y la "
        "coincidencia de sus secciones con las de esta memoria. Tampoco los elementos que no se exportaron."
    )
    yield from _missing_tables(done)
    if unused := unused_cases(given, done.export):
        yield f"Los casos y combinaciones que no se asignaron: {_quoted(unused)}."
    for (plural, reason), names in done.omissions.items():
        yield f"{plural.capitalize()} sin diseñar, porque {reason}: {', '.join(names)}."
    if done.beams or done.columns:
        yield "Los nudos, la columna fuerte, y la continuidad y el anclaje de las varillas entre elementos."
        yield "La carga viva en vanos alternados."
        yield "La fuerza axial y la flexión lateral de las vigas; la torsión de las columnas."
        is_band = given.estructura.sistema in BAND_SYSTEMS
        yield "El ancho de las vigas frente a sus columnas" + ("." if is_band else ", y su descuelgue, que R exige.")
    if done.footings:
        yield "Los plintos de lindero, las cadenas, el deslizamiento y los asentamientos."
        yield "La tracción en la cara superior de los plintos que se despegan del suelo."
        if not all(each.member.point for each in done.supports):
            yield "Que los plintos no se traslapen, porque faltan las coordenadas de los apoyos."
        if not done.columns:
            yield "El anclaje de las varillas de las columnas en los plintos."
    if not given.casos.W:
        yield "El viento, porque no se asignó casos.W."
    yield "Las demás irregularidades, el sismo vertical y la separación entre edificios."
    yield "Las losas, los muros y las escaleras."
    if given.sitio.importance > 1:
        yield INELASTIC_CHECK
