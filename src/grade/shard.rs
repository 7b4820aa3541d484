//! Splits a run into shards for a scheduler, and merges their results.

use std::collections::BTreeMap;
use std::hash::{Hash, Hasher};
use std::path::PathBuf;
use std::str::FromStr;

use rustc_hash::FxHasher;
use serde::{Deserialize, Serialize};

use super::Fallible;
use super::assignment::Assignment;
use super::results::{self, Results};
use super::submissions::Submission;

/// Part `index` of `count`, from 1.
#[derive(Clone, Copy, Debug)]
pub struct Shard {
    index: usize,
    count: usize,
}

/// What lets `merge` tell that results are the parts of one run.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ShardStamp {
    pub index: usize,
    pub count: usize,
    /// A hash of the assignment, the ids of the whole class and the version of `mcs`.
    run: String,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let shard = text
            .split_once('/')
            .and_then(|(index, count)| Some(Self { index: index.parse().ok()?, count: count.parse().ok()? }));
        shard.filter(|shard| (1..=shard.count).contains(&shard.index)).ok_or("write I/N, with I from 1 to N")
    }
}

impl Shard {
    /// Keeps this shard's part of the whole `class`.
    pub fn select(self, assignment: &Assignment, class: &mut Vec<Submission>) -> ShardStamp {
        let mut hasher = FxHasher::default();
        (env!("CARGO_PKG_VERSION"), serde_json::to_vec(assignment).ok()).hash(&mut hasher);
        class.iter().for_each(|submission| submission.student.id.hash(&mut hasher));
        *class = class.drain(..).skip(self.index - 1).step_by(self.count).collect();
        ShardStamp { index: self.index, count: self.count, run: format!("{:016x}", hasher.finish()) }
    }
}

/// The results of the whole run. Each path is a shard's folder, or the results file in it.
pub fn merge(paths: &[PathBuf]) -> Fallible<Results> {
    let mut shards: BTreeMap<usize, Results> = BTreeMap::new();
    let mut first: Option<(ShardStamp, &PathBuf)> = None;
    for path in paths {
        let mut part =
            Results::read(&if path.is_dir() { path.join(results::FILE_NAME) } else { path.clone() })?;
        let shown = path.display();
        let stamp =
            part.shard.take().ok_or(format!("'{shown}' is a whole run, and was not made with /shard"))?;
        let (model, model_path) = first.get_or_insert((stamp.clone(), path));
        if (stamp.count, &stamp.run) != (model.count, &model.run) {
            return Err(format!(
                "'{}' and '{shown}' are not shards of one run: the assignment, the list of submissions, \
                 the number of shards or the version of mcs differs",
                model_path.display()
            ));
        }
        if shards.insert(stamp.index, part).is_some() {
            return Err(format!("shard {}/{} is given twice", stamp.index, stamp.count));
        }
    }
    let count = first.map_or(0, |(stamp, _)| stamp.count);
    if let Some(missing) = (1..=count).find(|index| !shards.contains_key(index)) {
        return Err(format!("shard {missing}/{count} is missing"));
    }
    let mut parts = shards.into_values();
    let mut whole = parts.next().ok_or("no shard is given")?;
    whole.submissions.extend(parts.flat_map(|part| part.submissions));
    whole.submissions.sort_by(|one, other| one.student.id.cmp(&other.student.id));
    Ok(whole)
}
