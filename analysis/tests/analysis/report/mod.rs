//! What the report puts on its page.

mod beats;
mod page;
mod rates;
mod status;
mod tracks;

use asterix_analysis::{Problems, report};
use serde_json::Value;

use crate::support::Case;
use page::{Page, TEN_O_CLOCK, record};

fn report_of(records: impl IntoIterator<Item = Value>) -> Page {
    Case::of(records).report()
}

impl Case {
    fn report(self) -> Page {
        let (mut options, mut problems) = (report::Options::default(), Problems::new());
        options.origins = self.origins;
        let page = report::Page::of(self.input, &self.decoder, &options, &mut problems).unwrap();
        assert!(!problems.has_errors(), "{:?}", problems.take());
        Page(page.html)
    }
}
