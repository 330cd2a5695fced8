//! What is kept of a position.

use std::rc::Rc;

use crate::place::{Height, Identity, Position, Site, TrackKey};
use crate::time::timeline::{Stamp, StreamKey};

/// One reported position.
pub struct Fix {
    /// Its place among all of its track, from 0.
    pub number: u64,
    /// Counts up when the track number goes to another target.
    pub leg: u32,
    pub position: Position,
    pub height: Height,
    pub is_on_ground: bool,
    pub time: Option<Stamp>,
    pub identity: Rc<Identity>,
    /// The origin of its sender at the time.
    pub site: Option<Site>,
}

/// The lone plots of a stream have no track key, and are kept together.
pub type Key = (StreamKey, Option<TrackKey>);

impl Fix {
    pub fn follow(&mut self, last: &Self, is_track: bool) {
        self.number = last.number + 1;
        if !is_track
            || last
                .identity
                .is_replaced_by(&self.identity, self.seconds_since(last))
        {
            self.leg = last.leg.wrapping_add(1);
            return;
        }
        self.leg = last.leg;
        if self.identity != last.identity {
            let mut identity = Identity::clone(&last.identity);
            identity.update(Identity::clone(&self.identity));
            self.identity = Rc::new(identity);
        } else {
            self.identity = Rc::clone(&last.identity);
        }
    }

    pub fn seconds_since(&self, earlier: &Self) -> Option<f64> {
        let (now, before) = (self.time?, earlier.time?);
        let own = now.own.zip(before.own).map(|(now, before)| now - before);
        Some(own.unwrap_or(now.seconds - before.seconds))
    }
}
