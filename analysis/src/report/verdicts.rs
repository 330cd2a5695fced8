//! The lines at the top of the page: what is wrong, what is right, and what was not checked.

use super::html::{Html, class, put};
use crate::health::{Check, Condition, Verdict};

pub fn render(verdicts: &[Verdict], html: &mut Html) {
    let is_of_data = |it: &&Verdict| matches!(it.check, Check::Input | Check::Validation);
    let (data, systems): (Vec<_>, Vec<_>) = verdicts.iter().partition(is_of_data);
    put!(html, "<section id=\"problems\">");
    column("Systems", &systems, html);
    column("Data", &data, html);
    html.close_section();
}

fn column(title: &str, verdicts: &[&Verdict], html: &mut Html) {
    const OPEN: usize = 8;
    const LISTED: usize = 300;

    if verdicts.is_empty() {
        return;
    }
    let troubles = verdicts.partition_point(|it| it.condition >= Condition::Warning);
    let (troubles, rest) = verdicts.split_at(troubles);
    let (open, folded) = troubles.split_at(troubles.len().min(OPEN));
    put!(html, "<div><h3>{}</h3>", title);
    list(open, html);
    if !folded.is_empty() {
        put!(html, "<details><summary>{} more</summary>", folded.len());
        list(&folded[..folded.len().min(LISTED)], html);
        if folded.len() > LISTED {
            html.note(format!("{} are not listed.", folded.len() - LISTED));
        }
        put!(html, "</details>");
    }
    list(rest, html);
    put!(html, "</div>");
}

fn list(verdicts: &[&Verdict], html: &mut Html) {
    put!(html, "<ul>\n");
    for it in verdicts {
        let section = match it.check {
            Check::Status => "status",
            Check::Receivers => "receivers",
            Check::Gaps | Check::Clocks => "rates",
            Check::Transmitters => "beats",
            Check::Input | Check::Validation => "findings",
        };
        put!(html, "<li class=\"{}\">", class(it.condition));
        match it.condition >= Condition::Warning {
            true => put!(html, "<a href=\"#{}\">{}</a>", section, it.text),
            false => put!(html, "<span>{}</span>", it.text),
        }
        put!(html, " <small>{}</small></li>\n", it.detail);
    }
    put!(html, "</ul>");
}
