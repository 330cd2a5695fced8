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
        return
    text = asterix("filter", "--to", "hex", path).stdout.decode()
    blocks = [bytes.fromhex(it) for it in text.splitlines()]
    if path.name == "radar-frozen-clock.pcap":
        blocks = [without_empty_fspec_octets(it) for it in blocks]
    assert encoded == b"".join(blocks)


def without_empty_fspec_octets(block: bytes) -> bytes:
    """Of a block with one record. The JSON form does not keep them."""
    end = next(at for at in range(3, len(block)) if not block[at] & 1) + 1
    fspec = block[3:end].rstrip(b"\0\1")
    content = fspec[:-1] + bytes([fspec[-1] & ~1]) + block[end:]
    return block[:1] + (len(content) + 3).to_bytes(2, "big") + content
