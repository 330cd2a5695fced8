"""The tests run against the installed wheel, and its `asterix` command."""

import subprocess
import sysconfig
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
FIELD = ROOT.parent / "shared" / "field"
AIRPORT = ROOT / "examples" / "simulated-airport.raw"
ASTERIX = Path(sysconfig.get_path("scripts"), "asterix")

# CAT048 from 25/201: a Mode S roll call at 100 NM and 90 degrees.
PLOT = bytes.fromhex("30000b b0 19c9 a0 6400 4000")
# The same with I048/040 cut short, which starts at octet 7.
BAD_PLOT = bytes.fromhex("300009 b0 19c9 a0 6400")
# CAT034 from 25/201: a north marker.
NORTH = bytes.fromhex("220007 c0 19c9 01")

needs_field = pytest.mark.skipif(not FIELD.is_dir(), reason="needs ../shared/field")


def asterix(*arguments: object) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(
        [ASTERIX, *map(str, arguments)], capture_output=True, check=False
    )
