use cap_graphs::{Language, Preset, RauzyGraph};
use cap_testkit::{opened, tamper};

const REDUCED: &str = concat!(
    r#"{"set":{"eps":"(1-sqrt(5))/2","eta":"(1+sqrt(5))/2","window":"[0,1)"},"order":"1","reduced":true,"#,
    r#""vertices":["A"],"edges":[{"from":0,"to":0,"weight":"sqrt(5)-2","length":"1"},"#,
    r#"{"from":0,"to":0,"weight":"(3-sqrt(5))/2","length":"2"}]}"#
);
const FULL: &str = concat!(
    r#"{"set":{"eps":"(1-sqrt(5))/2","eta":"(1+sqrt(5))/2","window":"[0,1)"},"order":"1","reduced":false,"#,
    r#""vertices":["A","C"],"edges":[{"from":0,"to":0,"weight":"sqrt(5)-2","length":"1"},"#,
    r#"{"from":0,"to":1,"weight":"(3-sqrt(5))/2","length":"1"},"#,
    r#"{"from":1,"to":0,"weight":"(3-sqrt(5))/2","length":"1"}]}"#
);

#[test]
fn the_stored_forms_are_fixed_and_checked() {
    let language = Language::new(&Preset::Fibonacci.set()).unwrap();
    let (reduced, full) = (RauzyGraph::reduced(&language, 1), RauzyGraph::new(&language, 1));
    for (graph, stored, edges) in [(reduced, REDUCED, 2), (full, FULL, 3)] {
        assert_eq!(serde_json::to_string(&graph.unwrap()).unwrap(), stored);
        assert_eq!(opened::<RauzyGraph>(stored).unwrap().graph().edge_count(), edges);
    }
    for (right, wrong) in [("sqrt(5)-2", "1/4"), ("true", "false")] {
        assert!(serde_json::from_str::<RauzyGraph>(&REDUCED.replace(right, wrong)).is_err());
    }
}

#[test]
fn a_tampered_form_is_refused_or_sound() {
    for stored in [REDUCED, FULL] {
        // Only another set with the same graph can open.
        let tally = tamper(stored, 300, |rauzy: RauzyGraph| {
            let paths = rauzy.graph().edge_weights();
            let total: cap_graphs::Real = paths.map(|path| path.weight() * path.length()).sum();
            assert_eq!(total, 1.into());
            assert_eq!(rauzy.shape().unwrap().to_string(), "1 vertex and 2 edges");
        });
        assert!(tally.opened >= 2 && tally.refused >= 200, "{tally:?}");
    }
}
