//! Works out what the writer meant where the parser is stuck, as repairs for recovery to try.

mod braces;
mod constructs;
mod edits;
mod keywords;
mod misplaced;
mod pattern;
mod rules;
mod slips;
mod surroundings;

use surroundings::Surroundings;

use super::{Token, unsupported};
use crate::lang::common::{Repair, Site};

/// The repairs to try, the likeliest first. `insertions` are those that any language would try.
pub fn repairs(site: &Site<'_, Token>, insertions: Vec<Repair<Token>>) -> Vec<Repair<Token>> {
    let around = Surroundings::of(site);
    let construct = |rules| around.apply(rules, unsupported::Construct::at);
    let slip = |rules| around.apply(rules, |wording: fn(_) -> _, span| wording(span));
    let mut repairs = around.brace_repairs(site);
    repairs.extend(slip(slips::LOOKALIKES).or_else(|| construct(constructs::CONSTRUCTS)));
    repairs.extend(around.misspelt_keywords());
    repairs
        .extend(around.misplaced().or_else(|| slip(slips::SLIPS)).or_else(|| construct(constructs::LABELS)));
    repairs.extend(around.outside_types().or_else(|| slip(slips::STRAYS)));
    repairs.extend(around.earlier_omissions());
    repairs.extend(insertions);
    repairs.extend(around.completions(site));
    repairs.extend(around.keywords_as_names());
    repairs.extend(around.removal(site));
    repairs.extend(around.mix_ups(site, 0));
    repairs.push(around.last_resort(site).certain());
    repairs
}
