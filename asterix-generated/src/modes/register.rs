//! From a register's address to its layout.

use super::alloc::format;
use super::alloc::string::String;
use super::resolution_advisory::{Advisory, BothSenses};
use super::{
    AircraftIdentification, CommonUsageCapability, DataLinkCapability, HeadingAndSpeed,
    ResolutionAdvisory, RoutineWeather, TrackAndTurn, VerticalIntention, WeatherHazards,
};
use crate::{Codec, Error, Finding, FindingKind, Raw};

/// The content of a transponder's register, checked against the layout that its address names.
///
/// ```
/// use asterix_generated::modes::Register;
///
/// let Some(Register::VerticalIntention(set)) = Register::decode(4, 0, "c0780031bc0000".parse()?)?
/// else {
///     unreachable!()
/// };
/// assert_eq!(set.selected_altitude().map(|altitude| altitude.feet()), Some(33_008.0));
/// assert_eq!(set.managed_altitude(), None);
/// assert_eq!(set.pressure_setting_hectopascals(), Some(1027.0));
/// # Ok::<(), asterix_generated::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Register {
    /// BDS 1,0.
    DataLinkCapability(DataLinkCapability),
    /// BDS 1,7.
    CommonUsageCapability(CommonUsageCapability),
    /// BDS 2,0.
    AircraftIdentification(AircraftIdentification),
    /// BDS 3,0, which is also the content of I020/260 and I048/260.
    ResolutionAdvisory(ResolutionAdvisory),
    /// BDS 4,0.
    VerticalIntention(VerticalIntention),
    /// BDS 5,0.
    TrackAndTurn(TrackAndTurn),
    /// BDS 6,0.
    HeadingAndSpeed(HeadingAndSpeed),
    /// BDS 4,4.
    RoutineWeather(RoutineWeather),
    /// BDS 4,5.
    WeatherHazards(WeatherHazards),
}

impl Register {
    /// Reads `content` as register `bds1`,`bds2`. `None` if there is no layout for that address.
    ///
    /// Fails if the content cannot be that register: it has the wrong first octet, a reserved bit
    /// or code, a character outside the alphabet, or a value under a status bit of 0.
    pub fn decode(bds1: u8, bds2: u8, content: Raw<7>) -> Result<Option<Self>, Error> {
        macro_rules! read {
            ($layout:ident) => {{
                let value = $layout::decode(&content.0)?;
                (Self::$layout(value), value.validate())
            }};
        }
        let (register, findings) = match (bds1, bds2) {
            (1, 0) => read!(DataLinkCapability),
            (1, 7) => read!(CommonUsageCapability),
            (2, 0) => read!(AircraftIdentification),
            (3, 0) => read!(ResolutionAdvisory),
            (4, 0) => read!(VerticalIntention),
            (4, 4) => read!(RoutineWeather),
            (4, 5) => read!(WeatherHazards),
            (5, 0) => read!(TrackAndTurn),
            (6, 0) => read!(HeadingAndSpeed),
            _ => return Ok(None),
        };
        // An aircraft without a call sign sends zeros.
        let fault = findings
            .iter()
            .find(|it| it.kind != FindingKind::NoText)
            .map(describe);
        match fault.or_else(|| register.contradiction().map(String::from)) {
            None => Ok(Some(register)),
            Some(fault) => Err(Error::wrong_form(
                format_args!("register {bds1},{bds2}"),
                fault,
            )),
        }
    }

    /// Reads a register as CAT011, CAT021 and CAT062 send it: the content, and then its address.
    pub fn decode_entry(entry: Raw<8>) -> Result<Option<Self>, Error> {
        let [content @ .., address] = entry.0;
        Self::decode(address >> 4, address & 0xf, Raw(content))
    }

    /// What a layout cannot check, because the bit that decides comes later.
    fn contradiction(&self) -> Option<&'static str> {
        let empty = Advisory::BothSenses(BothSenses::default());
        matches!(self, Self::ResolutionAdvisory(report) if report.advisory().is_none() && report.advisory != empty)
            .then_some("bits set in ARA, though there is no advisory")
    }
}

fn describe(finding: &Finding) -> String {
    match (finding.path.as_str(), &finding.kind) {
        ("BDS", _) => "another address in the first octet".into(),
        ("", FindingKind::SpareBits) => "reserved bits set".into(),
        ("TID", FindingKind::SpareBits) => "bits set in TID that TTI leaves unused".into(),
        (path, FindingKind::SpareBits) => format!("bits set in {path}, though its status bit is 0"),
        (path, kind) => format!("a fault in {path}: {kind}"),
    }
}

macro_rules! register_method {
    ($entry:ty) => {
        impl $entry {
            /// The content under the layout that its address names: see [`Register::decode`].
            pub fn register(&self) -> Result<Option<Register>, Error> {
                Register::decode(self.bds1, self.bds2, self.content)
            }
        }
    };
}

register_method!(crate::common::ModeSRegister);
// These editions give the content another id, which makes a type of its own.
#[cfg(feature = "cat020")]
register_method!(crate::cat020::v1_10::ModeSRegister);
#[cfg(feature = "cat020")]
register_method!(crate::cat020::v1_11::ModeSRegister);
