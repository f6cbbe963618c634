//! Snapshots of each picture, and what must hold of all of them.

use roxmltree::{Document, Node};

use crate::{assert_refused, command, text};

const KINDS: [&str; 10] = [
    "plot spectrum --onsite A=1 --hopping C=1/2",
    "plot strip",
    "plot tiling",
    "plot exchange",
    "plot ladder",
    "plot cases",
    "rauzy -n 14 --format svg",
    "rauzy -n 10^18 --reduced --format svg",
    "diffraction --format svg",
    "rauzy -n 1 --format svg",
];

fn number(node: Node<'_, '_>, name: &str) -> f64 {
    node.attribute(name).unwrap().parse().unwrap()
}

/// Well formed and self-contained, with everything on the page and no label over another.
#[track_caller]
fn check(picture: &str, name: &str) {
    assert!(!["NaN", "inf", "href"].iter().any(|word| picture.contains(word)), "{name}");
    let document = Document::parse(picture).unwrap();
    let page = ["width", "height"].map(|side| number(document.root_element(), side));
    let on_page = |x: f64, y: f64| (0.0..=page[0]).contains(&x) && (0.0..=page[1]).contains(&y);
    for points in document.descendants().filter_map(|node| node.attribute("points")) {
        let mut points = points.split(' ').map(|point| point.split_once(',').unwrap());
        assert!(points.all(|(x, y)| on_page(x.parse().unwrap(), y.parse().unwrap())), "{name}");
    }
    let mut boxes: Vec<[f64; 3]> = Vec::new();
    for label in document.descendants().filter(|node| node.has_tag_name("text")) {
        let width = 6.0 * label.text().unwrap().trim().chars().count() as f64;
        let share = ["start", "middle", "end"]
            .iter()
            .position(|&anchor| label.attribute("text-anchor") == Some(anchor))
            .unwrap();
        let (left, y) = (number(label, "x") - width * share as f64 / 2.0, number(label, "y"));
        assert!(on_page(left, y - 10.0) && on_page(left + width, y), "{name}");
        assert!(
            boxes.iter().all(|other| (other[2] - y).abs() >= 12.0
                || other[1] <= left
                || left + width <= other[0]),
            "{name}"
        );
        boxes.push([left, left + width, y]);
    }
    assert!(boxes.len() > 6, "{name}");
}

#[test]
fn the_pictures_are_as_they_were() {
    for (name, arguments) in [
        ("strip", "plot strip --preset fibonacci --count 5"),
        ("tiling", "plot tiling --preset paper --count 4 --levels 1"),
        ("exchange", "plot exchange --preset paper"),
        ("ladder", "plot ladder --preset fibonacci --steps 1"),
        ("cases", "plot cases --preset fibonacci -n 2"),
        ("rauzy", "rauzy --preset fibonacci -n 3 --format svg"),
        ("reduced", "rauzy --preset paper -n 2 --reduced --format svg"),
        ("wavelets", "plot wavelets --preset fibonacci --order 1"),
        (
            "diffraction",
            "diffraction --preset fibonacci --max-k 2 --min-intensity 0.02 --format svg",
        ),
    ] {
        insta::assert_snapshot!(name, text(arguments));
    }
}

#[test]
fn a_scalogram_comes_from_a_signal_or_from_its_coefficients() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("step.txt"), ["0\n".repeat(25), "1\n".repeat(15)].concat())
        .unwrap();
    let run = |arguments: &str| {
        String::from_utf8(
            command(arguments).current_dir(&folder).assert().success().get_output().stdout.clone(),
        )
        .unwrap()
    };
    let picture = run("plot scalogram step.txt --preset fibonacci --levels 2");
    run("wavelet analyze step.txt --preset fibonacci --levels 2 -o step.json");
    assert_eq!(run("plot scalogram step.json"), picture);
    check(&picture, "scalogram");
    check(&run("plot scalogram step.txt --preset paper --from 10^18 --order 3"), "far scalogram");
    insta::assert_snapshot!("scalogram", picture);
}

#[test]
fn awkward_parameters_give_clean_pictures() {
    for set in [
        "--preset paper",
        "--eps 3-pi --eta e --window (-1/3,3/5]",
        "--eps sqrt(2)/10^12 --window [0,9/10)",
        "--eps -1/tau --window [10^30,10^30+1e-40)",
        "--eps 7+2^(1/3) --eta -ln(2) --window [-40,sqrt(1000))",
    ] {
        for kind in KINDS {
            let arguments = format!("{kind} {set}");
            check(&text(&arguments), &arguments);
        }
    }
    for arguments in [
        "plot strip --preset silver --from -10^50 --count 200",
        "plot tiling --preset fibonacci --window [0,1] --from -3 --levels 4",
        "plot wavelets --preset paper --order 4",
        "plot wavelets --eps 3-pi --windows [0,1/3) [0,9/10) --order 2",
        "diffraction --preset bronze --min-k 10^20 --max-k 10^20+9 --min-intensity 1e-6 --log --format svg",
    ] {
        check(&text(arguments), arguments);
    }
}

#[test]
fn what_is_too_dense_is_refused() {
    assert_refused("plot strip --preset paper --count 1000", 3, "lower --count");
    assert_refused("plot tiling --preset paper --levels 9", 3, "--levels");
    assert_refused("plot tiling --eps pi --levels 1", 2, "not self-similar");
    assert_refused("plot cases --preset paper -n 1000", 3, "-n can be at most");
    assert_refused("rauzy --preset paper -n 1000 --format svg", 3, "--reduced");
    assert_refused("plot exchange --preset paper -o f.png", 2, "svg");
}
