//! A Mode S radar's reports.

use asterix_generated::cat048::v1_32::Record;

use super::{
    Floor, Input, call_sign, flags, flight_level, mode_3a, pair, signed_14, signed_pair, text,
    three, twelve,
};

pub struct Cat048;

#[derive(Default)]
pub struct Plot<'a> {
    pub source: Option<(u8, u8)>,
    pub time: Option<u32>,
    pub descriptor: Option<(u8, [bool; 4])>,
    pub polar: Option<(u16, u16)>,
    pub mode_3a: Option<([bool; 3], u16)>,
    pub flight_level: Option<([bool; 2], i16)>,
    pub characteristics: Option<[Option<u8>; 7]>,
    pub address: Option<u32>,
    pub call_sign: Option<[u8; 8]>,
    pub registers: Option<&'a [u8]>,
    pub track: Option<u16>,
    pub cartesian: Option<(i16, i16)>,
    pub velocity: Option<(u16, u16)>,
    pub status: Option<TrackStatus>,
    pub warnings: Option<&'a [u8]>,
    pub confidence: Option<[bool; 12]>,
    pub height: Option<i16>,
    pub transponder: Option<([u8; 3], [bool; 5])>,
}

type TrackStatus = ([u8; 2], [bool; 3], Option<[bool; 4]>);

impl Floor for Cat048 {
    type Typed = Record;
    type Fields<'a> = Plot<'a>;

    #[inline(always)]
    fn read<'a>(input: &mut Input<'a>, plot: &mut Plot<'a>) -> Option<()> {
        let [first, second, third] = input.presence([0xfe, 0xfe, 0x6a])?;
        plot.source = input.item(first & 0x80, |[sac, sic]| (sac, sic))?;
        plot.time = input.item(first & 0x40, three)?;
        if first & 0x20 != 0 && input.0.first()? & 1 == 1 {
            return None;
        }
        plot.descriptor = input.item(first & 0x20, |[a]| (a >> 5, flags(a, [16, 8, 4, 2])))?;
        plot.polar = input.item(first & 0x10, pair)?;
        plot.mode_3a = input.item(first & 0x08, mode_3a)?;
        plot.flight_level = input.item(first & 0x04, flight_level)?;
        plot.characteristics = None;
        if first & 0x02 != 0 {
            let [map] = input.take().filter(|[map]| map & 1 == 0)?;
            for (value, bit) in plot.characteristics.insert([None; 7]).iter_mut().zip(0..) {
                *value = input.item(map & 0x80 >> bit, |[octet]| octet)?;
            }
        }
        plot.address = input.item(second & 0x80, three)?;
        plot.call_sign = input.item(second & 0x40, call_sign)?;
        plot.registers = input.list(second & 0x20, 8)?;
        plot.track = input.item(second & 0x10, twelve)?;
        plot.cartesian = input.item(second & 0x08, signed_pair)?;
        plot.velocity = input.item(second & 0x04, pair)?;
        plot.status = None;
        if second & 0x02 != 0 {
            let [a] = input.take()?;
            let extent = input.item(a & 1, |[b]| b)?;
            if extent.is_some_and(|b| b & 1 == 1) {
                return None;
            }
            plot.status = Some((
                [a >> 5 & 3, a >> 1 & 3],
                flags(a, [128, 16, 8]),
                extent.map(|b| flags(b, [128, 64, 32, 16])),
            ));
        }
        plot.warnings = None;
        if third & 0x40 != 0 {
            let last = input.0.iter().position(|octet| octet & 1 == 0)?;
            plot.warnings = input.0.split_off(..=last);
        }
        plot.confidence = input.item(third & 0x20, |octets| {
            std::array::from_fn(|bit| twelve(octets) & 0x800 >> bit != 0)
        })?;
        plot.height = input.item(third & 0x08, signed_14)?;
        plot.transponder = input.item(third & 0x02, |[a, b]| {
            let [specific, resolution, identification, acas] = flags(b, [128, 64, 32, 16]);
            (
                [a >> 5, a >> 2 & 7, b & 15],
                [a & 2 != 0, specific, resolution, identification, acas],
            )
        })?;
        Some(())
    }

    fn compare(plot: &Plot<'_>, record: &Record) {
        assert_eq!(plot.time, record.time_of_day.map(|it| it.raw()));
        let polar = record.position_polar;
        assert_eq!(
            plot.polar,
            polar.map(|it| (it.range.raw(), it.azimuth.raw()))
        );
        let call_sign = record.call_sign.map(|it| it.to_string());
        assert_eq!(plot.call_sign.map(|it| text(&it)), call_sign);
        let registers = record.mode_s_registers.as_ref();
        assert_eq!(plot.registers, registers.map(|it| it.as_octets()));
        assert_eq!(plot.track, record.track_number.map(|it| it.number));
        assert_eq!(
            plot.warnings,
            record.warnings.as_ref().map(|it| it.as_octets())
        );
        assert_eq!(
            plot.transponder.is_some(),
            record.transponder_status.is_some()
        );
    }
}
