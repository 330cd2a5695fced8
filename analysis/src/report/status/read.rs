//! What CAT019 and CAT063 say about the parts of a system.

use asterix_reflect::{Part, Record};

use super::lane::State;
use crate::Source;
use crate::report::fields::{is_set, item, number, sensor};
use crate::report::problem::Level::{self, Fault, Good, Standby, Unknown, Warning};
use crate::report::words;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Component {
    System,
    Processor(u8),
    Receiver(u8),
    Transmitter(u8),
    Transponder(usize),
    Sensor(Option<Source>),
}

impl Component {
    pub fn name(self) -> String {
        match self {
            Self::System => "System".into(),
            Self::Processor(number) => format!("Processor {number}"),
            Self::Receiver(number) => format!("Receiver {number}"),
            Self::Transmitter(number) => format!("Transmitter {number}"),
            Self::Transponder(number) => format!("Ref. transponder {number}"),
            Self::Sensor(source) => format!("Sensor {}", words::source(source)),
        }
    }

    /// The state that is sent for it if the system does not have it.
    pub fn absent_state(self) -> Option<State> {
        match self {
            Self::Processor(_) => Some(processor(false, false)),
            Self::Transponder(_) => Some(transponder(0)),
            _ => None,
        }
    }
}

pub fn states(record: &Record<'_>, found: impl FnMut(Component, State)) {
    match record.plan().category() {
        19 => multilateration(record, found),
        63 => tracker(record, found),
        _ => {}
    }
}

fn multilateration(record: &Record<'_>, mut found: impl FnMut(Component, State)) {
    if let Some(state) = item(record, "550").and_then(system) {
        found(Component::System, state);
    }
    if let Some(item) = item(record, "551") {
        for place in 1..=4 {
            let bits = ['A', 'B'].map(|bit| number(item, &format!("TP{place}{bit}")));
            if let [Some(executive), Some(good)] = bits {
                found(
                    Component::Processor(place),
                    processor(executive == 1, good == 1),
                );
            }
        }
    }
    if let Some(item) = item(record, "552") {
        item.for_each_child(|entry| {
            if let Some((component, state)) = remote_sensor(*entry) {
                found(component, state);
            }
        });
    }
    if let Some(item) = item(record, "553") {
        // Every edition has two in each octet, whether it names them or not.
        let codes = item.octets().iter().flat_map(|it| [it >> 6, it >> 2 & 3]);
        for (code, place) in codes.zip(1..) {
            found(Component::Transponder(place), transponder(code));
        }
    }
}

fn system(status: Part<'_>) -> Option<State> {
    let state = match number(status, "NOGO")? {
        0 => (Good, "operational"),
        1 => (Warning, "degraded"),
        2 => (Fault, "no-go"),
        _ => (Warning, "in an undefined state"),
    };
    let flags = [
        ("OVL", "overloaded"),
        ("TSV", "time source invalid"),
        ("TTF", "test target failed"),
    ];
    let raised = flags.iter().filter(|flag| is_set(status, flag.0));
    Some(with_warnings(state, raised.map(|flag| flag.1).collect()))
}

fn with_warnings((level, text): (Level, &'static str), warnings: Vec<&str>) -> State {
    match warnings.is_empty() {
        true => State::new(level, text),
        false => State::new(
            level.max(Warning),
            format!("{text} ({})", warnings.join(", ")),
        ),
    }
}

fn processor(is_executive: bool, is_good: bool) -> State {
    match (is_executive, is_good) {
        (true, true) => State::new(Good, "executive"),
        (false, true) => State::new(Standby, "standby"),
        (true, false) => State::new(Fault, "faulted"),
        (false, false) => State::new(Fault, "faulted or removed"),
    }
}

fn remote_sensor(entry: Part<'_>) -> Option<(Component, State)> {
    let id = number(entry, "RSI")?.try_into().ok()?;
    let transmits = is_set(entry, "TX1030") || is_set(entry, "TX1090");
    let component = match transmits && !is_set(entry, "RS1090") {
        true => Component::Transmitter(id),
        false => Component::Receiver(id),
    };
    let state = match (number(entry, "RSS")?, number(entry, "RSO")?) {
        (0, _) => State::new(Fault, "faulted"),
        (_, 0) => State::new(Warning, "offline"),
        _ => State::new(Good, "good"),
    };
    Some((component, state))
}

fn transponder(code: u8) -> State {
    match code {
        1 => State::new(Warning, "warning"),
        2 => State::new(Fault, "faulted"),
        3 => State::new(Good, "good"),
        _ => State::new(Unknown, "not reported"),
    }
}

fn tracker(record: &Record<'_>, mut found: impl FnMut(Component, State)) {
    if let Some(state) = item(record, "060").and_then(sensor_status) {
        found(Component::Sensor(sensor(record)), state);
    }
}

fn sensor_status(status: Part<'_>) -> Option<State> {
    let connection = number(status, "CON")?;
    let state = match connection {
        0 => (Good, "operational"),
        1 => (Warning, "degraded"),
        2 => (Warning, "initialising"),
        _ => (Fault, "not connected"),
    };
    let flags = [
        ("PSR", "PSR no-go"),
        ("SSR", "SSR no-go"),
        ("MDS", "Mode S no-go"),
        ("ADS", "ADS no-go"),
        ("MLT", "multilateration no-go"),
        ("OPS", "use inhibited"),
        ("ODP", "processor overloaded"),
        ("OXT", "transmission overloaded"),
        ("MSC", "monitoring disconnected"),
        ("TSV", "time source invalid"),
        ("NPW", "no plots"),
    ];
    let optional_flags = [("TTF", "test target failed"), ("SPO", "spoofing suspected")];
    let is_populated_and_set = |flag: Part<'_>| is_set(flag, "EP") && is_set(flag, "VAL");
    let raised = flags.iter().filter(|flag| is_set(status, flag.0));
    let optional = optional_flags.iter();
    let raised =
        raised.chain(optional.filter(|it| status.child(it.0).is_some_and(is_populated_and_set)));
    // The flags come from the sensor, and mean nothing while it is not in operation.
    let warnings = raised.filter(|_| connection < 2).map(|flag| flag.1);
    Some(with_warnings(state, warnings.collect()))
}
