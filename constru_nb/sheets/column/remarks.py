"""What the `columna` template warns of, assumes and leaves unchecked."""

from constru_nb.sheets.column.demands import KEYS
from constru_nb.sheets.column.design import ColumnDesign
from constru_nb.sheets.column.input import ColumnInput
from constru_nb.sheets.column.slenderness import AXES
from constru_nb.sheets.sheet import Sheet

USUAL_SUSTAINED_SHARE = 0.6
_SHORT = 4  # a clear height of fewer depths than this tends to fail in shear


def add_remarks(sheet: Sheet, given: ColumnInput, design: ColumnDesign) -> None:
    _on_steel(sheet, given, design)
    for axis, keys in enumerate(KEYS):
        if not all(each.has_moment(axis) for each in given.every_demand):
            sheet.assumptions.append(f"No hay momento en {AXES[axis]} donde no se indicó {keys.moment}.")
    if given.altura_libre:
        _on_slenderness(sheet, given)
        _on_shear(sheet, given, given.altura_libre)
    else:
        sheet.notices.append(
            "Sin altura_libre solo se verifica la sección: faltan la esbeltez y el cortante por capacidad."
        )
        sheet.unchecked.append(
            "La esbeltez, el cortante por capacidad, la longitud confinada y el efecto de columna corta: "
            "indique altura_libre."
        )
    missing = [key for key in ("Vux", "Vuy") if all(getattr(each, key) is None for each in given.every_demand)]
    if missing:
        sheet.unchecked.append(f"El cortante del análisis: indique {' y '.join(missing)}.")
    sheet.unchecked += [
        "Las combinaciones que no se dieron. Las de mayor y menor carga axial cambian el confinamiento y el cortante.",
        "La columna fuerte y el nudo (plantilla nudo), y la amplificación de momentos de NEC-SE-HM §4.3.2.",
        "Los traslapes, los anclajes, la torsión y el confinamiento bajo muros que se interrumpen.",
    ]


def _on_steel(sheet: Sheet, given: ColumnInput, design: ColumnDesign) -> None:
    assume = sheet.assumptions.append
    assume(
        "La columna es de un pórtico especial y lleva un zuncho continuo."
        if given.diametro
        else "La columna es de un pórtico especial. X es paralela a h, e Y, a b: Mux flexiona el peralte h."
    )
    if not (given.barras or given.barras_b):
        assume("No se dio el número de varillas: CONSTRU eligió el armado, que debe constar en los planos.")
        return
    if not given.estribo:
        assume(f"El estribo o zuncho es de {design.section.hoop} mm (no se indicó estribo).")
    if not given.separacion_estribos:
        assume("La separación en la zona confinada la eligió CONSTRU (no se indicó separacion_estribos).")
    if not (given.separacion_centro or design.ties.is_uniform):
        assume("La separación en el resto de la altura la eligió CONSTRU (no se indicó separacion_centro).")
    if missing := [key for key in ("ramas_x", "ramas_y") if given.barras_b and not getattr(given, key)]:
        assume(
            f"Cada varilla está sujeta por una esquina de estribo o una vincha (no se indicó {' ni '.join(missing)})."
        )


def _on_slenderness(sheet: Sheet, given: ColumnInput) -> None:
    assume = sheet.assumptions.append
    assume("La altura libre es la misma en X y en Y, y no hay cargas transversales entre los extremos.")
    if given.beta_dns is None:
        assume("El 60 % de la carga axial es sostenida (no se indicó beta_dns).")
    if given.arriostrada is None:
        assume(f"La columna no está arriostrada{' en X' if given.arriostrada_y else ''} (no se indicó arriostrada).")
    elif given.arriostrada and given.arriostrada_y is None:
        assume("La columna también está arriostrada en Y (no se indicó arriostrada_y).")
    if given.k_y is None and given.length_factor(1):
        assume("El factor k en Y es el de X (no se indicó k_y).")
    for axis, keys in enumerate(KEYS):
        bent = [each for each in given.every_demand if each.larger_moment(axis)]
        if given.is_braced(axis) and not given.length_factor(axis):
            assume(f"En {AXES[axis]}, k = 1, el mayor de una columna arriostrada.")
        if any(getattr(each, keys.smaller) is None for each in bent):
            assume(f"Donde no se indicó {keys.smaller}, el momento en {AXES[axis]} es constante, en curvatura simple.")
        if given.has_storey_data(axis) and any(getattr(each, keys.larger_sway) is None for each in bent):
            assume(f"Donde no se indicó {keys.larger_sway}, δs amplifica todo el momento en {AXES[axis]}.")


def _on_shear(sheet: Sheet, given: ColumnInput, height: float) -> None:
    if given.altura_libre_muro:
        sheet.notices.append(
            "Columna corta: el muro parcial concentra el cortante en la altura que deja libre. Se calcula con esa "
            "altura y con los momentos probables de la propia columna, y se confina de extremo a extremo. Es mejor "
            "separar el muro con una junta."
        )
        return
    sheet.assumptions.append("Ningún muro parcial acorta la columna (no se indicó altura_libre_muro).")
    if height < _SHORT * max(given.sides) * (1 - 1e-9):
        sheet.notices.append(
            "Columna corta: su altura libre no llega a cuatro veces su dimensión mayor, y tiende a fallar por "
            "cortante. Conviene confinarla en toda su altura."
        )
