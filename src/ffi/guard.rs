//! Hands a failure to the caller, and keeps panics inside the library.

use std::panic::{AssertUnwindSafe, catch_unwind};

use super::error::{Outcome, orthobend_error, orthobend_status};
use super::pointers::{free, store_optional};

/// Runs the body of an export, and turns its failure or panic into a status and an error object.
pub(super) unsafe fn guard(
    error: *mut *mut orthobend_error,
    body: impl FnOnce() -> Outcome,
) -> orthobend_status {
    let mut body = Some(body);
    unsafe { run(error, &mut || body.take().map_or(Ok(()), |body| body())) }
}

/// Compiled once for all exports.
#[inline(never)]
unsafe fn run(
    error: *mut *mut orthobend_error,
    body: &mut dyn FnMut() -> Outcome,
) -> orthobend_status {
    let failure = match catch_unwind(AssertUnwindSafe(body)) {
        Ok(Ok(())) => return orthobend_status::Ok,
        Ok(Err(failure)) => failure,
        Err(payload) => orthobend_error::from_panic(&*payload),
    };
    let status = failure.status;
    unsafe { store_optional(error, || Box::into_raw(failure)) };
    status
}

/// Frees an error. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_error_free(error: *mut orthobend_error) {
    unsafe { free(error) }
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;

    use super::super::error::{invalid, orthobend_error_message};
    use super::*;

    fn failure_of(body: impl FnOnce() -> Outcome) -> (orthobend_status, String) {
        let mut error = std::ptr::null_mut();
        unsafe {
            let status = guard(&mut error, body);
            let message = CStr::from_ptr(orthobend_error_message(error)).to_str().unwrap().into();
            orthobend_error_free(error);
            (status, message)
        }
    }

    #[test]
    fn a_panic_becomes_a_status() {
        let expected = (orthobend_status::Internal, "a bug in orthobend: face 7".to_string());
        assert_eq!(failure_of(|| panic!("face 7")), expected);
        assert_eq!(failure_of(|| panic!("face {}", std::hint::black_box(7))), expected);
    }

    #[test]
    fn a_nul_does_not_cut_a_message_short() {
        assert_eq!(failure_of(|| Err(invalid("node a\0b".into()))).1, "node a\\0b");
    }
}
