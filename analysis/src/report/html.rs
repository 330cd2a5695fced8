//! Markup in which only literals of the source can be tags.

use std::fmt::{self, Display, Write};

use crate::health::Condition;
use crate::words::printable;

/// Appends markup to an [`Html`], like `write!`, and escapes every argument.
macro_rules! put {
    ($html:expr, $markup:literal $(, $text:expr)* $(,)?) => {
        // `concat!` turns off `{name}`, which would bypass the escaping.
        $html.push_markup(format_args!(
            concat!($markup) $(, $crate::report::html::Escaped(&$text))*
        ))
    };
}
pub(super) use put;

/// Its name in the style sheet.
pub fn class(condition: Condition) -> &'static str {
    match condition {
        Condition::Unknown => "unknown",
        Condition::Standby => "standby",
        Condition::Good => "good",
        Condition::Warning => "warning",
        Condition::Fault => "fault",
    }
}

#[derive(Default)]
pub struct Html(String);

impl Html {
    /// For [`put!`] and the page's own style and script.
    pub fn push_markup(&mut self, markup: fmt::Arguments<'_>) {
        // Writing to a string does not fail.
        let _ = self.0.write_fmt(markup);
    }

    pub fn append(&mut self, other: &Self) {
        self.0.push_str(&other.0);
    }

    pub fn into_string(self) -> String {
        self.0
    }

    pub fn size(&self) -> usize {
        self.0.len()
    }

    pub fn open_section(&mut self, id: &str, title: &str) {
        put!(self, "<section id=\"{}\"><h2>{}</h2>\n", id, title);
    }

    pub fn close_section(&mut self) {
        put!(self, "</section>\n");
    }

    pub fn note(&mut self, text: impl Display) {
        put!(self, "<p class=\"note\">{}</p>\n", text);
    }

    pub fn table(&mut self, heads: &[&str], rows: impl IntoIterator<Item = Vec<String>>) {
        put!(self, "<div class=\"table\"><table><thead><tr>");
        for head in heads {
            put!(self, "<th>{}</th>", head);
        }
        put!(self, "</tr></thead><tbody>\n");
        for row in rows {
            put!(self, "<tr>");
            for cell in row {
                put!(self, "<td>{}</td>", cell);
            }
            put!(self, "</tr>\n");
        }
        put!(self, "</tbody></table></div>\n");
    }
}

/// Text for an element or a quoted attribute. It has no tabs or line ends, so they can part lists.
pub struct Escaped<'a, T>(pub &'a T);

impl<T: Display> Display for Escaped<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match f.precision() {
            Some(digits) => format!("{:.digits$}", self.0),
            None => self.0.to_string(),
        };
        printable(&text).chars().try_for_each(|it| match it {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            _ => f.write_char(it),
        })
    }
}
