//! Threads that live for one loop. No pool outlives a call, so `fork` and `dlclose` are safe.
//!
//! Work is cut into items whose bounds never depend on the thread count, and each item writes
//! only its own output: results are the same bits for any number of threads.

use super::{Report, memory};
use crate::{Error, Result};
use std::cell::Cell;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

/// The least time between two reports of one loop.
pub const REPORT_INTERVAL: Duration = Duration::from_millis(100);
/// Nanoseconds of work that repay starting a thread.
const WORK_PER_THREAD: f64 = 3e5;

/// The address space that glibc asks for to give a thread a heap. If it is refused, each of that thread's
/// allocations takes a whole page, which no estimate allows for. So no thread is started without it.
const THREAD_HEAP_BYTES: f64 = 1.35e8;
/// Beads in one item, where each takes a microsecond or less.
pub const BATCH: usize = 128;

/// As many of `threads` as pay off for about `nanoseconds` of work.
pub fn worthwhile(threads: usize, nanoseconds: f64) -> usize {
    threads.min((nanoseconds / WORK_PER_THREAD) as usize).max(1)
}

/// Runs `work` on every item, with one thread for each of the `workspaces`.
pub fn for_each_with<S: Send, T>(
    workspaces: &mut [S],
    items: impl Iterator<Item = T> + Send,
    work: impl Fn(&mut S, T) + Sync,
) {
    share(workspaces, items, &work, &work, None);
}

/// The same, but the calling thread does `own_work` instead. While it then waits for the others, it calls `waiting`
/// at every interval.
fn share<S: Send, T>(
    workspaces: &mut [S],
    items: impl Iterator<Item = T> + Send,
    work: impl Fn(&mut S, T) + Sync,
    mut own_work: impl FnMut(&mut S, T),
    waiting: Option<&dyn Fn()>,
) {
    let most = items.size_hint().1.unwrap_or(usize::MAX);
    let queue = Mutex::new(items);
    // Each thread takes the next item from the queue until none is left.
    let rest = || std::iter::from_fn(|| queue.lock().unwrap_or_else(PoisonError::into_inner).next());
    let drain = |workspace: &mut S| rest().for_each(|item| work(workspace, item));
    let (own, others) = workspaces.split_first_mut().expect("there is at least one workspace");
    let mut drain_own = || rest().for_each(|item| own_work(own, item));
    if others.is_empty() || most <= 1 || memory::probe(THREAD_HEAP_BYTES).is_err() {
        return drain_own();
    }
    let contained = super::panics::are_contained();
    let finished = Finished::default();
    let outcome = crossbeam_utils::thread::scope(|scope| {
        let help = |workspace| {
            let (drain, finished) = (&drain, &finished);
            scope.builder().spawn(move |_| {
                let outcome = super::panics::catch(contained, || drain(workspace));
                finished.add_one();
                outcome
            })
        };
        // If the system refuses a thread, the others take its share.
        let helpers: Vec<_> = others.iter_mut().take(most - 1).flat_map(help).collect();
        drain_own();
        if let Some(waiting) = waiting {
            while !finished.reaches_soon(helpers.len()) {
                waiting();
            }
        }
        helpers.into_iter().try_for_each(|helper| helper.join().flatten())
    });
    if let Err(panic) = outcome.flatten() {
        std::panic::resume_unwind(panic);
    }
}

/// A count of the threads that have finished.
#[derive(Default)]
struct Finished {
    count: Mutex<usize>,
    changed: Condvar,
}

impl Finished {
    fn add_one(&self) {
        *self.count.lock().unwrap_or_else(PoisonError::into_inner) += 1;
        self.changed.notify_one();
    }

    /// Waits for so many, but for one interval at most.
    fn reaches_soon(&self, threads: usize) -> bool {
        let count = self.count.lock().unwrap_or_else(PoisonError::into_inner);
        let waited = self.changed.wait_timeout_while(count, REPORT_INTERVAL, |count| *count < threads);
        *waited.unwrap_or_else(PoisonError::into_inner).0 == threads
    }
}

/// Runs `work` on a thread with a stack of so many `bytes`, or on this one if the system refuses that.
pub fn with_stack<R: Send>(bytes: usize, work: impl Fn() -> R + Sync) -> R {
    let contained = super::panics::are_contained();
    let outcome = crossbeam_utils::thread::scope(|scope| {
        match scope.builder().stack_size(bytes).spawn(|_| super::panics::catch(contained, &work)) {
            Ok(helper) => helper.join().flatten(),
            Err(_) => Ok(work()),
        }
    });
    outcome.flatten().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

/// Runs `work` on every item.
pub fn for_each<T>(threads: usize, items: impl Iterator<Item = T> + Send, work: impl Fn(T) + Sync) {
    for_each_with(&mut vec![(); threads.max(1)], items, |(), item| work(item));
}

/// `work(0)` to `work(count - 1)`, in order.
pub fn map<R: Send>(threads: usize, count: usize, work: impl Fn(usize) -> R + Sync) -> Vec<R> {
    let mut results: Vec<Option<R>> = (0..count).map(|_| None).collect();
    for_each(threads, results.iter_mut().enumerate(), |(index, slot)| *slot = Some(work(index)));
    results.into_iter().flatten().collect()
}

/// Passes a report on only once an interval has gone by, so that quick work stays silent.
pub fn spaced(report: Report<'_>) -> impl Fn(usize, usize) -> Result<()> {
    let last = Cell::new(Instant::now());
    move |done, total| {
        if last.get().elapsed() < REPORT_INTERVAL {
            return Ok(());
        }
        report(done, total).map(|()| last.set(Instant::now()))
    }
}

/// Runs `work` on every item, while the calling thread reports how many are done. Any error stops it.
pub fn watched<T>(
    threads: usize,
    items: impl ExactSizeIterator<Item = T> + Send,
    report: Report<'_>,
    work: impl Fn(T) -> Result<()> + Sync,
) -> Result<()> {
    watched_within(threads, items, report, |item, _| work(item))
}

/// The same for items that may be long. Each gets a report of its own, to be called often. That passes on the count of
/// the items instead of its arguments, and fails once the whole is cancelled.
pub fn watched_within<T>(
    threads: usize,
    items: impl ExactSizeIterator<Item = T> + Send,
    report: Report<'_>,
    work: impl Fn(T, Report<'_>) -> Result<()> + Sync,
) -> Result<()> {
    let total = items.len();
    report(0, total)?;
    let (done, is_cancelled, report) = (AtomicUsize::new(0), AtomicBool::new(false), spaced(report));
    let failure = Mutex::new(None);
    let failure_slot = || failure.lock().unwrap_or_else(PoisonError::into_inner);
    // The earliest item's error is kept, so that the message does not depend on the threads.
    let note = |index: usize, error: Error| {
        let mut slot = failure_slot();
        if slot.as_ref().is_none_or(|(first, _)| index < *first) {
            *slot = Some((index, error));
        }
    };
    let may_go_on = |_, _| if is_cancelled.load(Relaxed) { Err(Error::Cancelled) } else { Ok(()) };
    let tell = || {
        if !is_cancelled.load(Relaxed)
            && let Err(error) = report(done.load(Relaxed), total)
        {
            note(total, error);
            is_cancelled.store(true, Relaxed);
        }
    };
    let run = |(index, item), within: Report<'_>| {
        work(item, within).unwrap_or_else(|error| note(index, error));
        done.fetch_add(1, Relaxed);
    };
    let run_and_tell = |(): &mut (), item| {
        run(item, &|done, total| {
            tell();
            may_go_on(done, total)
        });
        tell();
    };
    let items = items.enumerate().take_while(|_| failure_slot().is_none());
    share(&mut vec![(); threads.max(1)], items, |(), item| run(item, &may_go_on), run_and_tell, Some(&tell));
    failure_slot().take().map_or(Ok(()), |(_, error)| Err(error))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::UNWATCHED;

    #[test]
    fn results_come_in_order_for_any_number_of_threads() {
        let squares: Vec<usize> = (0..100).map(|i| i * i).collect();
        for threads in [0, 1, 3, 200] {
            assert_eq!(map(threads, 100, |i| i * i), squares);
        }
    }

    #[test]
    fn the_earliest_failure_is_the_one_reported() {
        let fail_from_7 = |i: usize| if i < 7 { Ok(()) } else { Err(Error::Singular(i.to_string())) };
        for threads in [1, 4] {
            assert_eq!(watched(threads, 0..50, UNWATCHED, fail_from_7), Err(Error::Singular("7".into())));
        }
    }

    #[test]
    fn a_report_that_fails_stops_long_items_on_every_thread() {
        // Only the caller's own item is short, so it must also report while it waits.
        let caller = std::thread::current().id();
        for threads in [1, 2] {
            let have_started = std::sync::Barrier::new(threads);
            let endless = |_, report: Report<'_>| {
                have_started.wait();
                while threads == 1 || std::thread::current().id() != caller {
                    report(0, 0)?;
                    std::thread::yield_now();
                }
                Ok(())
            };
            let refuse = |_, _| Err(Error::Cancelled);
            assert_eq!(watched_within(threads, 0..threads, &spaced(&refuse), endless), Err(Error::Cancelled));
        }
    }

    #[test]
    fn a_report_that_fails_stops_the_work_before_it_starts() {
        let started = AtomicUsize::new(0);
        let count = |_| {
            started.fetch_add(1, Relaxed);
            Ok(())
        };
        assert_eq!(watched(2, 0..50, &|_, _| Err(Error::Cancelled), count), Err(Error::Cancelled));
        assert_eq!(started.into_inner(), 0);
    }
}
