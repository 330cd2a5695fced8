//! Puts the sections together.

use std::path::Path;

use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};

use super::axis::Axis;
use super::html::{Html, put};
use super::problem::{self, Level, Problem};
use super::{Survey, words};

const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = include_str!("page.js");
/// The plots get what the other sections leave of this.
const MOST_OCTETS: usize = 9_500_000;
const MOST_INPUTS_NAMED: usize = 4;

pub fn render(survey: Survey) -> Html {
    let rates = &survey.rates;
    let axis = rates.all.bulk().zip(survey.timeline.is_dated());
    let axis = axis.map(|(data, is_dated)| Axis::new(data, is_dated));
    let mut facts: Vec<_> = axis.iter().map(|axis| axis.describe()).collect();
    facts.extend(survey.beats.describe());
    if rates.records > 0 || facts.is_empty() {
        facts.push(words::counted(rates.records, "record"));
    }

    let mut problems = Vec::new();
    if rates.records == 0 && survey.beats.describe().is_none() {
        problems.push(Problem {
            level: Level::Warning,
            section: "findings",
            text: "No record could be read".into(),
            detail: String::new(),
        });
    }
    let (mut health, mut rest) = (Html::default(), Html::default());
    if let Some(axis) = &axis {
        survey
            .status
            .render(rates, axis, &mut problems, &mut health);
        survey.receivers.render(axis, &mut problems, &mut health);
        survey.biases.render(axis, &mut rest);
        rates.problems(axis, &mut problems);
    }
    survey.beats.render(&mut problems, &mut rest);
    rates.render(axis.as_ref(), &mut rest);
    survey.findings.render(&mut problems, &mut rest);

    let mut page = head(&survey.inputs, &facts);
    problem::render(problems, &mut page);
    let room = MOST_OCTETS.saturating_sub(page.size() + health.size() + rest.size());
    let tracks = survey.tracks.render(&survey.origins, axis.as_ref(), room);
    if health.size() > 0 && tracks.size() > 0 {
        put!(page, "<div class=\"beside\"><div>\n");
        page.append(&health);
        put!(page, "</div>");
        page.append(&tracks);
        put!(page, "</div>\n");
    } else {
        page.append(&health);
        page.append(&tracks);
    }
    page.append(&rest);
    put!(page, "</main><footer>asterix {}", env!("CARGO_PKG_VERSION"));
    page.push_markup(format_args!("</footer><script>{SCRIPT}</script>"));
    put!(page, "</body></html>\n");
    page
}

fn head(inputs: &[String], facts: &[String]) -> Html {
    let names = inputs
        .iter()
        .take(MOST_INPUTS_NAMED)
        .map(|it| short_name(it));
    let mut title = crate::words::listed(names);
    if inputs.len() > MOST_INPUTS_NAMED {
        title += &format!(" and {} more", inputs.len() - MOST_INPUTS_NAMED);
    }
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

/// An input without its folders, which are nobody's business once the page is passed on.
pub fn short_name(input: &str) -> &str {
    let name = Path::new(input).file_name().and_then(|name| name.to_str());
    name.filter(|_| !asterix_recording::feed::is_url(input))
        .unwrap_or(input)
}
