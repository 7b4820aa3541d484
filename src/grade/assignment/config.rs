//! The keys of assignment.toml. Keys may be added, but none may change its meaning.

use std::fmt::Display;
use std::num::NonZeroU64;
use std::ops::Range;
use std::path::Path;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::Spanned;

use super::TestLimits;
use crate::diagnostics::closest;
use crate::grade::compare::{Comparison, Mode, with_plain_line_ends};
use crate::grade::points::Points;
use crate::grade::text::read_text;
use crate::grade::{Fallible, Warnings};
use crate::source::SourceMap;

const VERSION: u32 = 1;

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Config {
    /// [`ConfigFile::parse`] has checked it.
    #[serde(rename = "version")]
    _version: u32,
    pub title: String,
    pub sources: Vec<Spanned<String>>,
    pub main: Option<String>,
    pub strict: bool,
    pub files: Vec<Spanned<String>>,
    pub limits: LimitKeys,
    pub compare: CompareKeys,
    pub tests: Vec<TestKeys>,
    pub groups: Vec<Spanned<GroupKeys>>,
    pub rules: Vec<Spanned<RuleKeys>>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LimitKeys {
    instructions: Option<NonZeroU64>,
    memory_mib: Option<UpTo<{ 1 << 24 }>>,
    output_bytes: Option<u64>,
    depth: Option<UpTo<100_000_000>>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CompareKeys {
    mode: Option<Mode>,
    ignore_case: Option<bool>,
    tolerance: Option<Tolerance>,
    absolute_tolerance: Option<Tolerance>,
    relative_tolerance: Option<Tolerance>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TestKeys {
    #[serde(rename = "match")]
    pub patterns: Option<Spanned<OneOrMore>>,
    pub points: Option<Points>,
    pub hidden: Option<bool>,
    pub exit_status: Option<i32>,
    pub files: Vec<Spanned<String>>,
    pub limits: LimitKeys,
    pub compare: CompareKeys,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct GroupKeys {
    pub name: String,
    #[serde(rename = "match")]
    pub patterns: Option<Spanned<OneOrMore>>,
    pub points: Option<Points>,
    pub hidden: Option<bool>,
    #[serde(default)]
    pub all_or_nothing: bool,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RuleKeys {
    pub declares: Option<String>,
    pub extends: Option<String>,
    pub overrides: Option<String>,
    pub recursive: Option<String>,
    pub recursion: Option<bool>,
    pub calls: Option<String>,
    pub never_calls: Option<String>,
    pub points: Option<Points>,
    pub name: Option<String>,
}

#[derive(Debug, Deserialize)]
#[serde(untagged, expecting = "expected a string or a list of strings")]
pub enum OneOrMore {
    One(String),
    More(Vec<String>),
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "u64")]
struct UpTo<const MOST: u64>(u64);

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "f64")]
struct Tolerance(f64);

impl<const MOST: u64> TryFrom<u64> for UpTo<MOST> {
    type Error = String;

    fn try_from(number: u64) -> Fallible<Self> {
        (1..=MOST).contains(&number).then_some(Self(number)).ok_or(format!("this must be from 1 to {MOST}"))
    }
}

impl TryFrom<f64> for Tolerance {
    type Error = &'static str;

    fn try_from(number: f64) -> Result<Self, Self::Error> {
        (0.0..f64::INFINITY).contains(&number).then_some(Self(number)).ok_or("a tolerance must be 0 or more")
    }
}

impl OneOrMore {
    pub fn as_slice(&self) -> &[String] {
        match self {
            Self::One(one) => std::slice::from_ref(one),
            Self::More(more) => more,
        }
    }
}

impl LimitKeys {
    pub fn apply(&self, limits: &mut TestLimits) {
        limits.instructions = self.instructions.map_or(limits.instructions, NonZeroU64::get);
        limits.memory_mib = self.memory_mib.map_or(limits.memory_mib, |mebibytes| mebibytes.0);
        limits.output_bytes = self.output_bytes.unwrap_or(limits.output_bytes);
        limits.depth = self.depth.map_or(limits.depth, |depth| depth.0);
    }
}

impl CompareKeys {
    pub fn apply(&self, comparison: &mut Comparison) {
        let tolerance = |own: Option<Tolerance>| own.or(self.tolerance).map(|tolerance| tolerance.0);
        comparison.mode = self.mode.unwrap_or(comparison.mode);
        comparison.ignore_case = self.ignore_case.unwrap_or(comparison.ignore_case);
        comparison.absolute_tolerance = tolerance(self.absolute_tolerance).or(comparison.absolute_tolerance);
        comparison.relative_tolerance = tolerance(self.relative_tolerance).or(comparison.relative_tolerance);
    }
}

/// The text of assignment.toml, kept to tell where an error is.
pub struct ConfigFile {
    name: String,
    text: String,
}

impl ConfigFile {
    /// A file that is not there is an empty one.
    pub fn read(folder: &Path, warnings: &mut Warnings) -> Fallible<Self> {
        let path = folder.join("assignment.toml");
        let text = if path.symlink_metadata().is_ok() { read_text(&path, warnings)? } else { String::new() };
        let text = with_plain_line_ends(&text).into_owned();
        Ok(Self { name: path.display().to_string(), text })
    }

    pub fn parse(&self) -> Fallible<Config> {
        #[derive(Deserialize)]
        struct Versioned {
            version: Option<Spanned<u32>>,
        }
        // A later version has keys that this one does not know, so it is checked before them.
        match self.deserialize::<Versioned>()?.version.filter(|version| *version.get_ref() != VERSION) {
            Some(other) => Err(self.located(other.span(), format!("this mcs knows only version {VERSION}"))),
            None => self.deserialize(),
        }
    }

    fn deserialize<Keys: DeserializeOwned>(&self) -> Fallible<Keys> {
        toml::from_str(&self.text)
            .map_err(|error| self.located(error.span().unwrap_or_default(), reworded(error.message())))
    }

    /// `assignment.toml(3,1): message`
    pub fn located(&self, span: Range<usize>, message: impl Display) -> String {
        let mut sources = SourceMap::default();
        let file = sources.add(self.name.clone(), self.text.clone());
        let offset = self.text.floor_char_boundary(span.start);
        format!("{}: {message}", file.locate(file.span().start + offset as u32))
    }
}

/// serde's "unknown field `x`, expected one of `y`, `z`" in the words of a TOML file.
fn reworded(message: &str) -> String {
    let mut quoted = message.split('`').skip(1).step_by(2);
    let Some(key) = quoted.next().filter(|_| message.starts_with("unknown field")) else {
        return message.replace('`', "'").replace("variant", "value").replace("field", "key");
    };
    match closest(key, quoted.clone()) {
        Some(meant) => format!("unknown key '{key}'; did you mean '{meant}'?"),
        None => {
            format!("unknown key '{key}'; the keys here are {}", quoted.collect::<Vec<&str>>().join(", "))
        }
    }
}
