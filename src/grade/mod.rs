//! The grade module.
