"""Houses without memorias, on two cores against one: `python benchmarks/batch.py [HOUSES]`."""

import contextlib
import sys
import tempfile
import time
from pathlib import Path

import psutil

from constru_nb.registry import shipped

TARGET_SPEED_UP, TARGET_GROWTH = 1.7, 1.1
BASE = shipped("templates") / "ejemplos" / "lote" / "casa.toml"
CITIES = ("Ambato", "Cuenca", "Quito", "Loja", "Riobamba")


def measure(houses: int, cores: int) -> tuple[float, float]:
    """Seconds, and the peak megabytes of all its processes. Where the system allows, it is held to `cores`."""
    with tempfile.TemporaryDirectory() as folder:
        rows = (f"{CITIES[n % 5]};{'BCD'[n % 3]};{100 + n % 97}" for n in range(houses))
        table = Path(folder, "sitios.csv")
        table.write_text("\n".join(["sitio.ciudad;sitio.suelo;pisos[1].acabados (kg/m2)", *rows]), "utf-8")
        command = [sys.executable, "-m", "constru_nb", "lote", BASE, table, "-o", folder, "--procesos", str(cores)]
        start, peak = time.perf_counter(), 0
        process = psutil.Popen(command)
        if hasattr(process, "cpu_affinity"):
            process.cpu_affinity(process.cpu_affinity()[:cores])
        while process.poll() is None:
            with contextlib.suppress(psutil.Error):
                peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children())))
            time.sleep(0.2)
        if process.returncode not in (0, 1):
            sys.exit("some case was not computed")
        return time.perf_counter() - start, peak / 1e6


def main() -> None:
    houses = int(sys.argv[1]) if len(sys.argv) > 1 else 200
    fewer = max(houses // 5, 2)
    (one, _), (two, peak), (_, short_peak) = measure(houses, 1), measure(houses, 2), measure(fewer, 2)
    print(f"{houses} houses, one core   {one:.1f} s")
    print(f"{houses} houses, two cores  {two:.1f} s, {one / two:.2f} times the rate (target {TARGET_SPEED_UP} or more)")
    growth = f"{peak / short_peak:.2f} times that of {fewer} houses (target {TARGET_GROWTH} or less)"
    print(f"peak memory  {peak:.0f} MB, {growth}")


if __name__ == "__main__":
    main()
