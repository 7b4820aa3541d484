//! Creating, opening and changing projects, and the Error List.

use eframe::egui::Key;
use egui_kittest::kittest::Queryable;
use minicsharp::lang::LANGUAGES;
use minicsharp::project::Project;

use crate::driver::{CTRL, Driver, program};

fn files(studio: &Driver) -> Vec<String> {
    Project::load(&studio.path("Test.mcsproj")).unwrap().files
}

#[test]
fn a_new_project_runs_and_is_remembered() {
    let mut studio = Driver::new();
    studio.click("New Project…");
    studio.type_text("Želva\n");
    assert_eq!(Project::load(&studio.path("Želva/Želva.mcsproj")).unwrap().files, ["Program.cs"]);
    studio.click("Run button");
    studio.wait_for("waiting for input");
    studio.type_text("Žofie\n");
    studio.wait_for("Hello, Žofie!");

    studio.restart();
    studio.click("Želva.mcsproj");
    assert_eq!(studio.source(), studio.read("Želva/Program.cs"));
}

#[test]
fn a_new_project_runs_in_each_of_the_other_languages() {
    let mut studio = Driver::new();
    for (index, language) in LANGUAGES.iter().enumerate().skip(1) {
        studio.menu("File", "New Project…");
        studio.type_text(&format!("Project{index}"));
        studio.click(language.name());
        studio.click("Create");
        studio.click("Run button");
        studio.wait_for("waiting for input");
        studio.type_text("12\n");
        studio.wait_for("ended with exit code 0");
        assert!(studio.shows("144"), "{}", language.name());
    }
}

#[test]
fn an_error_is_reached_from_the_error_list_and_fixed() {
    let helper = "class Helper {\n    // žluťoučký\n    public static int Twice(int number) { return 2 * numbr; }\n}\n";
    let main = program("Console.WriteLine(Helper.Twice(21) + \" it is\");");
    let mut studio = Driver::with_project(&[("Program.cs", &main), ("Helper.cs", helper)]);
    studio.menu("Compile", "Run");
    studio.wait_for("Compilation failed: 1 error");
    studio.double_click("CS0103");
    assert!(studio.shows("Tab Helper.cs") && studio.shows("Ln 3, Col 54"));
    studio.type_text("number");
    studio.settle();
    assert!(!studio.shows("CS0103"));
    studio.click("Run button");
    studio.wait_for("42 it is");
}

#[test]
fn errors_appear_while_typing() {
    let mut studio = Driver::with_file(program(""));
    studio.go_to_line(3);
    studio.type_text("int count = \"three\";");
    studio.wait_for("error CS0029   Program.cs(3,13)");
}

#[test]
fn files_are_added_renamed_and_removed() {
    let mut studio = Driver::with_project(&[("Program.cs", &program(""))]);
    studio.menu("Project", "Add New File…");
    studio.type_text("Shape\n");
    studio.type_text("class Shape {}");
    studio.menu("Project", "Rename File…");
    studio.type_text("Figure\n");
    studio.press_with(CTRL, Key::S);
    assert_eq!(studio.read("Figure.cs"), "class Shape {}");
    assert!(!studio.path("Shape.cs").exists());

    std::fs::create_dir(studio.path("more")).unwrap();
    studio.write("more/Old.cs", "class Old {}");
    studio.menu("Project", "Add Existing File…");
    studio.click_containing("more/");
    studio.double_click("Old.cs");
    assert_eq!(files(&studio), ["Program.cs", "Figure.cs", "more/Old.cs"]);

    studio.harness.get_by_label("Figure.cs").click_secondary();
    studio.harness.run_steps(4);
    studio.click("Remove File from Project");
    assert_eq!(files(&studio), ["Program.cs", "more/Old.cs"]);
    assert_eq!(studio.read("Figure.cs"), "class Shape {}");
}

#[test]
fn a_bad_name_overwrites_nothing() {
    let mut studio = Driver::with_project(&[("Program.cs", "first"), ("Other.cs", "second")]);
    for (item, name, complaint) in [
        ("Rename File…", "Other.cs\n", "there already is a 'Other.cs'"),
        ("Add New File…", "Other\n", "Cannot create"),
        ("Add New File…", "a/b\n", "cannot contain '/'"),
        ("Add New File…", "\n", "Type a name"),
    ] {
        studio.menu("Project", item);
        studio.type_text(name);
        assert!(studio.shows(complaint), "{complaint}");
        studio.click("OK");
        studio.click("Cancel");
    }
    assert_eq!([studio.read("Program.cs"), studio.read("Other.cs")], ["first", "second"]);
    assert_eq!(files(&studio), ["Program.cs", "Other.cs"]);
}

#[test]
fn settings_reach_the_program() {
    let source = "class A { static void Main() {} }
        class B { static void Main(string[] args) { Console.WriteLine(args.Length + \": \" + args[1]); } }";
    let mut studio = Driver::with_project(&[("Program.cs", source)]);
    studio.menu("Project", "Project Settings…");
    studio.type_text("one \"two words\"");
    studio.click("Main class");
    studio.type_text("B\n");
    studio.click("Run button");
    studio.wait_for("2: two words");
}

#[test]
fn what_cannot_be_opened_is_explained() {
    let mut studio = Driver::with_project(&[("Program.cs", &program("")), ("Gone.cs", "")]);
    studio.write("Future.mcsproj", "version = 9");
    studio.write("Picture.cs", b"\x89PNG\0\0\0\0\x01");
    for (name, complaint) in [("Future.mcsproj", "newer release"), ("Picture.cs", "not a text file")] {
        studio.press_with(CTRL, Key::O);
        studio.type_text(&format!("{name}\n"));
        assert!(studio.shows(complaint), "{complaint}");
        studio.click("OK");
        studio.click("Cancel");
    }
    std::fs::remove_file(studio.path("Gone.cs")).unwrap();
    studio.click("Run button");
    assert!(studio.shows("Cannot read") && studio.shows("Tab Program.cs"));
}

#[test]
fn every_menu_and_help_window_opens() {
    let mut studio = Driver::with_file(program(""));
    for (menu, item, text) in [
        ("Help", "Keyboard Shortcuts", "Ctrl+F5"),
        ("Help", "About", env!("CARGO_PKG_VERSION")),
        ("File", "Open Project…", "Open a project"),
        ("Edit", "Go to Line…", "Go to line"),
    ] {
        studio.menu(menu, item);
        assert!(studio.shows(text), "{text}");
        studio.press(Key::Escape);
    }
    studio.menu("View", "Project Explorer");
    assert!(!studio.shows("Project Explorer"));
    studio.menu("Windows", "Show Default Windows");
    assert!(studio.shows("Project Explorer"));
    studio.menu("View", "Light Theme");
    assert_eq!(studio.harness.ctx.theme(), eframe::egui::Theme::Light);

    studio.menu("Help", "Library Reference");
    studio.type_text("math.sqrt");
    assert!(studio.shows("static double Sqrt(double"));
}
