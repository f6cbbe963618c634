//! Dates and times as x.

use serde_json::Value;

use crate::own_sites::{echo, heights, table};
use crate::wavelets::piped;

/// 2024-03-01T00:00:00Z, by `date -u -d 2024-03-01 +%s`.
const MARCH_FIRST: f64 = 1_709_251_200.0;
const DAY: f64 = 86_400.0;

#[track_caller]
fn seconds(flags: &str, input: String) -> Vec<f64> {
    let output = piped(&format!("wavelet denoise - --format json {flags}"), input).unwrap();
    let samples = serde_json::from_str::<Value>(&output).unwrap()["samples"].clone();
    samples.as_array().unwrap().iter().map(|sample| sample["x"].as_f64().unwrap()).collect()
}

fn days_of_march(hours: f64) -> Vec<f64> {
    (0..20).map(|day| MARCH_FIRST + f64::from(day) * DAY + 3600.0 * hours).collect()
}

#[test]
fn each_spelling_is_read_and_given_back() {
    type Spelling = fn(u32) -> String;
    let spellings: [(Spelling, f64); 10] = [
        (|day| format!("2024-03-{day:02}"), 0.0),
        (|day| format!("2024-03-{day:02}T18:30:00+05:30"), 13.0),
        (|day| format!("2024/03/{day:02} 13:00"), 13.0),
        (|day| format!("3/{day}/2024 1:00:00 PM"), 13.0),
        (|day| format!("{day:02}/03/2024 13:00"), 13.0),
        (|day| format!("{day:02}/03/24"), 0.0),
        (|day| format!("{day:02}.03.2024 13:00:00"), 13.0),
        (|day| format!("{day}-Mar-24"), 0.0),
        (|day| format!("{day} Mar 2024 13:00"), 13.0),
        (|day| format!("202403{day:02}"), 0.0),
    ];
    for (spelling, hours) in spellings {
        for delimiter in [",", ";", "\t", " "] {
            let header = if delimiter == " " && spelling(1).contains(' ') {
                String::new()
            } else {
                format!("date{delimiter}level\n")
            };
            let input = header + &table(|k, y| format!("{}{delimiter}{y}", spelling(k + 1)));
            let found = echo("", input.clone());
            assert_eq!(found.x, (1..=20).map(spelling).collect::<Vec<_>>());
            assert_eq!((found.y, found.warnings), (heights(20), String::new()));
            assert_eq!(seconds("", input), days_of_march(hours));
        }
    }
}

#[test]
fn the_columns_of_a_logger() {
    for (header, row) in [
        ("Date,Time,T", (|day, y| format!("2024-03-{day:02},13:00,{y}")) as fn(u32, f64) -> String),
        ("index,when,T", |day, y| format!("{day},2024-03-{day:02} 13:00,{y}")),
        ("T,when", |day, y| format!("{y},\"March {day}, 2024 1:00 pm\"")),
        (",T", |day, y| format!("2024-03-{day:02} 13:00:00+00:00,{y}")),
        ("Zeit;T", |day, y| format!("{day}.3.2024 13:00;{}", y.to_string().replace('.', ","))),
    ] {
        let input = format!("{header}\n{}", table(|k, y| row(k + 1, y)));
        assert_eq!(echo("", input.clone()).y, heights(20), "{header}");
        assert_eq!(seconds("", input), days_of_march(13.0), "{header}");
    }
    let two = format!("when,T,p\n{}", table(|k, y| format!("2024-03-{:02},{k}.5,{y}", k + 1)));
    assert!(piped("wavelet denoise -", two.clone()).unwrap_err().contains("--column"));
    assert_eq!(seconds("--column p", two.clone()), days_of_march(0.0));
    assert_eq!(seconds("--column when,p", two.clone()), days_of_march(0.0));
    assert_eq!(seconds("--column p --x-column none", two)[19], 19.0);
}

#[test]
fn ambiguous_dates_name_the_flag() {
    let rows = |spelling: fn(u32) -> String| {
        (1..=12).map(|k| format!("{},{k}.5\n", spelling(k))).collect::<String>()
    };
    let day_or_month = rows(|k| format!("{k:02}/03/2024"));
    let refusal = piped("wavelet denoise -", day_or_month.clone()).unwrap_err();
    assert!(
        refusal.contains("2024-03-01 with --date-order dmy, and 2024-01-03 with --date-order mdy"),
        "{refusal}"
    );
    assert_eq!(seconds("--date-order dmy", day_or_month.clone()), days_of_march(0.0)[..12]);
    assert_eq!(seconds("--date-order mdy", day_or_month)[2], MARCH_FIRST + 2.0 * DAY);

    let year_or_day = rows(|k| format!("24/03/{k:02}"));
    assert!(
        piped("wavelet denoise -", year_or_day.clone()).unwrap_err().contains("--date-order ymd")
    );
    assert_eq!(seconds("--date-order ymd", year_or_day), days_of_march(0.0)[..12]);
}

#[test]
fn times_alone_go_on_past_midnight() {
    let input = table(|k, y| format!("{:02}:00:00.25,{y}", (k + 10) % 24));
    assert_eq!(seconds("", input.clone())[19], 29.0 * 3600.0 + 0.25);
    assert!(echo("", input).warnings.contains("line 15: the time steps back"));
}

#[test]
fn times_alone_that_start_again_may_be_of_several_days() {
    let mornings = table(|k, y| format!("09:{:02}:{k:02},{y}", k % 10));
    assert!(echo("", mornings).warnings.contains("line 11: the time steps back"));
    assert_eq!(echo("", table(|k, y| format!("09:{:02},{y}", 40 - k))).warnings, "");
}

#[test]
fn a_syslog_has_days_but_no_year() {
    let days = |dates: [&'static str; 4], flags: &str, tail: fn(u32, f64) -> String| {
        let line = |k: u32, y| format!("{} 09:00:{k:02} {}", dates[k as usize / 5], tail(k, y));
        let all = seconds(flags, table(line));
        assert_eq!(all[19] % DAY, 9.0 * 3600.0 + 19.0);
        [0, 5, 10, 15].map(|row| (all[row] / DAY).floor())
    };
    let message = |_, y| format!("host loadmon: load {y}");
    let march = ["Feb 27", "Feb 28", "Mar  1", "Mar  2"];
    assert_eq!(days(march, "--column 7", message), [57.0, 58.0, 59.0, 60.0]);
    assert_eq!(days(march, "--column 1,7", message), [57.0, 58.0, 59.0, 60.0]);
    // Readings of two or four digits are no years.
    assert_eq!(days(march, "", |k, _| (10 + k % 3).to_string()), [57.0, 58.0, 59.0, 60.0]);
    assert_eq!(days(march, "", |k, _| (2010 + k % 3).to_string()), [57.0, 58.0, 59.0, 60.0]);
    assert_eq!(days(march, "", |_, y| format!("2024 {y}"))[2], MARCH_FIRST / DAY);
    // 1972 starts on day 730.
    let winter = ["Dec 31", "Jan  1", "Feb 29", "Mar  1"];
    assert_eq!(days(winter, "--column 7", message), [729.0, 730.0, 789.0, 790.0]);
    let backwards = ["Jan  2", "Jan  1", "Dec 31", "Dec 30"];
    let line = |k: u32, y| format!("{} 09:00:{k:02} {y}", backwards[k as usize / 5]);
    assert_eq!((seconds("", table(line))[10] / DAY).floor(), -1.0);
    assert!(
        echo("", table(line)).warnings.contains("line 11: the date is taken for one of another")
    );
}

#[test]
fn stamps_that_are_not_used_or_not_read_are_named() {
    let input = format!("when,T\n{}", table(|k, y| format!("2024-03-{:02},{y}", k + 1)));
    assert!(
        echo("--preset fibonacci", input.clone())
            .warnings
            .contains("time stamps in column 1 \"when\" are not used")
    );
    let refusal = |flags: &str, input: String| {
        piped(&format!("wavelet denoise - {flags}"), input).unwrap_err()
    };
    assert!(
        refusal("--preset fibonacci --column 1,2", input.clone()).contains("leave out the set")
    );
    assert!(refusal("", input.replace("03-05", "02-30")).contains("line 6, column 1"));
    assert!(
        echo("", input.replace("2024-03-05", "NaT"))
            .warnings
            .contains("line 6: 1 row has a missing")
    );
    let unknown_zone = table(|k, y| format!("2024-03-01 12:{k:02} IST,{y}"));
    assert!(echo("", unknown_zone).warnings.contains("is not used for x"));
}

#[test]
fn a_list_of_channels_is_not_taken_for_x_and_y_in_silence() {
    let rows =
        table(|k, y| format!("2024-03-{:02},{},{y},{}", k + 1, y + f64::from(k) / 99.0, 2.0 * y));
    let input = format!("when,T,RH,P\n{rows}");
    assert!(echo("--column T,RH", input.clone()).warnings.contains("give --column one channel"));
    assert_eq!(echo("--x-column T --column RH", input.clone()).warnings, "");
    let refusal = piped("wavelet denoise - --column T,RH,P", input).unwrap_err();
    assert!(refusal.contains("one run reads one channel"), "{refusal}");
    let glued =
        piped("wavelet denoise -", table(|k, y| format!("09:{k:02} load={y}"))).unwrap_err();
    assert!(glued.contains("no cell of \"09:19 load="), "{glued}");
}
