//! Random statements. Every loop has a counter of its own that nothing else assigns.

use super::Generator;

impl Generator {
    pub fn statement(&mut self, depth: usize) -> String {
        let (ty, size) = (self.any_type(), 1 + self.random.below(3));
        match self.random.below(if depth > 1 { 15 } else { 9 }) {
            0 | 1 => {
                let (name, value) = (self.fresh_name("v"), self.operand(ty, size));
                self.variables.push((ty, name.clone()));
                format!("{ty} {name} = {value};")
            }
            2 if depth > 1 => format!("Tools.Show({});", self.expression(ty, size)),
            3 => self.call("any", size - 1).unwrap_or_else(|| self.assignment(ty, 1)) + ";",
            4 if self.loop_depth > 0 => {
                format!("if ({}) {};", self.expression("bool", 1), self.random.pick(&["break", "continue"]))
            }
            5 if self.result != "void" => {
                format!("if ({}) {}", self.expression("bool", 1), self.return_statement())
            }
            0..9 => self.assignment(ty, size - 1) + ";",
            9 => format!("if ({}) {}", self.expression("bool", size), self.block(depth)),
            10 => {
                let conditions = [(); 2].map(|()| self.expression("bool", size));
                format!(
                    "if ({}) {} else if ({}) {} else {}",
                    conditions[0],
                    self.block(depth),
                    conditions[1],
                    self.block(depth),
                    self.block(depth)
                )
            }
            11 => self.switch(depth),
            _ => self.repetition(depth),
        }
    }

    pub fn return_statement(&mut self) -> String {
        if self.result == "void" {
            "return;".into()
        } else {
            format!("return {};", self.operand(self.result, 2))
        }
    }

    fn block(&mut self, depth: usize) -> String {
        let outer = self.variables.len();
        let statements: Vec<String> = (0..self.random.below(4)).map(|_| self.statement(depth - 1)).collect();
        self.variables.truncate(outer);
        format!("{{ {} }}", statements.join(" "))
    }

    fn switch(&mut self, depth: usize) -> String {
        let (value, labels) = match self.random.below(4) {
            0 => (self.expression("string", 1), ["\"a\"", "\"\"", "\"ab\"", "null"]),
            1 => (self.expression("Hue", 1), ["Hue.Red", "Hue.Blue", "Hue.Green", "(Hue)7"]),
            2 => (self.expression("long", 1), ["0", "1", "-3", "4294967296"]),
            _ => (format!("{} % 5", self.expression("int", 1)), ["0", "-1", "3", "1"]),
        };
        let [first, second, third, fourth] = labels;
        let last = if self.random.one_in(2) { "default:" } else { "" };
        let [a, b, c] = [(); 3].map(|()| self.block(depth));
        format!(
            "switch ({value}) {{ case {first}: {a} break; case {second}: case {third}: {b} break; case {fourth}: {last} {c} break; }}"
        )
    }

    fn repetition(&mut self, depth: usize) -> String {
        let (counter, rounds, ty) = (self.fresh_name("i"), self.random.below(4), self.any_type());
        let condition = self.expression("bool", 1);
        self.loop_depth += 1;
        let body = self.block(depth);
        self.loop_depth -= 1;
        match self.random.below(5) {
            0 => format!("{{ int {counter} = 0; while ({counter}++ < {rounds} && {condition}) {body} }}"),
            1 => format!("{{ int {counter} = {rounds}; do {body} while (--{counter} > 0); }}"),
            2 => {
                format!("foreach ({ty} {counter} in Data.{}_{ty}) {body}", self.random.pick(&["a", "m", "c"]))
            }
            _ => format!("for (int {counter} = 0; {counter} < {rounds}; {counter}++) {body}"),
        }
    }
}
