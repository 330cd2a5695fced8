//! The records of each edition as a table, with a column for each field, made on all cores.
//!
//! [`csv`] gives text. With the feature `arrow`, `batches` gives Arrow record batches, which a
//! `ParquetWriter` of the feature `parquet` makes a file of.
//!
//! ```
//! use asterix_analysis::{Decoder, Problems, Stream, table};
//!
//! let (input, mut options) = (Stream::octets("hex", "1300054001\n"), table::Options::default());
//! options.fields = vec!["block".into(), "I000".into()];
//! let (mut header, mut rows) = (String::new(), Vec::new());
//! table::csv(input.into(), &Decoder::default(), &options, &mut Problems::new(), |columns, more, _| {
//!     header = columns.csv_header();
//!     Ok(rows.extend_from_slice(more))
//! })?;
//! assert_eq!((&*header, &*rows), ("block,I000\n", &b"0,1\n"[..]));
//! # Ok::<(), asterix_analysis::Error>(())
//! ```

#[cfg(feature = "arrow")]
pub(crate) mod arrow;
mod columns;
pub(crate) mod csv;
#[cfg(feature = "parquet")]
mod parquet;
mod readings;
mod router;
mod rows;
mod schema;

#[cfg(feature = "parquet")]
pub use self::parquet::ParquetWriter;
#[cfg(feature = "arrow")]
pub use arrow::batches;
pub use columns::{Columns, Subject};
pub use csv::csv;
#[cfg(feature = "arrow")]
pub use {arrow_array, arrow_schema};

pub(crate) const LACKS_DATE: &str =
    "time_utc is empty where the input has no date; --date gives one";

/// What tables hold. The default is a column for each field, with codes as numbers.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// The columns to keep, in this order; all if it is empty. An item stands for its columns.
    pub fields: Vec<String>,
    /// Gives rows only to a table that has all `fields`, and not to each that has one of its own.
    pub needs_all_fields: bool,
    /// Adds a column for each reading of a Mode S register, such as `BDS50.ROLL`.
    pub registers: bool,
    /// Gives a code as its name, or as its number in digits if the spec does not list it.
    pub code_names: bool,
    /// In CSV, puts escapes in place of whatever could steer a terminal.
    pub printable: bool,
}
