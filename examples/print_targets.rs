//! Prints a line for each target report in a recording or capture, whatever its category.
//! Run it with `--features recording,all`.

use std::io::{Write, stdout};

use asterix_generated::{Editions, recording::Reader};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args_os().nth(1).ok_or("name a file to read")?;
    let mut reader = Reader::new(std::fs::File::open(path)?)?;
    // The data does not say which edition it is. To pick one: `editions.set(21, "0.23")`.
    let editions = Editions::default();
    while let Some(block) = reader.next_block()? {
        for record in editions.records(&block) {
            match record.map(|record| record.target()) {
                Ok(Some(target)) => writeln!(stdout(), "{target}")?,
                Ok(None) => {}
                Err(error) => eprintln!("error: {error}"),
            }
        }
    }
    Ok(())
}
