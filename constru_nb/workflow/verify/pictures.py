"""Compares a figure with ours. Another version of matplotlib sets its letters a few pixels away."""

import numpy as np
from PIL import Image
from scipy.ndimage import maximum_filter, minimum_filter

from constru_nb.workflow.verify.findings import Findings

LARGEST_LOGO = 720, 300
LOGO_NOTE = "El logotipo no se comprueba: no forma parte de los datos."
_CONTRAST = 48  # of 255
_FEW_PIXELS = 6
_REDRAWN_SHARE = 0.02  # of the ink; a retouched label changes less, and another rasteriser more
_REDRAWN_REACH, _REDRAWN_STRAYS = 7, 0.002


def fits_as_logo(size: tuple[int, int]) -> bool:
    return all(0 < side <= largest for side, largest in zip(size, LARGEST_LOGO, strict=True))


def compare_figures(place: str, theirs: Image.Image, ours: Image.Image, findings: Findings) -> bool:
    """Returns whether they are identical."""
    if theirs.size != ours.size:
        findings.differences.append(f"{place}: la figura no es la que resulta de los datos.")
        return False
    first, second = _on_paper(theirs), _on_paper(ours)
    if np.array_equal(first, second):
        return True
    ink = max(int((second.min(axis=2) < 255 - _CONTRAST).sum()), 1)
    is_redrawn = _strays(first, second, 0) > _REDRAWN_SHARE * ink
    reach, allowed = (_REDRAWN_REACH, _REDRAWN_STRAYS * ink) if is_redrawn else (1, _FEW_PIXELS)
    if _strays(first, second, reach) > allowed:
        findings.differences.append(f"{place}: la figura no es la que resulta de los datos.")
    else:
        findings.notes.append(f"{place}: la figura coincide en su forma, no punto por punto; coteje sus rótulos.")
    return False


def _on_paper(picture: Image.Image) -> np.ndarray:
    paper = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture.convert("RGBA"))
    return np.asarray(paper.convert("RGB"), dtype=np.int16)


def _strays(first: np.ndarray, second: np.ndarray, reach: int) -> int:
    """How many pixels of either picture have no like colour within `reach` in the other."""
    window = (2 * reach + 1, 2 * reach + 1, 1)
    far = [
        (one < minimum_filter(other, window) - _CONTRAST) | (one > maximum_filter(other, window) + _CONTRAST)
        for one, other in ((first, second), (second, first))
    ]
    return int((far[0] | far[1]).any(axis=2).sum())
