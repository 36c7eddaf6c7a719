"""One keystroke in the wind form against handcalcs on the same formulas: `python benchmarks/form_update.py`.

Both sides are timed up to the text that the browser is sent. The form draws its figure once typing pauses.
"""

import asyncio
import statistics
import time
from collections.abc import Callable

from handcalcs.decorator import handcalc

from constru_nb import form

ROUNDS = 40
TARGET_RATIO = 0.5


# handcalcs reads the source of this function, and needs its signature on one line.
@handcalc()
def with_handcalcs(V_sitio, h, h_1, h_2, sigma_1, sigma_2, rho, c_e, c_b, c_s):
    V = max(V_sitio, 21)
    sigma = sigma_1 + (sigma_2 - sigma_1) * ((h - h_1) / (h_2 - h_1))
    V_b = V * sigma
    P_b = 1 / 2 * rho * V_b**2 * c_e * c_b
    P_s = 1 / 2 * rho * V_b**2 * c_e * c_s
    return P_b, P_s


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return 1000 * (time.perf_counter() - start)


async def main() -> None:
    """Inside an event loop, as in a kernel."""
    wind = form("viento")
    speed = wind._fields.fields["velocidad"].input
    rounds = [
        (
            milliseconds(lambda n=n: with_handcalcs(25 + n / 3.6, 12, 10, 20, 0.9, 0.97, 1.25, 1, 0.7, -0.6)),
            milliseconds(lambda n=n: setattr(speed, "value", str(91 + n))),
            milliseconds(wind._show_page),
        )
        for n in range(ROUNDS)
    ]
    theirs, ours, figure = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"handcalcs, five formulas    {theirs:.1f} ms")
    print(f"form, formulas and results  {ours:.1f} ms, {ours / theirs:.2f} of that time (target {TARGET_RATIO})")
    print(f"form, with its figure too   {ours + figure:.1f} ms, {(ours + figure) / theirs:.2f} of that time")


if __name__ == "__main__":
    asyncio.run(main())
