//! One date or time, as ISO 8601 and spreadsheets spell it.

use jiff::civil::{Date, ISOWeekDate, Weekday};

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/// Other abbreviations of zones mean different things in different places.
const UNIVERSAL_ZONES: [&str; 4] = ["z", "utc", "gmt", "ut"];

/// The first one of Unix time, in which every day of a month exists.
pub(super) const LEAP_YEAR: i16 = 1972;

/// No stamp is longer, so long notes are not searched.
const MAX_BYTES: usize = 80;

/// A run of digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Number {
    pub(super) value: u32,
    digits: usize,
}

impl Number {
    fn of(text: &str) -> Option<Self> {
        let value = text.parse().ok().filter(|_| text.bytes().all(|byte| byte.is_ascii_digit()))?;
        Some(Self { value, digits: text.len() })
    }

    /// Two digits stand for a year from 1969 to 2068, as in POSIX.
    pub(super) fn as_year(self) -> Option<u32> {
        match self.digits {
            2 => Some(self.value + if self.value < 69 { 2000 } else { 1900 }),
            4 => Some(self.value),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Day {
    /// The stamp is a time alone.
    Unstated,
    Certain(Date),
    /// As in a syslog. It is held in the [`LEAP_YEAR`], and the whole column tells its own.
    Yearless(Date),
    /// Three numbers whose order only the whole column can tell. With dots the day comes before
    /// the month everywhere.
    Numbers {
        numbers: [Number; 3],
        is_dotted: bool,
    },
}

/// Seconds from some start, with the fraction apart, so that none of its digits are lost.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Instant {
    pub(super) seconds: i64,
    pub(super) fraction: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::input) struct Stamp {
    pub(super) day: Day,
    /// From the day's midnight in UTC.
    pub(super) time: Instant,
}

pub(super) fn date(year: u32, month: u32, day: u32) -> Option<Date> {
    Date::new(year.try_into().ok()?, month.try_into().ok()?, day.try_into().ok()?).ok()
}

/// The number, from 1, of the name that a word of three letters or more starts.
fn named(names: &[&str], word: &str) -> Option<u32> {
    let place = names.iter().position(|name| word.len() >= 3 && name.starts_with(word))?;
    Some(place as u32 + 1)
}

/// The leading characters that pass a test, and the rest.
fn split_while(text: &str, test: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !test(c)).unwrap_or(text.len()))
}

/// The runs of digits and of letters, or `None` if anything but the marks of a date parts them.
fn tokens(mut text: &str) -> Option<Vec<&str>> {
    let mut tokens = Vec::new();
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || "-/.,_年月日".contains(c));
        let (token, rest) = match text.chars().next() {
            None => return Some(tokens),
            Some('0'..='9') => split_while(text, |c| c.is_ascii_digit()),
            Some('a'..='z') => split_while(text, |c| c.is_ascii_lowercase()),
            Some(_) => return None,
        };
        // A weekday adds nothing, and neither does the end of "1st" or the T before a time.
        if named(&WEEKDAYS, token).is_none() && !["st", "nd", "rd", "th", "t"].contains(&token) {
            tokens.push(token);
        }
        text = rest;
    }
}

fn date_with_month_name(month: u32, numbers: &[Number]) -> Option<Date> {
    match *numbers {
        [year @ Number { digits: 4, .. }] => date(year.value, month, 1),
        [year @ Number { digits: 4, .. }, day] | [day, year] => {
            date(year.as_year()?, month, day.value)
        }
        _ => None,
    }
}

fn date_of_numbers(text: &str, numbers: &[Number]) -> Option<Day> {
    let is_dotted = text.contains('.');
    let certain = match *numbers {
        [Number { value, digits: 8 }] => date(value / 10_000, value / 100 % 100, value % 100),
        // With a point or a comma these would be a number.
        [_, _] if !text.contains(['-', '/', '年']) || is_dotted => None,
        [year @ Number { digits: 4, .. }, ordinal @ Number { digits: 3, .. }] => {
            date(year.value, 1, 1)?.with().day_of_year(ordinal.value as i16).build().ok()
        }
        [year @ Number { digits: 4, .. }, month] | [month, year @ Number { digits: 4, .. }] => {
            date(year.value, month.value, 1)
        }
        [year @ Number { digits: 4, .. }, month, day] => date(year.value, month.value, day.value),
        [
            first @ Number { digits: 1 | 2, .. },
            second @ Number { digits: 1 | 2, .. },
            third @ Number { digits: 2 | 4, .. },
        ] => {
            return Some(Day::Numbers { numbers: [first, second, third], is_dotted });
        }
        _ => None,
    };
    certain.map(Day::Certain)
}

fn day(text: &str) -> Option<Day> {
    let tokens = tokens(text)?;
    let numbers: Vec<Number> = tokens.iter().filter_map(|token| Number::of(token)).collect();
    let words: Vec<&str> = tokens.into_iter().filter(|token| Number::of(token).is_none()).collect();
    match (&words[..], &numbers[..]) {
        ([], []) => Some(Day::Unstated),
        ([], _) => date_of_numbers(text, &numbers),
        (["w"], [year @ Number { digits: 4, .. }, week, weekday @ ..]) if weekday.len() <= 1 => {
            let weekday = weekday.first().map_or(Ok(1), |day| day.value.try_into()).ok()?;
            let weekday = Weekday::from_monday_one_offset(weekday).ok()?;
            let week_date =
                ISOWeekDate::new(year.value as i16, week.value.try_into().ok()?, weekday);
            Some(Day::Certain(week_date.ok()?.date()))
        }
        ([word], [day @ Number { digits: 1 | 2, .. }]) => {
            date(LEAP_YEAR as u32, named(&MONTHS, word)?, day.value).map(Day::Yearless)
        }
        ([word], _) => date_with_month_name(named(&MONTHS, word)?, &numbers).map(Day::Certain),
        _ => None,
    }
}

/// The seconds by which the zone at the start of a text is ahead of UTC, and the text after it.
fn zone(text: &str) -> Option<(i64, &str)> {
    let (name, after_name) = split_while(text.trim_start(), |c| c.is_ascii_lowercase());
    let text = if UNIVERSAL_ZONES.contains(&name) { after_name } else { text }.trim_start();
    let Some(unsigned) = text.strip_prefix(['+', '-']) else { return Some((0, text)) };
    let (offset, rest) = split_while(unsigned, |c| c.is_ascii_digit() || c == ':');
    let Number { value, digits } = Number::of(&offset.replace(':', ""))?;
    let minutes = if digits <= 2 { 60 * value } else { value / 100 * 60 + value % 100 };
    let sign = if text.starts_with('-') { -1 } else { 1 };
    (minutes <= 18 * 60).then_some((sign * 60 * i64::from(minutes), rest))
}

/// The time at the start of a text, and the text after it and its zone.
fn time(text: &str, has_date: bool) -> Option<(Instant, &str)> {
    let (clock, rest) = split_while(text, |c| c.is_ascii_digit() || c == ':');
    let (decimals, rest) = match rest.strip_prefix(['.', ',']) {
        Some(after_mark) => split_while(after_mark, |c| c.is_ascii_digit()),
        None => ("", rest),
    };
    let parts: Vec<Number> = match clock.len() {
        // ISO's basic form, as in T120000.
        2 | 4 | 6 if !clock.contains(':') => {
            (0..clock.len()).step_by(2).map(|start| Number::of(&clock[start..start + 2])).collect()
        }
        _ => clock.split(':').map(Number::of).collect::<Option<_>>(),
    }?;
    let values: Vec<i64> = parts.iter().map(|part| part.value.into()).collect();
    let [mut hours, minutes, seconds] = match values[..] {
        [hours, minutes, seconds] => [hours, minutes, seconds],
        // A stopwatch, as in 12:34.5.
        [minutes, seconds] if !decimals.is_empty() && !has_date => {
            [minutes / 60, minutes % 60, seconds]
        }
        [hours, minutes] if decimals.is_empty() => [hours, minutes, 0],
        [hours] if decimals.is_empty() && has_date => [hours, 0, 0],
        _ => return None,
    };
    let (half, after_half) = split_while(rest.trim_start(), |c| "apm.".contains(c));
    let rest = match half.replace('.', "").as_str() {
        half @ ("am" | "pm") if hours <= 12 => {
            hours = hours % 12 + if half == "pm" { 12 } else { 0 };
            after_half
        }
        _ => rest,
    };
    let (ahead, rest) = zone(rest)?;
    // A day may end at 24:00, and a minute with a leap second. With no date, hours may run on.
    let is_possible = minutes < 60 && seconds <= 60 && (hours <= 24 || !has_date);
    let instant = Instant {
        seconds: 3600 * hours + 60 * minutes + seconds - ahead,
        fraction: format!("0.{decimals}0").parse().ok()?,
    };
    is_possible.then_some((instant, rest))
}

/// Where the time starts: after a T between digits, or else with the digits before the first colon.
fn start_of_time(text: &str) -> Option<usize> {
    let is_parting_t =
        |run: &[u8]| run[0].is_ascii_digit() && run[1] == b't' && run[2].is_ascii_digit();
    let after_t = text.as_bytes().windows(3).position(is_parting_t).map(|place| place + 2);
    after_t.or_else(|| {
        Some(text[..text.find(':')?].trim_end_matches(|c: char| c.is_ascii_digit()).len())
    })
}

impl Stamp {
    /// `None` if the text is no date or time.
    pub(in crate::input) fn of(text: &str) -> Option<Self> {
        if text.len() > MAX_BYTES || text.starts_with(['-', '+']) {
            return None;
        }
        let text = text.to_lowercase();
        let Some(start) = start_of_time(&text) else {
            // With no time, Mar-24 may as well be a month.
            let day = day(&text).filter(|day| !matches!(day, Day::Unstated | Day::Yearless(_)))?;
            return Some(Self { day, time: Instant { seconds: 0, fraction: 0.0 } });
        };
        let (before, clock) = text.split_at(start);
        let (time, after) = time(clock, start > 0)?;
        // The date, or as in "Fri Mar  1 12:00:00 2024" its year, may follow the time.
        Some(Self { day: day(&format!("{before} {after}"))?, time })
    }

    pub(in crate::input) fn has_date(self) -> bool {
        self.day != Day::Unstated
    }

    pub(in crate::input) fn is_yearless(self) -> bool {
        matches!(self.day, Day::Yearless(_))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_spelling_of_one_instant() {
        let expected = Stamp {
            day: Day::Certain(Date::constant(2024, 3, 1)),
            time: Instant { seconds: 13 * 3600 + 300, fraction: 0.0 },
        };
        for text in [
            "2024-03-01T13:05",
            "2024-03-01 13:05:00.000",
            "2024-03-01T13:05:00,0Z",
            "2024-03-01T18:35:00+05:30",
            "2024-03-01 08:05:00 -0500",
            "2024-03-01 14:05 GMT+1",
            "2024-03-01 13:05:00 UTC",
            "20240301T130500Z",
            "2024-061T13:05",
            "2024-W09-5T13:05",
            "2024/3/1 1:05 PM",
            "2024.03.01_13:05",
            "2024年3月1日 13:05",
            "1-Mar-24 13:05",
            "01MAR2024 13:05",
            "March 1st, 2024, 1:05:00 p.m.",
            "Fri, 01 Mar 2024 13:05:00 GMT",
            "Fri Mar  1 13:05:00 2024",
            "13:05 2024-03-01",
        ] {
            assert_eq!(Stamp::of(text), Some(expected), "{text}");
        }
    }

    #[test]
    fn times_alone_and_the_ends_of_the_day() {
        let seconds = |text: &str| {
            Stamp::of(text).map(|stamp| stamp.time.seconds as f64 + stamp.time.fraction)
        };
        assert_eq!(seconds("12:00 AM"), Some(0.0));
        assert_eq!(seconds("12:30 pm"), Some(45_000.0));
        assert_eq!(seconds("100:00:01.25"), Some(360_001.25));
        assert_eq!(seconds("61:34.5"), Some(3694.5));
        assert_eq!(seconds("2024-03-01T24:00"), Some(86_400.0));
    }

    #[test]
    fn what_is_no_stamp() {
        for text in [
            "",
            "-",
            "may",
            "Mar-24",
            "Feb 30 12:00",
            "sample 3",
            "2024.03",
            "1.5",
            "2024",
            "3-4",
            "2024-02-30",
            "2024-13-01",
            "12:61",
            "2024-03-01 25:00",
            "13:00 pm",
            "2024-03-01 12:00 CST",
            "1.2.3",
            "a:b",
            "é:1",
            "-0:30",
        ] {
            assert_eq!(Stamp::of(text), None, "{text}");
        }
    }
}
