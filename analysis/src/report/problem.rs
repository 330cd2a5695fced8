//! The lines at the top of the page that say what is wrong.

use std::cmp::Reverse;

use super::axis::Axis;
use super::html::{Html, put};
use super::period::Period;
use super::words;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Unknown,
    Standby,
    Good,
    Warning,
    Fault,
}

impl Level {
    pub fn class(self) -> &'static str {
        match self {
            Self::Unknown => "unknown",
            Self::Standby => "standby",
            Self::Good => "good",
            Self::Warning => "warning",
            Self::Fault => "fault",
        }
    }
}

pub struct Problem {
    pub level: Level,
    /// The id of the section that shows it.
    pub section: &'static str,
    pub text: String,
    pub detail: String,
}

/// `what` and when: one or two periods are named, and more are summed up.
pub fn during(what: &str, periods: &[Period], axis: &Axis) -> Option<String> {
    let whole = Period {
        from: periods.first()?.from,
        to: periods.last()?.to,
    };
    let total = words::duration(periods.iter().map(|it| it.seconds()).sum());
    Some(match *periods {
        [only] if only.to == axis.shown.to || only.seconds() < 1.0 => {
            format!("{what} {}", axis.period(only))
        }
        [only] => format!("{what} {} ({total})", axis.period(only)),
        [first, second] => format!("{what} {} and {}", axis.period(first), axis.period(second)),
        _ => {
            let (count, whole) = (periods.len(), axis.period(whole));
            format!("{what} {count} times, {whole} ({total} in all)")
        }
    })
}

pub fn render(mut problems: Vec<Problem>, html: &mut Html) {
    const OPEN: usize = 8;
    const LISTED: usize = 300;

    put!(html, "<section id=\"problems\">");
    if problems.is_empty() {
        put!(html, "<ul><li class=\"good\"><b>Nothing wrong found</b> ");
        put!(html, "<small>no faults, gaps, decode errors or findings");
        put!(html, "</small></li></ul></section>\n");
        return;
    }
    problems.sort_by_key(|problem| Reverse(problem.level));
    let (open, rest) = problems.split_at(problems.len().min(OPEN));
    list(open, html);
    if !rest.is_empty() {
        put!(html, "<details><summary>{} more</summary>", rest.len());
        list(&rest[..rest.len().min(LISTED)], html);
        if rest.len() > LISTED {
            html.note(format!("{} are not listed.", rest.len() - LISTED));
        }
        put!(html, "</details>");
    }
    html.close_section();
}

fn list(problems: &[Problem], html: &mut Html) {
    put!(html, "<ul>\n");
    for problem in problems {
        put!(
            html,
            "<li class=\"{}\"><a href=\"#{}\">{}</a> <small>{}</small></li>\n",
            problem.level.class(),
            problem.section,
            problem.text,
            problem.detail,
        );
    }
    put!(html, "</ul>");
}
