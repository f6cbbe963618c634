//! Work without the GIL, which Ctrl-C stops and whose progress is shown.
//!
//! Python runs signal handlers only on its main thread, and only when asked. So the calling thread
//! asks twenty times a second, and cancels the work's [`Monitor`] if a handler raises.
//!
//! Rayon's global pool is never used: a forked child inherits it without its threads, and would wait
//! for them for ever. Work that may be parallel runs inside a pool of the process's own.

use std::mem;
use std::ops::ControlFlow;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use cap_arith::{Monitor, Progress};
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use super::failure::Result;
use super::helper;

const POLL_PERIOD: Duration = Duration::from_millis(50);

/// As much as a main thread has, for which the libraries' limits on depth are set.
const STACK_BYTES: usize = 8 << 20;

/// The pool with a thread for each core, and the id of the process that started it.
static WIDE_POOL: Mutex<Option<(u32, ThreadPool)>> = Mutex::new(None);

/// Runs any call of the libraries. Handing it to the pool costs some microseconds.
pub(crate) fn run<T: Send>(py: Python<'_>, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    let (mut work, mut result) = (Some(work), None);
    run_in_pool(py, &mut || result = work.take().map(|work| work()))?;
    result.expect("work that was not interrupted has run")
}

/// Runs a call on this thread, for the many small ones on single numbers and letters. It must fill
/// no buffer and do nothing else that a library may spread over threads: if in doubt, use [`run`].
pub(crate) fn run_here<T: Send>(
    py: Python<'_>,
    work: impl FnOnce() -> Result<T> + Send,
) -> Result<T> {
    let (mut work, mut result) = (Some(work), None);
    run_on_this_thread(py, &mut || result = work.take().map(|work| work()))?;
    result.expect("work that was not interrupted has run")
}

type Work<'a> = &'a mut (dyn FnMut() + Send);

fn run_on_this_thread(py: Python<'_>, work: Work) -> Result<()> {
    let caller = Arc::new(Mutex::new(Caller::default()));
    let (observed, start) = (Arc::clone(&caller), Instant::now());
    let monitor = Monitor::with_observer(move |progress| match start.elapsed() < POLL_PERIOD {
        true => ControlFlow::Continue(()),
        false => lock(&observed).poll(progress),
    });
    py.detach(|| watch(&monitor, work));
    let caller = mem::take(&mut *lock(&caller));
    caller.finish(py)
}

fn run_in_pool(py: Python<'_>, work: Work) -> Result<()> {
    let (monitor, mut caller) = (&Monitor::new(), Caller::default());
    py.detach(|| {
        with_pool(|pool| {
            pool.in_place_scope(|scope| {
                // The channel carries nothing: it closes when the work ends, however it ends.
                let (running, ended) = mpsc::channel::<()>();
                scope.spawn(move |_| {
                    watch(monitor, work);
                    drop(running);
                });
                while ended.recv_timeout(POLL_PERIOD) == Err(RecvTimeoutError::Timeout) {
                    if !monitor.is_cancelled() && caller.poll(monitor.progress()).is_break() {
                        monitor.cancel();
                    }
                }
            });
        })
    })?;
    caller.finish(py)
}

fn watch(monitor: &Monitor, work: Work) {
    // Only a `Caller` cancels, and its exception then takes the place of this error.
    let _cancelled = monitor.watch(|| -> cap_arith::Result<()> {
        work();
        Ok(())
    });
}

/// Lends the wide pool, or one new thread if another call has that. So no call waits for another,
/// and callers that are parallel themselves, as Dask is, do not multiply the threads.
fn with_pool(job: impl FnOnce(&ThreadPool)) -> Result<()> {
    let Ok(mut wide) = WIDE_POOL.try_lock() else {
        job(&new_pool(1)?);
        return Ok(());
    };
    let process = std::process::id();
    // A parent's pool cannot be dropped, since that would signal threads that the fork left behind.
    mem::forget(wide.take_if(|(owner, _)| *owner != process));
    let (_, pool) = match &mut *wide {
        Some(started) => started,
        // With 0, rayon reads RAYON_NUM_THREADS or counts the cores.
        empty => empty.insert((process, new_pool(0)?)),
    };
    job(pool);
    Ok(())
}

fn new_pool(threads: usize) -> PyResult<ThreadPool> {
    ThreadPoolBuilder::new()
        .num_threads(threads)
        .stack_size(STACK_BYTES)
        .thread_name(|number| format!("cutproj-{number}"))
        .build()
        .map_err(|error| PyOSError::new_err(format!("cannot start a thread: {error}")))
}

fn lock(caller: &Mutex<Caller>) -> MutexGuard<'_, Caller> {
    caller.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The Python side of one call.
#[derive(Default)]
struct Caller {
    has_reported: bool,
    /// What a signal handler or a progress callback raised.
    exception: Option<PyErr>,
}

impl Caller {
    fn poll(&mut self, progress: Option<Progress>) -> ControlFlow<()> {
        // A daemon thread finds no interpreter once the program ends, and has nothing to ask.
        let outcome = Python::try_attach(|py| -> PyResult<()> {
            py.check_signals()?;
            if let Some(progress) = progress {
                self.has_reported = true;
                let state = (progress.task(), progress.done(), progress.total());
                helper!(py, "_progress", "report").call1(state)?;
            }
            Ok(())
        });
        match outcome {
            Some(Err(exception)) => {
                self.exception = Some(exception);
                ControlFlow::Break(())
            }
            _ => ControlFlow::Continue(()),
        }
    }

    fn finish(self, py: Python<'_>) -> Result<()> {
        if self.has_reported {
            helper!(py, "_progress", "finish").call0()?;
        }
        self.exception.map_or(Ok(()), |exception| Err(exception.into()))
    }
}
