//! Endings that come from outside: a signal, a limit on file size, or the end of memory. None
//! leaves an unfinished file behind.
//!
//! A signal handler, and an allocator that has just failed, may neither allocate nor take a lock.
//! So each system has a module that keeps the unfinished file's name where they can read it.

mod allocator;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "portable.rs")]
mod system;

pub(crate) use system::{
    handle_signals, keep_unfinished, remove_at_ending, survive_file_size_limit, uninterrupted,
};
