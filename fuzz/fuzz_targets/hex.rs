//! Data blocks as text: hex, pasted data, logs and bare records. The input is the file.
#![no_main]

use asterix_fuzz::recording::read_text;
use asterix_recording::Format;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    read_text(input, Format::Hex).assert_blocks_survive(Format::Hex);
    for format in [Format::Decimal, Format::Base64, Format::Record] {
        read_text(input, format);
    }

    // Lines of bare digits have one meaning, which nothing may add to or take from.
    let (mut text, mut octets) = (Vec::new(), Vec::new());
    for line in input.split(|&character| character == b'\n') {
        let digits: Vec<_> = line.iter().copied().filter(u8::is_ascii_hexdigit).collect();
        for pair in digits.chunks_exact(2) {
            text.extend(pair);
            octets.push(u8::from_str_radix(str::from_utf8(pair).unwrap(), 16).unwrap());
        }
        text.push(b'\n');
    }
    let outcome = read_text(&text, Format::Hex);
    // Unless the lines agree on a header before their blocks, which is counted and left out.
    if outcome.totals.header_octets == 0 {
        outcome.assert_holds(&octets);
    }
});
