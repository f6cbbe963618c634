//! A sign of life on stderr, if that is a terminal, for work of unknown length.
//!
//! One thread draws it for the whole run. Whatever else uses the terminal pauses it.

use std::io::{self, IsTerminal};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

/// A run that ends sooner shows nothing.
pub(super) const PATIENCE: Duration = Duration::from_secs(1);

struct State {
    pauses: usize,
    shown: Option<ProgressBar>,
}

static STATE: Mutex<State> = Mutex::new(State { pauses: 0, shown: None });

fn state() -> MutexGuard<'static, State> {
    STATE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Starts the thread that draws the spinner.
pub(crate) fn start() {
    let started = Instant::now();
    let spinner = move || {
        let style = ProgressStyle::with_template("{spinner} working, {elapsed}");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_spinner());
        ProgressBar::new_spinner().with_style(style).with_elapsed(started.elapsed())
    };
    let spin = move || {
        loop {
            let mut state = state();
            let is_paused = state.pauses > 0;
            if !is_paused && started.elapsed() > PATIENCE {
                state.shown.get_or_insert_with(spinner).tick();
            }
            drop(state);
            thread::sleep(if is_paused { PATIENCE } else { PATIENCE / 10 });
        }
    };
    if io::stderr().is_terminal() {
        // Without the thread the only loss is the spinner.
        let _ = thread::Builder::new().spawn(spin);
    }
}

/// The spinner is off the screen while this lives.
pub(crate) struct Pause(());

/// Clears the spinner, so that something else can be written.
pub(crate) fn pause() -> Pause {
    let mut state = state();
    state.pauses += 1;
    state.shown.take().inspect(ProgressBar::finish_and_clear);
    Pause(())
}

/// Takes the spinner off the screen for good.
pub(crate) fn stop() {
    std::mem::forget(pause());
}

impl Drop for Pause {
    fn drop(&mut self) {
        state().pauses -= 1;
    }
}
