//! `const` and `enum`.

use scmc_ir::index::Declared;
use scmc_ir::{Const, ConstId, Diagnostic, Note, Operand, Span, Symbol, Value, codes};

use super::Lowerer;
use crate::names::Binding;
use crate::syntax::{ConstDeclaration, Item, Term, Word, span_of};
use crate::token::{Atom, Sign};

impl<'a> Lowerer<'a> {
    pub(super) fn constant(&mut self, declaration: &'a ConstDeclaration) {
        let word = declaration.name;
        let binding = match &declaration.value[..] {
            [Item::Term(term)] if self.names_variable(term) || self.is_member(term) => {
                match term.head_word().and_then(|it| self.scopes.find(it.name)) {
                    Some(alias @ Binding::Alias(_)) if term.suffixes.is_empty() => alias,
                    _ => Binding::Alias(term),
                }
            }
            [Item::Term(term)] if self.is_undeclared_word(term) => {
                self.record_later(term.head_word());
                Binding::Alias(term)
            }
            items => match self.constant_value(items, word.span) {
                Some(value) => {
                    let name = self.spelling(word.span);
                    Binding::Const(self.add_constant(name, value.value, word.span))
                }
                None => Binding::Faulty,
            },
        };
        // Sanny Builder 3 let a constant be declared again, as when two files include a third.
        let earlier = self.scopes.replace_constant(word.name, binding, word.span);
        self.record_binding(word, binding);
        match earlier {
            None => self.bind(word, binding),
            Some((old, _)) if self.is_same_constant(old, binding) && !self.options.pedantic => {}
            Some((_, earlier)) => {
                let error = Diagnostic::error(
                    codes::DUPLICATE_NAME,
                    word.span,
                    format!("the constant `{}` is declared again", self.show(word.span)),
                );
                self.tolerate(
                    error
                        .with_related(earlier, "first declared here")
                        .with_label("this value holds from here on"),
                );
            }
        }
    }

    /// Sanny Builder puts a constant's text in its place, so that may name something further down.
    fn is_undeclared_word(&self, term: &Term) -> bool {
        let word = term.head_word().filter(|_| term.suffixes.is_empty());
        word.is_some_and(|word| {
            !self.is_value_word(word)
                && self.scopes.find(word.name).is_none()
                && self.hex_without_prefix(word.span).is_none()
        })
    }

    fn is_same_constant(&self, one: Binding, other: Binding) -> bool {
        match (one, other) {
            (Binding::Const(one), Binding::Const(other)) => {
                self.program.constants[one].value == self.program.constants[other].value
            }
            (Binding::Alias(one), Binding::Alias(other)) => self
                .bytes(one.span())
                .eq_ignore_ascii_case(self.bytes(other.span())),
            _ => false,
        }
    }

    /// The class property that a constant stands for, or else the term itself.
    pub(super) fn unaliased(&self, term: &'a Term) -> &'a Term {
        match term
            .head_word()
            .filter(|_| term.suffixes.is_empty())
            .and_then(|word| self.scopes.find(word.name))
        {
            Some(Binding::Alias(property)) if self.is_member(property) => property,
            _ => term,
        }
    }

    fn names_variable(&self, term: &Term) -> bool {
        match term.head {
            Atom::Cell(..) => true,
            Atom::Word(name, _) => match self.scopes.find(name) {
                Some(binding) => matches!(binding, Binding::Local(_) | Binding::Alias(_)),
                None => self.timer_named(term.head).is_some(),
            },
            _ => false,
        }
    }

    fn constant_value(&mut self, items: &'a [Item], name: Span) -> Option<Operand> {
        let span = span_of(items).unwrap_or(name);
        let value = match items {
            [Item::Term(term)] if !self.is_call(term) => Some(self.value(term)?),
            [Item::Sign(Sign::MINUS, _), Item::Term(term)] if !self.is_call(term) => {
                let value = self.value(term)?;
                self.negated_literal(value.value)
                    .map(|value| value.at(span))
            }
            _ => None,
        };
        value
            .filter(|it| !matches!(it.value, Value::Var(_) | Value::LoopEnd | Value::LoopNext))
            .or_else(|| {
                let error = Diagnostic::error(
                    codes::SYNTAX,
                    span,
                    "a constant is one number, string, label, model or variable",
                );
                self.report(error.with_help("constants are not calculated"))
            })
    }

    fn add_constant(&mut self, name: Symbol, value: Value, span: Span) -> ConstId {
        let value = match value {
            Value::Const(other, _) => self.program.constants[other].value,
            Value::Foreign(_) => self.program.resolve(value),
            _ => value,
        };
        let id = self.program.constants.push(Const { name, value, span });
        self.note(Note::Const(id), span);
        id
    }

    /// A member without a value is the one before it plus 1, or in an enum of strings its own name.
    pub(super) fn enumeration(
        &mut self,
        name: Word,
        declarations: &'a [ConstDeclaration],
        span: Span,
    ) {
        self.extension(span, "`enum` in a script");
        let Some(Binding::Enum(index)) = self.scopes.find(name.name) else {
            return;
        };
        let mut previous = Value::int(-1);
        for ConstDeclaration {
            name: member,
            value,
        } in declarations
        {
            let value = match previous {
                _ if !value.is_empty() => self
                    .constant_value(value, member.span)
                    .map_or(Value::int(0), |it| it.value),
                Value::Int(number, radix) => Value::Int(number.wrapping_add(1), radix),
                Value::Text(_, form) => Value::Text(self.spelling(member.span), form),
                _ => self
                    .fail(
                        codes::TYPE_MISMATCH,
                        member.span,
                        "this member needs a value: the one before it is not an integer",
                    )
                    .unwrap_or(previous),
            };
            previous = self.literal(value);
            let full_name = format!("{}_{}", self.show(name.span), self.show(member.span));
            let full_name = self.program.symbols.intern(full_name);
            let id = self.add_constant(full_name, value, member.span);
            self.record_declaration(Declared::Constant(id), member.span, Some(name.span));
            if let Some(earlier) = self.scopes.enums[index].insert(member.name, id) {
                self.duplicate(member.span, self.program.constants[earlier].span);
            }
        }
    }
}
