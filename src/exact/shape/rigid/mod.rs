//! The blocks with a K4 minor, which the paper leaves open: Tamassia's min-cost flow on what
//! folding leaves of them.

mod kernel;
mod network;

pub(super) use kernel::Kernel;
pub(super) use network::KernelShape;
