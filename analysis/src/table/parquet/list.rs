//! A repetitive item as a Parquet list, of values or of structs.

use std::sync::Arc;

use asterix_reflect::{Element, Part};
use parquet::basic::{LogicalType, Repetition};
use parquet::errors::Result;
use parquet::schema::types::Type;

use super::leaf::Leaf;
use crate::table::schema::{Column, Router, entry_columns};

/// Definition levels; 0 is an absent list.
const EMPTY: i16 = 1;
const NULL_IN_ENTRY: i16 = 2;
const VALUE_IN_ENTRY: i16 = 3;

pub struct List {
    columns: Vec<Column>,
    router: Router,
    pub leaves: Vec<Leaf>,
    /// For each slot, 0 where it starts a row and 1 for a further entry.
    repetitions: Vec<i16>,
    rows: usize,
}

impl List {
    pub fn new(list: &Element) -> Self {
        let columns = entry_columns(list);
        let elements = columns.iter().filter_map(Column::element);
        Self {
            router: Router::new(&columns),
            leaves: elements.map(Leaf::of).collect(),
            columns,
            repetitions: Vec::new(),
            rows: 0,
        }
    }

    pub fn parquet_type(&self, name: &str) -> Result<Type> {
        let group = |name, repetition, fields: Vec<Type>| {
            Type::group_type_builder(name)
                .with_repetition(repetition)
                .with_fields(fields.into_iter().map(Arc::new).collect())
        };
        let element = match &self.columns[..] {
            [value] if value.name.is_empty() => self.leaves[0].parquet_type("element")?,
            columns => {
                let named = self.leaves.iter().zip(columns);
                let fields = named.map(|(leaf, column)| leaf.parquet_type(&column.name));
                let fields = fields.collect::<Result<_>>()?;
                group("element", Repetition::REQUIRED, fields).build()?
            }
        };
        let entries = group("list", Repetition::REPEATED, vec![element]).build()?;
        group(name, Repetition::OPTIONAL, vec![entries])
            .with_logical_type(Some(LogicalType::List))
            .build()
    }

    pub fn push(&mut self, row: usize, list: &Part<'_>) {
        self.fill_up_to(row);
        self.rows += 1;
        let first = self.repetitions.len();
        list.for_each_child(|entry| {
            let slot = self.add_slot(first, NULL_IN_ENTRY);
            self.router.split_entry(entry, |leaf, part| {
                self.leaves[leaf].set_level(slot, VALUE_IN_ENTRY);
                self.leaves[leaf].push(part);
            });
        });
        if self.repetitions.len() == first {
            self.add_slot(first, EMPTY);
        }
    }

    fn add_slot(&mut self, first_of_row: usize, level: i16) -> usize {
        let slot = self.repetitions.len();
        self.repetitions.push(i16::from(slot > first_of_row));
        for leaf in &mut self.leaves {
            leaf.set_level(slot, level);
        }
        slot
    }

    /// A row without the list takes one slot.
    fn fill_up_to(&mut self, rows: usize) {
        let slots = self.repetitions.len() + rows - self.rows;
        self.repetitions.resize(slots, 0);
        self.rows = rows;
    }

    /// Ends a row group of so many rows.
    pub fn take_repetitions(&mut self, rows: usize) -> Vec<i16> {
        self.fill_up_to(rows);
        self.rows = 0;
        std::mem::take(&mut self.repetitions)
    }
}
