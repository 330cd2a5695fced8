//! Ranks the editions of each category in a recording.

use asterix_analysis::{Decoder, Input, Problems, inspect::Report};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args_os().nth(1).ok_or("name a recording")?;
    let mut problems = Problems::with_listener(|it| eprintln!("{:?}", it.text));
    let report = Report::of(Input::open(path)?, &Decoder::default(), &mut problems)?;
    for category in &report.categories {
        println!("CAT{:03}: {} blocks", category.cat, category.blocks);
        for it in category.rankings.editions.iter().flat_map(|it| &it.ranking) {
            let (rank, name) = (it.rank, it.name());
            println!("  {rank}. {name} reads {} of them", it.decoded);
        }
    }
    Ok(())
}
