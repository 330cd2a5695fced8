//! Streaming the values of a record to whatever wants them.

use crate::element::Shape;
use crate::{Part, Record};

/// Takes the parts of a record or a message, in wire order.
///
/// A choice arrives as its case, and an explicit item as its layout where one was chosen and
/// fits. Nothing can fail on the way, so a sink never sees half a record.
#[expect(unused_variables, reason = "the names document the default methods")]
pub trait Sink<'a> {
    /// An item of the record comes next. Its offset and octets are those of the whole item.
    fn item(&mut self, item: &Part<'a>) {}

    /// A field, or an explicit item without a layout.
    fn value(&mut self, part: &Part<'a>) {}

    /// An object or a list starts. `false` leaves out what it holds, and its `close`.
    fn open(&mut self, part: &Part<'a>) -> bool {
        true
    }

    /// An object or a list ends. This is the place to ask for its [`spare`](Part::spare) bits and
    /// [`unknown_extents`](Part::unknown_extents).
    fn close(&mut self, part: &Part<'a>) {}
}

impl<'a> Record<'a> {
    /// Streams all items to `sink`.
    #[inline]
    pub fn walk(&self, sink: &mut impl Sink<'a>) {
        for item in self.items() {
            sink.item(&item);
            item.walk(sink);
        }
    }
}

impl<'a> Part<'a> {
    /// Streams it, and all that it holds, to `sink`.
    #[inline(always)]
    pub fn walk(&self, sink: &mut impl Sink<'a>) {
        match self.element.shape {
            Shape::Field(_) => sink.value(self),
            Shape::Choice(_) | Shape::Explicit => self.walk_resolved(sink),
            _ if sink.open(self) => self.walk_inside(sink),
            _ => {}
        }
    }

    #[inline(never)]
    fn walk_resolved(&self, sink: &mut impl Sink<'a>) {
        match self.element.shape {
            Shape::Choice(_) => self.case().walk(sink),
            _ => match self.view() {
                Some(Ok(view)) => view.walk(sink),
                _ => sink.value(self),
            },
        }
    }

    #[inline(never)]
    fn walk_inside(&self, sink: &mut impl Sink<'a>) {
        self.for_each_child(
            #[inline(always)]
            |child| child.walk(sink),
        );
        sink.close(self);
    }
}
