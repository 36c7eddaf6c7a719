"""The data on a memoria's cover and in a drawing's title block."""

from pathlib import PureWindowsPath
from typing import Annotated, Any, Self

from pydantic import model_validator

from constru_nb.calc.errors import InputError
from constru_nb.inputs.fields import Reader, Text, field
from constru_nb.inputs.model import InputModel

OptionalText = Annotated[str | None, Text()]


class RevisionName(Reader):
    """A short text, or a whole number."""

    def read(self, typed: Any) -> str:
        return Text(12).read(str(typed) if type(typed) is int else typed)


class PicturePath(Reader):
    """Only its spelling is checked: reading an input never opens a path that it names."""

    def read(self, typed: Any) -> str:
        if not isinstance(typed, str) or not typed.isprintable() or len(typed) > 200:
            raise ValueError('debe ser el nombre de un archivo, como "logo.png"; separe las carpetas con /')
        path = PureWindowsPath(typed.strip())
        if path.anchor or ":" in typed:
            raise ValueError('debe ser una ruta relativa al archivo de datos, como "logo.png" o "../firma/logo.png"')
        if path.suffix.lower() not in (".png", ".jpg", ".jpeg"):
            raise ValueError("debe ser una imagen PNG o JPEG, con la extensión .png, .jpg o .jpeg")
        return path.as_posix()


class Revision(InputModel):
    revision: Annotated[str, RevisionName()] = field("Revisión")
    fecha: Annotated[str | None, Text(30)] = field("Fecha", None)
    descripcion: Annotated[str, Text(100)] = field("Descripción")


class Project(InputModel):
    nombre: Annotated[str, Text()] = field("Proyecto")
    ubicacion: OptionalText = field("Ubicación", None)
    propietario: OptionalText = field("Propietario", None)
    clave_catastral: OptionalText = field("Clave catastral", None)
    fecha: OptionalText = field("Fecha", None)
    ingeniero: OptionalText = field("Ingeniero responsable", None)
    registro_senescyt: OptionalText = field("Registro SENESCYT", None)
    registro_municipal: OptionalText = field("Registro municipal", None)
    empresa: Annotated[str | None, Text(80)] = field("Empresa", None)
    logo: Annotated[str | None, PicturePath()] = field(
        "Logotipo", None, help="Imagen PNG o JPEG; su ruta se cuenta desde el archivo de datos."
    )
    disenado_por: Annotated[str | None, Text(60)] = field("Diseñó", None)
    dibujado_por: Annotated[str | None, Text(60)] = field("Dibujó", None)
    revisado_por: Annotated[str | None, Text(60)] = field("Revisó", None)
    revision: Annotated[str | None, RevisionName()] = field(
        "Revisión", None, help="Si no se indica, la última del historial."
    )
    revisiones: tuple[Revision, ...] = field("Historial de revisiones", (), max_length=8)

    @model_validator(mode="after")
    def _revision_is_the_last(self) -> Self:
        if self.revision and self.revisiones and self.revision != (last := self.revisiones[-1].revision):
            cause = f"es «{self.revision}», pero el historial termina en «{last}»; anote la vigente al final"
            raise InputError.at("revision", cause)
        return self

    @property
    def current_revision(self) -> str | None:
        return self.revisiones[-1].revision if self.revisiones else self.revision
