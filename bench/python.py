"""The Python package beside pyasteryx, on a real recording repeated to a million records.

`cargo xtask bench` runs it. Each measurement has a process of its own, for its peak memory.
"""

import math
import resource
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import polars
import pyasteryx

import asterix_toolkit as ax

RECORDING = Path(__file__).resolve().parents[2] / "shared/field/radar-mode-s.raw"
RECORDS = 1_000_000
RUNS = 5
GOAL = 80


def frame(path: Path) -> int:
    return len(polars.DataFrame(ax.read(path, cat=48)))


def stream(path: Path) -> int:
    return sum(len(polars.DataFrame(it)) for it in ax.read(path, cat=48).batches())


def dicts(path: Path) -> int:
    return sum(1 for _ in ax.records(path, cat=48))


def peer(path: Path) -> int:
    """It only decodes: it keeps nothing, and makes no frame."""
    return sum(it.category == 48 for it in pyasteryx.Decoder().iter_file(path))


def timed(work: Callable[[Path], int], path: Path) -> tuple[int, float, float]:
    start = time.perf_counter()
    records = work(path)
    seconds = time.perf_counter() - start
    unit = 1 if sys.platform == "darwin" else 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit
    return records, seconds, peak / 1e6


def measure(
    work: Callable[[Path], int], path: Path, records: int, runs: int
) -> tuple[float, float]:
    """The best nanoseconds for each record, and the most megabytes."""
    best, most = math.inf, 0.0
    for _ in range(runs):
        with ProcessPoolExecutor(1, get_context("spawn")) as process:
            found, seconds, megabytes = process.submit(timed, work, path).result()
        if found != records:
            sys.exit(f"{work.__name__} gave {found} records, not {records}")
        best, most = min(best, seconds * 1e9 / records), max(most, megabytes)
    return best, most


def show(name: str, figures: tuple[float, float], remark: str = "") -> None:
    nanoseconds, megabytes = figures
    rate = f"{nanoseconds:>9.1f} ns {1e3 / nanoseconds:>8.3f} M/s"
    print(f"  {name:<34} {rate}  {megabytes:.0f} MB{remark}", flush=True)


def repeat(copies: int, path: Path) -> Path:
    octets = RECORDING.read_bytes()
    with path.open("wb") as file:
        file.writelines([octets] * copies)
    return path


def main(folder: Path) -> None:
    in_one = sum(map(len, ax.read(RECORDING, cat=48, fields="block").batches()))
    copies = math.ceil(RECORDS / in_one)
    path, records = repeat(copies, folder / "usual.raw"), copies * in_one
    print(f"{RECORDING.name} in Python, as {records} records")

    theirs = measure(peer, path, records, 1)
    show("pyasteryx", theirs)
    ours = measure(frame, path, records, RUNS)
    speed = ", {:.0f}x pyasteryx's speed".format
    show("read, into Polars", ours, f"{speed(theirs[0] / ours[0])} (goal {GOAL}x)")
    ours = measure(dicts, path, records, 1)
    show("records", ours, speed(theirs[0] / ours[0]))

    usual = measure(stream, path, records, RUNS)
    show("read, in batches", usual)
    tenfold = measure(stream, repeat(10 * copies, path), 10 * records, 1)
    show(
        "the same, ten times as much",
        tenfold,
        f", {tenfold[1] / usual[1]:.2f}x the memory",
    )


if __name__ == "__main__":
    if not RECORDING.exists():
        print("Python is not measured: it needs the recordings of ../shared/field")
        sys.exit()
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
