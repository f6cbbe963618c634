//! `-o FILE` with links, owners, descriptors, signals and resource limits.

use std::fs;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::PathBuf;
use std::process::{Child, Command, Output, Stdio};

/// Writes `AAB`.
const SHORT_RUN: &str = "\"$CUTPROJ\" word --preset paper --count 3";
/// Writes slowly, for longer than any test waits.
const LONG_RUN: &str = "exec \"$CUTPROJ\" points --preset paper --from 10^300 --count 10^7 -o kept";
/// The customary user and group that own nothing.
const NOBODY: u32 = 65534;

/// A folder that holds the file `kept`, in which lines of shell are run.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        fs::write(folder.path("kept"), "kept\n").unwrap();
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn set_mode(&self, name: &str, mode: u32) {
        fs::set_permissions(self.path(name), fs::Permissions::from_mode(mode)).unwrap();
    }

    fn shell(&self, script: &str) -> Command {
        let mut shell = Command::new("sh");
        shell.args(["-c", script]).current_dir(&self.0);
        shell.env("CUTPROJ", env!("CARGO_BIN_EXE_cutproj")).stdin(Stdio::null());
        shell
    }

    fn run(&self, script: &str) -> Output {
        self.shell(script).output().unwrap()
    }

    fn temporary(&self) -> Option<PathBuf> {
        let mut entries = fs::read_dir(&self.0).unwrap().map(Result::unwrap);
        let found = entries.find(|entry| entry.file_name().to_string_lossy().starts_with('.'));
        found.map(|entry| entry.path())
    }

    /// Starts a script, and returns once it has begun to write.
    fn start(&self, script: &str) -> Child {
        let mut child = self.shell(script).spawn().unwrap();
        while self.temporary().is_none() {
            assert!(child.try_wait().unwrap().is_none(), "it ended before it wrote");
            std::thread::sleep(std::time::Duration::from_millis(1));
        }
        child
    }

    fn send(&self, signal: &str, child: &Child) {
        assert!(self.run(&format!("kill -{signal} {}", child.id())).status.success());
    }

    #[track_caller]
    fn assert_untouched(&self) {
        assert_eq!((self.read("kept").as_str(), self.temporary()), ("kept\n", None));
    }
}

/// Whether this process has a signal ignored, as a background job has SIGINT. Its children then do.
fn is_ignored(signal: &str) -> bool {
    Folder::new().run(&format!("kill -{signal} $$")).status.success()
}

#[test]
fn a_signal_removes_the_unfinished_file_and_keeps_its_meaning() {
    for (name, exit_status, death) in [
        ("INT", None, Some(libc::SIGINT)),
        ("TERM", Some(130), None),
        ("HUP", Some(130), None),
        ("USR1", None, Some(libc::SIGUSR1)),
        ("ALRM", None, Some(libc::SIGALRM)),
    ] {
        let folder = Folder::new();
        let mut child = folder.start(LONG_RUN);
        folder.send(name, &child);
        let expected = if is_ignored(name) {
            folder.send("TERM", &child);
            (Some(130), None)
        } else {
            (exit_status, death)
        };
        let status = child.wait().unwrap();
        assert_eq!((status.code(), status.signal()), expected, "{name}");
        folder.assert_untouched();
    }
}

#[test]
fn an_ignored_signal_stays_ignored() {
    let folder = Folder::new();
    let mut child = folder.start(&format!("trap '' INT HUP TERM; {LONG_RUN}"));
    let size = || fs::metadata(folder.temporary().expect("it is still writing")).unwrap().len();
    for name in ["INT", "HUP", "TERM"] {
        folder.send(name, &child);
    }
    // Any handler would have run before two more writes.
    for _ in 0..2 {
        let before = size();
        while size() == before {
            std::thread::yield_now();
        }
    }
    folder.send("USR1", &child);
    assert_eq!(child.wait().unwrap().signal(), Some(libc::SIGUSR1));
    folder.assert_untouched();
}

#[test]
fn the_copy_of_a_private_file_is_private_while_it_is_written() {
    let folder = Folder::new();
    folder.set_mode("kept", 0o600);
    let mut child = folder.start(&format!("umask 0; {LONG_RUN}"));
    let mode = fs::metadata(folder.temporary().unwrap()).unwrap().mode();
    folder.send("TERM", &child);
    child.wait().unwrap();
    assert_eq!(mode & 0o777, 0o600);
}

#[test]
fn a_new_file_follows_the_umask() {
    let folder = Folder::new();
    folder.run(&format!("umask 027; {SHORT_RUN} -o new"));
    assert_eq!(fs::metadata(folder.path("new")).unwrap().mode() & 0o777, 0o640);
}

#[test]
fn the_owner_the_permissions_and_the_attributes_survive() {
    let folder = Folder::new();
    let path = folder.path("kept");
    folder.set_mode("kept", 0o640);
    // Only root may give a file away, and only some file systems have attributes.
    let _ = chown(&path, Some(NOBODY), Some(NOBODY));
    let _ = xattr::set(&path, "user.origin", b"kept");
    let properties = || {
        let metadata = fs::metadata(&path).unwrap();
        let attribute = xattr::get(&path, "user.origin").ok();
        (metadata.uid(), metadata.gid(), metadata.mode(), attribute)
    };
    let before = properties();
    assert_eq!(folder.run(&format!("{SHORT_RUN} -o kept")).stderr, b"");
    assert_eq!((folder.read("kept").as_str(), properties()), ("AAB\n", before));
}

#[test]
#[ignore = "needs root, to act as two users"]
fn another_user_is_told_what_cannot_be_kept() {
    let folder = Folder::new();
    // The other user may not be able to reach the build's folder.
    assert!(folder.run("cp \"$CUTPROJ\" cutproj").status.success());
    let as_nobody = || {
        let mut shell = folder.shell(&format!("{SHORT_RUN} -o kept"));
        let output = shell.env("CUTPROJ", "./cutproj").uid(NOBODY).gid(NOBODY).output().unwrap();
        (output.status.code(), String::from_utf8(output.stderr).unwrap())
    };
    for (folder_mode, file_mode, phrase) in [(0o777, 0o644, "denied"), (0o755, 0o666, "its folder")]
    {
        folder.set_mode(".", folder_mode);
        folder.set_mode("kept", file_mode);
        let (status, message) = as_nobody();
        assert!(status == Some(1) && message.contains(phrase), "{message}");
        folder.assert_untouched();
    }
    folder.set_mode(".", 0o777);
    folder.set_mode("kept", 0o662);
    let (status, message) = as_nobody();
    assert!(status == Some(0) && message.contains("belongs to you"), "{message}");
    assert_eq!(fs::metadata(folder.path("kept")).unwrap().mode() & 0o777, 0o622);
}

#[test]
fn a_hard_link_that_is_left_behind_is_named() {
    let folder = Folder::new();
    let output = folder.run(&format!("ln kept twin; {SHORT_RUN} -o twin"));
    assert!(String::from_utf8(output.stderr).unwrap().contains("other hard links"));
    folder.assert_untouched();
}

#[test]
fn links_are_followed_even_where_they_dangle() {
    let folder = Folder::new();
    fs::create_dir(folder.path("inner")).unwrap();
    let links = [("a", "kept"), ("b", "inner/c"), ("inner/c", "new"), ("round", "round")];
    for (link, target) in links {
        symlink(target, folder.path(link)).unwrap();
    }
    for (link, status) in [("a", 0), ("b", 0), ("round", 1)] {
        assert_eq!(folder.run(&format!("{SHORT_RUN} -o {link}")).status.code(), Some(status));
    }
    assert!(links.iter().all(|(link, _)| folder.path(link).is_symlink()));
    assert_eq!([folder.read("kept"), folder.read("inner/new")], ["AAB\n"; 2]);
}

#[test]
fn a_descriptor_is_written_where_it_stands() {
    let mut endings = vec![
        "-o /dev/stdout >>kept",
        "-o /dev/fd/1 >>kept",
        "-o /dev/stderr 2>>kept",
        "-o /dev/fd/7 7>>kept",
        "-o /dev/../dev/./fd/1 >>kept",
        "-o link >>kept",
    ];
    if cfg!(target_os = "linux") {
        endings.extend(["-o /proc/self/fd/1 >>kept", "-o /proc/thread-self/fd/1 >>kept"]);
    }
    for ending in endings {
        let folder = Folder::new();
        folder.run(&format!("ln -s /dev/stdout link; {SHORT_RUN} {ending}"));
        assert_eq!(folder.read("kept"), "kept\nAAB\n", "{ending}");
    }
    let folder = Folder::new();
    folder.run(&format!("{{ echo before >&3; {SHORT_RUN} -o /dev/fd/3; echo after >&3; }} 3>new"));
    assert_eq!(folder.read("new"), "before\nAAB\nafter\n");
    assert_eq!(folder.run(&format!("{SHORT_RUN} -o /dev/fd/1")).stdout, b"AAB\n");
    for unwritable in ["-o /dev/fd/9", "-o /dev/stdin <kept"] {
        assert_eq!(folder.run(&format!("{SHORT_RUN} {unwritable}")).status.code(), Some(1));
    }
    folder.assert_untouched();
}

#[cfg(target_os = "linux")]
#[test]
fn a_descriptor_of_the_calling_shell_is_appended_to() {
    let folder = Folder::new();
    folder.run(&format!("exec 5>>kept; {SHORT_RUN} -o /proc/$$/fd/5; true"));
    assert_eq!(folder.read("kept"), "kept\nAAB\n");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_and_the_end_of_memory_leave_the_file_untouched() {
    for (limit, arguments, status, phrase) in [
        ("-f 8", "word --preset paper --count 1e6", 1, "cannot write"),
        ("-v 150000", "number tau --terms 4e6", 3, "memory"),
    ] {
        let folder = Folder::new();
        let script = format!("ulimit {limit}; exec \"$CUTPROJ\" {arguments} -o kept");
        let output = folder.run(&script);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(status) && message.contains(phrase), "{output:?}");
        folder.assert_untouched();
    }
    crate::assert_refused("word --preset paper -o /dev/full", 1, "cannot write /dev/full");
}
