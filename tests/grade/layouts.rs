//! The shapes in which submissions come.

use crate::*;

const GOOD: &[u8] = RIGHT.as_bytes();
const BAD: &[u8] = b"this does not compile";

#[test]
fn files_folders_and_zips() {
    let course = Course::doubling("");
    let litter = [
        "__MACOSX/a.cs",
        "p/bin/a.cs",
        "p/Obj/Debug/a.cs",
        ".vs/a.cs",
        "p/._a.cs",
        "Properties/AssemblyInfo.cs",
    ];
    let mut project: Vec<(&str, &[u8])> = litter.iter().map(|name| (*name, BAD)).collect();
    project.extend([("p/Program.CS", GOOD), ("notes.txt", BAD), ("backup.zip", BAD)]);
    for (name, contents) in &project {
        course.put(&format!("class/a.folder/{name}"), contents);
    }
    course.put("class/b.ZIP", zipped(&project)).put("class/c.v2.cs", utf16(RIGHT));
    course.put("class/d.zip", zipped(&[("inner.zip", &zipped(&[("p\\a.cs", GOOD), ("p\\obj\\a.cs", BAD)]))]));
    course.put("class/.git/a.cs", BAD).put("class/__MACOSX/a.cs", BAD).put("class/e.pdf", BAD);
    assert_has(&course.run("task class /out:out", 0), "'e.pdf' is skipped");
    assert_eq!(course.rows(), ["a.folder 2/2 AC AC", "b 2/2 AC AC", "c.v2 2/2 AC AC", "d 2/2 AC AC"]);
}

#[test]
fn a_student_checks_one_file_zip_or_folder() {
    let course = Course::doubling("");
    course.put("a.cs", GOOD).put("b.zip", zipped(&[("one.cs", GOOD), ("two.cs", b"class Two { }")]));
    course.put("c/one.cs", GOOD).put("c/two.cs", "class Two { }");
    for (words, id) in [("a.cs", "a"), ("b.zip", "b"), ("c /single", "c")] {
        assert_has(&course.run(&format!("task {words}"), 0), &format!("{id}\nScore: 2 of 2"));
    }
    assert_has(&course.run("task c", 2), "/out:DIR");
}

#[test]
fn moodles_download_zipped_or_not() {
    let inner = zipped(&[("p/a.cs", GOOD)]);
    let download: [(&str, &[u8]); 9] = [
        ("Student Č_11_assignsubmission_file/a.cs", GOOD),
        ("Student Č_11_assignsubmission_onlinetext/onlinetext.html", BAD),
        ("Student Č_12_assignsubmission_file_/work.zip", &inner),
        ("Student_D_13_assignsubmission_file_a.cs", GOOD),
        ("Student_D_13_assignsubmission_file_X_11_assignsubmission_file_b.cs", b"class B { }"),
        ("Student_D_13_assignsubmission_file_AssemblyInfo.cs", BAD),
        ("Student E_14_assignsubmission_file_work.zip", &inner),
        ("Student F_15_assignsubmission_file/work.rar", BAD),
        ("__MACOSX/Student G_16_assignsubmission_file/._a.cs", BAD),
    ];
    let course = Course::doubling("");
    for (name, contents) in download {
        course.put(&format!("class/{name}"), contents);
    }
    let expected = [
        "Student E_14 2/2 AC AC",
        "Student F_15 0/2 CE CE",
        "Student Č_11 2/2 AC AC",
        "Student Č_12 2/2 AC AC",
        "Student_D_13 2/2 AC AC",
    ];
    assert_eq!(course.grade(), expected);
    assert_has(&course.feedback("Student F_15"), "only a zip can be read");
    course.put("download.zip", zipped(&download)).run("task download.zip /out:zipped", 0);
    assert_eq!(course.read("zipped/results.json"), course.read("out/results.json"));
    course.put("cut.zip", &zipped(&download)[..500]);
    assert_has(&course.run("task cut.zip /out:cut", 2), "cannot read 'cut.zip'");
}

#[test]
fn entries_with_one_id_are_all_graded() {
    let course = Course::doubling("");
    course.put("class/a.cs", GOOD).put("class/a.zip", zipped(&[("a.cs", BAD)])).put("class/a/a.cs", GOOD);
    assert_has(&course.run("task class /out:out", 0), "several entries have the id 'a'");
    assert_eq!(course.rows(), ["a 2/2 AC AC", "a.cs 2/2 AC AC", "a.zip 0/2 CE CE"]);
}

#[test]
fn results_inside_the_class_folder_are_no_submission() {
    let course = Course::doubling("");
    course.put("a.cs", GOOD).run("task . /out:out", 0);
    course.run("task . /out:out", 0);
    assert_eq!(course.rows(), ["a 2/2 AC AC"]);
    assert_has(&course.run("task . /out:.", 2), "a folder of their own");
}

#[test]
fn a_bad_upload_costs_only_its_student() {
    let course = Course::doubling("");
    let names: Vec<String> = (0..=1000).map(|index| format!("{index}.cs")).collect();
    let many: Vec<(&str, &[u8])> = names.iter().map(|name| (name.as_str(), &b""[..])).collect();
    let nested = (0..4).fold(zipped(&[("a.cs", GOOD)]), |inner, _| zipped(&[("a.zip", &inner)]));
    let uploads = [
        ("binary.cs", vec![0, 1, 2, 0, 0, 0, 159], "cannot read 'binary.cs'"),
        ("bomb.zip", zipped(&[("a.cs", &vec![b' '; 9 << 20])]), "larger than 8 MiB"),
        ("broken.zip", BAD.to_vec(), "cannot read 'broken.zip'"),
        ("empty.zip", zipped(&[]), "has no source file"),
        ("many.zip", zipped(&many), "may have 1000 source files"),
        ("nested.zip", nested, "inside too many archives"),
    ];
    for (name, contents, _) in &uploads {
        course.put(&format!("class/{name}"), contents);
    }
    let rows = course.put("class/right.zip", zipped(&[("../../a.cs", GOOD)])).grade();
    for ((name, _, reason), row) in uploads.iter().zip(&rows) {
        let id = name.split('.').next().unwrap();
        assert_eq!(*row, format!("{id} 0/2 CE CE"));
        assert_has(&course.feedback(id), reason);
    }
    assert_eq!(rows[uploads.len()], "right 2/2 AC AC");
}

#[test]
fn a_zip_may_name_files_in_a_legacy_code_page() {
    let mut archive = zipped(&[("caf~.cs", GOOD)]);
    for start in
        (0..archive.len() - 4).filter(|&start| archive[start..].starts_with(b"caf~")).collect::<Vec<_>>()
    {
        archive[start + 3] = 0x82;
    }
    let course = Course::doubling("");
    assert_eq!(course.put("class/a.zip", archive).grade(), ["a 2/2 AC AC"]);
    assert_eq!(course.json("out/results.json")["submissions"][0]["files"][0], "café.cs");
}

#[cfg(unix)]
#[test]
fn links_and_pipes_are_not_read() {
    use std::os::unix::fs::symlink;
    let course = Course::doubling("");
    course.put("private/solution.cs", GOOD).put("class/inner/notes.txt", "");
    symlink(course.path("private/solution.cs"), course.path("class/file.cs")).unwrap();
    symlink(course.path("private"), course.path("class/folder")).unwrap();
    symlink(course.path("private/solution.cs"), course.path("class/inner/a.cs")).unwrap();
    symlink(course.path("private"), course.path("class/inner/more")).unwrap();
    assert!(Command::new("mkfifo").arg(course.path("class/pipe.cs")).status().unwrap().success());
    assert_eq!(course.grade(), ["file 0/2 CE CE", "folder 0/2 CE CE", "inner 0/2 CE CE", "pipe 0/2 CE CE"]);
    assert_has(&course.feedback("inner"), "'a.cs' is left out: it is a link");
}
