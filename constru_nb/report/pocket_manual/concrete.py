"""The pocket manual's chapters on reinforced concrete."""

from collections.abc import Iterator

from constru_nb.calc.blocks import Block, Bullets, Paragraph
from constru_nb.calc.reference import Trust
from constru_nb.calc.text import listing
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import beams, columns, detailing, footings, joints, quality
from constru_nb.codes.nec_hm import frames as special
from constru_nb.codes.nec_hm import materials
from constru_nb.codes.nec_hm.limits import REDUCTION_FACTORS
from constru_nb.codes.nec_vivienda import frames as small
from constru_nb.codes.standards import NEC_SE_HM
from constru_nb.inputs.fields import Sides
from constru_nb.report.pocket_manual.entries import amount, formulas, least, limits, most, table, whole_centimetres
from constru_nb.sheets.anchorage import Bond, anchorage


def small_frames() -> Iterator[Block]:
    sections = [
        (str(storeys), listing(str(Sides(side, side)) for side in sides), str(Sides(*small.BEAM_SIDES[storeys])))
        for storeys, sides in small.COLUMN_SIDES.items()
    ]
    yield table("Secciones mínimas", small.TABLE, ("Pisos", "Columnas, desde abajo (cm)", "Vigas (cm)"), *sections)

    def stirrups(spacing: float) -> str:
        return f"Ø{small.STIRRUP} cada {amount(spacing, 'cm')}"

    yield limits(
        "Condiciones de esas secciones",
        small.TABLE,
        ("Luz", most(small.TABLE_SPAN, "m")),
        ("Altura de entrepiso", most(small.TABLE_HEIGHT, "m")),
        (small.ORIENTATION.title, least(small.ORIENTED_SHARE, "%")),
        ("Cuantía de las columnas", least(special.LEAST_COLUMN_STEEL, "%")),
        ("Estribos de las columnas", stirrups(small.COLUMN_SPACING)),
        ("Estribos de las vigas, en los extremos", stirrups(small.BEAM_END_SPACING)),
        ("Estribos de las vigas, en el centro", stirrups(small.BEAM_MIDDLE_SPACING)),
    )
    yield Paragraph("Con más luz o más altura la tabla no basta. El acero mínimo de las vigas va arriba y abajo.")
    yield formulas(special.LEAST_STEEL, small.END_ZONE)
    yield formulas(small.END_TIE_SPACING, small.COLUMN_SHARE, small.STOREY_STRENGTH)


def members() -> Iterator[Block]:
    factors = [(name, amount(phi)) for name, phi in REDUCTION_FACTORS.items()]
    yield table("Reducción de resistencia", materials.PHI, ("Solicitación", "φ"), *factors)
    yield limits(
        "Pórticos especiales",
        NEC_SE_HM.unnumbered(),
        (special.BEAM_WIDTH.title, least(special.LEAST_BEAM_WIDTH, "cm")),
        ("Luz libre sobre el peralte efectivo", least(special.LEAST_SPAN_TO_DEPTH)),
        (special.COLUMN_SIDE.title, least(special.LEAST_COLUMN_SIDE, "cm")),
        (special.COLUMN_SIDE_RATIO.title, least(special.LEAST_SIDE_RATIO)),
        (special.COLUMN_LEAST_STEEL.title, least(special.LEAST_COLUMN_STEEL, "%")),
        (special.COLUMN_MOST_STEEL.title, most(special.MOST_COLUMN_STEEL, "%")),
        ("Momento positivo resistente en la cara, sobre el negativo", least(special.FACE_REVERSAL_SHARE)),
    )
    yield formulas(special.REQUIRED_STEEL, materials.BLOCK_DEPTH_RATIO, special.BALANCED_RATIO, special.MOST_STEEL)
    yield formulas(beams.PROBABLE_MOMENT, beams.SWAY_SHEAR, beams.CAPACITY_SHEAR, beams.HINGE_SPACING)
    yield formulas(beams.CONCRETE_SHEAR, beams.STIRRUP_SHEAR, beams.MOST_STIRRUP_SHEAR, beams.DESIGN_SHEAR)
    yield Paragraph(
        "En las rótulas no se cuenta con el hormigón cuando domina el cortante sísmico y la carga axial es baja "
        f"({beams.HINGE_CONCRETE_SHEAR}). Ante la duda, no cuente con él."
    )
    yield formulas(
        special.CONFINED_LENGTH, special.CONFINED_SPACING, special.COLUMN_MIDDLE_SPACING, special.CONFINING_STEEL
    )
    yield formulas(joints.REQUIRED_COLUMN_MOMENTS, columns.SLENDERNESS, columns.BRACED_LIMIT)
    yield Paragraph(
        f"Esa esbeltez límite es la de un piso arriostrado. Si puede desplazarse, es {amount(columns.SWAY_LIMIT)} "
        f"({columns.SLENDERNESS_LIMITS}). Pasado el límite, se amplifican los momentos."
    )
    yield Paragraph("Por retracción y temperatura, en losas y plintos:")
    yield formulas(footings.SHRINKAGE_STEEL)


def _bar_lengths() -> Iterator[Block]:
    bond = Bond(materials.LEAST_STRENGTH, materials.HIGHEST_SEISMIC_YIELD, is_lightweight=False, cover=None, gap=None)
    usual = [size for size in materials.STOCKED_BARS if size <= detailing.LARGEST_THIN_BAR]
    rows = [
        (f"Ø{bar.diameter}", *map(whole_centimetres, (bar.hook, bar.straight, bar.straight_top, bar.lap, bar.lap_top)))
        for bar in (anchorage(Worksheet(), bond, size) for size in usual)
    ]
    header = ("Varilla", "Con gancho", "Recta", "Recta superior", "Traslape", "Traslape superior")
    yield table("Anclajes y traslapes (cm)", joints.STRAIGHT_LENGTH.reference, header, *rows)
    yield Paragraph(
        f"Con hormigón de peso normal de {amount(bond.f_c, 'MPa')} y acero de {amount(bond.f_y, 'MPa')}, sin contar "
        "con recubrimiento ni separación holgados. Es superior la varilla horizontal alta de una viga. En un nudo "
        "sísmico el anclaje se calcula aparte."
    )


def site_work() -> Iterator[Block]:
    thin = f"Ø{detailing.LARGEST_THIN_BAR}"
    covers = [(name, amount(up_to, "mm"), amount(over, "mm")) for name, up_to, over in detailing.EXPOSURES.values()]
    yield table("Recubrimiento libre", detailing.COVER.reference, ("Exposición", f"Hasta {thin}", "Mayores"), *covers)
    yield from _bar_lengths()
    yield formulas(detailing.TAIL_90, detailing.TAIL_135)
    yield Bullets(
        [
            f"El hormigón es de {amount(materials.LEAST_STRENGTH, 'MPa')} o más "
            f"({materials.STRENGTH.reference}), y se toman cilindros de cada fundición.",
            "Antes de fundir se revisan diámetros, separaciones, ganchos, traslapes y recubrimientos.",
            "Los traslapes quedan fuera de los nudos y de las zonas de estribos juntos.",
            f"El hormigón se vibra, y se cura con agua {quality.CURING_DAYS} días o más ({Trust.CRITERION.value}).",
            "En la mampostería confinada se levanta el muro primero, y se funden las columnas contra él.",
        ]
    )
