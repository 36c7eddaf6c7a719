"""The two errors that a user can cause. Their messages are in Spanish."""

from typing import NamedTuple


class Problem(NamedTuple):
    key: str
    cause: str

    def __str__(self) -> str:
        return f"{self.key}: {self.cause}" if self.key else self.cause


class InputError(ValueError):
    """Data that cannot be used, with every problem found in it."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    @classmethod
    def at(cls, key: str, cause: str) -> "InputError":
        return cls(Problem(key, cause))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class FormulaError(ValueError):
    """A formula or check that is badly declared, or has no value for its arguments."""
