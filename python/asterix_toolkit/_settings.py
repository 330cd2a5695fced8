"""Inputs and keywords, in the one form that the native half takes."""

import datetime
import io
import operator
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Literal, Protocol, TypeAlias, TypedDict

_READ_OCTETS = 256 << 10


class BinaryFile(Protocol):
    def read(self, size: int, /) -> bytes: ...


Path: TypeAlias = str | os.PathLike[str]
Source: TypeAlias = Path | bytes | bytearray | memoryview | BinaryFile
Input: TypeAlias = Source | Iterable[Source]
Place: TypeAlias = Sequence[float]
Origins: TypeAlias = Place | Mapping[tuple[int, int] | None, Place]
NativeSource: TypeAlias = str | bytes | tuple[str, Callable[[], bytes]]


class SpecOptions(TypedDict, total=False):
    editions: Mapping[int, str] | Literal["auto"] | None
    expansions: Mapping[int, str] | None
    special_purposes: Mapping[int, str] | None
    uaps: Mapping[int, str] | None
    specs: Path | Iterable[Path] | None


class Options(SpecOptions, total=False):
    """The keywords of all functions that read. They follow the command's flags.

    Attributes:
        cat: The category to keep, or several.
        editions: By category, as in `{48: "1.31"}`. `"auto"`, for all or for one,
            chooses from the start of the input.
        expansions: The layouts of RE, as in `{48: "1.13"}`. Without one it is hex.
        special_purposes: The same for SP.
        uaps: For an edition with several UAPs and no field to tell them apart.
        specs: Spec files of your own, or folders of them.
        format: The container, such as `"final"`, if it cannot be detected.
        ports: Keep only a capture's traffic from or to these.
        drop_duplicates: Read only once the packets that a capture holds twice.
        threads: How many to use. The default is one for each core.
    """

    cat: int | Iterable[int] | None
    format: str | None
    ports: int | Iterable[int] | None
    drop_duplicates: bool
    threads: int | None


class Settings:
    def __init__(
        self, sources: list[NativeSource], errors: str, options: Options
    ) -> None:
        refuse_others(options, Options)
        if errors not in ("warn", "raise"):
            raise ValueError(f'errors is "warn" or "raise", not {errors!r}')
        editions = options.get("editions")
        self.sources = sources
        self.raises = errors == "raise"
        self.all_auto = editions == "auto"
        self.editions = _choices("editions", None if self.all_auto else editions)
        self.expansions = _choices("expansions", options.get("expansions"))
        self.special_purposes = _choices(
            "special_purposes", options.get("special_purposes")
        )
        self.uaps = _choices("uaps", options.get("uaps"))
        self.specs = [_path(it) for it in several(options.get("specs"))]
        self.categories = [
            _within("cat", it, 0, 255) for it in several(options.get("cat"))
        ]
        self.ports = [
            _within("ports", it, 0, 65535) for it in several(options.get("ports"))
        ]
        self.format = options.get("format")
        self.drop_duplicates = bool(options.get("drop_duplicates"))
        threads = options.get("threads")
        self.threads = (
            None if threads is None else _within("threads", threads, 1, 65535)
        )


def refuse_others(options: Iterable[str], known: type) -> None:
    for keyword in options:
        if keyword not in known.__annotations__:
            raise TypeError(f"unexpected keyword argument {keyword!r}")


def several(value: Any) -> list[Any]:
    if value is None:
        return []
    is_one = isinstance(value, str | bytes | bytearray | memoryview)
    if is_one or hasattr(value, "read") or not isinstance(value, Iterable):
        return [value]
    return list(value)


def is_url(source: object) -> bool:
    return isinstance(source, str) and source.lower().startswith(("udp://", "tcp://"))


def sources(given: object) -> list[NativeSource]:
    if not (found := [_source(it) for it in several(given)]):
        raise ValueError("there is no input")
    return found


def _source(source: Any) -> NativeSource:
    if is_url(source):
        raise ValueError(
            f"{source} is a live feed: give it to records(), without files"
        )
    if isinstance(source, str | os.PathLike):
        return _path(source)
    if isinstance(source, bytes | bytearray | memoryview):
        return bytes(source)
    if isinstance(source, io.TextIOBase):
        raise TypeError('the file is open as text; open it with "rb"')
    if not hasattr(source, "read"):
        kind = type(source).__name__
        raise TypeError(f"an input is a path, bytes or a binary file, not {kind}")
    # On a pipe, `read` would wait for more than has come.
    is_buffered = isinstance(source, io.BufferedReader)
    read = source.read1 if is_buffered else source.read
    name = getattr(source, "name", None)
    return name if isinstance(name, str) and name else "<file>", lambda: read(
        _READ_OCTETS
    )


def _path(path: Path) -> str:
    return os.path.expanduser(os.fsdecode(path))


def _within(keyword: str, value: Any, least: int, most: int) -> int:
    if not hasattr(value, "__index__"):
        raise TypeError(f"{keyword}: expected a whole number, not {value!r}")
    if not least <= (number := operator.index(value)) <= most:
        raise ValueError(f"{keyword}: expected {least} to {most}, not {number}")
    return number


def _choices(keyword: str, choices: object) -> dict[int, str]:
    if choices is None:
        return {}
    # As numbers, the editions 1.10 and 1.1 would be the same.
    if isinstance(choices, Mapping) and all(
        isinstance(it, str) for it in choices.values()
    ):
        return {_within(keyword, key, 0, 255): it for key, it in choices.items()}
    raise TypeError(f'{keyword}: expected text for each category, as in {{48: "1.31"}}')


def date_text(date: datetime.date | str | None) -> str | None:
    if date is None:
        return None
    if isinstance(date, datetime.datetime):
        date = (date.astimezone(datetime.timezone.utc) if date.tzinfo else date).date()
    if isinstance(date, str):
        date = datetime.date.fromisoformat(date)
    if not 1970 <= date.year < 3000:
        raise ValueError(f"date: expected one from 1970 to 2999, not {date}")
    return date.isoformat()


def origin_texts(origins: Origins | None) -> list[str]:
    """As the values of `--origin`."""
    if origins is None:
        return []
    by_source = origins if isinstance(origins, Mapping) else {None: origins}
    texts = []
    for source, place in by_source.items():
        if isinstance(place, str) or not (source is None or isinstance(source, tuple)):
            raise TypeError(
                "origins: expected (latitude, longitude, height), or such by (SAC, SIC)"
            )
        prefix = "" if source is None else "/".join(map(str, source)) + "="
        texts.append(prefix + ",".join(repr(float(it)) for it in place))
    return texts
