//! Types, and the two ways to declare a variable: `int a = 1` and `var a: int = 1`.

use scmc_ir::index::Target;
use scmc_ir::{
    Action, ActionKind, Diagnostic, Note, Refinement, Span, Type, Typing, Value, Var, VarId, codes,
};

use super::Lowerer;
use crate::codes::{BAD_LENGTH, UNKNOWN_TYPE};
use crate::names::{Binding, Shape, cell_count};
use crate::syntax::{Item, Suffix, Term, TypeName, VarDeclaration, Word};
use crate::token::{Atom, Keyword, Sign};

/// Far more than any game has cells for. A spread array becomes that many operands.
const MAX_LENGTH: i32 = 1 << 16;

impl<'a> Lowerer<'a> {
    /// Only looks the word up.
    pub(super) fn find_type(&mut self, word: Word) -> Option<Typing> {
        if let Some(ty) = word.keyword.and_then(Keyword::as_type) {
            return Some(ty.into());
        }
        let refinement = match self.scopes.find(word.name) {
            Some(Binding::Foreign(function)) => Refinement::FunctionPointer(function),
            Some(Binding::Enum(_)) => Refinement::None,
            _ => {
                let name = &self.names[word.name.0];
                let modes = &self.modes.active;
                match modes.iter().find_map(|mode| mode.class(name)) {
                    Some(class) => Refinement::Class(self.program.symbols.intern(class.name())),
                    None if modes.iter().any(|it| it.enumeration(name).is_some()) => {
                        Refinement::None
                    }
                    None => self.borrowed_class(word)?,
                }
            }
        };
        match (self.scopes.find(word.name), refinement) {
            (Some(Binding::Foreign(_) | Binding::Enum(_)), _) => self.record_word(word),
            (_, Refinement::None) => self.record(word.span, Target::Enum),
            _ => self.record(word.span, Target::Class),
        }
        Some(Typing {
            ty: Type::Int,
            refinement,
        })
    }

    /// An unknown type is reported, and counts as none.
    pub(super) fn typing(&mut self, word: Word) -> Typing {
        self.find_type(word).unwrap_or_else(|| {
            let written = self.show(word.span);
            let classes = self
                .modes
                .active
                .iter()
                .flat_map(|mode| mode.classes())
                .map(|class| class.name());
            let error = Diagnostic::error(
                UNKNOWN_TYPE,
                word.span,
                format!("there is no type `{written}`"),
            )
            .with_help("a type is int, float, string, longstring or a class")
            .suggesting(
                &written,
                ["int", "integer", "float", "string", "longstring"]
                    .into_iter()
                    .chain(classes),
            );
            self.diagnostics.push(error);
            Shape::UNTYPED.typing
        })
    }

    pub(super) fn length(&mut self, term: &'a Term) -> Option<u32> {
        let length = self.value(term)?;
        self.checked_length(self.literal(length.value), length.span)
    }

    pub(super) fn checked_length(&mut self, value: Value, span: Span) -> Option<u32> {
        match value {
            Value::Int(length @ 1..=MAX_LENGTH, _) => Some(length as u32),
            _ => self.fail(
                BAD_LENGTH,
                span,
                format!("an array's length is a constant from 1 to {MAX_LENGTH}"),
            ),
        }
    }

    fn shape(&mut self, ty: &'a TypeName) -> Shape {
        let length = ty
            .length
            .as_ref()
            .map(|term| self.length(term).unwrap_or(1));
        Shape {
            typing: self.typing(ty.element),
            length,
        }
    }

    /// The last initialiser, if there is one. The others go to the prelude.
    pub(super) fn var_line(&mut self, declarations: &'a [VarDeclaration]) -> Option<Action> {
        let mut last = None;
        for VarDeclaration {
            target,
            ty,
            initial,
            has_stray_equals,
        } in declarations
        {
            self.finish_statement(last.take().map(Into::into));
            let mut shape = self.shape(ty);
            // Sanny Builder 3 takes any word for a class here.
            if !self.options.pedantic
                && let Some(last) = self.diagnostics.last_mut()
                && (last.code, last.span) == (UNKNOWN_TYPE, ty.element.span)
            {
                last.severity = scmc_ir::Severity::Warning;
                last.message += ", so the variable is an integer";
                shape.typing = Type::Int.into();
            }
            let var = self.declare(target, shape);
            if *has_stray_equals && initial.is_some() {
                let message = "with an `=` before the colon, the variable gets no first value";
                let warning = Diagnostic::warning(codes::SYNTAX, target.span(), message);
                let mut warning = warning.with_help("remove that `=`");
                if ty.length.is_none() {
                    warning = warning.with_fix(target.span().gap_to(ty.element.span), ": ");
                }
                self.diagnostics.push(warning);
                continue;
            }
            last = initial
                .as_ref()
                .map(|value| self.initialise(var, value, target.span()));
        }
        last
    }

    /// `items` follow the type. The result is as for [`Self::var_line`].
    pub(super) fn typed_line(&mut self, typing: Typing, mut items: &'a [Item]) -> Option<Action> {
        let mut last = None;
        while let Some((first, rest)) = items.split_first() {
            self.finish_statement(last.take().map(Into::into));
            let Item::Term(target) = first else {
                self.unexpected::<()>(first);
                return Some(ActionKind::Invalid.at(first.span()));
            };
            let length = match &target.suffixes[..] {
                [] => None,
                [Suffix::Index(inside, span)] => Some(match &inside[..] {
                    [Item::Term(term)] => self.length(term),
                    _ => self.checked_length(Value::int(0), *span),
                }),
                _ => Some(self.fail(
                    codes::SYNTAX,
                    target.span(),
                    "only a length in [ ] can follow the name",
                )),
            };
            let var = self.declare(
                target,
                Shape {
                    typing,
                    length: length.map(|length| length.unwrap_or(1)),
                },
            );
            let (value, rest) = rest.split_at(self.initialiser_length(rest));
            last = (!value.is_empty()).then(|| match value[0].sign() {
                Some(Sign::Assign(_)) => self.initialise_with(var, value, target.head_span),
                _ => self
                    .unexpected(&value[0])
                    .unwrap_or(ActionKind::Invalid)
                    .at(first.span()),
            });
            items = rest.get(1..).unwrap_or_default();
        }
        last
    }

    /// A comma ends an initialiser, unless it parts the arguments of a command.
    fn initialiser_length(&self, items: &'a [Item]) -> usize {
        let is_command = items
            .get(1..)
            .is_some_and(|value| self.starts_with_command(value));
        let ends_here = |&at: &usize| match &items[at..] {
            [comma, ..] if !comma.is(Sign::Comma) => false,
            [
                before,
                Item::Term(Term {
                    head: Atom::Int(..),
                    ..
                }),
                ..,
            ] if !is_command => before.span().end != items[at + 1].span().start,
            [_, _, equals, ..] if equals.is(Sign::EQUALS) => true,
            [_, next, ..] if is_command => {
                next.word().is_some_and(|word| !self.is_value_word(word))
            }
            _ => true,
        };
        (0..items.len()).find(ends_here).unwrap_or(items.len())
    }

    fn initialise(&mut self, var: Option<VarId>, value: &'a [Item], at: Span) -> Action {
        let span = at.to(value.last().map_or(at, Item::span));
        let kind = var.and_then(|var| self.store(&[Value::var(var).at(at)], value, span));
        kind.unwrap_or(ActionKind::Invalid).at(span)
    }

    /// `value` starts with the assignment's sign.
    fn initialise_with(&mut self, var: Option<VarId>, value: &'a [Item], at: Span) -> Action {
        let span = at.to(value.last().map_or(at, Item::span));
        let target = var.map(|var| Value::var(var).at(at));
        let kind = target.and_then(|it| self.assignment(&[it], &value[0], &value[1..], span));
        kind.unwrap_or(ActionKind::Invalid).at(span)
    }

    /// Makes a named local, or gives a type to a variable that exists anyway.
    pub(super) fn declare(&mut self, target: &'a Term, shape: Shape) -> Option<VarId> {
        let span = target.head_span;
        let aliased = match target
            .head_word()
            .and_then(|word| self.scopes.find(word.name))
        {
            Some(Binding::Alias(
                term @ Term {
                    head: Atom::Cell(..),
                    ..
                },
            )) => term,
            _ => target,
        };
        let var = match aliased.head {
            Atom::Cell(cell, suffix) => {
                // After `v$list: string`, `$list` is no array, but its cells keep their type.
                let array = self
                    .cells
                    .declared
                    .get(&cell)
                    .filter(|it| it.length.is_some());
                let shape = match array {
                    Some(&array) if suffix.is_some() && shape.length.is_none() => Shape {
                        length: None,
                        ..array
                    },
                    _ => shape,
                };
                self.cells.declared.insert(cell, shape);
                self.cell(cell, suffix, aliased.head_span)?
            }
            Atom::Word(name, _)
                if self.scopes.find(name).is_none() && self.timer_named(target.head).is_some() =>
            {
                return Some(self.timer(self.timer_named(target.head)?, span));
            }
            Atom::Word(_, Some(keyword)) if keyword.is_reserved() => {
                return self.fail(
                    codes::SYNTAX,
                    span,
                    format!(
                        "`{}` is a reserved word and cannot name a variable",
                        self.show(span)
                    ),
                );
            }
            Atom::Word(..) => {
                let word = target.head_word()?;
                // A file of declarations may be included again by each part of a script.
                if let Some(Binding::Local(var)) = self.scopes.find(word.name)
                    && self.program.vars[var].span == span
                {
                    return Some(var);
                }
                let storage = self
                    .scopes
                    .frame
                    .next_local(cell_count(shape.typing.ty, shape.length));
                let var = self.named_local(word, shape, storage);
                self.scopes.frame.add_named(var, &self.program.vars[var]);
                if self.scopes.hide_local_of_other_block(word.name) {
                    self.extension(span, "a name that is declared again in another block");
                }
                self.bind(word, Binding::Local(var));
                var
            }
            _ => return self.fail(codes::SYNTAX, span, "a variable's name is needed here"),
        };
        self.note(Note::Vars(vec![var]), span);
        Some(var)
    }

    pub(super) fn named_local(
        &mut self,
        word: Word,
        Shape { typing, length }: Shape,
        storage: scmc_ir::Storage,
    ) -> VarId {
        let name = Some(self.spelling(word.span));
        self.program.vars.push(Var {
            name,
            typing,
            length,
            storage,
            span: word.span,
        })
    }
}
