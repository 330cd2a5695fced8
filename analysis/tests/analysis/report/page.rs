//! Records for a report, and the text of its page. The tests of the command use this too.

use serde_json::{Value, json};

pub const TEN_O_CLOCK: u32 = 36_000;

/// A record of source 0/`sic`, with the time in the item that its category has for it.
pub fn record(category: u8, sic: u8, seconds: u32, mut items: Value) -> Value {
    items["I010"] = json!({"SAC": 0, "SIC": sic});
    items[if matches!(category, 34 | 63) {
        "I030"
    } else {
        "I140"
    }] = json!(seconds % 86_400);
    json!({"cat": category, "items": items})
}

/// A page, or a piece of one.
pub struct Page(pub String);

impl Page {
    /// All that stands between `start` and the next `end`, each time.
    pub fn between(&self, start: &str, end: &str) -> Vec<&str> {
        let pieces = self.0.split(start).skip(1);
        pieces.map(|it| it.split_once(end).unwrap().0).collect()
    }

    pub fn section(&self, id: &str) -> Self {
        Self(
            self.between(&format!("<section id=\"{id}\">"), "</section>")
                .concat(),
        )
    }

    /// The lines at the top that point to this section.
    pub fn problems(&self, section: &str) -> Vec<&str> {
        self.between(&format!("<a href=\"#{section}\">"), "</a>")
    }

    /// The name and the figure of each row of the charts.
    pub fn figures(&self) -> Vec<(&str, &str)> {
        let names = self.between("class=\"name\">", "<").into_iter();
        names.zip(self.between("class=\"figure\">", "<")).collect()
    }

    pub fn row(&self, name: &str) -> Self {
        Self(
            self.between(&format!("class=\"name\">{name}<"), "class=\"figure\"")
                .concat(),
        )
    }

    /// What hovering over each span tells.
    pub fn spans(&self) -> Vec<&str> {
        self.between("data-tip=\"", "\"")
    }

    pub fn cells(&self) -> Vec<&str> {
        self.between("<td>", "</td>")
    }

    #[track_caller]
    pub fn assert_has(&self, text: &str) {
        let start: String = self.0.chars().take(20_000).collect();
        assert!(self.0.contains(text), "{text:?} is not in {start}");
    }
}
