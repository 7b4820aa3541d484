//! Compares as the default validator of a Kattis problem package does.

use std::path::Path;

use crate::grade::compare::{Comparison, Mode};
use crate::grade::text::read_text;
use crate::grade::{Fallible, Warnings};

/// What the package's problem.yaml asks for; without that file, the usual comparison.
pub fn comparison(folder: &Path, warnings: &mut Warnings) -> Fallible<Comparison> {
    let path = folder.join("problem.yaml");
    if !path.is_file() {
        return Ok(Comparison::default());
    }
    if ["output_validator", "output_validators"].iter().any(|name| folder.join(name).is_dir()) {
        warnings.push(
            "the package's own output validator is not run; outputs are compared with the answers".into(),
        );
    }
    let yaml = read_text(&path, warnings)?;
    let flags = yaml.lines().find_map(|line| line.strip_prefix("validator_flags:")).unwrap_or_default();
    let mut words = flags.split([' ', '\t', '"', '\'']).filter(|word| !word.is_empty());
    let mut comparison = Comparison { mode: Mode::Tokens, ignore_case: true, ..Comparison::default() };
    while let Some(flag) = words.next().filter(|word| !word.starts_with('#')) {
        let mut number = || {
            let number = words.next().and_then(|word| word.parse::<f64>().ok());
            number
                .filter(|number| number.is_finite())
                .map(Some)
                .ok_or(format!("{}: {flag} needs a number", path.display()))
        };
        match flag {
            "case_sensitive" => comparison.ignore_case = false,
            "space_change_sensitive" => comparison.mode = Mode::Exact,
            "float_absolute_tolerance" => comparison.absolute_tolerance = number()?,
            "float_relative_tolerance" => comparison.relative_tolerance = number()?,
            "float_tolerance" => {
                comparison.absolute_tolerance = number()?;
                comparison.relative_tolerance = comparison.absolute_tolerance;
            }
            _ => warnings.push(format!("{}: the validator flag '{flag}' is ignored", path.display())),
        }
    }
    Ok(comparison)
}
