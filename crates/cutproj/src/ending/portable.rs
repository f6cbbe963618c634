//! Sudden endings off Unix, where Ctrl-C is handled on a thread of its own.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{fs, process};

/// The exit status after Ctrl-C.
const INTERRUPTED: i32 = 130;

static UNFINISHED: Mutex<Option<PathBuf>> = Mutex::new(None);

/// Held while the file is made or renamed.
static HELD: Mutex<()> = Mutex::new(());

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Makes Ctrl-C remove the unfinished file first.
pub(crate) fn handle_signals() -> io::Result<()> {
    let handler = || {
        let _held = lock(&HELD);
        let _ = lock(&UNFINISHED).as_ref().map(fs::remove_file);
        process::exit(INTERRUPTED)
    };
    ctrlc::set_handler(handler).map_err(io::Error::other)
}

/// Only Unix has a signal for a file that is too large.
pub(crate) fn survive_file_size_limit() {}

/// Names the file that a sudden ending removes.
pub(crate) fn remove_at_ending(path: &Path) -> io::Result<()> {
    let path = path.to_owned();
    *lock(&UNFINISHED) = Some(path);
    Ok(())
}

/// Undoes [`remove_at_ending`].
pub(crate) fn keep_unfinished() {
    *lock(&UNFINISHED) = None;
}

/// Runs a short step during which Ctrl-C waits.
pub(crate) fn uninterrupted<T>(step: impl FnOnce() -> T) -> T {
    let _held = lock(&HELD);
    step()
}

/// Ends the process with a message and a status.
pub(super) fn end_with(message: &[u8], status: i32) -> ! {
    // Removing a file allocates here, and so may lead back to this function.
    static IS_ENDING: AtomicBool = AtomicBool::new(false);
    if !IS_ENDING.swap(true, Ordering::SeqCst) {
        let _ = io::stderr().write_all(message);
        let _ = UNFINISHED.try_lock().map(|path| path.as_ref().map(fs::remove_file));
    }
    process::exit(status)
}
