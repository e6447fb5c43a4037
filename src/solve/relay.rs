//! Keeps the host's progress callback in touch with solves that run side by side, as an analysis's do.

use super::settings::{Progress, ProgressCallback, Stage};
use crate::numerics::parallel::REPORT_INTERVAL;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};
use std::time::Instant;

pub struct Relay {
    host: ProgressCallback,
    /// The only thread on which the host may be called.
    thread: usize,
    /// What the host last heard, and when.
    last: Mutex<(Progress, Instant)>,
    is_cancelled: AtomicBool,
}

/// A number that no other running thread has. Asking `std::thread` would leave a record with the host's thread.
fn this_thread() -> usize {
    thread_local!(static MARK: u8 = const { 0 });
    MARK.with(|mark| std::ptr::from_ref(mark).addr())
}

impl Relay {
    /// For a call that the host has made on this thread.
    pub fn new(host: ProgressCallback) -> Self {
        let start = Progress { stage: Stage::Fitting, done: 0, total: 0, residual: 1.0 };
        Self {
            host,
            thread: this_thread(),
            last: Mutex::new((start, Instant::now())),
            is_cancelled: false.into(),
        }
    }

    /// Passes on the progress of the whole, and returns whether to go on.
    pub fn tell(&self, progress: Progress) -> bool {
        *self.last.lock().unwrap_or_else(PoisonError::into_inner) = (progress, Instant::now());
        if !self.is_cancelled.load(Relaxed) && !(self.host)(progress) {
            self.is_cancelled.store(true, Relaxed);
        }
        !self.is_cancelled.load(Relaxed)
    }

    /// For one of the solves, on any thread. Its own progress would mean nothing to the host, who hears the last again.
    pub fn may_go_on(&self) -> bool {
        let (progress, heard) = *self.last.lock().unwrap_or_else(PoisonError::into_inner);
        if this_thread() == self.thread && heard.elapsed() > REPORT_INTERVAL {
            return self.tell(progress);
        }
        !self.is_cancelled.load(Relaxed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::Arc;

    #[test]
    fn only_the_hosts_thread_calls_it_and_all_hear_its_answer() {
        let relay = Relay::new(Arc::new(|_| false));
        let elsewhere = || std::thread::scope(|scope| scope.spawn(|| relay.may_go_on()).join().unwrap());
        std::thread::sleep(2 * REPORT_INTERVAL);
        assert_eq!([elsewhere(), relay.may_go_on(), elsewhere()], [true, false, false]);
    }
}
