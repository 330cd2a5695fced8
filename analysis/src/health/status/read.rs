//! What a record says about the parts of its sender, as the `status` of its spec tells.

use std::fmt;
use std::sync::{Arc, LazyLock};

use asterix_reflect::model::{self, Content, Layout, Meaning, Node, Sign, Status, Test};
use asterix_reflect::{Catalogue, Kind, Part, Plan, Record};

use crate::health::verdict::Condition;
use crate::records::plan_key;

/// One part of a sender. They sort as their spec lists them, and then by number.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Name {
    place: usize,
    id: Vec<i128>,
    part: String,
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.part)?;
        let mut id = self.id.iter().enumerate();
        id.try_for_each(|(place, it)| write!(f, "{}{it}", if place == 0 { ' ' } else { '/' }))
    }
}

/// The state of a part in one record.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Reading {
    pub condition: Condition,
    pub text: String,
    /// The same is sent for a part that the system does not have.
    pub may_be_absent: bool,
    /// It is the worst of several states that changed too often to keep them apart.
    pub is_intermittent: bool,
}

pub struct BiasValue {
    pub of: Name,
    /// Its place in the spec, its name and its unit.
    pub kind: (usize, String, String),
    pub value: f64,
}

/// All that one record says.
#[derive(Default)]
pub struct Told {
    pub states: Vec<(Name, Reading)>,
    pub biases: Vec<BiasValue>,
    /// What the parts are called, and a bit for each.
    pub contributors: Option<(String, Vec<u8>)>,
}

/// Reads records. Most say the same as the one before, and then cost only a comparison.
#[derive(Default)]
pub struct Reader {
    plans: Vec<Memory>,
    octets: Vec<u8>,
}

struct Memory {
    plan: (u8, usize),
    /// The indexes of the items that its status names.
    items: Vec<usize>,
    latest: Option<(Vec<u8>, Arc<Told>)>,
}

impl Reader {
    pub fn read(&mut self, record: &Record<'_>) -> Option<Arc<Told>> {
        let (plan, status) = (record.plan(), status_of(record.plan()));
        if status.is_empty() {
            return None;
        }
        let known = self.plans.iter().position(|it| it.plan == plan_key(plan));
        let place = known.unwrap_or_else(|| {
            self.plans.push(Memory::new(plan, status));
            self.plans.len() - 1
        });
        let memory = &mut self.plans[place];
        let is_named = |item: &Part<'_>| memory.items.contains(&item.element().index());
        let items: Vec<_> = record.items().filter(is_named).collect();
        self.octets.clear();
        for item in &items {
            self.octets.extend(item.element().index().to_le_bytes());
            self.octets.extend(item.octets());
        }
        match &memory.latest {
            _ if items.is_empty() => None,
            Some((octets, told)) if *octets == self.octets => Some(told.clone()),
            _ => {
                let told = Arc::new(Told::of(status, &items));
                memory.latest = Some((self.octets.clone(), told.clone()));
                Some(told)
            }
        }
    }
}

/// A user's or an imported edition that is silent on status is read like the bundled one, by ids.
fn status_of(plan: &Plan) -> &[Status] {
    static BUNDLED: LazyLock<Catalogue> = LazyLock::new(Catalogue::bundled);
    let bundled = || BUNDLED.category(plan.category()).ok()??.default_edition();
    let edition = match plan.edition() {
        own if own.status.is_some() || own.about.is_bundled => Some(own),
        _ => bundled(),
    };
    edition
        .and_then(|it| it.status.as_deref())
        .unwrap_or_default()
}

impl Memory {
    fn new(plan: &Plan, status: &[Status]) -> Self {
        let paths = status.iter().flat_map(|it| {
            let tests = it
                .signs
                .iter()
                .flat_map(|it| it.unless.iter().chain([&it.test]));
            let paths = tests.map(|test| &test.path).chain(&it.id);
            let paths = paths.chain(it.biases.iter().map(|(_, path)| path));
            paths.chain(&it.each).chain(&it.contributors)
        });
        let item = |path: &Vec<String>| plan.items().iter().find(|it| it.node().id == path[0]);
        let mut items: Vec<_> = paths.filter_map(item).map(|it| it.index()).collect();
        items.sort_unstable();
        items.dedup();
        Self {
            plan: plan_key(plan),
            items,
            latest: None,
        }
    }
}

impl Told {
    fn of(status: &[Status], items: &[Part<'_>]) -> Self {
        let mut told = Self::default();
        for (place, it) in status.iter().enumerate() {
            // Entries of one name without an id take turns in counting their parts.
            let is_namesake = |other: &&Status| other.part == it.part;
            let turns = status.iter().filter(is_namesake).count();
            let turn = status[..place].iter().filter(is_namesake).count();
            let place = status
                .iter()
                .position(|it| is_namesake(&it))
                .unwrap_or(place);
            for (number, scope) in Scope::all(it, items).into_iter().enumerate() {
                let id = match it.each.is_some() && it.id.is_empty() {
                    true => vec![(number * turns + turn + 1) as i128],
                    false => Vec::from_iter(
                        it.id
                            .iter()
                            .filter_map(|it| scope.first(it))
                            .map(|it| it.raw),
                    ),
                };
                let part = it.part.clone();
                told.add(it, &scope, Name { place, id, part });
            }
            if let Some(list) = it.contributors.as_ref().and_then(|it| find(items, it)) {
                let mut bits = Vec::new();
                list.for_each_child(|entry| bits.push(entry.octets()[0]));
                told.contributors = Some((it.part.clone(), bits));
            }
        }
        told
    }

    fn add(&mut self, status: &Status, scope: &Scope<'_>, name: Name) {
        let holding = status.signs.iter().flat_map(|sign| scope.holding(sign));
        let holding: Vec<_> = holding.collect();
        let holds = |meaning| holding.iter().any(|(sign, _)| sign.meaning == meaning);
        if holds(Meaning::Unless) {
            return;
        }
        for (place, (kind, path)) in status.biases.iter().enumerate() {
            self.biases.extend(scope.first(path).map(|it| BiasValue {
                of: name.clone(),
                kind: (place, kind.clone(), it.unit().into()),
                value: it.number,
            }));
        }
        let mut signs = status
            .signs
            .iter()
            .filter(|it| it.meaning != Meaning::Unless);
        if !signs.any(|it| scope.first(&it.test.path).is_some()) {
            return;
        }
        let worst = holding
            .iter()
            .map(|it| it.0.meaning)
            .find(|&it| it >= Meaning::Fault);
        let has_good = status.signs.iter().any(|it| it.meaning == Meaning::Good);
        let (condition, silent) = match worst {
            Some(Meaning::Fault) => (Condition::Fault, None),
            Some(Meaning::Warning) => (Condition::Warning, None),
            Some(Meaning::Standby) => (Condition::Standby, None),
            Some(_) => (Condition::Good, None),
            None if has_good => (Condition::Unknown, Some("unknown".to_owned())),
            None => (Condition::Good, Some("good".to_owned())),
        };
        let told = holding
            .iter()
            .filter(|(sign, _)| Some(sign.meaning) == worst || sign.meaning == Meaning::Warning);
        let words = told.map(|(sign, value)| sign.says.clone().unwrap_or_else(|| value.words()));
        let reading = Reading {
            condition,
            text: silent.unwrap_or_else(|| crate::words::listed(words.take(8))),
            may_be_absent: holds(Meaning::Absent),
            is_intermittent: false,
        };
        self.states.push((name, reading));
    }
}

/// Where the paths of one part lead.
struct Scope<'a> {
    items: &'a [Part<'a>],
    /// The path of `each`, and the entry of it that is meant.
    entry: Option<(&'a [String], Entry<'a>)>,
}

#[derive(Clone, Copy)]
enum Entry<'a> {
    Listed(Part<'a>),
    /// The octets of an extent, to be read like the first.
    Extent(&'a [u8], &'a model::Group),
}

#[derive(Clone, Copy)]
struct Value<'a> {
    node: &'a Node,
    raw: i128,
    number: f64,
}

impl<'a> Scope<'a> {
    fn all(status: &'a Status, items: &'a [Part<'a>]) -> Vec<Self> {
        let Some(path) = &status.each else {
            return vec![Self { items, entry: None }];
        };
        let mut entries = Vec::new();
        if let Some(item) = find(items, path) {
            match &item.element().node().layout {
                Layout::Extended(extended) => {
                    let first = &extended.extents[0];
                    let extents = item.octets().chunks_exact(first.octets());
                    entries.extend(extents.map(|it| Entry::Extent(it, &first.group)));
                }
                _ => item.for_each_child(|it| entries.push(Entry::Listed(*it))),
            }
        }
        let entries = entries.into_iter().map(|it| Some((&path[..], it)));
        entries.map(|entry| Self { items, entry }).collect()
    }

    /// There are several where the path leads through a list.
    fn values(&self, path: &[String]) -> Vec<Value<'a>> {
        let mut values = Vec::new();
        match self
            .entry
            .and_then(|(each, it)| Some((path.strip_prefix(each)?, it)))
        {
            Some((rest, Entry::Listed(entry))) => descend(entry, rest, &mut values),
            Some((rest, Entry::Extent(octets, group))) => {
                values.extend(in_extent(octets, group, rest))
            }
            None => {
                let item = find(self.items, &path[..1]).into_iter();
                item.for_each(|it| descend(it, &path[1..], &mut values));
            }
        }
        values
    }

    fn first(&self, path: &[String]) -> Option<Value<'a>> {
        self.values(path).into_iter().next()
    }

    fn passing(&self, test: &Test) -> Vec<Value<'a>> {
        let mut values = self.values(&test.path);
        values.retain(|it| test.values.contains(&it.raw) != test.negated);
        values
    }

    fn holding<'s>(
        &self,
        sign: &'s Sign,
    ) -> impl Iterator<Item = (&'s Sign, Value<'a>)> + use<'s, 'a> {
        let mut values = self.passing(&sign.test);
        if !values.is_empty() && sign.unless.iter().any(|it| !self.passing(it).is_empty()) {
            values.clear();
        }
        values.into_iter().map(move |value| (sign, value))
    }
}

fn find<'a>(items: &[Part<'a>], path: &[String]) -> Option<Part<'a>> {
    let item = items.iter().find(|it| it.element().node().id == path[0])?;
    path[1..].iter().try_fold(*item, |part, id| part.child(id))
}

fn descend<'a>(part: Part<'a>, rest: &[String], values: &mut Vec<Value<'a>>) {
    if part.element().kind() == Kind::List {
        part.for_each_child(|entry| descend(*entry, rest, values));
    } else if let Some((id, rest)) = rest.split_first() {
        part.child(id)
            .into_iter()
            .for_each(|it| descend(it, rest, values));
    } else if let Some(raw) = part.raw() {
        let (node, number) = (part.element().node(), part.number().unwrap_or(raw as f64));
        values.push(Value { node, raw, number });
    }
}

fn in_extent<'a>(octets: &[u8], group: &'a model::Group, path: &[String]) -> Option<Value<'a>> {
    let mut start = 0;
    for part in &group.parts {
        let bits = start..start + part.bits();
        start = bits.end;
        if let model::Part::Node(node) = part
            && matches!(path, [id] if *id == node.id)
            && bits.len() <= 64
        {
            let raw = bits.fold(0, |raw, bit| {
                raw << 1 | i128::from(octets[bit / 8] >> (7 - bit % 8) & 1)
            });
            let number = raw as f64;
            return Some(Value { node, raw, number });
        }
    }
    None
}

impl Value<'_> {
    fn content(&self) -> Option<&Content> {
        match &self.node.layout {
            Layout::Field(field) => Some(&field.content),
            _ => None,
        }
    }

    fn unit(&self) -> &str {
        match self.content() {
            Some(Content::Quantity(quantity)) => quantity.unit.as_str(),
            _ => "",
        }
    }

    /// The name of its code or flag, or else that of its field and its number.
    fn words(&self) -> String {
        let name = &self.node.name;
        let words = match self.content() {
            Some(Content::Flag) if self.raw == 0 => Some(format!("not {name}")),
            Some(Content::Flag) => Some(name.clone()),
            Some(Content::Codes(codes)) => {
                let code = codes.iter().find(|it| i128::from(it.value) == self.raw);
                code.map(|it| it.name.clone())
            }
            _ => None,
        };
        let words = words.unwrap_or_else(|| format!("{name} {} {}", self.number, self.unit()));
        words.trim_end().replace('_', " ")
    }
}
