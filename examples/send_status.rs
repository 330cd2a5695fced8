//! Sends the CAT019 status of a made-up multilateration system over UDP, once a second.

use std::error::Error;
use std::net::{Ipv4Addr, SocketAddrV4, UdpSocket};
use std::time::{Duration, SystemTime, UNIX_EPOCH};
use std::{env, thread};

use asterix_generated::cat019::v1_3::{self as status, Record, reference_point};
use asterix_generated::common::{DataSource, TimeOfDay};
use asterix_generated::{BlockWriter, prelude::*};

const USAGE: &str = "usage: send_status ADDRESS:PORT COUNT, as in 127.0.0.1:8600 10";

fn main() -> Result<(), Box<dyn Error>> {
    let argument = |place| env::args().nth(place).ok_or(USAGE);
    send(argument(1)?.parse()?, argument(2)?.parse()?)
}

/// One message in each datagram.
pub fn send(to: SocketAddrV4, count: u32) -> Result<(), Box<dyn Error>> {
    let socket = UdpSocket::bind((Ipv4Addr::UNSPECIFIED, 0))?;
    let mut record = Record {
        data_source: Some(DataSource { sac: 0, sic: 1 }),
        message_type: Some(status::MessageType::PeriodicStatus),
        system_status: Some(status::SystemStatus::default()),
        remote_sensors: Some((1..=4).map(receiver).collect()),
        reference_point: Some(status::ReferencePoint {
            latitude: reference_point::Latitude::from_degrees(47.5)?,
            longitude: reference_point::Longitude::from_degrees(14.0)?,
        }),
        reference_height: Some(status::ReferenceHeight::from_feet(2000.0)?),
        ..Record::default()
    };
    for sent in 0..count {
        if sent > 0 {
            thread::sleep(Duration::from_secs(1));
        }
        let now = SystemTime::now().duration_since(UNIX_EPOCH)?;
        record.time_of_day = Some(TimeOfDay::from_seconds(now.as_secs_f64() % 86_400.0)?);
        // Encoding leaves the standard's rules to the sender.
        if let Some(finding) = record.validate().first() {
            return Err(finding.to_string().into());
        }
        let mut writer = BlockWriter::new();
        writer.push(&record)?;
        socket.send_to(writer.as_octets(), to)?;
    }
    Ok(())
}

fn receiver(id: u8) -> status::RemoteSensor {
    status::RemoteSensor {
        id,
        receives_1090: true,
        good: true,
        online: true,
        ..Default::default()
    }
}
