"""The kernel that runs on this interpreter. An installed "python3" may be another, with another CONSTRU or none."""

import sys
from typing import Any


def _spec(*launcher: str) -> dict[str, Any]:
    argv = [sys.executable, *launcher, "-f", "{connection_file}", "--log-level=CRITICAL"]
    return {"argv": argv, "language": "python", "display_name": "CONSTRU"}


KERNEL_SPEC = _spec("-Xfrozen_modules=off", "-m", "ipykernel_launcher")
"""For JupyterLab, whose debugger cannot step into frozen modules."""

UNATTENDED_KERNEL_SPEC = _spec("-m", "constru_nb.workflow.lean")
