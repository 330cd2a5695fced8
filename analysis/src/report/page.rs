//! Puts the sections together.

use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};

use super::html::{Html, put};
use super::tracks::Tracks;
use super::{parts, records, verdicts};
use crate::Origins;
use crate::health::{Check, Condition, Health, words};

const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = include_str!("page.js");
/// The plots get what the other sections leave of this.
const MOST_OCTETS: usize = 9_500_000;

/// What is wrong with a part goes above the map, and all else below it.
pub fn render(health: &Health, tracks: Tracks, origins: &Origins) -> Html {
    let (details, axis) = (&health.details, health.details.axis.as_ref());
    let mut page = head(&details.inputs, &facts(health));
    verdicts::render(&health.verdicts, &mut page);
    let mut sections = [Html::default(), Html::default()];
    let side = |check| usize::from(health.condition(check) < Condition::Warning);
    if let Some(axis) = axis {
        parts::status(health, axis, &mut sections[side(Check::Status)]);
        parts::receivers(
            &details.receivers,
            axis,
            &mut sections[side(Check::Receivers)],
        );
    }
    let [above, mut below] = sections.map(|sections| {
        let mut html = Html::default();
        put!(html, "<div class=\"beside\">");
        html.append(&sections);
        put!(html, "</div>\n");
        html
    });
    records::beats(&details.beats, &mut below);
    records::rates(health, &mut below);
    axis.inspect(|axis| parts::biases(&details.biases, axis, &mut below));
    records::findings(&details.findings, &mut below);

    page.append(&above);
    let room = MOST_OCTETS.saturating_sub(page.size() + below.size());
    page.append(&tracks.render(origins, axis, room));
    page.append(&below);
    put!(page, "</main><footer>asterix {}", env!("CARGO_PKG_VERSION"));
    page.push_markup(format_args!("</footer><script>{SCRIPT}</script>"));
    put!(page, "</body></html>\n");
    page
}

fn facts(health: &Health) -> Vec<String> {
    let details = &health.details;
    let by = if details.is_by_receipt {
        ", by the capture's clock"
    } else {
        ""
    };
    let mut facts = Vec::from_iter(details.axis.as_ref().map(|it| it.describe() + by));
    if details.beats.frames > 0 {
        facts.push(words::counted(details.beats.frames, "Mode S frame"));
    }
    if health.records > 0 || facts.is_empty() {
        facts.push(words::counted(health.records, "record"));
    }
    facts
}

fn head(inputs: &[String], facts: &[String]) -> Html {
    let title = words::some_of(inputs.iter());
    // Browsers hash the script after they have made each line end a line feed.
    let script_hash = BASE64_STANDARD.encode(Sha256::digest(SCRIPT.replace("\r\n", "\n")));
    let mut html = Html::default();
    put!(
        html,
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; \
         script-src 'sha256-{}'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; \
         form-action 'none'\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <link rel=\"icon\" href=\"data:,\"><title>{}: ASTERIX report</title>\n",
        script_hash,
        title,
    );
    html.push_markup(format_args!("<style>{STYLE}</style></head>\n"));
    put!(html, "<body><header><h1>{}</h1>", title);
    put!(html, "<p>{}</p></header><main>\n", facts.join(" · "));
    html
}
