//! Tells receive times from the stamps that a writer gives for want of one.
//!
//! Zero stands for no time, and the first day of 1970 for no date. But zero is also midnight, so it
//! is believed next to a stamp that is close to midnight.

use std::time::Duration;

use asterix_recording::Time;

const DAY: Duration = Duration::from_secs(86_400);
const CLOSE: Duration = Duration::from_secs(3600);
const MIDNIGHT: Time = Time::OfDay(Duration::ZERO);
/// An input that starts with more zeros than this has no times.
const MOST_IN_DOUBT: usize = 100;

/// The stamps of one input.
#[derive(Default)]
pub struct Stamps {
    /// `None` while the input has had nothing but zeros.
    zero_is_midnight: Option<bool>,
    /// Where those zeros start among the earlier pieces, and how many there are.
    in_doubt: Option<(usize, usize)>,
}

impl Stamps {
    /// The time that a piece really has. It may show that the zeros of `earlier` ones were midnight.
    #[inline]
    pub fn correct<T>(
        &mut self,
        stamp: Option<Time>,
        earlier: &mut [T],
        time_of: impl Fn(&mut T) -> &mut Option<Time>,
    ) -> Option<Time> {
        let time = stamp.map(without_false_date);
        match (time, self.zero_is_midnight) {
            (None, _) => self.settle(),
            (Some(MIDNIGHT), Some(is_midnight)) => return time.filter(|_| is_midnight),
            (Some(MIDNIGHT), None) => {
                let (_, zeros) = self.in_doubt.get_or_insert((earlier.len(), 0));
                *zeros += 1;
                if *zeros > MOST_IN_DOUBT {
                    self.settle();
                }
                return None;
            }
            (Some(time), _) => {
                let is_close = matches!(time, Time::OfDay(it) if it.min(it.abs_diff(DAY)) <= CLOSE);
                self.zero_is_midnight = Some(is_close);
                if let Some((first, _)) = self.in_doubt.take().filter(|_| is_close) {
                    earlier[first..]
                        .iter_mut()
                        .for_each(|it| *time_of(it) = Some(MIDNIGHT));
                }
            }
        }
        time
    }

    /// Whether the earlier pieces have to stay at hand.
    pub fn are_in_doubt(&self) -> bool {
        self.in_doubt.is_some()
    }

    /// Leaves the zeros in doubt without a time, as the input ends or has to wait.
    #[inline]
    pub fn settle(&mut self) {
        if self.in_doubt.take().is_some() {
            self.zero_is_midnight = Some(false);
        }
    }
}

fn without_false_date(stamp: Time) -> Time {
    match stamp {
        Time::Utc(instant) => match Duration::try_from(instant.as_duration()) {
            Ok(since) if since < DAY => Time::OfDay(since),
            _ => stamp,
        },
        _ => stamp,
    }
}
