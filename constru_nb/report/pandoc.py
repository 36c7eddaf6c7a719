"""Runs the pandoc that turns our Markdown into each format."""

import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

_OUR_MARKDOWN = "--from=commonmark+pipe_tables+tex_math_dollars"


class ExportError(RuntimeError):
    """pandoc or Typst could not set the document."""


def executable() -> Path:
    """The pandoc inside the wheel; pypandoc's own search runs every pandoc that it finds, and may pick another."""
    package = find_spec("pypandoc")
    assert package and package.origin
    return Path(package.origin).parent / "files" / ("pandoc.exe" if sys.platform == "win32" else "pandoc")


def run(folder: Path, *options: str, text: str = "") -> bytes:
    done = subprocess.run([str(executable()), *options], input=text.encode(), capture_output=True, cwd=folder)
    if done.returncode:
        raise ExportError(done.stderr.decode(errors="replace").strip())
    return done.stdout


def convert(markdown: str, folder: Path, *options: str) -> bytes:
    """A warning is an error, since it means that something was left out."""
    return run(folder, _OUR_MARKDOWN, "--fail-if-warnings", *options, text=markdown)
