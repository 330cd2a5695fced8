//! Data blocks in hex. A block may go on over several lines, yet a short line must not swallow good ones.

use std::{io::Read, ops::Range};

use super::{flow::Flow, notation::Notation, rows::Rows};
use crate::{
    Cause,
    block::{self, Header, Likely},
    input::Input,
    queue::Queue,
};

/// The blocks of a longer line are each a frame, since together they fit no datagram.
const LONGEST_FRAME: usize = 65_507;

#[derive(Default)]
pub(crate) struct Hex {
    rows: Rows,
    likely: Likely,
    /// After damage, a line may be the rest of a block whose start is gone.
    lost: bool,
    /// The octets a line of the last block that was wrapped evenly.
    width: Option<usize>,
    /// The octets a line, while the text is wrapped without regard to where blocks start.
    flow_width: Option<usize>,
}

impl Hex {
    /// Whatever the notation, the lines give octets that may be wrapped as those of hex are.
    pub fn pasted(notation: Notation) -> Self {
        Self {
            rows: Rows::pasted(notation),
            ..Self::default()
        }
    }

    pub fn lent(&self) -> usize {
        self.rows.lent()
    }

    /// Reads one line's blocks, one wrapped block, or damage. Returns false at the end.
    pub fn step(&mut self, input: &mut Input<impl Read>, queue: &mut Queue) -> bool {
        self.rows.drop_spent();
        if !self.rows.has(0, input) {
            self.lost = true;
            return self.rows.pass_gap(queue);
        }
        let (origin, start, row) = (self.rows.origin(), self.rows.next, self.rows.range(0));
        if block::is_blank(&self.rows.octets[start..row.end]) && !self.lost {
            queue.totals.padding_octets += (row.end - start) as u64;
            self.rows.next = row.end;
            return true;
        }
        self.rows.next = match self.frame_end(input) {
            Ok(end) => {
                let frame = &self.rows.octets[start..end];
                if let Some(header) = Header::read(frame) {
                    self.likely.learn(header.category);
                    self.likely.learn_length(header);
                }
                queue.payload(frame, origin);
                self.lost = false;
                end
            }
            Err(end) => {
                let was_lost = self.lost;
                let end = self.damage_end(end, input);
                let octets = &self.rows.octets[start..end];
                let remains = was_lost && self.flow_width.is_some() && !self.likely.starts(octets);
                let cause = if remains || block::length(octets).is_some() {
                    Cause::Stray
                } else {
                    block::fault(octets)
                };
                queue.damage(cause, octets, origin, false);
                end
            }
        };
        true
    }

    /// Where the next frame ends, or else where the damage does if blocks start on new lines.
    fn frame_end(&mut self, input: &mut Input<impl Read>) -> Result<usize, usize> {
        let (start, first) = (self.rows.next, self.rows.range(0));
        let rest = &self.rows.octets[start..first.end];
        let (likely, length) = (self.likely.starts(rest), block::length(rest));
        let in_flow = self.flow_width == Some(first.len());
        if start == first.start
            && rest.len() <= LONGEST_FRAME
            && block::fills(rest)
            && block::is_blank(&rest[block::whole(rest)..])
            && (self.likely.expects(rest[0]) || !(self.lost && in_flow))
        {
            self.flow_width = self.flow_width.filter(|_| in_flow);
            return Ok(first.end);
        }
        // Only after a short line is the start of a line a better place for a block than any other.
        let mut proven = !self.lost;
        if self.lost {
            self.look_for_flow(input);
            let after_short = self
                .flow_width
                .is_none_or(|width| self.rows.previous_width < width);
            proven = self.flow(input).is_some_and(|mut flow| flow.resumes(0));
            if !(proven || (likely && after_short)) {
                return Err(first.end);
            }
        }
        let (end, last) = match length {
            Some(length) => (start + length, first.clone()),
            None => self.wrapped_end(input)?,
        };
        let padded = block::is_blank(&self.rows.octets[end..last.end]);
        if last != first && !padded {
            self.flow_width = self.flow_width.or(self.width);
        }
        let holds = self.flow(input).is_none_or(|mut flow| {
            // A short line ends a dump, and nothing need come after it.
            let ends_dump = padded && last.len() < flow.width;
            // A header that is wrapped may itself be what the missing line broke.
            let header_wraps = !padded
                && last.end - end < block::HEADER
                && flow.likely.has_seen(flow.rows.octets[end]);
            let must_go_on = last != first && !padded && !header_wraps;
            ends_dump
                || (proven && (!must_go_on || flow.goes_on(end - start)) && flow.holds(end - start))
        });
        if holds { Ok(end) } else { Err(first.end) }
    }

    /// Where the damage at `next` ends. That is `line_start`, unless blocks may start inside lines.
    fn damage_end(&mut self, line_start: usize, input: &mut Input<impl Read>) -> usize {
        self.look_for_flow(input);
        let start = self.rows.next;
        let found = self.flow(input).map(|mut flow| flow.damage());
        self.lost = found.is_none_or(|(_, resumes)| !resumes);
        found.map_or(line_start, |(length, _)| start + length)
    }

    /// Damage may come before any block has shown how the text is wrapped. Then two like lines must do.
    fn look_for_flow(&mut self, input: &mut Input<impl Read>) {
        // The first line may be uneven because of the damage.
        for index in 1..=2 {
            if self.flow_width.is_some() || !self.rows.has(index, input) {
                return;
            }
            let pair = [self.rows.row(index - 1), self.rows.row(index)];
            if pair.iter().any(|row| block::fills(row)) {
                return;
            }
            let wrapped =
                pair[0].len() == pair[1].len() && !pair.iter().all(|row| self.likely.starts(row));
            self.flow_width = wrapped.then_some(pair[0].len());
        }
    }

    fn flow<'a, R>(&'a mut self, input: &'a mut Input<R>) -> Option<Flow<'a, R>> {
        Some(self.flow_of(self.flow_width?, input))
    }

    fn flow_of<'a, R>(&'a mut self, width: usize, input: &'a mut Input<R>) -> Flow<'a, R> {
        Flow {
            rows: &mut self.rows,
            input,
            likely: &self.likely,
            width,
            searching: false,
        }
    }

    /// Where the block at `next` ends on a later line, with that line, or else where the damage does.
    fn wrapped_end(
        &mut self,
        input: &mut Input<impl Read>,
    ) -> Result<(usize, Range<usize>), usize> {
        let first = self.rows.range(0);
        let mut header = Header::read(&self.rows.octets[self.rows.next..first.end]);
        // The first line that is good by itself, and the first that starts as a block does.
        let (mut whole, mut opening) = (None, None);
        let mut end_of_whole = None;
        // Whether the lines are as a tool wraps them: of one width, but for the last.
        let mut even = true;
        let mut row = first.clone();
        for index in 1.. {
            if header.is_some_and(|header| header.length < block::HEADER) {
                return Err(whole.unwrap_or(row.end));
            }
            if header.is_some_and(|header| self.rows.next + header.length <= row.end) {
                break;
            }
            if !self.rows.has(index, input) {
                return Err(whole.or(opening).unwrap_or(row.end));
            }
            even &= row.len() == first.len();
            row = self.rows.range(index);
            even &= row.len() <= first.len();
            let octets = &self.rows.octets[row.clone()];
            let likely = if self.flow_width == Some(row.len()) {
                self.likely.expects(octets[0])
            } else {
                self.likely.has(octets[0])
            };
            let expected = likely || octets[0] == self.rows.octets[self.rows.next];
            let fills = block::fills(octets);
            let opens = fills || self.likely.starts(octets);
            if fills && expected {
                // In evenly wrapped text a line may look like a block by chance, but hardly two in a row.
                let earliest = *whole.get_or_insert(row.start);
                if end_of_whole.replace(row.end) == Some(row.start) {
                    return Err(earliest);
                }
            }
            if let Some(start) = whole
                && (!even || (index == 1 && row.len() != first.len() && !self.ends_at(row.end)))
                && !(even && self.flows_on(&first, input))
            {
                return Err(start);
            }
            if opens {
                opening.get_or_insert(row.start);
            }
            header = Header::read(&self.rows.octets[self.rows.next..row.end]);
        }
        let end = self.rows.next + header.map_or(0, |header| header.length);
        // Two lines, of which the second is good by itself, are one block only where others are wrapped so.
        let doubtful = whole == Some(first.end)
            && row.start == first.end
            && !(even && self.width == Some(first.len()));
        if (!doubtful || (even && self.flows_on(&first, input)))
            && (end == row.end
                || (opening.is_none() && even)
                || self.goes_on(end, row.end, even, input)
                || (even && self.chains_far(end, first.len(), input)))
        {
            self.width = even.then_some(first.len());
            Ok((end, row))
        } else {
            Err(whole.or(opening).unwrap_or(first.end))
        }
    }

    /// Whether the block at `next` starts inside the line `first`, and sound blocks follow it.
    fn flows_on(&mut self, first: &Range<usize>, input: &mut Input<impl Read>) -> bool {
        let start = self.rows.next;
        start > first.start
            && Header::read(&self.rows.octets[start..])
                .is_some_and(|header| self.chains_far(start + header.length, first.len(), input))
    }

    fn chains_far(&mut self, end: usize, width: usize, input: &mut Input<impl Read>) -> bool {
        let at = end - self.rows.next;
        self.flow_of(width, input).chains_far(at)
    }

    /// Whether the block at `next` claims to end at `end`.
    fn ends_at(&self, end: usize) -> bool {
        Header::read(&self.rows.octets[self.rows.next..end])
            .is_some_and(|header| self.rows.next + header.length == end)
    }

    /// Whether padding or another block follows a block that ends inside a line.
    fn goes_on(
        &mut self,
        end: usize,
        row_end: usize,
        even: bool,
        input: &mut Input<impl Read>,
    ) -> bool {
        if block::is_blank(&self.rows.octets[end..row_end]) {
            return even;
        }
        while self.rows.octets.len() < end + block::HEADER
            && self.rows.has(self.rows.count(), input)
        {}
        let cut_header = even && self.likely.has_seen(self.rows.octets[end]);
        Header::read(&self.rows.octets[end..]).map_or(cut_header, |next| {
            let expected =
                self.likely.has(next.category) || next.category == self.rows.octets[self.rows.next];
            (expected && next.is_usual()) || (even && (expected || next.is_usual()))
        })
    }
}
