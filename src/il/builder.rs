//! Builds a program's tables. Every front end lowers through this.

use rustc_hash::FxHashMap;

use super::{
    Constant, ConstantId, Field, FieldId, Method, MethodId, Program, StringId, TypeDefinition, TypeId,
    TypeKind,
};

const RECENT_CONSTANTS: usize = 256;

#[derive(Clone, Debug)]
pub struct ProgramBuilder {
    pub program: Program,
    arrays: FxHashMap<(TypeId, u32), TypeId>,
    strings: FxHashMap<Vec<u16>, StringId>,
    /// The last constant with each remainder of its bits.
    recent_constants: [ConstantId; RECENT_CONSTANTS],
}

/// Starts with the predefined types.
impl Default for ProgramBuilder {
    fn default() -> Self {
        let types = TypeId::PREDEFINED.iter().enumerate().map(|(index, names)| TypeDefinition {
            namespace: "System".into(),
            ..TypeDefinition::new(names.0, TypeDefinition::predefined_kind(index))
        });
        let program = Program { types: types.collect(), ..Program::default() };
        Self {
            program,
            arrays: FxHashMap::default(),
            strings: FxHashMap::default(),
            recent_constants: [ConstantId(0); RECENT_CONSTANTS],
        }
    }
}

impl ProgramBuilder {
    pub fn add_type(&mut self, definition: TypeDefinition) -> TypeId {
        self.program.types.push(definition);
        TypeId(self.program.types.len() as u32 - 1)
    }

    /// The one type of arrays of `element` with `rank` dimensions.
    pub fn array_of(&mut self, element: TypeId, rank: u32) -> TypeId {
        if let Some(&known) = self.arrays.get(&(element, rank)) {
            return known;
        }
        let array = self.add_type(TypeDefinition::new("", TypeKind::Array { element, rank }));
        self.arrays.insert((element, rank), array);
        array
    }

    pub fn add_field(&mut self, field: Field) -> FieldId {
        self.program.fields.push(field);
        FieldId(self.program.fields.len() as u32 - 1)
    }

    pub fn add_method(&mut self, method: Method) -> MethodId {
        self.program.methods.push(method);
        MethodId(self.program.methods.len() as u32 - 1)
    }

    /// Equal constants usually share an entry. Making sure of that would cost more than it saves.
    #[inline]
    pub fn constant(&mut self, value: Constant) -> ConstantId {
        let (constants, bits) = (&mut self.program.constants, value.bits());
        let guess = &mut self.recent_constants[bits as usize % RECENT_CONSTANTS];
        if !constants
            .get(guess.index())
            .is_some_and(|&known| known.primitive() == value.primitive() && known.bits() == bits)
        {
            *guess = ConstantId(constants.len() as u32);
            constants.push(value);
        }
        *guess
    }

    /// Interns a literal, so that equal literals are one object at run time.
    pub fn string(&mut self, text: &[u16]) -> StringId {
        if let Some(&known) = self.strings.get(text) {
            return known;
        }
        let id = StringId(self.program.strings.len() as u32);
        self.program.strings.push(text.to_vec());
        self.strings.insert(text.to_vec(), id);
        id
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use super::Constant::{Decimal as Exact, Double, Int, Long};
    use super::*;

    #[test]
    fn only_constants_that_print_alike_are_one() {
        let values = [
            Int(0),
            Long(0),
            Double(0.0),
            Double(-0.0),
            Exact(Decimal::new(1, 0)),
            Exact(Decimal::new(10, 1)),
        ];
        let mut builder = ProgramBuilder::default();
        let ids = values.map(|value| [builder.constant(value).0, builder.constant(value).0]);
        assert_eq!(ids, [0, 1, 2, 3, 4, 5].map(|id| [id, id]));
    }
}
