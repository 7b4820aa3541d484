//! The project module.
