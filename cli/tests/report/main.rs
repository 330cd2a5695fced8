//! `asterix report`. `.ci/browser` tests how the page behaves.

mod command;
#[expect(dead_code, reason = "the library's tests read more of the page")]
#[path = "../../../analysis/tests/analysis/report/page.rs"]
mod page;
mod support;
