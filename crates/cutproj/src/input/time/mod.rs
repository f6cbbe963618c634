//! Dates and times as x, in seconds since 1970. With no zone they are taken as UTC.

mod stamp;

use cap_arith::abbreviate;
use clap::ValueEnum;
use jiff::civil::Date;
pub(super) use stamp::Stamp;
use stamp::{Day, Instant, LEAP_YEAR};

use super::rows::Positions;
use crate::failure::{Failure, Result};

const SECONDS_A_DAY: i64 = 86_400;

/// How a date of three numbers is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum DateOrder {
    /// Day, month, year
    Dmy,
    /// Month, day, year
    Mdy,
    /// Year, month, day
    Ymd,
}

impl DateOrder {
    fn flag(self) -> &'static str {
        ["--date-order dmy", "--date-order mdy", "--date-order ymd"][self as usize]
    }

    /// `None` if there is no such day. A time alone has none, and nor has a day with no year.
    fn date(self, day: Day) -> Option<Date> {
        let numbers = match day {
            Day::Unstated | Day::Yearless(_) => return None,
            Day::Certain(date) => return Some(date),
            Day::Numbers { numbers, .. } => numbers,
        };
        let [year, month, day] = match self {
            Self::Dmy => [2, 1, 0],
            Self::Mdy => [2, 0, 1],
            Self::Ymd => [0, 1, 2],
        }
        .map(|place| numbers[place]);
        stamp::date(year.as_year()?, month.value, day.value)
    }
}

/// A cell of a column of times.
pub(super) struct TimeCell {
    pub(super) line: usize,
    pub(super) text: String,
    /// `None` if it is missing.
    pub(super) stamp: Option<Stamp>,
}

fn stamps(cells: &[TimeCell]) -> impl Iterator<Item = (&TimeCell, Stamp)> {
    cells.iter().filter_map(|cell| Some((cell, cell.stamp?)))
}

/// The days of three numbers, which need an order.
fn open_days(cells: &[TimeCell]) -> impl Iterator<Item = (&TimeCell, Day)> {
    stamps(cells)
        .map(|(cell, stamp)| (cell, stamp.day))
        .filter(|(_, day)| matches!(day, Day::Numbers { .. }))
}

fn days_since_1970(date: Date) -> i64 {
    date.duration_since(Date::constant(1970, 1, 1)).as_secs() / SECONDS_A_DAY
}

/// The days from the earliest date to the latest, or `None` if the order makes one impossible.
fn span(cells: &[TimeCell], order: DateOrder) -> Option<i64> {
    let days: Vec<i64> = open_days(cells)
        .map(|(_, day)| order.date(day).map(days_since_1970))
        .collect::<Option<_>>()?;
    Some(days.iter().max()? - days.iter().min()?)
}

/// The one order under which every date exists, or any one if all such give the same dates.
fn detect_order(cells: &[TimeCell]) -> Result<DateOrder> {
    let Some((_, Day::Numbers { is_dotted, .. })) = open_days(cells).next() else {
        return Ok(DateOrder::Ymd);
    };
    let year_last =
        if is_dotted { &[DateOrder::Dmy][..] } else { &[DateOrder::Dmy, DateOrder::Mdy] };
    let mut orders: Vec<DateOrder> =
        year_last.iter().copied().filter(|&order| span(cells, order).is_some()).collect();
    // Two digits for a year that comes first are rare, so they are a rival only if they bring the
    // dates closer together, as for 24/03/01, 24/03/02, …
    let shortest = orders.iter().filter_map(|&order| span(cells, order)).min();
    if span(cells, DateOrder::Ymd)
        .is_some_and(|days| shortest.is_none_or(|shortest| days < shortest))
    {
        orders.push(DateOrder::Ymd);
    }
    let Some((&first, rivals)) = orders.split_first() else {
        // The order that lasts longest leads the reader to the line that is at fault.
        let good_dates = |order: &&DateOrder| {
            open_days(cells).take_while(|(_, day)| order.date(*day).is_some()).count()
        };
        return Ok(*year_last.iter().max_by_key(good_dates).expect("there is an order"));
    };
    let differs = |(_, day): &(&TimeCell, Day)| {
        rivals.iter().any(|rival| rival.date(*day) != first.date(*day))
    };
    let Some((cell, day)) = open_days(cells).find(differs) else { return Ok(first) };
    let reading = |order: &DateOrder| Some(format!("{} with {}", order.date(day)?, order.flag()));
    Err(Failure::bad_input(format!(
        "line {}: the dates are ambiguous: {:?} is {}; add one of them",
        cell.line,
        abbreviate(&cell.text),
        orders.iter().filter_map(reading).collect::<Vec<_>>().join(", and ")
    )))
}

/// Gives days that all lack their year the one that puts each nearest to the day before it. The
/// first is 1970, unless a 29 February needs another.
fn supply_years(cells: &mut [TimeCell], warn: &dyn Fn(String)) {
    let mut days: Vec<(&mut Stamp, Date, i16)> = Vec::new();
    let mut first_turn = None;
    for cell in cells {
        let Some(stamp) = &mut cell.stamp else { continue };
        let Day::Yearless(date) = stamp.day else { return };
        let years = days.last().map_or(0, |&(_, previous, years)| {
            years.saturating_add((previous.day_of_year() - date.day_of_year()) / 184)
        });
        if years != 0 {
            first_turn.get_or_insert(cell.line);
        }
        days.push((stamp, date, years));
    }
    if let Some(line) = first_turn {
        warn(format!(
            "line {line}: the date is taken for one of another year; give years if it is not"
        ));
    }
    let leap_day = days.iter().find(|(_, date, _)| (date.month(), date.day()) == (2, 29));
    let first_year = leap_day.map_or(1970, |(.., years)| LEAP_YEAR.saturating_sub(*years));
    for (stamp, date, years) in days {
        let dated = date.with().year(first_year.saturating_add(years)).build();
        stamp.day = dated.map_or(stamp.day, Day::Certain);
    }
}

/// Times with no date count from the first midnight, and a step back of over half a day is taken
/// for the next one.
fn instants(
    cells: &[TimeCell],
    order: DateOrder,
    warn: &dyn Fn(String),
) -> Result<Vec<Option<Instant>>> {
    let has_dates = stamps(cells).any(|(_, stamp)| stamp.day != Day::Unstated);
    let mut midnights = 0;
    let mut previous_seconds = 0;
    let mut instants = Vec::with_capacity(cells.len());
    for TimeCell { line, text, stamp } in cells {
        let Some(Stamp { day, time }) = *stamp else {
            instants.push(None);
            continue;
        };
        let days = if has_dates {
            let fault = match day {
                Day::Unstated => "has no date, as the other rows have; mend it",
                Day::Yearless(_) => "needs its year; add it",
                _ => "is no date in the order of the others; mend it, or give --date-order",
            };
            order.date(day).map(days_since_1970).ok_or_else(|| {
                Failure::bad_input(format!("line {line}: {:?} {fault}", abbreviate(text)))
            })?
        } else {
            if previous_seconds < SECONDS_A_DAY
                && previous_seconds - time.seconds > SECONDS_A_DAY / 2
            {
                midnights += 1;
                if midnights == 1 {
                    warn(format!(
                        "line {line}: the time steps back to {text:?}, which is taken for the next day; give dates if it is not"
                    ));
                }
            }
            previous_seconds = time.seconds;
            midnights
        };
        instants.push(Some(Instant { seconds: days * SECONDS_A_DAY + time.seconds, ..time }));
    }
    if !has_dates {
        warn_of_restart(cells, &instants, warn);
    }
    Ok(instants)
}

/// Times alone that go both ways may be those of several days, which would then be mixed.
fn warn_of_restart(cells: &[TimeCell], instants: &[Option<Instant>], warn: &dyn Fn(String)) {
    let known = || cells.iter().zip(instants).filter_map(|(cell, at)| Some((cell, (*at)?.seconds)));
    let steps = || known().zip(known().skip(1)).map(|((_, from), (cell, to))| (cell, to - from));
    if let Some((cell, _)) = steps().find(|&(_, step)| step < 0)
        && steps().any(|(_, step)| step > 0)
    {
        warn(format!(
            "line {}: the time steps back to {:?}, which is taken for the same day; give dates if it is not",
            cell.line, cell.text
        ));
    }
}

pub(super) fn positions(
    mut cells: Vec<TimeCell>,
    order: Option<DateOrder>,
    warn: &dyn Fn(String),
) -> Result<Positions> {
    supply_years(&mut cells, warn);
    let order = order.map_or_else(|| detect_order(&cells), Ok)?;
    let instants = instants(&cells, order, warn)?;
    let origin = instants.iter().flatten().next().map_or(0, |first| first.seconds);
    let offset = |instant: &Option<Instant>| {
        instant.map_or(f64::NAN, |instant| (instant.seconds - origin) as f64 + instant.fraction)
    };
    Ok(Positions {
        origin: origin.into(),
        offsets: instants.iter().map(offset).collect(),
        texts: Some(cells.into_iter().map(|cell| cell.text).collect()),
        is_time: true,
    })
}
