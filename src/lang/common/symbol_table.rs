//! Nested declaration spaces (thesis 4.4).

use rustc_hash::FxHashMap;

/// So many of the outermost entries are searched one by one, which is quicker than hashing a name.
const UNHASHED: usize = 12;

#[derive(Clone, Debug)]
struct Entry<'a, Symbol> {
    name: &'a str,
    glance: u32,
    symbol: Symbol,
    /// The hashed entry that this one hides.
    hidden: Option<usize>,
}

/// The length and the two ends of a name, which are all of a short one, and tell most others apart.
fn glance_at(name: &str) -> u32 {
    let [first, last] =
        [name.as_bytes().first(), name.as_bytes().last()].map(|end| u32::from(*end.unwrap_or(&0)));
    (name.len().min(u16::MAX.into()) as u32) << 16 | first << 8 | last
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
        for entry in self.entries.iter().skip(start.max(UNHASHED)).rev() {
            match entry.hidden {
                Some(hidden) => self.innermost.insert(entry.name, hidden),
                None => self.innermost.remove(entry.name),
            };
        }
        self.entries.truncate(start);
    }

    /// Declares `name` in the innermost scope, hiding any earlier meaning.
    pub fn insert(&mut self, name: &'a str, symbol: Symbol) {
        let index = self.entries.len();
        let hidden = if index < UNHASHED { None } else { self.innermost.insert(name, index) };
        self.entries.push(Entry { name, glance: glance_at(name), symbol, hidden });
    }

    #[inline]
    fn find(&self, name: &str) -> Option<usize> {
        if self.entries.len() > UNHASHED
            && let Some(&index) = self.innermost.get(name)
        {
            return Some(index);
        }
        let glance = glance_at(name);
        let is_named =
            |entry: &Entry<'a, Symbol>| entry.glance == glance && (name.len() <= 2 || entry.name == name);
        self.entries[..self.entries.len().min(UNHASHED)].iter().rposition(is_named)
    }

    #[inline]
    pub fn get(&self, name: &str) -> Option<&Symbol> {
        self.find(name).map(|index| &self.entries[index].symbol)
    }

    pub fn get_in_innermost_scope(&self, name: &str) -> Option<&Symbol> {
        let start = self.scope_starts.last().copied().unwrap_or(0);
        self.find(name).filter(|&index| index >= start).map(|index| &self.entries[index].symbol)
    }

    /// Every name in reach, outermost first.
    pub fn names(&self) -> impl Iterator<Item = &'a str> {
        self.entries.iter().map(|entry| entry.name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_with_the_same_ends_are_different() {
        let (names, mut table) = (["", "a", "aa", "ab", "aba", "aca", "abba"], SymbolTable::default());
        names.into_iter().for_each(|name| table.insert(name, name));
        assert_eq!(names.map(|name| *table.get(name).unwrap()), names);
        assert_eq!(table.get("ada"), None);
    }

    #[test]
    fn a_name_is_hidden_and_found_again_at_any_size() {
        for others in 0..2 * UNHASHED {
            let mut table = SymbolTable::default();
            (0..others).for_each(|_| table.insert("other", 0));
            for level in 1..=3 {
                table.open_scope();
                assert_eq!(table.get_in_innermost_scope("name"), None);
                table.insert("name", level);
            }
            for level in (1..=3).rev() {
                assert_eq!(table.get_in_innermost_scope("name"), Some(&level));
                table.close_scope();
            }
            assert_eq!(table.get("name"), None);
        }
    }
}
