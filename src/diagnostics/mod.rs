//! Compile errors and warnings as data, and their renderers.

mod catalogue;
mod error;
mod pretty;
mod render;
mod suggest;
mod text;

pub use catalogue::CatalogueEntry;
pub(crate) use catalogue::catalogue;
pub use error::{CompilerError, ErrorList, Severity};
pub use render::{ErrorFormat, render};
pub use suggest::closest;
