use cap_graphs::{Language, Preset, RauzyGraph};

fn fibonacci() -> Language {
    Language::new(&Preset::Fibonacci.set()).unwrap()
}

/// The densities of AA, AC and CA are 1/τ³, 1/τ² and 1/τ².
#[test]
fn dot_labels_words_and_weights() {
    let expected = r#"digraph rauzy {
  0 [label="A"];
  1 [label="C"];
  0 -> 0 [label="sqrt(5)-2"];
  0 -> 1 [label="(3-sqrt(5))/2"];
  1 -> 0 [label="(3-sqrt(5))/2"];
}
"#;
    assert_eq!(RauzyGraph::new(&fibonacci(), 1).unwrap().dot().to_string(), expected);
}

#[test]
fn graphml_is_well_formed_and_leaves_out_huge_words() {
    for (n, words) in [(3, 1), (10u64.pow(18), 0)] {
        let rauzy = RauzyGraph::reduced(&fibonacci(), n).unwrap();
        let text = rauzy.graphml().to_string();
        let document = roxmltree::Document::parse(&text).unwrap();
        let data =
            |key| document.descendants().filter(move |node| node.attribute("key") == Some(key));
        assert_eq!(data("word").count(), words);
        assert_eq!(
            data("length").map(|node| node.text().unwrap().parse::<u64>().unwrap()).sum::<u64>(),
            n + 2
        );
    }
}
