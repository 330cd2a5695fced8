//! Numbers and names as the page spells them.

use crate::Source;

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

/// The greatest of 1, 2, 5, 10, 20 and so on, also downwards, that is at most `limit`.
pub fn round_step(limit: f64) -> f64 {
    let power = 10f64.powf(limit.log10().floor());
    let factor = [5.0, 2.0].into_iter().find(|it| it * power <= limit);
    factor.unwrap_or(1.0) * power
}
