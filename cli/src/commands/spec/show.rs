//! `asterix spec show`: a spec with `extends` applied and shared types filled in.

use asterix_analysis::words::{counted, label, listed, printable};
use asterix_analysis::{Error, Result};
use asterix_reflect::model::{
    Content, Counter, Demand, Edition, Field, Group, Layout, Node, Part, Rule, Severity, Slot,
    Test, TextKind,
};

use super::subject::Subject;

pub fn text(subject: &Subject, wanted: &[String]) -> Result<String> {
    let (about, mut page) = (subject.about(), Page::default());
    let date = about
        .date
        .as_ref()
        .map(|date| format!(" of {date}"))
        .unwrap_or_default();
    let title = about
        .prose
        .title
        .as_ref()
        .map(|title| format!(": {title}"))
        .unwrap_or_default();
    page.line(0, &format!("{}{date}{title}", subject.name()));

    let items: Vec<_> = match subject {
        Subject::Edition(edition) => edition.items.iter().map(|it| (it.item_key(), it)).collect(),
        Subject::View(view) => parts(&view.root),
        Subject::Message(message) => parts(&message.root),
    };
    for id in wanted {
        let id = id.rsplit('/').next().unwrap_or(id);
        let Some((key, node)) = items.iter().find(|(key, node)| key == id || node.id == id) else {
            let known = listed(items.iter().map(|(key, _)| key));
            return Err(Error::new(format!(
                "{} has no item {id}; it has {known}",
                subject.name()
            )));
        };
        page.item(key, node);
    }
    if !wanted.is_empty() {
        return Ok(page.0);
    }
    page.doc(0, about.prose.doc.as_deref());
    page.doc(0, about.basis_in_words().as_deref());
    match subject {
        Subject::Edition(edition) => {
            page.uaps(edition);
            items.iter().for_each(|(key, node)| page.item(key, node));
            page.rules(edition);
        }
        Subject::View(view) => page.item(&view.root.id, &view.root),
        Subject::Message(message) => page.item(&message.root.id, &message.root),
    }
    Ok(page.0)
}

fn parts(root: &Node) -> Vec<(String, &Node)> {
    root.layout
        .children()
        .iter()
        .map(|it| (it.node.id.clone(), it.node))
        .collect()
}

#[derive(Default)]
struct Page(String);

impl Page {
    fn line(&mut self, depth: usize, text: &str) {
        self.0 += &format!("{}{}\n", "  ".repeat(depth), printable(text));
    }

    fn doc(&mut self, depth: usize, doc: Option<&str>) {
        for line in doc
            .iter()
            .flat_map(|doc| doc.lines())
            .filter(|it| !it.is_empty())
        {
            self.line(depth, &format!("# {line}"));
        }
    }

    fn uaps(&mut self, edition: &Edition) {
        for uap in &edition.uaps {
            let name = uap
                .name
                .as_ref()
                .map(|name| format!(" {name}"))
                .unwrap_or_default();
            let selector = edition.uap_selector.as_ref();
            let when =
                selector.map(|it| format!(", where {} is {}", it.join("/"), listed(&uap.when)));
            self.line(0, "");
            self.line(0, &format!("UAP{name}{}", when.unwrap_or_default()));
            let key = |slot: &Slot| match slot {
                Slot::Spare => "spare".to_owned(),
                Slot::Item(index) => edition.items[*index].item_key(),
                Slot::RandomFields => "RFS".to_owned(),
                other => format!("{other:?}"),
            };
            for (octet, slots) in uap.slots.chunks(7).enumerate() {
                self.line(
                    1,
                    &format!(
                        "FRN {:>2}: {}",
                        octet * 7 + 1,
                        listed(slots.iter().map(key))
                    ),
                );
            }
        }
    }

    fn item(&mut self, key: &str, node: &Node) {
        self.line(0, "");
        self.node(0, key, node);
    }

    fn node(&mut self, depth: usize, key: &str, node: &Node) {
        self.line(
            depth,
            &format!("{key}  {}: {}", label(node), shape(&node.layout)),
        );
        self.doc(depth + 1, node.prose.doc.as_deref());
        let caution = node
            .prose
            .caution
            .as_ref()
            .map(|text| format!("Caution: {text}"));
        self.doc(depth + 1, caution.as_deref());
        self.inside(depth + 1, &node.layout);
    }

    fn inside(&mut self, depth: usize, layout: &Layout) {
        match layout {
            Layout::Field(Field {
                content: Content::Codes(codes),
                manufacturer_codes,
                ..
            }) => {
                for code in codes {
                    let doc = code.prose.doc.as_ref().or(code.prose.title.as_ref());
                    let doc = doc
                        .map(|it| format!("  # {}", it.replace('\n', " ")))
                        .unwrap_or_default();
                    self.line(depth, &format!("{} = {}{doc}", code.value, code.name));
                }
                for left in manufacturer_codes {
                    let (first, last) = (left.start(), left.end());
                    self.line(
                        depth,
                        &format!("{first} to {last} are left to manufacturers"),
                    );
                }
            }
            Layout::Group(group) => self.group(depth, group),
            Layout::Choice(choice) => {
                for case in &choice.cases {
                    let values: Vec<_> = case.when.iter().map(listed).collect();
                    self.node(depth, &format!("when {}", values.join(" or ")), &case.node);
                }
            }
            Layout::Extended(extended) => {
                for extent in &extended.extents {
                    self.group(depth, &extent.group);
                    if extent.has_fx {
                        self.line(depth, "FX");
                    }
                }
            }
            Layout::Repetitive(list) => self.inside(depth, &list.entry.layout),
            Layout::Compound(compound) => compound.slots.iter().for_each(|slot| match slot {
                Some(node) => self.node(depth, &node.id, node),
                None => self.line(depth, "spare"),
            }),
            _ => {}
        }
    }

    fn group(&mut self, depth: usize, group: &Group) {
        for part in &group.parts {
            match part {
                Part::Spare(width) => self.line(depth, &format!("spare: {}", bits(*width))),
                Part::Node(node) => self.node(depth, &node.id, node),
                other => self.line(depth, &format!("{other:?}")),
            }
        }
    }

    fn rules(&mut self, edition: &Edition) {
        self.line(0, "");
        self.line(0, "Rules");
        if !edition.has_presence_rules() {
            self.line(1, "# The spec does not say which items are mandatory.");
        }
        edition.rules.iter().for_each(|it| self.line(1, &rule(it)));
    }
}

fn bits(width: usize) -> String {
    counted(width as u64, "bit")
}

fn shape(layout: &Layout) -> String {
    match layout {
        Layout::Field(it) => field(it),
        Layout::Group(group) => bits(group.bits()),
        Layout::Choice(choice) => {
            let selectors = listed(choice.selectors.iter().map(|it| it.path.join("/")));
            format!("{}, depending on {selectors}", bits(choice.unlisted.bits))
        }
        Layout::Extended(_) => "extended".to_owned(),
        Layout::Repetitive(list) => match (list.counter, shape(&list.entry.layout)) {
            (Counter::Fx, entry) => format!("a list chained by FX, each {entry}"),
            (Counter::Count(size), entry) => {
                format!("a count of {} and a list, each {entry}", bits(size * 8))
            }
            (_, entry) => format!("a list, each {entry}"),
        },
        Layout::Compound(_) => "compound".to_owned(),
        Layout::Explicit(_) => "a length and octets".to_owned(),
        other => format!("{other:?}"),
    }
}

fn field(field: &Field) -> String {
    let content = match &field.content {
        Content::Flag | Content::Integer | Content::Codes(_) => None,
        Content::Quantity(it) => Some(
            format!("LSB {} {}", it.scale, it.unit.as_str())
                .trim_end()
                .to_owned(),
        ),
        Content::Hex => Some("hex".to_owned()),
        Content::Text(TextKind::Octal) => Some("octal".to_owned()),
        Content::Text(TextKind::Icao) => Some("ICAO text".to_owned()),
        Content::Text(TextKind::Ascii) => Some("ASCII text".to_owned()),
        other => Some(format!("{other:?}")),
    };
    let signed = field.signed.then(|| "signed".to_owned());
    listed(
        [
            Some(bits(field.bits)),
            signed,
            content,
            field.range_in_words(),
        ]
        .into_iter()
        .flatten(),
    )
}

fn rule(rule: &Rule) -> String {
    let mut words = Vec::new();
    words.extend(
        rule.list
            .as_ref()
            .map(|it| format!("in each entry of {}", it.join("/"))),
    );
    let when = rule
        .conditions()
        .map(test)
        .collect::<Vec<_>>()
        .join(" and ");
    let unless = rule
        .unless
        .iter()
        .map(test)
        .collect::<Vec<_>>()
        .join(" or ");
    for (lead, tests) in [("where", when), ("unless", unless)] {
        words.extend((!tests.is_empty()).then(|| format!("{lead} {tests}")));
    }
    words.push(match &rule.demand {
        Demand::Require(path) => format!("{} is present", path.join("/")),
        Demand::RequireAny(paths) => format!(
            "one of {} is present",
            listed(paths.iter().map(|it| it.join("/")))
        ),
        Demand::Forbid(path) => format!("{} is absent", path.join("/")),
        Demand::Nonzero(path) => format!("{} is sent only if it is not zero", path.join("/")),
        Demand::Expect(it) => test(it),
        other => format!("{other:?}"),
    });
    let warning = if rule.severity == Severity::Warning {
        " (a warning)"
    } else {
        ""
    };
    let clause = rule
        .clause
        .as_ref()
        .map(|it| format!(" (clause {it})"))
        .unwrap_or_default();
    format!("{}{warning}{clause}", words.join(", "))
}

fn test(test: &Test) -> String {
    let subject = if test.path.is_empty() {
        "it".to_owned()
    } else {
        test.path.join("/")
    };
    let values: Vec<_> = test.values.iter().map(i128::to_string).collect();
    match test.negated {
        _ if values.is_empty() => format!("{subject} is present"),
        true => format!("{subject} is not {}", values.join(" or ")),
        false => format!("{subject} is {}", values.join(" or ")),
    }
}
