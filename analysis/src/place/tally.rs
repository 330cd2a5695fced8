//! What became of each source's positions, for the warnings at the end.

use std::collections::BTreeMap;

use super::{Height, Origins, Point, Unplaced};
use crate::words::counted;
use crate::{Advice, Problem, Problems, Source, Topic};

const UNPLACED: Topic = Topic::warning("sources with positions that have no place").shown(20);
const IMPOSSIBLE: Topic = Topic::warning("sources with heights that cannot be").shown(20);
const BORROWED: Topic = Topic::warning("sources without an origin of their own").shown(20);

#[derive(Default)]
pub struct Tallies(BTreeMap<Option<Source>, Tally>);

#[derive(Default)]
struct Tally {
    without_origin: u64,
    off_the_earth: u64,
    from_fallback: u64,
    impossible_heights: u64,
}

impl Tallies {
    /// `is_borrowed` if it was placed from [`Origins::fallback`].
    pub fn count(
        &mut self,
        source: Option<Source>,
        outcome: Result<(Point, Height), Unplaced>,
        is_borrowed: bool,
    ) {
        let tally = self.0.entry(source).or_default();
        match outcome {
            Ok((_, height)) => {
                tally.from_fallback += u64::from(is_borrowed);
                tally.impossible_heights += u64::from(height == Height::Impossible);
            }
            Err(Unplaced::NoOrigin) => tally.without_origin += 1,
            Err(Unplaced::OffTheEarth) => tally.off_the_earth += 1,
        }
    }

    /// `fate` says what was done with those that have no place, such as "left out". `lender` is
    /// that of the fallback, if one was used.
    pub fn report(
        &self,
        fate: &str,
        origins: &Origins,
        lender: Option<Option<Source>>,
        problems: &mut Problems,
    ) {
        let borrowers = self.0.values().filter(|it| it.from_fallback > 0).count();
        for (&source, tally) in &self.0 {
            let positions = |count| format!("{} of {}", counted(count, "position"), name(source));
            let with_hint = |text| Problem::new(text, Some(Advice::Origin(source)));
            let has_own = origins.of(source).is_some();
            if tally.without_origin > 0 {
                let positions = positions(tally.without_origin);
                let lack = if has_own {
                    "came too late"
                } else {
                    "is not in the data"
                };
                let text = format!("{fate} {positions}, whose origin {lack}");
                problems.report(UNPLACED, || with_hint(text));
            }
            if tally.off_the_earth > 0 {
                let positions = positions(tally.off_the_earth);
                problems.report(UNPLACED, || format!("{fate} {positions}: not on the Earth"));
            }
            if tally.impossible_heights > 0 {
                let positions = positions(tally.impossible_heights);
                problems.report(IMPOSSIBLE, || {
                    format!("placed {positions} without a height, as the one given cannot be")
                });
            }
            let whose = match lender {
                _ if tally.from_fallback == 0 => continue,
                Some(lender) => format!("of {}, the only system in the data", name(lender)),
                None if has_own => "that --origin gives, until its own came".to_owned(),
                None if borrowers > 1 => "that --origin gives to several sources".to_owned(),
                // The user's origin for a single source is no guess.
                None => continue,
            };
            let positions = positions(tally.from_fallback);
            let text = format!("placed {positions} from the origin {whose}");
            problems.report(BORROWED, || with_hint(text));
        }
    }
}

fn name(source: Option<Source>) -> String {
    source.map_or("an unnamed source".to_owned(), |it| format!("source {it}"))
}
