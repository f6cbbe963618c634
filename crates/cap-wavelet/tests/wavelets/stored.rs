use cap_testkit::tamper;
use cap_wavelet::{Analysis, CoefficientFile, Coefficients, Contents, Error, ErrorKind, Record};

use crate::largest_difference;

/// Written by the first release from y = cos(x/5), and never to be changed.
const VERSION_1: [&str; 2] =
    [include_str!("../data/scaled_v1.json"), include_str!("../data/windows_v1.json")];

/// Written from y = cos(x/300) at order 3, on unsorted times with a wide gap, and never to be changed.
const VERSION_2: &str = include_str!("../data/own_sites_v2.json");

#[test]
fn stored_files_open_whole() {
    // The first interpolates. The second is a least-squares fit, whose residuals sum to 0.
    for (text, tolerance) in VERSION_1.into_iter().zip([1e-12, 0.2]) {
        let record: Record = serde_json::from_str(text).unwrap();
        let (plan, origin) = (record.plan(), record.plan().origin().unwrap().to_f64().unwrap());
        let expected: Vec<f64> =
            plan.sites().iter().map(|offset| ((origin + offset) / 5.0).cos()).collect();
        let found = plan.synthesize(record.coefficients()).unwrap();
        assert!(largest_difference(&found, &expected) < tolerance);
        assert!(found.iter().zip(&expected).map(|(x, y)| x - y).sum::<f64>().abs() < 1e-12);
        assert_eq!(
            serde_json::to_value(&record).unwrap(),
            serde_json::from_str::<serde_json::Value>(text).unwrap()
        );
    }
}

#[test]
fn the_stored_form_of_bare_coefficients_is_fixed() {
    let stored = r#"{"coarse":[9.0],"details":[[0.5,-3.0],[2.0]]}"#;
    let coefficients = Coefficients::new(vec![9.0], vec![vec![0.5, -3.0], vec![2.0]]);
    assert_eq!(serde_json::to_string(&coefficients).unwrap(), stored);
    assert_eq!(serde_json::from_str::<Coefficients>(stored).unwrap(), coefficients);
}

#[test]
fn damaged_files_are_refused() {
    let text = VERSION_1[0].trim_end();
    assert!((0..text.len()).all(|length| serde_json::from_str::<Record>(&text[..length]).is_err()));
    for (right, wrong, phrase) in [
        (r#""version":1"#, r#""version":2"#, "opens as an Analysis"),
        (r#""version":1"#, r#""version":3"#, "newer release"),
        (r#""coarse":["#, r#""coarse":[1.0,"#, "lost or added"),
        (r#""order":4"#, r#""order":40"#, "from 1 to 8"),
        (r#""from":"-7""#, r#""from":"x""#, "root"),
        (r#""sites":[0.0,"#, r#""sites":[0.5,"#, "site 0"),
    ] {
        let error = serde_json::from_str::<Record>(&text.replace(right, wrong)).unwrap_err();
        assert!(error.to_string().contains(phrase), "{error}");
    }
}

#[test]
fn a_tampered_record_is_refused_or_sound() {
    for text in VERSION_1 {
        let tally = tamper(text, 300, |record: Record| {
            let samples = record.plan().synthesize(record.coefficients()).unwrap();
            assert_eq!(samples.len(), record.plan().sites().len());
            assert!(samples.iter().all(|sample| sample.is_finite()));
        });
        assert!(tally.opened >= 10 && tally.refused >= 100, "{tally:?}");
    }
}

#[test]
fn a_stored_analysis_opens_whole() {
    let analysis: Analysis = serde_json::from_str(VERSION_2).unwrap();
    let expected: Vec<f64> = analysis.sites().iter().map(|x| (x / 300.0).cos()).collect();
    assert!(largest_difference(&analysis.synthesize().unwrap(), &expected) < 1e-12);
    assert_eq!(*analysis.origin(), 1_709_251_200.into());
    assert_eq!(analysis.labels().unwrap()[0], "2024-03-01 00:01:00");
    assert_eq!(
        serde_json::to_value(&analysis).unwrap(),
        serde_json::from_str::<serde_json::Value>(VERSION_2).unwrap()
    );
}

fn open(text: &str) -> Result<Contents, Error> {
    serde_json::from_str::<CoefficientFile>(text).unwrap().open()
}

#[test]
fn a_file_of_either_version_opens_and_its_errors_keep_their_kind() {
    assert!(matches!(open(VERSION_1[1]), Ok(Contents::OnSet(_))));
    assert!(matches!(open(VERSION_2), Ok(Contents::OwnSites(_))));
    let huge = VERSION_1[0].replace(r#""from":"-7""#, r#""from":"9^9^9""#);
    assert_eq!(open(&huge).unwrap_err().kind(), ErrorKind::LimitReached);
    for (right, wrong, phrase) in [
        (r#""coarse":["#, r#""coarse":[1.0,"#, "lost or added"),
        (r#""sites":[60.0,"#, r#""sites":[0.0,"#, "apart"),
        (r#""after":11"#, r#""after":1"#, "between gaps"),
        (r#""labels":["#, r#""labels":["","#, "labels"),
        (r#""gaps""#, r#""holes""#, "needs the field"),
    ] {
        let error = open(&VERSION_2.replace(right, wrong)).unwrap_err();
        assert!(
            error.kind() == ErrorKind::BadInput && error.to_string().contains(phrase),
            "{error}"
        );
    }
}

#[test]
fn a_tampered_analysis_is_refused_or_sound() {
    let tally = tamper(VERSION_2, 400, |analysis: Analysis| {
        let samples = analysis.synthesize().unwrap();
        assert_eq!(samples.len(), analysis.sites().len());
        assert!(samples.iter().all(|sample| sample.is_finite()));
    });
    assert!(tally.opened >= 30 && tally.refused >= 100, "{tally:?}");
}
