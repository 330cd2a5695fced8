//! Blocks as text.

use asterix_recording::Format;

/// The first holds `#`, `'`, `\` and `//`, which a literal must keep.
pub const BLOCKS: [&str; 2] = ["13000cf023275c2f2f0aff20", "3f0007c0190c0d"];

pub const PASTES: &[(Format, &str)] = &[
    (
        Format::Hex,
        r##"b"\x13\x00\x0c\xf0#'\\//\n\xff ?\x00\x07\xc0\x19\x0c\r""##,
    ),
    (
        Format::Hex,
        r"bytearray(b'\x13\x00\x0c\xf0#\'\\//\n\xff ?\x00\x07\xc0\x19\x0c\r')",
    ),
    (
        Format::Hex,
        "data = (\n  b'\\x13\\x00\\x0c\\xf0#\\''\n  b'\\\\//\\n\\xff ?\\x00\\x07\\xc0\\x19\\x0c\\r'\n)\n",
    ),
    (
        Format::Hex,
        "[13 00 0c f0 23 27 5c 2f 2f 0a ff 20]\n[3f 00 07 c0 19 0c 0d]\n",
    ),
    (
        Format::Hex,
        "bytes.fromhex(\"13000cf023275c2f2f0aff203f0007c0190c0d\")",
    ),
    (
        Format::Hex,
        "<Buffer 13 00 0c f0 23 27 5c 2f 2f 0a ff 20 3f 00 07 c0 19 0c 0d>",
    ),
    (
        Format::Hex,
        "unsigned char a_raw[] = {\n  0x13, 0x00, 0x0c, 0xf0, 0x23, 0x27, 0x5c, 0x2f,\n  0x2f, 0x0a, 0xff, 0x20, 0x3f, 0x00, 0x07, 0xc0,\n  0x19, 0x0c, 0x0d\n};\nunsigned int a_raw_len = 19;\n",
    ),
    (
        Format::Hex,
        "/* Frame (19 bytes) */\nstatic const unsigned char pkt1[19] = {\n0x13, 0x00, 0x0c, 0xf0, 0x23, 0x27, 0x5c, 0x2f, /* ....#'\\/ */\n0x2f, 0x0a, 0xff, 0x20, 0x3f, 0x00, 0x07, 0xc0, /* /.. ?... */\n0x19, 0x0c, 0x0d /* ... */\n};\n",
    ),
    (
        Format::Hex,
        "byte[] data = new byte[] {0x13, 0x00, 0x0c, (byte) 0xf0, 0x23, 0x27, 0x5c, 0x2f, 0x2f, 0x0a,\n (byte) 0xff, 0x20, 0x3f, 0x0, 0x7, (byte)0xc0, 0x19, 0xc, 0xd};",
    ),
    (
        Format::Decimal,
        "[19, 0, 12, 240, 35, 39, 92, 47, 47, 10, 255, 32, 63, 0, 7, 192, 25, 12, 13]",
    ),
    (
        Format::Decimal,
        "[19, 0, 12, -16, 35, 39, 92, 47,\n 47, 10, -1, 32, 63, 0, 7, -64, 25, 12, 13]\n",
    ),
    (
        Format::Decimal,
        "19 0 12 240 35 39 92 47 47 10 255 32\n63 0 7 192 25 12 13\n",
    ),
    (
        Format::Hex,
        "uint8_t data[] =\n{\n  0x13U, 0x00U, 0x0CU, 0xF0U, 0x23U, 0x27U, 0x5CU, 0x2FU, 0x2FU, 0x0AU,\n  0xFFU, 0x20U, 0x3FU, 0x00U, 0x07U, 0xC0U, 0x19U, 0x0CU, 0x0DU,\n};\n",
    ),
    (
        Format::Decimal,
        "[[19, 0, 12, 240, 35, 39, 92, 47, 47, 10, 255, 32], [63, 0, 7, 192, 25, 12, 13]]",
    ),
    (
        Format::Decimal,
        "19;0;12;240;35;39;92;47;47;10;255;32;63;0;7;192;25;12;13",
    ),
    (Format::Base64, "EwAM8CMnXC8vCv8gPwAHwBkMDQ=="),
    (Format::Base64, "EwAM8CMn\nXC8vCv8g\nPwAHwBkM\nDQ\n"),
];

/// Lines that hold the first block, and their times.
pub const LOGS: &[(&str, &str)] = &[
    (
        "20240517:100000.224 1c0013000cf023275c2f2f0aff20",
        "2024-05-17T10:00:00.224Z",
    ),
    (
        "2024-05-17T12:00:00.5+02:00 13000cf023275c2f2f0aff20 - 123456789012",
        "2024-05-17T10:00:00.5Z",
    ),
    (
        "2024-05-17 10:00:00,250 INFO got 12 octets: 13 00 0c f0 23 27 5c 2f 2f 0a ff 20",
        "2024-05-17T10:00:00.25Z",
    ),
    (
        "2024-05-17 05:00:00 -0500 13000cf023275c2f2f0aff20",
        "2024-05-17T10:00:00Z",
    ),
    (
        "2024-05-17 12:00:00+02 13000cf023275c2f2f0aff20",
        "2024-05-17T10:00:00Z",
    ),
    (
        "2024-05-17 10:00:00 -12 dB 13000cf023275c2f2f0aff20",
        "2024-05-17T10:00:00Z",
    ),
    ("10:00:05 13000cf023275c2f2f0aff20", "10:00:05.000"),
    (
        "[10:00:05.1] rx b'\\x13\\x00\\x0c\\xf0#\\'\\\\//\\n\\xff '",
        "10:00:05.100",
    ),
    (
        "1715940000.25,radar,13000cf023275c2f2f0aff20",
        "2024-05-17T10:00:00.25Z",
    ),
    (
        "1715940000,13000cf023275c2f2f0aff20",
        "2024-05-17T10:00:00Z",
    ),
    (
        "1715940000250 13000cf023275c2f2f0aff20",
        "2024-05-17T10:00:00.25Z",
    ),
    ("1234567890123 13000cf023275c2f2f0aff20", ""),
    ("512.25 : 13000cf023275c2f2f0aff20", ""),
    ("dddddd13000cf023275c2f2f0aff20", ""),
    (
        "{\"tMono\": 5.5, \"tUtc\": \"2024-05-17T10:00:00Z\", \"value\": {\"data\": \"13000cf023275c2f2f0aff20\"}}",
        "2024-05-17T10:00:00Z",
    ),
    (
        "2024-05-17T10:00:00Z feed=1 data=EwAM8CMnXC8vCv8g",
        "2024-05-17T10:00:00Z",
    ),
];
