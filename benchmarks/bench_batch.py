"""`batch` on the NBCC template, against starting LibreOffice to recalculate each file. Buildings differ in size.

Both run each building's time history, as the template does by default.
"""

import csv
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil
from loky import cpu_count

from benchmarks.measure import Figure, best_time
from xl_diaphragm.books.soffice import find_soffice
from xl_diaphragm.books.templates import template_bytes
from xl_diaphragm.calc import Book, calculate
from xl_diaphragm.calc.calculation import find_area
from xl_diaphragm.design.nbcc.examples import EXAMPLES


def write_table(path: Path, count: int) -> None:
    chance, examples = random.Random(count), list(EXAMPLES.values())
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, examples[0])
        writer.writeheader()
        for i in range(count):
            cells = examples[i % len(examples)]
            sizes = {label: round(cells[label] * chance.uniform(0.8, 1.05), 2) for label in ("plan_L", "plan_B")}
            writer.writerow(cells | sizes | {"name": f"Building {i + 1}", "sizing": "time history"})


def memory(process: psutil.Process) -> int:
    try:
        return sum(member.memory_info().rss for member in (process, *process.children(recursive=True)))
    except psutil.NoSuchProcess:
        return 0


def batch(folder: Path, count: int) -> tuple[float, float, int]:
    """Seconds from the command's start to its end, and the processor time and peak memory of all its processes."""
    write_table(table := folder / f"{count}.csv", count)
    command = [sys.executable, "-m", "xl_diaphragm", "batch", str(table), "-o", str(folder / str(count))]
    start, used, peak = time.perf_counter(), sum(os.times()[2:4]), 0
    with psutil.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, memory(process))
            time.sleep(0.1)
    seconds = time.perf_counter() - start
    if process.returncode or len(list((folder / str(count)).glob("Building*.xlsx"))) != count:
        raise RuntimeError("the batch did not finish")
    return seconds, sum(os.times()[2:4]) - used, peak


def libreoffice(folder: Path) -> float:
    """Seconds to start, with our functions in a profile that it has used before, then calculate and save one file."""
    soffice, data = find_soffice(), template_bytes("nbcc")
    if soffice is None or sys.platform != "linux":
        raise RuntimeError("needs LibreOffice on Linux, where it can be given a profile of its own")
    # Debian's LibreOffice takes its standard library from the first python3 on the PATH.
    environment = os.environ | {"XDG_CONFIG_HOME": str(folder), "PATH": f"/usr/bin:{os.environ['PATH']}"}
    install = "from xl_diaphragm.hosts.libreoffice.install import install; install()"
    subprocess.run([sys.executable, "-c", install], env=environment, check=True)
    (folder / "one.xlsx").write_bytes(data)  # it stores no values, so LibreOffice has to calculate them
    command = [soffice, "--headless", "--convert-to", "xlsx", "--outdir", folder / "saved", folder / "one.xlsx"]
    seconds = best_time(lambda: subprocess.run(command, env=environment, check=True, capture_output=True), 6)
    saved = Book(folder / "saved" / "one.xlsx")
    sheet, *place = find_area(saved, "max_utilisation").corner
    if abs(saved.sheets[sheet].cells[tuple(place)].value - calculate(data).value("max_utilisation")) > 1e-9:
        raise RuntimeError("LibreOffice did not calculate the workbook")
    return seconds


def run() -> list[Figure]:
    with tempfile.TemporaryDirectory() as name:
        each = libreoffice(Path(name))
        (_, few_cpu, few_bytes), (many, many_cpu, many_bytes) = batch(Path(name), 50), batch(Path(name), 500)
    sampled = (
        f"the whole command on {cpu_count()} cores, against 500 times the best of 6 single files, one after another"
    )
    cpu = "processor time, start-up included"
    return [
        Figure("500 buildings, times as fast as LibreOffice", 500 * each / many, sampled, at_least=10),
        Figure("Time for each building, 500 over 50", many_cpu / few_cpu / 10, cpu, at_most=1.2),
        Figure("Peak memory, 500 over 50", many_bytes / few_bytes, "resident, of all processes", at_most=1.2),
    ]
