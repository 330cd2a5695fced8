//! Step 1: the bytes of a file become a syntax tree that knows its positions.

mod convert;
pub(crate) mod json;
mod source;
mod tree;
pub(crate) mod yaml;

pub(crate) use convert::{
    FromTree, Keyed, Located, Meta, Several, Shorthand, entries_of, is_left_out, mapping,
    unknown_key,
};
pub(crate) use source::{read_file, spec_files};
pub(crate) use tree::{Tree, TreeKind};
