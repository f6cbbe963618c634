//! `diffraction`, `approximant` and `random`.

use std::collections::BTreeSet;

use cap_words::rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg64;

use crate::{assert_refused, json, run, text};

#[test]
fn the_fibonacci_chain_has_its_reference_peak() {
    let report = json("diffraction --preset fibonacci --max-k 2 --min-intensity 0.19");
    let peaks = report["peaks"].as_array().unwrap();
    assert_eq!((peaks.len(), &peaks[1]["p"], &peaks[1]["q"]), (2, &"2".into(), &"3".into()));
    assert!((peaks[1]["k"]["approx"].as_f64().unwrap() - 1.894427191).abs() < 1e-9);
    assert!((peaks[1]["intensity"].as_f64().unwrap() - 0.192773197386).abs() < 1e-12);
    let table = text("diffraction --preset fibonacci --max-k 0 --weights A=2,C=2 --format csv");
    assert!(table.starts_with("p,q,k,intensity,phase\n0,0,0.0,0.") && table.lines().count() == 2);
    assert_refused("diffraction --preset paper --min-intensity 0", 2, "must be positive");
    assert_refused("diffraction --preset paper --max-k -1", 2, "--max-k");
    assert_refused("diffraction --preset paper --max-k 1e30", 3, "raise the least intensity");
}

#[test]
fn an_approximant_comes_with_all_its_shifts() {
    let report = json("approximant --preset fibonacci --size 55");
    let shifts: BTreeSet<&str> =
        report["shifts"].as_array().unwrap().iter().map(|word| word.as_str().unwrap()).collect();
    assert!(
        shifts.len() == 55
            && shifts.iter().all(|word| (word.len(), word.matches('A').count()) == (55, 34))
    );
    assert_eq!(
        (&report["word"], &report["points"][1]["x"]["exact"]),
        (&report["shifts"][0], &"(3+sqrt(5))/2".into())
    );
    assert_eq!(
        json("approximant --preset fibonacci --size 55 --shift -1")["word"],
        report["shifts"][54]
    );
    assert_refused("approximant --preset fibonacci --size 50", 2, "34 and 55");
    assert_refused("approximant --preset fibonacci --size 28657 --all-shifts", 3, "--shift");
}

#[test]
fn values_stand_for_the_letters_of_an_approximant() {
    let base = "approximant --preset fibonacci --size 3 --values A=1,C=0.5";
    assert_eq!(
        text(&format!("{base} --format csv")),
        "n,x,letter,value\n0,0.0,A,1.0\n1,2.618033988749895,A,1.0\n2,5.23606797749979,C,0.5\n"
    );
    let array = run(&format!("{base} --all-shifts --format npy")).stdout;
    let array = npyz::NpyFile::new(&array[..]).unwrap();
    assert_eq!(array.shape(), [3, 3]);
    assert_eq!(array.into_vec::<f64>().unwrap(), [1.0, 1.0, 0.5, 1.0, 0.5, 1.0, 0.5, 1.0, 1.0]);
}

#[test]
fn random_numbers_interleave_by_the_word_and_seek() {
    let mut seeds = Pcg64::seed_from_u64(7);
    let mut parts = [(); 3].map(|()| Pcg64::from_rng(&mut seeds));
    let word = text("word --preset paper --count 30");
    let expected: String = word
        .trim()
        .bytes()
        .map(|letter| format!("{}\n", parts[usize::from(letter - b'A')].next_u64()))
        .collect();
    assert_eq!(text("random --preset paper --seed 7 --count 30"), expected);
    assert!(text("random --preset paper --seed 7 --from -9 --count 39").ends_with(&expected));
    assert!(
        text("random --preset paper --from 10^50 --count 9")
            .ends_with(&text("random --preset paper --from 10^50+5 --count 4"))
    );
}

#[test]
fn approximants_are_listed_and_taken_by_index_or_by_slope() {
    let sizes = &json("approximant --preset fibonacci --sizes 20")["sizes"];
    assert_eq!(sizes, &serde_json::json!(["2", "3", "5", "8", "13"]));
    assert!(text("approximant --sizes --preset fibonacci").contains("832040"));
    let by_size = json("approximant --preset fibonacci --size 13");
    assert_eq!(json("approximant --preset fibonacci --nth 4"), by_size);
    assert_eq!(json("approximant --preset fibonacci --slope 5/13"), by_size);

    let bare = json("approximant --slope 5/13 --shift 15");
    assert_eq!((&bare["word"], &bare["counts"]), (&by_size["shifts"][2], &by_size["counts"]));
    assert!(bare["period"].is_null() && bare["not_applicable"][0] == "period");
    let digits = text("approximant --slope 3/7 --letters A=0,C=1");
    assert!(digits.ends_with(&text("mechanical --slope 3/7 --count 7")));
    let table = text("approximant --slope 1/2 --values A=1,C=2 --format csv");
    assert_eq!(table, "n,letter,value\n0,A,1.0\n1,C,2.0\n");

    assert_refused("word --eps -3/5", 2, "approximant --slope 2/5");
    assert_refused("approximant --preset fibonacci", 2, "--size");
    assert_refused("approximant --slope 1/tau", 2, "fraction");
    assert_refused("approximant --slope 7/5", 2, "between 0 and 1");
    assert_refused("approximant --slope 1/10^13", 3, "shorter");
    assert_refused("approximant --preset fibonacci --nth 5000", 3, "earlier");
}
