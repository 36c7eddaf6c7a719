"""Reads a TOML input file, whatever editor saved it."""

import codecs
import re
import tomllib
import unicodedata
from pathlib import Path
from typing import Any

from constru_nb.calc.errors import InputError

LARGEST_FILE = 1_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORD_PROCESSOR = str.maketrans({"“": '"', "”": '"', "„": '"', "‘": "'", "’": "'", "\u00a0": " ", "\u200b": ""})
_SYNTAX_CAUSES = (
    ("overwrite|twice|redefine|mutate", "esa clave o tabla está repetida"),
    ("Unescaped|hex value", "dentro de comillas dobles, escriba \\\\ en lugar de \\, o use comillas simples"),
    ("Illegal character|Unterminated", "faltan las comillas de cierre"),
    ("array", "la lista debe ir entre corchetes, con comas entre sus valores"),
    ("Expected '='", "se espera «clave = valor», sin espacios ni tildes en la clave"),
    ("table declaration", "el nombre de la tabla va entre corchetes, sin espacios ni tildes"),
    ("Invalid value|Expected newline", 'los textos y las medidas van entre comillas, como "3,5 m"'),
)


def read_bytes(path: Path, largest: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(largest + 1)
    except FileNotFoundError:
        raise InputError.at(str(path), "el archivo no existe") from None
    except OSError:
        cause = "es una carpeta, no un archivo" if path.is_dir() else "no se puede leer el archivo"
        raise InputError.at(str(path), cause) from None
    if len(content) > largest:
        raise InputError.at(str(path), f"el archivo pasa de {largest // 1_000_000} MB")
    return content


def read_text(path: Path) -> str:
    content = read_bytes(path, LARGEST_FILE)
    for encoding in _encodings(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return unicodedata.normalize("NFC", re.sub("\r\n?", "\n", text).rstrip("\x1a"))
    raise InputError.at(str(path), "no es un archivo de texto; guárdelo como texto con codificación UTF-8")


def _encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    if b"\0" in content[:2]:
        return ("utf-16-le" if content[0] else "utf-16-be",)
    return "utf-8", "cp1252"


def parse_toml(text: str) -> dict[str, Any]:
    return tomllib.loads(valid_toml(text))


def valid_toml(text: str) -> str:
    """The text, with a word processor's quotes and spaces mended where they break it."""
    try:
        tomllib.loads(text)
        return text
    except tomllib.TOMLDecodeError as error:
        message = str(error)
    except (RecursionError, ValueError):
        raise InputError.at("", "el archivo tiene un número demasiado largo o listas demasiado anidadas") from None
    lines = text.split("\n")
    number = int(found[1]) if (found := re.search(r"at line (\d+)", message)) else len(text.rstrip().split("\n"))
    line = lines[number - 1]
    # Only a line that fails loses its curly quotes, so that those inside a name stay as they are.
    if (plain := line.translate(_WORD_PROCESSOR)) != line:
        return valid_toml("\n".join([*lines[: number - 1], plain, *lines[number:]]))
    cause = next((cause for pattern, cause in _SYNTAX_CAUSES if re.search(pattern, message)), "no es TOML válido")
    raise InputError.at(f"línea {number}", f"no se entiende «{line.strip()[:80]}»: {cause}")
