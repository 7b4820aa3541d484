//! The wording of every semantic error and warning, by the pass that finds it.

pub mod code;
pub mod declarations;
pub mod warnings;

pub use code::*;
pub use declarations::*;
pub use warnings::*;

pub const CATALOGUE: [&[crate::diagnostics::CatalogueEntry]; 3] =
    [declarations::CATALOGUE, code::CATALOGUE, warnings::CATALOGUE];

/// "1 argument", "2 arguments".
pub fn arguments(count: usize) -> String {
    format!("{count} argument{}", if count == 1 { "" } else { "s" })
}
