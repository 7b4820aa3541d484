//! Nested declaration spaces (thesis 4.4).

use rustc_hash::FxHashMap;

#[derive(Clone, Debug)]
struct Entry<'a, Symbol> {
    name: &'a str,
    symbol: Symbol,
    /// The entry that this one hides.
    hidden: Option<usize>,
}

/// Maps names to symbols, the innermost scope first.
///
/// The thesis chains one table a scope. One table with an undo log finds a name in one step at any depth.
#[derive(Clone, Debug)]
pub struct SymbolTable<'a, Symbol> {
    innermost: FxHashMap<&'a str, usize>,
    entries: Vec<Entry<'a, Symbol>>,
    scope_starts: Vec<usize>,
}

impl<Symbol> Default for SymbolTable<'_, Symbol> {
    fn default() -> Self {
        Self { innermost: FxHashMap::default(), entries: Vec::new(), scope_starts: Vec::new() }
    }
}

impl<'a, Symbol> SymbolTable<'a, Symbol> {
    pub fn open_scope(&mut self) {
        self.scope_starts.push(self.entries.len());
    }

    /// Forgets the names of the innermost scope.
    pub fn close_scope(&mut self) {
        let start = self.scope_starts.pop().unwrap_or(0);
        for entry in self.entries.drain(start..).rev() {
            match entry.hidden {
                Some(hidden) => self.innermost.insert(entry.name, hidden),
                None => self.innermost.remove(entry.name),
            };
        }
    }

    /// Declares `name` in the innermost scope, hiding any earlier meaning.
    pub fn insert(&mut self, name: &'a str, symbol: Symbol) {
        let hidden = self.innermost.insert(name, self.entries.len());
        self.entries.push(Entry { name, symbol, hidden });
    }

    pub fn get(&self, name: &str) -> Option<&Symbol> {
        self.innermost.get(name).map(|&index| &self.entries[index].symbol)
    }

    pub fn get_in_innermost_scope(&self, name: &str) -> Option<&Symbol> {
        let start = self.scope_starts.last().copied().unwrap_or(0);
        self.innermost.get(name).filter(|&&index| index >= start).map(|&index| &self.entries[index].symbol)
    }

    /// Every name in reach, outermost first.
    pub fn names(&self) -> impl Iterator<Item = &'a str> {
        self.entries.iter().map(|entry| entry.name)
    }
}
