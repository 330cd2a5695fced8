//! What a valid record has to meet.

/// One demand on a record. A path is the ids from an item down.
///
/// Rules see the items that the FSPEC names, and not those among random fields.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Rule {
    /// The path of a list, if the rule holds for each of its entries. The demand is then `Expect`.
    pub list: Option<Vec<String>>,
    /// The first of its [`conditions`](Self::conditions).
    pub when: Option<Test>,
    pub(crate) further_conditions: Vec<Test>,
    /// The rule does not apply where one of these passes.
    pub unless: Vec<Test>,
    /// What it asks.
    pub demand: Demand,
    /// How much a breach weighs.
    pub severity: Severity,
    /// The clause of the standard: the rule's own, or else that of the item.
    pub clause: Option<String>,
    /// What its findings add: the spec's `reason`, or else its conditions in words. For `Expect`,
    /// the values that pass come first, as in "it must be 0 where X is 0".
    pub reason: Option<String>,
}

impl Rule {
    /// The rule applies only where all of these pass.
    pub fn conditions(&self) -> impl Iterator<Item = &Test> {
        self.when.iter().chain(&self.further_conditions)
    }

    /// The ids of the items that it names.
    pub fn item_ids(&self) -> impl Iterator<Item = &str> {
        let (paths, expected) = match &self.demand {
            Demand::Require(path) | Demand::Forbid(path) | Demand::Nonzero(path) => {
                (std::slice::from_ref(path), None)
            }
            Demand::RequireAny(paths) => (&paths[..], None),
            Demand::Expect(test) => (&[][..], Some(test)),
        };
        let tests = self
            .conditions()
            .chain(&self.unless)
            .chain(expected)
            .filter(|test| !test.in_entry);
        let paths = paths
            .iter()
            .chain(&self.list)
            .chain(tests.map(|test| &test.path));
        paths.map(|path| path[0].as_str())
    }
}

/// What a rule asks. No path goes into a list.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Demand {
    /// It is present.
    Require(Vec<String>),
    /// At least one is present. A breach is reported at the first.
    RequireAny(Vec<Vec<String>>),
    /// It is absent.
    Forbid(Vec<String>),
    /// It is absent, or has a bit set other than spare bits, FX bits, counts and presence maps.
    Nonzero(Vec<String>),
    /// The field is absent, or passes.
    Expect(Test),
}

/// Passes if what the path names is present, and its wire value is among `values`, or with
/// `negated` is not.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Test {
    /// Whether the path starts inside an entry of the rule's list. It is empty for the entry itself.
    pub in_entry: bool,
    /// A scalar field, or a choice as its unsigned bits; or any node, if there are no `values`.
    pub path: Vec<String>,
    /// Wire values. None, with `negated`, tests presence alone.
    pub values: Vec<i128>,
    /// Whether the values are those that fail.
    pub negated: bool,
}

/// How much a breach of a rule weighs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Severity {
    /// The standard advises against it.
    Warning,
    /// The standard forbids it.
    Error,
}
