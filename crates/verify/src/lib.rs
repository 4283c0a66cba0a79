//! The result format of real-radical and its exact verifier.

pub mod format;
