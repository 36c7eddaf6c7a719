"""The firm's logo, opened only to be shown: no calculation and no text depends on it."""

import io
import os
import sys
import warnings
from pathlib import Path

from PIL import Image, ImageOps

from constru_nb.calc.errors import InputError
from constru_nb.inputs.files import may_open_linked_files, read_bytes

FOLDER_VARIABLE = "CONSTRU_CARPETA_DE_DATOS"
"""Tells a process that gets an input's text, or a scratch copy of it, where the real file is."""
WARNING = "Aviso: no se encontró el logotipo"

_KEY = "proyecto.logo"
_LARGEST_FILE, _MOST_PIXELS = 10_000_000, 40_000_000
_PRINTED_PIXELS, _LARGEST_PRINTED = (720, 300), 60_000


def data_folder(source: Path | None) -> Path:
    """Where an input's relative paths start."""
    return Path(os.environ.get(FOLDER_VARIABLE) or (source.absolute().parent if source else Path.cwd()))


def load_logo(name: str | None, folder: Path) -> bytes | None:
    """A small opaque PNG. A missing file only warns, since whoever receives a memoria has its input but no logo."""
    if name is None or not may_open_linked_files():
        return None
    path = folder / name
    if not os.path.exists(path):
        print(f"{WARNING} «{name}» junto al archivo de datos ({_KEY}); se continúa sin él.", file=sys.stderr)
        return None
    if not path.is_file():
        raise InputError.at(_KEY, f"«{name}» no es un archivo")
    try:
        content = read_bytes(path, _LARGEST_FILE)
    except InputError as error:
        raise InputError.at(_KEY, f"«{name}»: {error.problems[0].cause}") from None
    return _small_png(_decoded(content, name))


def _decoded(content: bytes, name: str) -> Image.Image:
    try:
        with warnings.catch_warnings(action="ignore"):
            picture = Image.open(io.BytesIO(content), formats=("PNG", "JPEG"))
            if picture.width * picture.height <= _MOST_PIXELS:
                upright = ImageOps.exif_transpose(picture)
                if upright.mode.startswith("I"):  # 16-bit grey, which a plain conversion would turn white
                    upright = upright.point(lambda level: level / 256)
                return upright.convert("RGBA")
    except Image.DecompressionBombError:
        pass
    except (OSError, SyntaxError, ValueError):
        raise InputError.at(_KEY, f"«{name}» no es una imagen PNG o JPEG, o está dañada") from None
    raise InputError.at(_KEY, f"«{name}» pasa de {_MOST_PIXELS // 1_000_000} megapíxeles; redúzcala")


def _small_png(picture: Image.Image) -> bytes:
    """A new picture, so none of the file's metadata travels with it."""
    picture.thumbnail(_PRINTED_PIXELS)
    on_paper = Image.new("RGB", picture.size, "white")
    on_paper.paste(picture, mask=picture)
    while True:
        png = io.BytesIO()
        on_paper.quantize(256, Image.Quantize.MAXCOVERAGE).save(png, "PNG", optimize=True)
        if png.tell() <= _LARGEST_PRINTED:
            return png.getvalue()
        on_paper.thumbnail((on_paper.width * 0.8, on_paper.height * 0.8))
