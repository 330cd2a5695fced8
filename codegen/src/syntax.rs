//! A spec file as it is written. The doc comments here are the help texts of the JSON Schema.

use crate::diagnostic::Report;
use crate::load::{FromTree, Keyed, Located, Meta, Several, Shorthand, Tree, TreeKind, mapping};

/// A scalar, as typed: `1.10` and `010` keep their zeros.
pub type Text = Located<String>;
pub type Number = Located<usize>;
pub type Switch = Located<bool>;

mapping! {
    /// An edition of a category, a layout of RE or SP, a fixed message, or shared types alone.
    File {
        /// The category number, 0 to 255.
        category: Number,
        /// The edition, such as 1.10 or 1.1-acme.
        edition: Text,
        /// Makes this file a layout of an explicit item: expansion or special_purpose.
        content_of: Text,
        /// Makes this file a stand-alone fixed message of this name.
        message: Text,
        /// The Rust module of a message; `messages` if left out.
        module: Text,
        /// The Mode S register that holds a message of 56 bits, such as 4,0.
        register: Text,
        /// The edition that this one starts from. It can be a later one.
        extends: Text,
        /// In place of `extends`: an edition that is the same on the wire, whose code this one shares.
        same_as: Text,
        /// Marks the edition that is used where none is named. `fallback` yields to any other
        /// mark, and to an edition that does not stem from this one.
        default: Located<DefaultMark>,
        /// The date of the edition, as YYYY-MM-DD.
        date: Text,
        /// What the spec rests on: text, change_record, decoders, one_decoder or asterix_specs.
        basis: Text,
        /// A few words for each document or decoder that it was checked against.
        sources: Vec<Text>,
        /// A few words that name it.
        title: Text,
        /// What else a user should know.
        doc: Text,
        /// Named layouts, for use with `type`.
        types: Vec<Node>,
        /// The data items. After `extends`, only those that are replaced or added.
        items: Vec<Node>,
        /// The item ids in FRN order, with `spare` for an empty FRN and `rfs` for random fields.
        uap: Located<Vec<Text>>,
        /// Several UAPs, in place of `uap`.
        uaps: Vec<Uap>,
        /// The path of the field whose value picks one of `uaps`.
        uap_selector: Text,
        /// The fields of a message, or of a fixed layout of an explicit item.
        group: Vec<Node>,
        /// The subitems of a layout of an explicit item.
        compound: Vec<Node>,
        /// The size of a presence map that has no FX bits.
        presence_octets: Number,
        /// Edits of the edition named by `extends`, in order.
        changes: Vec<Change>,
        /// What a valid record has to meet. After `extends`, these are added to the inherited ones.
        rules: Vec<Rule>,
        /// False drops the rules of the edition named by `extends`.
        inherit_rules: Switch,
        /// The fields that give source, time, position, motion and identity, by role.
        marks: Keyed<Several<Mark>>,
        /// What the records say about the parts of their sender, for the health report.
        status: Vec<Status>,
    }
}

mapping! {
    /// An item, subitem, field, case or shared type.
    Node {
        /// The standard's number or mnemonic: the JSON key.
        id: Text,
        /// The Rust name, in snake_case.
        name: Text,
        /// A few words that name it.
        title: Text,
        /// What the name does not say.
        doc: Text,
        /// Other words by which a search of the docs finds it.
        aliases: Vec<Text>,
        /// The clause of the standard that defines an item, for findings.
        clause: Text,
        /// Why these values may be wrong. The command prints it when it meets them.
        caution: Text,
        /// This many unused bits.
        spare: Number,
        /// The name of a shared type that gives the layout.
        r#type: Text,
        /// The width of a field.
        bits: Number,
        /// Whether the field is in two's complement.
        signed: Switch,
        /// The exact size of one step, such as 180/2^25.
        lsb: Text,
        /// The unit of `lsb` and of the range.
        unit: Text,
        /// The least valid value.
        min: Text,
        /// The greatest valid value.
        max: Text,
        /// Valid values are greater than this.
        above: Text,
        /// Valid values are less than this.
        below: Text,
        /// The codes, each with its name.
        values: Keyed<Code>,
        /// The codes that the standard leaves to others, such as 64..127. They are no finding.
        manufacturer_codes: Vec<Text>,
        /// How the bits read as text: octal, icao or ascii.
        text: Text,
        /// Whether a raw field is shown in hex. Fields over 32 bits are, unless this is false.
        hex: Switch,
        /// The paths of the earlier fields that pick one of `cases`.
        depends_on: Vec<Text>,
        /// The meanings of the field's bits, each with `when`.
        cases: Vec<Node>,
        /// The selector values of a case; with several selectors, lists of one value for each.
        when: Vec<Located<Vec<Text>>>,
        /// Fields of a fixed total width, most significant first.
        group: Vec<Node>,
        /// One list of fields for each extent, without its FX bit.
        extended: Extents,
        /// False if the last extent has no FX bit.
        last_fx: Switch,
        /// Subitems behind a presence map, with `spare` for an empty slot.
        compound: Vec<Node>,
        /// The size of a presence map that has no FX bits.
        presence_octets: Number,
        /// Makes it a list: `count` puts a count first, `fx` ends each entry in an FX bit.
        repeat: Text,
        /// The size of the count; 1 if left out.
        count_octets: Number,
        /// The Rust name of one entry of a list.
        entry: Text,
        /// Octets behind a length: expansion, special_purpose or data.
        explicit: Text,
    }
}

mapping! {
    /// The meaning of a code: its name alone, or with a doc.
    Code {
        /// The Rust name, in snake_case.
        name: Text,
        /// What the name does not say.
        doc: Text,
    }
}

mapping! {
    /// One of several UAPs.
    Uap {
        /// Its name, in snake_case.
        name: Text,
        /// What the name does not say.
        doc: Text,
        /// The values of `uap_selector` that pick it.
        when: Vec<Text>,
        /// The item ids in FRN order, with `spare` for an empty FRN and `rfs` for random fields.
        items: Located<Vec<Text>>,
    }
}

mapping! {
    /// One edit of the edition that a file extends.
    Change {
        /// What to edit, such as 250/MBDATA, 230/spare, 230/spare#2 or 020/extent#2.
        at: Text,
        /// Keys to overwrite or add.
        set: Box<Node>,
        /// Codes to add or rename.
        add_values: Keyed<Code>,
        /// What takes its place.
        replace: Vec<Node>,
        /// What goes in behind it.
        insert_after: Vec<Node>,
        /// What goes at its end: fields, subitems, or the fields of one new extent.
        append: Vec<Node>,
        /// Leaves its FRN, slot or bits spare.
        remove: Switch,
    }
}

mapping! {
    /// Something that a valid record has to meet. Paths are like 500/DOP/XY.
    Rule {
        /// Limits the rule to records, or list entries, that pass this test, or all of a list.
        when: Several<Test>,
        /// Lifts the rule where this test passes, or any of a list.
        unless: Several<Test>,
        /// When or why it holds, in words for its findings, such as "for Mode S targets".
        reason: Text,
        /// Each of these is present.
        require: Vec<Text>,
        /// At least one of these is present.
        require_any: Vec<Text>,
        /// None of these is present.
        forbid: Vec<Text>,
        /// Each of these, if it is present, has a field that is not zero.
        nonzero: Vec<Text>,
        /// The field, if it is present, passes this test.
        expect: Box<Test>,
        /// `error`, or `warning` for what the standard only advises.
        severity: Text,
        /// The clause of the standard; that of the item if left out.
        clause: Text,
    }
}

mapping! {
    /// A test of a record: `field` with `in` or `not_in`, or `present` alone.
    Test {
        /// The path of a field or a choice.
        field: Text,
        /// The wire values that pass.
        r#in: Vec<Text>,
        /// The wire values that fail.
        not_in: Vec<Text>,
        /// The path of something that has to be present.
        present: Text,
    }
}

mapping! {
    /// A field with a role: its path alone, or with what voids it.
    Mark {
        /// The path of the field.
        field: Text,
        /// For a role that is a yes or no, the wire values that mean yes.
        r#in: Vec<Text>,
        /// The field does not count if one of these holds.
        unless: Several<Void>,
    }
}

mapping! {
    /// What voids a marked field: the path of a flag that is set, or `field` with `in` or `not_in`.
    Void {
        /// The path of a field.
        field: Text,
        /// The wire values that void.
        r#in: Vec<Text>,
        /// The wire values that do not.
        not_in: Vec<Text>,
    }
}

mapping! {
    /// A part of the sender, and the signs of its state.
    Status {
        /// What people call it, such as Receiver.
        part: Text,
        /// The list, or the item of like extents, that has one such part in each entry.
        each: Text,
        /// The paths of the fields that tell such parts apart.
        id: Vec<Text>,
        /// The record or entry is not about this part if one of these holds.
        unless: Several<Sign>,
        /// What is sent for a part that the system does not have. One that never leaves it is not shown.
        absent: Several<Sign>,
        /// It has failed.
        fault: Several<Sign>,
        /// It works, but not as it should.
        warning: Several<Sign>,
        /// It is not in use.
        standby: Several<Sign>,
        /// It works. If this is left out, it does unless another sign holds.
        good: Several<Sign>,
        /// The paths of numbers to follow over time, by their names.
        biases: Keyed<Text>,
        /// A list of octets with a bit for each such part that took part. The last bit is number 1.
        contributors: Text,
    }
}

mapping! {
    /// A sign of a state: the path of a flag that is set, or `field` with `in` or `not_in`.
    Sign {
        /// The path of a field.
        field: Text,
        /// The wire values for which it holds.
        r#in: Vec<Text>,
        /// The wire values for which it does not.
        not_in: Vec<Text>,
        /// It does not hold if one of these does.
        unless: Several<Void>,
        /// Its words, in place of the name of the code or the flag.
        says: Text,
    }
}

/// The value of `default`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum DefaultMark {
    No,
    Yes,
    /// For a category that users may have described themselves before it was bundled.
    Fallback,
}

impl FromTree for DefaultMark {
    fn from_tree(tree: &Tree, what: &str, report: &mut Report) -> Option<Self> {
        match tree.text() {
            Some("fallback") => Some(Self::Fallback),
            _ => {
                bool::from_tree(tree, what, report).map(|on| if on { Self::Yes } else { Self::No })
            }
        }
    }
}

/// One list of fields for each extent.
#[derive(Debug, Clone, PartialEq)]
pub struct Extents(pub Vec<Located<Vec<Node>>>);

impl FromTree for Extents {
    fn from_tree(tree: &Tree, what: &str, report: &mut Report) -> Option<Self> {
        let is_field = |entry: &&Tree| matches!(entry.kind, TreeKind::Mapping(_));
        if let TreeKind::List(entries) = &tree.kind
            && let Some(field) = entries.iter().find(is_field)
        {
            let message = "`extended` takes a list of extents, and each extent is a list of fields";
            let hint = "write `extended: [[A, B], [C]]` for the fields A and B and then C; on lines of their own, A and C start with `- -`";
            return report.fail(field.span, message, hint);
        }
        Vec::from_tree(tree, what, report).map(Self)
    }
}

impl File {
    /// The edition that it starts from.
    pub fn base(&self) -> Option<&Text> {
        self.extends.as_ref().or(self.same_as.as_ref())
    }
}

impl Node {
    /// How messages name it.
    pub fn label(&self) -> String {
        let name = self.id.as_ref().or(self.name.as_ref());
        name.map_or("this entry".to_owned(), |name| format!("`{}`", name.value))
    }

    pub fn has_id(&self, id: &str) -> bool {
        self.id.as_ref().is_some_and(|own| own.value == id)
    }

    pub fn has_name(&self, name: &str) -> bool {
        self.name.as_ref().is_some_and(|own| own.value == name)
    }
}

impl Shorthand for File {}
impl Shorthand for Uap {}
impl Shorthand for Change {}
impl Shorthand for Rule {}
impl Shorthand for Test {}
impl Shorthand for Status {}

impl Shorthand for Node {
    fn from_word(word: Text) -> Option<Self> {
        let mut node = Self::default();
        node.meta.span = word.span;
        match word.value.as_str() {
            "spare" => node.meta.vacant = true,
            // Standards list it among the subitems. It is refused later, with the reason.
            "FX" | "fx" => {
                node.id = Some(Text {
                    value: "FX".to_owned(),
                    ..word
                })
            }
            _ => return None,
        }
        Some(node)
    }
}

impl Shorthand for Code {
    fn from_word(word: Text) -> Option<Self> {
        let meta = Meta {
            span: word.span,
            ..Meta::default()
        };
        Some(Self {
            meta,
            name: Some(word),
            ..Self::default()
        })
    }
}

/// A path alone stands for `field` with that path.
macro_rules! short_for_field {
    ($($name:ident),*) => {$(
        impl Shorthand for $name {
            fn from_word(word: Text) -> Option<Self> {
                let mut short = Self::default();
                (short.meta.span, short.field) = (word.span, Some(word));
                Some(short)
            }
        }
    )*};
}
short_for_field!(Mark, Void, Sign);
