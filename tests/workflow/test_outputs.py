import errno
import os

import pytest

from constru_nb import InputError
from constru_nb.workflow.outputs import write_together

NEW = {"a": b"nuevo", "b": b"nuevo", "c": b"nuevo"}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_locked_file_puts_the_others_back(tmp_path, monkeypatch):
    write_together(tmp_path, {"a": b"antes", "c": b"antes"})
    replace = os.replace

    def locked(source, target):
        if target.name == "c":
            raise PermissionError(errno.EACCES, "locked")
        replace(source, target)

    monkeypatch.setattr(os, "replace", locked)
    with pytest.raises(InputError, match="abierto en otro programa"):
        write_together(tmp_path, NEW)
    assert contents(tmp_path) == {"a": b"antes", "c": b"antes"}


def test_a_full_disk_changes_nothing(tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "full")

    write_together(tmp_path, {"a": b"antes"})
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="disco está lleno"):
        write_together(tmp_path, NEW)
    assert contents(tmp_path) == {"a": b"antes"}


def test_a_file_in_place_of_the_folder_is_explained(tmp_path):
    (tmp_path / "salida").write_text("x")
    with pytest.raises(InputError, match="nombre de la carpeta"):
        write_together(tmp_path / "salida", NEW)
