//! Putting records into data blocks.

use alloc::vec::Vec;

use crate::block::{Blocks, HEADER, blocks};
use crate::{BlockEntry, Error, ErrorKind};

/// Collects records into data blocks, and starts a new block when the category changes or the
/// size limit is reached.
#[derive(Debug, Clone)]
pub struct BlockWriter {
    octets: Vec<u8>,
    open_block: Option<usize>,
    limit: usize,
}

impl BlockWriter {
    /// A writer whose blocks grow as far as LEN can count: 65,535 octets.
    pub fn new() -> Self {
        Self::with_limit(u16::MAX)
    }

    /// A writer whose blocks take at most `limit` octets, with their header.
    ///
    /// 1472 keeps a block in one UDP datagram on Ethernet.
    pub fn with_limit(limit: u16) -> Self {
        Self {
            octets: Vec::new(),
            open_block: None,
            limit: limit.into(),
        }
    }

    /// Appends a record.
    ///
    /// A record that cannot be encoded, or that is over the limit on its own, is an error and
    /// leaves the writer as it was.
    #[inline]
    pub fn push(&mut self, record: &impl BlockEntry) -> Result<(), Error> {
        let start = self.octets.len();
        record.append_to(&mut self.octets)?;
        self.enclose(record.block_category(), start)
    }

    /// Appends a record that is encoded already: its FSPEC and items.
    pub fn push_octets(&mut self, category: u8, record: &[u8]) -> Result<(), Error> {
        let start = self.octets.len();
        self.octets.extend_from_slice(record);
        self.enclose(category, start)
    }

    /// Makes the next record start a new block.
    pub fn end_block(&mut self) {
        self.open_block = None;
    }

    /// The blocks so far, for instance to send one in each datagram.
    pub fn blocks(&self) -> Blocks<'_> {
        blocks(&self.octets)
    }

    /// The blocks so far, one after the other.
    pub fn as_octets(&self) -> &[u8] {
        &self.octets
    }

    /// All blocks, one after the other.
    pub fn into_octets(self) -> Vec<u8> {
        self.octets
    }

    /// Drops the blocks so far, and keeps the memory.
    pub fn clear(&mut self) {
        self.octets.clear();
        self.end_block();
    }

    /// Makes the record at `start` part of the open block, or of a new one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enclose(&mut self, category: u8, start: usize) -> Result<(), Error> {
        // A record without items is a lone zero, which would read as padding at a block's end.
        if self.octets[start..] == [0] {
            self.octets.insert(start, 1);
        }
        let end = self.octets.len();
        let block = match self.open_block {
            Some(block) if self.octets[block] == category && end - block <= self.limit => block,
            _ => self.start_block(category, start)?,
        };
        let length = (self.octets.len() - block) as u16;
        self.octets[block + 1..block + HEADER].copy_from_slice(&length.to_be_bytes());
        Ok(())
    }

    fn start_block(&mut self, category: u8, start: usize) -> Result<usize, Error> {
        let length = self.octets.len() - start + HEADER;
        if length > self.limit {
            self.octets.truncate(start);
            let error = Error::from(ErrorKind::TooLong {
                length,
                max: self.limit,
            });
            return Err(error.in_category(category));
        }
        self.octets.splice(start..start, [category, 0, 0]);
        self.open_block = Some(start);
        Ok(start)
    }
}

impl Default for BlockWriter {
    fn default() -> Self {
        Self::new()
    }
}
