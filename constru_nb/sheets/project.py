"""The data on a memoria's cover."""

from typing import Annotated

from constru_nb.inputs.fields import Text, field
from constru_nb.inputs.model import InputModel

OptionalText = Annotated[str | None, Text()]


class Project(InputModel):
    nombre: Annotated[str, Text()] = field("Proyecto")
    ubicacion: OptionalText = field("Ubicación", None)
    propietario: OptionalText = field("Propietario", None)
    clave_catastral: OptionalText = field("Clave catastral", None)
    fecha: OptionalText = field("Fecha", None)
    ingeniero: OptionalText = field("Ingeniero responsable", None)
    registro_senescyt: OptionalText = field("Registro SENESCYT", None)
    registro_municipal: OptionalText = field("Registro municipal", None)
