//! Panics that become a status, and so must not print.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    static CONTAINED: Cell<bool> = const { Cell::new(false) };
}

/// Whether this thread works for a call that reports its own panics.
pub fn are_contained() -> bool {
    CONTAINED.get()
}

/// Runs `work` and catches its panic, in silence if `contained`. Any other panic of the process still
/// goes to the hook that it had.
pub fn catch<R>(contained: bool, work: impl FnOnce() -> R) -> std::thread::Result<R> {
    static HOOK: Once = Once::new();
    if contained && !std::thread::panicking() {
        HOOK.call_once(|| {
            let previous = panic::take_hook();
            panic::set_hook(Box::new(move |info| {
                if !CONTAINED.get() {
                    previous(info);
                }
            }));
        });
    }
    let before = CONTAINED.replace(contained);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    CONTAINED.set(before);
    outcome
}
