//! The first pass over some records, which finds their items.
//!
//! Numbers and short texts are not read yet: of each group it keeps only the [`Words`], from which
//! [`finish`](Gathered::finish) then fills one column at a time.

use std::sync::Arc;

use arrow_array::{ArrayRef, ListArray, StructArray, new_null_array};
use arrow_buffer::{NullBuffer, OffsetBuffer};
use arrow_schema::{ArrowError, DataType, FieldRef};
use asterix_reflect::{Element, Need, Part, Record, Sink, WordSink};

use super::cells::Cells;
use super::words::Words;
use crate::table::router::Router;
use crate::table::schema::{Column, Holds, Value};

/// What to do at each element of a record, or of the entry of a list.
#[derive(Debug, Default)]
pub struct Steps {
    /// By the index of the element.
    steps: Vec<Step>,
    /// By column.
    sources: Vec<Source>,
    words: usize,
}

#[derive(Debug, Default, Clone, Copy)]
struct Step {
    word: Option<u32>,
    /// A column that is not filled from words.
    column: Option<u32>,
    descends: bool,
    need: Need,
}

#[derive(Debug)]
enum Source {
    Cells,
    Word { word: usize, start: usize },
    List(Steps),
}

impl Steps {
    pub fn new(roots: &[Element], columns: &[Column]) -> Self {
        let mut steps = Self {
            sources: columns.iter().map(|_| Source::Cells).collect(),
            ..Self::default()
        };
        let router = Router::new(roots, columns, None);
        for root in roots {
            steps.add(root, None, (&router, columns));
        }
        steps
    }

    /// Says whether the element has to be visited.
    fn add(
        &mut self,
        element: &Element,
        parent: Option<&Element>,
        table: (&Router, &[Column]),
    ) -> bool {
        let (router, columns) = table;
        let children = element.children().iter();
        let descends = children
            .filter(|it| self.add(it, Some(element), table))
            .count()
            > 0;
        let step = self.step(element);
        step.descends = descends;
        if let Some(place) = router.column(element) {
            if columns[place].scalar.is_text() && !is_spelled_from_word(&columns[place]) {
                step.column = Some(place as u32);
            } else {
                let in_parent = parent.and_then(|it| Some((it, it.place_in_word(element)?)));
                let (holder, start) = in_parent.unwrap_or((element, 0));
                let word = self.word(holder);
                self.sources[place] = Source::Word { word, start };
            }
            if let Holds::List(_, entry) = &columns[place].holds {
                self.sources[place] = Source::List(Self::new(element.children(), entry));
            }
        }
        let step = self.step(element);
        step.need = match (step.word, step.column, descends) {
            (None, None, false) => Need::Nothing,
            (Some(word), None, false) => Need::Word(word),
            (None, None, true) => Need::Inside,
            _ => Need::All,
        };
        step.need != Need::Nothing
    }

    fn step(&mut self, element: &Element) -> &mut Step {
        let length = self.steps.len().max(element.index() + 1);
        self.steps.resize(length, Step::default());
        &mut self.steps[element.index()]
    }

    fn word(&mut self, holder: &Element) -> usize {
        let next = self.words as u32;
        let word = *self.step(holder).word.get_or_insert(next);
        self.words += usize::from(word == next);
        word as usize
    }
}

fn is_spelled_from_word(column: &Column) -> bool {
    matches!(&column.holds, Holds::Value(element) if element.has_text_in_word())
}

/// What has been found of some rows.
pub struct Gathered<'t> {
    steps: &'t Steps,
    columns: &'t [Column],
    row: usize,
    expected_rows: usize,
    words: Vec<Words>,
    /// By column, from its first value on.
    cells: Vec<Option<Box<Cells>>>,
    lists: Vec<Option<Box<List<'t>>>>,
    has_unknown_extents: bool,
}

struct List<'t> {
    entries: Gathered<'t>,
    /// Of each row so far.
    lengths: Vec<Option<u32>>,
}

impl<'t> Gathered<'t> {
    pub fn new(steps: &'t Steps, columns: &'t [Column], expected_rows: usize) -> Self {
        Self {
            steps,
            columns,
            row: 0,
            expected_rows,
            words: (0..steps.words).map(|_| Words::default()).collect(),
            cells: columns.iter().map(|_| None).collect(),
            lists: columns.iter().map(|_| None).collect(),
            has_unknown_extents: false,
        }
    }

    /// Sets a cell of the present row.
    #[inline]
    pub fn put(&mut self, place: usize, value: Value<'_>) {
        let new = || Box::new(Cells::new(self.columns[place].scalar, self.expected_rows));
        self.cells[place]
            .get_or_insert_with(new)
            .put(self.row, value);
    }

    /// Says whether what it took of the record has extents that the spec does not know.
    #[inline]
    pub fn end_row(&mut self, record: &Record<'_>) -> bool {
        record.walk_words(self);
        self.row += 1;
        std::mem::take(&mut self.has_unknown_extents)
    }

    #[inline(never)]
    fn put_part(&mut self, place: usize, part: &Part<'_>) {
        match (&self.columns[place].holds, &self.steps.sources[place]) {
            (Holds::List(_, columns), Source::List(steps)) => {
                let list = self.lists[place].get_or_insert_with(|| {
                    Box::new(List {
                        entries: Self::new(steps, columns, self.expected_rows),
                        lengths: Vec::with_capacity(self.expected_rows),
                    })
                });
                let before = list.entries.row;
                part.for_each_child(|entry| {
                    entry.walk(&mut list.entries);
                    list.entries.row += 1;
                });
                list.lengths.resize(self.row, None);
                list.lengths.push(Some((list.entries.row - before) as u32));
            }
            (Holds::Json(_), _) => {
                let mut json = Vec::new();
                part.write_json(&mut json);
                self.put(place, Value::Text(&String::from_utf8_lossy(&json)));
            }
            _ => self.put(place, Value::Part(part)),
        }
    }

    /// An array for each of `fields`, which are those of its columns.
    pub fn finish(mut self, fields: &[FieldRef]) -> Result<Vec<ArrayRef>, ArrowError> {
        let (rows, mut arrays) = (self.row, Vec::with_capacity(fields.len()));
        // Senders leave most columns empty, and those of one type share their memory.
        let mut empty = Vec::<ArrayRef>::new();
        for (place, (column, field)) in self.columns.iter().zip(fields).enumerate() {
            let filled = match (&self.steps.sources[place], field.data_type()) {
                (&Source::Word { word, start }, _) => (column.element())
                    .and_then(|it| self.words[word].column(rows, start, it, column.scalar))
                    .transpose()?,
                (Source::List(_), DataType::List(entry)) => {
                    let list = self.lists[place].take();
                    list.map(|it| it.finish(rows, entry)).transpose()?
                }
                _ => self.cells[place].take().map(|mut it| it.finish(rows)),
            };
            arrays.push(filled.unwrap_or_else(|| {
                let known = empty.iter().find(|it| it.data_type() == field.data_type());
                known.cloned().unwrap_or_else(|| {
                    empty.push(new_null_array(field.data_type(), rows));
                    empty[empty.len() - 1].clone()
                })
            }));
        }
        Ok(arrays)
    }
}

impl List<'_> {
    fn finish(mut self, rows: usize, entry: &FieldRef) -> Result<ArrayRef, ArrowError> {
        let values = match entry.data_type() {
            DataType::Struct(fields) => {
                let arrays = self.entries.finish(fields)?;
                Arc::new(StructArray::try_new(fields.clone(), arrays, None)?)
            }
            _ => self.entries.finish(std::slice::from_ref(entry))?.remove(0),
        };
        self.lengths.resize(rows, None);
        let lengths = self.lengths.iter();
        let present: NullBuffer = lengths.clone().map(Option::is_some).collect();
        let offsets = OffsetBuffer::from_lengths(lengths.map(|it| it.unwrap_or(0) as usize));
        let list = ListArray::try_new(entry.clone(), offsets, values, Some(present))?;
        Ok(Arc::new(list))
    }
}

impl<'a> Sink<'a> for Gathered<'_> {
    #[inline(always)]
    fn value(&mut self, part: &Part<'a>) {
        self.open(part);
    }

    #[inline(always)]
    fn open(&mut self, part: &Part<'a>) -> bool {
        let step = self.steps.steps[part.element().index()];
        if let Some(word) = step.word {
            self.word(word, part.word());
        }
        if let Some(place) = step.column {
            self.put_part(place as usize, part);
        }
        self.has_unknown_extents |= !part.unknown_extents().is_empty();
        step.descends
    }
}

impl WordSink<'_> for Gathered<'_> {
    #[inline(always)]
    fn need(&self, element: &Element) -> Need {
        self.steps.steps[element.index()].need
    }

    #[inline(always)]
    fn word(&mut self, number: u32, word: (u64, u8)) {
        self.words[number as usize].put(self.row, self.expected_rows, word);
    }
}
