"""Starts JupyterLab in Spanish on the working copy, with its usual token and on loopback only."""

import json
import os
import subprocess
import sys
from pathlib import Path

from constru_nb.calc.errors import InputError
from constru_nb.workflow import workspace
from constru_nb.workflow.interpreter import KERNEL_SPEC
from constru_nb.workflow.outputs import write_together

_FIRST_SETTINGS = {
    "translation-extension/plugin": {"locale": "es_ES"},
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    # A form is one tall output, which a windowed notebook would scroll about as it changes.
    "notebook-extension/tracker": {"windowingMode": "defer"},
}


def lab_command(folder: Path, port: int | None, open_browser: bool) -> tuple[list[str], dict[str, str]]:
    """Prepares the folder's own settings and kernel, and returns the command with its environment."""
    own = folder / workspace.SETTINGS_FOLDER
    for name, settings in _FIRST_SETTINGS.items():
        path = own / "ajustes" / "@jupyterlab" / f"{name}.jupyterlab-settings"
        if not path.exists():
            write_together(path.parent, {path.name: json.dumps(settings).encode()})
    write_together(own / "kernels" / "python3", {"kernel.json": json.dumps(KERNEL_SPEC).encode()})
    command = [sys.executable, "-m", "jupyterlab", "--ip=127.0.0.1", f"--ServerApp.root_dir={folder}"]
    command.append(f"--LabApp.default_url=/lab/tree/{workspace.START_PAGE}")
    command += [f"--port={port}", "--ServerApp.port_retries=0"] if port else []
    command += [] if open_browser else ["--no-browser"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        print("Aviso: JupyterLab se ejecuta como root.", file=sys.stderr)
        command.append("--allow-root")
    environment = os.environ | {
        "JUPYTER_PATH": os.pathsep.join(filter(None, (str(own), os.environ.get("JUPYTER_PATH")))),
        "JUPYTERLAB_SETTINGS_DIR": str(own / "ajustes"),
        "JUPYTERLAB_WORKSPACES_DIR": str(own / "ventanas"),
    }
    return command, environment


def run_lab(folder: Path | None, port: int | None, open_browser: bool) -> int:
    if port is not None and not 0 < port < 2**16:
        raise InputError.at("--puerto", "debe estar entre 1 y 65535")
    folder = (folder or Path.home() / "CONSTRU").resolve()
    workspace.prepare(folder)
    command, environment = lab_command(folder, port, open_browser)
    print(f"Su carpeta de trabajo es {folder}. Para cerrar JupyterLab, pulse Ctrl+C dos veces.", flush=True)
    if os.name == "posix":
        os.execve(sys.executable, command, environment)  # so that signals reach JupyterLab itself
    with subprocess.Popen(command, env=environment) as server:
        while True:
            try:
                return 3 if server.wait() else 0
            except KeyboardInterrupt:
                continue  # JupyterLab gets it too, and decides
