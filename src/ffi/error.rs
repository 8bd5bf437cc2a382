//! Statuses and error objects.

use std::any::Any;
use std::ffi::{CStr, CString, c_char};

use crate::{Error, ErrorKind};

/// Stands for no vertex, edge, port, group or parent.
pub const ORTHOBEND_NONE: u32 = 0xFFFF_FFFF;

/// How a call ended. Later versions may add failures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum orthobend_status {
    /// It succeeded.
    Ok = 0,
    /// A pointer is null, an index is out of range, or a value makes no sense.
    InvalidArgument = 1,
    /// A rotation does not list its vertex's edges, or a component has two outer faces.
    InvalidEmbedding = 2,
    /// The given rotations are not planar, or the graph needs a crossing and may not have one.
    NotPlanar = 3,
    /// A vertex needs a box and may not have one.
    NeedsBox = 4,
    /// The input is past one of the library's limits.
    Limit = 5,
    /// A text is not a graph in its format.
    Parse = 6,
    /// The progress callback asked to stop.
    Cancelled = 7,
    /// The verifier found a fault in a drawing.
    WrongDrawing = 8,
    /// Writing the output failed.
    Io = 9,
    /// A bug in the library. The handles that the call was changing may only be freed.
    Internal = 10,
}

/// Why a call failed.
#[derive(Debug)]
pub struct orthobend_error {
    pub(super) status: orthobend_status,
    message: CString,
    vertex: Option<u32>,
    edge: Option<u32>,
}

pub(super) type Outcome<T = ()> = Result<T, Box<orthobend_error>>;

impl orthobend_error {
    #[cold]
    #[inline(never)]
    fn new(status: orthobend_status, message: &str) -> Box<Self> {
        // A message may quote an id, and an id may hold a NUL.
        let message = CString::new(message.replace('\0', "\\0")).unwrap_or_default();
        Box::new(Self { status, message, vertex: None, edge: None })
    }

    pub(super) fn at_vertex(mut self: Box<Self>, vertex: u32) -> Box<Self> {
        self.vertex = Some(vertex);
        self
    }

    pub(super) fn from_panic(payload: &(dyn Any + Send)) -> Box<Self> {
        let owned = payload.downcast_ref::<String>().map(String::as_str);
        let cause = owned.or_else(|| payload.downcast_ref().copied()).unwrap_or("unknown");
        Self::new(orthobend_status::Internal, &format!("a bug in orthobend: {cause}"))
    }
}

impl From<Error> for Box<orthobend_error> {
    #[inline(never)]
    fn from(error: Error) -> Self {
        let status = match error.kind() {
            ErrorKind::InvalidArgument => orthobend_status::InvalidArgument,
            ErrorKind::InvalidEmbedding => orthobend_status::InvalidEmbedding,
            ErrorKind::NotPlanar => orthobend_status::NotPlanar,
            ErrorKind::NeedsBox => orthobend_status::NeedsBox,
            ErrorKind::Limit => orthobend_status::Limit,
            ErrorKind::Parse => orthobend_status::Parse,
            ErrorKind::Cancelled => orthobend_status::Cancelled,
            ErrorKind::WrongDrawing => orthobend_status::WrongDrawing,
            ErrorKind::Io => orthobend_status::Io,
        };
        let mut converted = orthobend_error::new(status, &error.to_string());
        (converted.vertex, converted.edge) = (error.vertex(), error.edge());
        converted
    }
}

pub(super) fn invalid(message: String) -> Box<orthobend_error> {
    orthobend_error::new(orthobend_status::InvalidArgument, &message)
}

pub(super) fn past_limit(message: String) -> Box<orthobend_error> {
    orthobend_error::new(orthobend_status::Limit, &message)
}

/// A few words for a status, such as "not planar", or "unknown status". The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn orthobend_status_text(status: u32) -> *const c_char {
    let texts: [&CStr; orthobend_status::Internal as usize + 1] = [
        c"ok",
        c"invalid argument",
        c"invalid embedding",
        c"not planar",
        c"needs box",
        c"limit",
        c"parse",
        c"cancelled",
        c"wrong drawing",
        c"io",
        c"internal",
    ];
    texts.get(status as usize).unwrap_or(&c"unknown status").as_ptr()
}

/// The status that came with an error; OK for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_error_status(error: *const orthobend_error) -> orthobend_status {
    unsafe { error.as_ref() }.map_or(orthobend_status::Ok, |error| error.status)
}

/// The cause of an error, borrowed until the error is freed; "" for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_error_message(error: *const orthobend_error) -> *const c_char {
    unsafe { error.as_ref() }.map_or(c"", |error| &error.message).as_ptr()
}

/// The vertex at fault; ORTHOBEND_NONE if there is none, and for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_error_vertex(error: *const orthobend_error) -> u32 {
    unsafe { error.as_ref() }.and_then(|error| error.vertex).unwrap_or(ORTHOBEND_NONE)
}

/// The edge at fault; ORTHOBEND_NONE if there is none, and for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn orthobend_error_edge(error: *const orthobend_error) -> u32 {
    unsafe { error.as_ref() }.and_then(|error| error.edge).unwrap_or(ORTHOBEND_NONE)
}
