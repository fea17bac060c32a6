//! The lines that use an address: reads, writes and calls.

use std::ops::Range;

use scmc_dialects::address_book::{CType, LOWEST_ADDRESS};
use scmc_dialects::{CommandId, Naming};
use scmc_ir::analysis::{CallCommand, is_text, type_of};
use scmc_ir::{Action, ActionKind, BinaryOp, Callee, Convention, Operand, Span, Value};

use super::books::{Accessed, Both, Pointer, lack};
use super::held::{Edits, Held, Literal};
use super::tracer::Tracer;
use super::{GroupedOperand, Verdict};
use crate::Question;
use crate::addresses::IMAGE_BASE;
use crate::lack::Lack;
use crate::signature::command_of;

/// Where the PC executables and their variables lie.
const IMAGE: Range<u32> = IMAGE_BASE as u32..0x100_0000;

/// A line that can be moved.
struct Use<'r> {
    edits: Edits,
    has_integers: bool,
    grouped: Vec<GroupedOperand>,
    /// What it reads or returns. `None` at an address that the user has given.
    gives: Option<Both<CType<'r>>>,
}

fn is_integer(ty: CType) -> bool {
    ty.pointee().is_none() && !ty.is_float() && ty.name() != "bool"
}

impl<'r> Tracer<'_, 'r> {
    /// Judges the line, and gives the variable in which it stores a pointer.
    pub fn use_of_game(&mut self, action: &Action) -> Option<(Operand, Held<'r>)> {
        let (found, result) = if let ActionKind::Call(call) = &action.kind {
            let Callee::Foreign { function, pointer } = call.callee else {
                return None;
            };
            let address = pointer.unwrap_or(Value::Foreign(function).at(action.span));
            let result = call.results.first();
            let has_object = self.program.foreigns[function].convention == Convention::Thiscall;
            (
                self.call(&address, has_object, call.args.iter(), result.is_some())?,
                result,
            )
        } else if let Some(call) = CallCommand::of(action, self.program, self.rules.from) {
            let found = self.call(
                call.address,
                call.this.is_some(),
                call.arguments(),
                call.result.is_some(),
            )?;
            (found, call.result)
        } else {
            let (id, args) = command_of(action)?;
            let command = self.rules.from.command(id);
            let mut params = command.params.iter().zip(args);
            let result = params.find(|it| it.0.is_output).map(|it| it.1);
            if self.rules.gives_own_address.contains(command.name) {
                return Some((*result?, Held::Own));
            } else if let Some(class) = self.rules.gives_pointer_to.get(command.name) {
                let ty = Both {
                    from: self.books.from.address_book().class_named(class)?,
                    to: self.books.to.address_book().class_named(class)?,
                };
                return Some((*result?, Held::Pointer(Pointer::to_object(ty), Vec::new())));
            }
            (self.access(id, args, result)?, result)
        };
        let held = self.judge(found, action.span)?;
        Some((*result?, held))
    }

    fn judge(&mut self, found: Result<Use<'r>, Lack>, span: Span) -> Option<Held<'r>> {
        match found.and_then(|it| self.commit(&it.edits).map(|()| it)) {
            Ok(found) => {
                let has_integers = found.has_integers;
                (self.moves.verdicts.entry(span)).or_insert(Verdict::Moved { has_integers });
                self.moves.grouped.insert(span, found.grouped);
                let gives = found.gives?;
                let ty = Both {
                    from: gives.from.pointee()?,
                    to: gives.to.pointee()?,
                };
                Some(Held::Pointer(Pointer::to_object(ty), Vec::new()))
            }
            Err(lack) => {
                self.moves.verdicts.insert(span, Verdict::Stuck(lack));
                None
            }
        }
    }

    fn access(
        &self,
        id: CommandId,
        args: &[Operand],
        result: Option<&Operand>,
    ) -> Option<Result<Use<'r>, Lack>> {
        let name = self.rules.from.command(id).name;
        self.rules.uses_address.contains(name).then_some(())?;
        let plain = self
            .plain
            .find_command(name.as_bytes(), Naming::Gta3script)?;
        let arg = |name: &str| {
            let is_it = |&index: &usize| self.plain.param_name(plain, index) == Some(name);
            (0..args.len()).find(is_it).map(|index| &args[index])
        };
        let size = self
            .program
            .int_value(arg("size")?.value, self.rules.from)?;
        let address = match arg("offset") {
            Some(offset) => self.calculate(BinaryOp::Add, arg("address")?, offset),
            None => self.held(arg("address")?),
        };
        let literal = match address {
            Some(Held::Number(it)) if it.number >= LOWEST_ADDRESS => Some(it),
            _ => None,
        };
        if let Some(edit) = literal.and_then(|it| self.answered(it)) {
            return Some(self.answered_use(edit, arg("value").into_iter()));
        }
        let question = literal.map(|it| Question::Address(it.number));
        let pointer = self
            .pointer(address)?
            .map_err(|it| it.asking(question.clone()));
        Some(pointer.and_then(|(pointer, mut edits)| {
            let accessed = self.books.access(pointer, size as u32);
            let accessed = accessed.and_then(|it| self.check_meaning(it));
            let Accessed { ty, name } = accessed.map_err(|it| it.asking(question))?;
            if let Some(value) = arg("value") {
                edits.extend(self.pass_on(value, ty.from)?);
            }
            let grouped = (name.zip(result.or(arg("value"))))
                .and_then(|(name, operand)| self.grouped(operand, name, result.is_some()));
            Ok(Use {
                edits,
                has_integers: is_integer(ty.from),
                grouped: grouped.into_iter().collect(),
                gives: Some(ty),
            })
        }))
    }

    /// Two games may have one field and use it for different things.
    fn check_meaning(&self, accessed: Accessed<'r>) -> Result<Accessed<'r>, Lack> {
        let name = accessed.name.unwrap_or_default();
        let Some(difference) = self.rules.unlike.get(&name.to_ascii_uppercase()) else {
            return Ok(accessed);
        };
        let message = format!("{name} means something else in {}", self.rules.to.title());
        Err(lack(message).with_help(difference.clone()))
    }

    /// `name` is that of a field, a variable or a function's parameter.
    fn grouped(&self, operand: &Operand, name: &str, is_result: bool) -> Option<GroupedOperand> {
        Some(GroupedOperand {
            span: operand.span,
            group: self.rules.group_of_parameter(None, name)?.to_owned(),
            is_result,
        })
    }

    fn call<'a>(
        &self,
        address: &Operand,
        has_object: bool,
        args: impl Iterator<Item = &'a Operand>,
        has_result: bool,
    ) -> Option<Result<Use<'r>, Lack>> {
        let Held::Number(literal) = self.held(address)? else {
            return None;
        };
        if let Some(edit) = self.answered(literal) {
            return Some(self.answered_use(edit, args));
        }
        let function = match self.books.function(literal.number) {
            Ok(function) => function,
            Err(lack) => return Some(Err(lack.asking(Question::Address(literal.number)))),
        };
        let (from, to) = (function.from.signature?, function.to.signature?);
        if has_result && to.result.is_void() && !from.result.is_void() {
            let (name, title) = (function.to.name, self.rules.to.title());
            return Some(Err(lack(format!("{name} returns nothing in {title}"))));
        }
        if !has_object && to.needs_object() && !from.needs_object() {
            let (name, title) = (function.to.name, self.rules.to.title());
            return Some(Err(lack(format!("{name} needs its object in {title}"))));
        }
        let mut edits = vec![(literal, function.to.number)];
        let params = from
            .params()
            .skip(usize::from(from.is_method() && !has_object));
        let args = args.skip(usize::from(has_object && !from.is_method()));
        let mut grouped = Vec::new();
        for ((ty, name), arg) in params.zip(args) {
            grouped.extend(self.grouped(arg, name, false).filter(|_| is_integer(ty)));
            match self.pass_on(arg, ty) {
                Ok(more) => edits.extend(more),
                Err(lack) => return Some(Err(lack)),
            }
        }
        Some(Ok(Use {
            edits,
            has_integers: from.params().any(|(ty, _)| is_integer(ty)),
            grouped,
            gives: Some(Both {
                from: from.result,
                to: to.result,
            }),
        }))
    }

    fn answered(&self, literal: Literal) -> Option<(Literal, u32)> {
        Some((literal, self.rules.answered_address(literal.number)?))
    }

    /// Nothing is known of the types there, so a number that could be an address is taken for one.
    fn answered_use<'a>(
        &self,
        edit: (Literal, u32),
        values: impl Iterator<Item = &'a Operand>,
    ) -> Result<Use<'r>, Lack> {
        let mut edits = vec![edit];
        for value in values {
            match self.held(value) {
                Some(Held::Number(it)) if IMAGE.contains(&it.number) => edits.push(self.moved(it)?),
                Some(Held::Number(_)) => {}
                held => edits.extend(self.edits_of_pointer(held)?),
            }
        }
        Ok(Use {
            edits,
            has_integers: true,
            grouped: Vec::new(),
            gives: None,
        })
    }

    /// The address of a function or a variable, as a value.
    fn moved(&self, literal: Literal) -> Result<(Literal, u32), Lack> {
        let address = literal.number;
        let other = match self.rules.answered_address(address) {
            Some(other) => Ok(other),
            None if self
                .books
                .from
                .address_book()
                .function_at(address)
                .is_some() =>
            {
                self.books.function(address).map(|it| it.to.number)
            }
            None => self.books.variable(address).map(|(_, other)| other),
        };
        Ok((
            literal,
            other.map_err(|it| it.asking(Question::Address(address)))?,
        ))
    }

    fn edits_of_pointer(&self, held: Option<Held<'r>>) -> Result<Edits, Lack> {
        let pointer = self.pointer(held).transpose()?;
        Ok(pointer.map(|(_, edits)| edits).unwrap_or_default())
    }

    fn may_hold_game_address(&self, operand: &Operand) -> bool {
        matches!(operand.value, Value::Var(_))
            && !is_text(type_of(operand.value, self.program))
            && !self.addresses.is_portable(self.program, operand)
    }

    /// The edits that an argument or a stored value needs.
    fn pass_on(&self, value: &Operand, ty: CType) -> Result<Edits, Lack> {
        match self.held(value) {
            Some(Held::Number(it))
                if ty.pointee().is_none() || (it.number as i32) < LOWEST_ADDRESS as i32 =>
            {
                Ok(Vec::new())
            }
            Some(Held::Number(it)) => Ok(vec![self.moved(it)?]),
            None if ty.pointee().is_some() && self.may_hold_game_address(value) => {
                let ty = ty.name();
                Err(lack(format!(
                    "scmc cannot follow where the {ty} in this line comes from"
                )))
            }
            held => self.edits_of_pointer(held),
        }
    }
}
