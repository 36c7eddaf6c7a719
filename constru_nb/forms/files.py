"""A form's bar for opening and saving its file, and for making its memoria."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Protocol
from urllib.parse import quote

import ipywidgets as widgets

from constru_nb.calc.blocks import Markdown
from constru_nb.calc.errors import InputError
from constru_nb.calc.text import escape, listing
from constru_nb.forms.display import Panel, button, marked
from constru_nb.inputs.files import read_text
from constru_nb.inputs.linked import Folder
from constru_nb.inputs.logo import FOLDER_VARIABLE, WARNING
from constru_nb.registry import Template
from constru_nb.report.formats import FORMATS, PDF
from constru_nb.workflow.agreement import MISMATCH
from constru_nb.workflow.outputs import EARLIER_FOLDER, write_together

_OUTPUT_FOLDER = "salida"
_VERDICTS = (0, 1)  # a process that the system kills ends with a negative status
_INTERRUPTED = "el proceso se interrumpió"


class Document(Protocol):
    def text(self) -> str: ...
    def load(self, text: str) -> None: ...
    def mark_saved(self) -> None: ...
    def is_modified(self) -> bool: ...


class FileBar:
    """Whatever would lose data asks first."""

    def __init__(
        self, document: Document, suggested_name: str, has_drawings: bool = False, template: Template | None = None
    ) -> None:
        self._document, self._template = document, template
        self._on_disk: tuple[Path, bytes] | None = None
        self._is_opening = False
        self.name = widgets.Combobox(suggested_name, description="Archivo", layout={"width": "26em"})
        self.make = button("Generar memoria", lambda: self._guarded(self.make_memoria), button_style="primary")
        self.draw = button("Generar planos", lambda: self._guarded(self.make_drawings))
        self.formats = {
            each: widgets.Checkbox(each is PDF, description=each.label, indent=False, layout={"width": "5.5em"})
            for each in FORMATS
        }
        self._message, self._question, self._link = widgets.HTML(), widgets.HBox(), Panel()
        actions = (
            button("Abrir", lambda: self._guarded(self.open)),
            button("Guardar", lambda: self._guarded(self.save)),
        )
        bar = widgets.HBox([self.name, *actions, self.make, *self.formats.values()], layout={"flex_flow": "row wrap"})
        if has_drawings:
            bar.children += (self.draw,)
        self.widget = widgets.VBox([bar, self._message, self._question, self._link.widget])
        self._list_files()

    def forget(self) -> None:
        """The data changed, so the last message and the link to its memoria no longer hold."""
        self._say("")
        self._link.clear()

    def folder(self) -> Folder:
        """Where the data's paths start. Data that no file holds yet may still use the example's own files."""
        is_loose = self._on_disk is None and not self._is_opening
        spare = self._template.example.parent if self._template and is_loose else None
        return Folder(Path(self.name.value.strip().strip('"')).expanduser().absolute().parent, spare)

    def _bring_example_files(self, folder: Path) -> None:
        if self._template and self._on_disk is None:
            examples, text = self._template.linked_examples(), self._document.text()
            for name in (name for name in examples if name in text and not (folder / name).exists()):
                write_together(folder, {name: examples[name]})

    def open(self, confirmed: bool = False) -> None:
        path = self._path()
        text = read_text(path)
        if self._document.is_modified() and not confirmed:
            self._ask("Hay cambios sin guardar.", "Abrir y perderlos", lambda: self.open(confirmed=True))
            return
        self._is_opening = True
        try:
            self._document.load(text)
        finally:
            self._is_opening = False
        self._on_disk = (path.resolve(), path.read_bytes())
        self._say(f"Se abrió {path}.")

    def save(self, confirmed: Path | None = None) -> None:
        path = confirmed or self._path()
        if path.is_file() and self._on_disk != (path.resolve(), path.read_bytes()) and not confirmed:
            self._ask(f"{path} ya existe, o cambió desde que se abrió.", "Sobrescribir", lambda: self.save(path))
            return
        content = self._document.text().encode()
        write_together(path.parent, {path.name: content})
        self._bring_example_files(path.parent)
        self._document.mark_saved()
        self._on_disk = (path.resolve(), content)
        self._list_files()
        self._say(f"Se guardó {path}.")

    def make_memoria(self) -> None:
        """From the values on screen, saved or not. Another process runs it, as papermill changes the current folder."""
        folder = Path(_OUTPUT_FOLDER, self._path().stem)
        chosen = [each for each, box in self.formats.items() if box.value]
        self.forget()
        if not chosen:
            raise InputError.at("Formato", f"marque {listing((each.label for each in FORMATS), 'o')}")
        self._say("Generando la memoria…")
        done = self._run("memoria", folder, "--formato", ",".join(each.suffix for each in chosen))
        if done.returncode not in _VERDICTS:
            raise InputError.at("No se generó la memoria", done.stderr.rpartition("celdas")[2].strip() or _INTERRUPTED)
        notes = [line for line in done.stdout.splitlines() if str(folder / EARLIER_FOLDER) in line]
        self._say(
            " ".join([*(line for line in done.stderr.splitlines() if line.startswith((WARNING, MISMATCH))), *notes])
        )
        self._show_links("Memoria lista", [folder / each.file_name for each in chosen])

    def make_drawings(self) -> None:
        folder = Path(_OUTPUT_FOLDER, self._path().stem)
        self.forget()
        self._say("Generando los planos…")
        done = self._run("planos", folder)
        if done.returncode not in _VERDICTS:
            raise InputError.at("No se generaron los planos", done.stderr.strip() or _INTERRUPTED)
        verdict, *written = done.stdout.splitlines()
        self._say(f"{verdict} {done.stderr}".strip(), "error" if done.returncode else "")
        self._show_links("Planos listos", [Path(line.strip()) for line in written])

    def _show_links(self, lead: str, paths: list[Path]) -> None:
        links = (f"[{escape(path.as_posix())}]({quote(path.as_posix())})" for path in paths)
        self._link.show([Markdown(f"{lead}: {listing(links)}")])

    def _run(self, order: str, folder: Path, *options: str) -> subprocess.CompletedProcess[str]:
        self._bring_example_files(self._path().parent)
        with tempfile.TemporaryDirectory(prefix="constru-") as scratch:
            source = Path(scratch, "entrada.toml")
            source.write_bytes(self._document.text().encode())
            command = [sys.executable, "-X", "utf8", "-m", "constru_nb", order, str(source), "-o", str(folder)]
            return subprocess.run(
                [*command, *options],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
                env=os.environ | {FOLDER_VARIABLE: str(self._path().absolute().parent)},
            )

    def _path(self) -> Path:
        name = self.name.value.strip().strip('"')
        if not name or "\0" in name:
            raise InputError.at("Archivo", "escriba su nombre")
        return Path(name if name.lower().endswith(".toml") else f"{name}.toml").expanduser()

    def _list_files(self) -> None:
        nearby = (*sorted(Path().glob("*.toml")), *sorted(Path("..", "ejemplos").glob("*.toml")))
        self.name.options = [path.as_posix() for path in nearby]

    def _guarded(self, action: Callable[[], None]) -> None:
        """An error in a button's callback would only reach JupyterLab's log."""
        try:
            action()
        except InputError as error:
            self._say(str(error), "error")
        except OSError as error:
            self._say(f"No se puede usar ese archivo (error {error.errno} del sistema).", "error")

    def _say(self, text: str, style: str = "") -> None:
        self._message.value, self._question.children = marked(text, style), ()

    def _ask(self, question: str, answer: str, action: Callable[[], None]) -> None:
        self._say(question, "error")
        self._question.children = (
            button(answer, lambda: self._guarded(action), button_style="warning"),
            button("Cancelar", lambda: self._say("")),
        )
