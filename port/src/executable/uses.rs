//! The lines that use an address: reads, writes and calls.

use scmc_dialects::address_book::{CType, LOWEST_ADDRESS};
use scmc_dialects::{CommandId, Naming};
use scmc_ir::analysis::{CallCommand, is_text, type_of};
use scmc_ir::{Action, ActionKind, BinaryOp, Callee, Convention, Operand, Span, Value};

use super::Verdict;
use super::books::{Both, Pointer, lack};
use super::held::{Edits, Held};
use super::tracer::Tracer;
use crate::constants::Lack;
use crate::signature::command_of;

/// A line that can be moved.
struct Use<'r> {
    edits: Edits,
    has_integers: bool,
    /// What it reads or returns.
    gives: Both<CType<'r>>,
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
            (self.access(id, args)?, result)
        };
        let held = self.judge(found, action.span)?;
        Some((*result?, held))
    }

    fn judge(&mut self, found: Result<Use<'r>, Lack>, span: Span) -> Option<Held<'r>> {
        let found =
            found.and_then(|it| self.commit(it.edits).map(|()| (it.has_integers, it.gives)));
        match found {
            Ok((has_integers, gives)) => {
                (self.verdicts.entry(span)).or_insert(Verdict::Moved { has_integers });
                let ty = Both {
                    from: gives.from.pointee()?,
                    to: gives.to.pointee()?,
                };
                Some(Held::Pointer(Pointer::to_object(ty), Vec::new()))
            }
            Err(lack) => {
                self.verdicts.insert(span, Verdict::Stuck(lack));
                None
            }
        }
    }

    fn access(&self, id: CommandId, args: &[Operand]) -> Option<Result<Use<'r>, Lack>> {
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
        Some(self.pointer(address)?.and_then(|(pointer, mut edits)| {
            let gives = self.books.access(pointer, size as u32)?;
            if let Some(value) = arg("value") {
                edits.extend(self.pass_on(value, gives.from)?);
            }
            Ok(Use {
                edits,
                has_integers: is_integer(gives.from),
                gives,
            })
        }))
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
        let function = match self.books.function(literal.number) {
            Ok(function) => function,
            Err(lack) => return Some(Err(lack)),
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
        for ((ty, _), arg) in params.zip(args) {
            match self.pass_on(arg, ty) {
                Ok(more) => edits.extend(more),
                Err(lack) => return Some(Err(lack)),
            }
        }
        Some(Ok(Use {
            edits,
            has_integers: from.params().any(|(ty, _)| is_integer(ty)),
            gives: Both {
                from: from.result,
                to: to.result,
            },
        }))
    }

    fn may_hold_game_address(&self, operand: &Operand) -> bool {
        matches!(operand.value, Value::Var(_))
            && !is_text(type_of(operand.value, self.program))
            && !self.addresses.is_portable(self.program, operand)
    }

    /// The edits that an argument or a stored value needs.
    fn pass_on(&self, value: &Operand, ty: CType) -> Result<Edits, Lack> {
        let book = self.books.from.address_book();
        match self.held(value) {
            Some(Held::Number(it)) if ty.pointee().is_none() || it.number < LOWEST_ADDRESS => {
                Ok(Vec::new())
            }
            Some(Held::Number(it)) if book.function_at(it.number).is_some() => {
                Ok(vec![(it, self.books.function(it.number)?.to.number)])
            }
            None if ty.pointee().is_some() && self.may_hold_game_address(value) => {
                let ty = ty.name();
                Err(lack(format!(
                    "scmc cannot follow where the {ty} in this line comes from"
                )))
            }
            held => Ok(self
                .pointer(held)
                .transpose()?
                .map(|it| it.1)
                .unwrap_or_default()),
        }
    }
}
