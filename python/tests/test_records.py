import json
import logging
import socket
from pathlib import Path

import numpy as np
import pytest
from support import AIRPORT, NORTH, PLOT, asterix

import asterix_toolkit as ax


def test_a_record_is_a_dict_and_can_be_edited() -> None:
    (record,) = ax.records(PLOT, editions={48: "1.31"})
    assert (record["cat"], record["edition"], record["block"]) == (48, "1.31", 0)
    assert record["items"]["I040"] == {"RHO": 100, "THETA": 90}
    record["items"]["I040"]["THETA"] = np.float32(180)
    assert ax.encode([record]) == PLOT[:-2] + b"\x80\x00"


def test_encode_writes_containers() -> None:
    capture = ax.encode(ax.records(PLOT + NORTH), format="pcap")
    assert ax.inspect(capture)["inputs"][0]["format"] == "pcap"
    assert ax.encode(ax.records(capture)) == PLOT + NORTH
    assert ax.encode([]) == b""


def test_bare_records() -> None:
    bare = ax.records(PLOT[3:].hex().encode(), format="record", cat=48)
    assert ax.encode(bare) == PLOT


@pytest.mark.parametrize("name", ["inspect", "validate"])
def test_reports_are_those_of_the_command(name: str) -> None:
    expected = json.loads(asterix(name, "--json", AIRPORT).stdout)
    assert getattr(ax, name)(AIRPORT) == expected


def test_a_tcp_feed_gives_each_record_as_it_comes() -> None:
    with socket.create_server(("127.0.0.1", 0)) as server:
        feed = ax.records(f"tcp://127.0.0.1:{server.getsockname()[1]}", duration=30)
        with server.accept()[0] as connection:
            for block in (PLOT, NORTH):
                connection.sendall(block)
                assert next(feed)["cat"] == block[0]
            feed.close()


def test_a_udp_feed_ends_after_its_count(caplog: pytest.LogCaptureFixture) -> None:
    with caplog.at_level(logging.INFO, "asterix_toolkit"):
        feed = ax.records("udp://127.0.0.1:0", count=2, duration=30)
    port = int(caplog.messages[0].rpartition(":")[2])
    with socket.socket(type=socket.SOCK_DGRAM) as sender:
        for block in (PLOT, NORTH, PLOT):
            sender.sendto(block, ("127.0.0.1", port))
    assert [it["cat"] for it in feed] == [48, 34]


def test_the_command_gives_its_exit_status(tmp_path: Path) -> None:
    assert asterix("--version").stdout.split() == [b"asterix", ax.__version__.encode()]
    (tmp_path / "cut.raw").write_bytes(PLOT + PLOT[:-1])
    assert asterix("decode", tmp_path / "cut.raw").returncode == 1
    assert asterix("decode", tmp_path / "missing").returncode == 2
