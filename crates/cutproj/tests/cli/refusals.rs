use crate::assert_refused;

#[test]
fn bad_input_exits_with_2() {
    for (arguments, phrase) in [
        ("word", "--preset fibonacci"),
        ("word --eps 0.618", "did you mean 1/tau?"),
        ("word --eps sqrt(8)/sqrt(2)", "equals 2"),
        ("word --eps tau --eta eps", "must differ"),
        ("word --eps tau --window [1,1)", "empty"),
        ("word --eps tau --window [0,inf)", "unbounded"),
        ("word --eps tau --window [0,5,1)", "[0.5,1) and [0,5.1)"),
        ("word --eps 1/(tau^2-tau-1)", "--eps: division by zero"),
        ("word --preset paper --window [0,2sqrt2-2]", "(-2, -4)"),
        ("word --preset paper --count -1", "negative"),
        ("word --preset paper --from 0.5", "must be an integer"),
        ("word --preset paper --values A=1,C=2", "add B="),
        ("word --preset paper --values A=1,D=2", "'D'"),
        ("word --preset paper --values 1", "as in A=1"),
        ("word --preset fibonacci --window [0,10^-400) --values lengths", "too large for a float"),
        ("wavelet basis --preset paper --order 10^30", "from 1 to 8"),
        ("info --preset paper --format npy", "text, json"),
        ("mechanical --slope tau", "[0, 1]"),
    ] {
        assert_refused(arguments, 2, phrase);
    }
}

#[test]
fn limits_and_undecided_comparisons_exit_with_3() {
    let brackets = format!("number {}1{}", "(".repeat(20_000), ")".repeat(20_000));
    for (arguments, phrase) in [
        ("number 9^9^9^9", "limit reached"),
        (&brackets, "nesting"),
        ("word --preset paper --count 10^30", "at most"),
        ("word --preset paper --from 10^50000", "bits in an index"),
        ("points --preset paper --range [0,1e30)", "cutproj count"),
        ("number sin(1)^2+cos(1)^2-1 --precision 2e2", "200 bits"),
        ("wavelet basis --preset fibonacci --theta tau^200000", "bits in theta"),
        ("word --eps sin(1)^2+cos(1)^2+1", "--precision"),
    ] {
        assert_refused(arguments, 3, phrase);
    }
}

#[test]
fn what_may_not_be_meant_gets_a_warning() {
    let warning = |arguments: &str| String::from_utf8(crate::run(arguments).stderr).unwrap();
    let array = "points --preset paper --count 4 --format npy --from";
    assert!(warning(&format!("{array} 10^30")).contains("cannot tell neighbours apart"));
    assert_eq!(warning(&format!("{array} 10^12")), "");
    let basis = "wavelet basis --preset fibonacci --order 1 --windows [0,1/2)";
    assert!(warning(&format!("{basis} [0,3/4)")).contains("replaces the preset's window"));
    assert_eq!(warning(&format!("{basis} [0,1)")), "");
}

#[test]
fn a_search_among_factors_too_long_is_refused_at_once() {
    for command in ["complexity", "rauzy --reduced"] {
        assert_refused(&format!("{command} --preset paper -n 10^5000"), 3, "a factor's length");
    }
}
