//! Project files: reading, the errors of bad ones, and saving.

use std::fs;

use minicsharp::project::{Project, write_atomically};
use tempfile::{TempDir, tempdir};

fn load(contents: impl AsRef<[u8]>) -> (TempDir, Result<Project, String>) {
    let folder = tempdir().unwrap();
    let path = folder.path().join("p.mcsproj");
    fs::write(&path, contents).unwrap();
    let prefix = format!("{}{}", folder.path().display(), std::path::MAIN_SEPARATOR);
    (folder, Project::load(&path).map_err(|error| error.to_string().replace(&prefix, "")))
}

#[test]
fn a_saved_project_reads_back() {
    let folder = tempdir().unwrap();
    let project = Project {
        path: folder.path().join("Želva.mcsproj"),
        files: vec!["Program.cs".into(), "shapes/Čtverec.cs".into()],
        arguments: vec!["two words".into(), "\"quoted\\".into()],
        main_class: Some("Program".into()),
        strict: true,
    };
    project.save().unwrap();
    assert_eq!(Project::load(&project.path).unwrap(), project);
}

#[test]
fn a_project_saved_on_windows_is_read() {
    let text = "\u{FEFF}version = 1\r\nfiles = ['shapes\\Čtverec.cs']\r\n";
    let (folder, project) = load(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    let paths: Vec<_> = project.unwrap().file_paths().collect();
    assert_eq!(paths, [folder.path().join("shapes/Čtverec.cs")]);
}

#[test]
fn a_bad_project_gets_a_located_error() {
    for (text, start) in [
        ("", "p.mcsproj(1,1): a project file needs the line 'version = 1'"),
        ("version = 0", "p.mcsproj(1,11): the first version"),
        ("version = 1", "p.mcsproj(1,1): missing field `files`"),
        ("version = 1\nfiles = 'a.cs'", "p.mcsproj(2,9): invalid type"),
        ("version = 1\nfiles = []\nstrikt = true", "p.mcsproj(3,1): unknown field `strikt`"),
        ("version = 1\nfiles = ['a.cs', './a.cs']", "p.mcsproj(2,18): 'a.cs' is listed twice"),
        ("version = 1\nfiles = ['']", "p.mcsproj(2,10): a file's name is empty"),
        ("version = 1\nfiles = [\"a\\new.cs\"]", "p.mcsproj(2,10): \"a\\new.cs\" holds a control character"),
        ("version = 2\nfiles = 7", "'p.mcsproj' is in version 2 of the project format"),
    ] {
        let error = load(text).1.unwrap_err();
        assert!(error.starts_with(start), "{text:?} gave {error:?}");
    }
}

#[test]
fn saving_keeps_comments_and_line_ends() {
    let (_folder, project) = load("# Homework\r\nversion = 1\r\nfiles = ['a.cs'] # in order");
    let mut project = project.unwrap();
    project.files.push("b.cs".into());
    project.strict = true;
    project.save().unwrap();
    assert_eq!(
        fs::read_to_string(&project.path).unwrap(),
        "# Homework\r\nversion = 1\r\nfiles = [\"a.cs\", \"b.cs\"] # in order\r\nstrict = true\r\n"
    );
}

#[test]
fn saving_spares_a_file_that_a_newer_release_has_rewritten() {
    let (_folder, project) = load("version = 1\nfiles = []");
    let project = project.unwrap();
    fs::write(&project.path, "version = 2").unwrap();
    assert!(project.save().is_err());
    assert_eq!(fs::read_to_string(&project.path).unwrap(), "version = 2");
}

#[cfg(unix)]
#[test]
fn an_atomic_write_keeps_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempdir().unwrap();
    let (file, link) = (folder.path().join("file"), folder.path().join("link"));
    fs::write(&file, "old").unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&file, &link).unwrap();
    write_atomically(&link, b"new").unwrap();
    assert_eq!(fs::read_to_string(&file).unwrap(), "new");
    assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}
