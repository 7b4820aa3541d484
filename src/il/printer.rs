//! Listings of the instructions, as `/dump:il` shows them.

use super::excerpt::LineComments;
use super::{Instruction, InstructionSequence, MethodId, Program, Variable};
use crate::source::SourceMap;

/// The program's own methods, each source line above its instructions.
pub fn listing(program: &Program, sources: &SourceMap) -> String {
    let listings =
        program.own_methods().into_iter().map(|(id, code)| method_listing(program, id, code, sources));
    listings.collect::<Vec<String>>().join("\n")
}

fn method_listing(
    program: &Program,
    id: MethodId,
    code: &InstructionSequence,
    sources: &SourceMap,
) -> String {
    let method = &program[id];
    let result = method.result.map_or("void".to_owned(), |ty| program.type_name(ty));
    let modifier = if method.has_this() { "" } else { "static " };
    let mut text = format!("{modifier}{result} {}\n", program.method_signature(id));
    for (kind, variables) in [("argument", &method.parameters), ("local", &code.locals)] {
        for (index, variable) in variables.iter().enumerate() {
            let declaration = format!("{} {}", program.variable_type_name(variable), variable.name);
            text += &format!("  .{kind} {index} {}\n", declaration.trim_end());
        }
    }
    let mut comments = LineComments::default();
    for (index, &span) in code.spans.iter().enumerate() {
        text.extend(comments.before(span, sources).map(|comment| format!("  {comment}\n")));
        text += &format!("{index:>4}: {}\n", instruction_text(program, id, code.instructions[index]));
    }
    text
}

/// One instruction of `method`, with names for its operands: `LoadField Account.balance`.
pub fn instruction_text(program: &Program, method: MethodId, instruction: Instruction) -> String {
    use Instruction::*;
    let locals: &[Variable] = program[method].code().map_or(&[], |code| &code.locals);
    let variable = |variables: &[Variable], index: u32| match variables[index as usize].name.as_str() {
        "" => index.to_string(),
        name => format!("{index} ({})", name.trim_matches(['(', ')'])),
    };
    let operand = match instruction {
        LoadConstant(constant) => program[constant].to_string(),
        LoadString(string) => quoted(&program[string], '"'),
        LoadLocal(index) | LoadLocalAddress(index) | StoreLocal(index) => variable(locals, index),
        LoadArgument(index) | LoadArgumentAddress(index) | StoreArgument(index) => {
            variable(&program[method].parameters, index)
        }
        LoadField(field) | LoadFieldAddress(field) | StoreField(field) => program.field_name(field),
        LoadStaticField(field) | LoadStaticFieldAddress(field) | StoreStaticField(field) => {
            program.field_name(field)
        }
        LoadElement(ty) | LoadElementAddress(ty) | StoreElement(ty) | NewArray(ty) => program.type_name(ty),
        IsInstance(ty) | CastClass(ty) | Box(ty) | Unbox(ty) | Convert(ty) => program.type_name(ty),
        Branch(target) | BranchIfZeroOrNull(target) | BranchIfNotZeroOrNull(target) => target.to_string(),
        NewObject(callee) | Call(callee) | CallVirtual(callee) => program.method_signature(callee),
        _ => return instruction.name(),
    };
    format!("{} {operand}", instruction.name())
}

/// `text` as a literal between two `quote`s, with escapes for what would not print.
pub fn quoted(text: &[u16], quote: char) -> String {
    let mut literal = String::from(quote);
    for decoded in char::decode_utf16(text.iter().copied()) {
        match decoded {
            Ok('\n') => literal += "\\n",
            Ok('\r') => literal += "\\r",
            Ok('\t') => literal += "\\t",
            Ok(character) if character == quote || character == '\\' => literal.extend(['\\', character]),
            Ok(character) if character.is_control() => literal += &format!("\\u{:04X}", u32::from(character)),
            Ok(character) => literal.push(character),
            Err(lone) => literal += &format!("\\u{:04X}", lone.unpaired_surrogate()),
        }
    }
    literal.push(quote);
    literal
}
