//! A snake_case name as words for people.

/// Abbreviations of air traffic surveillance, as they are written.
const ABBREVIATIONS: &[&str] = &[
    "ACAS", "ADS", "ATC", "BDS", "BDS1", "BDS2", "CPR", "DME", "GNSS", "GPS", "GVA", "HF", "ICAO",
    "ID", "ILS", "MSSR", "NACp", "NACv", "NIC", "NUCp", "NUCr", "PIC", "PSR", "QNH", "RVSM", "SAC",
    "SDA", "SIC", "SIL", "SPI", "SSR", "TCAS", "UAT", "UTC", "VDL4", "WGS84",
];

/// `psr_range_error` is "PSR range error", and `mode_3a_code` is "Mode 3/A code".
pub(crate) fn in_words(name: &str) -> String {
    let mut words: Vec<String> = Vec::new();
    for word in name.split('_') {
        let known = ABBREVIATIONS
            .iter()
            .find(|known| known.eq_ignore_ascii_case(word));
        let previous = words.last_mut().filter(|previous| *previous == "mode");
        let written = match (previous, word) {
            (Some(mode), "a" | "c" | "s" | "ac" | "3a" | "1" | "2" | "4" | "5") => {
                "Mode".clone_into(mode);
                word.replace("3a", "3/a")
                    .replace("ac", "a/c")
                    .to_uppercase()
            }
            _ => known.unwrap_or(&word).to_string(),
        };
        words.push(written);
    }
    let text = words.join(" ").replace("ADS b", "ADS-B");
    text[..1].to_uppercase() + &text[1..]
}

#[cfg(test)]
mod tests {
    #[test]
    fn abbreviations_and_modes_keep_their_capitals() {
        let names = [
            "psr_range_error",
            "used_mode_s",
            "mode_3a_code",
            "ads_b_nacp",
            "flight_mode",
        ];
        let expected = [
            "PSR range error",
            "Used Mode S",
            "Mode 3/A code",
            "ADS-B NACp",
            "Flight mode",
        ];
        assert_eq!(names.map(super::in_words), expected);
    }
}
