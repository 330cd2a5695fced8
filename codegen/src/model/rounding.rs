//! What rounding a value to a quantity's step has to know of its range.

use super::{Bound, Content, Field};

impl Field {
    /// The parts of asterix-runtime's `Rounding`, for a quantity with a range or one that goes round.
    #[doc(hidden)]
    pub fn rounding(&self) -> Option<([i64; 2], [f64; 2], i64)> {
        let Content::Quantity(quantity) = &self.content else {
            return None;
        };
        let (scale, range) = (&quantity.scale, self.range.as_deref());
        let (first, last) = range
            .map_or(self.limits(), |it| it.steps.clone())
            .into_inner();
        let turn = match quantity.unit.as_str() {
            "deg" => 360,
            "s" if first == 0 => 86_400,
            _ => 0,
        };
        // A range can hold both ends of a turn, as 0 to 360 degrees does. A day cannot: with its
        // end it is a duration.
        let periods = [last - first + 1, last - first];
        let periods = &periods[..if turn == 360 { 2 } else { 1 }];
        let is_turn = |steps: &&i128| *steps * scale.numerator() == turn * scale.denominator();
        let period = periods.iter().find(is_turn).copied().unwrap_or(0);
        if range.is_none() && period == 0 {
            return None;
        }

        let end = |bound: Option<&Bound>, inwards: fn(f64) -> f64| {
            let value = bound?.value.times(1);
            Some(if bound?.inclusive {
                value
            } else {
                inwards(value)
            })
        };
        let least = end(range.and_then(|it| it.lower.as_ref()), f64::next_up);
        let greatest = end(range.and_then(|it| it.upper.as_ref()), f64::next_down);
        let open_end = match period {
            0 => scale.times(last),
            _ => scale.times(last + 1).next_down(),
        };
        let least = least.unwrap_or(scale.times(first));
        // Floats can round the two ends of a range with one step past each other.
        let values = [least, greatest.unwrap_or(open_end).max(least)];
        Some(([first as i64, last as i64], values, period as i64))
    }
}
