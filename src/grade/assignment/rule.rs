//! What an assignment may demand of a program's structure. `judge::rules` checks it.

use serde::{Deserialize, Serialize};

use super::Source;
use super::config::RuleKeys;
use crate::diagnostics::closest;
use crate::grade::Fallible;
use crate::grade::judge::outline::{Outline, library_types};
use crate::grade::points::Points;
use crate::lang;

#[derive(Debug, Serialize, Deserialize)]
pub struct Rule {
    /// What students read.
    pub name: String,
    pub check: Check,
    /// Without points, breaking the rule costs all of them.
    pub points: Option<Points>,
}

/// Each name is `Type`, `Member` or `Type.Member`, and may have a `*` for any text.
#[derive(Debug, Serialize, Deserialize)]
pub enum Check {
    Declares(String),
    Extends { class: String, base: String },
    Overrides(String),
    Recursive(String),
    NoRecursion,
    Calls(String),
    NeverCalls(String),
}

impl Rule {
    pub(super) fn new(keys: &RuleKeys, sources: &[Source]) -> Fallible<Self> {
        let declares = match (keys.declares.clone(), keys.extends.clone()) {
            (Some(class), Some(base)) => Some(Check::Extends { class, base }),
            (None, Some(_)) => return Err("'extends' needs 'declares', which names the class".into()),
            (name, None) => name.map(Check::Declares),
        };
        let checks = [
            declares,
            keys.overrides.clone().map(Check::Overrides),
            keys.recursive.clone().map(Check::Recursive),
            keys.recursion
                .map(|wanted| if wanted { Check::Recursive("*".into()) } else { Check::NoRecursion }),
            keys.calls.clone().map(Check::Calls),
            keys.never_calls.clone().map(Check::NeverCalls),
        ];
        let Ok([check]) = <[Check; 1]>::try_from(checks.into_iter().flatten().collect::<Vec<Check>>()) else {
            return Err(
                "a rule has exactly one of declares, overrides, recursion, recursive, calls and never_calls"
                    .into(),
            );
        };
        if let Check::NeverCalls(name) = &check {
            require_known(name, sources)?;
        }
        Ok(Self { name: keys.name.clone().unwrap_or_else(|| check.describe()), check, points: keys.points })
    }
}

impl Check {
    fn describe(&self) -> String {
        match self {
            Self::Declares(name) => format!("must declare {name}"),
            Self::Extends { class, base } => format!("must derive {class} from {base}"),
            Self::Overrides(name) => format!("must override {name}"),
            Self::Recursive(name) if name == "*" => "must use recursion".into(),
            Self::Recursive(name) => format!("{name} must be recursive"),
            Self::NoRecursion => "must not use recursion".into(),
            Self::Calls(name) => format!("must call {name}"),
            Self::NeverCalls(name) => format!("must not call {name}"),
        }
    }
}

/// A ban on a misspelt name would pass everybody, and nobody would notice.
fn require_known(name: &str, sources: &[Source]) -> Fallible<()> {
    let library = lang::library_sources();
    let mut parts = name.rsplit('.');
    let (last, owner) = (parts.next().unwrap_or(name), parts.next());
    let owned =
        library_types(&library).find(|(ty, _)| owner.is_some_and(|owner| owner.eq_ignore_ascii_case(ty)));
    let files = library.library_files().filter(|file| owned.is_none_or(|(_, own)| own.name() == file.name()));
    let mut outlines: Vec<Outline> = files.map(|file| Outline::of(file.name(), file.text())).collect();
    outlines.extend(sources.iter().map(|source| Outline::of(&source.name, &source.text)));
    let keywords = crate::il::TypeId::PREDEFINED.iter().map(|names| names.1);
    let known: Vec<&str> =
        outlines.iter().flat_map(|outline| &outline.names).map(String::as_str).chain(keywords).collect();
    let Some(unknown) =
        owner.into_iter().chain([last]).find(|part| !part.contains('*') && !known.contains(part))
    else {
        return Ok(());
    };
    let advice = closest(unknown, known).map_or(String::new(), |meant| format!("; did you mean '{meant}'?"));
    Err(format!("neither the library nor the assignment's sources have '{name}'{advice}"))
}
