//! Puts the values of a paused program into words. No code of the program runs for that.

use std::ops::Range;
use std::sync::Arc;

use crate::il::{self, Constant, FieldId, StackType, TypeId, TypeKind, VerifiedProgram};
use crate::vm::inspect::{Call, Datum, ObjectId, ObjectView, Stepper};

/// How many code units of a string are shown.
const LONGEST_TEXT: usize = 200;

/// Leads to the fields or elements of an object.
pub type Handle = ObjectId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    pub name: String,
    pub value: Value,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Value {
    /// The declared type: `int`, `Shape`, `ref int`.
    pub type_name: String,
    /// `42`, `"text"`, `null`, `Color.Red`, `Circle#2`, `int[10]#3`. The number tells objects apart.
    pub text: String,
    pub children: Option<Children>,
}

/// The fields or elements of an object that has any.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Children {
    pub handle: Handle,
    pub count: usize,
}

pub struct Describer {
    program: Arc<VerifiedProgram>,
    /// For each type, the instance fields that it declares.
    own_fields: Vec<Vec<FieldId>>,
    statics: Vec<FieldId>,
    /// For each type, whether it is the library's.
    in_library: Vec<bool>,
}

impl Describer {
    pub fn new(program: &Arc<VerifiedProgram>) -> Self {
        let mut in_library = vec![false; program.types.len()];
        program.methods.iter().for_each(|method| in_library[method.owner.index()] |= method.in_library);
        let (mut own_fields, mut statics) = (vec![Vec::new(); program.types.len()], Vec::new());
        for id in program.field_ids() {
            let field = &program[id];
            if !field.is_static {
                own_fields[field.owner.index()].push(id);
            } else if !in_library[field.owner.index()] && !field.name.is_empty() {
                statics.push(id);
            }
        }
        Self { program: Arc::clone(program), own_fields, statics, in_library }
    }

    pub fn program(&self) -> &VerifiedProgram {
        &self.program
    }

    pub fn statics(&self, stepper: &Stepper) -> Vec<Variable> {
        let describe = |&field| Variable {
            name: self.program.field_name(field),
            value: self.value(StackType::Of(self.program[field].ty), stepper.static_field(field)),
        };
        self.statics.iter().map(describe).collect()
    }

    pub fn arguments(&self, call: &Call<'_>) -> Vec<Variable> {
        let named = call.arguments().filter(|(parameter, _)| !parameter.name.is_empty());
        named.map(|(parameter, datum)| self.variable(parameter, datum)).collect()
    }

    pub fn variable(&self, variable: &il::Variable, datum: Datum<'_>) -> Variable {
        Variable {
            name: variable.name.to_string(),
            value: self.value(StackType::of_variable(variable), datum),
        }
    }

    pub fn value(&self, ty: StackType, datum: Datum<'_>) -> Value {
        let (text, children) = match datum {
            Datum::Null => ("null".to_owned(), None),
            Datum::Simple(ty, constant) => (self.simple_text(ty, constant), None),
            Datum::Boxed(ty, constant) => {
                (format!("{} (boxed {})", self.simple_text(ty, constant), self.program.type_name(ty)), None)
            }
            Datum::Text(text) => (string_text(&text[..text.len().min(LONGEST_TEXT)], text.len()), None),
            Datum::Object(object) => {
                let count = self.child_count(object);
                (self.object_text(object), (count > 0).then(|| Children { handle: object.id(), count }))
            }
        };
        Value { type_name: ty.name(&self.program), text, children }
    }

    pub fn children(&self, object: ObjectView<'_>, range: Range<usize>) -> Vec<Variable> {
        let child = |name, ty, datum| Variable { name, value: self.value(StackType::Of(ty), datum) };
        if let Some((element, _)) = self.program[object.ty()].as_array() {
            let lengths = object.lengths();
            return range
                .map_while(|at| object.element(at).map(|datum| child(indices(at, &lengths), element, datum)))
                .collect();
        }
        let fields = self.fields(object.ty());
        let shown = fields.iter().enumerate().take(range.end).skip(range.start).filter_map(|(index, &id)| {
            let field = &self.program[id];
            let is_hidden = fields[index + 1..].iter().any(|&later| self.program[later].name == field.name);
            let name = if is_hidden { self.program.field_name(id) } else { field.name.clone() };
            Some(child(name, field.ty, object.field(id)?))
        });
        shown.collect()
    }

    /// The inherited ones first.
    fn fields(&self, ty: TypeId) -> Vec<FieldId> {
        let ancestry: Vec<TypeId> =
            std::iter::successors(Some(ty), |&ty| self.program.hierarchy().parent(ty)).collect();
        ancestry.iter().rev().flat_map(|ty| &self.own_fields[ty.index()]).copied().collect()
    }

    fn child_count(&self, object: ObjectView<'_>) -> usize {
        // Beside a length of zero, the others can be too large to multiply.
        let elements = object.lengths().into_iter().reduce(usize::saturating_mul);
        elements.unwrap_or_else(|| self.fields(object.ty()).len())
    }

    /// An array is named as `new` would write it: `int[3][]`.
    fn object_text(&self, object: ObjectView<'_>) -> String {
        let mut name = self.program.type_name(object.ty());
        if let Some((open, close)) = name.find('[').zip(name.find(']')) {
            let lengths: Vec<String> = object.lengths().iter().map(usize::to_string).collect();
            name.replace_range(open + 1..close, &lengths.join(", "));
        }
        let text = self.byte_string(object).map_or(String::new(), |text| format!(" {text}"));
        format!("{name}#{}{text}", object.id().0)
    }

    /// A language whose strings are UTF-8 keeps them in a library class with nothing but an array of bytes.
    fn byte_string(&self, object: ObjectView<'_>) -> Option<String> {
        let &[field] = self.own_fields[object.ty().index()].as_slice() else { return None };
        let holds_bytes = self.program[self.program[field].ty].as_array() == Some((TypeId::BYTE, 1));
        let Datum::Object(array) =
            object.field(field).filter(|_| holds_bytes && self.in_library[object.ty().index()])?
        else {
            return None;
        };
        let bytes = (0..LONGEST_TEXT).map_while(|index| match array.element(index)? {
            Datum::Simple(_, Constant::Byte(byte)) => Some(byte),
            _ => None,
        });
        let start: Vec<u16> = String::from_utf8_lossy(&bytes.collect::<Vec<u8>>()).encode_utf16().collect();
        Some(string_text(&start, self.child_count(array)))
    }

    fn simple_text(&self, ty: TypeId, constant: Constant) -> String {
        match (&self.program[ty].kind, constant) {
            (TypeKind::Enum { members }, Constant::Int(number)) => {
                let (name, member) =
                    (&self.program[ty].name, members.iter().find(|member| member.1 == number));
                member.map_or(format!("({name}){number}"), |(member, _)| format!("{name}.{member}"))
            }
            (_, Constant::Float(real)) if !real.is_finite() => {
                self.simple_text(ty, Constant::Double(real.into()))
            }
            (_, Constant::Double(f64::INFINITY)) => "Infinity".to_owned(),
            (_, Constant::Double(f64::NEG_INFINITY)) => "-Infinity".to_owned(),
            _ => constant.to_string(),
        }
    }
}

/// `start` is all of a string, unless that is longer than [`LONGEST_TEXT`].
fn string_text(start: &[u16], length: usize) -> String {
    let literal = il::quoted(start, '"');
    if length > LONGEST_TEXT { format!("{literal}... (length {length})") } else { literal }
}

/// `[1, 2]`, for the element that is number `position` in row order.
fn indices(mut position: usize, lengths: &[usize]) -> String {
    let mut indices = vec![String::new(); lengths.len()];
    for (index, length) in indices.iter_mut().zip(lengths).rev() {
        *index = (position % length).to_string();
        position /= length;
    }
    format!("[{}]", indices.join(", "))
}
