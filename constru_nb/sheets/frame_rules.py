"""Which limits a frame's members must meet. Strength and capacity design are the same under all of them."""

from dataclasses import dataclass, replace

from constru_nb.codes.aci318 import band_beams
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import HIGHEST_SEISMIC_YIELD, MAIN_BARS, STIRRUP_BARS
from constru_nb.codes.nec_vivienda import frames as housing
from constru_nb.sheets.materials import Materials

SPECIAL_SYSTEM, BAND_SYSTEM, WELDED_SYSTEM = "portico_especial", "portico_vigas_banda", "portico_electrosoldado"
HOUSING_SYSTEMS = ("portico_vivienda", WELDED_SYSTEM)
FRAME_SYSTEMS = (SPECIAL_SYSTEM, BAND_SYSTEM, *HOUSING_SYSTEMS)
_THIN_BAR = 10  # the only one that a 20 cm column can anchor


@dataclass(frozen=True, slots=True)
class FrameRules:
    """For one storey. `is_small` puts the table of NEC-SE-VIVIENDA in place of NEC-SE-HM's sizes and hoops."""

    is_small: bool = False
    allows_band_beams: bool = False
    is_welded: bool = False
    least_column_side: float = hm.LEAST_COLUMN_SIDE
    least_beam_width: float = hm.LEAST_BEAM_WIDTH
    least_beam_depth: float = 0.0
    is_house_stub: bool = False  # its shear need not pass that of the unreduced earthquake

    @property
    def stirrups(self) -> tuple[int, ...]:
        return (housing.STIRRUP, *STIRRUP_BARS[:2]) if self.is_small else STIRRUP_BARS

    @property
    def beam_bars(self) -> tuple[int, ...]:
        return (_THIN_BAR, *MAIN_BARS) if self.is_small else MAIN_BARS

    def in_shear(self, materials: Materials) -> Materials:
        """Cold-drawn wire counts as ordinary steel in stirrups, where a higher stress means wider cracks."""
        return replace(materials, f_y=min(materials.f_y, HIGHEST_SEISMIC_YIELD)) if self.is_welded else materials


SPECIAL = FrameRules()


def is_within_table(longest_span: float, tallest_storey: float, storeys: int) -> bool:
    fits = longest_span <= housing.TABLE_SPAN + 1e-9 and tallest_storey <= housing.TABLE_HEIGHT + 1e-9
    return fits and storeys in housing.COLUMN_SIDES


def frame_rules(system: str, longest_span: float, tallest_storey: float, storeys: int, index: int) -> FrameRules:
    """Of storey `index`, from the bottom. A house beyond the table gets the members of NEC-SE-HM."""
    if system == SPECIAL_SYSTEM:
        return SPECIAL
    is_welded = system == WELDED_SYSTEM
    if system in HOUSING_SYSTEMS and is_within_table(longest_span, tallest_storey, storeys):
        return FrameRules(True, True, is_welded, housing.COLUMN_SIDES[storeys][index], *housing.BEAM_SIDES[storeys])
    return FrameRules(allows_band_beams=True, is_welded=is_welded, least_beam_depth=band_beams.LEAST_DEPTH)
