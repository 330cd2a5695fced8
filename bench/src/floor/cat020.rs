//! An airport's multilateration reports.

use asterix_generated::cat020::v1_11::Record;

use super::{
    Floor, Input, call_sign, flags, flight_level, mode_3a, signed_pair, text, three, twelve,
    wide_pair,
};

pub struct Cat020;

#[derive(Default)]
pub struct Report<'a> {
    pub source: Option<(u8, u8)>,
    pub descriptor: Option<([bool; 7], Option<[bool; 7]>)>,
    pub time: Option<u32>,
    pub cartesian: Option<(i32, i32)>,
    pub track: Option<u16>,
    pub status: Option<([bool; 5], u8)>,
    pub mode_3a: Option<([bool; 3], u16)>,
    pub velocity: Option<(i16, i16)>,
    pub flight_level: Option<([bool; 2], i16)>,
    pub address: Option<u32>,
    pub call_sign: Option<(u8, [u8; 8])>,
    pub accuracy: Option<Accuracy>,
    pub devices: Option<&'a [u8]>,
}

type Accuracy = (Option<[u16; 3]>, Option<[u16; 3]>, Option<u16>);

const SEVEN: [u8; 7] = [128, 64, 32, 16, 8, 4, 2];

fn triple([a, b, c, d, e, f]: [u8; 6]) -> [u16; 3] {
    [[a, b], [c, d], [e, f]].map(u16::from_be_bytes)
}

impl Floor for Cat020 {
    type Typed = Record;
    type Fields<'a> = Report<'a>;

    #[inline(always)]
    fn read<'a>(input: &mut Input<'a>, report: &mut Report<'a>) -> Option<()> {
        let [first, second, third] = input.presence([0xee, 0xec, 0x0c])?;
        report.source = input.item(first & 0x80, |[sac, sic]| (sac, sic))?;
        report.descriptor = None;
        if first & 0x40 != 0 {
            let [a, b] = input.presence([0xfe; 2])?;
            report.descriptor = Some((flags(a, SEVEN), (a & 1 == 1).then(|| flags(b, SEVEN))));
        }
        report.time = input.item(first & 0x20, three)?;
        report.cartesian = input.item(first & 0x08, wide_pair)?;
        report.track = input.item(first & 0x04, twelve)?;
        report.status = None;
        if first & 0x02 != 0 {
            let [a] = input.presence([0xfe])?;
            report.status = Some((flags(a, [128, 64, 32, 4, 2]), a >> 3 & 3));
        }
        report.mode_3a = input.item(second & 0x80, mode_3a)?;
        report.velocity = input.item(second & 0x40, signed_pair)?;
        report.flight_level = input.item(second & 0x20, flight_level)?;
        report.address = input.item(second & 0x08, three)?;
        report.call_sign = input.item(second & 0x04, |[kind, characters @ ..]: [u8; 7]| {
            (kind >> 6, call_sign(characters))
        })?;
        report.accuracy = None;
        if third & 0x08 != 0 {
            let [map] = input.presence([0xe0])?;
            report.accuracy = Some((
                input.item(map & 0x80, triple)?,
                input.item(map & 0x40, triple)?,
                input.item(map & 0x20, u16::from_be_bytes)?,
            ));
        }
        report.devices = input.list(third & 0x04, 1)?;
        Some(())
    }

    fn compare(report: &Report<'_>, record: &Record) {
        assert_eq!(report.time, record.time_of_day.map(|it| it.raw()));
        let position = record.position_cartesian;
        assert_eq!(
            report.cartesian,
            position.map(|it| (it.x.raw(), it.y.raw()))
        );
        let velocity = record.velocity_cartesian;
        assert_eq!(report.velocity, velocity.map(|it| (it.x.raw(), it.y.raw())));
        assert_eq!(report.address, record.target_address.map(|it| it.raw()));
        let call_sign = record
            .target_identification
            .map(|it| it.call_sign.to_string());
        assert_eq!(report.call_sign.map(|it| text(&it.1)), call_sign);
        let devices = record.contributing_devices.as_ref();
        assert_eq!(report.devices, devices.map(|it| it.as_octets()));
    }
}
