//! The commands, pictures and links of the README and the docs. Their Rust code runs in `xtask`.

use std::fs;
use std::path::{Path, PathBuf};

use crate::{command, text};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(root().join(path)).unwrap()
}

fn pages() -> Vec<PathBuf> {
    let docs = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let docs = docs.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    docs.chain([root().join("README.md")]).collect()
}

/// Parted by spaces, except between double quotes.
fn words(line: &str) -> Vec<&str> {
    let pieces = line.split('"').enumerate();
    pieces
        .flat_map(
            |(k, piece)| if k % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() },
        )
        .collect()
}

/// A line `...` stands for any lines.
fn matches(shown: &[&str], found: &[&str]) -> bool {
    match shown {
        [] => found.is_empty(),
        ["...", rest @ ..] => (0..=found.len()).any(|skipped| matches(rest, &found[skipped..])),
        [line, rest @ ..] => {
            found.first().is_some_and(|first| first.trim_end() == *line)
                && matches(rest, &found[1..])
        }
    }
}

#[test]
fn each_command_prints_what_its_page_shows() {
    let mut count = 0;
    for page in pages() {
        let (source, folder) = (read(&page), tempfile::tempdir().unwrap());
        let blocks =
            source.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap());
        for example in blocks.flat_map(|block| block.split("\n$ cutproj ").skip(1)) {
            let lines: Vec<&str> = example.lines().collect();
            let output = command("").args(words(lines[0])).current_dir(&folder).output().unwrap();
            let found = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            let found_lines: Vec<&str> = found.lines().collect();
            assert!(matches(&lines[1..], &found_lines), "{page:?}: {}\n{found}", lines[0]);
            count += 1;
        }
    }
    assert!(count > 30);
}

#[test]
fn the_pictures_are_current() {
    for (file, arguments) in
        read("docs/pictures/commands.txt").lines().map(|line| line.split_once(':').unwrap())
    {
        let is_current =
            text(&format!("{arguments} --format svg")) == read(format!("docs/pictures/{file}"));
        assert!(is_current, "{file} is out of date; run `cargo xtask pictures`");
    }
}

#[test]
fn each_link_leads_to_a_file_and_a_heading() {
    for page in pages() {
        let source = read(&page);
        let links = source.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for link in links.filter(|link| !link.starts_with("http")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target =
                read(if file.is_empty() { page.clone() } else { page.with_file_name(file) });
            let mut headings =
                target.lines().filter_map(|line| line.strip_prefix('#')?.split_once(' '));
            let names_it =
                |(_, heading): (_, &str)| heading.to_lowercase().replace(' ', "-") == anchor;
            assert!(anchor.is_empty() || headings.any(names_it), "{page:?}: {link}");
        }
    }
}

#[test]
fn each_page_with_rust_code_is_among_the_doctests() {
    let listed = read("xtask/src/manual.rs");
    for page in pages().into_iter().filter(|page| read(page).contains("```rust")) {
        assert!(listed.contains(page.file_name().unwrap().to_str().unwrap()), "{page:?}");
    }
}
