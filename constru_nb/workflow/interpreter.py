"""The kernel that runs on this interpreter. An installed "python3" may be another, with another CONSTRU or none."""

import sys
from typing import Any

KERNEL_SPEC: dict[str, Any] = {
    "argv": [
        sys.executable,
        "-Xfrozen_modules=off",
        "-m",
        "ipykernel_launcher",
        "-f",
        "{connection_file}",
        "--log-level=CRITICAL",
    ],
    "language": "python",
    "display_name": "CONSTRU",
}
