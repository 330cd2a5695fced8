use asterix_codegen::model::{Content, Edition, Field, Group, Layout, Node, Part, Slot};
use asterix_codegen::{Diagnostics, Model, SpecSet};

use crate::outside::checkout;

pub fn try_resolve(files: &[&str]) -> Result<Model, Diagnostics> {
    let mut specs = SpecSet::new();
    for (index, text) in files.iter().enumerate() {
        specs.add_text(&format!("{index}.yaml"), text);
    }
    specs.resolve_strictly()
}

#[track_caller]
pub fn resolve(files: &[&str]) -> Model {
    try_resolve(files).unwrap()
}

/// The message and the hint of the only error.
#[track_caller]
pub fn only_error(files: &[&str]) -> String {
    let errors = try_resolve(files).expect_err("it resolves");
    assert_eq!(errors.iter().len(), 1, "{errors}");
    let error = errors.iter().next().unwrap();
    format!("{}; {}", error.message, error.hint)
}

/// An edition whose one item, 010, has these keys.
pub fn file_with_item(keys: &str) -> String {
    format!(
        "{{ category: 250, edition: 1.0, uap: [010], items: [{{ id: 010, name: a, {keys} }}] }}"
    )
}

/// A delta that makes these changes.
pub fn variant(category: u8, base: &str, changes: &str) -> String {
    format!("category: {category}\nedition: {base}-acme\nextends: {base}\nchanges: [{changes}]\n")
}

/// The newest edition of the first category.
#[track_caller]
pub fn newest(files: &[&str]) -> Edition {
    let model = resolve(files);
    model.categories()[0].editions.last().unwrap().clone()
}

#[track_caller]
pub fn node<'a>(edition: &'a Edition, path: &str) -> &'a Node {
    let mut ids = path.split('/');
    let first = ids.next().unwrap();
    let item = edition.items.iter().find(|item| item.id == first);
    ids.fold(item.unwrap(), |node, id| {
        let mut children = node.layout.children().into_iter();
        children.find(|child| child.node.id == id).unwrap().node
    })
}

#[track_caller]
pub fn field<'a>(edition: &'a Edition, path: &str) -> &'a Field {
    match &node(edition, path).layout {
        Layout::Field(field) => field,
        other => panic!("{path} is {other:?}"),
    }
}

#[track_caller]
pub fn scale(field: &Field) -> (i128, i128, &str) {
    let Content::Quantity(quantity) = &field.content else {
        panic!("{field:?} is no quantity");
    };
    let scale = &quantity.scale;
    (
        scale.numerator(),
        scale.denominator(),
        quantity.unit.as_str(),
    )
}

/// The ids in FRN order, with `-` for a spare.
pub fn uap(edition: &Edition, index: usize) -> String {
    joined(edition.uaps[index].slots.iter(), " ", |slot| match slot {
        Slot::Item(index) => edition.items[*index].id.clone(),
        Slot::Spare => "-".to_owned(),
        Slot::RandomFields => "rfs".to_owned(),
        other => format!("{other:?}"),
    })
}

/// A layout on one line: `(A:3 -:5)` is a group, `[..|..]` has extents, `{..}` is a compound and
/// `<..>` a choice.
pub fn outline(layout: &Layout) -> String {
    let named = |node: &Node| format!("{}:{}", node.id, outline(&node.layout));
    let parts = |group: &Group| {
        joined(group.parts.iter(), " ", |part| match part {
            Part::Spare(bits) => format!("-:{bits}"),
            Part::Node(node) => named(node),
            other => format!("{other:?}"),
        })
    };
    match layout {
        Layout::Field(field) => field.bits.to_string(),
        Layout::Group(group) => format!("({})", parts(group)),
        Layout::Extended(item) => {
            format!(
                "[{}]",
                joined(item.extents.iter(), "|", |extent| parts(&extent.group))
            )
        }
        Layout::Compound(item) => {
            let slot = |slot: &Option<Node>| slot.as_ref().map_or("-".to_owned(), named);
            format!("{{{}}}", joined(item.slots.iter(), " ", slot))
        }
        Layout::Choice(choice) => {
            format!(
                "<{}>",
                joined(choice.cases.iter(), " ", |case| case.node.name.clone())
            )
        }
        Layout::Repetitive(list) => format!("{:?}*{}", list.counter, outline(&list.entry.layout)),
        Layout::Explicit(kind) => format!("{kind:?}"),
        other => format!("{other:?}"),
    }
}

fn joined<T>(all: impl Iterator<Item = T>, between: &str, show: impl Fn(T) -> String) -> String {
    all.map(show).collect::<Vec<_>>().join(between)
}

/// The fenced blocks of a page under docs/ in one language, each with the text before it.
pub fn code_blocks(page: &str, language: &str) -> Vec<(String, String)> {
    let text = std::fs::read_to_string(checkout().join("docs").join(page)).unwrap();
    let text = text.replace("\r\n", "\n");
    let pieces: Vec<_> = text.split("```").collect();
    let blocks = pieces.chunks_exact(2).filter_map(|pair| {
        let code = pair[1].strip_prefix(language)?.strip_prefix('\n')?;
        Some((pair[0].to_owned(), code.to_owned()))
    });
    blocks.collect()
}
