//! The three ways to a target, on real recordings.
#![cfg(feature = "all")]

use std::fs::File;

use asterix_generated::{Editions, Target, blocks, prelude::*};
use asterix_recording::{Event, Reader};
use asterix_reflect::{Catalogue, Selection};

use crate::support::shared;

/// The targets of a block through the record type itself, for the editions of the recordings.
fn typed_targets(
    block: &asterix_generated::Block<'_>,
    editions: Editions,
) -> Option<Vec<Result<Option<Target>, asterix_generated::Error>>> {
    use asterix_generated::{cat001, cat010, cat020, cat021, cat030, cat048, cat062};
    macro_rules! of {
        ($record:ty) => {
            (block.records::<$record>())
                .map(|it| it.map(|it| it.target()))
                .collect()
        };
    }
    Some(match (block.category(), editions.get(block.category())?) {
        (1, _) => of!(cat001::v1_4::Record),
        (10, _) => of!(cat010::v1_1::Record),
        (20, _) => of!(cat020::v1_11::Record),
        (21, "0.23") => of!(cat021::v0_23::Record),
        (21, "2.4") => of!(cat021::v2_4::Record),
        (30, _) => of!(cat030::v7_0::Record),
        (48, _) => of!(cat048::v1_32::Record),
        (62, _) => of!(cat062::v1_21::Record),
        _ => return None,
    })
}

#[test]
#[ignore = "needs ../shared"]
fn real_recordings_give_the_same_targets_in_both_codecs() {
    // Each file with the edition that it needs, and the least number of targets in it.
    let files = [
        ("airport-mlat-cat020.raw", None, 69_933),
        ("airport-mlat-cat010.raw", None, 69_933),
        ("airport-adsb-0.23.raw", Some((21, "0.23")), 5891),
        ("adsb-2.4.raw", Some((21, "2.4")), 20_090),
        ("radar-mode-s.raw", None, 44_085),
        ("tracker.ff", None, 1),
        ("radar-bad-clock.pcap", None, 1),
        ("radar-trailers.pcap", None, 1),
        ("radar-frozen-clock.pcap", None, 1),
        ("llc.pcap", None, 1),
        ("stamped-hex.txt", None, 1),
        ("cat030-7.0.raw", None, 1),
        ("cat252-7.0.raw", None, 0),
    ];
    for (name, edition, least) in files {
        let (mut editions, mut catalogue) = (Editions::default(), Catalogue::bundled());
        if let Some((category, id)) = edition {
            let mut selection = Selection::default();
            selection.edition = Some(id.to_owned());
            catalogue.select(category, selection).unwrap();
            editions.set(category, id).unwrap();
        }
        let mut count = 0;
        let mut reader = Reader::new(File::open(shared("field").join(name)).unwrap()).unwrap();
        while let Some(event) = reader.next_event().unwrap() {
            let Event::Block(block) = event else { continue };
            let block = blocks(block.octets).next().unwrap().unwrap();
            let Some(plan) = catalogue.plan(block.category()).unwrap() else {
                continue;
            };
            let reflected = plan.records(&block).map(|it| it.map(|it| it.target()));
            let any = editions.records(&block).map(|it| it.map(|it| it.target()));
            let targets: Vec<_> = any.collect();
            assert_eq!(targets, reflected.collect::<Vec<_>>(), "{name}");
            let found = targets.iter().flatten().flatten().count();
            match typed_targets(&block, editions) {
                Some(typed) => assert_eq!(targets, typed, "{name}"),
                None => assert_eq!(found, 0, "{name}"),
            }
            count += found;
        }
        assert!(count >= least, "{name}: {count}");
    }
}
