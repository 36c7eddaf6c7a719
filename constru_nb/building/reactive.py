"""The fraction of live load in each floor's seismic weight."""

from constru_nb.building.input import BuildingInput
from constru_nb.building.storey_input import Storey
from constru_nb.calc.reference import GIVEN, Reference
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.codes.nec_vivienda import shear as housing
from constru_nb.codes.reactive_load import fractions as study
from constru_nb.sheets.frame_rules import HOUSING_SYSTEMS


def _is_house_floor(building: BuildingInput, storey: Storey) -> bool:
    return building.estructura.sistema in HOUSING_SYSTEMS and storey.use.load_case == "L"


def nec_fraction(building: BuildingInput, storey: Storey) -> float:
    if _is_house_floor(building, storey):
        return housing.LIVE_SHARE
    return ds.STORAGE_LIVE_SHARE if storey.use.kind == "bodega" else 0.0


def live_fraction(building: BuildingInput, storey: Storey) -> tuple[float, str, Reference]:
    """x, where it comes from, and its reference. It is never below NEC's."""
    options, least = building.cargas, nec_fraction(building, storey)
    chosen = (options.fraccion_viva or 0.0, "la que se indicó", GIVEN)
    if source := options.fraccion_segun:
        chosen = (study.fraction(source, _categories(building, storey)), study.SOURCES[source], study.reference(source))
    if chosen[0] <= least and _is_house_floor(building, storey):
        return least, "la de NEC-SE-VIVIENDA", housing.SOURCE
    return chosen if chosen[0] > least else (least, "la de NEC-SE-DS", ds.TOTAL_WEIGHT.reference)


def _categories(building: BuildingInput, storey: Storey) -> list[str]:
    use = storey.use
    if use.load_case == "Lr":
        return ["cubierta"]
    applies = {
        "edificio": True,
        "bodega": use.kind == "bodega",
        "esencial": use.kind in ("salud", "educacion") or building.sitio.importance > 1,
        "reunion": use.is_assembly or use.kind == "garaje" or use.key.startswith("almacen_"),
    }
    return [category for category, holds in applies.items() if holds]
