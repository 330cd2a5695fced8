//! Decodes, encodes and validates ASTERIX from a spec at run time.
//!
//! A [`Catalogue`] compiles an edition into a [`Plan`] when its category is first seen. The plan
//! splits a data block into [`Record`]s, which borrow the block and build no tree: a record
//! writes itself as JSON, streams to a [`Sink`], or gives the [`Part`] at a [`Path`].
//!
//! ```
//! use asterix_reflect::{Catalogue, JsonValue, blocks};
//!
//! let catalogue = Catalogue::bundled();
//! for block in blocks(&[19, 0, 7, 0xc0, 0, 2, 1]) {
//!     let block = block?;
//!     let Some(plan) = catalogue.plan(block.category())? else { continue };
//!     for record in plan.records(&block) {
//!         let mut json = Vec::new();
//!         record?.write_json(&mut json);
//!         assert_eq!(json, br#"{"I010":{"SAC":0,"SIC":2},"I000":1}"#);
//!
//!         let items: JsonValue = serde_json::from_slice(&json)?;
//!         let mut octets = Vec::new();
//!         plan.encode(&items, None, &mut octets)?;
//!         assert_eq!(octets, [0xc0, 0, 2, 1]);
//!     }
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Values, errors and findings are the same as those of the generated types.

mod bits;
mod catalogue;
mod compile;
mod convert;
mod element;
mod encode;
mod fault;
mod field;
mod json;
mod measure;
mod members;
mod message;
mod part;
mod parts;
mod path;
mod places;
mod plan;
mod presence;
mod random;
mod record;
mod rule;
mod sink;
mod target;
mod validate;
mod word;

pub use asterix_codegen::{Diagnostics, SpecSet, model};
#[doc(inline)]
pub use asterix_runtime::support::Value as JsonValue;
pub use asterix_runtime::{
    Block, BlockWriter, CallSign, Error, ErrorKind, Finding, FindingKind, Severity, Target, blocks,
};
pub use catalogue::{Catalogue, CatalogueError, Selection};
pub use convert::{Converter, Loss, LossKind};
pub use element::{Element, Kind};
#[doc(hidden)]
pub use fault::{Check, Fault, FaultKey};
pub use json::Annotations;
#[doc(hidden)]
pub use json::flat;
pub use message::MessagePlan;
pub use part::Part;
#[doc(hidden)]
pub use parts::Parts;
pub use path::Path;
pub use plan::Plan;
pub use random::{Random, Unsatisfiable};
pub use record::{Record, Records};
pub use sink::Sink;
#[doc(hidden)]
pub use target::MarkedValues;
#[doc(hidden)]
pub use word::Words;
