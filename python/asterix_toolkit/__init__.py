"""Read and write ASTERIX surveillance data, as Arrow tables or as dicts.

    import asterix_toolkit as ax

    polars.DataFrame(ax.read("radar.pcap", cat=48))
    pyarrow.table(ax.read_targets(["mlat.raw", "adsb.raw"], editions="auto"))
    ax.encode(ax.records("radar.pcap"))

`help(ax.Options)` lists the keywords that the functions share.
"""

from ._api import encode, inspect, read, read_targets, records, validate
from ._errors import AsterixError, DataWarning, DecodeError, EncodeError, SpecError
from ._native import VERSION, Batch, Table
from ._settings import Options

__version__ = VERSION
__all__ = [
    "AsterixError",
    "Batch",
    "DataWarning",
    "DecodeError",
    "EncodeError",
    "Options",
    "SpecError",
    "Table",
    "encode",
    "inspect",
    "read",
    "read_targets",
    "records",
    "validate",
]
