//! What values mean, where a layout cannot say it.
//!
//! Most helpers are methods of the generated types, and work for every edition of their category:
//!
//! | To get | Call |
//! |---|---|
//! | UTC from a time of day | [`TimeOfDay::unix_time_near`](crate::common::TimeOfDay::unix_time_near) |
//! | An altitude from Mode C pulses | [`ModeCReply::altitude_feet`](crate::common::ModeCReply::altitude_feet) |
//! | A Mode 1 code in octal | [`Mode1Code::octal`](crate::common::Mode1Code::octal) |
//! | The devices of I020/400 | [`device_numbers`], [`device_list`] |
//! | WGS-84 from I020/042, and back | `PositionCartesian::to_wgs84` with a [`LocalPlane`] |
//! | WGS-84 from a radar's range and azimuth | [`LocalPlane::polar_to_wgs84`] |
//! | The parts of a CAT019 system | `TrackingProcessors::states`, `Record::transponder_health` |
//! | A plot without its CAT063 biases | `SsrRangeError::correct_range`, `AngleBias::correct_azimuth` |

#[cfg(feature = "cat010")]
mod cat010;
#[cfg(feature = "cat019")]
mod cat019;
#[cfg(feature = "cat020")]
mod cat020;
#[cfg(feature = "cat063")]
mod cat063;
mod devices;
mod plane;
mod replies;
mod time;

#[cfg(feature = "cat019")]
pub use cat019::ProcessorState;
pub use devices::{device_list, device_numbers};
pub use plane::LocalPlane;
