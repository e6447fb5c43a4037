//! Errors and the version. Every call runs inside `guard`, which turns its outcome into a status.

use super::pointers::c_string;
use super::warnings::publish_warnings;
use crate::numerics::panics;
use crate::{Error, Warnings};
use std::cell::Cell;
use std::ffi::c_char;

/// Success.
pub const OSK_OK: i32 = 0;
/// An argument is NULL, not finite, out of range or of the wrong size.
pub const OSK_ERROR_ARGUMENT: i32 = 1;
/// The request has no meaning for this domain or these settings.
pub const OSK_ERROR_UNSUPPORTED: i32 = 2;
/// The equations have no unique solution.
pub const OSK_ERROR_SINGULAR: i32 = 3;
/// The iteration did not converge; see osk_last_residual.
pub const OSK_ERROR_NOT_CONVERGED: i32 = 4;
/// A callback asked to stop.
pub const OSK_ERROR_CANCELLED: i32 = 5;
/// The work is past the memory limit, or the system refused the memory.
pub const OSK_ERROR_MEMORY: i32 = 6;
/// The tolerance cannot be kept, or a fit stopped short of a minimum.
pub const OSK_ERROR_INACCURATE: i32 = 7;
/// The device cannot be used.
pub const OSK_ERROR_DEVICE: i32 = 8;
/// The domain is in use by another thread, or by the call that made this callback.
pub const OSK_ERROR_BUSY: i32 = 9;
/// A bug in the library.
pub const OSK_ERROR_INTERNAL: i32 = 10;

const MESSAGE_BYTES: usize = 512;

thread_local! {
    // A fixed buffer has no destructor, which would stop the library from being unloaded.
    static MESSAGE: Cell<[u8; MESSAGE_BYTES]> = const { Cell::new([0; MESSAGE_BYTES]) };
}

/// Why a call failed, as C will hear it.
pub(super) struct Failure {
    /// An `OSK_ERROR_` constant.
    pub status: i32,
    pub message: String,
}

pub(super) type CallResult = Result<(), Failure>;

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::InvalidArgument(_) => OSK_ERROR_ARGUMENT,
            Error::Unsupported(_) => OSK_ERROR_UNSUPPORTED,
            Error::Singular(_) => OSK_ERROR_SINGULAR,
            Error::NotConverged { .. } => OSK_ERROR_NOT_CONVERGED,
            Error::Cancelled => OSK_ERROR_CANCELLED,
            Error::Memory(_) => OSK_ERROR_MEMORY,
            Error::Inaccurate(_) => OSK_ERROR_INACCURATE,
            Error::Device(_) => OSK_ERROR_DEVICE,
        };
        Self { status, message: error.to_string() }
    }
}

/// Runs a call, publishes its warnings, and turns its failure or panic into a status and a message.
pub(super) fn guard(work: impl FnOnce() -> CallResult) -> i32 {
    let (outcome, warnings) = Warnings::during(|| panics::catch(true, work));
    publish_warnings(matches!(outcome, Ok(Ok(()))).then_some(&warnings));
    let Failure { status, message } = match outcome {
        Ok(Ok(())) => return OSK_OK,
        Ok(Err(failure)) => failure,
        Err(panic) => {
            let text =
                panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
            let message = format!("internal error: {}", text.unwrap_or("unknown"));
            Failure { status: OSK_ERROR_INTERNAL, message }
        }
    };
    MESSAGE.set(c_string(&message));
    status
}

/// Gives the message of this thread's last failed call, or "". It names the argument, index and value. The
/// library owns the text, which is valid until this thread's next failure.
#[unsafe(no_mangle)]
pub extern "C" fn osk_last_error() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast_const().cast())
}

/// Gives the library's version, as "major.minor.patch". The library owns the text, which never changes.
#[unsafe(no_mangle)]
pub extern "C" fn osk_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

#[test]
fn a_panic_on_any_thread_becomes_a_status() {
    for item in 0..4 {
        let status = guard(|| {
            crate::numerics::parallel::for_each(2, 0..4, |other| {
                assert!(other != item && panics::are_contained(), "lost")
            });
            Ok(())
        });
        assert_eq!(status, OSK_ERROR_INTERNAL);
        assert!(MESSAGE.get().starts_with(b"internal error: lost\0") && !panics::are_contained());
    }
}
