//! The geometry of an ideal: its components over Q, and their real points.

mod boundary;
mod cells;
mod decompose;
mod descent;
mod finite;
mod prime;
mod projection;
mod vanishing;
mod witness;

pub use boundary::boundary;
pub use cells::cell_samples;
pub use decompose::{Decomposition, decompose};
pub use descent::{descend, points_near};
pub use finite::{Orbit, ideal_of_orbits};
pub use prime::Prime;
pub use vanishing::{Piece, vanishing_ideal};
pub use witness::{Coverage, Witness, coverage, quick_witness};
