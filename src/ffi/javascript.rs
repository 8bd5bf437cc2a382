//! What a JavaScript host needs beside the C API: memory for its arguments, a progress callback that
//! it can point to, and the message of a panic, which WebAssembly cannot unwind.
//! `bindings/javascript/src/runtime.js` is the other side.

use std::ffi::c_void;
use std::ptr::slice_from_raw_parts_mut;

use super::guard::guard;
use super::pointers::{array, create};
use super::{orthobend_error, orthobend_progress, orthobend_status, orthobend_text};
use crate::{io, limits};

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    fn progress(fraction: f64) -> bool;
    fn panicked(message: *const u8, length: usize);
}

/// Sends the messages of panics to the host, and returns the callback that calls its `progress`.
#[unsafe(no_mangle)]
extern "C" fn host_start() -> orthobend_progress {
    unsafe extern "C" fn forward(fraction: f64, _context: *mut c_void) -> bool {
        unsafe { progress(fraction) }
    }
    std::panic::set_hook(Box::new(|panic| {
        let message = panic.to_string();
        unsafe { panicked(message.as_ptr(), message.len()) }
    }));
    Some(forward)
}

/// `scripts/build-javascript` sends every failed check of bounds here, so that none carries code to
/// pass on its index and length.
#[unsafe(no_mangle)]
extern "C" fn host_out_of_bounds() -> ! {
    panic!("an index is out of bounds")
}

/// Zeroed words, which are aligned for every type of the C API.
#[unsafe(no_mangle)]
extern "C" fn host_allocate(words: usize) -> *mut u64 {
    Box::into_raw(vec![0_u64; words].into_boxed_slice()).cast()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn host_free(start: *mut u64, words: usize) {
    drop(unsafe { Box::from_raw(slice_from_raw_parts_mut(start, words)) });
}

/// Stores ELK's JSON with its geometry in `*text`, and a line for each warning in `*warnings`.
/// `orthobend/elk` is linked from this alone, so it must not lead to another format.
#[unsafe(no_mangle)]
unsafe extern "C" fn orthobend_lay_out_elk(
    data: *const u8,
    length: usize,
    text: *mut *mut orthobend_text,
    warnings: *mut *mut orthobend_text,
    error: *mut *mut orthobend_error,
) -> orthobend_status {
    unsafe {
        guard(error, || {
            let (output, lines) =
                io::lay_out_elk(array(data, length, limits::INPUT_BYTES, "data")?)?;
            create(text, "text", || Ok(orthobend_text::new(output)))?;
            create(warnings, "warnings", || Ok(orthobend_text::from_lines(&lines)))
        })
    }
}
