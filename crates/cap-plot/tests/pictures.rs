//! What the library promises beyond the command line's snapshots: its refusals, and its signals.

use std::ops::ControlFlow;

use cap_arith::Monitor;
use cap_plot::{
    CutProjectSet, Error, ErrorKind, Language, Picture, Preset, RauzyGraph, Result, Scale, limits,
};
use roxmltree::Document;

/// Draws a picture of a size.
type Draw<'a> = &'a dyn Fn(usize) -> Result<Picture>;

/// The points of each line in a colour.
fn lines(picture: &Picture, colour: &str) -> Vec<Vec<[f64; 2]>> {
    let point =
        |text: &str| <[_; 2]>::from(text.split_once(',').unwrap()).map(|x| x.parse().unwrap());
    let document = Document::parse(picture.svg()).unwrap();
    let coloured = document.descendants().filter(|node| node.attribute("stroke") == Some(colour));
    let points = coloured.filter_map(|node| node.attribute("points"));
    points.map(|points| points.split(' ').map(point).collect()).collect()
}

#[test]
fn each_limit_is_the_last_size_that_is_drawn() {
    let set = Preset::Fibonacci.set();
    let language = Language::new(&set).unwrap();
    let pictures: [(usize, Draw<'_>); 4] = [
        (limits::MAX_STRIP_TILES, &|count| cap_plot::strip(&set, 0, count)),
        (limits::MAX_ROW_TILES, &|count| cap_plot::tiling(&set, 0, count, None, None)),
        (limits::MAX_LADDER_STEPS, &|steps| cap_plot::ladder(&set, steps)),
        (limits::MAX_RAUZY_ORDER, &|n| cap_plot::rauzy(&RauzyGraph::new(&language, n)?)),
    ];
    for (limit, draw) in pictures {
        for size in [0, limit] {
            let picture = draw(size).unwrap();
            assert!(Document::parse(picture.svg()).is_ok() && !picture.svg().contains("NaN"));
        }
        assert!(matches!(draw(limit + 1), Err(Error::LimitReached { .. })), "{limit}");
    }
    let refusals = [
        cap_plot::cases(&language, usize::MAX),
        cap_plot::tiling(&set, 0, 5, None, Some(usize::MAX)),
    ];
    assert!(refusals.iter().all(|refusal| matches!(refusal, Err(Error::LimitReached { .. }))));
}

#[test]
fn a_tiling_tells_unknown_levels_from_none() {
    let says_unknown = |eps: &str| {
        let set = CutProjectSet::new(
            eps.parse().unwrap(),
            "sqrt(2)".parse().unwrap(),
            "[0,1)".parse().unwrap(),
        );
        cap_plot::tiling(&set.unwrap(), 0, 5, None, None).unwrap().svg().contains("not known")
    };
    assert!(says_unknown("-sqrt(2)*(sin(1)^2+cos(1)^2)"));
    assert!(!says_unknown("pi") && !says_unknown("-sqrt(2)"));
}

#[test]
fn a_long_signal_keeps_its_spikes_and_its_gaps_in_a_small_picture() {
    let sites: Vec<f64> = (0..200_000).rev().map(|n| f64::from(n + n / 100_000 * 50_000)).collect();
    let mut smooth = vec![0.0; sites.len()];
    smooth[1234] = 1.0;
    let picture = cap_plot::denoised(&0.into(), &sites, &smooth, &smooth, "<t>\0").unwrap();
    assert!(picture.svg().len() < 100_000 && picture.svg().contains("&lt;t&gt;"));
    let pieces = lines(&picture, "#d55e00");
    let height = |piece: &Vec<[f64; 2]>| {
        let ys = piece.iter().map(|point| point[1]);
        (ys.clone().fold(0.0, f64::max) - ys.fold(f64::MAX, f64::min)).round()
    };
    assert_eq!(pieces.iter().map(height).collect::<Vec<_>>(), [0.0, 320.0]);
}

#[test]
fn any_floats_give_a_picture_or_an_error() {
    let draw = |sites: &[f64], data: &[f64]| cap_plot::denoised(&0.into(), sites, data, data, "x");
    for (sites, data) in [
        ([0.0, 0.0], [0.0, 0.0]),
        ([-1e300, 1e300], [1e300, -1e300]),
        ([0.0, 5e-324], [0.0, 5e-324]),
        ([1e18, 1e18 + 256.0], [1.0, 1.0 + f64::EPSILON]),
    ] {
        let picture = draw(&sites, &data).unwrap();
        assert!(!["NaN", "inf"].iter().any(|word| picture.svg().contains(word)), "{sites:?}");
    }
    let set = Preset::Paper.set();
    let peaks = |ends: [i32; 2], least| {
        cap_plot::diffraction(&set, &[], &ends.map(Into::into), least, Scale::Logarithmic)
    };
    for refusal in [
        draw(&[], &[]),
        draw(&[0.0], &[0.0, 1.0]),
        draw(&[f64::NAN], &[0.0]),
        draw(&[0.0], &[f64::INFINITY]),
        peaks([1, 0], 0.1),
        peaks([0, 1], 0.0),
    ] {
        assert_eq!(refusal.unwrap_err().kind(), ErrorKind::BadInput);
    }
}

#[test]
fn drawing_can_be_cancelled() {
    let set = Preset::Paper.set();
    let graph = RauzyGraph::new(&Language::new(&set).unwrap(), 50).unwrap();
    let mut kinds = Vec::new();
    let _ = Monitor::with_observer(|_| ControlFlow::Break(())).watch(|| -> Result<()> {
        let outcomes = [cap_plot::rauzy(&graph), cap_plot::tiling(&set, 0, 9, None, None)];
        kinds.extend(outcomes.map(|outcome| outcome.err().map(|error| error.kind())));
        Ok(())
    });
    assert_eq!(kinds, [Some(ErrorKind::Cancelled); 2]);
}
