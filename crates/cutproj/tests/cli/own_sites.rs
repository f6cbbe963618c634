//! Signals with no set, and files with gaps, repeats and preambles.

use serde_json::Value;

use crate::command;
use crate::signal_files::array;
use crate::wavelets::piped;

/// The output of `wavelet denoise` with no noise, which gives back what was read.
pub(crate) struct Echo {
    pub(crate) x: Vec<String>,
    pub(crate) y: Vec<f64>,
    pub(crate) warnings: String,
}

#[track_caller]
pub(crate) fn echo(flags: &str, input: impl Into<Vec<u8>>) -> Echo {
    let mut command = command(&format!("wavelet denoise - --noise 0 --format csv {flags}"));
    let output = command.write_stdin(input).output().unwrap();
    let warnings = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{warnings}");
    let rows = csv::Reader::from_reader(&output.stdout[..]).into_records().map(Result::unwrap);
    let rounded = |text: &str| (text.parse::<f64>().unwrap() * 1e6).round() / 1e6;
    let (x, y) = rows.map(|row| (row[0].to_owned(), rounded(&row[1]))).unzip();
    Echo { x, y, warnings }
}

pub(crate) fn height(row: u32) -> f64 {
    f64::from(row * row % 17) / 4.0 + 0.125
}

pub(crate) fn heights(count: u32) -> Vec<f64> {
    (0..count).map(height).collect()
}

/// Twenty rows, from the number and the height of each.
pub(crate) fn table(row: impl Fn(u32, f64) -> String) -> String {
    (0..20).map(|number| row(number, height(number)) + "\n").collect()
}

fn floats(bytes: &[u8]) -> Vec<f64> {
    npyz::NpyFile::new(bytes).unwrap().into_vec().unwrap()
}

#[test]
fn a_peak_survives_and_its_noise_does_not() {
    let peak = |k: u32| 1000.0 * (-(f64::from(k) - 200.0).powi(2) / 8.0).exp();
    let row = |k: u32| format!("{:.2} {}\n", f64::from(k) / 20.0, peak(k) + f64::from(k * k).sin());
    let input: String = (0..401).map(row).collect();
    let output = piped("wavelet denoise - --format json", input.clone()).unwrap();
    let samples = &serde_json::from_str::<Value>(&output).unwrap()["samples"];
    let miss = |k: u32| samples[k as usize]["y"].as_f64().unwrap() - peak(k);
    assert!(miss(200).abs() < 2.0 && (0..401).map(|k| miss(k).powi(2)).sum::<f64>() < 401.0 * 0.1);
    assert_eq!(samples[201]["x"], 10.05);

    let warnings = echo("--preset fibonacci", input).warnings;
    assert!(
        warnings.contains("line 201: the fit loses signal") && warnings.contains("no set"),
        "{warnings}"
    );
}

#[test]
fn the_coefficient_file_gives_back_x_and_y() {
    for x_of_row in [
        (|k| format!("{:?}", f64::from(k * 7 % 20) / 10.0)) as fn(u32) -> String,
        |k| format!("{:?}", f64::from(2_450_000_123 + 77 * k) / 1000.0),
        |k| (1_709_251_200_000_000_001 + u64::from(k * k)).to_string(),
        |k| format!("1 Mar 2024 12:{:02}", 3 * k),
    ] {
        let input = format!("x,y\n{}", table(|k, y| format!("{},{y}", x_of_row(k))));
        let file = piped("wavelet analyze - --order 3", input.clone()).unwrap();
        let stored: Value = serde_json::from_str(&file).unwrap();
        let lists = stored["details"].as_array().unwrap().iter().chain([&stored["coarse"]]);
        assert_eq!(lists.map(|list| list.as_array().unwrap().len()).sum::<usize>(), 20);
        assert_eq!(stored["version"], 2);

        let again = piped("wavelet synthesize - --format csv", file).unwrap();
        for found in [echo("", again), echo("", input)] {
            assert_eq!(found.x, (0..20).map(x_of_row).collect::<Vec<_>>());
            assert_eq!(found.y, heights(20));
        }
    }
}

/// A library's analysis may have a far origin and no labels.
#[test]
fn sites_that_floats_would_merge_get_more_digits() {
    let file = piped("wavelet analyze -", table(|k, y| format!("{k},{y}"))).unwrap();
    let mut file: Value = serde_json::from_str(&file).unwrap();
    for zeros in [20, 400] {
        file["origin"] = format!("10^{zeros}").into();
        let csv = piped("wavelet synthesize - --format csv", file.to_string()).unwrap();
        let expected = format!("1{}19.0", "0".repeat(zeros - 2));
        assert!(csv.lines().last().unwrap().starts_with(&expected), "{csv}");
    }
}

#[test]
fn json_has_numbers_unless_a_float_would_drop_digits() {
    let first_x = |x_of_row: fn(u32) -> String| {
        let input = format!("x,y\n{}", table(|k, y| format!("{},{y}", x_of_row(k))));
        let output = piped("wavelet denoise - --format json", input).unwrap();
        serde_json::from_str::<Value>(&output).unwrap()["samples"][1]["x"].clone()
    };
    assert_eq!(first_x(|k| format!("{:.18e}", 2_450_000.1 + f64::from(k))), 2_450_001.1);
    assert_eq!(first_x(|k| format!("1000000000000000{k:02}1")), "1000000000000000011");
}

#[test]
fn far_arrays_give_what_the_table_gives() {
    let x = |k: u32| 10i64.pow(15) + i64::from(k);
    let text: String = (0..60).map(|k| format!("{}.0,{}\n", x(k), k * k % 17)).collect();
    let integers = || (0..60).flat_map(|k| [x(k), i64::from(k * k % 17)]);
    for flags in ["", "--preset fibonacci"] {
        let analysed =
            |input: Vec<u8>| piped(&format!("wavelet analyze - {flags}"), input).unwrap();
        let expected: Value = serde_json::from_str(&analysed(text.clone().into())).unwrap();
        for input in [array(&[60, 2], integers()), array(&[60, 2], integers().map(|n| n as f64))] {
            let found: Value = serde_json::from_str(&analysed(input)).unwrap();
            assert_eq!(found["details"], expected["details"]);
        }
    }
    let nanoseconds = (0..20).flat_map(|k| [1_709_251_200_000_000_001 + k, k * k % 17]);
    let input = array(&[20, 2], nanoseconds.map(|n: i64| n));
    assert_eq!(echo("", input.clone()).x[1], "1709251200000000002");
    assert!(piped("wavelet denoise - --format npy", input).unwrap_err().contains("--format csv"));
}

#[test]
fn missing_rows_are_skipped_and_repeats_are_averaged() {
    let rows = table(|k, y| format!("{k},{y}"));
    let input =
        format!("t,v\n0.5,NaN\n{rows},1\n3,{}\n7.5,\n3,{}\n", height(3) + 1.0, height(3) - 1.0);
    let found = echo("", input.clone());
    assert_eq!(found.y, [heights(20), vec![height(3); 2]].concat());
    assert_eq!(found.x[19..], ["19.0", "3.0", "3.0"]);
    for warnings in [found.warnings, echo("--preset fibonacci", input.clone()).warnings] {
        assert!(warnings.contains("line 2: 3 rows have a missing"), "{warnings}");
        assert!(warnings.contains("line 24: 2 rows have a repeated x"), "{warnings}");
    }

    let bytes =
        command("wavelet denoise - --format npy").write_stdin(input).output().unwrap().stdout;
    let pairs = floats(&bytes);
    assert!(pairs.len() == 2 * 25 && pairs[0] == 0.5 && pairs[1].is_nan() && pairs[3].is_finite());
}

#[test]
fn all_rows_keeps_the_table_in_step_with_the_input() {
    let input = table(|k, y| match k {
        3 => format!("{k},"),
        7 => format!(",{y}"),
        _ => format!("{k},{y}"),
    });
    for set in ["", "--preset fibonacci --levels 1"] {
        let run = |format: &str| {
            let flags = format!("--all-rows --noise 0.25 --format {format} {set}");
            piped(&format!("wavelet denoise - {flags}"), input.clone()).unwrap()
        };
        let csv = run("csv");
        let rows: Vec<&str> = csv.lines().skip(1).collect();
        assert_eq!((rows.len(), rows[3], rows[7]), (20, "3.0,", ","));
        let report: Value = serde_json::from_str(&run("json")).unwrap();
        assert!(report["samples"][3]["y"].is_null() && report["samples"][4]["y"].is_f64());
        assert_eq!(report["noise"], 0.25);
    }
}

#[test]
fn with_no_x_a_missing_sample_keeps_its_row_number() {
    let values = || (0..20).map(|k| if k == 2 { f64::NAN } else { height(k) });
    let text: String = values().map(|y| format!("{y}\n")).collect();
    for input in [text.into_bytes(), array(&[20], values())] {
        assert_eq!(echo("", input.clone()).x[..3], ["0.0", "1.0", "3.0"]);
        let refusal = piped("wavelet denoise - --preset fibonacci", input).unwrap_err();
        assert!(refusal.contains("missing") && refusal.contains("set"), "{refusal}");
    }
}

#[test]
fn a_mostly_empty_column_and_a_sentinel_are_missing_values() {
    let sparse: String = (0..100)
        .map(|k| if k % 5 == 0 { format!("{k},{}\n", height(k / 5)) } else { format!("{k},\n") })
        .collect();
    assert_eq!(echo("", format!("t,v\n{sparse}")).y, heights(20));

    let input = table(|k, y| format!("{k} {y}")) + "20 -999.0\n";
    assert!(echo("", input.clone()).warnings.contains("--missing -999.0"));
    assert_eq!(echo("--missing -999", input).y, heights(20));
}

#[test]
fn numbers_above_the_data_are_not_names() {
    let rows = table(|k, y| format!("{k},{y},50"));
    for (headings, flags, warns) in [
        ("gain,5,2\ntime,left,right", "--column 1,2", false),
        ("gain,5,2\ntime,left,right", "--column 2", false),
        ("gain,5,2", "--column 1,2", true),
        ("# gain,5,2", "--column 1,2", false),
        ("n,A,B,t0,dt\nindex,volt,volt,0.0,0.001", "--column A", false),
        ("n,A,B\ns,1e-3,1e-3", "--column n,A", false),
        ("Scale,1,2\nChannel,CH 1,CH 2\nTime (s),U (V),U (V)", "--column 2", false),
        ("Time (s),Left [V],Right [V]", "--column time,left", false),
        ("time,450,550", "--column time,450", true),
        ("x-axis,1,2\nsecond,Volt,Volt", "--column 1,2", true),
    ] {
        let found = echo(flags, format!("{headings}\n{rows}"));
        assert_eq!(found.y, heights(20), "{headings}");
        assert_eq!(!found.warnings.is_empty(), warns, "{headings}: {}", found.warnings);
    }
    for headings in ["Time (s)", "Run 7\nVoltage\nCH1 (0.1 V)", "Title\nVoltage [mV]"] {
        assert_eq!(echo("", format!("{headings}\n{}", table(|_, y| y.to_string()))).warnings, "");
    }
    for headings in ["Time (s) Voltage (V)", "Time (s)  U (V)", "a b\nTime (s) U (V)"] {
        assert_eq!(
            echo("", format!("{headings}\n{}", table(|k, y| format!("{k} {y}")))).warnings,
            "",
            "{headings}"
        );
    }
}

#[test]
fn error_bars_are_left_out_and_doubtful_x_are_named() {
    let rows = table(|k, y| format!("{},{y},0.0{}", k * k, 1 + k % 3));
    assert_eq!(echo("", format!("hjd,mag,mag_err\n{rows}")).warnings, "");
    let unnamed = echo("", rows.clone());
    assert!(
        unnamed.y == heights(20) && unnamed.warnings.contains("column 3 for their uncertainty")
    );
    assert!(echo("--column 2", rows.clone()).warnings.contains("add --column 1,2"));
    assert_eq!(echo("--column 2 --x-column none", rows.clone()).warnings, "");
    assert!(
        piped("wavelet denoise -", format!("t,left,right\n{rows}"))
            .unwrap_err()
            .contains("--column")
    );

    let channels = table(|k, y| format!("{},{y}", f64::from(k * 7 % 20) / 10.0));
    assert!(echo("", format!("left,right\n{channels}")).warnings.contains("not sorted"));
}

#[test]
fn refusals_name_the_real_cause() {
    let refusal = |flags: &str, input: String| {
        piped(&format!("wavelet denoise - {flags}"), input).unwrap_err()
    };
    assert!(refusal("--order 4", "1\n2\n3\n".into()).contains("at least 5 samples"));
    let seasons: String = (0..100)
        .chain(400..500)
        .map(|k| format!("{} {}\n", f64::from(k) / 2.0, height(k)))
        .collect();
    assert!(
        refusal("--preset fibonacci", seasons.clone())
            .contains("at x = 49.5 and x = 200. Give no set")
    );
    let microseconds = table(|k, y| format!("{k}e-6 {y}"));
    assert!(
        refusal("--preset fibonacci", microseconds.clone())
            .contains("the range of x, of length 1.90e-5")
    );
    assert_eq!(echo("", seasons).warnings + &echo("", microseconds).warnings, "");
}

#[test]
fn files_as_instruments_write_them() {
    let stamp = |k: u32| format!("03/15/24 01:{k:02}:00 PM");
    for (input, warning) in [
        (format!("*RAS_INT_START\n{}*RAS_INT_END\n", table(|k, y| format!("{k} {y}"))), ""),
        (format!("1.5406\n{}", table(|k, y| format!("{k} {y} 0.1"))), "line 1"),
        (format!("\\NAME = a 3\n@ title 1\n{}", table(|k, y| format!("{k} {y}"))), ""),
        (
            format!(
                "\"#\",\"Date Time, GMT\",Temp\n{}",
                table(|k, y| format!("{},{},{y}", k + 1, stamp(k)))
            ),
            "",
        ),
        (format!("No,Time,U\n{}", table(|k, y| format!("{k},{k}.5,{y}"))), ""),
        (table(|k, y| format!("{k},{y}")) + "Total,12\nEnd of data\n", "line 21"),
        (table(|k, y| format!("{},{y}", stamp(k))) + "Mean,12\n", "line 21"),
        (table(|k, y| format!("{k} s;{y}")), "not used for x or y"),
    ] {
        let found = echo("", input.clone());
        assert_eq!(found.y, heights(20), "{input}");
        assert!(
            found.warnings.contains(warning) && found.warnings.is_empty() == warning.is_empty(),
            "{input}{}",
            found.warnings
        );
    }
    // Settings stand beside the first samples.
    let row =
        |k: u32| format!("{},,{k}e-3,{},\n", if k < 9 { "Length,600" } else { "," }, height(k));
    assert_eq!(echo("", (0..600).map(row).collect::<String>()).y, heights(600));

    let refusal = |input: String| piped("wavelet denoise -", input).unwrap_err();
    let two_marks = table(|k, y| format!("{k}.0e-06;{}", (y / 10.0).to_string().replace('.', ",")));
    assert!(refusal(two_marks).contains("another decimal mark"));
    assert!(refusal(format!("1.5\n******\n{}", table(|_, y| y.to_string()))).contains("line 2"));
}

#[test]
fn pictures_need_no_set() {
    let input = table(|k, y| format!("2024-03-{:02},{y}", k + 1)) + "2024-03-25,NaN\n";
    let count = |svg: &str, tag: &str| {
        roxmltree::Document::parse(svg)
            .unwrap()
            .descendants()
            .filter(|node| node.has_tag_name(tag))
            .count()
    };
    let picture = piped("wavelet denoise - --format svg", input.clone()).unwrap();
    assert!(
        picture.contains("days after 2024-03-01") && picture.contains("A signal of 20 samples")
    );
    assert!(count(&picture, "circle") >= 20);

    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("coefficients.json");
    std::fs::write(&file, piped("wavelet analyze -", input.clone()).unwrap()).unwrap();
    let scalogram = piped("plot scalogram -", input).unwrap();
    assert!(scalogram.contains("level 2") && count(&scalogram, "rect") > 16);
    command("plot scalogram").arg(file).assert().stdout(scalogram);
}
