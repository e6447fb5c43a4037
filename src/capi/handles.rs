//! Opaque handles. Each starts with a tag, so that a pointer to something else can be recognised and refused.

use super::status::{CallResult, Failure, OSK_ERROR_BUSY, guard};
use crate::Result;
use crate::error::require;
use std::sync::{Mutex, MutexGuard, TryLockError};

/// An opaque C type, and what a pointer to it holds.
pub(super) trait Handle {
    type Content;
    const NAME: &str;
    const TAG: [u8; 8];
}

#[repr(C)]
struct Tagged<T> {
    tag: [u8; 8],
    content: T,
}

/// Moves `content` to the heap, behind a handle that C owns until `destroy`.
pub(super) fn create<H: Handle>(content: H::Content) -> *mut H {
    Box::into_raw(Box::new(Tagged { tag: H::TAG, content })).cast()
}

/// The content of a handle, or an error if the pointer is NULL or has the wrong tag.
pub(super) unsafe fn open<'a, H: Handle>(handle: *const H) -> Result<&'a H::Content> {
    let tagged = handle.cast::<Tagged<H::Content>>();
    let name = H::NAME;
    require!(!tagged.is_null(), "{name} is NULL");
    // SAFETY: every handle starts with its tag, and the rest is read only if that matches.
    unsafe {
        require!(
            tagged.is_aligned() && handle.cast::<[u8; 8]>().read() == H::TAG,
            "{name} is not a live osk_{name}"
        );
        Ok(&(*tagged).content)
    }
}

/// Opens a handle that serves one call at a time.
pub(super) unsafe fn lock<'a, T, H: Handle<Content = Mutex<T>>>(
    handle: *const H,
) -> std::result::Result<MutexGuard<'a, T>, Failure> {
    // SAFETY: the caller vouches for the handle.
    match unsafe { open(handle) }?.try_lock() {
        Ok(content) => Ok(content),
        Err(TryLockError::Poisoned(content)) => Ok(content.into_inner()),
        Err(TryLockError::WouldBlock) => {
            Err(Failure { status: OSK_ERROR_BUSY, message: format!("{} is in use by another call", H::NAME) })
        }
    }
}

/// Runs one call on such a handle, and gives its status.
pub(super) unsafe fn with_locked<T, H: Handle<Content = Mutex<T>>>(
    handle: *const H,
    work: impl FnOnce(&mut T) -> CallResult,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    guard(|| work(&mut *unsafe { lock(handle) }?))
}

/// Frees such a handle, unless a call is using it.
pub(super) unsafe fn destroy_idle<T, H: Handle<Content = Mutex<T>>>(handle: *mut H) {
    // SAFETY: the caller gives the handle up.
    unsafe {
        if lock(handle).is_ok() {
            destroy(handle);
        }
    }
}

/// Frees a handle that no call is using; anything else is ignored.
pub(super) unsafe fn destroy<H: Handle>(handle: *mut H) {
    // SAFETY: a live handle came from `create`, and the caller gives it up.
    unsafe {
        if open(handle).is_ok() {
            handle.cast::<[u8; 8]>().write_volatile([0; 8]);
            drop(Box::from_raw(handle.cast::<Tagged<H::Content>>()));
        }
    }
}
