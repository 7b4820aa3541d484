//! Which files the server takes for one program.

use serde_json::json;

use crate::client::{Client, range};

const MAIN: &str = "class Program { static void Main() { new Car().Drive(); } }";
const CAR: &str = "class Car { public void Drive() { } }";
const EXERCISE: &str = "class Program { static void Main() { } }";

#[test]
fn the_files_of_a_folder_form_one_program() {
    let mut client =
        Client::with_files(&[("Program.cs", MAIN), ("Car.cs", CAR), ("Bus.cs", "class Bus : Car { }")]);
    for name in ["Car.cs", "Bus.cs", "Program.cs"] {
        client.open_saved(name);
        assert_eq!(client.codes(name), "", "{name}");
    }
    assert_eq!(
        client.ask("definition", "Program.cs", 0, 48),
        json!({ "uri": client.uri("Car.cs"), "range": range(0, 24, 29) })
    );
}

#[test]
fn a_buffer_comes_before_the_disk_until_it_is_closed() {
    let mut client = Client::with_files(&[("Program.cs", MAIN), ("Car.cs", CAR)]);
    client.open("Car.cs", &CAR.replace("public ", ""));
    assert_eq!(client.codes("Program.cs"), "CS0122");
    assert_eq!(
        client.diagnostics("Program.cs")[0]["relatedInformation"][0]["location"]["uri"],
        client.uri("Car.cs")
    );
    client.open_saved("Program.cs");
    client.tell("textDocument/didClose", "Car.cs", "Program.cs");
    assert_eq!(client.codes("Program.cs"), "");
}

#[test]
fn files_count_before_they_are_saved_and_when_they_change_on_disk() {
    let mut client = Client::with_files(&[]);
    client.open("Program.cs", MAIN);
    assert_eq!(client.codes("Program.cs"), "CS0246");
    client.open("Car.cs", CAR);
    assert_eq!(client.codes("Program.cs"), "");
    client.tell("textDocument/didClose", "Car.cs", "Program.cs");
    client.save("Car.cs", [b"// \x9Elu\x9Dou\xE8k\xFD\n", CAR.as_bytes()].concat());
    client.tell("workspace/didChangeWatchedFiles", "Car.cs", "Program.cs");
    assert_eq!(client.codes("Program.cs"), "");
}

#[test]
fn exercises_stay_apart_and_may_share_a_class() {
    let files = [
        ("1.cs", MAIN),
        ("2.cs", MAIN),
        ("3.cs", "class Third { static void Main() { Car car = 3; } }"),
        ("4.cs", "class Program { }"),
        ("5.cs", "class Fifth { static void main() { } }"),
        ("Car.cs", CAR),
        ("Draft.cs", "class Draft { not yet"),
        ("Binary.cs", "\0\0\0"),
    ];
    let mut client = Client::with_files(&files);
    files[..6].iter().for_each(|(name, _)| client.open_saved(name));
    assert_eq!(files.map(|(name, _)| client.codes(name)), ["", "", "CS0029", "CS5001", "CS5001", "", "", ""]);
}

#[test]
fn completion_offers_the_classes_that_are_not_used_yet() {
    let mut client =
        Client::with_files(&[("Car.cs", CAR), ("Other.cs", "class Other { static void Main() { } }")]);
    client.open("Program.cs", EXERCISE);
    let offers = client.ask("completion", "Program.cs", 0, 37).to_string();
    assert!(offers.contains("\"Car\"") && !offers.contains("\"Other\""), "{offers}");
}

#[test]
fn a_project_names_the_files_and_the_options() {
    let project =
        "version = 1\nfiles = ['src/Program.cs', 'src/Second.cs', '../shared/Car.cs']\nmain = 'Second'\n";
    let mut client = Client::with_files(&[
        ("app/App.mcsproj", project),
        ("app/src/Program.cs", MAIN),
        ("app/src/Second.cs", "using System; class Second { static void Main() { } }"),
        ("app/src/Unlisted.cs", EXERCISE),
        ("shared/Car.cs", CAR),
    ]);
    client.open_saved("app/src/Program.cs");
    client.open_saved("app/src/Unlisted.cs");
    assert_eq!(client.codes("app/src/Program.cs") + &client.codes("app/src/Unlisted.cs"), "");
    assert_eq!(client.ask("definition", "app/src/Program.cs", 0, 48)["uri"], client.uri("shared/Car.cs"));
    client.open_saved("shared/Car.cs");
    assert_eq!(client.codes("shared/Car.cs"), "");
    client.save("app/App.mcsproj", format!("{project}strict = true\n"));
    client.tell("textDocument/didSave", "app/App.mcsproj", "app/src/Second.cs");
    assert!(client.diagnostics("app/src/Second.cs")[0]["message"].as_str().unwrap().contains("strict"));
}

#[test]
fn a_faulty_project_is_reported_in_its_file() {
    for project in ["version = 1\nfiles = [\n'Gone.cs', 'Program.cs']", "version = 1\n\nfiles = 5"] {
        let mut client = Client::with_files(&[("App.mcsproj", project)]);
        client.open("Program.cs", EXERCISE);
        assert_eq!(client.diagnostics("App.mcsproj")[0]["range"]["start"]["line"], 2, "{project}");
        assert_eq!(client.codes("Program.cs"), "");
    }
}

#[test]
fn every_language_has_diagnostics() {
    let mut client = Client::with_files(&[("Car.cs", CAR)]);
    for extension in minicsharp::lang::LANGUAGES.iter().flat_map(|language| language.extensions()) {
        let name = format!("wrong.{extension}");
        client.open(&name, "\n  `");
        assert!(client.diagnostics(&name).iter().any(|one| one["range"] == range(1, 2, 3)), "{name}");
        assert_eq!(client.ask("hover", &name, 1, 2), json!(null));
    }
}
