"""The base of every input model, and its validation errors in Spanish."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, NamedTuple, Self, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ModelWrapValidatorHandler, PrivateAttr, ValidationError, model_validator
from pydantic_core import ErrorDetails

from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.quantity import Quantity
from constru_nb.calc.step import checked_system
from constru_nb.calc.text import suggestion
from constru_nb.calc.units import System
from constru_nb.inputs.fields import Choice, field
from constru_nb.inputs.spelling import with_keys

Location = tuple[int | str, ...]
DETAIL_LEVELS = SUMMARY, GOVERNING, EVERY_MEMBER = "resumen", "normal", "completo"


class InputModel(BaseModel):
    """Field names are the keys of the file, so they are in Spanish. Values are in N, m and s."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)
    _typed: Mapping[str, Any] = PrivateAttr(default_factory=dict)

    @model_validator(mode="wrap")
    @classmethod
    def _remember_typed(cls, typed: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        if isinstance(typed, Mapping):  # an optional table that holds only comments is not there
            optional = {name for name, info in cls.model_fields.items() if not info.is_required()}
            typed = {key: value for key, value in typed.items() if not (key in optional and value == {})}
        model = handler(typed)
        if isinstance(typed, Mapping):
            model._typed = typed
        return model

    def typed(self, name: str) -> Any:
        """The value as its user wrote it, or the default."""
        return self._typed.get(name, type(self).model_fields[name].default)


class TemplateInput(InputModel):
    unidades: Annotated[str | None, Choice({"SI": "SI", "MKS": "MKS"})] = field(
        "Unidades de la memoria", None, help="SI (kN, MPa) o MKS (tf, kgf/cm²). Si no se indica, las de fc; sin fc, SI."
    )
    detalle: Annotated[str | None, Choice({level: level for level in DETAIL_LEVELS})] = field(
        "Detalle de la memoria",
        None,
        help="resumen: sin el desarrollo; normal: los elementos que rigen (si no se indica); completo: todos.",
    )

    @property
    def reader_system(self) -> System:
        """The one asked for, or that of `fc` as it was typed."""
        typed = next((entry.text for entry in entries(self) if entry.key in ("fc", "materiales.fc")), "1 MPa")
        return checked_system(self.unidades or Quantity(typed).unit.system)


class Entry(NamedTuple):
    key: str
    title: str
    text: str
    is_default: bool


def entries(model: InputModel, location: Location = ()) -> Iterator[Entry]:
    """Every value in use, as typed, in the model's order."""
    for name, info in type(model).model_fields.items():
        value, here = getattr(model, name), (*location, name)
        if isinstance(value, InputModel):
            yield from entries(value, here)
        elif isinstance(value, tuple) and value and isinstance(value[0], InputModel):
            for index, item in enumerate(value):
                yield from entries(item, (*here, index))
        elif value is not None and value != ():
            typed = model.typed(name)
            yield Entry(key_text(here), info.title or name, typed_text(typed), name not in model.model_fields_set)


def typed_text(typed: Any) -> str:
    if isinstance(typed, list | tuple):
        return "; ".join(map(typed_text, typed))
    if isinstance(typed, bool):
        return "sí" if typed else "no"
    return str(typed).replace(".", ",") if isinstance(typed, float) else str(typed)


def default_assumptions(model: InputModel) -> list[str]:
    return [f"{entry.title}: {entry.text} (no se indicó {entry.key})." for entry in entries(model) if entry.is_default]


def key_text(location: Location) -> str:
    """`pisos[2].altura`, counting from 1 as people do."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in location).lstrip(".")


Model = TypeVar("Model", bound=InputModel)


def validate(model: type[Model], typed: Mapping[str, Any]) -> Model:
    """Raises InputError with every problem at once."""
    try:
        return model.model_validate(respelt(model, typed))
    except ValidationError as failure:
        errors = failure.errors()
    # pydantic also calls a list too short when its items are invalid.
    parents = {error["loc"][:size] for error in errors for size in range(len(error["loc"]))}
    real = [error for error in errors if not (error["type"] == "too_short" and error["loc"] in parents)]
    raise InputError(*(problem for error in real for problem in _problems(model, error)))


def nested_model(annotation: Any) -> type[InputModel] | None:
    """The model inside a field's type, if it is a table or a list of tables."""
    if isinstance(annotation, type) and issubclass(annotation, InputModel):
        return annotation
    return next(filter(None, map(nested_model, get_args(annotation))), None)


def respelt(model: type[InputModel], typed: Any, location: Location = ()) -> Any:
    """A table, or a list of them, with every key as the model spells it."""
    if isinstance(typed, list) and not (location and isinstance(location[-1], int)):
        return [respelt(model, item, (*location, index)) for index, item in enumerate(typed)]
    if not isinstance(typed, Mapping):
        return typed
    known = model.model_fields
    table = with_keys(typed, known, f"{key_text(location)}." if location else "")
    for name, value in table.items():
        if name in known and isinstance(value, Mapping | list) and (inner := nested_model(known[name].annotation)):
            table[name] = respelt(inner, value, (*location, name))
    return table


def _owner(model: type[InputModel], location: Location) -> type[InputModel]:
    for part in location[:-1]:
        if isinstance(part, str):
            model = nested_model(model.model_fields[part].annotation) or model
    return model


def _problems(model: type[InputModel], error: ErrorDetails) -> list[Problem]:
    location, context = error["loc"], error.get("ctx", {})
    key = key_text(location)
    if isinstance(cause := context.get("error"), InputError):
        return [Problem(".".join(filter(None, (key, problem.key))), problem.cause) for problem in cause.problems]
    match error["type"]:
        case "value_error":
            message = str(cause)
        case "missing":
            message = f"falta este dato ({_owner(model, location).model_fields[str(location[-1])].title})"
        case "extra_forbidden":
            message = f"clave desconocida. {suggestion(str(location[-1]), _owner(model, location).model_fields)}"
        case "too_short":
            message = "la lista está vacía"
        case "too_long":
            message = f"admite hasta {context['max_length']} elementos"
        case "tuple_type":
            is_table = nested_model(_owner(model, location).model_fields[str(location[-1])].annotation)
            message = f"debe ser una o más tablas [[{key}]]" if is_table else "debe ser una lista entre corchetes"
        case "model_type":
            message = "debe ser una tabla con sus propias claves"
        case _:
            message = "el valor no es del tipo esperado"
    return [Problem(key, message)]
