//! Random expressions. None is constant but a lone literal, so none overflows when compiling.

use super::{Function, Generator, NUMBERS};

impl Generator {
    pub fn literal(&mut self, ty: &str) -> String {
        let choices: &[&str] = match ty {
            "int" => {
                &["0", "1", "2", "3", "7", "(-1)", "(-8)", "16", "100", "46341", "2147483647", "int.MinValue"]
            }
            "long" => &[
                "0L",
                "1L",
                "(-3L)",
                "10L",
                "64L",
                "1000000007L",
                "4294967296L",
                "long.MaxValue",
                "long.MinValue",
            ],
            "double" => &["0.0", "1.0", "(-2.5)", "0.1", "3.25", "1e10", "1e-7", "123456.789"],
            "float" => &["0f", "1f", "(-0.5f)", "0.1f", "3.3f", "16777216f"],
            "decimal" => &["0m", "1m", "2.50m", "(-0.125m)", "19.99m", "3m"],
            "byte" => &["(byte)0", "(byte)1", "(byte)200", "(byte)255"],
            "short" => &["(short)0", "(short)(-1)", "(short)300", "short.MaxValue"],
            "char" => &["'a'", "'Z'", "'0'", "' '"],
            "bool" => &["true", "false"],
            "string" => &["\"\"", "\"a\"", "\"ab\"", "\"xyz\""],
            "Hue" => &["Hue.Red", "Hue.Green", "Hue.Blue"],
            _ => &["new Node(5)", "(Node)new Leaf(2, 9L)"],
        };
        self.random.pick(choices).into()
    }

    /// Something that can be assigned. A property cannot be passed by reference.
    pub fn place(&mut self, ty: &'static str, depth: usize, by_reference: bool) -> String {
        let locals: Vec<String> = self
            .variables
            .iter()
            .filter(|variable| variable.0 == ty)
            .map(|variable| variable.1.clone())
            .collect();
        if !locals.is_empty() && !self.random.one_in(3) {
            return self.random.pick(&locals);
        }
        if self.has_this && !self.random.one_in(3) {
            return format!("{}_{ty}", if by_reference || self.random.one_in(2) { "f" } else { "P" });
        }
        let Some(inner) = depth.checked_sub(1) else { return format!("Data.s_{ty}") };
        match self.random.below(7) {
            0 | 1 => format!("Data.a_{ty}[{} & 3]", self.operand("int", inner)),
            2 => {
                format!("Data.m_{ty}[{} & 1, {} & 1]", self.operand("int", inner), self.operand("int", inner))
            }
            3 => format!("Data.c_{ty}[1, 0, {} & 1]", self.operand("int", inner)),
            4 if !by_reference => format!("{}.P_{ty}", self.expression("Node", inner)),
            _ => format!("{}.f_{ty}", self.expression("Node", inner)),
        }
    }

    /// An expression, or a literal.
    pub fn operand(&mut self, ty: &'static str, depth: usize) -> String {
        if self.random.one_in(3) { self.literal(ty) } else { self.expression(ty, depth) }
    }

    pub fn expression(&mut self, ty: &'static str, depth: usize) -> String {
        let Some(inner) = depth.checked_sub(1) else { return self.place(ty, 0, false) };
        match self.random.below(12) {
            0 | 1 => self.place(ty, depth, false),
            2 => format!("({})", self.assignment(ty, inner)),
            3 => format!(
                "({} ? {} : {})",
                self.expression("bool", inner),
                self.operand(ty, inner),
                self.operand(ty, inner)
            ),
            4 | 5 => self.call(ty, inner).unwrap_or_else(|| self.place(ty, depth, false)),
            6 if self.random.one_in(3) => format!("(({ty})(object){})", self.expression(ty, inner)),
            _ => self.computation(ty, inner),
        }
    }

    fn computation(&mut self, ty: &'static str, depth: usize) -> String {
        match ty {
            "bool" => self.test(depth),
            "Node" if self.random.one_in(2) => format!("new Node({})", self.operand("int", depth)),
            "Node" => {
                format!("((Node)new Leaf({}, {}))", self.operand("int", depth), self.operand("long", depth))
            }
            "Hue" => format!(
                "((Hue)({} & 7) {} Hue.Green)",
                self.expression("int", depth),
                self.random.pick(&["|", "^", "&"])
            ),
            "string" => {
                let parts: Vec<String> =
                    (0..1 + self.random.below(5)).map(|_| self.printable(depth)).collect();
                format!("Tools.Cut({} + {})", self.expression("string", depth), parts.join(" + "))
            }
            "int" if self.random.one_in(12) => format!("{}.Length", self.expression("string", depth)),
            "byte" | "short" | "char" => self.conversion(ty, depth),
            _ if self.random.one_in(4) => self.conversion(ty, depth),
            _ if self.random.one_in(8) => {
                let operator = if matches!(ty, "int" | "long") { self.random.pick(&["-", "~"]) } else { "-" };
                format!("({operator} {})", self.expression(ty, depth))
            }
            _ => {
                let (left, (operator, right)) = (self.expression(ty, depth), self.operation(ty, depth));
                let commutes = "+-*&|^".contains(operator) && self.random.one_in(4);
                if commutes {
                    format!("({right} {operator} {left})")
                } else {
                    format!("({left} {operator} {right})")
                }
            }
        }
    }

    /// A character is left out, because a lone surrogate prints in no agreed way.
    fn printable(&mut self, depth: usize) -> String {
        let ty = self.any_type();
        self.operand(if ty == "char" { "int" } else { ty }, depth)
    }

    /// What C# leaves undefined, a real out of an integer's range, is avoided.
    fn conversion(&mut self, ty: &'static str, depth: usize) -> String {
        let from = self.random.pick(NUMBERS);
        let operand = self.expression(from, depth);
        match (from, ty) {
            (_, "double" | "float") => format!("(({ty}){operand})"),
            ("double" | "float" | "decimal", "decimal") => {
                format!("((decimal)Tools.Tame((double){operand}))")
            }
            ("double" | "float" | "decimal", _) => format!("(({ty})(int)Tools.Tame((double){operand}))"),
            ("long", "decimal") => format!("((decimal)({operand} % 1000))"),
            _ => format!("(({ty}){operand})"),
        }
    }

    /// An operator and its right operand, which is seldom a divisor of zero.
    pub fn operation(&mut self, ty: &'static str, depth: usize) -> (&'static str, String) {
        let is_integer = !matches!(ty, "double" | "float" | "decimal");
        let operators = ["+", "-", "*", "/", "%", "+", "-", "&", "|", "^", "<<", ">>"];
        let operator = self.random.pick(&operators[..if is_integer { 12 } else { 7 }]);
        let right = match operator {
            "<<" | ">>" => self.operand("int", depth),
            "/" | "%" | "*" if ty == "decimal" => self.random.pick(&["3m", "0.5m", "(-1.25m)"]).into(),
            "/" | "%" if is_integer && self.random.one_in(2) => {
                self.random.pick(&["1", "2", "3", "8", "10", "97"]).into()
            }
            "/" | "%" if is_integer && !self.random.one_in(40) => {
                format!("({ty})({} | 1)", self.expression(ty, depth))
            }
            "/" | "%" => self.expression(ty, depth),
            _ => self.operand(ty, depth),
        };
        (operator, right)
    }

    fn test(&mut self, depth: usize) -> String {
        let (ty, operators): (&'static str, &[&str]) = match self.random.below(8) {
            0 => return format!("(!{})", self.expression("bool", depth)),
            1 => return format!("({} is Leaf)", self.expression("Node", depth)),
            2 | 3 => ("bool", &["&&", "||", "&&", "||", "&", "|", "^", "=="]),
            4 => (self.random.pick(&["string", "Node", "Hue"]), &["==", "!="]),
            // The plus keeps Mono from reading `a < (b[0] = c)` as the start of a generic type.
            _ => (self.random.pick(NUMBERS), &["==", "!=", "< +", "<=", ">", ">="]),
        };
        format!(
            "({} {} {})",
            self.expression(ty, depth),
            self.random.pick(operators),
            self.operand(ty, depth)
        )
    }

    pub fn assignment(&mut self, ty: &'static str, depth: usize) -> String {
        let place = self.place(ty, depth, false);
        match self.random.below(4) {
            0 if NUMBERS.contains(&ty) => {
                self.random.pick(&["@++", "@--", "++@", "--@"]).replace('@', &place)
            }
            1 | 2 if NUMBERS.contains(&ty) && ty != "char" => {
                let (operator, right) = self.operation(ty, depth);
                format!("{place} {operator}= {right}")
            }
            _ => format!("{place} = {}", self.operand(ty, depth)),
        }
    }

    pub fn call(&mut self, result: &str, depth: usize) -> Option<String> {
        let fitting: Vec<Function> = self
            .functions
            .iter()
            .filter(|function| result == "any" || function.result == result)
            .cloned()
            .collect();
        self.calls_left = self.calls_left.checked_sub(1).filter(|_| !fitting.is_empty())?;
        let function = self.random.pick(&fitting);
        let receiver = if function.is_static { "Tools".into() } else { self.expression("Node", depth) };
        let arguments = function.parameters.iter().map(|&(ty, by_reference)| {
            if by_reference {
                format!("ref {}", self.place(ty, depth, true))
            } else {
                self.operand(ty, depth)
            }
        });
        Some(format!("{receiver}.{}({})", function.name, arguments.collect::<Vec<String>>().join(", ")))
    }
}
