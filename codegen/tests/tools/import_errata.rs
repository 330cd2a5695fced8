//! What the importer does about the known errors of asterix-specs.

use asterix_codegen::Importer;

use crate::support::{assert_alike, reference_files, resolve};

fn velocity(category: u8, step: &str) -> String {
    format!(
        "asterix {category:03} \"Surface\"\nedition 1.1\nitems\n 202 \"Velocity\"\n  group\n   \
         VX \"East\"\n    element 16\n     signed quantity {step} \"m/s\" >= -8192\nuap\n 202\n"
    )
}

fn imported(ast: &str) -> String {
    let yaml = Importer::new().prose(false).text_to_yaml("a.ast", ast);
    let yaml = yaml.unwrap();
    assert_alike(&resolve("a.ast", ast), &resolve("a.yaml", &yaml));
    yaml
}

#[test]
fn a_wrong_step_is_corrected_and_the_field_says_so() {
    let yaml = imported(&velocity(10, "1/2^4"));
    for part in ["lsb: 1/2^2", "min: -8192", "Corrected on import"] {
        assert!(yaml.contains(part), "{yaml}");
    }
}

#[test]
fn another_step_or_category_is_left_alone() {
    for (category, step) in [(10, "1/2^2"), (10, "1/16"), (250, "1/2^4")] {
        let yaml = imported(&velocity(category, step));
        assert!(yaml.contains(&format!("lsb: {step}")), "{yaml}");
        assert!(!yaml.contains("caution"), "{yaml}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn each_file_has_a_caution_for_each_field_that_it_has_wrong() {
    for path in reference_files() {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let expected = match name.split_once('-').unwrap() {
            ("cat004" | "cat017", _) => 2,
            ("cat010", _) => 5,
            ("cat020", _) => 9,
            ("cat021", edition) if edition.starts_with("0.2") => 1,
            ("cat025", _) => 1,
            ("cat048", edition) if edition.starts_with("ref") => 2,
            ("cat048", edition) if edition != "1.32" => 1,
            ("cat062", "1.16" | "1.17" | "1.18") => 1,
            _ => 0,
        };
        let yaml = Importer::new().prose(false).file_to_yaml(&path).unwrap();
        assert_eq!(yaml.matches("caution:").count(), expected, "{name}");
    }
}
