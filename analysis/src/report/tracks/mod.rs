//! The positions of targets, thinned as they come so that memory stays bounded.

mod fix;
mod frame;
mod grid;
mod plot;

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use self::fix::{Fix, Key};
use self::frame::Frames;
use super::html::{Html, put};
use crate::health::axis::Axis;
use crate::health::words;
use crate::place::{Located, Origins};
use crate::time::timeline::{Stamp, StreamKey};

const MOST_FIXES: usize = 100_000;
const MOST_TRACKS: usize = 8000;

pub struct Tracks {
    /// The latest fix of each track is always there.
    tracks: BTreeMap<Key, Vec<Fix>>,
    reported: u64,
    kept: usize,
    /// One in so many fixes of a track is kept.
    fix_stride: u64,
    /// One in so many tracks is kept.
    track_stride: u64,
}

impl Default for Tracks {
    fn default() -> Self {
        Self {
            tracks: BTreeMap::new(),
            reported: 0,
            kept: 0,
            fix_stride: 1,
            track_stride: 1,
        }
    }
}

impl Tracks {
    pub fn add(&mut self, it: Located, stream: StreamKey, time: Option<Stamp>, origins: &Origins) {
        self.reported += 1;
        let key = (stream, it.identity.key(stream.0, stream.1));
        if !is_sampled(&key, self.track_stride) {
            return;
        }
        let is_track = key.1.is_some();
        let fixes = self.tracks.entry(key).or_default();
        let mut fix = Fix {
            number: 0,
            leg: 0,
            position: it.position,
            height: it.height,
            is_on_ground: it.is_on_ground,
            time,
            identity: Rc::new(it.identity),
            site: origins.of(stream.1).copied(),
        };
        if let Some(last) = fixes.last() {
            fix.follow(last, is_track);
            if !last.number.is_multiple_of(self.fix_stride) {
                fixes.pop();
                self.kept -= 1;
            }
        }
        fixes.push(fix);
        self.kept += 1;
        if self.tracks.len() > MOST_TRACKS {
            self.drop_half_of_the_tracks();
        } else if self.kept > MOST_FIXES {
            self.drop_half_of_the_fixes();
        }
    }

    fn drop_half_of_the_tracks(&mut self) {
        self.track_stride = self.track_stride.saturating_mul(2);
        self.tracks
            .retain(|key, _| is_sampled(key, self.track_stride));
        self.kept = self.tracks.values().map(Vec::len).sum();
    }

    fn drop_half_of_the_fixes(&mut self) {
        self.fix_stride = self.fix_stride.saturating_mul(2);
        for fixes in self.tracks.values_mut() {
            let latest = fixes.last().map(|fix| fix.number);
            fixes.retain(|fix| {
                fix.number.is_multiple_of(self.fix_stride) || Some(fix.number) == latest
            });
            fixes.shrink_to_fit();
        }
        self.kept = self.tracks.values().map(Vec::len).sum();
    }

    /// The section, thinned further until it takes at most `room` octets.
    pub fn render(mut self, origins: &Origins, axis: Option<&Axis>, room: usize) -> Html {
        loop {
            let html = self.section(origins, axis);
            if html.size() <= room || self.tracks.is_empty() {
                return html;
            } else if self.kept > 3 * self.tracks.len() {
                self.drop_half_of_the_fixes();
            } else {
                self.drop_half_of_the_tracks();
            }
        }
    }

    fn section(&self, origins: &Origins, axis: Option<&Axis>) -> Html {
        let mut html = Html::default();
        if self.reported == 0 {
            return html;
        }
        html.open_section("tracks", "Tracks");
        let frames = Frames::new(&self.tracks, origins);
        if let Some(earth) = &frames.earth {
            plot::large(earth, axis, &mut html);
        }
        if let ([only], None) = (&frames.local[..], &frames.earth) {
            plot::large(only, axis, &mut html);
        } else if !frames.local.is_empty() {
            put!(html, "<div class=\"plots\">");
            for frame in &frames.local {
                plot::small(frame, axis, &mut html);
            }
            put!(html, "</div>");
        }
        frames.notes.iter().for_each(|note| html.note(note));
        if let Some(note) = self.thinning() {
            html.note(note);
        }
        html.close_section();
        html
    }

    fn thinning(&self) -> Option<String> {
        let strides = [
            (self.track_stride, "tracks"),
            (self.fix_stride, "positions of a track"),
        ];
        let applied = strides.iter().filter(|(stride, _)| *stride > 1);
        let how: Vec<_> = applied
            .map(|(stride, what)| format!("one in {stride} {what}"))
            .collect();
        (!how.is_empty()).then(|| {
            format!(
                "Thinned to keep the page small: {} of {} are drawn, {}.",
                words::grouped(self.kept as u64),
                words::counted(self.reported, "position"),
                how.join(" and ")
            )
        })
    }
}

/// By a hash, so that a dropped track stays dropped without being remembered.
fn is_sampled(key: &Key, stride: u64) -> bool {
    // All lone plots of a sender share one key, so they stay until nothing else has helped.
    const MOST_STRIDE_WITH_ALL_PLOTS: u64 = 1024;
    stride == 1 || (key.1.is_none() && stride <= MOST_STRIDE_WITH_ALL_PLOTS) || {
        let mut hasher = DefaultHasher::new();
        key.hash(&mut hasher);
        hasher.finish().is_multiple_of(stride)
    }
}
