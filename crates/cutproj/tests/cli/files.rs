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

#[cfg(unix)]
#[test]
fn an_interrupted_run_leaves_the_file_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("kept.csv");
    fs::write(&path, "kept").unwrap();
    let mut child =
        spawn("points --preset paper --from 10^300 --count 10^7 -o").arg(&path).spawn().unwrap();
    while fs::read_dir(&folder).unwrap().count() < 2 && child.try_wait().unwrap().is_none() {
        std::thread::yield_now();
    }
    Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert_eq!(fs::read_to_string(&path).unwrap(), "kept");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn links_and_permissions_survive() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let (target, link) = (folder.path().join("target"), folder.path().join("link"));
    fs::write(&target, "old").unwrap();
    fs::set_permissions(&target, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&target, &link).unwrap();
    command("word --preset paper --count 3 -o").arg(&link).assert().success();
    assert!(link.is_symlink());
    assert_eq!(fs::read_to_string(&target).unwrap(), "AAB\n");
    assert_eq!(fs::metadata(&target).unwrap().permissions().mode() & 0o777, 0o640);
}

/// Runs a command over an existing file, after a line of shell that sets a limit.
#[cfg(target_os = "linux")]
fn assert_kept_under(limit: &str, arguments: &str, status: i32, phrase: &str) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("kept.txt");
    fs::write(&path, "kept").unwrap();
    let output = Command::new("sh")
        .args(["-c", &format!("{limit}; exec \"$@\""), "sh", env!("CARGO_BIN_EXE_cutproj")])
        .args(arguments.split_whitespace())
        .arg("-o")
        .arg(&path)
        .output()
        .unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(status) && message.contains(phrase), "{output:?}");
    assert_eq!(fs::read_to_string(&path).unwrap(), "kept");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_leaves_the_file_untouched() {
    assert_kept_under("ulimit -f 8", "word --preset paper --count 1e6", 1, "cannot write");
    assert_refused("word --preset paper -o /dev/full", 1, "cannot write /dev/full");
}

#[cfg(target_os = "linux")]
#[test]
fn the_end_of_memory_is_a_limit_reached() {
    assert_kept_under("ulimit -v 150000", "number tau --terms 4e6", 3, "memory is used up");
}

#[cfg(unix)]
#[test]
fn standard_output_by_name_is_not_replaced() {
    let log = tempfile::NamedTempFile::new().unwrap();
    fs::write(&log, "kept\n").unwrap();
    let appending = fs::File::options().append(true).open(&log).unwrap();
    spawn("word --preset paper --count 3 -o /dev/stdout").stdout(appending).status().unwrap();
    assert_eq!(fs::read_to_string(&log).unwrap(), "kept\nAAB\n");
}
