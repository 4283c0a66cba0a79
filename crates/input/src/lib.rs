//! Reads polynomial systems as people write them.
