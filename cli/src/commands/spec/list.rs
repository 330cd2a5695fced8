//! `asterix spec list`.

use std::collections::BTreeSet;
use std::fmt::Write;

use asterix_analysis::Result;
use asterix_analysis::words::{json, listed, printable};
use asterix_reflect::model::{Category, ExplicitKind};
use asterix_reflect::{Selection, SpecSet};
use serde::Serialize;

use crate::terminal::editions::{SpecArgs, spec_set};

#[derive(Serialize)]
struct Row<'a> {
    cat: u8,
    title: Option<&'a str>,
    default: Option<&'a str>,
    editions: Vec<&'a str>,
    expansions: Vec<&'a str>,
    special_purposes: Vec<&'a str>,
}

impl<'a> Row<'a> {
    fn new(category: &'a Category) -> Self {
        let views = |kind| {
            let views = category.views.iter().filter(|view| view.kind == kind);
            views.map(|view| view.id.as_str()).collect()
        };
        let default = category.default_edition();
        Self {
            cat: category.number,
            title: default.and_then(|it| it.about.prose.title.as_deref()),
            default: default.map(|it| it.id.as_str()),
            editions: category.editions.iter().map(|it| it.id.as_str()).collect(),
            expansions: views(ExplicitKind::Expansion),
            special_purposes: views(ExplicitKind::SpecialPurpose),
        }
    }
}

pub fn text(wanted: &[u8], as_json: bool, specs: &SpecArgs) -> Result<String> {
    let catalogue = specs.catalogue()?;
    let numbers = if wanted.is_empty() {
        catalogue.category_numbers()
    } else {
        wanted.to_vec()
    };
    let mut rows = Vec::new();
    for number in numbers {
        match catalogue.category(number)? {
            Some(category) => rows.push(Row::new(category)),
            // This fails, with the categories that there are.
            None => _ = catalogue.compile(number, &Selection::default())?,
        }
    }
    if as_json {
        return json(&rows);
    }

    // Writing to a `String` cannot fail.
    let mut text = String::new();
    for row in rows {
        _ = writeln!(
            text,
            "CAT{:03}  {}",
            row.cat,
            printable(row.title.unwrap_or_default())
        );
        let marked = |id: &&str| {
            if Some(*id) == row.default {
                format!("{id} (default)")
            } else {
                id.to_string()
            }
        };
        for (noun, ids) in [
            ("editions", listed(row.editions.iter().map(marked))),
            ("expansions", row.expansions.join(", ")),
            ("SP layouts", row.special_purposes.join(", ")),
        ] {
            if !ids.is_empty() {
                _ = writeln!(text, "        {noun}: {ids}");
            }
        }
    }
    if wanted.is_empty() {
        let mut modules = BTreeSet::from_iter(SpecSet::bundled_modules());
        modules.extend(
            spec_set(&specs.paths)
                .resolve()?
                .messages()
                .iter()
                .map(|it| it.module.clone()),
        );
        for module in modules {
            let names = listed(catalogue.messages(&module)?.iter().map(|it| &it.root.name));
            if !names.is_empty() {
                _ = writeln!(text, "{module:<7} messages: {names}");
            }
        }
    }
    Ok(text)
}
