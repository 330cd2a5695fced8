//! The table of bundled editions in the docs.

use asterix_codegen::Model;
use asterix_codegen::model::{Basis, Category, ExplicitKind};

use super::EDITIONS;
use crate::Result;

const START: &str = "<!-- `cargo xtask regen` writes this table. -->\n";
const END: &str = "<!-- End of the table. -->\n";
const HEAD: &str = "| Feature | Content | Editions | Expansion layouts |\n|---|---|---|---|\n";

pub fn rewrite(page: &str, model: &Model) -> Result<String> {
    let around = page.split_once(START).and_then(|(before, rest)| {
        let (_, after) = rest.split_once(END)?;
        Some((before, after))
    });
    let Some((before, after)) = around else {
        let (start, end) = (START.trim_end(), END.trim_end());
        return Err(format!("{EDITIONS} lacks the lines {start} and {end}"));
    };
    let rows: String = model.categories().iter().map(row).collect();
    Ok(format!("{before}{START}\n{HEAD}{rows}\n{END}{after}"))
}

fn row(category: &Category) -> String {
    let default = category.default_edition();
    let title = default.and_then(|edition| edition.about.prose.title.as_deref());
    let editions = category.editions.iter().map(|edition| {
        match default.is_some_and(|default| default.id == edition.id) {
            true => (format!("**{}**", edition.id), edition.about.basis),
            false => (edition.id.to_string(), edition.about.basis),
        }
    });
    let views = category.views.iter().map(|view| {
        let item = if view.kind == ExplicitKind::Expansion {
            ""
        } else {
            "SP "
        };
        (format!("{item}{}", view.id), view.about.basis)
    });
    format!(
        "| `{}` | {} | {} | {} |\n",
        category.module(),
        cell(title.unwrap_or_default()),
        by_basis(editions.collect()),
        by_basis(views.collect()),
    )
}

/// Such as "1.8, 1.9 (`text`); 1.10 (`decoders`)".
fn by_basis(editions: Vec<(String, Option<Basis>)>) -> String {
    let runs = editions.chunk_by(|a, b| a.1 == b.1).map(|run| {
        let ids: Vec<_> = run.iter().map(|(id, _)| id.as_str()).collect();
        let basis = run[0].1.map(|basis| format!(" (`{}`)", basis.key()));
        ranges(&ids) + &basis.unwrap_or_default()
    });
    runs.collect::<Vec<_>>().join("; ")
}

/// Such as "1.1, 1.2, 1.5 to 1.8". A range has no gap, and never hides the default's bold.
fn ranges(ids: &[&str]) -> String {
    let next = |id: &str| {
        let (major, minor) = id.split_once('.')?;
        Some(format!(
            "{major}.{}",
            minor.parse::<u64>().ok()?.checked_add(1)?
        ))
    };
    let runs = ids.chunk_by(|a, b| next(a).as_deref() == Some(*b));
    let runs = runs.map(|run| match run {
        [first, _, _, .., last] => format!("{first} to {last}"),
        _ => run.join(", "),
    });
    runs.collect::<Vec<_>>().join(", ")
}

/// Keeps a title as text in one cell.
fn cell(text: &str) -> String {
    let characters = text.chars().map(|c| match c {
        '\\' | '|' | '<' | '[' | '*' | '_' | '`' | '&' | '~' => format!("\\{c}"),
        _ if c.is_control() => " ".to_owned(),
        _ => c.to_string(),
    });
    characters.collect()
}
