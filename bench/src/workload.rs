//! The data that is measured.

use std::fs::File;
use std::path::{Path, PathBuf};

use asterix_generated::{Editions, blocks};
use asterix_recording::{Event, Reader};

use crate::Result;

pub const RECORDS: usize = 200_000;

pub fn in_checkout(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// Data blocks, which are repeated to make an input.
pub struct Workload {
    pub name: &'static str,
    /// Each with its number of records.
    blocks: Vec<(Vec<u8>, usize)>,
    shuffled: bool,
}

impl Workload {
    pub fn read(name: &'static str, path: &Path, categories: &[u8]) -> Result<Self> {
        let (mut reader, mut found) = (Reader::new(File::open(path)?)?, Vec::new());
        while let Some(event) = reader.next_event()? {
            if let Event::Block(block) = event
                && categories.contains(&block.octets[0])
            {
                let parsed = blocks(block.octets).next().ok_or("an empty block")??;
                let records = Editions::default()
                    .records(&parsed)
                    .collect::<std::result::Result<Vec<_>, _>>()?;
                found.push((block.octets.to_vec(), records.len()));
            }
        }
        Ok(Self {
            name,
            blocks: found,
            shuffled: false,
        })
    }

    pub fn simulated(name: &'static str, categories: &[u8]) -> Result<Self> {
        let path = in_checkout("examples/simulated-airport.raw");
        Self::read(name, &path, categories)
    }

    /// Several categories in random order, so that branches are hard to predict.
    pub fn mix() -> Result<Self> {
        let real = in_checkout("../shared/recordings");
        let mut mix;
        if real.is_dir() {
            let name = "CAT019, 020, 034, 048 and 063, shuffled";
            mix = Self::read(name, &real.join("cat034-cat048.pcap"), &[34, 48])?;
            for (file, category) in [("cat019.raw", 19), ("cat020.raw", 20), ("cat063.raw", 63)] {
                // Each has one block; this many make it about a tenth of the mix.
                let single = Self::read(file, &real.join(file), &[category])?;
                mix.blocks
                    .extend(single.blocks.iter().cycle().take(16).cloned());
            }
        } else {
            mix = Self::simulated("simulated CAT019, 020 and 063, shuffled", &[19, 20, 63])?;
        }
        mix.shuffled = true;
        Ok(mix)
    }

    /// Blocks that hold at least `records`, each with its number of them.
    pub fn repeated(&self, records: usize) -> impl Iterator<Item = (&[u8], usize)> {
        let (mut random, mut given) = (fastrand::Rng::with_seed(1), 0);
        (0..).map_while(move |turn| {
            let index = if self.shuffled {
                random.usize(..self.blocks.len())
            } else {
                turn % self.blocks.len()
            };
            let (block, count) = &self.blocks[index];
            given += count;
            (given - count < records).then_some((&block[..], *count))
        })
    }

    /// A raw recording, and how many records it has.
    pub fn raw(&self, records: usize) -> (Vec<u8>, usize) {
        let octets = self
            .repeated(records)
            .flat_map(|(block, _)| block)
            .copied()
            .collect();
        (octets, self.repeated(records).map(|(_, count)| count).sum())
    }
}
