//! Running programs: the Console Window, and stopping.

use eframe::egui::{Key, Modifiers};

use crate::driver::{CTRL, Driver, program};

fn run(body: &str) -> Driver {
    let mut studio = Driver::with_file(program(body));
    studio.press_with(CTRL, Key::F5);
    studio
}

#[test]
fn a_program_reads_lines_until_the_input_ends() {
    let mut studio = run("int sum = 0; string line;
        while ((line = Console.ReadLine()) != null) { sum = sum + int.Parse(line); }
        Console.WriteLine(\"Sum: \" + sum);");
    studio.wait_for("waiting for input");
    studio.type_text("40\n2");
    studio.click("End of Input");
    studio.wait_for("ended with exit code 0");
    assert!(studio.shows("Sum: 42"));
}

#[test]
fn a_loop_a_flood_a_read_and_a_sleep_can_be_stopped() {
    for (body, sign) in [
        ("Console.WriteLine(\"looping\"); while (true) {}", "looping"),
        ("while (true) { Console.WriteLine(\"flood\"); }", "earlier lines not kept"),
        ("while (true) { Console.Write(\"one endless line \"); }", "one endless line"),
        ("while (true) { Console.ReadLine(); }", "waiting for input"),
        ("Console.WriteLine(\"asleep\"); System.Threading.Thread.Sleep(1000000);", "asleep"),
    ] {
        let mut studio = run(body);
        studio.wait_for(sign);
        studio.press_with(Modifiers::SHIFT, Key::F5);
        studio.wait_for("[The program was stopped");
    }
}

#[test]
fn a_run_time_error_leads_to_its_place() {
    let mut studio = run("int zero = 0;\nConsole.WriteLine(1 / zero);");
    studio.wait_for("failed with DivideByZeroException");
    studio.click_containing("Go to Program.cs(4,");
    assert!(studio.shows("Ln 4,"));
}

#[test]
fn files_are_relative_to_the_program() {
    let mut studio = run(r#"System.IO.File.WriteAllText("note.txt", "kept");"#);
    studio.wait_for("ended with exit code 0");
    assert_eq!(studio.read("note.txt"), "kept");
}

#[test]
fn the_console_follows_tabs_and_carriage_returns() {
    let mut studio = run(r#"Console.Write("10 %\r99 %\r\nab\tcx\bd");"#);
    studio.wait_for("ended with exit code 0");
    assert!(studio.shows("99 %") && !studio.shows("10 %") && studio.shows("ab      cd"));
}
