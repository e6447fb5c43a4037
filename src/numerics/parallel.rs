//! Threads that live for one loop. No pool outlives a call, so `fork` and `dlclose` are safe.
//!
//! Work is cut into items whose bounds never depend on the thread count, and each item writes
//! only its own output: results are the same bits for any number of threads.

use std::sync::{Mutex, PoisonError};

/// Nanoseconds of work that repay starting a thread.
const WORK_PER_THREAD: f64 = 3e5;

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
    let most = items.size_hint().1.unwrap_or(usize::MAX);
    let queue = Mutex::new(items);
    let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
    let drain = |workspace: &mut S| {
        while let Some(item) = next() {
            work(workspace, item);
        }
    };
    let (own, others) = workspaces.split_first_mut().expect("there is at least one workspace");
    if others.is_empty() || most <= 1 {
        return drain(own);
    }
    let contained = super::panics::are_contained();
    let outcome = crossbeam_utils::thread::scope(|scope| {
        let help = |workspace| {
            let drain = &drain;
            scope.builder().spawn(move |_| super::panics::catch(contained, || drain(workspace)))
        };
        // If the system refuses a thread, the others take its share.
        let helpers: Vec<_> = others.iter_mut().take(most - 1).flat_map(help).collect();
        drain(own);
        helpers.into_iter().try_for_each(|helper| helper.join().flatten())
    });
    if let Err(panic) = outcome.flatten() {
        std::panic::resume_unwind(panic);
    }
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
