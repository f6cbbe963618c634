//! `-o FILE` and pipes, on any system.

use std::fs;
use std::io::Read;
use std::process::{Command, Stdio};

use crate::{assert_refused, command};

fn spawn(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cutproj"));
    command.args(arguments.split_whitespace()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

#[test]
fn the_extension_implies_the_format() {
    let folder = tempfile::tempdir().unwrap();
    let written = |name: &str| {
        command("points --preset fibonacci --count 3 -o")
            .arg(name)
            .current_dir(&folder)
            .assert()
            .success()
            .stdout("");
        fs::read(folder.path().join(name)).unwrap()
    };
    assert!(written("x.CSV").starts_with(b"n,a,b,x,star,letter\n0,0,0,0.0,0.0,A\n"));
    let array: Vec<f64> = npyz::NpyFile::new(&written("x.npy")[..]).unwrap().into_vec().unwrap();
    assert_eq!(array, [0.0, 2.618033988749895, 5.23606797749979]);
}

#[test]
fn a_failed_run_leaves_the_file_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("kept.npy");
    fs::write(&path, "kept").unwrap();
    command("points --preset fibonacci --from 10^400 -o").arg(&path).assert().code(3);
    assert_eq!(fs::read_to_string(&path).unwrap(), "kept");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn an_unwritable_file_exits_with_1() {
    assert_refused(
        "word --preset paper -o no-such-folder/word.txt",
        1,
        "cannot write no-such-folder/word.txt",
    );
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut child = spawn("word --preset paper --count 10^17").spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}
