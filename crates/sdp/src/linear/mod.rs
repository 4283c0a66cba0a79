//! Dense linear algebra on nalgebra's matrices.
//!
//! nalgebra's own products and factorisations cannot be interrupted, need a field type, and round
//! differently from one processor to the next, so only its storage is used.

mod block;
mod cholesky;
mod eigenvalues;
mod kernels;
mod product;

pub(crate) use block::*;
pub(crate) use cholesky::Cholesky;
pub(crate) use eigenvalues::Tridiagonal;
pub use eigenvalues::symmetric_eigenvalues;
pub use kernels::Kernels;
pub(crate) use product::{Product, Strided, Update, multiply_panels};
