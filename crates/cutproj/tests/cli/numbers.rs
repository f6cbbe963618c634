use serde_json::json;

use crate::{json, text};

#[test]
fn a_quadratic_is_described() {
    let report = json("number -cos(pi/5) --terms 5");
    assert_eq!(report["value"]["exact"], "(-1-sqrt(5))/4");
    assert_eq!(report["continued_fraction"]["terms"], json!(["-1", "5", "4", "4", "4"]));
    assert_eq!(report["continued_fraction"]["period"], json!(["4"]));
    assert_eq!(report["minimal_polynomial"], "4*x^2+2*x-1");
    assert_eq!(report["unit"]["exact"], "9+4*sqrt(5)");
}

#[test]
fn other_numbers_have_no_period() {
    assert_eq!(json("number -e --terms 3")["continued_fraction"]["terms"], json!(["-3", "3", "1"]));
    assert_eq!(json("number 0.25")["continued_fraction"]["period"], json!(null));
    assert_eq!(json("number sqrt(10^300+7^100)")["undecided"], json!(["period", "unit"]));
}

#[test]
fn mechanical_words() {
    assert_eq!(text("mechanical --slope 1/tau --count 10"), "0101101011\n");
    assert_eq!(text("mechanical --slope 1/tau --upper --from -1 --count 3"), "011\n");
    assert_eq!(text("mechanical --slope 2/5 --intercept -1/5 --from 10^30 --count 5"), "10100\n");
}
