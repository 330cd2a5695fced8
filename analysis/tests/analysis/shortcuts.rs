//! What `inspect` and `validate` spare themselves must not change their answers.

use std::collections::BTreeMap;

use asterix_analysis::inspect::Report;
use asterix_analysis::recording::{Format, ReadOptions};
use asterix_analysis::reflect::{Plan, Random, Record, blocks};
use asterix_analysis::validate::Summary;
use asterix_analysis::{Decoder, Input, Problems, Stream};

fn wild_block(plan: &Plan, random: &mut Random) -> Vec<u8> {
    let mut block = vec![plan.category(), 0, 0];
    random.record(plan, &mut block).unwrap();
    let length = (block.len() as u16).to_be_bytes();
    block[1..3].copy_from_slice(&length);
    block
}

fn input(octets: &[u8]) -> Input {
    let stream = Stream::octets("in", octets.to_vec());
    Input::new([stream], ReadOptions::new().format(Format::Raw))
}

fn records<'a>(plan: &'a Plan, block: &'a [u8]) -> Option<Vec<Record<'a>>> {
    let block = blocks(block).next()?.ok()?;
    plan.records(&block).map(Result::ok).collect()
}

#[test]
fn editions_that_are_tried_as_a_group_do_as_each_does_alone() {
    let (decoder, mut random) = (Decoder::default(), Random::wild(1));
    for number in [1, 20, 21, 34, 48, 62, 63] {
        let editions = &decoder
            .catalogue()
            .category(number)
            .unwrap()
            .unwrap()
            .editions;
        let plans: BTreeMap<_, _> = editions
            .iter()
            .map(|it| (it.id.to_string(), Plan::new(it)))
            .collect();
        for plan in plans.values().cycle().take(60) {
            let block = wild_block(plan, &mut random);
            let json = |edition: &str| {
                let mut json = Vec::new();
                records(&plans[edition], &block)?
                    .iter()
                    .for_each(|it| it.write_json(&mut json));
                Some(json)
            };
            let report = Report::of(input(&block), &decoder, &mut Problems::new()).unwrap();
            let ranking = report.categories[0].rankings.editions.as_ref().unwrap();
            for it in &ranking.ranking {
                assert_eq!(it.decoded == 1, json(&it.edition).is_some(), "{block:02x?}");
            }
            let best = json(&ranking.first().edition);
            assert_eq!(
                ranking.alike,
                ranking.leaders().all(|it| json(&it.edition) == best),
                "{block:02x?}"
            );
        }
    }
}

#[test]
fn findings_that_are_only_counted_are_those_that_would_be_worded() {
    let (decoder, mut random) = (Decoder::default(), Random::wild(2));
    for number in [1, 2, 19, 20, 34, 48, 63] {
        let plan = decoder.catalogue().plan(number).unwrap().unwrap();
        let blocks: Vec<_> = (0..400).map(|_| wild_block(plan, &mut random)).collect();
        let (mut expected, mut counted) = (BTreeMap::new(), BTreeMap::new());
        for record in blocks.iter().flat_map(|it| records(plan, it).unwrap()) {
            for it in record
                .validate()
                .into_iter()
                .chain(record.validate_padding())
            {
                *expected.entry((it.kind.name(), it.severity)).or_insert(0) += 1;
            }
        }
        let summary = Summary::of(input(&blocks.concat()), &decoder, &mut Problems::new()).unwrap();
        for it in &summary.findings {
            *counted
                .entry((it.about.rule, it.about.severity))
                .or_insert(0) += it.count;
        }
        assert!(!expected.is_empty());
        assert_eq!(counted, expected, "CAT{number:03}");
    }
}
