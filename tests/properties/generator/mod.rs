//! Writes random programs that are well typed, end, and mean the same in MiniC# and in C#.

mod expressions;
mod statements;

use crate::random::Random;

const NUMBERS: &[&str] =
    &["int", "int", "int", "long", "long", "double", "double", "float", "byte", "short", "char", "decimal"];
const TYPES: &[&str] =
    &["int", "long", "double", "float", "byte", "short", "char", "decimal", "bool", "string", "Hue", "Node"];

#[derive(Clone)]
struct Function {
    /// With its class, if it is static.
    name: String,
    is_static: bool,
    result: &'static str,
    /// The type, and whether it is passed by reference.
    parameters: Vec<(&'static str, bool)>,
}

pub struct Generator {
    random: Random,
    /// Only the functions written so far are called, so nothing recurses.
    functions: Vec<Function>,
    variables: Vec<(&'static str, String)>,
    result: &'static str,
    has_this: bool,
    loop_depth: usize,
    /// Calls multiply the work, so a body makes only so many.
    calls_left: usize,
    names: usize,
}

/// A program whose `Main` does its work `rounds` times.
pub fn program(seed: u64, rounds: usize) -> String {
    let mut generator = Generator {
        random: Random(seed),
        functions: Vec::new(),
        variables: Vec::new(),
        result: "void",
        has_this: false,
        loop_depth: 0,
        calls_left: 0,
        names: 0,
    };
    let (mut node, mut leaf, mut tools) = (String::new(), String::new(), String::new());
    for _ in 0..8 {
        let is_static = generator.random.one_in(2);
        let function = generator.signature(is_static);
        match (is_static, generator.random.one_in(2)) {
            (true, _) => tools += &generator.function("static", &function),
            (false, true) => node += &generator.function("", &function),
            (false, false) => {
                node += &generator.function("virtual", &function);
                leaf += &generator.function("override", &function);
            }
        }
        generator.functions.push(function);
    }
    let work = Function { name: "Work".into(), is_static: true, result: "void", parameters: Vec::new() };
    let work = generator.function_of_size("static", &work, 14);
    let (mut fields, mut statics, mut shown) = (String::new(), String::new(), String::new());
    for ty in TYPES {
        let [first, second, third] = [(); 3].map(|()| generator.literal(ty));
        let own = if *ty == "Node" { String::new() } else { format!(" = {first}") };
        fields += &format!(
            "    public {ty} f_{ty}{own};\n    public {ty} P_{ty} {{ get {{ return f_{ty}; }} set {{ f_{ty} = value; }} }}\n"
        );
        statics += &format!(
            "    public static {ty} s_{ty} = {first};\n    public static {ty}[] a_{ty} = {{ {first}, {second}, {third}, {second} }};\n"
        );
        statics += &format!(
            "    public static {ty}[,] m_{ty} = {{ {{ {third}, {first} }}, {{ {second}, {third} }} }};\n"
        );
        statics += &format!(
            "    public static {ty}[,,] c_{ty} = {{ {{ {{ {first}, {second} }} }}, {{ {{ {third}, {first} }} }} }};\n"
        );
        shown += &format!(
            "        Show(Data.s_{ty}); Show(Data.s_Node.f_{ty}); foreach ({ty} x in Data.a_{ty}) Show(x); foreach ({ty} x in Data.m_{ty}) Show(x);\n"
        );
    }
    format!(
        "enum Hue {{ Red, Green = 3, Blue }}
class Node {{
{fields}    public Node(int start) {{ f_int = start; f_Node = this; }}
    public override string ToString() {{ return \"node \" + f_int; }}
{node}}}
class Leaf : Node {{
    public Leaf(int start, long more) : base(start + 1) {{ f_long = more; }}
{leaf}}}
class Data {{
{statics}    static Data() {{ Console.WriteLine(\"data\"); }}
}}
class Tools {{
    public static string Cut(string text) {{ return text.Length > 24 ? text.Substring(3, 9) : text; }}
    public static double Tame(double x) {{ return x > -2e9 && x < 2e9 ? x : 7.75; }}
    public static void Show(object x) {{ Console.WriteLine(x is char ? (object)(int)(char)x : x); }}
{tools}}}
class Program : Tools {{
{work}    public static void Main() {{
        for (int round = 0; round < {rounds}; round++) Work();
{shown}    }}
}}
"
    )
}

impl Generator {
    fn fresh_name(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    fn any_type(&mut self) -> &'static str {
        let pool = if self.random.one_in(2) { NUMBERS } else { TYPES };
        self.random.pick(pool)
    }

    fn signature(&mut self, is_static: bool) -> Function {
        let parameters =
            (0..self.random.below(4)).map(|_| (self.any_type(), self.random.one_in(4))).collect();
        let result = if self.random.one_in(5) { "void" } else { self.any_type() };
        Function { name: self.fresh_name("F"), is_static, result, parameters }
    }

    /// Half the functions are small enough to be inlined.
    fn function(&mut self, modifier: &str, function: &Function) -> String {
        let size = self.random.pick(&[0, 0, 1, 1, 2, 5]);
        self.function_of_size(modifier, function, size)
    }

    fn function_of_size(&mut self, modifier: &str, function: &Function, size: usize) -> String {
        (self.variables, self.result, self.has_this, self.calls_left) =
            (Vec::new(), function.result, !function.is_static, 1 + size);
        let mut parameters = Vec::new();
        for &(ty, by_reference) in &function.parameters {
            let name = self.fresh_name("p");
            parameters.push(format!("{}{ty} {name}", if by_reference { "ref " } else { "" }));
            self.variables.push((ty, name));
        }
        let body: String = (0..size).map(|_| format!("        {}\n", self.statement(size.min(3)))).collect();
        let (result, name, last) = (function.result, &function.name, self.return_statement());
        format!(
            "    public {modifier} {result} {name}({}) {{\n{body}        {last}\n    }}\n",
            parameters.join(", ")
        )
    }
}
