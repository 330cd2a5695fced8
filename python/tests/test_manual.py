"""Runs the code of docs/python.md on an airport's real recordings."""

import re
import shutil
from pathlib import Path
from typing import Any

import dask
import duckdb
import pytest
from distributed import LocalCluster
from support import AIRPORT, FIELD, ROOT, needs_field

import asterix_toolkit as ax

PAGE = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
*ON_ONE_MACHINE, ON_DASK = re.findall(
    r"^```python\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL
)


@needs_field
@pytest.mark.filterwarnings("ignore:I020.500")
def test_from_a_recording_to_a_plot_and_a_join(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    shutil.copy(FIELD / "airport-mlat-cat020.raw", "mlat.raw")
    shutil.copy(FIELD / "airport-adsb-0.23.raw", "adsb.raw")
    shutil.copy(FIELD / "radar-mode-s.raw", "radar.raw")
    names: dict[str, Any] = {}
    exec("\n".join(ON_ONE_MACHINE), names)

    assert len(names["axes"].lines) > 10
    assert Path("tracks.png").stat().st_size > 10_000
    # The notes on these recordings give a median of 9.5 m.
    assert len(names["pairs"]) > 1000
    assert 5 < names["pairs"]["apart"].median() < 20
    assert {it["items"]["I010"]["SIC"] for it in ax.records("moved.raw")} == {7}


def test_a_folder_goes_to_partitioned_parquet_on_two_workers(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    Path("archive").mkdir()
    days = ["2024-05-17", "2024-05-18", "2024-05-19"]
    for day in days:
        shutil.copy(AIRPORT, f"archive/{day}.raw")
    with (
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address="127.0.0.1:0",
        ) as cluster,
        dask.config.set(scheduler_address=cluster.scheduler_address),
    ):
        exec(ON_DASK, {"__name__": "__main__"})

    reports = sum(1 for _ in ax.records(AIRPORT, cat=20))
    counts = duckdb.sql(
        "SELECT day::TEXT, cat, count(*) FROM 'targets/*/*/*.parquet' "
        "GROUP BY day, cat ORDER BY day"
    )
    assert counts.fetchall() == [(day, 20, reports) for day in days]
