"""The combinations of §9.1 (strength) and §9.2 (allowable stress)."""

from dataclasses import dataclass

from constru_nb.calc.reference import Reference
from constru_nb.codes.combining import BasicCombination
from constru_nb.codes.standards import NCH_3171

HEAVIEST_HALVED_LOAD = 5e3
OVERTURNING_NOTE = (
    "Con las combinaciones 7 y 8, una zapata aislada debe tener un factor de seguridad al volcamiento mayor que 1,5 "
    "y/o al menos el 50 % de su área comprimida (NCh3171 §9.2.1)."
)
EXTRAORDINARY_NOTE = (
    "Hay que comprobar aparte la resistencia y la estabilidad ante incendio, explosión o impacto: NCh3171 §9.3 lo "
    "exige y no da combinaciones."
)


@dataclass(frozen=True)
class Options:
    """`floodable` is None where there is no flood load."""

    allowable: bool = False
    halve_live: bool = False
    wind_without_directionality: bool = False
    floodable: bool | None = None
    ice: bool = False

    @property
    def reference(self) -> Reference:
        return NCH_3171.clause("9.2" if self.allowable else "9.1")

    @property
    def frequent_wind_note(self) -> str:
        replaced = "la combinación 6" if self.allowable else "las combinaciones 3b, 4 y 5"
        return (
            "Donde el viento y la nieve no son eventuales hay que estudiar combinaciones especiales en lugar de "
            f"{replaced}, y no menores que ellas ({self.reference}). Aquí se dan solo las originales."
        )


def _roof(factor: float) -> str:
    return f"{factor} Lr | {factor} S | {factor} R"


def _strength(options: Options) -> dict[str, str]:
    live = f"{0.5 if options.halve_live else 1} L"
    wind = 1.3 if options.wind_without_directionality else 1.6
    texts = {
        "1": "1.4 D",
        "2": f"1.2 D + 1.6 L + {_roof(0.5)}",
        "3a": f"1.2 D + {_roof(1.6)} + {live}",
        "3b": f"1.2 D + {_roof(1.6)} + 0.8 W",
        "4": f"1.2 D + {wind} W + {live} + {_roof(0.5)}",
        "5": f"1.2 D + 1.4 E + {live} + 0.2 S",
        "6": f"0.9 D + {wind} W",
        "7": "0.9 D + 1.4 E",
    }
    if options.floodable is not None:
        flood = "1.6 W + 2 Fa" if options.floodable else "0.8 W + 1 Fa"
        texts |= {
            "4 con inundación": f"1.2 D + {flood} + {live} + {_roof(0.5)}",
            "6 con inundación": f"0.9 D + {flood}",
        }
    if options.ice:
        texts["2 con hielo"] = "1.2 D + 1.6 L + 0.2 Di + 0.5 S"
        texts |= {"4 con hielo": f"1.2 D + 1 Di + 1 Wi + {live} + 0.5 S", "6 con hielo": "0.9 D + 1 Di + 1 Wi"}
    return texts


def _allowable(options: Options) -> dict[str, str]:
    texts = {
        "1": "1 D",
        "2": "1 D + 1 L",
        "3": f"1 D + {_roof(1)}",
        "4": f"1 D + 0.75 L + {_roof(0.75)}",
        "5a": "1 D + 1 W",
        "5b": "1 D + 1 E",
        "6a": f"1 D + 0.75 W + 0.75 L + {_roof(0.75)}",
        "6b": "1 D + 0.75 E + 0.75 L + 0.75 S",
        "7": "0.6 D + 1 W",
        "8": "0.6 D + 1 E",
    }
    if options.floodable is not None:
        # With E set to zero, 5b and 6b are already cases of 5a and 6a.
        flood = f"{1.5 if options.floodable else 0.75} Fa"
        texts |= {f"{number} con inundación": f"{texts[number]} + {flood}" for number in ("5a", "6a", "7")}
    if options.ice:
        texts |= {"2 con hielo": "1 D + 1 L + 0.7 Di", "3 con hielo": "1 D + 0.7 Di + 0.7 Wi + 1 S"}
        texts["7 con hielo"] = "0.6 D + 0.7 Di + 0.7 Wi"
    return texts


def basics(options: Options, others: tuple[str, ...] = ()) -> list[BasicCombination]:
    """`others` are those of F, T and H that act. Expanding tries each absent, which covers an H that opposes."""
    without_f_and_t, pressure = ("7", 1) if options.allowable else ("6", 1.6)
    found = []
    for number, text in (_allowable if options.allowable else _strength)(options).items():
        basic, dead = number.split()[0], text.split()[0]
        added = [f"{dead} {load}" for load in ("F", "T") if load in others and basic != without_f_and_t]
        added += [f"{pressure} H"] if "H" in others and basic != "1" else []
        found.append(BasicCombination.parse(number, " + ".join([text, *added])))
    return found
