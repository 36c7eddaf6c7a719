"""Keys as people type them: in any letter case, and with accents."""

from collections.abc import Iterable, Mapping
from typing import Any

from constru_nb.calc.errors import InputError
from constru_nb.calc.text import fold

HEADER_KEYS = ("plantilla", "formato")


def key_form(key: Any) -> Any:
    """What all spellings of a key share. In a symbol of one letter the case is the meaning: r is not R."""
    return fold(key) if isinstance(key, str) and len(key) > 1 else key


def spelt_as(key: Any, known: Iterable[str]) -> Any:
    """The known key that `key` stands for; itself if there is none."""
    if key in (known := tuple(known)):
        return key
    form = key_form(key)
    return next((each for each in known if key_form(each) == form), key)


def with_keys(typed: Mapping[str, Any], known: Iterable[str], above: str = "") -> dict[str, Any]:
    known, spellings = tuple(known), dict[str, str]()
    for key in typed:
        if (first := spellings.setdefault(name := spelt_as(key, known), key)) != key:
            raise InputError.at(f"{above}{name}", f"está dos veces, como «{first}» y como «{key}»; escríbalo igual")
    return {name: typed[key] for name, key in spellings.items()}
