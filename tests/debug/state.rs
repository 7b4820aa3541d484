//! What the debugger shows of a stopped program.

use minicsharp::RunOptions;
use minicsharp::debug::Step;

use crate::session::{Session, compile, declarations};
use crate::support::in_main;

#[test]
fn every_type_reads_the_same_in_a_local_a_field_an_element_a_box_and_by_reference() {
    let values = [
        ("bool", "true"),
        ("char", "'ž'"),
        ("byte", "200"),
        ("short", "-300"),
        ("int", "-7"),
        ("long", "-5000000000L"),
        ("float", "1.5f"),
        ("double", "-0.25"),
        ("decimal", "2.50m"),
        ("Color", "Color.Green"),
        ("Color", "(Color)9"),
    ];
    for (ty, value) in values {
        let compiler = compile(&format!(
            "enum Color {{ Red, Green }}
            class Program {{
                static {ty} shared = {value};
                {ty} field = {value};
                void Look({ty} plain, {ty} packed, ref {ty} passed) {{
                    {ty} local = plain, lent = plain;
                    Lend(ref packed, ref lent);
                    {ty}[] array = {{ plain, plain }};
                    object box = plain;
                }} // end
                void Lend(ref {ty} a, ref {ty} b) {{}}
                static void Main() {{ new Program().Look(shared, shared, ref shared); }}
            }}"
        ));
        let mut session = Session::new(&compiler);
        session.run_to("end");
        let state = session.state(0);
        let shown = [
            &state.arguments,
            &state.locals,
            &session.open(&state.arguments[0]),
            &session.open(&state.locals[2]),
        ];
        let expected = [
            "Program this = Program#1; T plain = V; T packed = V; ref T passed = V",
            "T local = V; T lent = V; T[] array = T[2]#2; object box = V (boxed T)",
            "T field = V",
            "T [0] = V; T [1] = V",
        ];
        assert_eq!(
            shown.map(|list| declarations(list)),
            expected.map(|text| text.replace('T', ty).replace('V', value))
        );
        assert_eq!(declarations(&session.debugger.statics()), format!("{ty} Program.shared = {value}"));
    }
}

#[test]
fn odd_values_have_plain_names_and_long_strings_are_cut() {
    let compiler = compile(&in_main(
        "float big = 1 / 0f; double odd = 0 / 0.0; string none = null, text = \"a\\n\\\"\", wide = \"\";
        for (int i = 0; i < 300; i++) wide += 'x';
        return; // end\n",
    ));
    let mut session = Session::new(&compiler);
    session.run_to("end");
    let expected =
        r#"float big = Infinity; double odd = NaN; string none = null; string text = "a\n\""; string wide"#;
    let wide = "x".repeat(200);
    assert_eq!(declarations(&session.state(0).locals), format!("{expected} = \"{wide}\"... (length 300)"));
}

#[test]
fn locals_appear_in_their_scopes_and_temporaries_apart() {
    let compiler = compile(&in_main(
        "int before = 1;
        foreach (int item in new int[] { 5 }) {
            int inner = item;
            before += inner; // inside
        }
        int after = before;
        before = after; // outside\n",
    ));
    let mut session = Session::new(&compiler);
    session.run_to("inside");
    assert_eq!(declarations(&session.state(0).locals), "int before = 1; int item = 5; int inner = 5");
    assert_eq!(session.state(0).temporaries[0].value.text, "int[1]#2");
    session.run_to("outside");
    assert_eq!(declarations(&session.state(0).locals), "int before = 6; int after = 6");
}

#[test]
fn objects_open_with_inherited_fields_and_cycles() {
    let compiler = compile(
        "class Base { protected int id = 1; }
        class Node : Base { new int id = 2; public Base next; }
        class Program { static void Main() {
            Node node = new Node();
            node.next = node;
            object bare = new object();
        } // end
        }",
    );
    let mut session = Session::new(&compiler);
    session.run_to("end");
    let locals = session.state(0).locals;
    let fields = session.open(&locals[0]);
    assert_eq!(declarations(&fields), "int Base.id = 1; int id = 2; Base next = Node#1");
    assert_eq!(session.open(&fields[2]), fields);
    assert_eq!((locals[1].value.text.as_str(), locals[1].value.children), ("object#2", None));
}

#[test]
fn arrays_open_in_pages() {
    let compiler = compile(&in_main(
        "int[] big = new int[1000000]; big[999999] = 9;
        short[,,] cube = new short[2, 3, 4]; cube[1, 2, 0] = 7;
        string[] names = new string[2];
        return; // end\n",
    ));
    let mut session = Session::new(&compiler);
    session.run_to("end");
    let locals = session.state(0).locals;
    let page = |local: usize, range| {
        declarations(&session.debugger.children(locals[local].value.children.unwrap().handle, range))
    };
    assert_eq!(page(0, 999_998..usize::MAX), "int [999998] = 0; int [999999] = 9");
    assert_eq!(page(1, 19..21), "short [1, 1, 3] = 0; short [1, 2, 0] = 7");
    assert_eq!(page(2, 5..9), "");
    assert_eq!(declarations(&locals[1..]), "short[,,] cube = short[2, 3, 4]#3; string[] names = string[2]#4");
}

#[test]
fn a_handle_never_leads_to_another_object() {
    let compiler = compile(&in_main(
        "int[] array = { 1 };
        array = null; // drop
        for (int i = 0; i < 9; i++) array = new int[] { 2 };
        return; // end\n",
    ));
    let mut options = RunOptions::default();
    options.stress_collector = true;
    let mut session = Session::with_options(&compiler, &options);
    session.run_to("drop");
    let dropped = session.state(0).locals.remove(0);
    session.run_to("end");
    assert_eq!(declarations(&session.open(&session.state(0).locals[0])), "int [0] = 2");
    assert_eq!(session.open(&dropped), []);
}

#[test]
fn a_callers_stack_holds_what_it_has_not_passed_on() {
    let compiler = compile(
        "class Lazy {
            public int size;
            static Lazy() {
                Console.Write(1); // static
            }
            public Lazy(string name) {
                size = Count(name, 2.5); // constructor
            }
            int Count(string name, double scale) { return 1; } // count
        }
        class Program { static int Main() { return 40 + new Lazy(\"a\").size; } }",
    );
    let mut session = Session::new(&compiler);
    session.run_to("static");
    assert_eq!(session.stack(1), ["int 40", "string \"a\""]);
    session.run_to("count");
    assert_eq!([0, 1, 2].map(|frame| session.stack(frame).join(", ")), ["", "Lazy Lazy#1", "int 40"]);
}

#[test]
fn a_run_time_error_leaves_the_state_to_look_at() {
    let compiler =
        compile(&in_main("int[] data = { 4, 5 };\nfor (int i = 0; ; i++)\ndata[i] = 1; // store\n"));
    let mut session = Session::new(&compiler);
    assert_eq!(session.run_to_error(), "IndexOutOfRangeException");
    assert_eq!(session.line(), "store");
    assert_eq!(session.stack(0), ["int[] int[2]#2", "int 2", "int 1"]);
    let locals = session.state(0).locals;
    assert_eq!(declarations(&locals), "int[] data = int[2]#2; int i = 2");
    assert_eq!(declarations(&session.open(&locals[0])), "int [0] = 1; int [1] = 1");
    assert!(matches!(session.resume(Step::Into), minicsharp::debug::Stop::Ended(_)));
    assert_eq!(session.line(), "store");
}

#[test]
fn an_error_inside_the_library_shows_the_programs_call() {
    let compiler =
        compile(&in_main("string text = \"{1}\";\nint n = 1 + string.Format(text, 1).Length; // format\n"));
    let mut session = Session::new(&compiler);
    assert_eq!(session.run_to_error(), "FormatException");
    assert_eq!((session.debugger.frame_count(), session.line()), (1, "format"));
    assert_eq!(session.stack(0)[0], "int 1");
}

#[test]
fn a_stack_overflow_can_be_looked_through() {
    let compiler = compile(
        "class Chain {
            Chain(int n, string name) { Chain next = new Chain(n + 1, name); }
            static void Main() { new Chain(1, \"a\"); }
        }",
    );
    let mut options = RunOptions::default();
    options.limits.depth = 1000;
    let mut session = Session::with_options(&compiler, &options);
    assert_eq!(session.run_to_error(), "StackOverflowException");
    assert_eq!(session.debugger.frame_count(), 1000);
    assert_eq!(declarations(&session.state(0).arguments[1..]), "int n = 999; string name = \"a\"");
    assert_eq!(session.stack(0), [""; 0]);
    let outermost = session.debugger.frames(998..5000).into_iter().map(|frame| frame.method);
    assert_eq!(outermost.collect::<Vec<_>>(), ["Chain.Chain(int, string)", "Chain.Main()"]);
    assert_eq!(session.debugger.frame_state(1000), None);
}

#[test]
fn limits_hold_under_the_debugger() {
    let compiler =
        compile(&in_main("object[] chain = null; while (true) chain = new object[] { chain, 1m };"));
    let (mut brief, mut small) = (RunOptions::default(), RunOptions::default());
    brief.limits.instructions = Some(1000);
    small.limits.memory_bytes = 1 << 20;
    for (options, error) in [(brief, "InstructionLimitExceeded"), (small, "OutOfMemoryException")] {
        let mut session = Session::with_options(&compiler, &options);
        assert_eq!(session.run_to_error(), error);
        assert_eq!(session.open(&session.state(0).locals[0])[1].value.text, "1m (boxed decimal)");
    }
}
