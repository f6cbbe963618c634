//! Sudden endings on Unix. All that runs during one is async-signal-safe.

#![allow(unsafe_code)]

use std::ffi::{CString, c_char, c_int};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicI32, AtomicPtr};
use std::{io, mem, ptr};

/// The exit status after SIGTERM or SIGHUP, which is what a shell shows for SIGINT.
const INTERRUPTED: c_int = 130;

/// The signals by which a user, a shell or a batch system ends a program.
const ENDING_SIGNALS: [c_int; 8] = [
    libc::SIGINT,
    libc::SIGTERM,
    libc::SIGHUP,
    libc::SIGQUIT,
    libc::SIGALRM,
    libc::SIGUSR1,
    libc::SIGUSR2,
    libc::SIGXCPU,
];

/// The name of the file being written, or null. It is never freed, as a handler may be reading it.
static UNFINISHED: AtomicPtr<c_char> = AtomicPtr::new(ptr::null_mut());

/// One of the three constants below, or the number of a signal that waits for [`HELD`] to end.
static STATE: AtomicI32 = AtomicI32::new(RUNNING);
const RUNNING: c_int = 0;
/// The file is being made or renamed, so [`UNFINISHED`] may not match the disk.
const HELD: c_int = -1;
/// One thread is ending the process, and no other may.
const ENDING: c_int = -2;

/// Makes each ending signal remove the unfinished file first. One that was inherited as ignored,
/// as under `nohup` or in a script's background job, stays ignored.
pub(crate) fn handle_signals() -> io::Result<()> {
    let succeeded = |status| if status == 0 { Ok(()) } else { Err(io::Error::last_os_error()) };
    for signal in ENDING_SIGNALS {
        // SAFETY: a zeroed `sigaction` is valid, and each pointer is to it or is null, which is
        // allowed. `on_signal` has the type of a handler, and is async-signal-safe.
        unsafe {
            let mut action: libc::sigaction = mem::zeroed();
            succeeded(libc::sigaction(signal, ptr::null(), &raw mut action))?;
            if action.sa_sigaction != libc::SIG_IGN {
                action.sa_sigaction = on_signal as extern "C" fn(c_int) as libc::sighandler_t;
                // Without SA_NODEFER the signal could not be raised again from its handler.
                action.sa_flags = libc::SA_RESTART | libc::SA_NODEFER;
                succeeded(libc::sigaction(signal, &raw const action, ptr::null_mut()))?;
            }
        }
    }
    Ok(())
}

/// Makes a write past `ulimit -f` fail as on a full disk, where it would kill the process.
pub(crate) fn survive_file_size_limit() {
    // SAFETY: `SIG_IGN` installs no code to be run.
    unsafe { libc::signal(libc::SIGXFSZ, libc::SIG_IGN) };
}

/// Names the file that a sudden ending removes.
pub(crate) fn remove_at_ending(path: &Path) -> io::Result<()> {
    UNFINISHED.store(CString::new(path.as_os_str().as_bytes())?.into_raw(), SeqCst);
    Ok(())
}

/// Undoes [`remove_at_ending`].
pub(crate) fn keep_unfinished() {
    UNFINISHED.store(ptr::null_mut(), SeqCst);
}

/// Runs a short step during which a signal waits, whichever thread it reaches.
pub(crate) fn uninterrupted<T>(step: impl FnOnce() -> T) -> T {
    if STATE.compare_exchange(RUNNING, HELD, SeqCst, SeqCst).is_err() {
        wait_for_the_end();
    }
    let result = step();
    match STATE.compare_exchange(HELD, RUNNING, SeqCst, SeqCst) {
        Ok(_) => result,
        Err(ENDING) => wait_for_the_end(),
        Err(signal) => {
            claim_the_ending();
            end_by(signal)
        }
    }
}

extern "C" fn on_signal(signal: c_int) {
    let next = |state| match state {
        RUNNING => Some(ENDING),
        HELD => Some(signal),
        // An ending is under way, or an earlier signal is waiting.
        _ => None,
    };
    if STATE.fetch_update(SeqCst, SeqCst, next) == Ok(RUNNING) {
        end_by(signal);
    }
}

/// A shell leaves its loop only if the child died by SIGINT, and not if it exited with 130. So
/// the signal is raised again, except for the two whose status is promised.
fn end_by(signal: c_int) -> ! {
    remove_unfinished();
    // SAFETY: these calls take no pointers, and are async-signal-safe.
    unsafe {
        if signal != libc::SIGTERM && signal != libc::SIGHUP {
            libc::signal(signal, libc::SIG_DFL);
            libc::raise(signal);
        }
        libc::_exit(INTERRUPTED)
    }
}

/// Ends the process with a message and a status, and runs none of its other code.
pub(super) fn end_with(message: &[u8], status: c_int) -> ! {
    claim_the_ending();
    remove_unfinished();
    // SAFETY: the pointer and the length are those of a slice.
    unsafe {
        libc::write(libc::STDERR_FILENO, message.as_ptr().cast(), message.len());
        libc::_exit(status)
    }
}

/// Returns in one thread only, so that no other exits before that one has removed the file.
fn claim_the_ending() {
    if STATE.swap(ENDING, SeqCst) == ENDING {
        wait_for_the_end();
    }
}

fn wait_for_the_end() -> ! {
    loop {
        // SAFETY: `pause` only waits.
        unsafe { libc::pause() };
    }
}

fn remove_unfinished() {
    let name = UNFINISHED.load(SeqCst);
    if !name.is_null() {
        // SAFETY: the name came from a `CString`, and is never freed.
        unsafe { libc::unlink(name) };
    }
}
