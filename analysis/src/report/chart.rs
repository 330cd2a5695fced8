//! Rows over a common time axis. They are laid out in per cent, so text keeps its size.

use std::fmt::Display;

use super::html::{Html, class, put};
use crate::health::Condition;
use crate::health::axis::Axis;
use crate::time::series::{Bin, Period, Series};

/// The height of a drawing in its own units. Its width is that of the axis: 100.
const HEIGHT: f64 = 100.0;

pub struct Chart<'a> {
    html: &'a mut Html,
    axis: &'a Axis,
    /// A power of two, so that a column holds whole bins.
    column_seconds: f64,
}

impl<'a> Chart<'a> {
    /// For rows of spans.
    pub fn open(html: &'a mut Html, axis: &'a Axis) -> Self {
        Self::with_columns(html, axis, 1)
    }

    /// For rows of values, in at most about so many columns.
    pub fn with_columns(html: &'a mut Html, axis: &'a Axis, columns: u64) -> Self {
        let least = axis.shown.seconds() / columns.clamp(1, 300) as f64;
        let chart = Self {
            html,
            axis,
            column_seconds: (least.ceil() as u64).next_power_of_two() as f64,
        };
        let first = axis.ticks().next().map_or(0.0, |it| axis.percent(it.0));
        let step = axis.tick_step() / axis.shown.seconds() * 100.0;
        let columns = chart.columns();
        put!(chart.html, "<div class=\"chart\" ");
        put!(chart.html, "style=\"--tick:{:.3}%;", first);
        put!(chart.html, "--step:{:.3}%\" data-columns=\"", step);
        for column in columns {
            let (from, to) = (axis.time(column.from), axis.time(column.to));
            let end = axis.percent(column.to);
            put!(chart.html, "{:.2}\t{} to {}\n", end, from, to);
        }
        put!(chart.html, "\">\n");
        chart
    }

    fn first_column(&self) -> i64 {
        (self.axis.shown.from / self.column_seconds).floor() as i64
    }

    fn columns(&self) -> Vec<Period> {
        let (shown, width) = (self.axis.shown, self.column_seconds);
        let column = |number: i64| Period {
            from: shown.from.max(number as f64 * width),
            to: shown.to.min((number + 1) as f64 * width),
        };
        let end = (shown.to / width).ceil() as i64;
        (self.first_column()..end).map(column).collect()
    }

    /// Each column, and what the series holds in it.
    pub fn gather<T: Bin, const N: usize>(&self, series: &Series<T, N>) -> Vec<(Period, T)> {
        let columns = self.columns().into_iter();
        let mut gathered: Vec<_> = columns.map(|column| (column, T::default())).collect();
        for (start, bin) in series.iter() {
            let place = (start / self.column_seconds).floor() as i64 - self.first_column();
            if let Some((_, sum)) = place
                .try_into()
                .ok()
                .and_then(|it: usize| gathered.get_mut(it))
            {
                sum.merge(bin);
            }
        }
        gathered
    }

    pub fn heading(&mut self, text: impl Display) {
        put!(self.html, "<h3>{}</h3>\n", text);
    }

    /// Draws the rows that are in trouble, and folds the others away if there are several.
    pub fn rows<T>(
        &mut self,
        rows: impl IntoIterator<Item = T>,
        is_troubled: impl Fn(&T) -> bool,
        others_are: &str,
        mut draw: impl FnMut(&mut Self, T),
    ) {
        const MOST_UNFOLDED: usize = 3;
        let (troubled, others): (Vec<_>, Vec<_>) = rows.into_iter().partition(is_troubled);
        let more = if troubled.is_empty() { "" } else { "more " };
        troubled.into_iter().for_each(|row| draw(self, row));
        let count = others.len();
        if count > MOST_UNFOLDED {
            put!(
                self.html,
                "<details><summary>{} {}{}</summary>",
                count,
                more,
                others_are
            );
        }
        others.into_iter().for_each(|row| draw(self, row));
        if count > MOST_UNFOLDED {
            put!(self.html, "</details>");
        }
    }

    /// A row with a name on its left and a figure on its right, which `fill` draws in.
    pub fn row(&mut self, name: &str, figure: &str, fill: impl FnOnce(&mut Self)) {
        put!(self.html, "<div class=\"row\">");
        put!(self.html, "<span class=\"name\">{}</span>", name);
        put!(self.html, "<div class=\"lane\">");
        fill(self);
        put!(self.html, "</div><span class=\"figure\">{}</span>", figure);
        put!(self.html, "</div>\n");
    }

    pub fn span(&mut self, period: Period, condition: Condition, text: &str) {
        let Some(shown) = period.within(self.axis.shown) else {
            return;
        };
        let (left, right) = (self.axis.percent(shown.from), self.axis.percent(shown.to));
        // A word that is cut short after a letter or two is only noise.
        let has_room = right - left > 10.0;
        put!(
            self.html,
            "<i class=\"{}\" style=\"left:{:.2}%;width:{:.2}%\" data-tip=\"{} {}\"><b>{}</b></i>",
            class(condition),
            left,
            right - left,
            text,
            self.axis.period(period),
            if has_room { text } else { "" },
        );
    }

    /// Columns filled from the bottom, each with its height from 0 to 1 and its words.
    pub fn bars(&mut self, columns: &[(Period, f64, String)]) {
        self.open_drawing("bars", columns.iter().map(|column| &column.2));
        put!(self.html, "M0 {}", HEIGHT);
        for (period, height, _) in columns {
            let (y, right) = (HEIGHT * (1.0 - height), self.axis.percent(period.to));
            put!(self.html, "V{:.0}H{:.2}", y, right);
        }
        put!(self.html, "V{}z\"/></svg>", HEIGHT);
    }

    /// A line through the columns, with a stroke from the lowest to the highest value of each.
    pub fn line(&mut self, columns: &[(Period, Option<[f64; 2]>, String)]) {
        self.open_drawing("line", columns.iter().map(|column| &column.2));
        let mut joins = false;
        for (period, heights, _) in columns {
            if let Some(heights) = heights {
                let [low, high] = heights.map(|height| HEIGHT * (0.9 - 0.8 * height));
                let x = self.axis.percent(period.from.midpoint(period.to));
                let command = if joins { 'L' } else { 'M' };
                let middle = low.midpoint(high);
                put!(self.html, "{}{:.2} {:.0}", command, x, middle);
                put!(self.html, "V{:.0}V{:.0}V{:.0}", low, high, middle);
            }
            joins = heights.is_some();
        }
        put!(self.html, "\"/></svg>");
    }

    /// A stroke at each of these times.
    pub fn strokes(&mut self, times: impl Iterator<Item = f64>) {
        self.open_drawing("line", [].iter());
        for seconds in times {
            put!(self.html, "M{:.2} 25V75", self.axis.percent(seconds));
        }
        put!(self.html, "\"/></svg>");
    }

    fn open_drawing<'t>(&mut self, class: &str, tips: impl Iterator<Item = &'t String>) {
        put!(self.html, "<svg class=\"{}\" data-values=\"", class);
        for tip in tips {
            put!(self.html, "{}\t", tip);
        }
        put!(self.html, "\" viewBox=\"0 0 100 {}\" ", HEIGHT);
        put!(self.html, "preserveAspectRatio=\"none\"><path d=\"");
    }

    /// Draws the axis.
    pub fn close(self) {
        put!(self.html, "<div class=\"axis\">");
        for (seconds, label) in self.axis.ticks() {
            let left = self.axis.percent(seconds);
            put!(self.html, "<span style=\"left:{:.2}%\">", left);
            put!(self.html, "{}</span>", label);
        }
        put!(self.html, "</div></div>\n");
    }
}
