"""Tables that users have stored go on fitting those that they write today."""

import os
import subprocess
from pathlib import Path

import duckdb
import pyarrow as pa
import pytest
from support import FIELD, asterix, needs_field

RELEASED = os.environ.get("RELEASED_ASTERIX", "")


@needs_field
@pytest.mark.skipif(not RELEASED, reason="RELEASED_ASTERIX names the released command")
@pytest.mark.parametrize("name", ["radar-bad-clock.pcap", "tracker.ff"])
def test_old_and_new_tables_load_as_one(name: str, tmp_path: Path) -> None:
    call = ["decode", "--to", "parquet", FIELD / name, "-o"]
    subprocess.run([RELEASED, *call, tmp_path / "old"], check=True)
    asterix(*call, tmp_path / "new")
    files = [it.name for it in (tmp_path / "old").iterdir()]
    assert len(files) > 1
    for file in files:
        paths = [str(tmp_path / age / file) for age in ("old", "new")]
        old, new = map(duckdb.read_parquet, paths)
        assert (old.columns, old.types) == (new.columns, new.types)
        both = duckdb.read_parquet(paths).to_arrow_table()
        assert both.equals(pa.concat_tables([old.to_arrow_table()] * 2))
