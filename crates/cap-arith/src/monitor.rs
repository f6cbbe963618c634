//! Cancellation and progress for long work.
//!
//! A monitor is attached to the thread, and not passed as an argument, because any comparison of
//! numbers may take long: otherwise every function of every crate would need the argument.

use std::cell::RefCell;
use std::fmt;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use crate::{Error, Result};

/// The least time between two calls of an observer.
const OBSERVER_PERIOD: Duration = Duration::from_millis(50);

thread_local! {
    static CURRENT: RefCell<Option<Monitor>> = const { RefCell::new(None) };
}

/// How far the outermost long task under a [`Monitor`] has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    task: &'static str,
    done: u64,
    total: Option<u64>,
}

impl Progress {
    /// What is being counted, such as "letters".
    pub fn task(&self) -> &'static str {
        self.task
    }

    /// How many are done.
    pub fn done(&self) -> u64 {
        self.done
    }

    /// How many there are at most, or `None` for a search whose end is not known.
    pub fn total(&self) -> Option<u64> {
        self.total
    }
}

type Observer = dyn Fn(Option<Progress>) -> ControlFlow<()> + Send + Sync;

#[derive(Default)]
struct Shared {
    is_cancelled: AtomicBool,
    observer: Option<Box<Observer>>,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    progress: Option<Progress>,
    last_observed: Option<Instant>,
}

/// Follows and cancels the work of any of the libraries. Clones share one state, so one thread
/// can work while another shows a bar or stops it.
///
/// ```
/// use cap_arith::{ErrorKind, Monitor, Real};
///
/// let monitor = Monitor::new();
/// let remote = monitor.clone();
/// let result = std::thread::scope(|scope| {
///     let work = scope.spawn(|| monitor.watch(|| -> cap_arith::Result<()> {
///         loop {
///             Real::pi().to_scientific(10_000)?;
///         }
///     }));
///     remote.cancel();
///     work.join().unwrap()
/// });
/// assert_eq!(result.unwrap_err().kind(), ErrorKind::Cancelled);
/// ```
#[derive(Clone, Default)]
pub struct Monitor(Arc<Shared>);

impl Monitor {
    /// A monitor to be asked for its [`progress`](Self::progress), or [cancelled](Self::cancel).
    pub fn new() -> Self {
        Self::default()
    }

    /// A monitor that calls an observer from the working threads, when work starts and then at
    /// most 20 times a second. The observer cancels the work by returning `Break`.
    pub fn with_observer(
        observer: impl Fn(Option<Progress>) -> ControlFlow<()> + Send + Sync + 'static,
    ) -> Self {
        Self(Arc::new(Shared { observer: Some(Box::new(observer)), ..Shared::default() }))
    }

    /// Runs work on this thread under the monitor. Threads that the libraries start inherit it.
    /// Values stay sound after a cancelled call, and can be used again.
    ///
    /// # Errors
    /// The work's own, or [`Error::Cancelled`] if the monitor was cancelled before the work
    /// ended. What it returned is then dropped, since `==` on numbers is false once cancelled.
    pub fn watch<T, E: From<Error>>(&self, work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        let result = with_monitor(Some(self.clone()), work);
        if self.is_cancelled() { Err(Error::Cancelled.into()) } else { result }
    }

    /// Stops the work at its next checkpoint, and any later work under this monitor.
    pub fn cancel(&self) {
        self.0.is_cancelled.store(true, Ordering::Relaxed);
    }

    /// Whether it was cancelled, by [`cancel`](Self::cancel) or by its observer.
    pub fn is_cancelled(&self) -> bool {
        self.0.is_cancelled.load(Ordering::Relaxed)
    }

    /// The task under way, or `None` between tasks.
    pub fn progress(&self) -> Option<Progress> {
        self.state().progress
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn checkpoint(&self) -> Result<()> {
        if let Some(observer) = &self.0.observer {
            let mut state = self.state();
            if state.last_observed.is_none_or(|last| last.elapsed() >= OBSERVER_PERIOD) {
                state.last_observed = Some(Instant::now());
                let progress = state.progress;
                // The observer may itself use the monitor, or the libraries.
                drop(state);
                if with_monitor(None, || observer(progress)).is_break() {
                    self.cancel();
                }
            }
        }
        if self.is_cancelled() { Err(Error::Cancelled) } else { Ok(()) }
    }
}

impl fmt::Debug for Monitor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Monitor")
            .field("is_cancelled", &self.is_cancelled())
            .field("progress", &self.progress())
            .finish()
    }
}

fn current() -> Option<Monitor> {
    CURRENT.with_borrow(Clone::clone)
}

fn with_monitor<T>(monitor: Option<Monitor>, work: impl FnOnce() -> T) -> T {
    /// Puts the thread's earlier monitor back, also after a panic.
    struct Restore(Option<Monitor>);

    impl Drop for Restore {
        fn drop(&mut self) {
            CURRENT.set(self.0.take());
        }
    }

    let _restore = Restore(CURRENT.replace(monitor));
    work()
}

/// A place where work may stop. With no monitor it costs a few nanoseconds.
///
/// # Errors
/// If this thread's monitor is cancelled.
pub fn checkpoint() -> Result<()> {
    current().map_or(Ok(()), |monitor| monitor.checkpoint())
}

/// Runs work that must not be cancelled, because its caller has no way to report a failure.
pub fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    with_monitor(None, work)
}

/// A long loop, which counts its steps for the monitor of the thread that starts it. Tasks nest,
/// and only the outermost one is reported.
pub struct Task {
    monitor: Option<Monitor>,
    is_reported: bool,
}

impl Task {
    /// Starts a task that counts `task`, a plural noun, up to a total if that is known.
    pub fn start(task: &'static str, total: Option<u64>) -> Self {
        let monitor = current();
        let is_reported = monitor.as_ref().is_some_and(|monitor| {
            let mut state = monitor.state();
            let is_outermost = state.progress.is_none();
            state.progress.get_or_insert(Progress { task, done: 0, total });
            is_outermost
        });
        Self { monitor, is_reported }
    }

    /// Counts steps, from any thread.
    ///
    /// # Errors
    /// If the work is cancelled.
    pub fn advance(&self, steps: u64) -> Result<()> {
        let Some(monitor) = &self.monitor else { return Ok(()) };
        if self.is_reported
            && let Some(progress) = &mut monitor.state().progress
        {
            progress.done = progress.done.saturating_add(steps);
        }
        monitor.checkpoint()
    }

    /// Runs a part of the task on another thread, under the task's monitor.
    pub fn share<T>(&self, work: impl FnOnce() -> T) -> T {
        with_monitor(self.monitor.clone(), work)
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        if let Some(monitor) = self.monitor.as_ref().filter(|_| self.is_reported) {
            monitor.state().progress = None;
        }
    }
}
