//! "Did you mean": the known name nearest to a misspelt one.

/// Names longer than this are not typed by hand, and comparing them is quadratic.
const LONGEST_NAME: usize = 64;
/// Nor are programs that have more names than this.
const MOST_CANDIDATES: usize = 5000;

/// The candidate that differs from `name` only in letter case or by a slip of the fingers.
pub fn closest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if name.len() > LONGEST_NAME {
        return None;
    }
    let lowercase = name.to_lowercase();
    let allowed = name.chars().count() / 3;
    candidates
        .into_iter()
        .take(MOST_CANDIDATES)
        .filter(|candidate| *candidate != name && candidate.len().abs_diff(name.len()) <= 2 * allowed)
        .map(|candidate| (strsim::osa_distance(&lowercase, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= allowed.min(2))
        .min_by_key(|&(distance, candidate)| (distance, strsim::osa_distance(name, candidate), candidate))
        .map(|(_, candidate)| candidate)
}
