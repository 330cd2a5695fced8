"""On whole real recordings, the package gives what the command gives."""

import json
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from support import FIELD, asterix, needs_field

import asterix_toolkit as ax

pytestmark = [
    needs_field,
    # The recordings have their faults.
    pytest.mark.filterwarnings("ignore::asterix_toolkit.DataWarning"),
    pytest.mark.parametrize("path", sorted(FIELD.glob("*")), ids=lambda it: it.name),
]


def test_read_equals_the_parquet(path: Path, tmp_path: Path) -> None:
    asterix("decode", "--edition", "auto", "--to", "parquet", "-o", tmp_path, path)
    files = list(tmp_path.iterdir())
    assert files
    for file in files:
        table = pa.table(ax.read(path, cat=int(file.name[3:6]), editions="auto"))
        assert table.num_rows > 0
        assert table.equals(pq.read_table(file), check_metadata=True)


def test_records_equal_the_json_and_encode_to_the_blocks(path: Path) -> None:
    lines = asterix("decode", "--edition", "auto", path).stdout.splitlines()
    assert lines

    def compared(record: dict[str, object], line: bytes) -> dict[str, object]:
        assert record == json.loads(line)
        return record

    pairs = zip(ax.records(path, editions="auto"), lines, strict=True)
    encoded = ax.encode(compared(*it) for it in pairs)
    if path.suffix == ".raw":
        assert encoded == path.read_bytes()
    else:
        assert encoded == asterix("filter", "--to", "raw", path).stdout
