//! Hover, go to definition and the outline.

use minicsharp::analysis::OutlineItem;

use crate::{CURSOR, FILE, at_cursor, snapshot};

const PROGRAM: &str = r#"namespace Zoo {
enum Diet { Plants, Meat = 5, All }
/// <summary>Anything with <see cref="Legs"/> &lt; 100.</summary>
/// <remarks>Not shown.</remarks>
abstract class Animal {
    public const int Legs = 2 * 2;
    protected static readonly string kind = "animal", other;
    public string Name { get; private set; }
    /// Says a word, if 1 < times.
    public abstract void Speak(int times);
}
class Dog : Animal {
    public Dog() { }
    public Dog(ref int age, params string[] tricks) : this() { age++; }
    public override void Speak(int times) { Console.WriteLine(kind + base.Name); }
    static void Main() {
        const double Half = 0.5;
        int years = Legs;
        var dog = new Dog(ref years);
        Animal pet = dog;
        dog.Speak(1); pet.Speak((int)(Half + (int)Diet.All));
    }
}
}"#;

/// The program with the cursor where `excerpt` has it.
fn marked(excerpt: &str) -> String {
    let plain = excerpt.replace(CURSOR, "");
    assert!(PROGRAM.contains(&plain), "{plain}");
    PROGRAM.replacen(&plain, excerpt, 1)
}

fn hover(marked: &str) -> Option<(String, Option<String>)> {
    let (snapshot, offset) = at_cursor(marked);
    snapshot.hover(FILE, offset).map(|hover| (hover.signature, hover.documentation))
}

#[test]
fn hover_gives_the_signature() {
    for (excerpt, signature) in [
        ("class ‸Dog", "class Zoo.Dog : Animal"),
        ("Anim‸al pet", "abstract class Zoo.Animal"),
        ("= Legs‸;", "public const int Animal.Legs = 4"),
        ("Diet.‸All", "Diet.All = 6"),
        ("(‸kind", "protected static readonly string Animal.kind"),
        ("base.‸Name", "public string Animal.Name { get; private set; }"),
        ("‸base.Name", "abstract class Zoo.Animal"),
        ("new ‸Dog", "public Dog(ref int age, params string[] tricks)"),
        ("dog.‸Speak", "public override void Dog.Speak(int times)"),
        ("pet.‸Speak", "public abstract void Animal.Speak(int times)"),
        ("‸age++", "(parameter) ref int age"),
        ("(‸Half", "(local constant) double Half = 0.5"),
        ("= ‸dog", "(local variable) Dog dog"),
        ("‸var", "class Zoo.Dog : Animal"),
        ("‸int years", "struct System.Int32"),
        ("Console.‸WriteLine", "public static void Console.WriteLine(string value)"),
    ] {
        assert_eq!(hover(&marked(excerpt)).map(|hover| hover.0).as_deref(), Some(signature), "{excerpt}");
    }
    for excerpt in ["‸static void Main", "Says ‸a", "\"ani‸mal\"", "2 ‸* 2"] {
        assert_eq!(hover(&marked(excerpt)), None, "{excerpt}");
    }
}

#[test]
fn hover_gives_the_documentation() {
    let documentation = |excerpt| hover(&marked(excerpt)).unwrap().1;
    assert_eq!(documentation("‸Animal pet").unwrap(), "Anything with Legs < 100.");
    assert_eq!(documentation("pet.‸Speak").unwrap(), "Says a word, if 1 < times.");
    assert_eq!(documentation("‸Diet.All"), None);
    assert!(documentation("Console.‸WriteLine").unwrap().contains("line"));
}

#[test]
fn hover_works_in_broken_code() {
    for code in
        ["‸text.\n n = 1; } }", "if (‸text.Length >", "n = = 1; Console.WriteLine(te‸xt", "n = ‸text; }"]
    {
        let marked = format!("class A {{ void F(string text, int n) {{ {code}");
        assert_eq!(hover(&marked).unwrap().0, "(parameter) string text", "{code}");
    }
}

#[test]
fn definition_is_the_declared_name() {
    for (used, declared) in [
        ("ref ‸years", "int ‸years"),
        ("‸age++", "int ‸age"),
        (": ‸Animal", "class ‸Animal"),
        ("Diet.‸All", "5, ‸All"),
        ("new ‸Dog", "public ‸Dog(ref"),
        ("dog.‸Speak", "override void ‸Speak"),
        ("pet.‸Speak", "abstract void ‸Speak"),
        ("base.‸Name", "string ‸Name"),
    ] {
        let (snapshot, offset) = at_cursor(&marked(used));
        let start = snapshot.definition(FILE, offset).map(|place| place.range.start);
        assert_eq!(start, marked(declared).find(CURSOR), "{used}");
    }
    let (snapshot, offset) = at_cursor(&marked("‸Console"));
    assert_eq!(snapshot.definition(FILE, offset), None);
}

#[test]
fn new_without_a_written_constructor_leads_to_the_class() {
    assert_eq!(hover("class A { object o = new ‸A(); }").unwrap().0, "class A");
}

fn outline(text: &str) -> Vec<String> {
    let line = |item: &OutlineItem| {
        assert_eq!(text[item.name_range.clone()], item.name);
        assert!(item.range.start <= item.name_range.start && item.name_range.end <= item.range.end);
        format!("{:?} {} {}", item.kind, item.name, item.detail).trim_end().to_owned()
    };
    snapshot(text)
        .outline(FILE)
        .iter()
        .flat_map(|ty| [ty].into_iter().chain(&ty.children).map(line))
        .collect()
}

#[test]
fn the_outline_lists_types_and_members() {
    let expected = [
        "Enum Diet",
        "EnumMember Plants",
        "EnumMember Meat",
        "EnumMember All",
        "Class Animal",
        "Constant Legs int",
        "Field kind string",
        "Field other string",
        "Property Name string",
        "Method Speak void (int)",
        "Class Dog : Animal",
        "Constructor Dog ()",
        "Constructor Dog (ref int, params string[])",
        "Method Speak void (int)",
        "Method Main void ()",
    ];
    assert_eq!(outline(PROGRAM), expected);
}

#[test]
fn the_outline_survives_errors() {
    let text = "class A {\n  void F() {\n    if (x.) {\n  }\n  public int G(int n) {\n    return n +";
    assert_eq!(outline(text), ["Class A", "Method F void ()", "Method G int (int)"]);
}

#[test]
fn offsets_and_files_that_do_not_exist_give_nothing() {
    let program = snapshot("class Ž { }");
    assert_eq!(program.hover(FILE, 7).unwrap().signature, "class Ž");
    assert_eq!(program.hover(FILE, usize::MAX), None);
    assert_eq!(program.hover("Other.cs", 7), None);
}
