//! Variables as operands: cells, timers and array elements.

use std::ops::Range;

use scmc_dialects::OperandEncoding;
use scmc_ir::index::Declared;
use scmc_ir::{
    Diagnostic, Operand, Place, Refinement, Severity, Slot, Span, Storage, Subscript, Type, Value,
    Var, VarId, codes,
};

use super::{Lowerer, Operands};
use crate::codes::BAD_LENGTH;
use crate::names::{Shape, cell_count};
use crate::syntax::{Item, Suffix, Term};
use crate::token::{Atom, Cell, Keyword, Sign};

impl<'a> Lowerer<'a> {
    /// The numbers of the locals that are timers. The Stories games have theirs at -2@ and -1@.
    pub(super) fn timer_slots(&self) -> Range<u32> {
        let first = self.dialect.limits().locals;
        first..if self.has_negative_timers() {
            first
        } else {
            first + 2
        }
    }

    pub(super) fn has_negative_timers(&self) -> bool {
        self.dialect.features().operands == OperandEncoding::Packed
    }

    pub(super) fn timer_named(&self, atom: Atom) -> Option<u8> {
        match atom {
            Atom::Word(_, Some(Keyword::TimerA)) => Some(0),
            Atom::Word(_, Some(Keyword::TimerB)) => Some(1),
            _ => None,
        }
    }

    pub(super) fn timer(&mut self, index: u8, span: Span) -> VarId {
        let frame = &mut self.scopes.frame;
        frame.timers_used = frame.timers_used.max(u32::from(index) + 1);
        *self.cells.timers[usize::from(index)].get_or_insert_with(|| {
            let name = Some(
                self.program
                    .symbols
                    .intern(["TIMERA", "TIMERB"][usize::from(index)]),
            );
            self.program.vars.push(Var {
                name,
                typing: Type::Int.into(),
                length: None,
                storage: Storage::Timer(index),
                span,
            })
        })
    }

    /// A cell as an operand.
    pub(super) fn used_cell(
        &mut self,
        cell: Cell,
        text: Option<Type>,
        span: Span,
    ) -> Option<VarId> {
        let var = self.cell(cell, text, span)?;
        self.cells.note_use(&self.program, var);
        Some(var)
    }

    /// The cell with its declared type, or with the one that `s$` or `@v` gives it.
    pub(super) fn cell(&mut self, cell: Cell, text: Option<Type>, span: Span) -> Option<VarId> {
        let named = match cell {
            Cell::Local(slot) => self
                .scopes
                .frame
                .named_at(slot)
                .map(|var| &self.program.vars[var]),
            _ => None,
        };
        let named = named
            .filter(|var| cell_count(var.typing.ty, var.length) == 1)
            .map(Shape::of);
        let declared = self
            .cells
            .declared
            .get(&cell)
            .copied()
            .or(named)
            .unwrap_or(Shape::UNTYPED);
        let shape = match text {
            Some(ty) if ty != declared.typing.ty => ty.into(),
            _ => declared,
        };
        let var = self.cell_as(cell, shape, span)?;
        self.record_value(span, Value::var(var));
        Some(var)
    }

    pub(super) fn cell_as(&mut self, cell: Cell, shape: Shape, span: Span) -> Option<VarId> {
        let mut scope = None;
        if let Cell::Local(slot) = cell {
            let timers = self.timer_slots();
            if timers.contains(&slot) {
                let timer = self.timer((slot - timers.start) as u8, span);
                return Some(if shape == Shape::UNTYPED {
                    timer
                } else {
                    self.cells.view(&mut self.program, timer, shape, span)
                });
            }
            self.scopes
                .frame
                .use_numbered(slot, cell_count(shape.typing.ty, shape.length), span);
            scope = Some(self.scopes.frame.scope);
        }
        let owner = match self.cells.owners.get(&(cell, scope)) {
            Some(&owner) => owner,
            None => {
                let owner = self.first_use(cell, shape, span);
                self.cells.owners.insert((cell, scope), owner);
                owner
            }
        };
        Some(self.cells.view(&mut self.program, owner, shape, span))
    }

    fn first_use(&mut self, cell: Cell, shape: Shape, span: Span) -> VarId {
        let global = |slot, saved| Storage::Global {
            slot,
            saved,
            mission: None,
        };
        let (name, storage) = match cell {
            Cell::Local(slot) => (
                None,
                Storage::Local {
                    scope: self.scopes.frame.scope,
                    slot: Slot::Fixed(slot),
                },
            ),
            Cell::Address(offset) => (None, Storage::Address(offset)),
            Cell::GlobalSlot(slot) => (None, global(Slot::Fixed(slot), false)),
            Cell::Global(name) => {
                let allocated = self.cells.allocated.get(&name).copied();
                let saved =
                    self.dialect.features().saved_globals && self.name(name).starts_with(b"_");
                // Only the first use in the whole source counts, which a draft cannot tell.
                let slot = match allocated {
                    None if !self.is_drafting => self.listed_slot(name, span),
                    slot => slot,
                };
                self.evidence.has_new_globals |= slot.is_none();
                (
                    Some(self.spelling(span)),
                    global(slot.map_or(Slot::Next, Slot::Fixed), saved),
                )
            }
        };
        let var = self.program.vars.push(Var {
            name,
            typing: shape.typing,
            length: shape.length,
            storage,
            span,
        });
        if name.is_none() {
            self.record_declaration(Declared::Variable(var), span, None);
        }
        var
    }

    /// `$list(1@,10i)`, which needs no declaration. Only looks at the form.
    pub(super) fn raw_array<'s>(
        &self,
        suffix: &'s Suffix,
    ) -> Option<(&'s [Item], u32, Option<Type>)> {
        let Suffix::Args(items, _) = suffix else {
            return None;
        };
        let [index @ .., Item::Sign(Sign::Comma, _), Item::Term(size)] = &items[..] else {
            return None;
        };
        let text = self.bytes(size.span());
        let (digits, letter) =
            text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count());
        let ty = match letter {
            b"" => None,
            b"i" | b"I" => Some(Type::Int),
            b"f" | b"F" => Some(Type::Float),
            b"s" | b"S" => Some(Type::Text8),
            b"v" | b"V" => Some(Type::Text16),
            _ => return None,
        };
        Some((index, str::from_utf8(digits).ok()?.parse().ok()?, ty)).filter(|_| !index.is_empty())
    }

    /// A raw array that is the first use of a new global reserves all its cells.
    pub(super) fn raw_base(&mut self, term: &Term) -> Option<Option<VarId>> {
        let Atom::Cell(cell @ Cell::Global(_), _) = term.head else {
            return None;
        };
        let (_, length, ty) = self.raw_array(term.suffixes.first()?)?;
        let typing = ty.map_or(Shape::UNTYPED.typing, Into::into);
        (!self.cells.owners.contains_key(&(cell, None))).then(|| {
            self.cells.made_by_raw_array.push(cell);
            let length = Some(length.max(1));
            let var = self.cell_as(cell, Shape { typing, length }, term.head_span)?;
            self.cells.note_use(&self.program, var);
            Some(var)
        })
    }

    pub(super) fn element(
        &mut self,
        base: Operand,
        suffix: &'a Suffix,
        span: Span,
    ) -> Option<Operand> {
        let Value::Var(Place {
            mut var,
            subscript: Subscript::None,
        }) = base.value
        else {
            return self.fail(
                codes::BAD_SUBSCRIPT,
                span,
                format!("`{}` is not an array", self.show(base.span)),
            );
        };
        let declared = Shape::of(&self.program.vars[var]);
        let index = match (suffix, self.raw_array(suffix)) {
            (_, Some((index, length, ty))) => {
                let typing = ty.filter(|&ty| {
                    ty != declared.typing.ty || declared.typing.refinement == Refinement::Untyped
                });
                let shape = Shape {
                    typing: typing.map_or(declared.typing, Into::into),
                    length: Some(length),
                };
                var = self.cells.view(&mut self.program, var, shape, base.span);
                index
            }
            (Suffix::Index(index, _), _) => index,
            _ => {
                return self.fail(
                    codes::SYNTAX,
                    span,
                    format!(
                        "`{}` is a variable, and cannot be called",
                        self.show(base.span)
                    ),
                );
            }
        };
        let index = self.evaluate_items(index, Some(Type::Int), span)?;
        let subscript = match (index.value, self.literal(index.value)) {
            (_, Value::Int(number, _)) => {
                var = self.holder_of_element(var, number, index.span)?;
                self.cells.note_use(&self.program, var);
                match index.value {
                    Value::Const(id, _)
                        if matches!(self.program.constants[id].value, Value::Int(..)) =>
                    {
                        Subscript::Const(id)
                    }
                    _ => Subscript::Fixed(number),
                }
            }
            (_, Value::Var(_)) if self.program.vars[var].length.is_none() => {
                let error = Diagnostic::error(
                    codes::BAD_SUBSCRIPT,
                    span,
                    format!("`{}` is not declared as an array", self.show(base.span)),
                );
                return self.report(error.with_help(format!(
                    "declare it, as in `int {}[10]`",
                    self.show(base.span)
                )));
            }
            (_, Value::Var(place))
                if matches!(self.type_of(index.value), None | Some(Type::Int)) =>
            {
                var = self.indexed_array(var, span);
                match place.subscript {
                    Subscript::None => Subscript::Var(place.var),
                    _ => {
                        self.extension(index.span, "an array element as a subscript");
                        Subscript::Var(self.copy_to_temporary(index, Type::Int))
                    }
                }
            }
            _ => {
                return self.fail(
                    codes::BAD_SUBSCRIPT,
                    index.span,
                    "a subscript is an integer or an integer variable",
                );
            }
        };
        Some(Value::Var(Place { var, subscript }).at(span))
    }

    /// An operand has one byte for its array's length, and Sanny Builder drops the rest.
    fn indexed_array(&mut self, mut var: VarId, span: Span) -> VarId {
        let mut shape = Shape::of(&self.program.vars[var]);
        let (length, limit) = (shape.length.unwrap_or(1), u32::from(u8::MAX));
        if length > limit && self.dialect.limits().array_length == limit {
            shape.length = Some(length & limit);
            let message = format!(
                "an operand holds an array length of up to {limit}, so {length} is compiled as {}",
                length & limit
            );
            let help = "San Andreas ignores the length; the Stories games keep the index below it";
            self.warn(BAD_LENGTH, span, message, help);
            var = self.cells.view(&mut self.program, var, shape, span);
        }
        self.cells.note_use(&self.program, var);
        var
    }

    /// `$a[2]` and `3@[2]` need no declaration: they name the cell that far on.
    fn holder_of_element(&mut self, var: VarId, index: i32, span: Span) -> Option<VarId> {
        let array = &self.program.vars[var];
        let is_named_local = array.name.is_some() && !self.program.is_global(var);
        let (typing, cell) = (array.typing, u16::try_from(index).map(u32::from).ok());
        match array.length {
            Some(length) if cell.is_some_and(|index| index < length) => return Some(var),
            Some(length) => {
                let message = format!("the index {index} is outside an array of {length}");
                let last = length.saturating_sub(1);
                let mut diagnostic = Diagnostic::error(codes::BAD_SUBSCRIPT, span, message)
                    .with_related(array.span, "declared here")
                    .with_help(format!("its elements are numbered from 0 to {last}"));
                if cell.is_none() || is_named_local || !self.dialect.is_gta() {
                    return self.report(diagnostic);
                }
                // Sanny Builder does not check, and mods reach the next global this way.
                diagnostic.severity = Severity::Warning;
                self.diagnostics.push(diagnostic);
            }
            None if is_named_local || cell.is_none() => {
                let message = "this variable is not declared as an array";
                return self.fail(codes::BAD_SUBSCRIPT, span, message);
            }
            None => {}
        }
        let length = Some(cell? + 1);
        Some((self.cells).view(&mut self.program, var, Shape { typing, length }, span))
    }

    /// `...array`
    pub(super) fn spread(&mut self, term: &'a Term, into: &mut Operands) -> Option<()> {
        let array = self.value(term)?;
        if let Value::Var(Place {
            var,
            subscript: Subscript::None,
        }) = array.value
            && let Some(length) = self.program.vars[var].length
        {
            if into.len() + length as usize > MAX_OPERANDS {
                return self.fail(
                    codes::ARGUMENT_COUNT,
                    array.span,
                    format!("this spreads to more than {MAX_OPERANDS} values"),
                );
            }
            into.extend((0..length as i32).map(|index| {
                Value::Var(Place {
                    var,
                    subscript: Subscript::Fixed(index),
                })
                .at(array.span)
            }));
            return Some(());
        }
        self.fail(
            codes::BAD_SUBSCRIPT,
            array.span,
            "only an array can be spread",
        )
    }
}

/// No command takes nearly as many.
const MAX_OPERANDS: usize = 256;
