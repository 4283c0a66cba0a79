//! Writes results of real-radical as text, LaTeX and code.
