//! The values that stand behind a status bit, as `Option`s.

use super::{HeadingAndSpeed, RoutineWeather, TrackAndTurn, VerticalIntention, WeatherHazards};
use super::{heading_and_speed as air, track_and_turn as ground, vertical_intention as set};
use super::{routine_weather as weather, weather_hazards as hazards};
use crate::common::SelectedAltitudeSource;

macro_rules! readings {
    ($register:ty { $($(#[$doc:meta])* $field:ident if $status:ident: $valid:path => $value:ty,)* }) => {
        impl $register {$(
            $(#[$doc])*
            /// `None` if its status bit is 0.
            pub fn $field(&self) -> Option<$value> {
                match self.$field {
                    $valid(value) if self.$status => Some(value),
                    _ => None,
                }
            }
        )*}
    };
}

readings!(VerticalIntention {
    /// The altitude on the control panel (MCP or FCU).
    selected_altitude if has_selected_altitude: set::SelectedAltitude::Valid => set::Altitude,
    /// The altitude of the flight management system.
    managed_altitude if has_managed_altitude: set::ManagedAltitude::Valid => set::Altitude,
    /// The vertical modes of the autopilot.
    modes if has_modes: set::Modes::Valid => set::AutopilotModes,
    /// Which altitude the aircraft is flying to.
    target_source if has_target_source: set::TargetSource::Valid => SelectedAltitudeSource,
});

impl VerticalIntention {
    /// The altimeter setting, from 800 to 1209.5 hPa. `None` if its status bit is 0.
    pub fn pressure_setting_hectopascals(&self) -> Option<f64> {
        match self.pressure_offset {
            // Adding in tenths keeps the result the nearest number to its decimal.
            set::PressureOffset::Valid(offset) if self.has_pressure_offset => {
                Some(f64::from(8000 + offset.raw()) / 10.0)
            }
            _ => None,
        }
    }
}

readings!(TrackAndTurn {
    /// The roll angle, negative when the left wing is down.
    roll if has_roll: ground::Roll::Valid => ground::RollAngle,
    /// The track, from 0 to 360 degrees.
    true_track if has_true_track: ground::TrueTrack::Valid => ground::TrackAngle,
    /// The speed over the ground.
    ground_speed if has_ground_speed: ground::GroundSpeed::Valid => ground::Speed,
    /// How fast the track changes, negative to the left.
    track_rate if has_track_rate: ground::TrackRate::Valid => ground::TurnRate,
    /// The true airspeed.
    true_airspeed if has_true_airspeed: ground::TrueAirspeed::Valid => ground::Speed,
});

readings!(HeadingAndSpeed {
    /// The heading, from 0 to 360 degrees.
    magnetic_heading if has_magnetic_heading: air::MagneticHeading::Valid => air::Heading,
    /// The indicated airspeed.
    indicated_airspeed if has_indicated_airspeed: air::IndicatedAirspeed::Valid => air::Speed,
    /// The Mach number.
    mach if has_mach: air::Mach::Valid => air::MachNumber,
    /// The rate of climb by air pressure.
    barometric_vertical_rate if has_barometric_vertical_rate:
        air::BarometricVerticalRate::Valid => air::VerticalRate,
    /// The rate of climb by the inertial system.
    inertial_vertical_rate if has_inertial_vertical_rate:
        air::InertialVerticalRate::Valid => air::VerticalRate,
});

readings!(RoutineWeather {
    /// The speed and direction of the wind.
    wind if has_wind: weather::Wind::Valid => weather::WindVector,
    /// The static pressure.
    static_pressure if has_static_pressure: weather::StaticPressure::Valid => weather::Pressure,
    /// How rough the air is.
    turbulence if has_turbulence: weather::Turbulence::Valid => weather::Intensity,
    /// The humidity.
    humidity if has_humidity: weather::Humidity::Valid => weather::RelativeHumidity,
});

readings!(WeatherHazards {
    /// How rough the air is.
    turbulence if has_turbulence: hazards::Turbulence::Valid => hazards::Intensity,
    /// How strong the wind shear is.
    wind_shear if has_wind_shear: hazards::WindShear::Valid => hazards::Intensity,
    /// How strong a microburst is.
    microburst if has_microburst: hazards::Microburst::Valid => hazards::Intensity,
    /// How strong the icing is.
    icing if has_icing: hazards::Icing::Valid => hazards::Intensity,
    /// How strong a wake vortex is.
    wake_vortex if has_wake_vortex: hazards::WakeVortex::Valid => hazards::Intensity,
    /// The static air temperature.
    temperature if has_temperature: hazards::Temperature::Valid => hazards::AirTemperature,
    /// The static pressure.
    static_pressure if has_static_pressure: hazards::StaticPressure::Valid => hazards::Pressure,
    /// The height above the ground, by radio altimeter.
    radio_height if has_radio_height: hazards::RadioHeight::Valid => hazards::Height,
});
