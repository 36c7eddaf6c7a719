"""Writes a set of files so that either all of them change or none does."""

import errno
import os
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from datetime import datetime
from pathlib import Path

from constru_nb.calc.errors import InputError

EARLIER_FOLDER = "anteriores"
_CAUSES = {
    errno.ENOSPC: "el disco está lleno",
    errno.EDQUOT: "el disco está lleno",
    errno.EFBIG: "el disco está lleno, o no admite un archivo tan grande",
    errno.ENAMETOOLONG: "la ruta es demasiado larga",
    errno.EACCES: "no hay permiso, o el archivo está abierto en otro programa",
    errno.EPERM: "no hay permiso, o el archivo está abierto en otro programa",
    errno.EROFS: "la carpeta es de solo lectura",
    errno.EEXIST: "hay un archivo con el nombre de la carpeta",
    errno.ENOTDIR: "hay un archivo con el nombre de la carpeta",
    errno.EISDIR: "hay una carpeta con el nombre del archivo",
}


def refuse_to_overwrite(folder: Path, names: Iterable[str], inputs: Iterable[Path]) -> None:
    targets = [folder / name for name in names if os.path.exists(folder / name)]
    for path in inputs:
        if os.path.exists(path) and any(path.samefile(target) for target in targets):
            raise InputError.at(str(path), "es una entrada y la salida la sobrescribiría; elija otra carpeta de salida")


def write_together(folder: Path, contents: Mapping[str, bytes], set_aside: Iterable[str] = ()) -> dict[str, Path]:
    """Each file is written beside its place and then renamed into it; a failure puts the earlier ones back.

    The files named in `set_aside` first move to a subfolder. Returns where each of them went.
    """
    current = folder
    moved: dict[str, Path] = {}
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".constru-", dir=folder, ignore_cleanup_errors=True) as name:
            staging = Path(name)
            for file_name, content in contents.items():
                current = folder / file_name
                with (staging / file_name).open("wb") as file:
                    file.write(content)
                    file.flush()
                    os.fsync(file.fileno())
                if current.exists():
                    shutil.copy2(current, staging / f"{file_name}.anterior")
            replaced: list[str] = []
            try:
                for file_name in set_aside:
                    if (old := folder / file_name).is_file():
                        current = folder / EARLIER_FOLDER
                        current.mkdir(exist_ok=True)
                        current = old
                        moved[file_name] = old.rename(_dated_place(old))
                for file_name in contents:
                    current = folder / file_name
                    os.replace(staging / file_name, current)
                    replaced.append(file_name)
            except BaseException:
                _restore(folder, staging, replaced)
                for file_name, place in moved.items():
                    os.replace(place, folder / file_name)
                raise
    except OSError as error:
        cause = _CAUSES.get(error.errno or 0, f"error {error.errno} del sistema")
        raise InputError.at(str(current), f"no se pudo escribir: {cause}. No se cambió ningún archivo.") from None
    return moved


def _dated_place(path: Path) -> Path:
    stem = f"{path.stem}-{datetime.fromtimestamp(path.stat().st_mtime):%Y-%m-%d-%H%M%S}"
    place, number = path.parent / EARLIER_FOLDER / f"{stem}{path.suffix}", 1
    while os.path.lexists(place):
        number += 1
        place = place.with_name(f"{stem}-{number}{path.suffix}")
    return place


def _restore(folder: Path, staging: Path, names: Iterable[str]) -> None:
    for name in names:
        earlier = staging / f"{name}.anterior"
        if earlier.exists():
            os.replace(earlier, folder / name)
        else:
            (folder / name).unlink()
