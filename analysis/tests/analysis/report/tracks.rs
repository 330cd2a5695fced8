//! The plots.

use asterix_analysis::Decoder;
use asterix_analysis::recording::Format;
use serde_json::{Value, json};

use super::{Page, TEN_O_CLOCK, record, report_of};
use crate::support::{Case, catalogue_with};

/// The path of each track, in metres east and south.
fn paths(page: &Page) -> Vec<&str> {
    let tags = page
        .between("<path class=\"trace", "\" data-stream")
        .into_iter();
    tags.map(|it| it.split_once("d=\"").unwrap().1).collect()
}

fn details(page: &Page) -> Vec<&str> {
    page.between("data-fixes=\"", "\"")
        .into_iter()
        .flat_map(str::lines)
        .collect()
}

fn plot(second: u32, range: f64, azimuth: f64) -> Value {
    let items = json!({"I040": {"RHO": range, "THETA": azimuth}, "I161": {"TRN": 5}});
    record(48, 1, TEN_O_CLOCK + second, items)
}

fn geographic(track: u32, latitude: f64, longitude: f64) -> Value {
    let items = json!({"I041": {"LAT": latitude, "LON": longitude}, "I161": {"TRN": track}});
    record(20, 1, TEN_O_CLOCK, items)
}

#[test]
fn a_radar_of_unknown_site_is_the_centre_of_its_own_plot() {
    let page = report_of([plot(0, 1.0, 90.0), plot(4, 2.0, 135.0)]);
    page.assert_has("<b>Around 0/1</b>, site unknown: 1 track, 2 positions");
    // 2 NM to the south-east is 3,704 m / √2 each way.
    assert_eq!(
        paths(&page)[0].replace("-0.0", "0.0"),
        "M1852.0 0.0L2619.1 2619.1"
    );
    assert_eq!(
        details(&page),
        [
            "10:00:00.0, 1.00 NM at 90.00°\ttrack 5",
            "10:00:04.0, 2.00 NM at 135.00°"
        ]
    );
}

#[test]
fn an_origin_puts_a_radar_on_the_map() {
    let page = Case::of([plot(0, 1.0, 90.0)])
        .origins(&["0/1=0,-10"])
        .report();
    // A degree along the equator is 111,319.5 m, so 1 NM is 0.01664°.
    assert!(
        details(&page)[0].contains("9.98336°W"),
        "{:?}",
        details(&page)
    );
    page.assert_has("<b>WGS-84</b>");
}

#[test]
fn a_height_far_above_the_slant_range_moves_nothing() {
    let mut plot = plot(0, 1.0, 90.0);
    plot["items"]["I090"] = json!({"V": 0, "G": 0, "FL": 350});
    let page = Case::of([plot]).origins(&["0/1=0,-10"]).report();
    assert!(
        details(&page)[0].contains("9.98336°W\t"),
        "{:?}",
        details(&page)
    );
    page.assert_has("Drawn without a height, as the one given cannot be: 1 position.");
}

#[test]
fn cartesian_positions_go_through_a_reference_point_that_comes_later() {
    let target = |sic| record(20, sic, TEN_O_CLOCK, json!({"I042": {"X": 0, "Y": 1105.5}}));
    let status = record(
        19,
        1,
        TEN_O_CLOCK + 1,
        json!({"I600": {"LAT": 0, "LON": 45}}),
    );
    // A degree of latitude at the equator is 110,574 m.
    let expected = ["10:00:00.0, x 0 m, y 1106 m, 0.01000°N 45.00000°E\tplot"];
    assert_eq!(details(&report_of([target(1), status.clone()])), expected);

    let borrowed = report_of([target(2), status]);
    assert_eq!(details(&borrowed), expected);
    borrowed.assert_has("0/2 gives no origin, so that of 0/1 is assumed.");
}

#[test]
fn no_line_joins_two_uses_of_a_track_number() {
    let page = report_of([0, 4, 100, 104].map(|second| plot(second, 1.0, 135.0)));
    assert_eq!(paths(&page), ["M1309.6 1309.6L1309.6 1309.6".repeat(2)]);
    page.assert_has("2 tracks, 4 positions");
}

#[test]
fn the_date_line_is_no_seam() {
    let page = report_of([geographic(1, 0.0, 179.99), geographic(2, 0.0, -179.99)]);
    let east = |path: &str| path[1..].split(' ').next().unwrap().parse::<f64>().unwrap();
    let metres = east(paths(&page)[1]) - east(paths(&page)[0]);
    assert!((metres - 2226.0).abs() < 10.0, "{metres}");
}

#[test]
fn a_wild_position_does_not_shrink_the_picture() {
    let near = (0..200).map(|it| geographic(1, 48.0 + f64::from(it) / 10_000.0, 3.0));
    let page = report_of(near.chain([geographic(1, 0.0, 0.0), geographic(1, 100.0, 0.0)]));
    page.assert_has("201 positions (1 far outside this view)");
    // The others span 2,213 m from south to north.
    let view = page.between("viewBox=\"", "\"")[0];
    let height: f64 = view.rsplit(' ').next().unwrap().parse().unwrap();
    assert!((2213.0..3000.0).contains(&height), "{view}");
    page.assert_has("no place on the Earth fits: 1 position");
}

/// The report of a user's category, whose records are a track, a position and perhaps a call sign.
fn private_report(records: impl Iterator<Item = (u16, Option<[u8; 200]>)>) -> Page {
    let spec = json!({
        "category": 250, "edition": "1.0", "title": "Private",
        "items": [
            {"id": "010", "name": "track", "bits": 16},
            {"id": "020", "name": "x", "bits": 8, "unit": "m"},
            {"id": "030", "name": "y", "bits": 8, "unit": "m"},
            {"id": "040", "name": "call_sign", "bits": 1600, "text": "ascii"},
        ],
        "uap": ["010", "020", "030", "040"],
        "marks": {"track": "010", "x": "020", "y": "030", "call_sign": "040"},
    });

    let mut input = Vec::new();
    for (track, call_sign) in records {
        let (length, fspec) = if call_sign.is_some() {
            (208, 0xf0)
        } else {
            (8, 0xe0)
        };
        let [high, low] = track.to_be_bytes();
        input.extend([250, 0, length, fspec, high, low, low, high]);
        input.extend(call_sign.into_iter().flatten());
    }
    let mut case = Case::of_octets(Format::Raw, input);
    case.decoder = Decoder::new(catalogue_with(&[&spec.to_string()]));
    case.report()
}

#[test]
fn many_positions_are_thinned_and_each_track_keeps_its_ends() {
    let page = private_report((0..110_000).map(|it: u32| ((it % 10) as u16, None)));
    // Of the 11,000 of a track, the even ones and the last.
    page.assert_has("55,010 of 110,000 positions are drawn, one in 2 positions of a track");
    assert_eq!(details(&page).len(), 55_010);
}

#[test]
fn many_tracks_are_thinned() {
    let page = private_report((0..10_000).map(|track| (track, None)));
    page.assert_has("of 10,000 positions are drawn, one in 2 tracks");
    assert!((4500..5500).contains(&paths(&page).len()));
}

#[test]
fn long_texts_cannot_push_the_page_over_10_mb() {
    // Escaped, these would take over 11 MB.
    let page = private_report((0..10_500).map(|it| (1, Some([b"\"&"[it % 2]; 200]))));
    assert!(page.0.len() < 10_000_000);
    page.assert_has("Thinned to keep the page small");
}

#[test]
#[ignore = "needs ../shared"]
fn each_kind_of_height_counts_from_its_own_level() {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../shared/cases/heights.jsonl"
    );
    let lines = std::fs::read_to_string(path).unwrap();
    let page = report_of(lines.lines().map(|it| it.parse().unwrap()));
    let feet = |line: &str| {
        line.split_once(" ft")?
            .0
            .rsplit(' ')
            .next()?
            .parse::<f64>()
            .ok()
    };
    let feet: Vec<_> = details(&page).into_iter().map(feet).collect();
    // The origin is at 5,430 ft. At 180 km the Earth is 180² / (2 × 6,387) km, or 8,320 ft, below its plane.
    for (found, expected) in feet.iter().zip([5430.0, 5425.0, 5430.0 - 5000.0 + 8320.0]) {
        assert!((found.unwrap() - expected).abs() < 10.0, "{feet:?}");
    }
    assert_eq!(feet[3], None);
}
