//! The places in which records carry Mode S registers.

use asterix_reflect::{Element, Kind, MessagePlan, Part};

/// How an element holds a register.
#[derive(Debug, Clone, Copy)]
pub enum Carrier {
    /// The content of register 3,0 alone.
    Advisory,
    /// One field: the content, and then the number.
    Field,
    /// The content, `BDS1` and `BDS2` as fields.
    Object,
}

impl Carrier {
    /// Names and ids tell, and not the shared type, which an edition loses when it renames a field.
    pub fn of(element: &Element) -> Option<Self> {
        let name = &element.node().name;
        let has = |id| element.children().iter().any(|it| it.key() == id);
        match (element.kind(), element.node().layout.bits()?) {
            (Kind::Field, 56) if name.contains("resolution_advisory") => Some(Self::Advisory),
            (Kind::Field, 64) if name == "mode_s_register" => Some(Self::Field),
            (Kind::Object, 64) if has("BDS1") && has("BDS2") => Some(Self::Object),
            _ => None,
        }
    }

    /// The number of the register, such as `0x40` for 4,0, and its content.
    pub fn read(self, part: &Part<'_>) -> Option<(u8, [u8; 7])> {
        match self {
            Self::Advisory => Some((0x30, part.octets().try_into().ok()?)),
            Self::Field => {
                let [content @ .., number] = <[u8; 8]>::try_from(part.octets()).ok()?;
                Some((number, content))
            }
            Self::Object => {
                let (mut first, mut second, mut content) = (None, None, None);
                part.for_each_child(|it| match it.element().key() {
                    "BDS1" => first = it.raw(),
                    "BDS2" => second = it.raw(),
                    _ => content = content.or(it.octets().try_into().ok()),
                });
                let digit = |it: Option<_>| u8::try_from(it?).ok().filter(|it| *it < 16);
                Some((digit(first)? << 4 | digit(second)?, content?))
            }
        }
    }
}

/// The fields of a register under a user's message, or why the content cannot be that register.
pub fn read_own<'a>(
    plan: &'a MessagePlan,
    number: u8,
    content: &'a [u8],
) -> Result<Part<'a>, String> {
    if let Ok([finding, ..]) = plan.validate(content).as_deref() {
        let (first, second, kind) = (number >> 4, number & 15, &finding.kind);
        let path = Some(finding.path.as_str()).filter(|it| !it.is_empty());
        let path = path.unwrap_or("it");
        return Err(format!(
            "expected register {first:X},{second:X}, found a fault in {path}: {kind}"
        ));
    }
    plan.decode(content).map_err(|error| error.to_string())
}
