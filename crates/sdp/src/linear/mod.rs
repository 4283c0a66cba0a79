//! Dense linear algebra on nalgebra's matrices.
//!
//! nalgebra's own products and factorisations cannot be interrupted, need a field type, and round
//! differently from one processor to the next, so only its storage is used.

mod block;
mod cholesky;
mod eigenvalues;
mod kernels;
mod pack;
mod product;
mod strided;
mod vector;

pub(crate) use block::*;
pub(crate) use cholesky::Cholesky;
pub(crate) use eigenvalues::least_eigenvalue_up_to;
pub use eigenvalues::symmetric_eigenvalues;
pub use kernels::Kernels;
use pack::Packed;
pub(crate) use product::{Product, Update, multiply_panels};
pub(crate) use strided::Strided;
pub(crate) use vector::Vector;
use vector::{Job, widest};
