"""Finds English in a Spanish text, with pyspellchecker's two dictionaries."""

import re
from functools import cache

from spellchecker import SpellChecker

# What the English dictionary has and the Spanish one, which lacks conjugated verbs, does not.
_SPANISH = "basal biaxial control dan decide dice escribe hay longitudes pone reales reduce resume revise sale sea"
_MORE_SPANISH = "compare lea tales torsional use va van"
_KEYS_WITHOUT_ACCENTS = "area maxima minima multiples portico region"
_SYMBOLS = "max min sup"
_NAMES = "andes chert eduardo rankine rayleigh sap unit"
ALLOWED = set(f"{_SPANISH} {_MORE_SPANISH} {_KEYS_WITHOUT_ACCENTS} {_SYMBOLS} {_NAMES}".split())
# Other words of two letters are symbols.
_SHORT = {"an", "be", "by", "if", "in", "is", "it", "of", "on", "or", "to"}


@cache
def _dictionaries():
    return SpellChecker(language="en"), SpellChecker(language="es")


def english_words(text):
    """If it names a word that is good Spanish or a symbol, add that word above."""
    english, spanish = _dictionaries()
    words = {word.lower() for word in re.findall(r"[^\W\d_]{2,}", text)} - ALLOWED

    def is_spanish(word):
        return any(form in spanish for form in (word, word.removesuffix("s")))

    likely = (word for word in words if len(word) > 2 or word in _SHORT)
    return sorted(word for word in likely if word in english and not is_spanish(word))
