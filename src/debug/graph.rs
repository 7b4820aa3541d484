//! `/dump:cfg`: the control-flow graphs of the program's own methods, in Graphviz's DOT language.

use crate::il::cfg::{BasicBlock, Edge};
use crate::il::excerpt::{LineComments, one_line};
use crate::il::{self, Program};
use crate::source::SourceMap;

/// The most characters of a row in a box.
const WIDEST: usize = 90;

/// One graph, with a frame for each method and a box for each basic block.
pub fn flow_graph(program: &Program, sources: &SourceMap) -> String {
    let mut dot = String::from(
        "digraph program {\n  graph [fontname=\"Helvetica\", labeljust=l, color=gray60];\n  \
         node [shape=box, fontname=\"Courier\", fontsize=10, margin=\"0.2,0.06\"];\n  \
         edge [fontname=\"Helvetica\", fontsize=10];\n",
    );
    for (number, (method, code)) in program.own_methods().into_iter().enumerate() {
        let node = |instruction: usize| format!("m{number}_{instruction}");
        dot += &format!(
            "  subgraph cluster_{number} {{\n    label=\"{}\";\n",
            escaped(&program.method_signature(method))
        );
        for BasicBlock { instructions, edges } in code.basic_blocks() {
            let (start, mut comments, mut rows) = (instructions.start, LineComments::default(), Vec::new());
            for index in instructions {
                rows.extend(comments.before(code.spans[index], sources));
                rows.push(format!(
                    "{index:>3}: {}",
                    il::instruction_text(program, method, code.instructions[index])
                ));
            }
            // `\l` ends a row that is aligned to the left. Graphviz limits the length of one string, but not of a sum.
            let rows: Vec<String> =
                rows.iter().map(|row| format!("\n      \"{}\\l\"", escaped(row))).collect();
            dot += &format!("    {} [label={}];\n", node(start), rows.join(" +"));
            for edge in edges {
                dot += &format!("    {} -> {}{};\n", node(start), node(edge.target), attributes(edge));
            }
        }
        dot += "  }\n";
    }
    dot + "}\n"
}

fn attributes(edge: Edge) -> &'static str {
    match edge.condition {
        Some(true) => " [label=\" true\", color=darkgreen]",
        Some(false) => " [label=\" false\", color=firebrick]",
        None => "",
    }
}

/// Graphviz reads backslashes and HTML's entities in a label.
fn escaped(text: &str) -> String {
    one_line(text, WIDEST).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
