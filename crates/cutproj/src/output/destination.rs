//! What the name after `-o` stands for.

use std::fs::{self, File, Metadata};
use std::io;
use std::path::{Path, PathBuf};

/// As many links as Linux follows.
const MAX_LINKS: usize = 40;

pub(super) enum Destination {
    /// A device, a pipe or an open descriptor, which is written to and must not be replaced.
    Stream(File),
    /// A regular file to make or to replace. Its path does not end in a link.
    File { path: PathBuf, existing: Option<Metadata> },
}

impl Destination {
    /// Follows links one at a time, since the last may dangle, and any may name a descriptor.
    pub(super) fn of(name: &Path) -> io::Result<Self> {
        // This also refuses a circle of links, and a link that the system would not follow.
        let existing = match fs::metadata(name) {
            Ok(metadata) => Some(metadata),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let mut path = name.to_owned();
        for _ in 0..=MAX_LINKS {
            if let Some(file) = open_descriptor(&path) {
                return file.map(Self::Stream);
            }
            if path.is_symlink() {
                path = folder_of(&path).join(fs::read_link(&path)?);
            } else if existing.as_ref().is_none_or(Metadata::is_file) {
                return Ok(Self::File { path, existing });
            } else {
                return File::options().write(true).open(path).map(Self::Stream);
            }
        }
        Err(io::Error::other("its links go round in a circle"))
    }
}

/// The folder that holds a file, which is `.` for a bare name.
pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The open file behind a path such as `/dev/fd/3`, or `None` for any other path. Whoever opened
/// it may be appending to it, so it is written at its present position.
#[cfg(unix)]
fn open_descriptor(path: &Path) -> Option<io::Result<File>> {
    let number = path.file_name()?.to_str()?.parse().ok()?;
    let folder = fs::canonicalize(folder_of(path)).ok().filter(|folder| folder.ends_with("fd"))?;
    let own_process = fs::canonicalize("/proc/self");
    if folder == Path::new("/dev/fd") || own_process.is_ok_and(|own| folder.starts_with(own)) {
        return Some(duplicate(number));
    }
    // Another process's position cannot be shared, but its file need not be lost.
    folder.starts_with("/proc").then(|| File::options().append(true).open(path))
}

#[cfg(not(unix))]
fn open_descriptor(_: &Path) -> Option<io::Result<File>> {
    None
}

#[cfg(unix)]
#[allow(unsafe_code)]
fn duplicate(descriptor: std::os::fd::RawFd) -> io::Result<File> {
    use std::os::fd::FromRawFd;

    // SAFETY: `fcntl` takes any number, and fails unless it is an open descriptor.
    match unsafe { libc::fcntl(descriptor, libc::F_DUPFD_CLOEXEC, 0) } {
        -1 => Err(io::Error::last_os_error()),
        // SAFETY: the copy is open, and has no other owner.
        copy => Ok(unsafe { File::from_raw_fd(copy) }),
    }
}
