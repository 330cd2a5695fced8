//! Step 1: the bytes of a file become a syntax tree that knows its positions.

mod convert;
mod source;
mod tree;
mod yaml;

pub(crate) use convert::{
    FromTree, Keyed, Located, OneOrMore, Several, Shorthand, entries_of, is_left_out, mapping,
    unknown_key,
};
pub(crate) use source::{Source, read_file, spec_files};
pub(crate) use tree::{Tree, TreeKind};

use crate::diagnostic::Report;
use crate::syntax;

/// Parses `source`, which has this index among the sources of the run.
pub(crate) fn load(source: &Source, index: usize, report: &mut Report) -> Option<syntax::File> {
    let tree = match crate::import::is_ast(&source.name) {
        true => crate::import::parse(&source.text, index, report)?,
        false => yaml::parse(source, index, report)?,
    };
    syntax::File::from_tree(&tree, "a spec file", report)
}
