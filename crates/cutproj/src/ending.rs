//! Endings that come from outside: a signal, a limit on file size, or the end of memory. None
//! leaves an unfinished file behind.

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{fs, process};

/// The exit status of a shell command that SIGINT ended.
const INTERRUPTED: i32 = 130;

static UNFINISHED: Mutex<Option<PathBuf>> = Mutex::new(None);

/// The file being written, which a sudden ending removes.
pub(crate) fn unfinished() -> MutexGuard<'static, Option<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Without a handler the only loss is a stray temporary file.
pub(crate) fn handle_interruptions() {
    #[cfg(unix)]
    let is_under_nohup = ignore(libc::SIGHUP);
    let _ = ctrlc::set_handler(|| {
        let path = unfinished();
        let _ = path.as_ref().map(fs::remove_file);
        process::exit(INTERRUPTED);
    });
    #[cfg(unix)]
    if is_under_nohup {
        ignore(libc::SIGHUP);
    }
}

/// Makes a write past `ulimit -f` fail as on a full disk, where it would kill the process.
pub(crate) fn survive_file_size_limit() {
    #[cfg(unix)]
    ignore(libc::SIGXFSZ);
}

/// Tells whether the signal was ignored already.
#[cfg(unix)]
#[allow(unsafe_code)]
fn ignore(signal: libc::c_int) -> bool {
    // SAFETY: `SIG_IGN` installs no code to be run.
    unsafe { libc::signal(signal, libc::SIG_IGN) == libc::SIG_IGN }
}

/// The system's allocator, whose failure is a limit reached and not an abort.
struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

fn granted(block: *mut u8) -> *mut u8 {
    if block.is_null() { out_of_memory() } else { block }
}

#[cold]
fn out_of_memory() -> ! {
    const MESSAGE: &[u8] =
        b"error: limit reached: the memory is used up; ask for less, or allow the program more\n";
    // Removing a file with a long name allocates, and so may lead here again.
    static IS_ENDING: AtomicBool = AtomicBool::new(false);
    if !IS_ENDING.swap(true, Ordering::Relaxed) {
        let _ = io::stderr().write_all(MESSAGE);
        // This very thread may hold the lock.
        let _ = UNFINISHED.try_lock().map(|path| path.as_ref().map(fs::remove_file));
    }
    process::exit(3)
}

#[allow(unsafe_code)]
// SAFETY: each method returns the system allocator's own answer or ends the process, and none
// unwinds.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are passed on unchanged.
        granted(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as for `alloc`.
        granted(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as for `alloc`, and the block came from the system allocator.
        granted(unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: as for `realloc`.
        unsafe { System.dealloc(block, layout) }
    }
}
