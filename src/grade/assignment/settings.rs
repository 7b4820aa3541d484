//! Applies the sections of assignment.toml to the tests that they name.

use std::collections::BTreeMap;
use std::path::Path;

use toml::Spanned;

use super::Test;
use super::config::{Config, ConfigFile, GroupKeys, OneOrMore, TestKeys};
use super::test_files::add_readable;
use crate::diagnostics::closest;
use crate::grade::Fallible;
use crate::grade::text::{composed, fits};

pub struct Settings<'a> {
    pub folder: &'a Path,
    pub file: &'a ConfigFile,
    pub files: &'a mut BTreeMap<String, Vec<u8>>,
}

impl Settings<'_> {
    /// The top level comes first, then each `[[tests]]` in order, then the groups.
    pub fn apply(&mut self, config: &Config, tests: &mut [Test]) -> Fallible<()> {
        let shared = self.readable(&config.files)?;
        for test in &mut *tests {
            config.limits.apply(&mut test.limits);
            config.compare.apply(&mut test.comparison);
            test.files = shared.clone().into_iter().chain(std::mem::take(&mut test.files)).collect();
        }
        config.tests.iter().try_for_each(|keys| self.apply_section(keys, tests))?;
        let mut group_of = BTreeMap::new();
        config.groups.iter().try_for_each(|keys| self.apply_group(keys, tests, &mut group_of))
    }

    fn apply_section(&mut self, keys: &TestKeys, tests: &mut [Test]) -> Fallible<()> {
        let files = self.readable(&keys.files)?;
        let everything = Spanned::new(0..0, OneOrMore::One("*".into()));
        for test in self.select(keys.patterns.as_ref().unwrap_or(&everything), tests)? {
            test.points = keys.points.unwrap_or(test.points);
            test.hidden = keys.hidden.unwrap_or(test.hidden);
            test.exit_status = keys.exit_status.unwrap_or(test.exit_status);
            test.files.extend(files.clone());
            keys.limits.apply(&mut test.limits);
            keys.compare.apply(&mut test.comparison);
        }
        Ok(())
    }

    fn apply_group(
        &self,
        keys: &Spanned<GroupKeys>,
        tests: &mut [Test],
        group_of: &mut BTreeMap<String, String>,
    ) -> Fallible<()> {
        let (span, group) = (keys.span(), keys.get_ref());
        if group_of.values().any(|name| *name == group.name) {
            return Err(self.file.located(span, format!("there are two groups called '{}'", group.name)));
        }
        let by_name = Spanned::new(span.clone(), OneOrMore::One(group.name.clone()));
        let members = self.select(group.patterns.as_ref().unwrap_or(&by_name), tests)?;
        let mut shares = group.points.map(|points| points.shares(members.len()));
        for test in members {
            if let Some(other) = group_of.insert(test.name.clone(), group.name.clone()) {
                return Err(self
                    .file
                    .located(span, format!("test '{}' is already in group '{other}'", test.name)));
            }
            test.points = shares.as_mut().and_then(Iterator::next).unwrap_or(test.points);
            test.hidden = group.hidden.unwrap_or(test.hidden);
            test.all_or_nothing = group.all_or_nothing.then(|| group.name.clone());
        }
        Ok(())
    }

    /// A pattern that names no test is a slip, which would leave a test unhidden or unweighted.
    fn select<'t>(
        &self,
        patterns: &Spanned<OneOrMore>,
        tests: &'t mut [Test],
    ) -> Fallible<Vec<&'t mut Test>> {
        let listed = patterns.get_ref().as_slice();
        if listed.is_empty() {
            return Err(self.file.located(patterns.span(), "this list names no test"));
        }
        if let Some(idle) = listed.iter().find(|pattern| !tests.iter().any(|test| names(pattern, test))) {
            let advice = match closest(idle, tests.iter().map(|test| test.name.as_str())) {
                Some(meant) => format!("did you mean '{meant}'?"),
                None => format!("tests have names such as '{}'", tests[0].name),
            };
            return Err(self.file.located(patterns.span(), format!("no test matches '{idle}'; {advice}")));
        }
        Ok(tests.iter_mut().filter(|test| listed.iter().any(|pattern| names(pattern, test))).collect())
    }

    fn readable(&mut self, paths: &[Spanned<String>]) -> Fallible<BTreeMap<String, String>> {
        let mut seen = BTreeMap::new();
        for path in paths {
            let keys =
                add_readable(self.folder, &self.folder.join(path.get_ref().replace('\\', "/")), self.files)
                    .map_err(|reason| self.file.located(path.span(), reason))?;
            seen.extend(keys.into_iter().map(|key| (key.clone(), key)));
        }
        Ok(seen)
    }
}

/// Whether `pattern` names the test or a folder that it is in.
fn names(pattern: &str, test: &Test) -> bool {
    let pattern = composed(&pattern.replace('\\', "/"));
    fits(&pattern, &test.name) || fits(&format!("{}/*", pattern.trim_end_matches('/')), &test.name)
}
