use std::fs::File;
use std::path::Path;

use parquet::basic::Compression;
use parquet::file::reader::{FileReader, SerializedFileReader};
use parquet::record::{Field, Row};
use parquet::schema::printer::print_schema;
use serde_json::{Value, json};

use super::Desk;

fn open(path: &Path) -> SerializedFileReader<File> {
    SerializedFileReader::new(File::open(path).unwrap()).unwrap()
}

/// Each row as an object, without its nulls.
pub fn rows(path: &Path) -> Vec<Value> {
    open(path)
        .into_iter()
        .map(|row| object(&row.unwrap()))
        .collect()
}

fn object(row: &Row) -> Value {
    let present = row.get_column_iter().filter(|(_, it)| **it != Field::Null);
    present.map(|(name, field)| (name, value(field))).collect()
}

fn value(field: &Field) -> Value {
    match field {
        Field::Int(number) => json!(number),
        Field::Long(number) | Field::TimestampMicros(number) => json!(number),
        Field::ULong(number) => json!(number),
        Field::Double(number) => json!(number),
        Field::Str(text) => json!(text),
        Field::Group(row) => object(row),
        Field::ListInternal(list) => list.elements().iter().map(value).collect(),
        other => panic!("{other:?} is no type of ours"),
    }
}

fn odd_layouts(octets: &[u8]) -> Desk {
    let desk = Desk::with_octets(octets);
    std::fs::write(desk.path("vendor.yaml"), include_str!("odd-layouts.yaml")).unwrap();
    desk
}

fn block_of(records: &[u8]) -> Vec<u8> {
    let length = u16::try_from(records.len() + 3).unwrap().to_be_bytes();
    [&[250][..], &length, records].concat()
}

#[test]
fn values_keep_their_types_and_text_is_as_it_was_sent() {
    let desk = Desk::with(json!([
        {"T": 1.5, "N": 7, "CS": "=1", "H": -5, "L": [-1, 2], "BIG": u64::MAX},
        {"CS": "", "L": []},
        {"RFS": [{"N": 1}]},
    ]));
    let fields = "time_utc,N,CS,H,L,BIG,RFS";
    desk.decode(&format!(
        "--to parquet --date 1970-01-02 --fields {fields} -o t.parquet"
    ))
    .ok();
    let expected = [
        json!({"time_utc": 86_401_500_000_i64, "N": 7, "CS": "=1", "H": -5.0, "L": [-1, 2], "BIG": u64::MAX}),
        json!({"CS": "", "L": []}),
        json!({"RFS": r#"[{"N":1}]"#}),
    ];
    assert_eq!(rows(&desk.path("t.parquet")), expected);

    let (file, mut schema) = (open(&desk.path("t.parquet")), Vec::new());
    print_schema(&mut schema, file.metadata().file_metadata().schema());
    let schema = String::from_utf8(schema).unwrap();
    assert!(
        schema.contains("time_utc (TIMESTAMP(MICROS,true))"),
        "{schema}"
    );
    assert_eq!(
        file.metadata().row_group(0).column(0).compression(),
        Compression::SNAPPY
    );
}

#[test]
fn short_texts_of_any_width_and_place_are_spelled_as_in_json() {
    let block: [&[u8]; 5] = [
        &[250, 0, 27],
        &[0xe0, 0xe9, 0x41, 0x82, 0x00, 0x0f, 0xff, 0x68],
        &0x0123_4567_89ab_cdef_u64.to_be_bytes(),
        &[0x40, 0x02],
        &[0x80, 0x00, 0x20, 0x82, 0x00, 0x00],
    ];
    let desk = odd_layouts(&block.concat());
    desk.decode("--from raw --to parquet --fields G,X,W -o t.parquet")
        .ok();
    let expected = [
        json!({"G.A": "3a5", "G.B": "A", "G.C": "0017", "X.A": "7f", "X.B": "Z", "W": "0123456789abcdef"}),
        json!({"X.A": "01"}),
        json!({"G.A": "000", "G.B": "", "G.C": "0000"}),
    ];
    assert_eq!(rows(&desk.path("t.parquet")), expected);
}

#[test]
fn a_word_may_start_at_any_bit_up_to_the_end_of_the_input() {
    let (a, b, c, d) = (0x9_u128, -2_i64, 0x7edc_ba98_7654_3215_u128, 0x11);
    let all_but_d = a << 124 | u128::from(b.cast_unsigned()) << 60 | c >> 3;
    let record = [&[0x10][..], &all_but_d.to_be_bytes(), &[(c << 5) as u8 | d]].concat();
    let desk = odd_layouts(&block_of(&[&[0x40, 0x02][..], &record].concat()));
    desk.decode("--from raw --to parquet --fields WIDE -o t.parquet")
        .ok();
    let row = json!({"WIDE.A": 9, "WIDE.B": -2, "WIDE.C": "7edcba9876543215", "WIDE.D": 17});
    assert_eq!(rows(&desk.path("t.parquet")), [json!({}), row]);
}

#[test]
fn unknown_extents_get_a_warning_only_where_they_are_asked_for() {
    let desk = odd_layouts(&block_of(&[0x08, 0x40, 7, 0x08, 0xc0, 0x03, 0x02, 8]));
    for format in ["csv", "parquet"] {
        let run = |fields| desk.decode(&format!("--from raw --fields {fields} -o t.{format}"));
        run("C.E").ok().says("octet 6): extents beyond");
        assert!(!run("C.N").ok().err.contains("extents"));
    }
}

#[test]
fn unknown_extents_in_a_layout_get_no_warning_unless_asked_for() {
    let desk = Desk::with_octets(&block_of(&[0x01, 0x02, 5, 0xc0, 7, 0x03, 0x02]));
    let layout = "category: 250\ncontent_of: special_purpose\nedition: 1.0\ncompound:
  - { id: N, name: number, bits: 8 }
  - { id: E, name: extents, extended: [[{ id: A, name: a, bits: 7 }]] }";
    std::fs::write(desk.path("sp.yaml"), layout).unwrap();
    let flags = "--from raw --spec sp.yaml --special-purpose 250=1.0 -o t.parquet --fields";
    let run = |fields| desk.decode(&format!("{flags} {fields}")).ok();
    run("SP.E").says("extents beyond");
    assert!(!run("SP.N").err.contains("extents"));
    assert_eq!(rows(&desk.path("t.parquet")), [json!({"SP.N": 7})]);
}

/// Batches share the memory of a column that has one value.
#[test]
fn a_column_may_be_constant_in_one_batch_and_not_in_the_next() {
    // A batch has more rows where records are short.
    let (long, absent) = (
        [&[0x21, 0x10, 0, 7, 40][..], &[0xee; 40]].concat(),
        [0x01, 0x10, 0],
    );
    let runs: [(&[u8], usize, Value); 6] = [
        (&long, 13_000, json!({"N": 7})),
        (&[0x20, 0, 7], 200_000, json!({"N": 7})),
        (&[0x20, 0, 8], 1, json!({"N": 8})),
        (&absent, 1000, json!({})),
        (&[0x20, 0, 9], 400_000, json!({"N": 9})),
        (&absent, 1, json!({})),
    ];
    let mut octets = Vec::new();
    for (record, count, _) in &runs {
        let in_block = (*count).min(1000);
        octets.extend(block_of(&record.repeat(in_block)).repeat(count / in_block));
    }
    let desk = Desk::with_octets(&octets);
    desk.decode("--from raw --to parquet --fields N -o t.parquet")
        .ok();
    let expected = runs.iter().flat_map(|(_, count, row)| vec![row; *count]);
    assert!(rows(&desk.path("t.parquet")).iter().eq(expected));
}

#[test]
fn units_titles_and_codes_are_in_the_metadata() {
    let desk = Desk::with(json!([{"N": 1}]));
    desk.decode("--to parquet -o out").ok();
    let file = open(&desk.path("out/cat250-1.0.parquet"));
    let pairs = file
        .metadata()
        .file_metadata()
        .key_value_metadata()
        .unwrap();
    let pair = pairs.iter().find(|it| it.key == "asterix").unwrap();
    let about: Value = serde_json::from_str(pair.value.as_ref().unwrap()).unwrap();
    assert_eq!(
        (&about["cat"], &about["edition"]),
        (&json!(250), &json!("1.0"))
    );
    let columns = &about["columns"];
    assert_eq!(columns["H"]["title"], "Height above the sea");
    assert_eq!(
        columns["V.AS.mach"],
        json!({"item": "Airspeed", "title": "Mach", "unit": "Mach", "lsb": 0.001})
    );
    assert_eq!(
        columns["V.K"]["values"],
        json!({"0": "indicated", "1": "mach"})
    );
}

#[test]
fn a_long_table_has_several_row_groups_and_its_rows_stay_aligned() {
    let records: [&[u8]; 3] = [&[0x20, 0, 7], &[0x01, 0x10, 2, 3, 4], &[0x01, 0x10, 0]];
    let desk = Desk::with_octets(&block_of(&records.concat().repeat(5000)).repeat(48));
    desk.decode("--from raw --to parquet --fields N,L -o t.parquet")
        .ok();
    let path = desk.path("t.parquet");
    assert_eq!(open(&path).num_row_groups(), 2);
    let (rows, expected) = (
        rows(&path),
        [json!({"N": 7}), json!({"L": [3, 4]}), json!({"L": []})],
    );
    assert_eq!(rows.len(), 720_000);
    assert!(rows.chunks(3).all(|three| three == expected));
}

#[test]
fn a_wide_table_has_no_more_row_groups_for_that() {
    let desk = Desk::with_octets(&[]);
    desk.run("random --cat 62 --count 100 --seed 1 -o in").ok();
    let some = std::fs::read(desk.path("in")).unwrap();
    std::fs::write(desk.path("in"), some.repeat((2 << 20) / some.len())).unwrap();
    desk.decode("--from raw -o t.parquet").ok();
    let file = open(&desk.path("t.parquet"));
    assert!(file.metadata().row_group(0).num_columns() > 250);
    assert_eq!(file.num_row_groups(), 1);
}

#[test]
fn codes_can_be_names_and_one_that_is_not_listed_keeps_its_number() {
    let desk = Desk::with(json!([{"V": {"K": 1, "AS": 0.5}}, {"V": {"K": 9, "AS": 1}}, {"N": 1}]));
    desk.decode("--code-names --fields V.K -o t.parquet").ok();
    let expected = [json!({"V.K": "mach"}), json!({"V.K": "9"}), json!({})];
    assert_eq!(rows(&desk.path("t.parquet")), expected);
    let csv = desk.decode("--code-names --fields block,V.K --to csv").ok();
    assert_eq!(csv.rows(), ["0,mach", "1,9", "2,"]);
}

#[test]
fn targets_are_a_typed_table() {
    let desk = Desk::with(json!([{"N": 1, "T": 5, "ADR": "3c6589", "XY": {"X": 0, "Y": 0}}]));
    desk.decode("--targets --date 1970-01-01 --origin -47.5,14 -o t.parquet")
        .ok();
    let row = json!({
        "cat": 250, "time_utc": 5_000_000, "time_of_day": 5.0, "track": 1, "address": "3c6589",
        "latitude": -47.5, "longitude": 14.0, "x": 0.0, "y": 0.0,
    });
    assert_eq!(rows(&desk.path("t.parquet")), [row]);
}

#[test]
fn no_records_give_a_table_that_can_be_read() {
    let desk = Desk::with_octets(&[]);
    desk.decode("--to parquet -o t.parquet")
        .ok()
        .says("no records");
    assert_eq!(rows(&desk.path("t.parquet")), [] as [Value; 0]);
}
