//! Finds the tests of an assignment: `NAME.in`, `NAME.out` or `NAME.ans`, `NAME.args` and `NAME.files/`.

use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};

use walkdir::WalkDir;

use super::{Test, kattis};
use crate::cli::split_arguments;
use crate::grade::points::Points;
use crate::grade::text::{name_text, read_bytes, read_text};
use crate::grade::{Fallible, Warnings, cannot_read};
use crate::source::decode;

/// The files of one test, by extension.
type Parts = BTreeMap<String, PathBuf>;

/// In the order in which people count: `2` before `10`.
pub fn find_tests(
    folder: &Path,
    files: &mut BTreeMap<String, Vec<u8>>,
    warnings: &mut Warnings,
) -> Fallible<Vec<Test>> {
    let comparison = kattis::comparison(folder, warnings)?;
    let mut found: BTreeMap<String, Parts> = BTreeMap::new();
    for (root, names_start) in [("tests", "tests"), ("data/sample", "data"), ("data/secret", "data")] {
        for path in
            Some(folder.join(root)).filter(|root| root.exists()).map_or(Ok(Vec::new()), |root| walk(&root))?
        {
            let name = relative_name(&folder.join(names_start), &path);
            let (name, extension, path) = match name.split_once(".files/") {
                Some((name, inner)) => {
                    (name, "files", path.ancestors().nth(inner.split('/').count()).unwrap_or(&path))
                }
                None => name
                    .rsplit_once('.')
                    .map_or(("", "", &*path), |(name, extension)| (name, extension, &*path)),
            };
            let extension = extension.to_lowercase();
            if !["in", "out", "ans", "args", "files"].contains(&extension.as_str()) {
                continue;
            }
            let other = found.entry(name.to_owned()).or_default().insert(extension, path.to_owned());
            if let Some(other) = other.filter(|other| other != path) {
                return Err(format!(
                    "'{}' and '{}' are the same part of one test",
                    other.display(),
                    path.display()
                ));
            }
        }
    }
    if found.is_empty() {
        return Err(format!(
            "'{}' has no tests; they are tests/NAME.in with tests/NAME.out, and 'mcs grade init DIR' writes an example",
            folder.display()
        ));
    }
    let mut tests = Vec::new();
    for (name, parts) in found {
        let mut test = Test { comparison, ..read_test(folder, name, &parts, warnings)? };
        if let Some(own) = parts.get("files") {
            let prefix = relative_name(folder, own).len() + 1;
            test.files = add_readable(folder, own, files)?
                .into_iter()
                .map(|key| (key[prefix..].into(), key))
                .collect();
        }
        tests.push(test);
    }
    tests.sort_by_cached_key(|test| counting_order(&test.name));
    Ok(tests)
}

fn read_test(folder: &Path, name: String, parts: &Parts, warnings: &mut Warnings) -> Fallible<Test> {
    let any_part = parts.values().next().map_or(folder, PathBuf::as_path);
    let is_kattis = any_part.starts_with(folder.join("data"));
    let mut read = |extension: &str| parts.get(extension).map(|path| read_text(path, warnings)).transpose();
    let (input, arguments, answer, output) = (read("in")?, read("args")?, read("ans")?, read("out")?);
    // In a Kattis package the .out beside an .ans is only an illustration.
    if !is_kattis && answer.is_some() && output.is_some() && answer != output {
        return Err(format!("test '{name}' has an .out and an .ans that differ; remove one of them"));
    }
    Ok(Test {
        input: input.unwrap_or_default(),
        arguments: arguments.unwrap_or_default().split(['\r', '\n']).flat_map(split_arguments).collect(),
        expected: answer.or(output),
        expected_path: any_part.with_extension(if is_kattis { "ans" } else { "out" }),
        points: Points::ONE,
        hidden: name
            .split('/')
            .rev()
            .skip(1)
            .any(|folder| ["secret", "hidden"].contains(&&*folder.to_lowercase())),
        name,
        ..Test::default()
    })
}

/// Adds the file at `path`, or all in that folder, to `files`, and gives their keys. Text becomes UTF-8.
pub fn add_readable(
    folder: &Path,
    path: &Path,
    files: &mut BTreeMap<String, Vec<u8>>,
) -> Fallible<Vec<String>> {
    if !path
        .strip_prefix(folder)
        .is_ok_and(|inner| inner.components().all(|part| part != Component::ParentDir))
    {
        return Err(format!("'{}' is outside the assignment's folder", path.display()));
    }
    let add = |path: PathBuf| {
        let (key, bytes) = (relative_name(folder, &path), read_bytes(&path)?);
        files.insert(key.clone(), decode(&bytes, None).map_or(bytes, |decoded| decoded.text.into_bytes()));
        Ok(key)
    };
    walk(path)?.into_iter().map(add).collect()
}

/// The files under `root`, but for hidden ones. The teacher's links are followed.
fn walk(root: &Path) -> Fallible<Vec<PathBuf>> {
    let walker = WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter();
    let mut paths = Vec::new();
    for entry in
        walker.filter_entry(|entry| entry.depth() == 0 || !name_text(entry.file_name()).starts_with('.'))
    {
        let entry = entry.map_err(|error| cannot_read(root, error))?;
        if !entry.file_type().is_dir() {
            paths.push(entry.into_path());
        }
    }
    Ok(paths)
}

fn relative_name(base: &Path, path: &Path) -> String {
    let parts =
        path.strip_prefix(base).unwrap_or(path).components().filter(|part| *part != Component::CurDir);
    parts.map(|part| name_text(part.as_os_str())).collect::<Vec<String>>().join("/")
}

/// Pads each number with zeros, so that text order is counting order.
fn counting_order(name: &str) -> Vec<u8> {
    const DIGITS: usize = 20;
    let runs = name.as_bytes().chunk_by(|one, next| one.is_ascii_digit() && next.is_ascii_digit());
    let padding = |run: &[u8]| if run[0].is_ascii_digit() { DIGITS.saturating_sub(run.len()) } else { 0 };
    runs.flat_map(|run| std::iter::repeat_n(b'0', padding(run)).chain(run.iter().copied())).collect()
}
