"""Reads text and TOML input files, whatever editor saved them."""

import codecs
import os
import re
import tomllib
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from constru_nb.calc.errors import InputError
from constru_nb.inputs.mending import mended, with_literal_paths
from constru_nb.inputs.spelling import HEADER_KEYS, with_keys

LARGEST_FILE = 1_000_000
_RECEIVED_VARIABLE = "CONSTRU_DATOS_RECIBIDOS"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_ACCENT = re.compile(rb"\xc3[\x80-\xbf]")
# Accents inside words of their own case, and signs where they belong.
_SPANISH = re.compile(
    r"(?<=[A-Za-z])[áéíóúüñ]|[áéíóúñ](?=[a-z])|(?<![a-z])[ÁÉÍÓÚÑ](?=[A-Za-z])|(?<=[A-Z])[ÁÉÍÓÚ]"
    r"|(?<=m)[²³]|·(?=c?m)|(?<=[\dN])[°º]|(?<![A-Za-z])[“‘\u00a0–]|[”’\u00a0](?![a-z])"
)
# tomllib needs time and memory that grow with the square of a key's parts.
_TOO_DEEP = re.compile(r"^[\[ \t]*+(?:[\w\"' \t-]++\.){50}", re.MULTILINE)
_SYNTAX_CAUSES = (
    ("overwrite|twice|redefine|mutate", "esa clave o tabla está repetida"),
    ("Unescaped|hex value", "dentro de comillas dobles, escriba \\\\ en lugar de \\, o use comillas simples"),
    ("Illegal character|Unterminated", "faltan las comillas de cierre"),
    ("array", "la lista debe ir entre corchetes, con comas entre sus valores"),
    ("Expected '='|Invalid statement", "se espera «clave = valor»; si es un título o una nota, empiece la línea con #"),
    ("table declaration", "el nombre de la tabla va entre corchetes, como [sitio] o [[pisos]]"),
    ("Invalid value|Expected newline", 'los textos y las medidas van entre comillas, como "3,5 m"'),
)


@contextmanager
def without_linked_files() -> Iterator[None]:
    """For an input that came inside a memoria. It is a variable of the environment so that a kernel inherits it."""
    is_outermost = may_open_linked_files()
    os.environ[_RECEIVED_VARIABLE] = "1"
    try:
        yield
    finally:
        if is_outermost:
            del os.environ[_RECEIVED_VARIABLE]


def may_open_linked_files() -> bool:
    """Whatever opens a path that an input names must ask this first."""
    return _RECEIVED_VARIABLE not in os.environ


def read_bytes(path: Path, largest: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(largest + 1)
    except FileNotFoundError:
        raise InputError.at(str(path), "el archivo no existe") from None
    except OSError:
        cause = "es una carpeta, no un archivo" if os.path.isdir(path) else "no se puede leer el archivo"
        raise InputError.at(str(path), cause) from None
    if len(content) > largest:
        raise InputError.at(str(path), f"el archivo pasa de {largest // 1_000_000} MB")
    return content


def read_text(path: Path) -> str:
    return decoded(read_bytes(path, LARGEST_FILE), str(path))


def decoded(content: bytes, name: str, code_pages: tuple[str, ...] = ("cp1252",)) -> str:
    """The text with plain line ends. What is not Unicode is read in the code page that gives the best Spanish."""
    marked = _marked_encoding(content)
    readings = _readings(content, (marked or "utf-8",))
    if not readings and not marked:
        readings = _readings(_as_utf8(content), ("utf-8",)) if _UTF8_ACCENT.search(content) else []
        readings = readings or _readings(content, code_pages)
    if not readings:
        raise InputError.at(name, "no es un archivo de texto; guárdelo como texto con codificación UTF-8")
    text = max(readings, key=_spanishness) if len(readings) > 1 else readings[0]
    return unicodedata.normalize("NFC", re.sub("\r\n?", "\n", text).rstrip("\x1a"))


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if b"\0" in content[:2]:
        return "utf-16-le" if content[0] else "utf-16-be"
    return None


def _readings(content: bytes, encodings: tuple[str, ...]) -> list[str]:
    readings = []
    for encoding in encodings:
        with suppress(UnicodeDecodeError):
            readings.append(content.decode(encoding))
    return [text for text in readings if "\0" not in text]


def _as_utf8(content: bytes) -> bytes:
    """UTF-8 to which a Windows editor added some text of its own."""
    text = content.decode("utf-8", "surrogateescape")
    strays = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
    return text.translate(strays).encode()


def _spanishness(text: str) -> int:
    return sum(1 for _ in _SPANISH.finditer(text))


def parse_toml(text: str) -> dict[str, Any]:
    return with_keys(_parsed(text)[1], HEADER_KEYS)


def valid_toml(text: str) -> str:
    """The text, mended where a word processor or a habit broke it."""
    return _parsed(text)[0]


def _parsed(typed: str) -> tuple[str, dict[str, Any]]:
    if deep := _TOO_DEEP.search(typed):
        raise _syntax_error(typed, typed.count("\n", 0, deep.start()) + 1, "la clave tiene demasiadas partes")
    try:
        with suppress(tomllib.TOMLDecodeError):
            return (text := with_literal_paths(typed)), tomllib.loads(text)
        return (text := mended(text)), tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        message = str(error)
    except (RecursionError, ValueError):
        raise InputError.at("", "el archivo tiene un número demasiado largo o listas demasiado anidadas") from None
    number = int(found[1]) if (found := re.search(r"at line (\d+)", message)) else len(typed.rstrip().split("\n"))
    cause = next((cause for pattern, cause in _SYNTAX_CAUSES if re.search(pattern, message)), "no es TOML válido")
    raise _syntax_error(typed, number, cause)


def _syntax_error(text: str, number: int, cause: str) -> InputError:
    line = text.split("\n")[number - 1]
    return InputError.at(f"línea {number}", f"no se entiende «{line.strip()[:80]}»: {cause}")
