import io
import pickle
import random
import signal
import subprocess
import sys
import threading
import time
import warnings
from collections.abc import Callable
from typing import Any

import duckdb
import polars as pl
import pyarrow as pa
import pytest
from support import AIRPORT, BAD_PLOT, PLOT

import asterix_toolkit as ax

TAKERS = [pl.DataFrame, pa.table, lambda it: duckdb.from_arrow(it).fetchall()]
LATE = PLOT * 150_000


@pytest.mark.parametrize("take", TAKERS)
@pytest.mark.parametrize("good", [PLOT, LATE], ids=["early", "late"])
def test_bad_blocks_give_one_warning(take: Any, good: bytes) -> None:
    with pytest.warns(ax.DataWarning, match="^20 errors in the input") as caught:
        rows = take(ax.read(good + BAD_PLOT * 20 + PLOT, fields="block"))
    assert len(rows) == len(good) // len(PLOT) + 1
    (warning,) = (it.message for it in caught)
    assert (warning.count, warning.category) == (20, 48)
    assert (warning.item, warning.offset) == ("I048/040", len(good) + 7)


def test_a_warning_names_the_callers_line_each_time() -> None:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("default")
        for _ in range(2):
            pl.DataFrame(ax.read(PLOT + BAD_PLOT))
    assert [it.filename for it in caught] == [__file__] * 2


def test_a_reader_that_stops_early_is_warned_too() -> None:
    data = PLOT + BAD_PLOT + LATE
    with pytest.warns(ax.DataWarning, match="^1 error"):
        next(ax.records(data))
    with pytest.warns(ax.DataWarning, match="^1 error"):
        next(ax.read(data, fields="block").batches())


def test_a_category_without_a_spec_is_not_left_out_in_silence() -> None:
    with pytest.warns(ax.DataWarning, match="no spec for CAT249; specs= adds one"):
        pa.table(ax.read(PLOT + bytes([249, 0, 5, 0x80, 1])))


def test_a_bad_block_goes_through_records_and_encode_unchanged() -> None:
    data = PLOT + BAD_PLOT + PLOT
    with pytest.warns(ax.DataWarning):
        records = list(ax.records(data))
    assert records[1]["undecoded"] == BAD_PLOT.hex()
    assert ax.encode(records) == data


def test_raising_gives_the_records_before_and_then_the_place() -> None:
    records = ax.records(PLOT + BAD_PLOT + PLOT, errors="raise")
    assert next(records)["block"] == 0
    with pytest.raises(ax.DecodeError) as caught:
        next(records)
    # As it comes back from a worker of Dask.
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.category, error.item) == (48, "I048/040")
    assert (error.offset, error.octet) == (len(PLOT) + 7, 7)
    assert list(records) == []


def test_a_block_that_is_cut_short_has_its_category_and_offset() -> None:
    with pytest.raises(ax.DecodeError, match="cut short") as caught:
        list(ax.records(PLOT + PLOT[:-1], errors="raise"))
    assert (caught.value.category, caught.value.offset) == (48, len(PLOT))


@pytest.mark.parametrize("take", TAKERS)
def test_a_late_error_ends_a_stream_with_its_text(take: Any) -> None:
    with pytest.raises(Exception, match="DecodeError.*I048/040"):
        take(ax.read(LATE + BAD_PLOT, fields="block", errors="raise"))


def test_an_early_error_and_one_in_batches_keep_their_class() -> None:
    with pytest.raises(ax.DecodeError):
        pl.DataFrame(ax.read(PLOT + BAD_PLOT, errors="raise"))
    with pytest.raises(ax.DecodeError):
        list(ax.read(LATE + BAD_PLOT, fields="block", errors="raise").batches())


def test_encode_raises_for_a_value_that_does_not_fit() -> None:
    bad = {"cat": 48, "items": {"I010": {"SAC": 256, "SIC": 1}}}
    with pytest.raises(ax.EncodeError, match="line 2") as caught:
        ax.encode([*ax.records(PLOT), bad])
    assert (caught.value.category, caught.value.item) == (48, "I048/010/SAC")
    with pytest.warns(ax.DataWarning):
        assert ax.encode([*ax.records(PLOT), bad], errors="warn") == PLOT


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: ax.read("missing.raw"), FileNotFoundError, "missing.raw"),
        (lambda: ax.read([]), ValueError, "no input"),
        (lambda: ax.read(7), TypeError, "not int"),
        (lambda: ax.read(io.StringIO()), TypeError, '"rb"'),
        (lambda: ax.read("udp://127.0.0.1:0"), ValueError, "records"),
        (lambda: ax.read(PLOT, edition="auto"), TypeError, "'edition'"),
        (lambda: ax.read(PLOT, editions={48: 1.31}), TypeError, "expected text"),
        (lambda: ax.read(PLOT, editions={48: "9"}), ValueError, "it has .*1.31"),
        (lambda: ax.read(PLOT, cat=256), ValueError, "0 to 255"),
        (lambda: ax.read(PLOT, format="zip"), ValueError, "format"),
        (lambda: ax.read(PLOT, errors="ignore"), ValueError, '"warn" or "raise"'),
        (lambda: ax.read(PLOT, specs=__file__), ax.SpecError, "test_errors.py"),
        (lambda: ax.read_targets(PLOT, origins=(91, 0)), ValueError, "latitude"),
        (lambda: pa.table(ax.read(PLOT, cat=249)), ValueError, "no spec for CAT249"),
        (lambda: pa.table(ax.read(PLOT, fields="BDS50")), ValueError, "bds=True"),
        (lambda: ax.inspect(b"Dear reader,\n" * 9), ax.DecodeError, "cannot read"),
        (lambda: ax.records(PLOT, count=1), ValueError, "only for a live feed"),
        (lambda: ax.encode({"cat": 48, "items": {1j}}), TypeError, "a set"),
    ],
)
def test_a_wrong_call_says_why(
    call: Callable[[], object], error: type[Exception], words: str
) -> None:
    with pytest.raises(error, match=words):
        call()


@pytest.mark.filterwarnings("ignore::asterix_toolkit.DataWarning")
def test_damaged_data_ends_no_run() -> None:
    dice, whole = random.Random(1), AIRPORT.read_bytes()[:4000]
    for _ in range(5):
        data = bytes(
            dice.randrange(256) if dice.random() < 0.01 else it for it in whole
        )
        table = pa.table(ax.read(data, cat=20, bds=True, format="raw"))
        table.validate(full=True)
        records = ax.records(data, cat=20, format="raw")
        assert table["block"].to_pylist() == [
            it["block"] for it in records if "items" in it
        ]


def test_other_threads_run_meanwhile() -> None:
    work = threading.Thread(target=ax.validate, args=[PLOT * 20_000])
    turns = 0
    work.start()
    while work.is_alive():
        time.sleep(0.001)
        turns += 1
    # With the lock held, there would be a turn at most for each of its three calls.
    assert turns > 5


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
@pytest.mark.parametrize(
    "call",
    [
        "ax.inspect(paths)",
        "list(ax.read(paths, cat=48).batches())",
        "polars.DataFrame(ax.read(paths, cat=20, fields='block'))",
        "pyarrow.table(ax.read_targets(paths))",
        "list(ax.records('udp://127.0.0.1:0', duration=60))",
    ],
)
def test_ctrl_c_interrupts(call: str) -> None:
    program = (
        "import polars, pyarrow, asterix_toolkit as ax\n"
        f"paths = [{str(AIRPORT)!r}] * 100_000\n"
        f"print(flush=True)\n{call}\n"
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", program], **pipes) as child:
        try:
            child.stdout.readline()
            time.sleep(1.5)
            child.send_signal(signal.SIGINT)
            assert b"KeyboardInterrupt" in child.communicate(timeout=20)[1]
            assert child.returncode != 0
        finally:
            child.kill()
