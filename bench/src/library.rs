//! Decoding and encoding in memory, on one core.

use std::hint::black_box;
use std::path::Path;

use asterix::AsterixPacket;
use asterix_generated::cat020;
use deku::{DekuContainerRead, DekuContainerWrite};

use crate::floor::{Cat020, Cat048, Cat062, Floor};
use crate::typed::{self, FLOOR, Run};
use crate::workload::{RECORDS, Workload, in_checkout};
use crate::{Result, print_row, time_once};

const ROUNDS: usize = 25;

pub fn measure() -> Result {
    let field = in_checkout("../shared/field");
    if field.is_dir() {
        peer(&recording::<Cat048>(&field, "radar-mode-s.raw")?)?;
        recording::<Cat020>(&field, "airport-mlat-cat020.raw")?;
        recording::<Cat062>(&field, "tracker.ff")?;
    } else {
        let reports = Workload::simulated("simulated CAT020", &[20])?;
        let (input, records) = reports.raw(RECORDS);
        let runs = typed::of_edition::<cat020::v1_11::Record>(&input, records);
        compare(&reports, records, runs);
    }
    let mix = Workload::mix()?;
    let (input, records) = mix.raw(RECORDS);
    compare(&mix, records, typed::mixed(&input, records));
    Ok(())
}

/// Measures all target reports of a real recording beside their floor.
fn recording<F: Floor>(folder: &Path, name: &'static str) -> Result<Workload> {
    let category = <F::Typed as asterix_generated::Record>::CATEGORY;
    let workload = Workload::read(name, &folder.join(name), &[category])?;
    let (input, records) = workload.raw(RECORDS);
    compare(
        &workload,
        records,
        typed::beside_floor::<F>(&input, records)?,
    );
    Ok(workload)
}

/// Takes the best of rounds in which the runs alternate, so that a busy moment hits them alike.
fn compare(workload: &Workload, records: usize, mut runs: Vec<Run>) {
    let mut best = vec![f64::INFINITY; runs.len()];
    for _ in 0..ROUNDS {
        for (best, (_, run)) in best.iter_mut().zip(&mut runs) {
            *best = best.min(time_once(records, run));
        }
    }
    println!("{}, {records} records in memory", workload.name);
    for (time, (name, _)) in best.iter().zip(&runs) {
        let ratio =
            (runs[0].0 == FLOOR).then(|| format!("{:.2}x the floor's time", time / best[0]));
        print_row(name, *time, &ratio.unwrap_or_default());
    }
}

/// The `asterix` crate, on a tenth of the records and only the blocks that it can read.
fn peer(workload: &Workload) -> Result {
    let read = |block: &[u8]| AsterixPacket::from_bytes((block, 0)).map(|(_, packet)| packet);
    let readable: Vec<_> = workload
        .repeated(RECORDS / 10)
        .filter(|(block, _)| read(block).is_ok())
        .collect();
    let records = readable.iter().map(|(_, count)| count).sum();
    let packets = readable
        .iter()
        .map(|(block, _)| read(block))
        .collect::<std::result::Result<Vec<_>, _>>()?;
    let best = |run: &dyn Fn()| {
        (0..3)
            .map(|_| time_once(records, run))
            .fold(f64::INFINITY, f64::min)
    };
    let remark = format!("on {records} records");
    print_row(
        "asterix 0.4.0, decode",
        best(&|| {
            readable
                .iter()
                .for_each(|(block, _)| drop(black_box(read(block))))
        }),
        &remark,
    );
    print_row(
        "asterix 0.4.0, encode",
        best(&|| {
            packets
                .iter()
                .for_each(|packet| drop(black_box(packet.to_bytes())))
        }),
        &remark,
    );
    Ok(())
}
