"""What the reader must be told about the foundation."""

from collections.abc import Iterator

from constru_nb.building.footings import Foundation
from constru_nb.building.grid import place_name
from constru_nb.building.input import BuildingInput
from constru_nb.building.model import Model
from constru_nb.calc.quantity import reader_text
from constru_nb.calc.text import listing
from constru_nb.sheets.frame_rules import HOUSING_SYSTEMS


def assumptions(building: BuildingInput) -> Iterator[str]:
    given = building.estructura
    if not building.sitio.q_admisible:
        return
    shapes = (
        "Los plintos de lindero van al ras de la cara exterior de su columna; los demás son cuadrados y centrados."
        if given.linderos
        else "Todos los plintos son cuadrados y centrados: no se indicó estructura.linderos."
    )
    yield (
        f"{shapes} La presión sobre el suelo incluye el plinto y un relleno de tierra húmeda, con D + L + (Lr o S), "
        "D + L ± W y D + L ± E."
    )
    yield (
        "Las caras superiores de los plintos van a un mismo nivel. El más grueso llega al desplante, y bajo los demás "
        "se rellena hasta allí con hormigón pobre, que se pesa como el suelo."
    )
    if given.linderos:
        yield "La cara de un plinto en el lindero se encofra: allí los arranques tienen el recubrimiento de su columna."
        yield (
            "Cada viga de enlace es rígida, va en el eje de la columna con su fondo al nivel del fondo del plinto, se "
            "funde con él y no se apoya en el suelo fuera de él. Lleva estribos Ø10 y 5 cm de recubrimiento, con "
            "encofrado. No entra en el modelo del pórtico, aunque sobresalga del plinto. El plinto vecino se verifica "
            "con su tiro o su empuje, y también sin el alivio del tiro."
        )
        yield (
            "El gancho de la viga de enlace en la columna se calcula para el esfuerzo mayorado de sus varillas, no "
            "para su fluencia."
        )
    if given.cadenas and not given.pedestal:
        yield (
            "Las cadenas van al ras de la cara superior de los plintos, con estribos Ø10 y 5 cm de recubrimiento, con "
            "encofrado. Su peso carga a los plintos; no entran en el modelo del pórtico ni llevan paredes."
        )
    if given.pedestal and given.sistema in HOUSING_SYSTEMS:
        yield "Las cadenas llevan al menos 5 cm de recubrimiento, como pide NEC-SE-VIVIENDA."
    if given.cadenas or given.linderos:
        yield "La fuerza de amarre no es de la NEC: es la mayor entre las de NSR-10 y ASCE 7."


def unchecked(building: BuildingInput) -> Iterator[str]:
    given = building.estructura
    if building.sitio.q_admisible is None:
        yield "Toda la cimentación, porque no se indicó sitio.q_admisible."
        return
    yield (
        "Tracción en la cara superior de los plintos que se despegan, y la cimentación ante la "
        "sobrerresistencia de las columnas."
    )
    if given.linderos:
        yield (
            "En las vigas de enlace: su rigidez, el cortante por capacidad y en el nudo con la columna, y la flexión "
            "por paredes o relleno. Los cimientos del predio vecino."
        )
    if not given.cadenas:
        yield "Las cadenas de amarre: indique estructura.cadenas."
    elif not given.pedestal:
        yield "En las cadenas: su anclaje, y la flexión por su peso, por paredes o por asentamientos diferenciales."
    else:
        yield "En las cadenas: la fuerza axial y la flexión a la vez, pues se verifican por separado."
        if given.sistema in HOUSING_SYSTEMS:
            yield "Que el fondo de las cadenas quede 50 cm bajo el piso terminado, como pide NEC-SE-VIVIENDA."


def notices(model: Model, foundation: Foundation) -> Iterator[str]:
    building = model.building
    depth, system, given = building.sitio.desplante, building.reader_system, building.estructura
    if not foundation.pads:
        yield "No se diseñó la cimentación: falta sitio.q_admisible."
        return
    if (thickest := foundation.thickest) > depth:
        yield f"Hay plintos de {reader_text(thickest, 'm', system)} de espesor, más que el desplante: profundícelos."
    if (deepest := max((each.task.section.second for each in foundation.straps.values()), default=0)) > depth:
        yield f"Hay vigas de enlace de {reader_text(deepest, 'm', system)} de altura, más que el desplante."
    if given.cadenas:
        reaches = (*foundation.straps, *(tie.reach for tie in foundation.ties))
        tied = {(place, reach.axis) for reach in reaches for place in reach.places}
        loose = [
            f"{place_name(p)} en {'XY'[axis]}" for p in foundation.pads for axis in (0, 1) if (p, axis) not in tied
        ]
        if loose:
            yield f"Quedan columnas sin cadena, por no tener vecina en su eje: {listing(loose)}. Diseñe su amarre."
    elif given.sistema in HOUSING_SYSTEMS:
        yield "No se diseñaron las cadenas que amarran los plintos de la vivienda: indique estructura.cadenas."
