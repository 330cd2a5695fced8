//! Which columns a table keeps.

use asterix_reflect::{Catalogue, Plan};

use super::schema::{Column, Holds, columns, record_columns};
use crate::{Error, Result};

/// The columns of a table. The default has only those that every table starts with.
#[derive(Debug)]
pub struct Columns<'p> {
    pub(super) plan: Option<&'p Plan>,
    pub(super) columns: Vec<Column>,
    /// The names that it has no column for.
    pub missing: Vec<String>,
    /// Whether it has a column that is not one of every table, or none such was asked for.
    pub is_wanted: bool,
}

impl Default for Columns<'_> {
    fn default() -> Self {
        Self {
            plan: None,
            columns: record_columns(),
            missing: Vec::new(),
            is_wanted: true,
        }
    }
}

impl<'p> Columns<'p> {
    /// Without names, all columns; otherwise those named, in the order of the names. An item stands
    /// for all of its columns.
    pub fn pick(plan: &'p Plan, names: &[String]) -> Self {
        let all = columns(plan);
        let (mut columns, mut missing) = (Vec::<Column>::new(), Vec::new());
        for name in names {
            let found = named(plan, &all, name);
            if found.is_empty() {
                missing.push(name.clone());
            }
            for column in found {
                if columns.iter().all(|it| it.name != column.name) {
                    columns.push(column.clone());
                }
            }
        }
        let is_own =
            |column: &Column| column.element().is_some() || matches!(column.holds, Holds::Uap);
        Self {
            plan: Some(plan),
            is_wanted: missing.is_empty() || columns.iter().any(is_own),
            columns: if names.is_empty() { all } else { columns },
            missing,
        }
    }

    /// Fails for a name that no category has, before a long input is read for nothing.
    pub fn check(catalogue: &Catalogue, names: &[String]) -> Result {
        let mut unknown: Vec<_> = names.iter().collect();
        let mut list = None;
        for number in catalogue.category_numbers() {
            if unknown.is_empty() {
                break;
            }
            let Some(plan) = catalogue.plan(number)? else {
                continue;
            };
            let all = columns(plan);
            unknown.retain(|name| named(plan, &all, name).is_empty());
            for name in &unknown {
                let path = plan.path(name).map(|it| it.element().path());
                let holder = path.and_then(|path| all.iter().find(|it| is_within(path, &it.name)));
                if let Some(holder) = holder.filter(|it| !matches!(it.holds, Holds::Value(_))) {
                    list = Some((*name, holder.name.clone()));
                }
            }
        }
        let Some(&name) = unknown.first() else {
            return Ok(());
        };
        Err(Error::Setting(match list.filter(|(of, _)| *of == name) {
            Some((_, list)) => format!("fields: {name} is inside a list; ask for all of {list}"),
            None => format!(
                "fields: no category has a column `{name}` in the edition and expansion that apply"
            ),
        }))
    }
}

fn named<'c>(plan: &Plan, all: &'c [Column], name: &str) -> Vec<&'c Column> {
    let within = |name: &str| -> Vec<_> {
        let columns = all.iter();
        columns.filter(|it| is_within(&it.name, name)).collect()
    };
    match (within(name), plan.path(name)) {
        // Another spelling, such as I048/040/RHO.
        (none, Some(path)) if none.is_empty() => within(path.element().path()),
        (found, _) => found,
    }
}

fn is_within(path: &str, outer: &str) -> bool {
    let rest = path.strip_prefix(outer);
    rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}
