//! The page as a whole, bad input, and wrong calls.

use serde_json::json;

use crate::support::{AIRPORT, Folder, TEN_O_CLOCK, record, report_of};

#[test]
fn the_outage_of_the_simulated_airport_comes_first() {
    let page = Folder::new().report(&[AIRPORT]);
    assert_eq!(
        page.section("problems").between("<a href=\"#", "</a>"),
        [
            "status\">Receiver 4: faulted, 10:01:40 to 10:02:40 (1 min)",
            "status\">System: degraded, 10:01:40 to 10:02:40 (1 min)",
            "status\">Sensor 0/1: degraded, 10:01:40 to 10:02:40 (1 min)",
            "receivers\">Receiver 4 in no report 10:01:40 to 10:02:40 (1 min)",
        ]
    );
    assert_eq!(
        page.sections(),
        [
            "problems",
            "status",
            "receivers",
            "tracks",
            "rates",
            "biases"
        ]
    );
    assert!(
        page.section("status")
            .figures()
            .contains(&("Receiver 4", "75%"))
    );
    page.assert_has("<h1>simulated-airport.raw</h1>");
    assert!(!page.0.contains("Thinned"));
}

#[test]
fn the_page_names_no_address_and_forbids_all_loads() {
    let page = Folder::new().report(&[AIRPORT]);
    page.assert_has(
        "\"Content-Security-Policy\" content=\"default-src 'none'; script-src 'sha256-",
    );
    for reference in ["://", "src=", "url(", "@import"] {
        assert!(!page.0.contains(reference), "{reference}");
    }
}

#[test]
fn what_is_not_checked_is_named_and_sections_without_data_are_left_out() {
    let page = report_of([record(
        63,
        1,
        TEN_O_CLOCK,
        json!({"I050": {"SAC": 0, "SIC": 5}}),
    )]);
    assert_eq!(page.sections(), ["problems", "rates"]);
    page.assert_has("Not checked: status");
    assert!(!page.0.contains("healthy"));
}

#[test]
fn an_empty_input_is_not_called_healthy() {
    let folder = Folder::new();
    folder.write("empty.raw", "");
    let page = folder.report(&["empty.raw"]);
    assert_eq!(page.problems("findings"), ["No record could be read"]);
}

#[test]
fn bad_input_is_summed_up_by_kind_and_gives_status_1() {
    let folder = Folder::new();
    let (without_time, cut) = ([19, 0, 7, 0xc0, 0, 2, 1], [19, 0, 5, 0x80, 0]);
    let (without_spec, padded) = ([99, 0, 4, 0x80], [19, 0, 8, 0xc0, 0, 2, 1, 0]);
    folder.write(
        "in.raw",
        [
            &without_time[..],
            &cut,
            &cut,
            &without_spec,
            &padded,
            &[19, 0],
        ]
        .concat(),
    );
    let page = folder.report_with_status(&["--from", "raw", "in.raw"], 1);
    assert_eq!(
        page.problems("findings"),
        [
            "2 blocks cannot be decoded",
            "1 damaged place in the input",
            "1 block without a spec",
            "1 kind of validation error",
            "1 kind of validation warning",
        ]
    );
    let findings = page.section("findings");
    let cells = findings.cells();
    let rows: Vec<_> = cells
        .chunks(4)
        .map(|row| [row[0], row[1], row[3]])
        .collect();
    assert_eq!(
        rows,
        [
            ["decode error", "2", "in.raw, offset 7"],
            ["damage", "1", "in.raw, offset 29"],
            ["no spec", "1", "in.raw, offset 17"],
            ["error", "2", "in.raw, offset 0"],
            ["warning", "1", "in.raw, offset 21"],
        ]
    );
    findings.assert_has("CAT019 1.3, I019/010");
    findings.assert_has("I019/140: mandatory, but absent");
}

#[test]
fn call_signs_and_file_names_stay_text() {
    let folder = Folder::new();
    let items = json!({"I040": {"RHO": 1, "THETA": 0}, "I161": {"TRN": 1}, "I240": "<B>\"&"});
    folder.encode("a&lt;.raw", [record(48, 1, TEN_O_CLOCK, items)]);
    let page = folder.report(&["a&lt;.raw"]);
    page.assert_has("<h1>a&amp;lt;.raw</h1>");
    page.assert_has(">&lt;B&gt;&quot;&amp;</text>");
    assert!(!page.0.contains("<B>"));
}

#[test]
fn the_input_is_never_overwritten() {
    let folder = Folder::new();
    folder.write("in.raw", [19, 0, 7, 0xc0, 0, 2, 1]);
    let output = folder.run(&["report", "-o", "in.raw", "in.raw"]);
    assert_eq!(output.status.code(), Some(2));
    assert_eq!(folder.read("in.raw"), [19, 0, 7, 0xc0, 0, 2, 1]);
}

#[test]
fn random_records_give_a_page_of_finite_numbers() {
    let folder = Folder::new();
    let mut input = Vec::new();
    for category in ["1", "10", "19", "20", "21", "34", "48", "62", "63"] {
        let output = folder.run(&[
            "random", "--cat", category, "--count", "300", "--seed", "1", "--wild",
        ]);
        assert!(output.status.success(), "{output:?}");
        input.extend(output.stdout);
    }
    folder.write("in.raw", input);
    let page = folder.report(&["--from", "raw", "in.raw"]);
    page.assert_has("2,700 records");
    page.assert_has("Only the first 128 sources are followed");
    assert!(!page.0.contains("NaN") && !page.0.contains("inf%"));
}

#[test]
fn a_date_and_an_origin_reach_the_page() {
    let folder = Folder::new();
    let plot = json!({"I040": {"RHO": 1, "THETA": 90}});
    folder.encode("in.raw", [record(48, 1, TEN_O_CLOCK, plot)]);
    let page = folder.report(&["--date", "2024-02-28", "--origin", "0/1=0,-10", "in.raw"]);
    page.assert_has("2024-02-28 10:00:00");
    // A degree along the equator is 111,319.5 m, so 1 NM is 0.01664°.
    page.assert_has("9.98336°W");
}
