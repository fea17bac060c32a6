//! What the words of a line would stand for in the current scopes.

use scmc_ir::index::{Declared, Target};
use scmc_ir::{Refinement, Span, Symbol};
use scmc_modes::EnumValue;

use crate::lower::Lowerer;
use crate::names::Binding;
use crate::parse::LooseLine;
use crate::syntax::{Item, Suffix, Term, Word};
use crate::token::{Atom, Cell, Keyword, Name, Sign};

/// What stands before a dot.
#[derive(Clone, Copy)]
pub(super) struct Receiver {
    pub class: Symbol,
    pub is_object: bool,
}

impl LooseLine {
    pub(super) fn is_signature(&self) -> bool {
        let mut keywords = self.items.iter().take(2).map(Item::keyword);
        keywords.any(|it| it == Some(Keyword::Function))
    }

    /// The words of `DEFINE` and `import` are not those of the script.
    pub(super) fn has_own_words(&self) -> bool {
        let first = self.items.first().and_then(Item::keyword);
        matches!(first, Some(Keyword::Define | Keyword::Import)) && !self.is_signature()
    }
}

impl Lowerer<'_> {
    pub(super) fn guess_names(&mut self, line: &LooseLine) {
        if !line.has_own_words() {
            self.guess_in(&line.items, line.is_signature());
        }
    }

    fn guess_in(&mut self, items: &[Item], is_signature: bool) {
        for (at, item) in items.iter().enumerate() {
            let next = items.get(at + 1);
            match item {
                // A foreign function's parameter declares nothing.
                Item::Term(_) if is_signature && next.is_some_and(|it| it.is(Sign::Colon)) => {}
                Item::Term(term) => {
                    let dot = next.map(Item::span).filter(|it| self.bytes(*it) == b".");
                    self.guess_term(term, dot.filter(|it| it.start == term.span().end));
                    for suffix in term.suffixes.iter() {
                        if let Suffix::Args(inner, _) | Suffix::Index(inner, _) = suffix {
                            self.guess_in(inner, is_signature);
                        }
                    }
                }
                Item::Group(inner, _) => self.guess_in(inner, is_signature),
                Item::Sign(..) => {}
            }
        }
    }

    /// `bare_dot` follows the term, and has no name after it yet.
    fn guess_term(&mut self, term: &Term, bare_dot: Option<Span>) {
        let member = term.suffixes.iter().find_map(|suffix| match *suffix {
            Suffix::Member(name, span) => Some((name, span)),
            _ => None,
        });
        let dot = member.map(|(_, span)| span).or(bare_dot);
        let value = (term.head_word().zip(member))
            .and_then(|(owner, (name, _))| self.guess_enum_member(owner, name));
        let receiver = dot.and_then(|_| self.receiver(term));
        let of_class =
            receiver.map(|Receiver { class, is_object }| Target::Member { class, is_object });
        if let Some((dot, target)) = dot.zip(value.or(of_class)) {
            self.guess(dot, target);
        }
        let span = term.head_span;
        let target = match term.head {
            Atom::Cell(cell, _) => return self.guess_cell(cell, span),
            Atom::Label(name) => self.find_label(name).and_then(|it| self.target_of(it)),
            Atom::Model(name) => self
                .dialect
                .default_model(self.name(name))
                .map(Target::Constant),
            _ if dot.is_some() && value.is_none() && self.is_class_name(term) => {
                Some(Target::Class)
            }
            _ => term
                .head_word()
                .and_then(|word| self.guess_word(word, term, dot.is_some())),
        };
        if let Some(target) = target {
            self.guess(span, target);
        }
    }

    fn guess_cell(&mut self, cell: Cell, span: Span) {
        let scope = matches!(cell, Cell::Local(_)).then_some(self.scopes.frame.scope);
        if let Some(indexer) = &mut self.index {
            indexer.guessed_cells.push((cell, scope, span));
        }
    }

    fn guess_word(&self, word: Word, term: &Term, has_dot: bool) -> Option<Target> {
        let binding = self.scopes.find(word.name);
        let is_called = matches!(term.suffixes[..], [Suffix::Args(..)]);
        match binding {
            None if word.keyword == Some(Keyword::True) => Some(Target::Number(1)),
            None if word.keyword == Some(Keyword::False) => Some(Target::Number(0)),
            // Where a variable is called `step` or `to`, only the lowering can tell the two apart.
            _ if word.keyword.is_some() && term.suffixes.is_empty() => None,
            Some(Binding::Enum(_)) => self.declared_as(word).map(Target::Declared),
            _ if has_dot && self.is_enum(word) && !self.is_object(term) => Some(Target::Enum),
            Some(_) => self.declared_as(word).map(Target::Declared),
            None if is_called => {
                let label = self.scopes.labels.get(&word.name)?;
                Some(Target::Declared(Declared::Label(*label)))
            }
            None => None,
        }
    }

    fn guess_enum_member(&self, owner: Word, member: Name) -> Option<Target> {
        if let Some(Binding::Enum(index)) = self.scopes.find(owner.name) {
            let constant = self.scopes.enums[index].get(&member)?;
            return Some(Target::Declared(Declared::Constant(*constant)));
        }
        let (owner, member) = (self.name(owner.name), self.name(member));
        let mut modes = self.modes.active.iter();
        Some(
            match modes.find_map(|it| it.enumeration(owner)?.member(member))? {
                EnumValue::Int(value) => Target::Number(value),
                EnumValue::Text(_) => Target::Text,
            },
        )
    }

    fn is_object(&self, term: &Term) -> bool {
        matches!(self.refinement_of_head(term), Some(Refinement::Class(_)))
    }

    pub(super) fn receiver(&mut self, term: &Term) -> Option<Receiver> {
        if let Some(word) = term.head_word().filter(|_| self.is_class_name(term)) {
            return Some(Receiver {
                class: self.program.symbols.intern(&self.names[word.name.0]),
                // `Car(handle).`
                is_object: matches!(term.suffixes.first(), Some(Suffix::Args(..))),
            });
        }
        let class = match (term.head, self.refinement_of_head(term)) {
            (Atom::Model(_), _) => self.program.symbols.intern("Model"),
            (_, Some(Refinement::Class(class))) => class,
            _ => return None,
        };
        Some(Receiver {
            class,
            is_object: true,
        })
    }
}
