//! `cutproj points`.

use std::io::Write;

use cap_sets::{BigInt, CutProjectSet, Letter, LetterNames};
use num_traits::ToPrimitive;

use crate::arguments::{Common, SetArgs, Stretch, StretchArgs};
use crate::failure::{Failure, Result, warn};
use crate::output::table::{Cell, FLOAT_WIDTH, Table, beyond_floats};
use crate::output::{Format, Output, npy, stream};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The points with x in this range, such as '[0,100)', instead of a stretch of indices
    #[arg(long, value_name = "INTERVAL", allow_hyphen_values = true, conflicts_with_all = ["from", "count"])]
    range: Option<String>,
    #[command(flatten)]
    stretch: StretchArgs,
    #[command(flatten)]
    set: SetArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Csv, Format::Json, Format::Npy])?;
        let set = self.set.build(common)?;
        let stretch = match &self.range {
            Some(range) => in_range(&set, common, range)?,
            None => self.stretch.build(common)?,
        };
        output.write(|out| match output.format {
            Format::Npy => write_array(out, &set, &stretch),
            format => write_table(out, format, &set, &stretch, common.letters),
        })
    }
}

fn in_range(set: &CutProjectSet, common: &Common, range: &str) -> Result<Stretch> {
    let indices = set.indices_in(&common.interval("--range", range, set.eps())?)?;
    let count =
        (indices.end - &indices.start).to_u64().filter(|&count| count <= Stretch::MAX_COUNT);
    let too_many =
        || Failure::limit("the range holds too many points to list; `cutproj count` counts them");
    Ok(Stretch { from: indices.start, count: count.ok_or_else(too_many)? })
}

fn write_array(out: &mut dyn Write, set: &CutProjectSet, stretch: &Stretch) -> Result<()> {
    let mut largest = 0f64;
    for n in [stretch.from.clone(), &stretch.from + stretch.count.saturating_sub(1)] {
        largest = largest.max(set.value(&set.point(n)?).to_f64()?.abs());
    }
    if largest.is_infinite() {
        return Err(Failure::limit("x is beyond the range of float64; use --format csv"));
    }
    let gap = |letter| set.distance(letter).value().to_f64();
    if largest * f64::EPSILON > gap(Letter::A)?.min(gap(Letter::C)?) {
        warn("float64 cannot tell neighbours apart here; --format csv has the exact a and b");
    }
    npy::write(out, &[stretch.count], |done, chunk| {
        Ok(set.fill_positions(&stretch.from + done, chunk)?)
    })
}

fn write_table(
    out: &mut dyn Write,
    format: Format,
    set: &CutProjectSet,
    stretch: &Stretch,
    names: LetterNames,
) -> Result<()> {
    let end = &stretch.from + stretch.count;
    let (first, last) = (set.point(&stretch.from)?, set.point(end.clone())?);
    let width =
        |first: &BigInt, last: &BigInt| first.to_string().len().max(last.to_string().len()) + 1;
    let columns = [
        ("n", width(&stretch.from, &end)),
        ("a", width(first.a(), last.a())),
        ("b", width(first.b(), last.b())),
        ("x", FLOAT_WIDTH),
        ("star", FLOAT_WIDTH),
        ("letter", 0),
    ];
    let mut table = Table::new(out, format, "points", &columns);
    let mut stars = Vec::new();
    let mut coordinates = Vec::new();
    stream::in_chunks(stretch.count, |done, positions| {
        let n = &stretch.from + done;
        stars.resize(positions.len(), 0.0);
        coordinates.resize(positions.len() + 1, [0; 2]);
        set.fill_positions(n.clone(), positions)?;
        set.fill_stars(n.clone(), &mut stars)?;
        let floats = positions.iter().zip(&stars).map(|(&x, &star)| [x, star]);
        // Any number that does not fit a machine word sends the whole chunk the exact way.
        match n.to_i64().filter(|n| n.checked_add(positions.len() as i64).is_some()) {
            Some(n)
                if floats.clone().flatten().all(f64::is_finite)
                    && set.fill_coordinates(n, &mut coordinates).is_ok() =>
            {
                write_small_rows(&mut table, set, n, &coordinates, floats, names)
            }
            _ => write_rows(&mut table, set, n, floats, names),
        }
    })?;
    table.finish()
}

fn write_rows(
    table: &mut Table<'_>,
    set: &CutProjectSet,
    mut n: BigInt,
    floats: impl Iterator<Item = [f64; 2]>,
    names: LetterNames,
) -> Result<()> {
    let mut points = set.points_from(n.clone())?;
    let mut point = points.next().expect("a set has a point at each index");
    for ([x, star], next) in floats.zip(points) {
        let huge_x = beyond_floats(x, || set.value(&point))?;
        let huge_star = beyond_floats(star, || set.star(&point))?;
        let letter = set.letter_of(&(&next - &point));
        table.row(&[
            Cell::Int(&n),
            Cell::Int(point.a()),
            Cell::Int(point.b()),
            huge_x.as_deref().map_or(Cell::Float(x), Cell::Huge),
            huge_star.as_deref().map_or(Cell::Float(star), Cell::Huge),
            letter.map_or(Cell::Empty, |letter| Cell::named(letter, names)),
        ])?;
        n += 1u8;
        point = next;
    }
    Ok(())
}

/// The same rows, where every number fits a machine word.
fn write_small_rows(
    table: &mut Table<'_>,
    set: &CutProjectSet,
    first: i64,
    coordinates: &[[i64; 2]],
    floats: impl Iterator<Item = [f64; 2]>,
    names: LetterNames,
) -> Result<()> {
    let steps = Letter::ALL.map(|letter| {
        let step = set.distance(letter).vector();
        [step.a().to_i128(), step.b().to_i128()]
    });
    for ((pair, [x, star]), n) in coordinates.windows(2).zip(floats).zip(first..) {
        let gap = [0, 1].map(|k| Some(i128::from(pair[1][k]) - i128::from(pair[0][k])));
        let letter = Letter::ALL.into_iter().find(|letter| steps[letter.index()] == gap);
        table.row(&[
            Cell::Word(n),
            Cell::Word(pair[0][0]),
            Cell::Word(pair[0][1]),
            Cell::Float(x),
            Cell::Float(star),
            letter.map_or(Cell::Empty, |letter| Cell::named(letter, names)),
        ])?;
    }
    Ok(())
}
