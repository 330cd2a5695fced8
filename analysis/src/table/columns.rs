//! Which columns a table keeps.

use std::fmt;

use asterix_reflect::model::ExplicitKind;
use asterix_reflect::{Catalogue, Plan};

use super::Options;
use super::readings::Registers;
use super::router::Router;
use super::schema::{Column, Holds, columns, record_columns};
use crate::{Error, Result};

/// The columns of a table. The default has only those that every table starts with.
#[derive(Debug)]
pub struct Columns {
    pub(super) subject: Option<Subject>,
    pub(super) columns: Vec<Column>,
    pub(super) router: Router,
    pub(super) registers: Option<Registers>,
    pub(super) has_time: bool,
    /// Making it takes longer than making a batch.
    #[cfg(feature = "arrow")]
    pub(super) schema: std::sync::OnceLock<arrow_schema::SchemaRef>,
    #[cfg(feature = "arrow")]
    pub(super) repeats: super::arrow::Repeats,
    missing: Vec<String>,
    is_wanted: bool,
}

/// What a table is of. With equal options, tables of equal subjects have equal columns.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Subject {
    /// The number of the category.
    pub category: u8,
    /// Its edition.
    pub edition: String,
    /// The layout of RE, if one applies.
    pub expansion: Option<String>,
    /// The layout of SP, if one applies.
    pub special_purpose: Option<String>,
    pub(super) title: Option<String>,
}

/// As in `CAT021 2.4 with RE 1.4`.
impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "CAT{:03} {}", self.category, self.edition)?;
        for (field, layout) in [("RE", &self.expansion), ("SP", &self.special_purpose)] {
            if let Some(layout) = layout {
                write!(f, " with {field} {layout}")?;
            }
        }
        Ok(())
    }
}

impl Default for Columns {
    fn default() -> Self {
        Self::new(record_columns())
    }
}

impl Columns {
    fn new(columns: Vec<Column>) -> Self {
        Self {
            subject: None,
            router: Router::default(),
            registers: None,
            has_time: columns.iter().any(|it| matches!(it.holds, Holds::Time)),
            #[cfg(feature = "arrow")]
            schema: Default::default(),
            #[cfg(feature = "arrow")]
            repeats: Default::default(),
            columns,
            missing: Vec::new(),
            is_wanted: true,
        }
    }

    /// Those that the table of a plan has. `catalogue` gives the layouts of registers.
    pub fn pick(catalogue: &Catalogue, plan: &Plan, options: &Options) -> Result<Self> {
        let all = columns(catalogue, plan, options)?;
        let (mut columns, mut missing) = (Vec::<Column>::new(), Vec::new());
        for name in &options.fields {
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
        if options.fields.is_empty() {
            columns = all;
        }
        let is_own =
            |it: &Column| !matches!(it.holds, Holds::Block | Holds::Time | Holds::Received);
        let view = |kind| plan.view_id(kind).map(str::to_owned);
        Ok(Self {
            subject: Some(Subject {
                category: plan.category(),
                edition: plan.edition().id.to_string(),
                expansion: view(ExplicitKind::Expansion),
                special_purpose: view(ExplicitKind::SpecialPurpose),
                title: plan.edition().about.prose.title.clone(),
            }),
            router: Router::new(plan.items(), &columns, None),
            registers: Registers::new(catalogue, plan, &columns)?,
            is_wanted: missing.is_empty()
                || (!options.needs_all_fields && columns.iter().any(is_own)),
            missing,
            ..Self::new(columns)
        })
    }

    /// What it is the table of. The default is of nothing.
    pub fn subject(&self) -> Option<&Subject> {
        self.subject.as_ref()
    }

    /// The [`fields`](Options::fields) that it has no column for.
    pub fn missing(&self) -> &[String] {
        &self.missing
    }

    /// Whether it gets rows. It does not if it has too few of the [`fields`](Options::fields).
    pub fn is_wanted(&self) -> bool {
        self.is_wanted
    }
}

impl Options {
    /// Fails for a field that no category has, before a long input is read for nothing.
    ///
    /// It loads categories until all are found. `first` is tried before, if it is at hand.
    pub fn check(&self, catalogue: &Catalogue, first: Option<&Columns>) -> Result {
        let mut unknown: Vec<_> = first
            .map_or(&self.fields, |it| &it.missing)
            .iter()
            .collect();
        let mut list = None;
        for number in catalogue.category_numbers() {
            if unknown.is_empty() {
                break;
            }
            let Some(plan) = catalogue.plan(number)? else {
                continue;
            };
            let all = columns(catalogue, plan, self)?;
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
            None if !self.registers && name.starts_with("BDS") => {
                format!("fields: the column `{name}` needs --bds")
            }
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
