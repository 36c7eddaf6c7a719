"""What a process that does one job and ends can do without."""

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


def collect_garbage_seldom() -> None:
    """Nearly all that we make, modules and steps, lives to the end; the collector would walk it again and again."""
    gc.set_threshold(100_000, 20, 20)


def start_kernel() -> None:
    """As `python -m ipykernel_launcher`, with no debugger."""
    del sys.path[0]  # the notebook's folder, which IPython puts back after the standard library
    collect_garbage_seldom()
    with as_if_not_installed("debugpy"):
        import ipykernel.debugger  # noqa: F401
    from ipykernel.kernelapp import launch_new_instance

    launch_new_instance()


if __name__ == "__main__":
    start_kernel()
