"""The commands and their options, with argparse speaking Spanish."""

import argparse
import re
from pathlib import Path
from typing import Any, NoReturn

from constru_nb._version import __version__
from constru_nb.registry import EXAMPLES

_TRANSLATIONS = (
    (r"the following arguments are required: (.*)", r"falta: \1"),
    (r"unrecognized arguments: (.*)", r"no se reconoce: \1"),
    (r"argument (.*): invalid choice: (.*) \(choose from (.*)\)", r"\1: no existe \2; hay \3"),
    (r"argument (.*): not allowed with argument (.*)", r"\1 no se puede usar junto con \2"),
    (r"argument (.*): expected one argument", r"\1 necesita un valor"),
    (r"argument (.*): ignored explicit argument .*", r"\1 no lleva valor"),
    (r"argument (.*): invalid .* value: (.*)", r"\1: \2 no es un valor válido"),
)


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        super().__init__(add_help=False, allow_abbrev=False, **settings)
        self._positionals.title, self._optionals.title = "argumentos", "opciones"
        self.add_argument("-h", "--help", action="help", help="muestra esta ayuda")

    def format_usage(self) -> str:
        return super().format_usage().replace("usage:", "uso:  ", 1)

    def format_help(self) -> str:
        return super().format_help().replace("usage:", "uso:  ", 1)

    def error(self, message: str) -> NoReturn:
        for english, spanish in _TRANSLATIONS:
            message = re.sub(english, spanish, message)
        self.exit(2, f"{self.format_usage()}{self.prog}: {message}\n")


def _add_output_folder(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "-o", "--salida", type=Path, default=Path("salida"), metavar="CARPETA", help="por omisión, «salida»"
    )


def parser() -> argparse.ArgumentParser:
    top = _Parser(
        prog="constru",
        description="Memorias de cálculo estructural según la NEC-15.",
        epilog=(
            "Termina con 0 si todo cumple, 1 si algo no cumple, 2 si hay un error en los datos y 3 si el error es "
            "del programa."
        ),
    )
    top.add_argument("--version", action="version", version=f"constru {__version__}", help="muestra la versión")
    commands = top.add_subparsers(dest="orden", metavar="ORDEN", title="órdenes", required=True, prog="constru")

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")

    memoria = command("memoria", "escribe la memoria (PDF, Word o HTML), memoria.ipynb y resultados.json")
    calculate = command("calcular", "calcula y muestra un resumen, sin escribir archivos")
    drawings = command("planos", "escribe planos.pdf, planos.dxf y planilla.xlsx de una casa o un edificio")
    for each in (memoria, calculate, drawings):
        each.add_argument("archivo", type=Path, metavar="ARCHIVO", help="archivo de datos (.toml), o una memoria")
        each.add_argument(
            "--con",
            action="append",
            default=[],
            metavar="CLAVE=VALOR",
            help="cambia un dato, como sitio.suelo=E, sin tocar el archivo; se puede repetir",
        )
    for each in (memoria, drawings):
        _add_output_folder(each)
    memoria.add_argument(
        "--formato", default="pdf", metavar="LISTA", help="pdf, docx, html, o varios con comas; por omisión, «pdf»"
    )
    memoria.add_argument("--cuaderno", type=Path, metavar="CUADERNO", help="una copia editada de la plantilla (.ipynb)")
    calculate.add_argument("--json", action="store_true", help="muestra solo el resultado, en JSON")

    batch = command("lote", "calcula muchos casos y escribe una tabla de resumen; si se interrumpe, sigue donde quedó")
    batch.add_argument(
        "entrada", type=Path, metavar="ENTRADA", help="una carpeta de archivos de datos, o el archivo base"
    )
    batch.add_argument(
        "tabla", type=Path, nargs="?", metavar="TABLA", help="CSV o Excel: una fila por caso y una columna por clave"
    )
    _add_output_folder(batch)
    batch.add_argument("--memorias", action="store_true", help="escribe también la memoria de cada caso")
    batch.add_argument("--formato", metavar="LISTA", help="de las memorias: pdf, docx, html; por omisión, «pdf»")
    where = batch.add_mutually_exclusive_group()
    where.add_argument("--procesos", type=int, metavar="N", help="por omisión, uno por núcleo")
    where.add_argument("--dask", metavar="DIRECCIÓN", help="reparte los casos en un clúster, como tcp://equipo:8786")

    compare = command("comparar", "muestra qué cambió entre dos cálculos, y escribe comparacion.pdf")
    compare.add_argument("antes", type=Path, metavar="A", help="el anterior: datos (.toml) o memoria (.pdf o .ipynb)")
    compare.add_argument("despues", type=Path, metavar="B", help="el nuevo; su veredicto da el código de salida")
    _add_output_folder(compare)

    verify = command("verificar", "comprueba que una memoria recibida sale de sus propios datos")
    verify.epilog = "Termina con 0 si es fiel, aunque el diseño no cumpla; 1 si no lo es, y 2 si no es de CONSTRU."
    verify.add_argument("memoria", type=Path, metavar="MEMORIA", help="memoria.pdf o memoria.ipynb")
    verify.add_argument("--extraer", type=Path, metavar="CARPETA", help="guarda allí sus datos, sin sobrescribir nada")

    new = command("nuevo", "crea un archivo de datos comentado y su cuaderno")
    new.add_argument("carpeta", type=Path, metavar="CARPETA", help="donde se crean")
    start = new.add_mutually_exclusive_group()
    start.add_argument("--plantilla", default="edificio", metavar="NOMBRE", help="por omisión, «edificio»")
    start.add_argument("--ejemplo", metavar="NOMBRE", help=f"una casa resuelta: {', '.join(EXAMPLES)}")

    command("plantillas", "enumera las plantillas")

    manual = command("manual", "escribe manual-de-bolsillo.pdf, con las fórmulas y los límites de una vivienda")
    manual.add_argument(
        "-o", "--salida", type=Path, default=Path(), metavar="CARPETA", help="por omisión, la carpeta actual"
    )

    lab = command("lab", "abre JupyterLab con los formularios y las lecciones")
    lab.add_argument(
        "carpeta", type=Path, nargs="?", metavar="CARPETA", help="por omisión, «CONSTRU» en su carpeta personal"
    )
    lab.add_argument("--puerto", type=int, metavar="NÚMERO", help="por omisión, el primero libre desde 8888")
    lab.add_argument("--sin-navegador", action="store_true", help="solo muestra la dirección")
    return top
