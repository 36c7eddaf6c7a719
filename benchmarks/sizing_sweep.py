"""Sizes varied buildings from nothing and feeds each design back: `python benchmarks/sizing_sweep.py [COUNT]`."""

import statistics
import sys
import time
from pathlib import Path

from constru_nb import calculate

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.unsized import unsized_building, with_sizes


def main(count: int) -> int:
    costs, failed = [], 0
    for seed in range(count):
        data, start = unsized_building(seed), time.perf_counter()
        sized = calculate(data)
        middle = time.perf_counter()
        fed_back = calculate(with_sizes(data, sized.texts["dimensiones"]))
        costs.append((middle - start) / (time.perf_counter() - middle))
        passes = sized.passes and fed_back.passes
        failed += not passes
        first = " ".join(sized.texts["dimensiones"][1:4])
        print(
            f"{seed:3} {len(data['pisos'])} storeys  {'passes' if passes else 'FAILS'}  {costs[-1]:4.0f}×  {first}",
            flush=True,
        )
        if not passes:
            print(*sized.notices, sep="\n")
    print(f"{count - failed} of {count} pass when fed back.")
    print(f"Sizing costs {statistics.median(costs):.0f} runs with given sizes (median); at most {max(costs):.0f}.")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 100))
