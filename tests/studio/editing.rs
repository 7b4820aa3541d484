//! The editor.

use eframe::egui::{Event, Key, Modifiers, vec2};

use crate::driver::{CTRL, Driver, program};

type Keystroke = (Modifiers, Key);

#[test]
fn typing_indents_blocks_and_can_be_undone() {
    let mut studio = Driver::with_file("");
    studio.type_text("class A {\nvoid F() { // }\nG(\"{\");\n}\n}");
    let typed = "class A {\n    void F() { // }\n        G(\"{\");\n    }\n}";
    assert_eq!(studio.source(), typed);
    studio.press_repeatedly(CTRL, Key::Z, 30);
    assert_eq!(studio.source(), "");
    assert!(!studio.shows("Program.cs •"));
    studio.press_repeatedly(CTRL, Key::Y, 30);
    assert_eq!(studio.source(), typed);
}

#[test]
fn keys_edit_as_in_other_editors() {
    use Key::*;
    let (plain, shift) = (Modifiers::NONE, Modifiers::SHIFT);
    // A `|` is typed after the keys, to show where they leave the caret.
    let cases: &[(&str, &[Keystroke], &str)] = &[
        ("a\r\nb", &[(plain, End), (plain, Delete)], "a|b"),
        ("e\u{301}x", &[(plain, ArrowRight)], "e\u{301}|x"),
        ("one two_2;", &[(plain, End), (CTRL, ArrowLeft), (CTRL, Backspace)], "one |;"),
        ("long\n\nlonger", &[(plain, End), (plain, ArrowDown), (plain, ArrowDown)], "long\n\nlong|er"),
        ("\tx\n12345", &[(plain, Home), (plain, ArrowDown)], "\tx\n1234|5"),
        ("        x", &[(plain, Home), (plain, Backspace)], "    |x"),
        ("ab", &[(plain, End), (plain, Tab)], "ab  |"),
        ("{}\n\tx", &[(plain, ArrowRight), (plain, Enter)], "{\n\t|\n}\n\tx"),
        ("a\n\nb\n", &[(CTRL, A), (plain, Tab), (plain, ArrowRight)], "    a\n\n    b|\n"),
        ("      ab", &[(plain, End), (plain, ArrowLeft), (shift, Tab)], "  a|b"),
        ("ab\ncd", &[(plain, ArrowRight), (shift, ArrowDown)], "a|d"),
    ];
    for (before, keys, after) in cases {
        let mut studio = Driver::with_file(before);
        keys.iter().for_each(|&(modifiers, key)| studio.press_with(modifiers, key));
        studio.type_text("|");
        assert_eq!(studio.source(), *after);
    }
}

#[test]
fn a_double_click_selects_a_word_and_pasting_follows_the_line_ends() {
    let mut studio = Driver::with_file("žluťoučký kůň\r\n");
    studio.click_at(studio.editor().rect().min + vec2(90.0, 14.0), 2);
    studio.send(Event::Paste("a\nb".into()));
    assert_eq!(studio.source(), "a\r\nb kůň\r\n");
}

#[test]
fn text_is_found_and_replaced() {
    let mut studio = Driver::with_file("Žába\nx žába\nŽÁBA");
    studio.press_with(CTRL, Key::H);
    studio.type_text("žába\n");
    assert!(studio.shows("3 results") && studio.shows("Ln 2, Col 7"));
    studio.click("Replacement");
    studio.type_text("žába!\n");
    assert_eq!(studio.source(), "Žába\nx žába!\nŽÁBA");
    studio.click("Replace All");
    assert_eq!(studio.source(), "žába!\nx žába!!\nžába!");
    studio.menu("Edit", "Undo");
    assert_eq!(studio.source(), "Žába\nx žába!\nŽÁBA");
}

#[test]
fn the_keyboard_returns_to_the_editor_from_menus_and_buttons() {
    let mut studio = Driver::with_file("");
    studio.click("File menu");
    studio.press(Key::Escape);
    studio.type_text("a");
    studio.click("Save button");
    studio.type_text("b");
    studio.menu("Edit", "Find…");
    studio.type_text("c");
    studio.press(Key::Escape);
    studio.type_text("d");
    assert_eq!(studio.source(), "abd");
}

#[test]
fn a_long_file_scrolls_to_the_caret() {
    let mut studio = Driver::with_file("// A line of a long file.\n".repeat(8000));
    studio.go_to_line(7000);
    studio.click_at(studio.editor().rect().center(), 1);
    assert!((6990..7010).any(|line| studio.shows(&format!("Ln {line},"))));
}

#[test]
fn members_are_completed_and_definitions_found() {
    let helper = "class Helper {\n    public static void Greet() {}\n}\n";
    let mut studio = Driver::with_project(&[("Program.cs", &program("")), ("Helper.cs", helper)]);
    studio.go_to_line(3);
    studio.type_text("Helper.gr");
    studio.wait_for("Greet");
    studio.type_text("\n();");
    assert_eq!(studio.source(), program("Helper.Greet();"));
    studio.press_repeatedly(Modifiers::NONE, Key::ArrowLeft, 5);

    studio.harness.hover_at(studio.editor().rect().min + vec2(135.0, 54.0));
    studio.wait_for("Helper.Greet()");
    studio.press(Key::F12);
    studio.wait_for("Ln 2, Col 24");
    assert_eq!(studio.source(), helper);
}
