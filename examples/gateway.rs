//! A gateway from multilateration to ADS-B: reads a raw file of CAT019 and CAT020, and writes CAT021.
//! Run it with `--features cat021`.

use std::error::Error;
use std::{env, fs};

use asterix_generated::cat021::v2_7::{self as adsb, descriptor, precise_position_wgs84};
use asterix_generated::common::AircraftAddress;
use asterix_generated::meaning::LocalPlane;
use asterix_generated::{BlockWriter, Decoder, cat019, cat020, prelude::*};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let (Some(from), Some(to)) = (env::args_os().nth(1), env::args_os().nth(2)) else {
        return Err("usage: gateway MLAT.raw ADSB.raw".into());
    };
    Ok(fs::write(to, convert(&fs::read(from)?)?)?)
}

/// A CAT021 record for each CAT020 one.
pub fn convert(recording: &[u8]) -> Result<Vec<u8>> {
    let (plane, site_height) = reference_point(recording)?;
    let mut reports = Decoder::<cat020::v1_11::Record>::new(recording);
    let mut writer = BlockWriter::with_limit(1472);
    while let Some(report) = reports.next_record()? {
        writer.push(&translate(report, &plane, site_height)?)?;
    }
    Ok(writer.into_octets())
}

/// Where the system's Cartesian coordinates start, and the height of that place in metres.
fn reference_point(recording: &[u8]) -> Result<(LocalPlane, f64)> {
    let mut messages = Decoder::<cat019::v1_3::Record>::new(recording);
    while let Some(status) = messages.next_record()? {
        if let Some(point) = status.reference_point {
            let above_sea = status.reference_height.map(|it| it.metres());
            let height = status.ellipsoidal_height_metres().or(above_sea);
            return Ok((point.local_plane(), height.unwrap_or(0.0)));
        }
    }
    Err("no CAT019 record gives the reference point".into())
}

fn translate(
    report: &cat020::v1_11::Record,
    plane: &LocalPlane,
    site_height: f64,
) -> Result<adsb::Record> {
    // The target leaves out what is flagged as garbled, which CAT021 could not flag.
    let target = report.target().unwrap_or_default();
    let level = report
        .flight_level
        .filter(|_| target.flight_level.is_some());
    let height = target
        .geometric_height
        .or(level.map(|it| it.level.metres()));
    let placed = || plane.to_wgs84(target.x?, target.y?, height.unwrap_or(site_height));
    let position = target.latitude.zip(target.longitude).or_else(placed);

    let mlat = report.descriptor.clone().unwrap_or_default();
    let mut descriptor = adsb::Descriptor {
        altitude_resolution: descriptor::AltitudeResolution::Unknown,
        field_monitor: mlat.field_monitor == Some(true),
        on_ground: target.on_ground,
        simulated: mlat.simulated,
        test_target: mlat.test_target,
        confidence: Some(descriptor::Confidence::Unknown),
        ..Default::default()
    };
    descriptor.complete_extents();
    // CAT021 needs an address, so the track number stands in for a missing one.
    if target.address.is_none() {
        descriptor.address_kind = descriptor::AddressKind::Anonymous;
    }
    let stand_in = AircraftAddress::from_raw(target.track.unwrap_or(0))?;

    let mut record = adsb::Record {
        data_source: report.data_source,
        descriptor: Some(descriptor),
        target_address: Some(target.address.unwrap_or(stand_in)),
        // All zeros: the quality is not known.
        quality: Some(adsb::Quality::default()),
        track_number: (report.track_number).map(|it| adsb::TrackNumber {
            number: it.number,
            spare: 0,
        }),
        mode_3a: target.squawk.map(|code| adsb::Mode3a { code, spare: 0 }),
        call_sign: target.call_sign.map(|it| it.parse()).transpose()?,
        flight_level: level
            .map(|it| adsb::FlightLevel::saturating_from_value(it.level.value()))
            .transpose()?,
        geometric_height: report.geometric_height.map(|it| it.convert()).transpose()?,
        ..Default::default()
    };
    if let Some((latitude, longitude)) = position {
        record.position_time = report.time_of_day;
        record.precise_position_wgs84 = Some(adsb::PrecisePositionWgs84 {
            latitude: precise_position_wgs84::Latitude::from_degrees(latitude)?,
            longitude: precise_position_wgs84::Longitude::from_degrees(longitude)?,
        });
    }
    if let Some((speed, angle)) = target.ground_speed.zip(target.track_angle) {
        let ground_speed =
            adsb::velocity_polar::GroundSpeed::saturating_from_metres_per_second(speed)?;
        record.velocity_time = report.time_of_day;
        record.velocity_polar = Some(adsb::VelocityPolar {
            range_exceeded: speed > ground_speed.metres_per_second() + 1.0,
            ground_speed,
            track_angle: adsb::velocity_polar::TrackAngle::from_degrees(angle)?,
        });
    }
    Ok(record)
}
