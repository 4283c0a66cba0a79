//! Real radicals and Pommaret bases from moment matrices, with exact proofs.

mod api;

pub use api::{Host, MAX_ORDER, MIN_ORDER, MomentMatrix, Options, Stratum};
pub use real_radical_algebra::{Stop, System};
pub use real_radical_verify::format::{self, Method, Report, Status};
