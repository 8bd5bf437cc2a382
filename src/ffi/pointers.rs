//! The checks that turn a caller's pointers into references.
//!
//! Each function is sound if its pointer is null or is what the header says it is.

use std::ffi::{CStr, c_char};
use std::mem::MaybeUninit;
use std::ops::Range;

use super::error::{Outcome, invalid, past_limit};

fn check<T>(pointer: *const T, name: &str) -> Outcome {
    check_address(pointer.addr(), align_of::<T>(), name)
}

/// Compiled once for all types.
#[inline(never)]
fn check_address(address: usize, alignment: usize, name: &str) -> Outcome {
    if address == 0 {
        return Err(invalid(format!("`{name}` is a null pointer")));
    }
    if address & (alignment - 1) != 0 {
        return Err(invalid(format!("`{name}` is not aligned")));
    }
    Ok(())
}

pub(super) unsafe fn shared<'a, T>(pointer: *const T, name: &str) -> Outcome<&'a T> {
    check(pointer, name).map(|()| unsafe { &*pointer })
}

pub(super) unsafe fn exclusive<'a, T>(pointer: *mut T, name: &str) -> Outcome<&'a mut T> {
    check(pointer, name).map(|()| unsafe { &mut *pointer })
}

/// A place for a result. Ask for it before doing the work, so that a failure changes nothing.
pub(super) unsafe fn output<'a, T>(pointer: *mut T, name: &str) -> Outcome<&'a mut MaybeUninit<T>> {
    unsafe { exclusive(pointer.cast(), name) }
}

/// Stores a result that the caller may have declined.
pub(super) unsafe fn store_optional<T>(pointer: *mut T, value: impl FnOnce() -> T) {
    if !pointer.is_null() {
        unsafe { pointer.write_unaligned(value()) };
    }
}

/// Stores a new handle, if `make` succeeds.
pub(super) unsafe fn create<T>(
    pointer: *mut *mut T,
    name: &str,
    make: impl FnOnce() -> Outcome<T>,
) -> Outcome {
    unsafe { output(pointer, name) }?.write(Box::into_raw(Box::new(make()?)));
    Ok(())
}

pub(super) unsafe fn free<T>(handle: *mut T) {
    if !handle.is_null() {
        drop(unsafe { Box::from_raw(handle) });
    }
}

/// An array whose length the caller merely claims, and which may have `limit` entries.
pub(super) unsafe fn array<'a, T>(
    pointer: *const T,
    length: usize,
    limit: impl Into<u64>,
    name: &str,
) -> Outcome<&'a [T]> {
    let limit = limit.into().min((isize::MAX as usize / size_of::<T>()) as u64);
    if length as u64 > limit {
        return Err(past_limit(format!("`{name}` has {length} entries; the limit is {limit}")));
    }
    if length == 0 {
        return Ok(&[]);
    }
    check(pointer, name).map(|()| unsafe { std::slice::from_raw_parts(pointer, length) })
}

/// The bytes before a NUL.
pub(super) unsafe fn terminated<'a>(pointer: *const c_char, name: &str) -> Outcome<&'a [u8]> {
    check(pointer, name).map(|()| unsafe { CStr::from_ptr(pointer) }.to_bytes())
}

/// Lists that lie one after another: list `i` is `items[offsets[i]..offsets[i + 1]]`.
pub(super) unsafe fn lists<'a, T: 'a>(
    items: *const T,
    offsets: *const u32,
    count: usize,
    limit: impl Into<u64>,
    name: &str,
) -> Outcome<impl Iterator<Item = &'a [T]> + Clone> {
    let length = if count == 0 { 0 } else { count + 1 };
    let offsets = unsafe { array(offsets, length, u32::MAX, "offsets") }?;
    if let Some(index) = offsets.windows(2).position(|pair| pair[0] > pair[1]) {
        return Err(invalid(format!("`offsets` falls after entry {index}")));
    }
    let total = offsets.last().map_or(0, |&last| last as usize);
    let items = unsafe { array(items, total, limit, name) }?;
    Ok(offsets.windows(2).map(move |pair| &items[pair[0] as usize..pair[1] as usize]))
}

/// Fills a caller's array with one value for each index of a checked range.
pub(super) unsafe fn fill<T>(
    pointer: *mut T,
    range: Range<u32>,
    name: &str,
    value: impl Fn(u32) -> T,
) -> Outcome {
    if !range.is_empty() {
        check(pointer, name)?;
    }
    for (offset, index) in range.enumerate() {
        unsafe { pointer.add(offset).write(value(index)) };
    }
    Ok(())
}
