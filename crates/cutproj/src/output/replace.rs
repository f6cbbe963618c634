//! Files that are replaced whole or not at all.

use std::fs::{File, Metadata};
use std::io;
use std::path::Path;

use tempfile::NamedTempFile;

use super::destination::folder_of;
use crate::ending;
use crate::failure::{Failure, Result, warn};

/// Has `write` fill a temporary file in the same folder, and then renames that to `path`.
pub(super) fn replace(
    path: &Path,
    existing: Option<&Metadata>,
    write: impl FnOnce(&File) -> Result<()>,
) -> Result<()> {
    // A rename would ignore that the file is read-only.
    let old = existing.map(|_| File::options().write(true).open(path)).transpose()?;
    ending::handle_signals()?;
    let temporary = temporary_in(folder_of(path), old.is_some()).map_err(|error| {
        let failure = Failure::from(error);
        match old {
            Some(_) => failure.with_hint("its new copy is made in its folder; `> FILE` needs none"),
            None => failure,
        }
    })?;
    write(temporary.as_file())?;
    let losses = match &old {
        Some(old) => inherit(temporary.as_file(), old)?,
        None => Vec::new(),
    };
    temporary.as_file().sync_all()?;
    ending::uninterrupted(|| {
        let renamed = temporary.persist(path).map_err(|failure| failure.error);
        ending::keep_unfinished();
        renamed
    })?;
    for loss in losses {
        warn(format!("{} was replaced by a new file, and {loss}", path.display()));
    }
    Ok(())
}

/// The copy of an existing file is private until it is whole, as the old file may be.
fn temporary_in(folder: &Path, is_private: bool) -> io::Result<NamedTempFile> {
    let mut options = File::options();
    options.write(true).create_new(true);
    if is_private {
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    }
    let create = |path: &Path| {
        ending::uninterrupted(|| {
            ending::remove_at_ending(path)?;
            options.open(path).inspect_err(|_| ending::keep_unfinished())
        })
    };
    tempfile::Builder::new().prefix(".cutproj-").make_in(folder, create)
}

/// Gives the new file the owner, the group, the attributes and the permissions of the old one, as
/// far as this user may. Returns what could not be kept, in words.
#[cfg(unix)]
fn inherit(new: &File, old: &File) -> io::Result<Vec<&'static str>> {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};

    const SET_USER: u32 = 0o4000;
    const SET_GROUP: u32 = 0o2000;
    const GROUP: u32 = 0o070;
    const OTHERS: u32 = 0o007;

    let wanted = old.metadata()?;
    let given = new.metadata()?;
    let mut mode = wanted.mode();
    let mut losses = Vec::new();
    if given.gid() != wanted.gid() && fchown(new, None, Some(wanted.gid())).is_err() {
        // The new group must get nothing that its members lacked.
        mode &= !(SET_GROUP | GROUP) | (mode & OTHERS) << 3;
        losses.push("its group could not be kept");
    }
    if given.uid() != wanted.uid() && fchown(new, Some(wanted.uid()), None).is_err() {
        mode &= !SET_USER;
        losses.push("it now belongs to you");
    }
    if !copy_attributes(new, old) {
        losses.push("some of its extended attributes could not be kept");
    }
    if wanted.nlink() > 1 {
        losses.push("its other hard links keep the old content");
    }
    // Last, since a change of owner clears some of these bits.
    new.set_permissions(PermissionsExt::from_mode(mode))?;
    Ok(losses)
}

/// Copies the extended attributes, which hold the access control list. Tells whether all were.
#[cfg(unix)]
fn copy_attributes(new: &File, old: &File) -> bool {
    use xattr::FileExt;

    // A list that came from the folder could let in users whom the old file kept out.
    let _ = new.remove_xattr("system.posix_acl_access");
    // A file system that cannot list attributes has none to lose.
    let Ok(names) = old.list_xattr() else { return true };
    let copy = |name: &std::ffi::OsString| match old.get_xattr(name)? {
        Some(value) if new.get_xattr(name)?.as_ref() != Some(&value) => new.set_xattr(name, &value),
        _ => Ok(()),
    };
    names.filter(|name| copy(name).is_err()).count() == 0
}

#[cfg(not(unix))]
fn inherit(new: &File, old: &File) -> io::Result<Vec<&'static str>> {
    new.set_permissions(old.metadata()?.permissions())?;
    Ok(Vec::new())
}
