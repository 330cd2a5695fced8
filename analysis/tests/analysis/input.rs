//! The way in: inputs, problems, choices by source, and work on several threads.

use std::io::{self, Read};
use std::num::NonZeroUsize;

use asterix_analysis::filter::{self, Filter};
use asterix_analysis::lines::Lines;
use asterix_analysis::recording::{Format, Place, ReadOptions};
use asterix_analysis::validate::Summary;
use asterix_analysis::{
    Advice, Decoder, Error, Event, FrameWriter, Input, Level, Problems, Source, Stream,
};
use serde_json::Value;

use crate::support::catalogue_with;

/// From 1/2, a level of 162 in two octets; and from 1/3, one of 10 in one octet.
const WIDE: [u8; 8] = [250, 0, 8, 0xc0, 1, 2, 0, 162];
const NARROW: [u8; 7] = [250, 0, 7, 0xc0, 1, 3, 10];

fn decoder() -> Decoder {
    let edition = |id: &str, bits: u8| {
        format!(
            "{{category: 250, edition: '{id}', default: {}, uap: [010, 020],
              marks: {{sac: 010/SAC, sic: 010/SIC}}, items: [
              {{id: 010, name: source, group: [{{id: SAC, name: sac, bits: 8}}, {{id: SIC, name: sic, bits: 8}}]}},
              {{id: 020, name: level, bits: {bits}, max: 5, caution: Doubted.}}]}}",
            bits == 8
        )
    };
    Decoder::new(catalogue_with(&[&edition("1.0", 8), &edition("2.0", 16)]))
}

fn input(octets: Vec<u8>) -> Input {
    Input::new(
        [Stream::octets("in", octets)],
        ReadOptions::new().format(Format::Raw),
    )
}

#[test]
fn a_block_that_fails_comes_back_with_its_place_its_cause_and_advice() {
    let mut problems = Problems::new();
    input(WIDE.repeat(8))
        .decode(&decoder(), &mut problems, |_, _| Ok(()))
        .unwrap();
    let mut all = problems.take();
    assert_eq!(all[0].advice, Some(Advice::NameEdition("2.0".into())));
    let second = all.remove(2);
    assert_eq!(
        (second.topic.level, second.topic.category),
        (Level::Error, Some(250))
    );
    assert_eq!(second.place, Some(Place::Offset(8)));
    assert_eq!(second.cause.unwrap().edition(), Some("1.0"));
    assert!(matches!(second.advice, Some(Advice::Edition { best, .. }) if best == "2.0"));
    assert_eq!(Vec::from_iter(problems.left_out()), [(second.topic, 3)]);
}

#[test]
fn a_source_can_have_an_edition_of_its_own() {
    let decoder = decoder().auto_editions([250]);
    let both = || input([&WIDE[..], &NARROW].concat());
    let (mut json, mut problems) = (Vec::new(), Problems::new());
    Lines::json()
        .write(both(), &decoder, &mut json, &mut problems)
        .unwrap();
    let lines = serde_json::Deserializer::from_slice(&json).into_iter::<Value>();
    let read: Vec<_> = lines
        .flatten()
        .map(|it| format!("{} {}", it["edition"], it["items"]["I020"]))
        .collect();
    assert_eq!(read, ["\"2.0\" 162", "\"1.0\" 10"]);

    let mut options = filter::Options::default();
    options.conditions.push("I020=162".parse().unwrap());
    let mut kept = FrameWriter::new(Vec::new(), Format::Raw).unwrap();
    let filter = Filter::new(&options, &decoder).unwrap();
    filter.copy(both(), &mut kept, &mut problems).unwrap();
    assert_eq!(kept.finish().unwrap().0, WIDE);
    assert!(!problems.has_errors());
}

#[test]
fn any_number_of_threads_gives_the_same_sums_and_problems_in_the_order_of_the_input() {
    // The caution is first due at the end of a batch, and at once in all that follow.
    let blocks = [
        [250, 0, 6, 0x80, 1, 3].repeat(500),
        WIDE.into(),
        NARROW.repeat(5000),
        WIDE.into(),
    ];
    for threads in [1, 2, 5] {
        let input = input(blocks.concat()).threads(NonZeroUsize::new(threads));
        let mut problems = Problems::new();
        let summary = Summary::of(input, &decoder(), &mut problems).unwrap();
        assert_eq!((summary.records, summary.undecoded_blocks), (5500, 2));
        let rule = &summary.findings[0];
        assert_eq!((rule.count, rule.first.block), (5000, 501));
        assert_eq!(rule.sources[&Some(Source { sac: 1, sic: 3 })], 5000);
        let mut said = problems.take();
        assert_eq!(
            said.remove(0).advice,
            Some(Advice::NameEdition("2.0".into()))
        );
        let levels = said.into_iter().map(|it| it.topic.level);
        assert_eq!(
            Vec::from_iter(levels),
            [Level::Error, Level::Warning, Level::Error]
        );
    }
}

#[test]
fn all_that_was_read_before_an_error_is_given_out_and_nothing_after_it() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::ErrorKind::TimedOut.into())
        }
    }
    let stream = |name| Stream::octets(name, NARROW.repeat(3000));
    let streams = [
        stream("first").through(|it| it.chain(Broken)),
        stream("second"),
    ];
    let mut batches = Input::new(streams, ReadOptions::new().format(Format::Raw));
    let (decoder, mut blocks) = (decoder(), 0);
    let outcome = batches.try_for_each(|batch| {
        decoder.decode(&batch?, &mut Problems::new(), |event, _| {
            blocks += u32::from(matches!(event, Event::Block(_)));
            Ok(())
        })
    });
    assert!(matches!(outcome, Err(Error::Io(it)) if it.kind() == io::ErrorKind::TimedOut));
    assert_eq!(blocks, 3000);
    assert!(batches.next().is_none());
}
