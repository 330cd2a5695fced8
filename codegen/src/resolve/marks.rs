//! `marks`: the fields that give source, time, position and identity.
//!
//! What is inherited lapses without an error when its field is gone or no longer suits.

use super::{Resolver, all, path_hint, split_path};
use crate::diagnostic::{Span, suggest};
use crate::load::Meta;
use crate::load::{Keyed, Several};
use crate::model::{Child, Content, Field, HEIGHTS, Layout, Mark, Role, Test, find_path};
use crate::syntax::{self, File, Text};

/// Lays the marks of a delta over the inherited ones, role by role.
pub(super) fn inherit(file: &mut File, Keyed(added): Keyed<Several<syntax::Mark>>) {
    let Keyed(marks) = file.marks.get_or_insert(Keyed(Vec::new()));
    let is_kind = |key: &str| HEIGHTS.iter().any(|role| role.key() == key);
    let path = |mark: &syntax::Mark| mark.field.as_ref().map(|it| split_path(&it.value));
    let paths = |marks: &[(Text, Several<syntax::Mark>)], is_wanted: &dyn Fn(&str) -> bool| {
        let wanted = marks.iter().filter(|(key, _)| is_wanted(&key.value));
        Vec::from_iter(wanted.flat_map(|(_, marks)| &marks.0).map(path))
    };
    let of_a_kind_before = paths(marks, &is_kind);
    marks.retain(|(old, _)| added.iter().all(|(new, _)| new.value != old.value));
    let of_a_kind = [paths(marks, &is_kind), paths(&added, &is_kind)].concat();
    let has_height = added.iter().any(|(key, _)| key.value == "height");
    let heights = paths(&added, &|key| key == "height");
    // Neither `height` nor a kind of height brings back a field that the delta took from the other.
    for (key, Several(inherited)) in marks.iter_mut() {
        if key.value == "height" {
            inherited.retain(|it| {
                of_a_kind.contains(&path(it)) || !of_a_kind_before.contains(&path(it))
            });
        } else if has_height && is_kind(&key.value) {
            inherited.retain(|it| heights.contains(&path(it)));
        }
    }
    marks.extend(added);
}

/// The paths in the marks of a file, for a change that renames an id.
pub(super) fn paths(marks: &mut Option<Keyed<Several<syntax::Mark>>>) -> Vec<&mut Text> {
    let mut paths = Vec::new();
    let roles = marks.iter_mut().flat_map(|marks| &mut marks.0);
    for mark in roles.flat_map(|(_, marks)| &mut marks.0) {
        let voids = mark.unless.iter_mut().flat_map(|voids| &mut voids.0);
        paths.extend(&mut mark.field);
        paths.extend(voids.filter_map(|void| void.field.as_mut()));
    }
    paths
}

impl Resolver<'_> {
    pub fn marks(&mut self, file: &File, items: &[Child<'_>]) -> Vec<Mark> {
        let Some(Keyed(entries)) = &file.marks else {
            return Vec::new();
        };
        let mut roles = Vec::new();
        for (key, Several(marks)) in entries {
            let Some(&(_, role)) = Role::KEYS.iter().find(|(word, _)| *word == key.value) else {
                let hint = suggest(&key.value, Role::KEYS.iter().map(|(word, _)| *word));
                self.report
                    .error(key.span, format!("unknown role `{}`", key.value), hint);
                continue;
            };
            let marks = marks.iter().map(|mark| {
                self.unless_inherited(mark.meta.span, file, |it| it.mark(role, mark, items))
            });
            roles.push((role, key, marks.collect::<Vec<_>>()));
        }
        if roles.len() < entries.len() {
            // The unknown role may be the other half of a pair.
            return Vec::new();
        }
        let mut all_marks = Vec::new();
        for (role, key, marks) in &roles {
            let Some(partner) = role.partner() else {
                all_marks.extend(marks.iter().flatten().cloned());
                continue;
            };
            let others = roles.iter().find(|(other, ..)| *other == partner);
            let others = others.map_or(&[][..], |(.., marks)| marks);
            if others.len() != marks.len() {
                let (name, own) = (partner.key(), &key.value);
                let hint = format!("give `{name}` one path for each of `{own}`");
                self.report
                    .error(key.span, format!("`{own}` is half of a pair"), hint);
                continue;
            }
            let whole = (marks.iter().zip(others)).filter_map(|(a, b)| a.as_ref().zip(b.as_ref()));
            let is_second = Role::PAIRS.iter().any(|(_, second)| second == role);
            if is_second && whole.clone().any(|(a, b)| a.path == b.path) {
                let message = format!(
                    "`{}` marks the same field as the other half of its pair",
                    key.value
                );
                self.report.error(key.span, message, "check both paths");
            }
            all_marks.extend(whole.map(|(mark, _)| mark.clone()));
        }
        all_marks
    }

    /// Runs a step, and keeps its errors only if `span` is in the file itself.
    pub(super) fn unless_inherited<T>(
        &mut self,
        span: Span,
        file: &File,
        step: impl FnOnce(&mut Self) -> T,
    ) -> T {
        if span.source == file.meta.span.source {
            return step(self);
        }
        let kept = std::mem::take(self.report);
        let outcome = step(self);
        *self.report = kept;
        outcome
    }

    fn mark(&mut self, role: Role, syntax: &syntax::Mark, items: &[Child<'_>]) -> Option<Mark> {
        let voids = syntax.unless.iter().flat_map(|voids| &voids.0);
        let unless = voids.filter_map(|void| self.void(void, items)).collect();
        let (text, field) = self.marked_field(&syntax.field, &syntax.meta, items)?;
        let values = match (needs(role, field), &syntax.r#in) {
            (Need::YesOrNo, listed) => self.listed_values(text, field, listed.as_deref())?,
            (Need::Unmet(needed), _) => {
                let message = format!("{} does not suit this mark", text.value);
                return (self.report).fail(text.span, message, format!("it takes {needed}"));
            }
            (Need::Met, Some(_)) => {
                let message = format!("`{}` is not a yes or no", role.key());
                let hint = "to void some values, write `unless: { field: ..., in: [...] }`";
                return self.report.fail(syntax.span_of("in"), message, hint);
            }
            (Need::Met, None) => Vec::new(),
        };
        Some(Mark {
            role,
            path: split_path(&text.value),
            values,
            unless,
        })
    }

    fn void(&mut self, syntax: &syntax::Void, items: &[Child<'_>]) -> Option<Test> {
        let (text, field) = self.marked_field(&syntax.field, &syntax.meta, items)?;
        if syntax.r#in.is_some() && syntax.not_in.is_some() {
            let message = "`in` does not go with `not_in`";
            return (self.report).fail(syntax.span_of("not_in"), message, "keep one of them");
        }
        let listed = syntax.r#in.as_deref().or(syntax.not_in.as_deref());
        Some(Test {
            in_entry: false,
            path: split_path(&text.value),
            values: self.listed_values(text, field, listed)?,
            negated: syntax.not_in.is_some(),
        })
    }

    /// The wire values that make a yes. A flag needs none to be listed.
    pub(super) fn listed_values(
        &mut self,
        path: &Text,
        field: &Field,
        listed: Option<&[Text]>,
    ) -> Option<Vec<i128>> {
        let hint = match listed {
            None if field.content == Content::Flag => return Some(vec![1]),
            _ if !field.is_scalar() => "name a flag, a code or a number".to_owned(),
            Some(values @ [_, ..]) => {
                let mut values = all(values.iter().map(|value| self.value_of(field, value)))?;
                values.sort_unstable();
                values.dedup();
                return Some(values);
            }
            _ => format!(
                "write `{{ field: {}, in: [1] }}` with the values that count",
                path.value
            ),
        };
        (self.report).fail(path.span, format!("{} is not a flag", path.value), hint)
    }

    fn marked_field<'t, 'f>(
        &mut self,
        text: &'t Option<Text>,
        meta: &Meta,
        items: &[Child<'f>],
    ) -> Option<(&'t Text, &'f Field)> {
        let Some(text) = text else {
            return meta.missing("this names no field", "give it `field`", self.report);
        };
        let path = split_path(&text.value);
        if self.leads_into_broken_item(&path) {
            return None;
        }
        match find_path(items, &path).and_then(|way| Some(&way.last()?.node.layout)) {
            Some(Layout::Field(field)) => Some((text, field)),
            _ => {
                let message = format!("there is no field {} to mark", text.value);
                (self.report).fail(text.span, message, path_hint(items, &path))
            }
        }
    }
}

/// Whether a field is what a role takes.
enum Need {
    Met,
    Unmet(&'static str),
    /// It takes a flag, or a field with the values that mean yes.
    YesOrNo,
}

fn needs(role: Role, field: &Field) -> Need {
    let content = &field.content;
    let unit = match content {
        Content::Quantity(quantity) => Some(&quantity.unit),
        _ => None,
    };
    let is_in = |symbol| unit.is_some_and(|unit| unit.as_str() == symbol);
    let (suits, needed) = match role {
        Role::IsTarget | Role::OnGround => return Need::YesOrNo,
        Role::Sac | Role::Sic => (
            *content == Content::Integer && field.bits <= 8 && !field.signed,
            "an unsigned integer of up to 8 bits",
        ),
        Role::TimeOfDay => (is_in("s"), "a quantity in s"),
        Role::Latitude | Role::OriginLatitude => (
            is_in("deg")
                && (field.signed
                    || field
                        .range
                        .as_ref()
                        .is_some_and(|range| range.lower.is_some())),
            "a quantity in deg with `signed: true`, or with `min: 0` if it is never south",
        ),
        Role::Longitude | Role::Azimuth | Role::TrackAngle | Role::OriginLongitude => {
            (is_in("deg"), "a quantity in deg")
        }
        Role::X
        | Role::Y
        | Role::Range
        | Role::Height
        | Role::FlightLevel
        | Role::GeometricHeight
        | Role::LocalHeight
        | Role::Altitude
        | Role::OriginHeight => (
            unit.is_some_and(|unit| unit.length().is_some()),
            "a quantity in m, km, NM, ft or FL",
        ),
        Role::GroundSpeed | Role::VelocityX | Role::VelocityY | Role::VerticalRate => (
            unit.is_some_and(|unit| unit.speed().is_some()),
            "a quantity in m/s, km/h, kt, NM/s or ft/min",
        ),
        Role::Track | Role::Address | Role::CallSign | Role::Squawk => (
            matches!(content, Content::Integer | Content::Hex | Content::Text(_)),
            "an integer, hex or text",
        ),
    };
    if suits {
        Need::Met
    } else {
        Need::Unmet(needed)
    }
}
