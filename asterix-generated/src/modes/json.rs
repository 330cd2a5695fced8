//! Frames and registers as the `asterix` command shows them.

use asterix_runtime::support::serde::ser::{Serialize, SerializeMap, Serializer};

use super::resolution_advisory::Threat;
use super::{Frame, Register, ResolutionAdvisory, Sender, SurfaceSystemStatus};

/// An object of the entries whose value is `Some`.
macro_rules! object {
    ($serializer:ident { $($key:literal: $value:expr,)* }) => {{
        let mut object = $serializer.serialize_map(None)?;
        $(if let Some(value) = $value {
            object.serialize_entry($key, &value)?;
        })*
        object.end()
    }};
}

/// What is known of the frame, and all of it in hex under `frame`.
impl Serialize for Frame {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let squitter = self.squitter();
        let (capability, control) = match squitter.map(|squitter| squitter.sender) {
            Some(Sender::Transponder { capability }) => (Some(capability), None),
            Some(Sender::NonTransponder { control }) => (None, Some(control)),
            None => (None, None),
        };
        object!(serializer {
            "df": Some(self.downlink_format()),
            "ca": capability,
            "cf": control,
            "address": self.address(),
            "parity_ok": self.parity_ok(),
            "type_code": squitter.and_then(|squitter| squitter.type_code()),
            "items": squitter.and_then(|squitter| squitter.surface_system_status()).map(Items),
            "payload": squitter.map(|squitter| squitter.message),
            "frame": Some(format_args!("{self}")),
        })
    }
}

/// A message without its TYPE code, which stands beside it.
struct Items(SurfaceSystemStatus);

impl Serialize for Items {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        object!(serializer {
            "SUBTYPE": Some(self.0.subtype),
            "STATUS": Some(self.0.status),
        })
    }
}

/// The readings: a value that is not known is left out, and offsets and codes are worked out.
/// The layout inside the variant serialises every bit instead, and can be read back.
impl Serialize for Register {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::DataLinkCapability(register) => register.serialize(serializer),
            Self::CommonUsageCapability(register) => register.serialize(serializer),
            Self::AircraftIdentification(register) => register.serialize(serializer),
            Self::ResolutionAdvisory(register) => advisory(register, serializer),
            Self::VerticalIntention(register) => object!(serializer {
                "MCP": register.selected_altitude(),
                "FMS": register.managed_altitude(),
                "BPS": register.pressure_setting_hectopascals(),
                "MODES": register.modes(),
                "SOURCE": register.target_source(),
            }),
            Self::RoutineWeather(register) => object!(serializer {
                "FOM": Some(register.source),
                "WIND": register.wind(),
                "SAT": Some(register.temperature),
                "PRESSURE": register.static_pressure(),
                "TURB": register.turbulence(),
                "HUMIDITY": register.humidity(),
            }),
            Self::WeatherHazards(register) => object!(serializer {
                "TURB": register.turbulence(),
                "SHEAR": register.wind_shear(),
                "BURST": register.microburst(),
                "ICE": register.icing(),
                "WAKE": register.wake_vortex(),
                "SAT": register.temperature(),
                "PRESSURE": register.static_pressure(),
                "RH": register.radio_height(),
            }),
            Self::TrackAndTurn(register) => object!(serializer {
                "ROLL": register.roll(),
                "TRACK": register.true_track(),
                "GS": register.ground_speed(),
                "TAR": register.track_rate(),
                "TAS": register.true_airspeed(),
            }),
            Self::HeadingAndSpeed(register) => object!(serializer {
                "HDG": register.magnetic_heading(),
                "IAS": register.indicated_airspeed(),
                "MACH": register.mach(),
                "BVR": register.barometric_vertical_rate(),
                "IVR": register.inertial_vertical_rate(),
            }),
        }
    }
}

fn advisory<S: Serializer>(report: &ResolutionAdvisory, serializer: S) -> Result<S::Ok, S::Error> {
    let (address, position) = match report.threat {
        Threat::Address(threat) => (Some(threat.address), None),
        Threat::Position(threat) => (None, Some(threat)),
        _ => (None, None),
    };
    object!(serializer {
        "ONE_SENSE": Some(u8::from(report.has_one_sense)),
        "ARA": report.advisory(),
        "RAC": Some(report.complements),
        "RAT": Some(u8::from(report.terminated)),
        "MTE": Some(u8::from(report.multiple_threats)),
        "TTI": Some(report.threat_type),
        "ADDRESS": address,
        "ALT": position.and_then(|threat| threat.altitude_feet()),
        "RANGE": position.and_then(|threat| threat.range_nautical_miles()),
        "BEYOND_RANGE": position.filter(|threat| threat.is_beyond_range()).map(|_| 1),
        "BEARING": position.and_then(|threat| threat.bearing_degrees()),
    })
}
