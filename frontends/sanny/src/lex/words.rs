//! Interns names. Each way to spell one is put in lower case only once.

use scmc_ir::Symbols;

use crate::token::{Atom, Keyword, Name};

#[derive(Default)]
pub struct Words {
    /// In lower case.
    pub names: Symbols,
    spellings: Symbols,
    /// By spelling.
    readings: Vec<Reading>,
    /// By name: whether it has stood without a sigil.
    is_word: Vec<bool>,
    lower_case: Vec<u8>,
}

#[derive(Clone, Copy)]
struct Reading {
    name: Name,
    keyword: Option<Keyword>,
}

impl Words {
    /// For what follows a sigil.
    pub fn name(&mut self, spelling: &[u8]) -> Name {
        self.read(spelling).name
    }

    pub fn word(&mut self, spelling: &[u8]) -> Atom {
        let Reading { name, keyword } = self.read(spelling);
        self.is_word[name.0.index()] = true;
        Atom::Word(name, keyword)
    }

    pub fn has_seen_word(&self, spelling: &[u8]) -> bool {
        let name = self.names.find(spelling.to_ascii_lowercase());
        name.is_some_and(|name| self.is_word[name.index()])
    }

    #[inline]
    fn read(&mut self, spelling: &[u8]) -> Reading {
        let index = self.spellings.intern(spelling).index();
        if index == self.readings.len() {
            self.add_reading(spelling);
        }
        self.readings[index]
    }

    fn add_reading(&mut self, spelling: &[u8]) {
        spelling.clone_into(&mut self.lower_case);
        self.lower_case.make_ascii_lowercase();
        self.readings.push(Reading {
            name: Name(self.names.intern(&self.lower_case)),
            keyword: Keyword::of(&self.lower_case),
        });
        self.is_word.resize(self.names.len(), false);
    }
}
