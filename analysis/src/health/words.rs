//! Numbers and names as verdicts and the page spell them.

use crate::Source;
use crate::time::timeline::StreamKey;

/// `12,345`.
pub fn grouped(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// `1 block` or `2 blocks`.
pub fn counted(number: u64, noun: &str) -> String {
    let ending = if number == 1 { "" } else { "s" };
    format!("{} {noun}{ending}", grouped(number))
}

/// `45 s`, `1 min 5 s` or `26 h 3 min`.
pub fn duration(seconds: f64) -> String {
    let whole = seconds.round() as u64;
    let (large, small) = match whole {
        ..10 => return format!("{} s", rounded(seconds, 2)),
        10..60 => return format!("{whole} s"),
        60..3600 => ((whole / 60, "min"), (whole % 60, "s")),
        _ => ((whole / 3600, "h"), (whole / 60 % 60, "min")),
    };
    match small.0 {
        0 => format!("{} {}", large.0, large.1),
        _ => format!("{} {} {} {}", large.0, large.1, small.0, small.1),
    }
}

/// With so many significant digits, or as a whole number if that has more.
pub fn rounded(value: f64, digits: i32) -> String {
    if value == 0.0 {
        return "0".into();
    }
    let decimals = (digits - 1 - value.abs().log10().floor() as i32).clamp(0, 9) as usize;
    let text = format!("{value:.decimals$}");
    match decimals {
        0 => text,
        _ => text.trim_end_matches('0').trim_end_matches('.').into(),
    }
}

/// `SAC/SIC`.
pub fn source(source: Option<Source>) -> String {
    source.map_or("(unnamed)".into(), |source| source.to_string())
}

/// `CAT048 from 0/1`.
pub fn stream((category, source): StreamKey) -> String {
    match source {
        Some(source) => format!("CAT{category:03} from {source}"),
        None => format!("CAT{category:03}"),
    }
}

/// `2 s ahead`, `1 s to 2 s behind` or `1 s behind to 2 s ahead`.
pub fn lead([least, greatest]: [f64; 2]) -> String {
    let side = |lead: f64| if lead < 0.0 { "behind" } else { "ahead" };
    let amount = |lead: f64| duration((lead.abs() * 10.0).round() / 10.0);
    let (low, high) = (amount(least), amount(greatest));
    match (side(least), side(greatest)) {
        (_, side) if greatest - least <= (least.abs() / 100.0).clamp(0.05, 10.0) => {
            format!("{} {side}", amount(least.abs().min(greatest.abs())))
        }
        (first, last) if low == high && first == last => format!("{high} {last}"),
        ("behind", "ahead") => format!("{low} behind to {high} ahead"),
        (_, "behind") => format!("{high} to {low} behind"),
        _ => format!("{low} to {high} ahead"),
    }
}

/// `a, b and 3 more`.
pub fn some_of(names: impl ExactSizeIterator<Item = impl std::fmt::Display>) -> String {
    const NAMED: usize = 4;
    match names.len() {
        ..=NAMED => crate::words::listed(names),
        all => format!(
            "{} and {} more",
            crate::words::listed(names.take(NAMED)),
            all - NAMED
        ),
    }
}

/// An input without its folders, which are nobody's business once the page is passed on.
pub fn short_name(input: &str) -> &str {
    let name = std::path::Path::new(input)
        .file_name()
        .and_then(|name| name.to_str());
    name.filter(|_| !input.contains("://")).unwrap_or(input)
}

/// The greatest of 1, 2, 5, 10, 20 and so on, also downwards, that is at most `limit`.
pub fn round_step(limit: f64) -> f64 {
    let power = 10f64.powf(limit.log10().floor());
    let factor = [5.0, 2.0].into_iter().find(|it| it * power <= limit);
    factor.unwrap_or(1.0) * power
}
