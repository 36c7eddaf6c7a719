"""What a process that does one job and ends can do without."""

import atexit
import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def as_if_not_installed(package: str) -> Iterator[None]:
    """For a library that imports an optional package, which we never use, whenever it finds it."""
    if package in sys.modules:
        yield
        return
    sys.modules[package] = None  # type: ignore[assignment]
    try:
        yield
    finally:
        del sys.modules[package]


def load_nbformat() -> None:
    """jsonschema would spend a second on a grammar for web addresses, which no notebook's schema asks for."""
    with as_if_not_installed("rfc3987_syntax"):
        import nbformat  # noqa: F401


def _collect_for_the_last_time() -> None:
    """Closes what the notebook left open. Python would then walk every remaining object several times more."""
    gc.collect()
    gc.freeze()


def start_kernel() -> None:
    """As `python -m ipykernel_launcher`, with no debugger."""
    del sys.path[0]  # the notebook's folder, which IPython puts back after the standard library
    gc.set_threshold(100_000, 20, 20)  # nearly all that a memoria makes, modules and steps, lives to its end
    atexit.register(_collect_for_the_last_time)  # registered first, it runs after IPython has dropped the variables
    with as_if_not_installed("debugpy"):
        import ipykernel.debugger  # noqa: F401
    from ipykernel.kernelapp import launch_new_instance

    launch_new_instance()


if __name__ == "__main__":
    start_kernel()
