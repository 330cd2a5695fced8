//! Writes the tracks of a recording as GeoJSON.

use std::io::{BufWriter, stdout};

use asterix_analysis::{Decoder, Input, Problems, geojson};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args_os().nth(1).ok_or("name a recording")?;
    let mut problems = Problems::with_listener(|it| eprintln!("{:?}", it.text));
    let mut options = geojson::Options::default();
    options.tracks = true;
    let (input, out) = (Input::open(path)?, BufWriter::new(stdout()));
    geojson::write(input, &Decoder::default(), &options, out, &mut problems)?;
    Ok(())
}
