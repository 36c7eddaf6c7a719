"""Makes every message printable on an old Windows console, which has no φ."""

import codecs
import io
import sys

from constru_nb.calc.text import plain_signs, without_accents

SPELT = str.maketrans(
    {"−": "-", "\u00a0": " ", "∞": "infinito", "≤": "<=", "≥": ">=", "√": "raíz de ", "′": "'", "⁻": "^-"}
    | {"φ": "phi", "δ": "delta", "Δ": "Delta", "ρ": "rho", "β": "beta", "α": "alfa", "η": "eta", "λ": "lambda"}
    | {"σ": "sigma", "γ": "gamma", "ε": "épsilon", "Σ": "Suma ", "Ω": "Omega", "μ": "mu", "ψ": "psi", "θ": "theta"}
    | {"Φ": "Phi", "τ": "tau", "ν": "nu", "π": "pi", "→": "->", "≈": "~", "‰": " por mil"}
    | dict(zip("⁰⁴⁵⁶⁷⁸⁹", "0456789", strict=True))
)
_QUOTES = str.maketrans("“”‘’", "\"\"''")
_HANDLER = "constru_spelt"


def prepare_console() -> None:
    codecs.register_error(_HANDLER, _spelt)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # An "ASCII" console is nearly always UTF-8 with no locale set.
            stream.reconfigure(encoding="utf-8" if stream.encoding == "ascii" else None, errors=_HANDLER)


def _spelt(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    missing = plain_signs(error.object[error.start : error.end].translate(SPELT).translate(_QUOTES))
    return "".join(each if each.isascii() else "?" for each in without_accents(missing)), error.end
