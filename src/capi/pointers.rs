//! The host's pointers, checked as far as they can be.

use crate::error::{Arg, arg, element, require, span};
use crate::numerics::memory;
use crate::{Error, Result};
use bytemuck::Pod;
use std::ffi::{CStr, c_char};
use std::path::Path;

/// No real array is this large, so a larger count is a mistake, such as a negative number cast to `size_t`.
const MOST_BYTES: usize = 1 << 40;

fn check<T>(name: &str, pointer: *const T, count: usize, item_bytes: usize) -> Result<()> {
    require!(!pointer.is_null(), "{name} is NULL");
    require!(pointer.is_aligned(), "{name} is not aligned");
    require!(
        count.checked_mul(item_bytes).is_some_and(|bytes| bytes < MOST_BYTES),
        "{name}: a count of {count} is impossibly large"
    );
    Ok(())
}

/// `count` items of `T`, each made of whole `S`. An empty array may be NULL.
pub unsafe fn input<'a, T: Pod, S: Pod>(name: &str, pointer: *const S, count: usize) -> Result<&'a [T]> {
    const { assert!(align_of::<T>() == align_of::<S>()) };
    if count == 0 {
        return Ok(&[]);
    }
    check(name, pointer, count, size_of::<T>())?;
    // SAFETY: non-null and aligned, and the caller vouches for the size; any bits are a valid `T`.
    Ok(unsafe { std::slice::from_raw_parts(pointer.cast(), count) })
}

/// The bytes of a text, without its final zero.
unsafe fn text_bytes<'a>(name: &str, pointer: *const c_char) -> Result<&'a [u8]> {
    require!(!pointer.is_null(), "{name} is NULL");
    // SAFETY: non-null, and the caller vouches for the final zero.
    Ok(unsafe { CStr::from_ptr(pointer) }.to_bytes())
}

/// A text in UTF-8.
pub unsafe fn text<'a>(name: &str, pointer: *const c_char) -> Result<&'a str> {
    // SAFETY: the caller's contract is that of `text_bytes`.
    str::from_utf8(unsafe { text_bytes(name, pointer) }?)
        .map_err(|_| Error::InvalidArgument(format!("{name} is not UTF-8")))
}

/// A text in UTF-8, or none if it is NULL or empty.
pub unsafe fn optional_text(name: &str, pointer: *const c_char) -> Result<Option<String>> {
    // SAFETY: the caller's contract is that of `text_bytes`.
    let given = if pointer.is_null() { "" } else { unsafe { text(name, pointer) }? };
    Ok((!given.is_empty()).then(|| given.into()))
}

/// A path. On Unix it may be any bytes.
pub unsafe fn file_path<'a>(pointer: *const c_char) -> Result<&'a Path> {
    // SAFETY: the caller's contract is that of `text_bytes`.
    unsafe {
        #[cfg(unix)]
        return Ok(Path::new(<std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(text_bytes(
            "path", pointer,
        )?)));
        #[cfg(not(unix))]
        Ok(Path::new(text("path", pointer)?))
    }
}

/// An array that may be NULL.
pub struct Optional<'a, T>(Option<&'a [T]>);

impl<T: Copy> Optional<'_, T> {
    pub fn get(&self, index: usize) -> Option<T> {
        self.0.map(|values| values[index])
    }

    /// Overwrites `value`, unless the array is NULL.
    pub fn update(&self, index: usize, value: &mut T) {
        *value = self.get(index).unwrap_or(*value);
    }
}

/// As `input`, for an array that may be NULL.
pub unsafe fn optional<'a, T: Pod, S: Pod>(
    name: &str,
    pointer: *const S,
    count: usize,
) -> Result<Optional<'a, T>> {
    // SAFETY: the caller's contract is that of `input`.
    Ok(Optional(if pointer.is_null() { None } else { Some(unsafe { input(name, pointer, count) }?) }))
}

/// A checked place for results, to be written only once the call has succeeded. No reference to it
/// exists before then, so it may be one of the call's inputs.
pub struct Output<T> {
    pointer: *mut T,
    count: usize,
}

impl<T> Output<T> {
    pub fn fill(self, values: impl IntoIterator<Item = T>) {
        for (index, value) in (0..self.count).zip(values) {
            // SAFETY: checked when made, and `index` is within the size that the caller vouched for.
            unsafe { self.pointer.add(index).write(value) };
        }
    }

    pub fn set(self, value: T) {
        self.fill([value]);
    }
}

/// The bytes of `text` and a final zero. If there is too little `room`, the text is cut between characters.
fn terminated(text: &str, room: usize) -> impl Iterator<Item = u8> {
    let length = (0..room.min(text.len() + 1)).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    text.bytes().take(length).chain([0])
}

/// `text` in a buffer of the library's own, as C reads it.
pub fn c_string<const BYTES: usize>(text: &str) -> [u8; BYTES] {
    let mut bytes = terminated(text, BYTES);
    std::array::from_fn(|_| bytes.next().unwrap_or(0))
}

impl Output<u8> {
    pub fn set_text(self, text: &str) {
        let bytes = terminated(text, self.count);
        self.fill(bytes);
    }
}

/// A place for `count` items of `T`, each made of whole `S`.
pub unsafe fn output<T, S>(name: &str, pointer: *mut S, count: usize) -> Result<Output<T>> {
    const { assert!(align_of::<T>() == align_of::<S>()) };
    if count > 0 {
        check(name, pointer, count, size_of::<T>())?;
    }
    Ok(Output { pointer: pointer.cast(), count })
}

/// Results for a NULL pointer are dropped.
pub unsafe fn optional_output<T, S>(name: &str, pointer: *mut S, count: usize) -> Result<Output<T>> {
    // SAFETY: the caller's contract is that of `output`.
    unsafe { output(name, pointer, if pointer.is_null() { 0 } else { count }) }
}

/// Several optional outputs of one length.
pub struct Outputs<T, const N: usize>([Output<T>; N]);

impl<T: Copy, const N: usize> Outputs<T, N> {
    /// Each row holds one item of every output.
    pub fn fill(self, rows: impl Iterator<Item = [T; N]> + Clone) {
        for (column, out) in self.0.into_iter().enumerate() {
            out.fill(rows.clone().map(|row| row[column]));
        }
    }
}

pub unsafe fn optional_outputs<T, S, const N: usize>(
    names: [&str; N],
    pointers: [*mut S; N],
    count: usize,
) -> Result<Outputs<T, N>> {
    let mut outputs = std::array::from_fn(|_| Output { pointer: std::ptr::null_mut(), count: 0 });
    for column in 0..N {
        // SAFETY: the caller's contract is that of `output`.
        outputs[column] = unsafe { optional_output(names[column], pointers[column], count) }?;
    }
    Ok(Outputs(outputs))
}

/// The optional place for one index or count.
pub unsafe fn index_output(name: &str, pointer: *mut i64) -> Result<Output<i64>> {
    // SAFETY: the caller's contract is that of `output`.
    unsafe { optional_output(name, pointer, 1) }
}

/// An index or a count from C, which must not be negative.
pub fn index(name: Arg, value: i64) -> Result<usize> {
    usize::try_from(value)
        .map_err(|_| Error::InvalidArgument(format!("{name} = {value}: must not be negative")))
}

/// Collects `item(0)` to `item(count - 1)`. A lack of memory is an error, not an abort.
pub fn gather<T>(count: usize, mut item: impl FnMut(usize) -> Result<T>) -> Result<Vec<T>> {
    crate::model::admit(count)?;
    let mut items = memory::with_room(count)?;
    for i in 0..count {
        items.push(item(i)?);
    }
    Ok(items)
}

/// An array of indices, none of which may be negative.
pub fn indices(name: &'static str, values: &[i64]) -> Result<Vec<usize>> {
    gather(values.len(), |i| index(element(name, i), values[i]))
}

/// Consecutive parts of a domain.
pub struct Consecutive<'a, T> {
    /// The index of the first.
    pub first: usize,
    pub items: &'a [T],
}

/// The `n` items from `first` on, which must all exist. `what` names them in the error message.
pub fn existing<'a, T>(items: &'a [T], first: i64, n: usize, what: &str) -> Result<Consecutive<'a, T>> {
    let range = span(index(arg("first"), first)?, n, items.len(), what)?;
    Ok(Consecutive { first: range.start, items: &items[range] })
}
