//! Gathers the positions of each track into a line, in bounded memory.

use std::collections::BTreeMap;

use super::feature::{Feature, Fix, Kind, Properties, Sighting};
use crate::place::{Identity, TrackKey};
use crate::{Moment, Result};

type Emit<'a> = &'a mut dyn FnMut(Feature) -> Result;

pub struct Tracks {
    open: BTreeMap<TrackKey, Track>,
    /// How many positions the open tracks hold, without those carried over from an earlier line.
    held: usize,
    sightings: u64,
    most_tracks: usize,
    most_held: usize,
}

impl Default for Tracks {
    fn default() -> Self {
        Self {
            open: BTreeMap::new(),
            held: 0,
            sightings: 0,
            most_tracks: 40_000,
            most_held: 1_000_000,
        }
    }
}

#[derive(Default)]
struct Track {
    identity: Identity,
    fixes: Vec<Fix>,
    /// Where the line before this one ended, if the track was too long for one.
    carried: Option<Fix>,
    last_time: Option<Moment>,
    last_sighting: u64,
}

impl Tracks {
    /// `now` is the best that is known of its time. A plot of no track stays a point.
    pub fn add(&mut self, sighting: Sighting, now: Option<Moment>, emit: Emit<'_>) -> Result {
        let Some(key) = sighting.identity.key(sighting.category, sighting.source) else {
            return emit(sighting.into_point());
        };
        let fresh = || Track {
            identity: sighting.identity.clone(),
            ..Track::default()
        };
        let track = self.open.entry(key.clone()).or_insert_with(fresh);
        let times = now.zip(track.last_time);
        let silence = times.map(|(now, last)| now.seconds() - last.seconds());
        if track.identity.is_replaced_by(&sighting.identity, silence) {
            self.held -= track.write_line(&key, emit)?;
            *track = fresh();
        }
        track.identity.update(sighting.identity);
        track.fixes.push(sighting.fix);
        (self.held, self.sightings) = (self.held + 1, self.sightings + 1);
        (track.last_time, track.last_sighting) = (now.or(track.last_time), self.sightings);
        if self.open.len() > self.most_tracks || self.held > self.most_held {
            self.make_room(emit)?;
        }
        Ok(())
    }

    /// Writes the tracks that have been silent longest, until half of each limit is free.
    fn make_room(&mut self, emit: Emit<'_>) -> Result {
        let mut tracks: Vec<_> = self.open.iter_mut().collect();
        tracks.sort_unstable_by_key(|(_, track)| track.last_sighting);
        let surplus = tracks.len().saturating_sub(self.most_tracks / 2);
        let oldest_kept = tracks.get(surplus).map(|(_, track)| track.last_sighting);
        for (place, (key, track)) in tracks.into_iter().enumerate() {
            if place < surplus || self.held > self.most_held / 2 {
                self.held -= track.write_line(key, emit)?;
            }
        }
        let is_kept = |track: &Track| oldest_kept.is_some_and(|it| track.last_sighting >= it);
        self.open.retain(|_, track| is_kept(track));
        Ok(())
    }

    pub fn finish(self, emit: Emit<'_>) -> Result {
        let mut tracks = self.open.into_iter();
        tracks.try_for_each(|(key, mut track)| track.write_line(&key, emit).map(drop))
    }
}

impl Track {
    /// Says how many positions that frees. A further line starts where this one ends.
    fn write_line(&mut self, key: &TrackKey, emit: Emit<'_>) -> Result<usize> {
        let mut fixes = std::mem::take(&mut self.fixes);
        let records = fixes.len();
        if fixes.iter().all(|fix| fix.time.is_some()) {
            fixes.sort_by_key(|fix| fix.time);
        }
        let Some(&last) = fixes.last() else {
            return Ok(0);
        };
        let carried = usize::from(self.carried.is_some());
        fixes.splice(..0, self.carried.replace(last));
        emit(Feature {
            source: key.source,
            properties: Properties::new(key.category, key.source, &self.identity),
            kind: Kind::Track { carried },
            fixes,
        })?;
        Ok(records)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::place::{Height, Label, Position};

    /// The longitudes of each line, for sightings of these tracks at longitudes 0, 1, 2 and so on.
    fn lines(most_tracks: usize, most_held: usize, numbers: &[i128]) -> Vec<Vec<f64>> {
        let mut tracks = Tracks {
            most_tracks,
            most_held,
            ..Tracks::default()
        };
        let mut lines = Vec::new();
        let mut emit = |feature: Feature| {
            let longitude = |fix: &Fix| fix.place(None).unwrap().0.longitude;
            lines.push(feature.fixes.iter().map(longitude).collect());
            Ok(())
        };
        for (&number, longitude) in numbers.iter().zip(0..) {
            let position = Position::Wgs84 {
                latitude: 0.0,
                longitude: f64::from(longitude),
            };
            let sighting = Sighting {
                category: 1,
                source: None,
                block: 0,
                identity: Identity {
                    track: Some(Label::Number(number)),
                    ..Identity::default()
                },
                fix: Fix::new(position, Height::Unknown, None, None),
            };
            tracks.add(sighting, None, &mut emit).unwrap();
            let held: usize = tracks.open.values().map(|it| it.fixes.len()).sum();
            assert!(held <= most_held && tracks.open.len() <= most_tracks);
        }
        tracks.finish(&mut emit).unwrap();
        lines
    }

    #[test]
    fn a_track_too_long_to_hold_goes_on_from_where_its_last_line_ended() {
        let expected = [vec![0.0, 1.0, 2.0], vec![2.0, 3.0, 4.0]];
        assert_eq!(lines(10, 2, &[7; 5]), expected);
    }

    #[test]
    fn of_too_many_tracks_the_longest_silent_are_written_first() {
        let expected = [
            vec![1.0],
            vec![2.0],
            vec![3.0],
            vec![0.0, 4.0, 6.0],
            vec![5.0],
        ];
        assert_eq!(lines(4, 100, &[1, 2, 3, 4, 1, 5, 1]), expected);
    }
}
