//! How the marks of an edition make a target. The emitter and asterix-reflect both follow this.

use std::collections::HashSet;

use super::{Child, Content, Edition, Field, Layout, Mark, Role, find_path};

/// The roles that say what a height is counted from.
pub(crate) const HEIGHTS: [Role; 4] = [
    Role::FlightLevel,
    Role::GeometricHeight,
    Role::LocalHeight,
    Role::Altitude,
];

/// A marked field, and how its wire value becomes a value of a target.
#[derive(Debug, Clone)]
pub struct Reading<'a> {
    /// That of the mark, but never the bare [`Role::Height`].
    pub role: Role,
    /// The field, and what voids it.
    pub mark: &'a Mark,
    /// From its wire value.
    pub conversion: Conversion,
}

/// How a wire value becomes a value of a target.
#[derive(Debug, Clone, Copy)]
pub enum Conversion {
    /// Times a numerator, and then divided by a denominator.
    Scale(f64, f64),
    /// The same, for a longitude that runs from 0 to 360.
    Eastward(f64, f64),
    /// Whether it is one of [`Mark::values`].
    YesOrNo,
    /// It is text.
    Characters,
}

impl Edition {
    /// What makes up a target, the preferred fields first: each a field alone, or a pair.
    ///
    /// Empty where the marks give no more than identity, as those of a flight plan do.
    #[doc(hidden)]
    pub fn target_readings(&self) -> Vec<Vec<Reading<'_>>> {
        let mut readings: Vec<_> = (self.marks.iter())
            .filter_map(|mark| self.reading(mark))
            .collect();
        readings.sort_by_key(|it| it.mark.role == Role::Height);
        let is_identity = |it: &Reading<'_>| {
            use Role::{Address, CallSign, Sac, Sic, Squawk, TimeOfDay, Track};
            [Sac, Sic, TimeOfDay, Track, Address, CallSign, Squawk].contains(&it.role)
        };
        if readings.iter().all(is_identity) {
            return Vec::new();
        }
        let of = |role| readings.iter().filter(move |it| it.role == role).cloned();
        let pairs = Role::PAIRS.iter().flat_map(|&(first, second)| {
            (of(first).zip(of(second))).map(|(first, second)| vec![first, second])
        });
        let alone = readings.iter().filter(|it| it.role.partner().is_none());
        pairs.chain(alone.map(|it| vec![it.clone()])).collect()
    }

    /// The kinds of height that it has, in the order in which its `height` prefers them.
    #[doc(hidden)]
    pub fn height_roles(&self) -> Vec<Role> {
        let preferred = self.marked(Role::Height).map(|path| self.height_role(path));
        let is_marked = |role: &Role| self.marked(*role).next().is_some();
        let mut roles: Vec<_> = preferred
            .chain(HEIGHTS.into_iter().filter(is_marked))
            .collect();
        let mut seen = HashSet::new();
        roles.retain(|role| seen.insert(*role));
        roles
    }

    /// What the field of a `height` mark is counted from: as another mark says, or else by its unit.
    fn height_role(&self, path: &[String]) -> Role {
        let is_marked = |role: &Role| self.marked(*role).any(|it| it == path);
        let content = self.field_at(path).map(|field| &field.content);
        HEIGHTS
            .into_iter()
            .find(is_marked)
            .unwrap_or(match content {
                Some(Content::Quantity(it)) if it.unit.as_str() == "FL" => Role::FlightLevel,
                _ => Role::GeometricHeight,
            })
    }

    fn reading<'a>(&self, mark: &'a Mark) -> Option<Reading<'a>> {
        let role = match mark.role {
            Role::Height => Some(self.height_role(&mark.path))
                .filter(|&role| self.marked(role).all(|path| path != mark.path))?,
            Role::Altitude | Role::OriginLatitude | Role::OriginLongitude | Role::OriginHeight => {
                return None;
            }
            role => role,
        };
        let field = self.field_at(&mark.path)?;
        let conversion = match &field.content {
            _ if !mark.values.is_empty() => Conversion::YesOrNo,
            Content::Quantity(quantity) => {
                let (above, below) = match role {
                    Role::FlightLevel => quantity.unit.length().map(|(a, b)| (a * 100, b * 3048)),
                    _ => quantity.unit.length().or(quantity.unit.speed()),
                }
                .unwrap_or((1, 1));
                let (above, below) = quantity.scale.times_ratio(above, below);
                match role == Role::Longitude && !field.signed {
                    true => Conversion::Eastward(above, below),
                    false => Conversion::Scale(above, below),
                }
            }
            Content::Text(_) if !field.is_scalar() => Conversion::Characters,
            _ if field.is_scalar() && role != Role::CallSign => Conversion::Scale(1.0, 1.0),
            _ => return None,
        };
        Some(Reading {
            role,
            mark,
            conversion,
        })
    }

    fn field_at(&self, path: &[String]) -> Option<&Field> {
        let optional = true;
        let items: Vec<_> = (self.items.iter())
            .map(|node| Child { node, optional })
            .collect();
        match &find_path(&items, path)?.last()?.node.layout {
            Layout::Field(field) => Some(field),
            _ => None,
        }
    }
}
