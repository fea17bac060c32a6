//! Anything written as `name(…)`.

use scmc_dialects::{Naming, Role};
use scmc_ir::analysis::{fill_arguments, takes_short_calls};
use scmc_ir::index::Called;
use scmc_ir::{
    ActionKind, Call, Callee, Convention, Diagnostic, ForeignId, Operand, Refinement, Results,
    Span, Type, Typing, Value, codes,
};

use super::arguments::{Arguments, wrong_count};
use super::order::Read;
use super::{Lowerer, counted};
use crate::codes::BAD_FUNCTION;
use crate::names::Binding;
use crate::syntax::{Item, Suffix, Term, Word};
use crate::token::{Atom, Keyword};

/// What a call has to agree with.
struct Expected {
    called: Called,
    params: Vec<(Typing, u32)>,
    results: Vec<Typing>,
    declared_at: Span,
}

impl<'a> Lowerer<'a> {
    /// Only looks.
    pub(super) fn is_call(&self, term: &Term) -> bool {
        match &term.suffixes[..] {
            [] => false,
            _ if self.is_member(term) => true,
            [.., Suffix::Args(..)] if self.is_pointer(term) => true,
            [suffix @ Suffix::Args(..)] => {
                term.head_word()
                    .is_some_and(|word| match self.scopes.find(word.name) {
                        Some(Binding::Local(_) | Binding::Alias(_) | Binding::Const(_)) => false,
                        Some(Binding::Faulty) => self.raw_array(suffix).is_none(),
                        _ => true,
                    })
            }
            _ => false,
        }
    }

    /// Only looks: whether arguments after a space would make the term a call.
    pub(super) fn awaits_arguments(&self, term: &Term) -> bool {
        let is_function = term.head_word().is_some_and(|word| {
            matches!(
                self.scopes.find(word.name),
                Some(Binding::Function(_) | Binding::Foreign(_) | Binding::Imported { .. })
            )
        });
        is_function && term.suffixes.is_empty() || self.lacks_argument_list(term)
    }

    fn is_pointer(&self, term: &Term) -> bool {
        matches!(
            self.refinement_of_head(term),
            Some(Refinement::FunctionPointer(_))
        )
    }

    /// Only looks: what the variable that a term starts with was declared as.
    pub(super) fn refinement_of_head(&self, term: &Term) -> Option<Refinement> {
        let head = match term
            .head_word()
            .and_then(|word| self.scopes.find(word.name))
        {
            Some(Binding::Local(var)) => return Some(self.program.vars[var].typing.refinement),
            Some(Binding::Alias(aliased)) => aliased.head,
            _ => term.head,
        };
        let Atom::Cell(cell, _) = head else {
            return None;
        };
        Some(self.cells.declared.get(&cell)?.typing.refinement)
    }

    /// `detached` are arguments whose parentheses do not touch the name.
    pub(super) fn call(
        &mut self,
        term: &'a Term,
        detached: Option<&'a [Item]>,
        results: Vec<Operand>,
        span: Span,
    ) -> Option<ActionKind> {
        if self.is_member(term) {
            return self.method(term, detached, &results, span);
        }
        let (owner, args) = match &term.suffixes[..] {
            [owner @ .., Suffix::Args(args, _)] => (owner, &args[..]),
            owner => (owner, detached.unwrap_or_default()),
        };
        let mut callee = if self.is_pointer(term) {
            let pointer = self.value_with(term, owner)?;
            let Refinement::FunctionPointer(function) = self.refinement_of(pointer.value) else {
                return self.fail(
                    codes::TYPE_MISMATCH,
                    pointer.span,
                    "this does not point to a function",
                );
            };
            Callee::Foreign {
                function,
                pointer: Some(pointer),
            }
        } else {
            let word = term.head_word()?;
            match self.scopes.find(word.name) {
                Some(Binding::Function(function)) => Callee::Function(function),
                Some(Binding::Foreign(function)) => {
                    self.require_address(function, word.span)?;
                    Callee::Foreign {
                        function,
                        pointer: None,
                    }
                }
                Some(Binding::Imported { name, module }) => Callee::Imported { name, module },
                Some(Binding::Faulty) => return None,
                _ => return self.undeclared_call(term, word, args, results, span),
            }
        };
        if let Some(word) = term.head_word() {
            self.record_word(word);
        }
        let mut arguments = Arguments::default();
        let start = self.prelude.len();
        self.gather_list(args, &mut arguments)?;
        match self.expected_by(&callee) {
            Some(expected) => self.check_call(
                term.head_span,
                &callee,
                &expected,
                &arguments,
                &results,
                span,
            )?,
            None => self.check_filler(&arguments, true),
        }
        let mut args = arguments.values.into_vec();
        if let (Callee::Foreign { function, .. }, Some(object)) = (&callee, args.first_mut())
            && self.program.foreigns[*function].convention == Convention::Thiscall
        {
            *object = self.as_game_number(*object);
        }
        self.keep_order(&arguments.reads, &mut args, |_, _| true);
        if let Callee::Foreign {
            pointer: Some(pointer),
            ..
        } = &mut callee
        {
            *pointer = self.as_read(Read {
                operand: *pointer,
                position: start,
            });
        }
        let mut call = Call {
            callee,
            args,
            results,
        };
        if !(matches!(call.callee, Callee::Function(_)) && takes_short_calls(self.dialect)) {
            fill_arguments(&mut call, &self.program, span);
        }
        // CLEO stops a script whose call has no room for the results.
        if let (Callee::Function(id), []) = (&call.callee, &call.results[..]) {
            for typing in self.program.functions[*id].results.values().to_vec() {
                self.extension(span, "a call that ignores the function's results");
                let ignored = self.temporary(typing.ty, span);
                call.results.push(Value::var(ignored).at(span));
            }
            self.make_room_for_text(&mut call);
        }
        Some(ActionKind::Call(Box::new(call)))
    }

    fn undeclared_call(
        &mut self,
        term: &'a Term,
        word: Word,
        args: &'a [Item],
        results: Vec<Operand>,
        span: Span,
    ) -> Option<ActionKind> {
        if word.keyword == Some(Keyword::Random) {
            return self.random(args, &results, span);
        }
        if let Some(&label) = self.scopes.labels.get(&word.name) {
            self.record_value(word.span, Value::Label(label));
            if !args.is_empty() || !results.is_empty() {
                return self.fail(
                    codes::ARGUMENT_COUNT,
                    span,
                    "a label is called as a subroutine, without arguments or results",
                );
            }
            return self.command_in_role(
                Role::Gosub,
                vec![Value::Label(label).at(word.span)],
                "a subroutine",
                span,
            );
        }
        if self.is_command(term, false) {
            return self.named_command(term, &[], &results, span);
        }
        let mut error = self.misspelled_name(word);
        error.message = format!("there is no function `{}`", self.show(word.span));
        self.report(error)
    }

    /// `x = Random(a, b)`
    fn random(&mut self, args: &'a [Item], results: &[Operand], span: Span) -> Option<ActionKind> {
        let (&[low, high], &[result]) = (&self.listed_values(args)?[..], results) else {
            return self.fail(
                codes::ARGUMENT_COUNT,
                span,
                "the form is `x = Random(low, high)`",
            );
        };
        let ty = [result, low, high]
            .iter()
            .find_map(|it| self.type_of(it.value))
            .unwrap_or(Type::Int);
        let args = vec![
            self.as_number_of(ty, low)?,
            self.as_number_of(ty, high)?,
            result,
        ];
        let name = if ty == Type::Float {
            "GENERATE_RANDOM_FLOAT_IN_RANGE"
        } else {
            "GENERATE_RANDOM_INT_IN_RANGE"
        };
        match self
            .dialect
            .find_command(name.as_bytes(), Naming::Gta3script)
        {
            Some(command) => Some(ActionKind::Command { command, args }),
            None => self.fail(
                codes::UNKNOWN_COMMAND,
                span,
                format!("{} has no command {name}", self.dialect.title()),
            ),
        }
    }

    pub(super) fn require_address(&mut self, function: ForeignId, span: Span) -> Option<()> {
        if self.program.foreigns[function].address.is_some() {
            return Some(());
        }
        let name = self.show(span);
        let error = Diagnostic::error(BAD_FUNCTION, span, format!("`{name}` has no address"));
        let error = error.with_help(format!(
            "declare a pointer, as in `{name} pointer`, give it the address and call that"
        ));
        self.report(error)
    }

    /// A module's functions have no signature here.
    fn expected_by(&self, callee: &Callee) -> Option<Expected> {
        match *callee {
            Callee::Function(id) => {
                let function = &self.program.functions[id];
                let params = function.params.iter().map(|&var| &self.program.vars[var]);
                let params = params
                    .map(|var| (var.typing, var.length.unwrap_or(1)))
                    .collect();
                Some(Expected {
                    called: Called::Function(id),
                    params,
                    results: function.results.values().to_vec(),
                    declared_at: function.span,
                })
            }
            Callee::Foreign { function, .. } => {
                let foreign = &self.program.foreigns[function];
                let params = foreign
                    .params
                    .iter()
                    .map(|param| (param.typing, param.length.unwrap_or(1)))
                    .collect();
                Some(Expected {
                    called: Called::Foreign(function),
                    params,
                    results: foreign.result.into_iter().collect(),
                    declared_at: foreign.span,
                })
            }
            _ => None,
        }
    }

    fn check_call(
        &mut self,
        name: Span,
        callee: &Callee,
        expected: &Expected,
        arguments: &Arguments<'a>,
        results: &[Operand],
        span: Span,
    ) -> Option<()> {
        let name = format!("`{}`", self.show(name));
        let cells = expected.params.iter().map(|&(_, cells)| cells);
        self.record_arguments(expected.called, cells, &arguments.values);
        let count: usize = expected
            .params
            .iter()
            .map(|&(_, cells)| cells as usize)
            .sum();
        let found = arguments.values.len();
        let rest = expected.params.last();
        let rest = rest.filter(|_| self.has_rest.contains(&expected.declared_at));
        let least = count - rest.map_or(0, |&(_, cells)| cells as usize);
        if found < least || found > count {
            let count = found.clamp(least, count);
            let mut error = wrong_count(&name, count, found, span)
                .with_related(expected.declared_at, "declared here");
            if matches!(callee, Callee::Foreign { function, .. } if self.program.foreigns[*function].convention == Convention::Thiscall)
                && found == 0
            {
                error = error.with_help("a thiscall function takes the object's address first");
            }
            return if found < count {
                self.too_few(arguments, error)
            } else {
                self.report(self.too_many(arguments, error))
            };
        }
        if results.len() != expected.results.len() && !results.is_empty() {
            let is_logical = matches!(callee, Callee::Function(id) if self.program.functions[*id].results == Results::Logical);
            let message = format!(
                "{name} returns {}, but the line stores {}",
                counted(expected.results.len(), "value"),
                results.len()
            );
            let error = Diagnostic::error(codes::ARGUMENT_COUNT, span, message)
                .with_related(expected.declared_at, "declared here");
            return self.report(if is_logical {
                error.with_help("a logical function is used as a condition")
            } else {
                error
            });
        }
        self.check_filler(arguments, found < count);
        Some(())
    }
}
