//! Tells apart the layouts that go by one format's name.

use super::layout::Layout;
use crate::{block::Likely, lookahead::Lookahead};

/// How far in a damaged start is searched for a frame.
pub(crate) const REACH: usize = 4096;
/// So many frames may be looked at for where their sequence number is.
const FRAMES: usize = 8;

/// The one of `layouts` that has the earliest frame, or else the first.
pub(crate) fn earliest(layouts: &[Layout], input: &mut impl Lookahead) -> Layout {
    let likely = Likely::default();
    let at =
        |input: &mut _, at| (layouts.iter().copied()).find(|it| it.resumes(input, at, &likely));
    let found = (0..REACH).find_map(|start| at(input, start));
    found.unwrap_or(layouts[0])
}

/// Where `final` has its sequence number. Both forms have the same margins, so only the counting shows it.
pub(crate) fn numbered_final(input: &mut impl Lookahead) -> Layout {
    let layout = Layout::IossSeq;
    let first = (0..REACH).find(|&at| layout.sound_length(input, at).is_some());
    let (mut at, mut previous) = (first.unwrap_or(0), None::<(u32, u32)>);
    let mut is_late = false;
    for _ in 0..FRAMES {
        let (Some(length), Some([_, _, a, b, c, d, status, _, e, f, g, h])) =
            (layout.length(input, at), input.array(at))
        else {
            break;
        };
        let (early, late) = (
            u32::from_be_bytes([a, b, c, d]),
            u32::from_le_bytes([e, f, g, h]),
        );
        let counts = |now: u32, before: u32| (1..256).contains(&now.wrapping_sub(before));
        match previous.replace((early, late)) {
            // A young count and a clear status and day leave no doubt, and a live pipe need not wait.
            None if early < 1 << 16 && late >= 1 << 16 && status == 0 && e == 0 => break,
            None => is_late = late < early,
            Some((_, before)) if counts(late, before) => return Layout::NumberedFinal,
            Some((before, _)) if counts(early, before) => return layout,
            Some(_) => is_late = false,
        }
        at += length;
    }
    if is_late {
        Layout::NumberedFinal
    } else {
        layout
    }
}
