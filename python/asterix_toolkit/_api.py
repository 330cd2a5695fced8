"""The functions of the package."""

from __future__ import annotations

import datetime
import itertools
import json
from collections.abc import Generator, Iterable, Mapping
from typing import TYPE_CHECKING, Any, Literal, cast

from ._native import Chunks, Reading, Table
from ._settings import (
    Input,
    Options,
    Origins,
    Settings,
    SpecOptions,
    date_text,
    is_url,
    origin_texts,
    refuse_others,
    several,
    sources,
)

if TYPE_CHECKING:
    from typing_extensions import Unpack

_RECORDS_PER_CHUNK = 1000


def read(
    input: Input,
    *,
    fields: str | Iterable[str] | None = None,
    bds: bool = False,
    code_names: bool = False,
    date: datetime.date | str | None = None,
    errors: Literal["warn", "raise"] = "warn",
    **options: Unpack[Options],
) -> Table:
    """The records of one category, with the columns of the command's Parquet table.

    Args:
        input: A path, bytes or a binary file, or a list of them.
        fields: The columns to keep, as in `["time_utc", "I010", "I040.RHO"]`. An
            item stands for all of its columns.
        bds: Add the readings of Mode S registers, such as `BDS50.ROLL`.
        code_names: Give codes by their names, in place of their numbers.
        date: The UTC date of the first record, for `time_utc`. A capture has its own.
        errors: Whether bad blocks are left out with one `DataWarning`, or raise.
        **options: `cat`, `editions`, `expansions`, `specs` and the other `Options`.
            An input with several categories needs `cat`.
    """
    reading = Reading(Settings(sources(input), errors, options))
    return reading.table(several(fields), bds, code_names, date_text(date))


def read_targets(
    input: Input,
    *,
    origins: Origins | None = None,
    date: datetime.date | str | None = None,
    errors: Literal["warn", "raise"] = "warn",
    **options: Unpack[Options],
) -> Table:
    """A row for each target report, with the same columns and units for all categories.

    Args:
        input: A path, bytes or a binary file, or a list of them.
        origins: Where polar and Cartesian coordinates start, if the data does not
            say: `(latitude, longitude, height)` in degrees and metres, or a dict
            of such by `(SAC, SIC)`, in which `None` stands for all other senders.
        date: The UTC date of the first record, for `time_utc`. A capture has its own.
        errors: Whether bad blocks are left out with one `DataWarning`, or raise.
        **options: `cat`, `editions`, `expansions`, `specs` and the other `Options`.
    """
    reading = Reading(Settings(sources(input), errors, options))
    return reading.targets(origin_texts(origins), date_text(date))


def records(
    input: Input,
    *,
    bds: bool = False,
    duration: float | None = None,
    count: int | None = None,
    interface: str | None = None,
    errors: Literal["warn", "raise"] = "warn",
    **options: Unpack[Options],
) -> Generator[dict[str, Any], None, None]:
    """A dict for each record, as in the command's JSON lines.

    A bad block gives a dict with `error` and `undecoded` in place of `items`, from
    which `encode` gives it back.

    Args:
        input: A path, bytes or a binary file, or a list of them; or a live feed,
            `udp://ADDRESS:PORT` or `tcp://HOST:PORT`, which is open from this call on.
        bds: Add the readings of Mode S registers.
        duration: Stop a feed after so many seconds.
        count: Stop a feed after so many datagrams, or over TCP, blocks.
        interface: Join a multicast group on the interface with this address.
        errors: Whether bad blocks give one `DataWarning` at the end, or raise.
        **options: `cat`, `editions`, `expansions`, `specs` and the other `Options`.
    """
    given = several(input)
    if given and all(map(is_url, given)):
        for keyword in ("format", "ports", "drop_duplicates"):
            if options.get(keyword):
                raise ValueError(f"{keyword} is for recordings, not for a live feed")
        reading = Reading(Settings([], errors, options))
        return _parsed(reading.lines(bds, (given, interface, duration, count)))
    if (duration, count, interface) != (None, None, None):
        raise ValueError("duration, count and interface are only for a live feed")
    return _parsed(Reading(Settings(sources(given), errors, options)).lines(bds, None))


def _parsed(chunks: Chunks) -> Generator[dict[str, Any], None, None]:
    try:
        while (lines := chunks.next()) is not None:
            # As one array its records share the strings of their keys.
            yield from json.loads(b"[%b]" % lines[:-1].replace(b"\n", b","))
    finally:
        chunks.close()


def encode(
    records: Mapping[str, Any] | Iterable[Mapping[str, Any]],
    *,
    format: Literal["raw", "hex", "pcap", "final"] = "raw",
    strict: bool = False,
    errors: Literal["warn", "raise"] = "raise",
    **options: Unpack[SpecOptions],
) -> bytes:
    """The data blocks of dicts such as `records` gives.

    Neighbours with the same `block` share a data block, and a record without one
    gets its own. Messages count the records as lines, from 1.

    Args:
        records: One record, or any number.
        format: The container to write.
        strict: Refuse records in which `validate` would find an error.
        errors: Whether a bad record raises, or is left out with one `DataWarning`.
        **options: `editions`, `expansions`, `special_purposes`, `uaps` and `specs`.
            What a record names as its edition wins.
    """
    refuse_others(options, SpecOptions)
    if isinstance(records, str | bytes):
        raise TypeError("encode() takes dicts, as records() gives them")
    rest = iter([records] if isinstance(records, Mapping) else records)
    as_json = json.JSONEncoder(default=_plain, separators=(",", ":")).encode

    def read() -> bytes:
        some = itertools.islice(rest, _RECORDS_PER_CHUNK)
        return "".join(f"{as_json(it)}\n" for it in some).encode()

    settings = Settings([("<records>", read)], errors, cast(Options, options))
    settings.format = format
    return Reading(settings).encode(strict)


def _plain(value: Any) -> Any:
    """What JSON has for bytes, other mappings, and the values of NumPy."""
    if isinstance(value, bytes | bytearray):
        return value.hex()
    if isinstance(value, Mapping):
        return dict(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"a record cannot hold a {type(value).__name__}")


def inspect(input: Input, **options: Unpack[Options]) -> dict[str, Any]:
    """What is in a recording and which editions fit, as `asterix inspect --json`.

    Args:
        input: A path, bytes or a binary file, or a list of them.
        **options: `cat`, `editions`, `expansions`, `specs` and the other `Options`.
    """
    return dict(
        json.loads(Reading(Settings(sources(input), "warn", options)).inspect())
    )


def validate(input: Input, **options: Unpack[Options]) -> dict[str, Any]:
    """The breaches of ranges and rules, summed up as by `asterix validate --json`.

    Args:
        input: A path, bytes or a binary file, or a list of them.
        **options: `cat`, `editions`, `expansions`, `specs` and the other `Options`.
    """
    return dict(
        json.loads(Reading(Settings(sources(input), "warn", options)).validate())
    )
