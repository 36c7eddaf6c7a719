"""The importance coefficient, given or found from the use."""

from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.errors import InputError
from constru_nb.calc.numbers import significant
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_ds import systems as ds
from constru_nb.inputs.fields import Choice, Number, field
from constru_nb.inputs.model import InputModel

INELASTIC_CHECK = "El desempeño inelástico que NEC-SE-DS §4.3 exige cuando I > 1: este cálculo es lineal."


class Importance(InputModel):
    uso: Annotated[str | None, Choice({key: row[0] for key, row in ds.occupancies().items()})] = field(
        "Uso de la edificación", None, help="Fija la importancia (NEC-SE-DS, Tabla 6)."
    )
    personas: Annotated[float | None, Number(0, 1e6, whole=True)] = field(
        "Personas que alberga",
        None,
        help="Cuenta sobre 300 en escuelas y centros deportivos, y sobre 5000 en cualquier uso.",
    )
    importancia: Annotated[float | None, Number(1, 1.5, only=(1, 1.3, 1.5))] = field(
        "Coeficiente de importancia, I",
        None,
        help="1,5 esencial; 1,3 ocupación especial; 1 las demás. O indique el uso.",
    )

    @property
    def _by_use(self) -> float:
        _, factor, threshold = ds.occupancies()[self.uso or "otro"]
        people = self.personas or 0
        return max(factor if threshold is None or people > threshold else 1.0, 1.3 if people > ds.CROWD else 1.0)

    @property
    def importance(self) -> float:
        return self.importancia or self._by_use

    @property
    def importance_assumptions(self) -> list[str]:
        return (
            []
            if self.uso or self.importancia
            else [f"Coeficiente de importancia, I: {significant(self.importance)} (no se indicó uso ni importancia)."]
        )

    @model_validator(mode="after")
    def _is_not_understated(self) -> Self:
        if self.uso and ds.occupancies()[self.uso][2] and self.personas is None and self.importance == 1:
            raise InputError.at(
                "personas", f"hace falta, porque «{self.uso}» es de ocupación especial sobre 300 personas"
            )
        if self.importance < self._by_use:
            raise InputError.at("importancia", f"a ese uso le corresponde al menos {significant(self._by_use)}")
        return self

    def write_importance(self, sheet: Worksheet) -> float:
        return sheet.value("I", f"Importancia ({ds.CATEGORIES[self.importance]})", self.importance, "", ds.IMPORTANCE)
