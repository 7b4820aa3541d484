//! The debug module.
