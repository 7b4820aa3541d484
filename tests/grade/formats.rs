//! The files that a run writes.

use serde_json::json;

use crate::*;

fn cells(text: &str, delimiter: u8) -> Vec<Vec<String>> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).from_reader(text.as_bytes());
    reader.deserialize().map(Result::unwrap).collect()
}

/// One student, who passes `one` and fails `two` and a hidden test.
fn half_right() -> Course {
    let course = Course::doubling("");
    course.test("hidden/trap", "777001\n", "1554002\n");
    let body =
        "string n = Console.ReadLine(); Console.Error.Write(n); Console.WriteLine(n == \"1\" ? \"2\" : n);";
    course.put("class/Žák 01.cs", program(body)).run("task class /out:out /junit /gradescope", 0);
    course
}

#[test]
fn grades_open_in_excel() {
    let expected = "\u{FEFF}id,score,max_score,passed,hidden/trap,one,two\r\nŽák 01,1,3,1,WA,AC,WA\r\n";
    assert_eq!(half_right().read("out/grades.csv"), expected);
}

#[test]
fn feedback_reveals_nothing_of_hidden_tests() {
    let course = half_right();
    let feedback = course.feedback("Žák 01");
    assert_has(&feedback, "Score: 1 of 3");
    assert_has(&feedback, "    - 4\n    + 2\n");
    for secret in ["trap", "777001", "1554002"] {
        assert!(!feedback.contains(secret), "{feedback}");
        assert_has(&course.read("out/report.html"), secret);
    }
}

#[test]
fn the_report_has_every_part_and_needs_no_other_file() {
    let course = half_right();
    course.put("class/b.cs", program("a = b;")).put("class/c.cs", program("a = 1;")).grade();
    let report = course.read("out/report.html");
    for part in [
        r#"<td class="cell WA">WA"#,
        "33% (1 of 3)",
        r#"<td>CS0103<td class="number">2<"#,
        "<del>- 4</del><ins>+ 2</ins>",
    ] {
        assert_has(&report, part);
    }
    assert!(!report.contains("src=") && !report.contains("<link") && !report.contains("<script"));
}

#[test]
fn junit_counts_its_cases() {
    let xml = half_right().read("out/junit.xml");
    assert_has(&xml, r#"<testsuite name="Žák 01" tests="3" failures="2" errors="0">"#);
    assert_has(&xml, r#"<testcase classname="Žák 01" name="one"></testcase>"#);
    assert_has(
        &xml,
        r#"name="two"><failure type="WA" message="wrong answer">line 1: expected &quot;4&quot;"#,
    );
}

#[test]
fn gradescope_gets_its_own_results() {
    let results = half_right().json("out/gradescope/Žák 01/results.json");
    assert_eq!(results["score"], 1);
    assert_eq!([&results["tests"][0]["status"], &results["tests"][0]["visibility"]], ["failed", "hidden"]);
    let passed = json!({"name": "one", "score": 1, "max_score": 1, "status": "passed", "output": "AC (accepted)", "visibility": "visible"});
    assert_eq!(results["tests"][1], passed);
}

#[test]
fn names_and_output_stay_text() {
    let course = Course::doubling("");
    let source =
        program(r#"Console.Write("<img>]]>\u001b[2J\0\uffff"); Console.Error.Write("</pre><img>");"#);
    let names = ["=1+1;@x", "<img>\"&", "\u{1b}[2J\n", "..\\..\\up", "A", "a", "nul"];
    let entries: Vec<String> =
        names.iter().zip(1..).map(|(name, id)| format!("{name}_{id}_assignsubmission_file/a.cs")).collect();
    course.put(
        "class.zip",
        zipped(&entries.iter().map(|name| (name.as_str(), source.as_bytes())).collect::<Vec<_>>()),
    );
    let terminal = course.run("task class.zip /out:out /junit", 0);
    let [report, junit, grades] =
        ["report.html", "junit.xml", "grades.csv"].map(|name| course.read(&format!("out/{name}")));
    for text in [&terminal, &report, &junit, &grades] {
        assert!(!text.contains(['\u{1b}', '\0', '\u{FFFF}']), "{text}");
    }
    assert!(!report.contains("<img") && !junit.contains("<img") && !junit.contains("]]>"));
    assert_has(&grades, "\n'=1+1;'@x_1,");
    assert_eq!(fs::read_dir(course.path("out/feedback")).unwrap().count(), names.len());
}

#[test]
fn a_second_run_removes_only_its_own_stale_feedback() {
    let course = half_right();
    fs::rename(course.path("class/Žák 01.cs"), course.path("class/b.cs")).unwrap();
    course.put("out/feedback/remarks.txt", "mine").grade();
    let mut names: Vec<_> =
        fs::read_dir(course.path("out/feedback")).unwrap().map(|entry| entry.unwrap().file_name()).collect();
    names.sort();
    assert_eq!(names, ["b.txt", "remarks.txt"]);
}

fn moodle_class() -> Course {
    let course = Course::doubling("");
    course.put("class/Student 01_7_assignsubmission_file/a.cs", RIGHT);
    course.put("class/Student 02_71_assignsubmission_file/a.cs", program("Console.Write(2);"));
    course
}

#[test]
fn the_moodle_worksheet_gets_grades_and_keeps_every_other_cell() {
    let english = "Identifier,\"Full name\",Status,Grade,\"Maximum Grade\",\"Grade can be changed\",\"Feedback comments\"\n\
        \"Participant 71\",\"Student 02\",Submitted,{half},10.00,Yes,\"=two, \"\"quoted\"\"\nlines\"\n\
        \"Participant 17\",\"Student 03\",\"No submission\",3.00,10.00,Yes,\n\
        \"Participant 7\",\"Student 01\",Submitted,{full},10.00,Yes,\n";
    let other = "Tunnus;Nimi;Ryhmä;Arvosana;Enimmäisarvosana;Voi muuttaa\r\n\
        Osallistuja71;Student 02;1;{half};100,00;Kyllä\r\nOsallistuja7;Student 01;1;{full};100,00;Kyllä\r\n";
    let course = moodle_class();
    for (sheet, delimiter, half, full) in [(english, b',', "5.00", "10.00"), (other, b';', "50,00", "100,00")]
    {
        let filled = |half, full| sheet.replace("{half}", half).replace("{full}", full);
        for saved in [filled("", "").into_bytes(), utf16(&filled(full, full))] {
            course.put("sheet.csv", saved).run("task class /out:out /moodle:sheet.csv", 0);
            assert_eq!(
                cells(&course.read("out/moodle.csv"), delimiter),
                cells(&filled(half, full), delimiter)
            );
        }
    }
}

#[test]
fn a_worksheet_that_does_not_fit_is_reported() {
    let course = moodle_class();
    let run = |sheet: &str, status| {
        course.put("sheet.csv", sheet).run("task class /out:out /moodle:sheet.csv", status)
    };
    assert_has(&run("name,mail,points\nx,y,1\n", 2), "not a Moodle grading worksheet");
    assert_has(&run("Identifier,Grade,Scale\nParticipant 7,,\"No\nYes\"\n", 2), "on a scale");
    assert!(!course.path("out").exists());
    assert_has(&run("Identifier,Grade\nParticipant 7,\n", 0), "no row for 'Student 02_71'");
}
