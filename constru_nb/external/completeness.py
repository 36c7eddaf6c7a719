"""What would leave a load or a member out of the verdict. Each is a check, since a notice does not stop a «cumple»."""

from collections.abc import Iterable, Sequence

from constru_nb.calc.check import Rule
from constru_nb.calc.reference import CRITERION
from constru_nb.calc.text import some
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.external import scope
from constru_nb.external.members import ASKED, UNSIZED
from constru_nb.external.tables import case_types


def _rule(name: str, title: str, advice: str) -> Rule:
    return Rule(name, title, ("n_req", "n"), "", CRITERION, advice, detailing=True)


_LOADS = _rule(
    "cargas_completas",
    "Carga muerta, viva y sísmica en el diseño",
    "asigne en [casos] la carga que falta; sin ella, este diseño no sirve para construir",
)
_CASES = _rule(
    "casos_asignados",
    "Casos del modelo asignados",
    "asígnelos en [casos]; si de verdad no deben actuar, póngalos en casos.ignorar",
)
_REDUCTION = _rule(
    "reduccion_confirmada",
    "Casos divididos por R con su cortante basal a la vista",
    "exporte Story Forces o Joint Reactions; si ya venían reducidos, el sismo quedó dividido dos veces por R",
)
_MEMBERS = _rule(
    "elementos_disenados",
    "Elementos que esta plantilla pudo diseñar",
    "vea la causa en los avisos, diséñelos aparte y márquelos con omitir en [[secciones]]",
)
_HANGING = _rule(
    "plintos_sin_traccion",
    "Plintos que no cuelgan de su columna",
    "la columna tira del plinto: diseñe aparte su parrilla superior y su anclaje, y márquelo con omitir",
)
_STOREYS = _rule("derivas_completas", "Pisos con deriva", "exporte la tabla de derivas con todos los pisos")


def _count(rule: Rule, total: int, missing: Sequence[str]) -> Calculation:
    sheet = Worksheet(f"Salvo {some(missing, 4)}" if missing else "Alcance")
    sheet.check(rule, total, total - len(missing))
    return sheet.finish()


def check_completeness(done: scope.Done) -> Iterable[Calculation]:
    cases, seismic = done.given.casos, done.seismic
    if done.has_members:
        loads = {"carga muerta": cases.D, "carga viva": cases.L or cases.Lr, "sismo": cases.Ex}
        yield _count(_LOADS, len(loads), [name for name, mapped in loads.items() if not mapped])
    if types := case_types(done.export):
        total = sum(case in cases.mapped or not scope.is_a_combination(kind) for case, kind in types.items())
        yield _count(_CASES, total, scope.forgotten_cases(done.given, done.export))
    if cases.Ex and not cases.sismo_reducido:
        bounded = {case for shear in seismic.shears for case in shear.bounded}
        unknown = [case for case in done.cases_with_no_shear if case not in bounded]
        yield _count(_REDUCTION, len(cases.seismic), unknown)
    if seismic.storeys and done.export.stories:
        storeys, found = [row.name for row in done.export.stories if row.height], {s.name for s in seismic.storeys}
        yield _count(_STOREYS, len(storeys), [name for name in storeys if name not in found])
    if done.footings:
        hanging = [each.task.name for each in done.footings if each.task.loads.factored.axial.min() < 0]
        yield _count(_HANGING, len(done.footings), hanging)
    refused = [name for (_, why), names in done.omissions.items() if why not in (ASKED, *UNSIZED) for name in names]
    if done.has_members or refused:
        yield _count(_MEMBERS, len(done.beams) + len(done.columns) + len(done.footings) + len(refused), refused)
