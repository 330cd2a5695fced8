//! The example programs do what they say.
#![allow(dead_code, reason = "each example has a `main`")]

#[path = "../../examples/gateway.rs"]
mod gateway;
#[path = "../../examples/send_status.rs"]
mod send_status;

use std::collections::HashMap;
use std::net::{SocketAddr, UdpSocket};
use std::time::Duration;

use asterix_generated::{Decoder, Record, Target, cat019, cat020, cat021, meaning::LocalPlane};

use crate::support::shared;

fn targets<R: Record>(recording: &[u8]) -> Vec<Target> {
    let (mut decoder, mut targets) = (Decoder::<R>::new(recording), Vec::new());
    while let Some(record) = decoder.next_record().unwrap() {
        targets.extend(record.target());
    }
    targets
}

/// What the gateway makes of a recording, after a check that all of it is there and valid.
fn through_the_gateway(recording: &[u8]) -> Vec<Target> {
    let output = gateway::convert(recording).unwrap();
    let mut decoder = Decoder::<cat021::v2_7::Record>::new(&output);
    while let Some(record) = decoder.next_record().unwrap() {
        assert_eq!(record.validate(), []);
    }
    let before = targets::<cat020::v1_11::Record>(recording);
    let after = targets::<cat021::v2_7::Record>(&output);
    assert_eq!(before.len(), after.len());
    let kept = |it: &Target| {
        (
            it.time_of_day,
            it.track,
            it.call_sign,
            it.squawk,
            it.on_ground,
            it.flight_level,
        )
    };
    for (before, after) in before.iter().zip(&after) {
        assert_eq!(kept(before), kept(after));
        assert!(before.address.is_none() || before.address == after.address);
        assert!(after.latitude.is_some());
        if let Some((old, new)) = before.track_angle.zip(after.track_angle) {
            assert!((old - new + 0.003).rem_euclid(360.0) < 0.006, "{old} {new}");
            assert!((before.ground_speed.unwrap() - after.ground_speed.unwrap()).abs() < 0.06);
        }
    }
    after
}

#[test]
fn the_gateway_turns_the_simulated_airport_into_valid_reports() {
    let recording = include_bytes!("../../examples/simulated-airport.raw");
    assert!(through_the_gateway(recording).len() > 1000);
}

#[test]
#[ignore = "needs ../shared"]
fn the_gateway_puts_a_real_airports_targets_where_their_own_adsb_does() {
    let read = |name| std::fs::read(shared("field").join(name)).unwrap();
    let made = through_the_gateway(&read("airport-mlat-cat020.raw"));
    assert_eq!(made.len(), 69_933);

    let key = |it: &Target| Some((it.address?, (it.time_of_day? * 2.0) as u32));
    let real = targets::<cat021::v0_23::Record>(&read("airport-adsb-0.23.raw"));
    let real: HashMap<_, _> = real.iter().filter_map(|it| Some((key(it)?, it))).collect();
    let distance = |made: &Target| {
        let real = real.get(&key(made)?)?;
        let plane = LocalPlane::new(real.latitude?, real.longitude?);
        let (x, y) = plane.to_cartesian(made.latitude?, made.longitude?, 0.0)?;
        Some(x.hypot(y))
    };
    let mut distances: Vec<_> = made.iter().filter_map(distance).collect();
    distances.sort_by(f64::total_cmp);
    assert!(distances.len() > 1000, "{}", distances.len());
    // The two sensors differ by a median 9.5 m, and the reports are up to half a second apart.
    let median = distances[distances.len() / 2];
    assert!(median < 20.0, "{median}");
}

#[test]
fn the_status_sender_sends_a_valid_message() {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket
        .set_read_timeout(Some(Duration::from_secs(10)))
        .unwrap();
    let SocketAddr::V4(address) = socket.local_addr().unwrap() else {
        unreachable!()
    };
    send_status::send(address, 1).unwrap();
    let mut datagram = [0; 200];
    let length = socket.recv(&mut datagram).unwrap();
    let mut decoder = Decoder::<cat019::v1_3::Record>::new(&datagram[..length]);
    let status = decoder.next_record().unwrap().unwrap();
    assert_eq!(status.validate(), []);
    assert_eq!(status.remote_sensors.as_ref().unwrap().len(), 4);
    // 2000 ft are 609.6 m, and a step is a quarter of a metre.
    assert_eq!(status.reference_height.unwrap().metres(), 609.5);
}
