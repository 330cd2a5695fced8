"""The exceptions, and the warning."""

import sys
import warnings
from types import FrameType

# The packages through which a table is read. A warning belongs to their caller.
_LIBRARIES = {"asterix_toolkit", "duckdb", "pandas", "polars", "pyarrow"}


class _Placed(Exception):
    def __init__(
        self,
        message: str,
        category: int | None = None,
        item: str | None = None,
        offset: int | None = None,
        octet: int | None = None,
    ) -> None:
        super().__init__(message)
        self.category = category
        self.item = item
        self.offset = offset
        self.octet = octet


class AsterixError(_Placed):
    """The base of our exceptions. An attribute that is not known is None.

    Attributes:
        category: The number of the category.
        item: The item or field, such as `I048/040`.
        offset: Octets from the start of the input. Captures and text have none:
            the message names their packet or line.
        octet: Octets from the start of the data block.
    """


class DecodeError(AsterixError):
    """The input is no recording, or with `errors="raise"`, a part of it is bad."""


class EncodeError(AsterixError):
    """A record cannot be written."""


class SpecError(AsterixError):
    """A spec is faulty."""


class DataWarning(_Placed, UserWarning):
    """Some input was left out, or may not mean what it seems to.

    It has the attributes of `AsterixError` for the first cause, and `count`: how
    many blocks, damaged places or records were bad.
    """

    def __init__(
        self,
        message: str,
        category: int | None = None,
        item: str | None = None,
        offset: int | None = None,
        octet: int | None = None,
        count: int = 0,
    ) -> None:
        super().__init__(message, category, item, offset, octet)
        self.count = count


def warn(warning: DataWarning) -> None:
    """Warns each time. `warnings.warn` would keep silent about a second bad input
    whose message and calling line are those of the first."""
    frame: FrameType = sys._getframe()
    while frame.f_back and _package(frame) in _LIBRARIES:
        frame = frame.f_back
    module = frame.f_globals.get("__name__", "<unknown>")
    file = frame.f_code.co_filename
    warnings.warn_explicit(warning, DataWarning, file, frame.f_lineno, module)


def _package(frame: FrameType) -> str:
    return str(frame.f_globals.get("__name__")).partition(".")[0]
