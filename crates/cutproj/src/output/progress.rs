use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

/// A run that ends sooner shows nothing.
const PATIENCE: Duration = Duration::from_secs(1);

/// A bar on stderr, if that is a terminal and the run is long.
pub(crate) struct Progress {
    started: Instant,
    total: u64,
    done: u64,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub(crate) fn new(total: u64) -> Self {
        Self { started: Instant::now(), total, done: 0, bar: None }
    }

    pub(crate) fn advance(&mut self, count: usize) {
        self.done += count as u64;
        if self.bar.is_none() && self.started.elapsed() > PATIENCE {
            let style = ProgressStyle::with_template("{wide_bar} {percent}%, {eta} left");
            let bar = if io::stderr().is_terminal() {
                ProgressBar::new(self.total)
            } else {
                ProgressBar::hidden()
            };
            self.bar = Some(bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar())));
        }
        if let Some(bar) = &self.bar {
            bar.set_position(self.done);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(bar) = &self.bar {
            bar.finish_and_clear();
        }
    }
}

/// For work of unknown length. It shows on stderr while it lives, if that is a terminal and the
/// work is long.
pub(crate) struct Spinner {
    /// Dropping it ends the thread.
    stop: Option<mpsc::Sender<()>>,
    thread: Option<JoinHandle<()>>,
}

impl Spinner {
    pub(crate) fn new(task: &'static str) -> Self {
        let (stop, stopped) = mpsc::channel();
        let spin = move || {
            let is_running =
                |wait: Duration| stopped.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
            if is_running(PATIENCE) {
                let spinner = ProgressBar::new_spinner().with_message(task);
                while is_running(PATIENCE / 10) {
                    spinner.tick();
                }
                spinner.finish_and_clear();
            }
        };
        let thread = io::stderr().is_terminal().then(|| thread::Builder::new().spawn(spin).ok());
        Self { stop: Some(stop), thread: thread.flatten() }
    }
}

impl Drop for Spinner {
    fn drop(&mut self) {
        self.stop.take();
        let _ = self.thread.take().map(JoinHandle::join);
    }
}
