import datetime
import gzip
import io
import json
import logging
from pathlib import Path
from typing import Any

import duckdb
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from support import AIRPORT, NORTH, PLOT, asterix

import asterix_toolkit as ax

ROW = {"I010.SIC": 201, "I020.TYP": 5, "I040.RHO": 100.0, "I040.THETA": 90.0}
# Enough for many batches.
MANY = 150_000


def rows(table: ax.Table) -> list[dict[str, Any]]:
    return pa.table(table).to_pylist()


def test_each_library_takes_a_table() -> None:
    table = ax.read(PLOT * 2, fields=list(ROW))
    assert pl.DataFrame(table).to_dicts() == [ROW, ROW]
    assert pd.DataFrame.from_arrow(table).to_dict("records") == [ROW, ROW]
    assert rows(table) == [ROW, ROW]
    assert duckdb.from_arrow(table).fetchall() == [tuple(ROW.values())] * 2


def test_columns_of_one_value_share_memory_but_not_changes() -> None:
    table = ax.read(PLOT * MANY, fields=["I020.SIM", "I020.SPI"])
    first, *_, last = pa.table(table).to_batches()
    shared = {it.buffers()[1].address for it in [*first.columns, *last.columns]}
    assert len(shared) == 1
    polars, pandas = pl.DataFrame(table), pd.DataFrame.from_arrow(table)
    polars[0, "I020.SIM"] = pandas.loc[0, "I020.SIM"] = 1
    assert polars.sum().row(0) == tuple(pandas.sum()) == (1, 0)


def test_each_query_sees_all_rows() -> None:
    plots = ax.read(PLOT * MANY, fields="block")  # noqa: F841
    for _ in range(2):
        query = duckdb.sql("SELECT count(*), max(block) FROM plots")
        assert query.fetchall() == [(MANY, MANY - 1)]


def test_batches_come_in_order() -> None:
    batches = list(ax.read(PLOT * MANY, fields="block").batches())
    assert len(batches) > 3
    blocks = pl.concat(pl.DataFrame(it) for it in batches)["block"]
    assert blocks.to_list() == list(range(MANY))
    assert pa.record_batch(batches[0]).num_rows == len(batches[0])
    assert pa.table(batches[0]).num_rows == len(batches[0])


def test_all_kinds_of_input_follow_each_other(tmp_path: Path) -> None:
    path = tmp_path / "höhe.raw.gz"
    path.write_bytes(gzip.compress(PLOT))
    with path.open("rb") as file:
        inputs = [path, str(path), PLOT, bytearray(PLOT), io.BytesIO(PLOT), file]
        assert rows(ax.read(inputs, fields=list(ROW))) == [ROW] * 6


@pytest.mark.parametrize("take", [pl.DataFrame, pa.table, duckdb.from_arrow])
def test_a_file_object_is_read_once_and_whole(take: Any) -> None:
    table = ax.read(io.BytesIO(PLOT * MANY), fields="block")
    assert pa.table(take(table)).num_rows == MANY
    with pytest.raises(ValueError, match="only once"):
        next(table.batches())


def test_a_large_input_is_not_read_ahead() -> None:
    file = io.BytesIO(PLOT * 2_000_000)
    next(ax.read(file, threads=2).batches())
    assert file.tell() < 5_000_000


def test_units_and_codes_are_metadata_and_codes_can_be_names() -> None:
    schema = pa.schema(ax.read(PLOT))
    assert schema.field("I040.RHO").metadata[b"unit"] == b"NM"
    name = json.loads(schema.field("I020.TYP").metadata[b"values"])["5"]
    assert "roll_call" in name
    assert rows(ax.read(PLOT, fields="I020.TYP", code_names=True)) == [
        {"I020.TYP": name}
    ]


def test_registers_have_columns() -> None:
    # Bit 1 is the status of the selected altitude, which counts 16 ft in 12 bits.
    content = f"{(1 << 12 | 2000) << 43:014x}"
    record = {"cat": 48, "items": {"I250": [{"MBDATA": content, "BDS1": 4, "BDS2": 0}]}}
    (row,) = rows(ax.read(ax.encode(record), bds=True, fields="BDS40"))
    assert [it for it in row.values() if it is not None] == [32000]


def test_a_table_is_of_one_category() -> None:
    with pytest.raises(ValueError, match=r"cannot share a table; cat=34"):
        pl.DataFrame(ax.read(PLOT + NORTH))
    assert rows(ax.read(PLOT + NORTH, cat=34, fields="I000")) == [{"I000": 1}]


def test_a_category_without_records_has_its_columns() -> None:
    table = pa.table(ax.read(NORTH, cat=48))
    assert (table.num_rows, table.schema) == (0, pa.schema(ax.read(PLOT)))


def test_a_date_gives_utc() -> None:
    data = ax.encode({"cat": 48, "items": {"I140": 3600.5}})
    moment = datetime.datetime(2024, 5, 17, 1, 0, 0, 500_000, datetime.timezone.utc)
    for date in ("2024-05-17", moment.date(), moment):
        assert rows(ax.read(data, fields="time_utc", date=date)) == [
            {"time_utc": moment}
        ]


def test_targets_are_placed_from_an_origin() -> None:
    for origins in ((0, 10), {(25, 201): (0, 10, 0)}):
        (row,) = rows(ax.read_targets(PLOT + NORTH, origins=origins))
        assert (row["cat"], row["range"], row["azimuth"]) == (48, 185_200, 90)
        # A nautical mile is nearly a minute of the equator.
        assert (row["latitude"], row["longitude"]) == pytest.approx(
            (0, 11.664), abs=2e-3
        )


def test_targets_are_those_of_the_command(tmp_path: Path) -> None:
    output = tmp_path / "targets.parquet"
    asterix("decode", "--targets", "--date", "2024-05-17", "-o", output, AIRPORT)
    table = pa.table(ax.read_targets(AIRPORT, date="2024-05-17"))
    assert table.num_rows > 100
    assert table.equals(pq.read_table(output))


def test_notes_go_to_the_log(caplog: pytest.LogCaptureFixture) -> None:
    with caplog.at_level(logging.INFO, "asterix_toolkit"):
        pa.table(ax.read(AIRPORT, cat=20))
    assert "no date; date= gives one" in caplog.text


def test_a_spec_of_ones_own(tmp_path: Path) -> None:
    spec = tmp_path / "own.yaml"
    spec.write_text(
        "category: 250\nedition: 1.0\nuap: [H]\n"
        "items: [{ id: H, name: height, bits: 8, lsb: 1/2, unit: m }]\n"
    )
    table = ax.read(bytes([250, 0, 5, 0x80, 5]), specs=spec, format="raw", fields="H")
    assert rows(table) == [{"H": 2.5}]
