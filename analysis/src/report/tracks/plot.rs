//! Draws a frame as SVG, in metres, with the details that the script shows on hover.

use std::collections::BTreeSet;

use super::frame::{Frame, Ground, Placed, Spot, Trace};
use super::grid::{self, NAUTICAL_MILE, View, angle};
use crate::health::axis::Axis;
use crate::health::words;
use crate::place::{Identity, Position};
use crate::report::html::{Html, put};
use crate::time::timeline::StreamKey;

/// The usual width and height of a plot in pixels, which labels are spaced for.
type Size = [f64; 2];
const WHOLE: Size = [1200.0, 640.0];
const HALF: Size = [620.0, 540.0];
const SMALL: Size = [330.0, 330.0];

/// As many as the style sheet has.
const COLOURS: usize = 6;
/// With more, labels and heavy lines hide the picture.
const MOST_LABELLED: usize = 60;
const MOST_IN_LEGEND: usize = 12;
const FOOT: f64 = 0.3048;

struct Plot<'a> {
    html: &'a mut Html,
    view: View,
    metres_per_pixel: f64,
    /// Whether places are written to a tenth of a metre.
    is_fine: bool,
    /// A sample of the positions, for labels to keep off.
    spots: Vec<Spot>,
    labels: Vec<Area>,
}

/// A rectangle, in metres.
struct Area {
    centre: Spot,
    half: [f64; 2],
}

impl Area {
    fn meets(&self, other: &Self) -> bool {
        (0..2).all(|it| (self.centre[it] - other.centre[it]).abs() < self.half[it] + other.half[it])
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Alone,
    /// Its traces serve the plot of the surface too, so that the page holds them once.
    Overview,
    Surface,
}

pub fn small(frame: &Frame<'_>, axis: Option<&Axis>, html: &mut Html) {
    render(frame, View::of(frame, 1.0), SMALL, Role::Alone, axis, html);
}

/// Across the page, which it shares with an airport's surface if that would be too small to see.
pub fn large(frame: &Frame<'_>, axis: Option<&Axis>, html: &mut Html) {
    let all = View::of(frame, HALF[0] / HALF[1]);
    match View::of_surface(frame, HALF[0] / HALF[1]).filter(|it| 2.0 * it.size[0] < all.size[0]) {
        Some(surface) => {
            put!(html, "<div class=\"beside\">");
            render(frame, all, HALF, Role::Overview, axis, html);
            render(frame, surface, HALF, Role::Surface, axis, html);
            put!(html, "</div>");
        }
        None => render(
            frame,
            View::of(frame, WHOLE[0] / WHOLE[1]),
            WHOLE,
            Role::Alone,
            axis,
            html,
        ),
    }
}

fn render(
    frame: &Frame<'_>,
    view: View,
    size: Size,
    role: Role,
    axis: Option<&Axis>,
    html: &mut Html,
) {
    let streams: BTreeSet<_> = frame.traces.iter().map(|trace| trace.stream).collect();
    let streams: Vec<_> = streams.into_iter().collect();
    let colour = |(place, trace): (usize, &Trace<'_>)| match streams.len() {
        1 => place % COLOURS,
        _ => streams.partition_point(|it| *it < trace.stream) % COLOURS,
    };
    let colours: Vec<_> = frame.traces.iter().enumerate().map(colour).collect();
    let sample = frame.fixes().step_by(frame.fixes().count() / 2000 + 1);
    let scale_bar = Area {
        centre: view.at([-0.5, -0.5]),
        half: [0.3, 30.0 / size[0]].map(|part| part * view.size[0]),
    };
    let mut plot = Plot {
        html,
        metres_per_pixel: view.size[0] / size[0],
        is_fine: view.size[0] < 50_000.0 || role == Role::Overview,
        view,
        spots: sample.map(|it| it.spot).collect(),
        labels: vec![scale_bar],
    };
    plot.open(frame);
    let grid = grid::lines(frame, &plot.view);
    for line in &grid {
        put!(plot.html, "<path class=\"grid\" d=\"");
        for (place, &spot) in line.spots.iter().enumerate() {
            plot.command(if place == 0 { 'M' } else { 'L' }, spot);
        }
        put!(plot.html, "\"/>\n");
    }
    match role {
        Role::Alone => put!(plot.html, "<g>"),
        Role::Overview => put!(plot.html, "<g id=\"traces\">"),
        Role::Surface => put!(plot.html, "<g><use href=\"#traces\"/>"),
    }
    if role != Role::Surface {
        for (trace, &colour) in frame.traces.iter().zip(&colours) {
            plot.trace(trace, colour, axis);
        }
    }
    put!(plot.html, "</g>");
    if frame.traces.len() <= MOST_LABELLED {
        plot.track_ends(frame, &colours);
    }
    for &(source, spot) in frame.sites.iter().take(MOST_LABELLED) {
        plot.pin(spot);
        put!(plot.html, "<path class=\"site\" d=\"M-5 4H5L0-5z\"/></g>");
        plot.label("place", spot, &words::source(source));
    }
    for line in &grid {
        let margin = [2.0 * plot.metres_per_pixel; 2];
        if let Some(&spot) = line.spots.iter().find(|&&it| plot.view.holds(it, margin)) {
            plot.label("place", spot, &line.label);
        }
    }
    plot.close(frame, &streams, role);
}

impl Plot<'_> {
    fn open(&mut self, frame: &Frame<'_>) {
        let ([west, north], [width, height]) = (self.view.at([-0.5, 0.5]), self.view.size);
        let is_dense = frame.traces.len() > MOST_LABELLED;
        put!(
            self.html,
            "<figure class=\"plot{}\"><div class=\"view\"><svg role=\"img\" \
             aria-label=\"Plot of tracks\" viewBox=\"{:.1} {:.1} {:.1} {:.1}\" style=\"--pixel:{}\">\n",
            if is_dense { " dense" } else { "" },
            west,
            -north,
            width,
            height,
            words::rounded(self.metres_per_pixel, 4),
        );
    }

    fn command(&mut self, letter: char, [east, north]: Spot) {
        if self.is_fine {
            put!(self.html, "{}{:.1} {:.1}", letter, east, -north);
        } else {
            put!(self.html, "{}{:.0} {:.0}", letter, east, -north);
        }
    }

    /// One line of details goes with each point of the path. It names the target if that changed.
    fn trace(&mut self, trace: &Trace<'_>, colour: usize, axis: Option<&Axis>) {
        let joins = |place: usize| {
            let pair = trace
                .fixes
                .get(place.wrapping_sub(1))
                .zip(trace.fixes.get(place));
            pair.is_some_and(|(before, after)| are_joined(before, after))
        };
        let has_lines = (1..trace.fixes.len()).any(joins);
        let kind = if has_lines { "" } else { " dots" };
        put!(self.html, "<path class=\"trace c{}{}\" d=\"", colour, kind);
        for (place, placed) in trace.fixes.iter().enumerate() {
            self.command(if joins(place) { 'L' } else { 'M' }, placed.spot);
            if !joins(place) && !joins(place + 1) {
                put!(self.html, "z");
            }
        }
        put!(
            self.html,
            "\" data-stream=\"{}\" data-fixes=\"",
            words::stream(trace.stream)
        );
        let mut named = None;
        for placed in &trace.fixes {
            self.details(placed, axis);
            if named.replace(&placed.fix.identity) != Some(&placed.fix.identity) {
                put!(self.html, "\t{}", describe(&placed.fix.identity));
            }
            put!(self.html, "\n");
        }
        put!(self.html, "\"/>\n");
    }

    fn details(&mut self, placed: &Placed<'_>, axis: Option<&Axis>) {
        if let Some((time, axis)) = placed.fix.time.zip(axis) {
            let about = if time.own.is_some() { "" } else { "about " };
            put!(
                self.html,
                "{}{}, ",
                about,
                axis.fine_time(time.own.unwrap_or(time.seconds))
            );
        }
        match placed.fix.position {
            Position::Polar { range, azimuth } => {
                put!(
                    self.html,
                    "{:.2} NM at {:.2}°",
                    range / NAUTICAL_MILE,
                    azimuth
                );
            }
            Position::Cartesian { x, y } => {
                let [x, y] = [x, y].map(|metres| metres.round() as i64);
                put!(self.html, "x {} m, y {} m", x, y);
            }
            Position::Wgs84 { .. } => {}
        }
        if let Some(point) = placed.point {
            let is_derived = !matches!(placed.fix.position, Position::Wgs84 { .. });
            let north = angle(point.latitude, 5, ['N', 'S']);
            let east = angle(point.longitude, 5, ['E', 'W']);
            put!(
                self.html,
                "{}{} {}",
                if is_derived { ", " } else { "" },
                north,
                east
            );
        }
        if let Some(height) = placed.height.metres() {
            put!(self.html, ", {} ft", (height / FOOT).round() as i64);
        }
    }

    /// A dot and a name where each track ends.
    fn track_ends(&mut self, frame: &Frame<'_>, colours: &[usize]) {
        for (trace, colour) in frame.traces.iter().zip(colours) {
            let Some(last) = trace.fixes.last().filter(|_| trace.is_track) else {
                continue;
            };
            self.pin(last.spot);
            put!(self.html, "<circle class=\"c{}\" r=\"3\"/></g>", colour);
            let identity = &last.fix.identity;
            let names = [&identity.call_sign, &identity.address, &identity.track];
            if let Some(name) = names.into_iter().flatten().next() {
                self.label("target", last.spot, &name.to_string());
            }
        }
    }

    /// Opens a group whose children are measured in pixels, at any zoom.
    fn pin(&mut self, [east, north]: Spot) {
        put!(
            self.html,
            "<g class=\"pin\" transform=\"translate({:.1} {:.1})\">",
            east,
            -north
        );
    }

    /// Writes beside a spot, on the free side that hides the fewest positions, or not at all.
    fn label(&mut self, class: &str, spot: Spot, text: &str) {
        let pixel = self.metres_per_pixel;
        let half = [3.6 * text.chars().count() as f64 * pixel, 6.5 * pixel];
        let area = |[right, up]: [f64; 2]| Area {
            centre: [
                spot[0] + right * (half[0] + 5.0 * pixel),
                spot[1] + up * 9.0 * pixel,
            ],
            half,
        };
        let is_free = |side: &[f64; 2]| {
            let area = area(*side);
            self.view.holds(area.centre, half) && !self.labels.iter().any(|it| area.meets(it))
        };
        let hidden = |side: &[f64; 2]| {
            let (area, half) = (area(*side), [2.0 * pixel; 2]);
            let spots = self.spots.iter();
            spots
                .filter(|&&centre| area.meets(&Area { centre, half }))
                .count()
        };
        // Towards the middle first, where a narrow window does not cut it off.
        let inwards = if spot[0] > self.view.at([0.3, 0.0])[0] {
            -1.0
        } else {
            1.0
        };
        let sides = [
            [inwards, 1.0],
            [inwards, -1.0],
            [-inwards, 1.0],
            [-inwards, -1.0],
        ];
        let Some(side @ [right, up]) = sides.into_iter().filter(is_free).min_by_key(hidden) else {
            return;
        };
        self.labels.push(area(side));
        self.pin(spot);
        put!(
            self.html,
            "<text class=\"{}\" x=\"{}\" y=\"{}\" text-anchor=\"{}\">{}</text></g>\n",
            class,
            5.0 * right,
            4.0 - 9.0 * up,
            if right > 0.0 { "start" } else { "end" },
            text,
        );
    }

    fn close(self, frame: &Frame<'_>, streams: &[StreamKey], role: Role) {
        let Self { html, view, .. } = self;
        let metres = words::round_step(view.size[0] / 4.0);
        let (length, unit) = if metres < 1000.0 {
            (metres, "m")
        } else {
            (metres / 1000.0, "km")
        };
        let percent = metres / view.size[0] * 100.0;
        put!(
            html,
            "</svg><span class=\"scale\" style=\"width:{:.2}%\">",
            percent
        );
        put!(html, "{} {}</span></div><figcaption>", length, unit);
        match frame.ground {
            _ if role == Role::Surface => {
                let text = "where most targets report that they are on the ground";
                return put!(html, "<b>Surface</b>: {}</figcaption></figure>\n", text);
            }
            Ground::Earth(_) => put!(html, "<b>WGS-84</b>: "),
            Ground::Around(source) => {
                put!(
                    html,
                    "<b>Around {}</b>, site unknown: ",
                    words::source(source)
                );
            }
        }
        let tracks = frame.traces.iter().filter(|trace| trace.is_track);
        let legs = tracks.map(|it| it.fixes.chunk_by(|a, b| a.fix.leg == b.fix.leg).count());
        if let legs @ 1.. = legs.sum::<usize>() as u64 {
            put!(html, "{}, ", words::counted(legs, "track"));
        }
        let positions = words::counted(frame.fixes().count() as u64, "position");
        put!(html, "{}", positions);
        let outside = frame
            .fixes()
            .filter(|it| !view.holds(it.spot, [0.0; 2]))
            .count();
        if outside > 0 {
            put!(html, " ({} far outside this view)", outside);
        }
        if (2..=MOST_IN_LEGEND).contains(&streams.len()) {
            for (place, &stream) in streams.iter().enumerate() {
                put!(html, " <span class=\"key c{}\">", place % COLOURS);
                put!(html, "<span>{}</span></span>", words::stream(stream));
            }
        }
        put!(html, "</figcaption></figure>\n");
    }
}

/// No line is drawn to another target, or over a jump that nothing could have flown.
fn are_joined(before: &Placed<'_>, after: &Placed<'_>) -> bool {
    const NOISE_METRES: f64 = 5000.0;
    const TOP_SPEED: f64 = 1000.0;
    let metres = (after.spot[0] - before.spot[0]).hypot(after.spot[1] - before.spot[1]);
    let is_timed = |placed: &Placed<'_>| placed.fix.time.is_some_and(|time| time.own.is_some());
    let seconds = after
        .fix
        .seconds_since(before.fix)
        .filter(|_| is_timed(before) && is_timed(after));
    before.fix.leg == after.fix.leg
        && seconds.is_none_or(|seconds| metres <= NOISE_METRES + TOP_SPEED * seconds.abs())
}

fn describe(identity: &Identity) -> String {
    let parts = [
        ("", &identity.call_sign),
        ("track ", &identity.track),
        ("address ", &identity.address),
        ("squawk ", &identity.squawk),
    ];
    let spell = |(what, label): (&str, &Option<_>)| Some(format!("{what}{}", label.as_ref()?));
    let parts: Vec<_> = parts.into_iter().filter_map(spell).collect();
    if parts.is_empty() {
        "plot".into()
    } else {
        parts.join(", ")
    }
}
