//! The readings of the Mode S registers that records carry, as columns such as `BDS50.ROLL`.

use asterix_generated::Raw;
use asterix_generated::modes::Register;
use asterix_generated::modes::resolution_advisory::{Threat, ThreatPosition};
use asterix_reflect::{Catalogue, Element, MessagePlan, Part, Plan, Record, Sink};

use super::Options;
use super::router::Router;
use super::schema::{Column, Flattener, Holds, Scalar, Value};
use crate::Result;
use crate::carrier::{Carrier, read_own};
use crate::words::label;

/// A reading that is no plain field of its register.
#[derive(Debug)]
pub struct WorkedOut {
    register: u8,
    /// The field that it stands for.
    replaces: &'static str,
    name: &'static str,
    #[cfg_attr(not(feature = "arrow"), expect(dead_code))]
    pub title: &'static str,
    pub unit: Option<&'static str>,
    read: fn(&Register) -> Option<f64>,
}

const WORKED_OUT: &[WorkedOut] = &[
    WorkedOut {
        register: 0x30,
        replaces: "TID.position.TIDA",
        name: "ALT",
        title: "Threat's altitude",
        unit: Some("ft"),
        read: |it| threat(it)?.altitude_feet().map(f64::from),
    },
    WorkedOut {
        register: 0x30,
        replaces: "TID.position.TIDR",
        name: "RANGE",
        title: "Threat's range",
        unit: Some("NM"),
        read: |it| threat(it)?.range_nautical_miles(),
    },
    WorkedOut {
        register: 0x30,
        replaces: "TID.position.TIDR",
        name: "BEYOND_RANGE",
        title: "The threat is over 12.55 NM away",
        unit: None,
        read: |it| threat(it)?.is_beyond_range().then_some(1.0),
    },
    WorkedOut {
        register: 0x30,
        replaces: "TID.position.TIDB",
        name: "BEARING",
        title: "Threat's bearing",
        unit: Some("deg"),
        read: |it| threat(it)?.bearing_degrees(),
    },
    WorkedOut {
        register: 0x40,
        replaces: "BPS_ABOVE_800",
        name: "BPS",
        title: "Pressure setting",
        unit: Some("hPa"),
        read: |it| match it {
            Register::VerticalIntention(set) => set.pressure_setting_hectopascals(),
            _ => None,
        },
    },
];

fn threat(register: &Register) -> Option<ThreatPosition> {
    match register {
        Register::ResolutionAdvisory(report) => match report.threat {
            Threat::Position(position) => Some(position),
            _ => None,
        },
        _ => None,
    }
}

/// The columns of all registers that have a layout, if they are asked for and a plan has a carrier.
pub fn columns(catalogue: &Catalogue, plan: &Plan, options: &Options) -> Result<Vec<Column>> {
    let mut columns = Vec::new();
    if !options.registers || !Ways::new(plan).leads_on.contains(&true) {
        return Ok(columns);
    }
    for number in 0..=u8::MAX {
        let Some(message) = catalogue.register(number)? else {
            continue;
        };
        let item = message.about.prose.title.clone();
        let flattener = Flattener {
            options,
            item: item.unwrap_or_else(|| label(&message.root)),
            register: Some(number),
        };
        let added = |name: &str, holds, scalar| Column {
            item: Some(flattener.item.clone()),
            register: Some(number),
            ..Column::new(name, holds, scalar)
        };
        let (mut fields, start) = (Vec::new(), columns.len());
        flattener.add(MessagePlan::new(message).root(), "", &mut fields);
        for field in fields {
            if !message.about.is_bundled {
                columns.push(field);
                continue;
            }
            let before = columns.len();
            for it in WORKED_OUT
                .iter()
                .filter(|it| (it.register, it.replaces) == (number, &field.name))
            {
                let scalar = it.unit.map_or(Scalar::Int32, |_| Scalar::Real);
                columns.push(added(it.name, Holds::WorkedOut(it), scalar));
            }
            if columns.len() == before {
                let name = reading_name(&field.name).map(str::to_owned);
                columns.extend(name.map(|name| Column { name, ..field }));
            }
        }
        columns.push(added("error", Holds::Refusal, Scalar::Text));
        for column in &mut columns[start..] {
            column.name = format!("BDS{number:02X}.{}", column.name);
        }
    }
    Ok(columns)
}

/// What a field of a bundled layout is called as a reading, unless it says nothing.
fn reading_name(field: &str) -> Option<&str> {
    match field {
        "BDS" | "ARA._raw" | "TID._raw" => None,
        "TID.address.ADDRESS" => Some("ADDRESS"),
        _ => Some(field).filter(|_| !field.ends_with("_STATUS")),
    }
}

/// Fills the columns of readings.
#[derive(Debug)]
pub struct Registers {
    ways: Ways,
    layouts: Vec<Layout>,
}

#[derive(Debug)]
struct Layout {
    number: u8,
    plan: MessagePlan,
    is_bundled: bool,
    router: Router,
    worked_out: Vec<(usize, &'static WorkedOut)>,
    refusal: Option<usize>,
}

impl Registers {
    /// `None` if no column holds a reading.
    pub fn new(catalogue: &Catalogue, plan: &Plan, columns: &[Column]) -> Result<Option<Self>> {
        let mut layouts = Vec::<Layout>::new();
        for number in columns.iter().filter_map(|it| it.register) {
            let is_new = layouts.iter().all(|it| it.number != number);
            let Some(message) = catalogue.register(number)?.filter(|_| is_new) else {
                continue;
            };
            let plan = MessagePlan::new(message);
            let mut layout = Layout {
                number,
                is_bundled: message.about.is_bundled,
                router: Router::new(std::slice::from_ref(plan.root()), columns, Some(number)),
                plan,
                worked_out: Vec::new(),
                refusal: None,
            };
            for (place, column) in columns.iter().enumerate() {
                match column.holds {
                    _ if column.register != Some(number) => {}
                    Holds::WorkedOut(reading) => layout.worked_out.push((place, reading)),
                    Holds::Refusal => layout.refusal = Some(place),
                    _ => {}
                }
            }
            layouts.push(layout);
        }
        Ok((!layouts.is_empty()).then(|| Self {
            ways: Ways::new(plan),
            layouts,
        }))
    }

    /// Calls `put` with each column that a record has a reading for. Of a register that the record
    /// has several times, the first counts.
    pub fn read(&self, record: &Record<'_>, mut put: impl FnMut(usize, Value<'_>)) {
        let mut is_read = [false; 256];
        record.walk(&mut Finder {
            ways: &self.ways,
            found: |number: u8, content| {
                if let Some(layout) = self.layouts.iter().find(|it| it.number == number)
                    && !std::mem::replace(&mut is_read[usize::from(number)], true)
                    && let Err(cause) = layout.read(content, &mut put)
                    && let Some(column) = layout.refusal
                {
                    put(column, Value::Text(&cause));
                }
            },
        });
    }
}

impl Layout {
    fn read(
        &self,
        content: [u8; 7],
        put: &mut impl FnMut(usize, Value<'_>),
    ) -> std::result::Result<(), String> {
        if self.is_bundled {
            let register = Register::decode(self.number >> 4, self.number & 15, Raw(content));
            let register = register.map_err(|error| error.to_string())?;
            for &(column, reading) in &self.worked_out {
                match (register.as_ref().and_then(reading.read), reading.unit) {
                    (Some(number), Some(_)) => put(column, Value::Real(number)),
                    (Some(flag), None) => put(column, Value::Integer(flag as i64)),
                    (None, _) => {}
                }
            }
        }
        let fields = match self.is_bundled {
            true => self.plan.decode(&content).map_err(|it| it.to_string())?,
            false => read_own(&self.plan, self.number, &content)?,
        };
        self.router
            .split([fields], |column, part| put(column, Value::Part(part)));
        Ok(())
    }
}

/// The ways from a record to its carriers, by the index of each element.
#[derive(Debug)]
struct Ways {
    carriers: Vec<Option<Carrier>>,
    leads_on: Vec<bool>,
}

impl Ways {
    fn new(plan: &Plan) -> Self {
        let mut ways = Self {
            carriers: vec![None; plan.element_count()],
            leads_on: vec![false; plan.element_count()],
        };
        plan.items().iter().for_each(|item| _ = ways.mark(item));
        ways
    }

    fn mark(&mut self, element: &Element) -> bool {
        let (index, carrier) = (element.index(), Carrier::of(element));
        let below = element.children().iter().filter(|it| self.mark(it)).count();
        (self.carriers[index], self.leads_on[index]) = (carrier, carrier.is_some() || below > 0);
        self.leads_on[index]
    }
}

struct Finder<'w, F> {
    ways: &'w Ways,
    found: F,
}

impl<'a, F: FnMut(u8, [u8; 7])> Sink<'a> for Finder<'_, F> {
    #[inline]
    fn value(&mut self, part: &Part<'a>) {
        let carrier = self.ways.carriers[part.element().index()];
        if let Some((number, content)) = carrier.and_then(|it| it.read(part)) {
            (self.found)(number, content);
        }
    }

    #[inline]
    fn open(&mut self, part: &Part<'a>) -> bool {
        self.value(part);
        self.ways.leads_on[part.element().index()]
    }
}
