//! A tracker's system tracks.

use asterix_generated::cat062::v1_21::Record;

use super::{Floor, Input, call_sign, flags, mode_3a, signed_pair, text, three, twelve, wide_pair};

pub struct Cat062;

#[derive(Default)]
pub struct Track<'a> {
    pub source: Option<(u8, u8)>,
    pub service: Option<u8>,
    pub time: Option<u32>,
    pub wgs84: Option<(i32, i32)>,
    pub cartesian: Option<(i32, i32)>,
    pub velocity: Option<(i16, i16)>,
    pub mode_3a: Option<([bool; 3], u16)>,
    pub aircraft: Option<Aircraft>,
    pub number: Option<u16>,
    pub status: Option<Status>,
    pub movement: Option<([u8; 3], bool)>,
    pub ages: Option<[Option<u8>; 14]>,
    pub flight_level: Option<i16>,
    pub altitude: Option<(bool, i16)>,
    pub vertical_rate: Option<i16>,
    pub plan: Option<Plan>,
    pub measurement: Option<Option<(u8, [bool; 3])>>,
    pub expansion: Option<&'a [u8]>,
}

#[derive(Default)]
pub struct Aircraft {
    pub address: Option<u32>,
    pub call_sign: Option<[u8; 8]>,
    pub heading: Option<u16>,
    pub selected_altitude: Option<([bool; 3], i16)>,
    pub transponder: Option<([u8; 3], [bool; 4])>,
    pub vertical_rate: Option<i16>,
    pub roll: Option<i16>,
    pub turn: Option<(u8, i8)>,
    pub track_angle: Option<u16>,
    pub ground_speed: Option<i16>,
    pub height: Option<i16>,
    pub airspeed: Option<u16>,
    pub mach: Option<u16>,
    pub pressure: Option<u16>,
}

#[derive(Default)]
pub struct Plan {
    pub source: Option<(u8, u8)>,
    pub call_sign: Option<[u8; 7]>,
    pub category: Option<([u8; 3], bool)>,
    pub wake: Option<u8>,
    pub cleared_level: Option<u16>,
    pub control: Option<(u8, u8)>,
}

type Status = (
    ([bool; 4], u8),
    Option<[bool; 7]>,
    Option<([bool; 3], [u8; 2])>,
    Option<[bool; 7]>,
);

const SEVEN: [u8; 7] = [128, 64, 32, 16, 8, 4, 2];

#[inline(always)]
fn aircraft(input: &mut Input<'_>, data: &mut Aircraft) -> Option<()> {
    let [a, b, c, d] = input.presence([0xe2, 0x24, 0xf0, 0x4e])?;
    data.address = input.item(a & 0x80, three)?;
    data.call_sign = input.item(a & 0x40, call_sign)?;
    data.heading = input.item(a & 0x20, u16::from_be_bytes)?;
    data.selected_altitude = input.item(a & 0x02, |[a, b]| {
        (
            flags(a, [128, 64, 32]),
            i16::from_be_bytes([a, b]) << 3 >> 3,
        )
    })?;
    data.transponder = input.item(b & 0x20, |[a, b]| {
        ([a >> 5, a >> 2 & 7, b & 15], flags(b, [128, 64, 32, 16]))
    })?;
    data.vertical_rate = input.item(b & 0x04, i16::from_be_bytes)?;
    data.roll = input.item(c & 0x80, i16::from_be_bytes)?;
    data.turn = input.item(c & 0x40, |[a, b]| (a >> 6, b as i8 >> 1))?;
    data.track_angle = input.item(c & 0x20, u16::from_be_bytes)?;
    data.ground_speed = input.item(c & 0x10, i16::from_be_bytes)?;
    data.height = input.item(d & 0x40, i16::from_be_bytes)?;
    data.airspeed = input.item(d & 0x08, u16::from_be_bytes)?;
    data.mach = input.item(d & 0x04, u16::from_be_bytes)?;
    data.pressure = input.item(d & 0x02, twelve)?;
    Some(())
}

#[inline(always)]
fn ages(input: &mut Input<'_>, ages: &mut [Option<u8>; 14]) -> Option<()> {
    let [a, b, c, d, e] = input.presence([0x92, 0x24, 0x5e, 0x08, 0xe0])?;
    let mut age = |present| input.item(present, |[age]| age);
    *ages = [
        age(a & 0x80)?,
        age(a & 0x10)?,
        age(a & 0x02)?,
        age(b & 0x20)?,
        age(b & 0x04)?,
        age(c & 0x40)?,
        age(c & 0x10)?,
        age(c & 0x08)?,
        age(c & 0x04)?,
        age(c & 0x02)?,
        age(d & 0x08)?,
        age(e & 0x80)?,
        age(e & 0x40)?,
        age(e & 0x20)?,
    ];
    Some(())
}

#[inline(always)]
fn plan(input: &mut Input<'_>, plan: &mut Plan) -> Option<()> {
    let [a, b] = input.presence([0xd4, 0x30])?;
    plan.source = input.item(a & 0x80, |[sac, sic]| (sac, sic))?;
    plan.call_sign = input.item(a & 0x40, |characters| characters)?;
    plan.category = input.item(a & 0x10, |[a]| {
        ([a >> 6, a >> 4 & 3, a >> 2 & 3], a & 2 != 0)
    })?;
    plan.wake = input.item(a & 0x04, |[letter]| letter)?;
    plan.cleared_level = input.item(b & 0x20, u16::from_be_bytes)?;
    plan.control = input.item(b & 0x10, |[centre, position]| (centre, position))?;
    Some(())
}

/// Reads a compound item in place, or clears it.
#[inline(always)]
fn compound<T: Default>(
    present: u8,
    slot: &mut Option<T>,
    read: impl FnOnce(&mut T) -> Option<()>,
) -> Option<()> {
    if present == 0 {
        *slot = None;
        return Some(());
    }
    read(slot.get_or_insert_default())
}

impl Floor for Cat062 {
    type Typed = Record;
    type Fields<'a> = Track<'a>;

    #[inline(always)]
    fn read<'a>(input: &mut Input<'a>, track: &mut Track<'a>) -> Option<()> {
        let [a, b, c, d, e] = input.presence([0xbe, 0x5c, 0xee, 0x02, 0x04])?;
        track.source = input.item(a & 0x80, |[sac, sic]| (sac, sic))?;
        track.service = input.item(a & 0x20, |[service]| service)?;
        track.time = input.item(a & 0x10, three)?;
        track.wgs84 = input.item(a & 0x08, |octets| {
            let both = i64::from_be_bytes(octets);
            ((both >> 32) as i32, both as i32)
        })?;
        track.cartesian = input.item(a & 0x04, wide_pair)?;
        track.velocity = input.item(a & 0x02, signed_pair)?;
        track.mode_3a = input.item(b & 0x40, mode_3a)?;
        compound(b & 0x10, &mut track.aircraft, |it| aircraft(input, it))?;
        track.number = input.item(b & 0x08, u16::from_be_bytes)?;
        track.status = None;
        if b & 0x04 != 0 {
            let [a, b, c, d] = input.presence([0xfe; 4])?;
            track.status = Some((
                (flags(a, [128, 64, 32, 2]), a >> 2 & 7),
                (a & 1 == 1).then(|| flags(b, SEVEN)),
                (b & 1 == 1).then(|| (flags(c, [128, 16, 8]), [c >> 5 & 3, c >> 1 & 3])),
                (c & 1 == 1).then(|| flags(d, SEVEN)),
            ));
        }
        track.movement = input.item(c & 0x80, |[a]| {
            ([a >> 6, a >> 4 & 3, a >> 2 & 3], a & 2 != 0)
        })?;
        compound(c & 0x40, &mut track.ages, |it| ages(input, it))?;
        track.flight_level = input.item(c & 0x20, i16::from_be_bytes)?;
        track.altitude = input.item(c & 0x08, |[a, b]| {
            (a & 128 != 0, i16::from_be_bytes([a, b]) << 1 >> 1)
        })?;
        track.vertical_rate = input.item(c & 0x04, i16::from_be_bytes)?;
        compound(c & 0x02, &mut track.plan, |it| plan(input, it))?;
        compound(d & 0x02, &mut track.measurement, |it| {
            let [map] = input.presence([0x04])?;
            *it = input.item(map, |[a]| (a >> 5, flags(a, [16, 8, 4])))?;
            Some(())
        })?;
        track.expansion = None;
        if e & 0x04 != 0 {
            let length = usize::from(*input.0.first()?);
            track.expansion = Some(input.0.split_off(..length)?.get(1..)?);
        }
        Some(())
    }

    fn compare(track: &Track<'_>, record: &Record) {
        assert_eq!(track.time, record.time_of_day.map(|it| it.raw()));
        let position = record.position_wgs84;
        assert_eq!(
            track.wgs84,
            position.map(|it| (it.latitude.raw(), it.longitude.raw()))
        );
        let mach = || Some(record.aircraft_data.as_ref()?.mach?.raw());
        assert_eq!(track.aircraft.as_ref().and_then(|it| it.mach), mach());
        let age = || Some(record.data_ages.as_ref()?.mach?.raw());
        assert_eq!(track.ages.and_then(|it| it[12]), age());
        let planned = || Some(record.flight_plan.as_ref()?.call_sign?.to_string());
        assert_eq!(
            track
                .plan
                .as_ref()
                .and_then(|it| it.call_sign)
                .map(|it| text(&it)),
            planned()
        );
        assert_eq!(track.expansion, record.expansion.as_deref());
    }
}
