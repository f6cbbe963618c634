//! A progress bar, for work of known length.

use std::io::{self, IsTerminal};
use std::time::Instant;

use indicatif::{ProgressBar, ProgressStyle};

use super::spinner::{self, PATIENCE, Pause};

/// A bar on stderr, if that is a terminal and the run is long.
pub(crate) struct Progress {
    started: Instant,
    total: u64,
    done: u64,
    bar: Option<(ProgressBar, Pause)>,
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
            let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
            self.bar = Some((bar.with_style(style), spinner::pause()));
        }
        if let Some((bar, _)) = &self.bar {
            bar.set_position(self.done);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((bar, _)) = &self.bar {
            bar.finish_and_clear();
        }
    }
}
