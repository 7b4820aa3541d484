//! The debug view.

use eframe::egui::{Key, Modifiers, vec2};

use crate::driver::{CTRL, Driver, program};

const SOURCE: &str = "class Program {
    static int Square(int side) {
        return side * side;
    }
    static void Main() {
        int[] areas = new int[150];
        areas[1] = Square(7);
        Console.WriteLine(\"Area \" + areas[1]);
    }
}
";

#[test]
fn a_breakpoint_stops_the_program_and_steps_show_both_stacks() {
    let mut studio = Driver::with_file(SOURCE);
    let gutter_of_line_3 = studio.editor().rect().min + vec2(12.0, 54.0);
    studio.click_at(gutter_of_line_3, 1);
    studio.click("Debug button");
    studio.wait_for("side = 7");
    for text in
        ["Paused at a breakpoint", "IL of Program.Square(int)", "7: Program.Main()", "▶  0 LoadArgument"]
    {
        assert!(studio.shows(text), "{text}");
    }
    for next in ["▶  1 ", "▶  2 ", "49  int"] {
        studio.click("Step Instruction button");
        studio.wait_for(next);
    }
    studio.type_text("x");
    assert_eq!(studio.source(), SOURCE);

    studio.click_containing("7: Program.Main()");
    studio.wait_for("areas = int[150]");
    studio.click_containing("areas = int[150]");
    studio.wait_for("[1] = 0");
    studio.press_with(Modifiers::SHIFT, Key::F11);
    studio.settle();
    studio.press(Key::F10);
    studio.wait_for("[1] = 49");
    studio.press(Key::F5);
    studio.wait_for("ended with exit code 0");
    assert!(studio.shows("Area 49") && !studio.shows("Activation stack"));
}

#[test]
fn a_breakpoint_moves_with_its_line() {
    let mut studio = Driver::with_file(SOURCE);
    studio.go_to_line(8);
    studio.press(Key::F9);
    studio.press_with(CTRL, Key::Home);
    studio.type_text("\n\n");
    studio.press(Key::F5);
    studio.wait_for("10: Program.Main()");
}

#[test]
fn an_endless_loop_can_be_paused_and_stopped() {
    let mut studio = Driver::with_file(program(
        "int spin = 5;\nConsole.WriteLine(\"looping\");\nwhile (true) { spin = 5; }",
    ));
    studio.press(Key::F5);
    studio.wait_for("looping");
    studio.click("Pause button");
    studio.wait_for("spin = 5");
    studio.click("Stop button");
    studio.wait_for("[The program was stopped");
    studio.type_text("edited ");
    assert!(studio.source().contains("edited "));
}

#[test]
fn a_run_time_error_keeps_the_state() {
    let source = "class Program {
        static int Down(int depth) { return 1 / (5000 - depth) + Down(depth + 1); }
        static void Main() { Down(0); }
    }";
    let mut studio = Driver::with_file(source);
    studio.press(Key::F5);
    studio.wait_for("depth = 5000");
    assert!(studio.shows("Paused at a run-time error: DivideByZeroException"));
    studio.press(Key::F5);
    studio.wait_for("[The program failed with DivideByZeroException");
}
