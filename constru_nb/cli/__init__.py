"""The `constru` command. Exit status: 0 every check passes, 1 a check fails, 2 bad input, 3 our own fault."""

import errno
import os
import sys
from collections.abc import Sequence

from constru_nb.calc.errors import InputError
from constru_nb.cli.arguments import parser
from constru_nb.cli.console import prepare_console

BAD_INPUT, OUR_FAULT, INTERRUPTED = 2, 3, 130
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def main(arguments: Sequence[str] | None = None) -> int:
    prepare_console()
    options = parser().parse_args(arguments)
    try:
        from constru_nb.cli import commands

        return int(getattr(commands, options.orden)(options))
    except InputError as error:
        print("No se puede continuar:", *(f"  - {problem}" for problem in error.problems), sep="\n", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("Interrumpido.", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return OUR_FAULT
    except Exception as error:
        if isinstance(error, OSError) and error.errno in _NO_ROOM:  # in a temporary folder, or on standard output
            sys.unraisablehook = lambda _: None  # a half-written archive fails again as it is dropped
            print("No se puede continuar: el disco está lleno. Libere espacio y repita la orden.", file=sys.stderr)
            return BAD_INPUT
        if os.environ.get("CONSTRU_DEPURAR"):
            import traceback

            traceback.print_exc()
        print(f"Error interno de CONSTRU, no de sus datos: {type(error).__name__}: {error}", file=sys.stderr)
        print("Para ver el detalle, repita la orden con la variable CONSTRU_DEPURAR=1.", file=sys.stderr)
        return OUR_FAULT
