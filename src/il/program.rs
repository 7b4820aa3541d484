//! A whole program: its types, fields, methods and literals.

use compact_str::CompactString;

use super::{Constant, InstructionSequence, TypeDefinition, TypeId, id};
use crate::source::Span;

id! {
    /// A field of a [`Program`].
    FieldId in Program => fields: Field
}

id! {
    /// A method of a [`Program`].
    MethodId in Program => methods: Method
}

id! {
    /// A string literal of a [`Program`].
    StringId in Program => strings: Vec<u16>
}

id! {
    /// A constant of a [`Program`]. With these in a table, an instruction takes eight bytes.
    ConstantId in Program => constants: Constant
}

#[derive(Clone, Debug, Default)]
pub struct Program {
    /// A type comes after its base class and its element type.
    pub types: Vec<TypeDefinition>,
    pub fields: Vec<Field>,
    pub methods: Vec<Method>,
    pub strings: Vec<Vec<u16>>,
    pub constants: Vec<Constant>,
    /// A static method that takes nothing or a `string[]`, and gives nothing or an `int`.
    pub entry_point: Option<MethodId>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub name: String,
    pub owner: TypeId,
    pub ty: TypeId,
    pub is_static: bool,
}

/// A parameter or a local variable.
#[derive(Clone, Debug)]
pub struct Variable {
    /// Empty for the compiler's own temporaries.
    pub name: CompactString,
    pub ty: TypeId,
    /// Holds the address of a `ty`. Only a parameter can.
    pub by_reference: bool,
    /// The source in which the name means this variable.
    pub scope: Span,
}

impl Variable {
    pub fn new(name: impl Into<CompactString>, ty: TypeId, scope: Span) -> Self {
        Self { name: name.into(), ty, by_reference: false, scope }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MethodKind {
    Static,
    Constructor,
    Instance,
    /// Opens a slot of the virtual table. `CallVirtual` names such a method.
    Virtual,
    /// Fills the slot of the given `Virtual` method.
    Override(MethodId),
}

#[derive(Clone, Debug)]
pub enum Body {
    Code(InstructionSequence),
    /// Supplied by the VM, which finds it by the method's qualified name and signature.
    Native,
    /// Abstract, or not compiled because nothing reaches it.
    Absent,
}

#[derive(Clone, Debug)]
pub struct Method {
    pub name: CompactString,
    pub owner: TypeId,
    pub kind: MethodKind,
    /// Unless the method is static, the first is `this`, of the owner's type.
    pub parameters: Vec<Variable>,
    pub result: Option<TypeId>,
    pub body: Body,
    /// Where the method is declared.
    pub span: Span,
    pub in_library: bool,
}

impl Method {
    /// A static method of the user's program, with no body yet.
    pub fn function(
        name: impl Into<CompactString>,
        owner: TypeId,
        parameters: Vec<Variable>,
        result: Option<TypeId>,
        span: Span,
    ) -> Self {
        let (name, kind) = (name.into(), MethodKind::Static);
        Self { name, owner, kind, parameters, result, body: Body::Absent, span, in_library: false }
    }

    pub fn has_this(&self) -> bool {
        self.kind != MethodKind::Static
    }

    pub fn code(&self) -> Option<&InstructionSequence> {
        match &self.body {
            Body::Code(code) => Some(code),
            Body::Native | Body::Absent => None,
        }
    }
}

impl Program {
    pub fn method_ids(&self) -> impl Iterator<Item = MethodId> + Clone + use<> {
        (0..self.methods.len() as u32).map(MethodId)
    }

    pub fn instruction_count(&self) -> usize {
        self.methods.iter().filter_map(Method::code).map(|code| code.instructions.len()).sum()
    }

    /// The methods with code that are not the library's, in source order.
    pub fn own_methods(&self) -> Vec<(MethodId, &InstructionSequence)> {
        let own = self.method_ids().filter(|&id| !self[id].in_library);
        let mut methods: Vec<_> = own.filter_map(|id| Some((id, self[id].code()?))).collect();
        methods.sort_by_key(|&(id, _)| self[id].span);
        methods
    }

    pub fn field_ids(&self) -> impl Iterator<Item = FieldId> + use<> {
        (0..self.fields.len() as u32).map(FieldId)
    }

    /// `Account.balance`
    pub fn field_name(&self, field: FieldId) -> String {
        self.qualified(self[field].owner, &self[field].name)
    }

    /// `Account.Deposit`
    pub fn method_name(&self, method: MethodId) -> String {
        self.qualified(self[method].owner, &self[method].name)
    }

    /// `Account.Deposit(decimal, ref int)`
    pub fn method_signature(&self, method: MethodId) -> String {
        let written = self[method].parameters.iter().skip(self[method].has_this().into());
        let types: Vec<String> = written.map(|parameter| self.variable_type_name(parameter)).collect();
        format!("{}({})", self.method_name(method), types.join(", "))
    }

    pub fn variable_type_name(&self, variable: &Variable) -> String {
        format!("{}{}", if variable.by_reference { "ref " } else { "" }, self.type_name(variable.ty))
    }

    fn qualified(&self, owner: TypeId, name: &str) -> String {
        match self.type_name(owner).as_str() {
            "" => name.to_owned(),
            owner => format!("{owner}.{name}"),
        }
    }
}
