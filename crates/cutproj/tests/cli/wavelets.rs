use serde_json::{Value, json};

use crate::{assert_refused, command, json};

/// The output of a command that reads standard input.
#[track_caller]
pub(crate) fn piped(arguments: &str, input: impl Into<Vec<u8>>) -> Result<String, String> {
    let output = command(arguments).write_stdin(input).output().unwrap();
    assert!(matches!(output.status.code(), Some(0 | 2 | 3)), "{output:?}");
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

fn samples(count: u32) -> String {
    (0..count).map(|k| format!("{}\n", (f64::from(k) / 7.0).sin())).collect()
}

fn numbers(lists: &Value) -> Vec<f64> {
    lists
        .as_array()
        .unwrap()
        .iter()
        .flat_map(|list| list.as_array().unwrap())
        .map(|x| x.as_f64().unwrap())
        .collect()
}

#[test]
fn the_basis_has_the_documented_fields() {
    let basis = json("wavelet basis --preset fibonacci --order 1");
    let wavelet = &basis["wavelets"][0];
    assert_eq!(
        json!([wavelet["word"], wavelet["knots"], wavelet["new"]]),
        json!(["AA", [0.0, 1.0, 2.0], [false, true, false]])
    );
    assert_eq!(wavelet["coefficients"], json!([0.5f64.sqrt(), -0.5f64.sqrt()]));
    assert_eq!(
        (&wavelet["frequency"]["exact"], &basis["riesz_bounds"]["estimate"]),
        (&json!("(3-sqrt(5))/2"), &json!(true))
    );
    let renamed =
        json("wavelet basis --preset fibonacci --order 1 --refinements --letters A=L,C=S");
    assert_eq!(
        [
            &renamed["wavelets"][1]["word"],
            &renamed["scaling_functions"][1]["word"],
            &renamed["refinements"][0]["fine_word"]
        ],
        ["LS", "S", "LLS"]
    );
    let nested = json("wavelet basis --eps pi --windows [0,1/2) [0,1)");
    assert_eq!((&nested["theta"], &nested["undecided"]), (&json!(null), &json!([])));
    let unknown = json("wavelet basis --preset fibonacci --eta pi+e --windows [0,1/2) [0,1)");
    assert_eq!(unknown["undecided"][0], "exact_coefficients");
}

#[test]
fn a_signal_comes_back_near_or_far_and_its_table_gives_the_same_coefficients() {
    for (flags, from) in [
        ("--preset paper --order 4 --levels 2", "-5"),
        ("--eps 3-pi --order 3 --windows [0,1/4) [0,1/2) [0,1)", "10^18"),
    ] {
        let file =
            piped(&format!("wavelet analyze - {flags} --from {from}"), samples(100)).unwrap();
        let table = piped("wavelet synthesize - --format csv", file.clone()).unwrap();
        assert!(table.starts_with("x,y\n"));
        for (row, expected) in table.lines().skip(1).zip(samples(100).lines()) {
            assert!(
                (row.split(',').nth(1).unwrap().parse::<f64>().unwrap()
                    - expected.parse::<f64>().unwrap())
                .abs()
                    < 1e-12
            );
        }
        let again = piped(&format!("wavelet analyze - {flags}"), table).unwrap();
        let [first, second] =
            [file, again].map(|text| serde_json::from_str::<Value>(&text).unwrap());
        assert_eq!(first["from"], second["from"]);
        assert!(
            numbers(&first["details"])
                .iter()
                .zip(numbers(&second["details"]))
                .all(|(x, y)| (x - y).abs() < 1e-9)
        );
    }
}

#[test]
fn denoising_with_no_noise_changes_nothing() {
    let table =
        piped("wavelet denoise - --preset fibonacci --noise 0 --format json", samples(50)).unwrap();
    let last = &serde_json::from_str::<Value>(&table).unwrap()["samples"][49];
    assert!((last["y"].as_f64().unwrap() - 7f64.sin()).abs() < 1e-12);
}

#[test]
fn refusals_give_the_limit_or_the_way_out() {
    let refusal =
        |flags: &str, input: String| piped(&format!("wavelet {flags}"), input).unwrap_err();
    assert!(refusal("analyze - --preset fibonacci --levels 6", samples(10)).contains("at most 3"));
    assert!(
        refusal("analyze - --preset fibonacci --order 4 --windows [0,0.01) [0,1)", samples(2000))
            .contains("windows in between")
    );
    let file = piped("wavelet analyze - --preset fibonacci", samples(30)).unwrap();
    assert!(
        refusal("synthesize -", file[..file.len() / 2].to_owned())
            .contains("truncated: EOF while parsing")
    );
    let huge = file.replace(r#""from":"0""#, r#""from":"9^9^9""#);
    command("wavelet synthesize -").write_stdin(huge).assert().code(3);
    assert_refused("wavelet basis --eps pi", 2, "--windows");
    assert_refused("wavelet basis --preset fibonacci --theta tau", 2, "no factor");
    assert_refused("wavelet analyze no-such-file --preset fibonacci", 1, "no-such-file");
}
