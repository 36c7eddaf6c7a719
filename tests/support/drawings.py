"""The examples that are drawn, and their drawings read back: the DXF with ezdxf's reader, and the PDF with PDFium."""

import io
from functools import cache

import ezdxf
import numpy as np
import pypdfium2

from constru_nb import calculate, example

MM = 25.4 / 72


@cache
def designed(name):
    """A shipped example, designed once for all the tests that draw it."""
    return calculate(example(name))


def read_dxf(content):
    return ezdxf.read(io.StringIO(content.decode()))


def dxf_texts(space):
    return [entity.plain_text() for entity in space.query("TEXT MTEXT")]


def pdf_texts(content):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(content)]


def touching_on_paper(content):
    """The places, as (page, x, y) in millimetres, where the ink of two pieces of text meets."""
    found = []
    for number, page in enumerate(pypdfium2.PdfDocument(content), 1):
        boxes = np.array([each.get_bounds() for each in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT])]) * MM
        left, bottom, right, top = boxes.T
        meets = (left[:, None] < right - 0.1) & (bottom[:, None] < top - 0.1)
        found += [(number, round(left[i]), round(bottom[i])) for i, _ in np.argwhere(np.triu(meets & meets.T, 1))]
    return found
