//! AVR text, the Mode S frames in it, and their message field as each register. The input is the file.
#![no_main]

use std::sync::LazyLock;

use asterix_fuzz::recording::{Kind, plain_text, read_text};
use asterix_generated::modes::{self, ExtendedSquitter, Frame, Register, Sender};
use asterix_generated::{Codec, FindingKind, Raw};
use asterix_recording::{Format, Place};
use asterix_reflect::{Catalogue, JsonValue, MessagePlan};

static PLANS: LazyLock<Vec<(String, MessagePlan)>> = LazyLock::new(|| {
    let catalogue = Catalogue::bundled();
    let messages = catalogue.messages("modes").unwrap().into_iter();
    messages
        .map(|message| (message.root.name.to_string(), MessagePlan::new(message)))
        .collect()
});

libfuzzer_sys::fuzz_target!(init: { LazyLock::force(&PLANS); }, |input: &[u8]| {
    let outcome = read_text(input, Format::Avr);
    let text = plain_text(input).map(|text| text.replace("\r\n", "\n").to_lowercase());
    for found in &outcome.events {
        let (Kind::ModeS { .. }, Place::Line(number)) = (found.kind, found.origin.place) else {
            continue;
        };
        let is_long = found.octets[0] >= 0x80;
        let Ok(frame) = Frame::decode(&found.octets) else {
            assert_ne!(is_long, found.octets.len() == 14);
            continue;
        };
        if let Some(text) = &text {
            let line = text.split(['\n', '\r']).nth(number as usize - 1).unwrap();
            assert!(line.contains(&frame.to_string()), "{frame} from {line:?}");
        }
        check_frame(frame, &found.octets);
        if let Some(message) = found.octets.get(4..11) {
            check_message(Raw(message.try_into().unwrap()));
        }
    }
});

/// The remainder under the Mode S generator polynomial, bit by bit.
fn remainder(octets: &[u8]) -> u32 {
    let bits = octets
        .iter()
        .flat_map(|octet| (0..8).rev().map(move |bit| octet >> bit & 1));
    bits.fold(0, |rest, bit| match rest << 1 | u32::from(bit) {
        rest if rest >> 24 == 1 => rest ^ 0x1ff_f409,
        rest => rest,
    })
}

fn check_frame(frame: Frame, octets: &[u8]) {
    assert_eq!(frame.as_octets(), octets);
    assert_eq!(frame.to_string().parse(), Ok(frame));
    let line = serde_json::to_value(frame).unwrap();
    assert_eq!(line["df"], (octets[0] >> 3).min(24));

    let is_squitter = matches!(octets[0] >> 3, 17 | 18);
    let is_whole = remainder(octets) == 0;
    assert_eq!(frame.squitter().is_some(), is_squitter && is_whole);
    if let Some(parity_ok) = frame.parity_ok() {
        assert_eq!(parity_ok, is_whole);
    }
    if let Some(squitter) = frame.squitter() {
        assert_eq!(squitter.to_frame(), Ok(frame));
    }
}

fn check_message(message: Raw<7>) {
    // Mutation seldom keeps the parity good, so the message gets a frame of its own.
    let squitter = ExtendedSquitter {
        sender: Sender::NonTransponder { control: 0 },
        address: "3c6589".parse().unwrap(),
        message,
    };
    let frame = squitter.to_frame().unwrap();
    assert_eq!(frame.squitter(), Some(squitter));
    check_frame(frame, frame.as_octets());
    let status = squitter.surface_system_status();
    assert_eq!(status.is_some(), message.0[0] >> 3 == 24);
    assert!(status.is_none_or(|status| status.to_message() == Ok(message)));

    macro_rules! layout {
        ($type:ident, $name:literal $(, $bds1:literal, $bds2:literal)?) => {
            let typed = modes::$type::decode(&message.0).unwrap();
            let json = serde_json::to_vec(&typed).unwrap();
            assert_eq!(serde_json::from_slice::<modes::$type>(&json).unwrap(), typed);
            let mut encoded = Vec::new();
            typed.encode(&mut encoded).unwrap();
            assert_eq!(encoded, message.0);

            let (_, plan) = PLANS.iter().find(|(name, _)| name == $name).unwrap();
            assert_eq!(plan.validate(&message.0), Ok(typed.validate()));
            let mut reflected = Vec::new();
            plan.decode(&message.0).unwrap().write_json(&mut reflected);
            let parse = |json| serde_json::from_slice::<JsonValue>(json).unwrap();
            assert_eq!(parse(&reflected), parse(&json));

            $(if let Ok(register) = Register::decode($bds1, $bds2, message) {
                assert_eq!(register, Some(Register::$type(typed)));
                let mut findings = typed.validate();
                // An aircraft without a call sign sends zeros.
                findings.retain(|it| it.kind != FindingKind::NoText);
                assert_eq!(findings, []);
                let readings = serde_json::to_string(&register).unwrap();
                assert!(!readings.contains("null"), "{readings}");
            })?
        };
    }
    layout!(SurfaceSystemStatus, "surface_system_status");
    layout!(DataLinkCapability, "data_link_capability", 1, 0);
    layout!(CommonUsageCapability, "common_usage_capability", 1, 7);
    layout!(AircraftIdentification, "aircraft_identification", 2, 0);
    layout!(ResolutionAdvisory, "resolution_advisory", 3, 0);
    layout!(VerticalIntention, "vertical_intention", 4, 0);
    layout!(RoutineWeather, "routine_weather", 4, 4);
    layout!(WeatherHazards, "weather_hazards", 4, 5);
    layout!(TrackAndTurn, "track_and_turn", 5, 0);
    layout!(HeadingAndSpeed, "heading_and_speed", 6, 0);
}
