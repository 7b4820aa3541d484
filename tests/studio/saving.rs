//! Saving keeps a file as it was but for the edits, and no edit is dropped without a question.

use std::fs;

use eframe::egui::{Event, Key, MissingGlyphPolicy};

use crate::driver::{CTRL, Driver};

#[test]
fn the_encoding_and_the_line_ends_are_kept() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    for (before, after) in [
        (b"// \x9E\r\n// mixed\n".to_vec(), b"\xE8\r\n// \x9E\r\n// mixed\n".to_vec()),
        ("\u{FEFF}// ž\r".into(), "\u{FEFF}č\r// ž\r".into()),
        (utf16("\u{FEFF}// ž\r\n"), utf16("\u{FEFF}č\r\n// ž\r\n")),
    ] {
        let mut studio = Driver::with_file(before);
        studio.type_text("č\n");
        studio.press_with(CTRL, Key::S);
        assert_eq!(fs::read(studio.path("Program.cs")).unwrap(), after);
    }
}

#[test]
fn a_lossy_save_asks_first() {
    for (before, button, after) in [
        (&b"// \x9E"[..], "Save as UTF-8", "π// ž"),
        (b"\xEF\xBB\xBF// \xFF", "Save Anyway", "\u{FEFF}π// \u{FFFD}"),
    ] {
        let mut studio = Driver::new();
        studio.harness.ctx.set_missing_glyph_policy(MissingGlyphPolicy::Tofu);
        studio.write("Program.cs", before);
        studio.open("Program.cs");
        studio.type_text("π");
        studio.press_with(CTRL, Key::S);
        assert_eq!(fs::read(studio.path("Program.cs")).unwrap(), before);
        studio.click(button);
        assert_eq!(studio.read("Program.cs"), after);
    }
}

#[test]
fn every_way_out_asks_about_unsaved_edits() {
    let mut studio = Driver::with_project(&[("Program.cs", "old")]);
    studio.type_text("new ");
    for (menu, item) in
        [("Windows", "Close Tab"), ("Windows", "Close All Tabs"), ("File", "Close Project"), ("File", "Exit")]
    {
        studio.menu(menu, item);
        studio.click("Cancel");
    }
    studio.open("Test.mcsproj");
    studio.click("Cancel");
    assert!(!studio.close_window());
    assert_eq!([studio.source(), studio.read("Program.cs")], ["new old", "old"]);
    studio.click("Save");
    assert_eq!(studio.read("Program.cs"), "new old");
    assert!(studio.close_window());
}

#[test]
fn edits_can_be_dropped_on_request() {
    let mut studio = Driver::with_project(&[("Program.cs", "old")]);
    studio.type_text("new ");
    studio.click("Close Program.cs");
    studio.click("Don't Save");
    studio.click("Program.cs");
    assert_eq!(studio.source(), "old");
}

#[test]
fn a_failed_save_keeps_the_tab_open() {
    let mut studio = Driver::with_file("old");
    let mut permissions = fs::metadata(studio.path("Program.cs")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(studio.path("Program.cs"), permissions).unwrap();
    studio.type_text("new ");
    studio.press_with(CTRL, Key::W);
    studio.click("Save");
    assert!(studio.shows("it is read-only"));
    studio.click("OK");

    studio.write("Copy.cs", "precious");
    studio.menu("File", "Save As…");
    studio.type_text("Copy\n");
    assert_eq!(studio.read("Copy.cs"), "precious");
    studio.click("Overwrite");
    assert_eq!([studio.read("Program.cs"), studio.read("Copy.cs")], ["old", "new old"]);
}

#[test]
fn a_change_by_another_program_is_followed_or_asked_about() {
    let mut studio = Driver::with_file("first");
    studio.write("Program.cs", "second");
    studio.send(Event::WindowFocused(true));
    assert_eq!(studio.source(), "second");

    studio.type_text("my ");
    studio.write("Program.cs", "third");
    studio.send(Event::WindowFocused(true));
    studio.press_with(CTRL, Key::S);
    assert_eq!(studio.read("Program.cs"), "third");
    studio.click("Overwrite");
    assert_eq!(studio.read("Program.cs"), "my second");
}
