//! How the marks of an edition make a target. The emitter and asterix-reflect both follow this.

use super::{Child, Content, Edition, Field, Layout, Mark, Role, Test, TextKind, find_path};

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
    /// The field.
    pub mark: &'a Mark,
    /// What voids it.
    pub unless: Vec<&'a Test>,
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
        use Role::{Altitude, Height, OriginHeight, OriginLatitude, OriginLongitude};
        let others = [
            Height,
            Altitude,
            OriginLatitude,
            OriginLongitude,
            OriginHeight,
        ];
        let roles = Role::KEYS.iter().filter(|(_, it)| !others.contains(it));
        let readings: Vec<_> = (roles.flat_map(|&(_, role)| self.marks_of(role)))
            .filter_map(|(role, mark)| self.reading(role, mark))
            .collect();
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

    /// Its heights in metres, the one that a map prefers first.
    #[doc(hidden)]
    pub fn height_readings(&self) -> Vec<Reading<'_>> {
        let mut marks: Vec<_> = HEIGHTS.iter().flat_map(|&it| self.marks_of(it)).collect();
        marks.sort_by_key(|(_, mark)| self.preference(mark));
        let readings = marks.into_iter().filter_map(|(role, mark)| {
            let in_metres = self.reading(Role::Height, mark)?;
            Some(Reading { role, ..in_metres })
        });
        readings.collect()
    }

    /// Whether a track, address, call sign or squawk has another type than that of a target.
    #[doc(hidden)]
    pub fn has_odd_labels(&self) -> bool {
        self.marks.iter().any(|mark| {
            let field = self.field_at(&mark.path);
            field.is_some_and(|it| match (mark.role, &it.content) {
                (Role::Track, Content::Integer) => it.signed || it.bits > 32,
                (Role::Address, Content::Hex) => it.bits != 24,
                (Role::Squawk, Content::Text(TextKind::Octal)) => it.bits != 12,
                (Role::CallSign, Content::Text(_)) => it.is_scalar() || it.bits > 120,
                (Role::Track | Role::Address | Role::Squawk | Role::CallSign, _) => true,
                _ => false,
            })
        })
    }

    /// The marks that count for a role, in order.
    ///
    /// A field that only `height` names is a flight level or a geometric height by its unit. Then
    /// `height` gives the order too, so that a role that was inherited cannot outrank that field.
    fn marks_of(&self, role: Role) -> Vec<(Role, &Mark)> {
        let of = |role| self.marks.iter().filter(move |mark| mark.role == role);
        let is_bare = |mark: &&Mark| {
            HEIGHTS
                .into_iter()
                .flat_map(of)
                .all(|it| it.path != mark.path)
        };
        let implied = |mark: &Mark| match self.field_at(&mark.path).map(|it| &it.content) {
            Some(Content::Quantity(it)) if it.unit.as_str() == "FL" => Role::FlightLevel,
            _ => Role::GeometricHeight,
        };
        let bare = of(Role::Height).filter(is_bare);
        let mut marks: Vec<_> = of(role)
            .chain(bare.filter(|it| implied(it) == role))
            .collect();
        if marks.iter().any(|mark| mark.role != role) {
            marks.sort_by_key(|mark| self.preference(mark));
        }
        marks.into_iter().map(|mark| (role, mark)).collect()
    }

    fn preference(&self, mark: &Mark) -> usize {
        let place = self.marked(Role::Height).position(|it| it == mark.path);
        place.unwrap_or(usize::MAX)
    }

    fn reading<'a>(&'a self, role: Role, mark: &'a Mark) -> Option<Reading<'a>> {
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
        let as_height = (self.marks.iter())
            .filter(|it| it.role == Role::Height && it.path == mark.path && *it != mark);
        let unless = [mark].into_iter().chain(as_height);
        Some(Reading {
            role,
            mark,
            unless: unless.flat_map(|mark| &mark.unless).collect(),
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
