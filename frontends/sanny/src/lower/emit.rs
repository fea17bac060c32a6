//! Checks a command's arguments against its signature, and makes the action.

use super::arguments::{Arguments, wrong_count};
use super::order::takes_variable;
use super::readings::{Candidate, Reading};
use super::{Lowerer, Topic};
use crate::codes::{IGNORED_ARGUMENT, MISSING_USE};
use crate::token::Sign;
use scmc_dialects::{CommandId, Naming, ParamKind, Support};
use scmc_ir::{
    ActionKind, Diagnostic, FixKind, Opcode, Operand, Severity, Span, TextForm, Value, codes, hints,
};
use scmc_modes::Style;

impl<'a> Lowerer<'a> {
    /// `x = command …` should store into `x`, and not read it.
    pub(super) fn check_results(&mut self, reading: &Reading, results: &[Operand], span: Span) {
        let command = reading.candidate.command.filter(|_| !results.is_empty());
        let Some(command) = command.map(|id| self.dialect.command(id)) else {
            return;
        };
        let stores = command
            .params
            .iter()
            .any(|param| param.is_output || param.kind == ParamKind::Any || !param.takes_literal);
        if !stores && !command.is_variadic() && reading.has_right_count() {
            let message = format!(
                "{} has no result, so the variable is read as an argument",
                self.command_name(command.id)
            );
            self.warn(
                codes::ARGUMENT_COUNT,
                span,
                message,
                self.form_of(command.id),
            );
        }
    }

    pub(super) fn command_name(&self, id: CommandId) -> String {
        self.dialect
            .command_name(id, Naming::SannyLibrary)
            .to_ascii_lowercase()
    }

    /// Checks the reading that was chosen, and makes the action.
    pub(super) fn emit(
        &mut self,
        mut reading: Reading,
        arguments: &Arguments<'a>,
        span: Span,
    ) -> Option<ActionKind> {
        let Candidate {
            opcode, command, ..
        } = reading.candidate;
        self.record_command(reading.candidate, &reading.args);
        if !reading.has_right_count() || reading.args.len() < reading.required {
            self.settle_count(&mut reading, arguments, span)?;
        }
        self.check_filler(arguments, reading.is_variadic);
        let Reading {
            mut args,
            is_variadic,
            ..
        } = reading;
        self.keep_order(&arguments.reads, &mut args, |this, index| {
            let param = command.and_then(|id| this.dialect.command(id).param(index));
            !param.is_some_and(takes_variable)
        });
        // The text of an operator's own command has its sign: `0B13: 1@ = ~0@`.
        let operator = (arguments.stray_sign)
            .filter(|it| !arguments.is_by_number && matches!(it.sign(), Some(Sign::Binary(_))));
        if let Some(sign) = arguments.dropped_sign.or(operator.map(|it| it.span()))
            && command.is_none_or(|id| self.dialect.operator_of(id).is_none())
        {
            let help = match arguments.is_by_number {
                true => "a line with an opcode calculates nothing; write the command by its name",
                false => "put a calculation in parentheses, and a sign directly before its value",
            };
            self.warn(IGNORED_ARGUMENT, sign, "this sign is left out", help);
        }
        if let Some(id) = command {
            self.check_availability(id, arguments.is_by_number, span)?;
            let fits = self.check_operands(id, &mut args, arguments.is_by_number)?;
            if fits && !arguments.is_by_number && self.dialect.is_available(id) {
                return Some(ActionKind::Command { command: id, args });
            }
        }
        Some(ActionKind::Opcode(Box::new(Opcode {
            number: opcode,
            command,
            args,
            is_variadic,
        })))
    }

    /// Sanny Builder 3 dropped surplus arguments, and old sources rely on it.
    fn settle_count(
        &mut self,
        reading: &mut Reading,
        arguments: &Arguments<'a>,
        span: Span,
    ) -> Option<()> {
        let Candidate {
            opcode,
            command,
            mode,
        } = reading.candidate;
        let name = command
            .filter(|_| !arguments.is_by_number)
            .map_or_else(|| format!("{opcode:04X}"), |id| self.command_name(id));
        let mut error = wrong_count(&name, reading.required, reading.args.len(), span);
        let mode = &self.modes.active[mode];
        if let Some(id) =
            command.filter(|_| !mode.opcode(opcode).is_some_and(|line| line.reorders()))
        {
            error = error.with_help(self.form_of(id));
        }
        // Sanny Builder does not count a list, and CLEO notices one that ends early.
        if reading.is_variadic
            && command.is_none_or(|id| self.dialect.command(id).extension.is_some())
        {
            self.diagnostics.push(Diagnostic {
                severity: Severity::Warning,
                ..error
            });
            return Some(());
        }
        if reading.args.len() < reading.required {
            return self.too_few(arguments, error);
        }
        let is_old_style =
            arguments.is_by_number || mode.style() == Style::Ini && arguments.stray_sign.is_none();
        error = self.too_many(arguments, error);
        if !is_old_style {
            return self.report(error);
        }
        let follows_decimal_comma = |span: Span| {
            let text = self.sources.get(span.file).map(|it| it.text());
            let around = text.and_then(|it| it.get((span.start as usize).saturating_sub(2)..));
            matches!(around, Some([b'0'..=b'9', b',', b'0'..=b'9', ..]))
        };
        if let Some(digits) = reading
            .args
            .iter()
            .find(|it| follows_decimal_comma(it.span))
        {
            let comma = Span {
                start: digits.span.start - 1,
                ..digits.span.before()
            };
            error = error
                .with_help("a comma parts two numbers; a float is written with a point: 1.5")
                .with_fix(comma, ".");
        }
        let surplus = reading.args.split_off(reading.required);
        // `00C5: true` has the name of a constant for its text.
        if !(arguments.is_by_number
            && reading.required == 0
            && matches!(
                &*self.bytes(surplus[0].span).to_ascii_lowercase(),
                b"true" | b"false"
            ))
        {
            self.tolerate(
                Diagnostic {
                    code: IGNORED_ARGUMENT,
                    span: surplus[0].span,
                    ..error
                }
                .with_label("this is left out"),
            );
        }
        Some(())
    }

    fn check_availability(&mut self, id: CommandId, is_by_number: bool, span: Span) -> Option<()> {
        if self.dialect.is_available(id) && !self.options.pedantic {
            return Some(());
        }
        let command = self.dialect.command(id);
        let (plugin, is_missing) = (
            command
                .extension
                .filter(|it| !self.is_enabled(it))
                .map(str::to_owned),
            command.support == Support::Missing,
        );
        if let Some(warning) = hints::command_runs_elsewhere(self.dialect, id, span) {
            self.warn_once(Topic::MissingCommand(id), warning);
        } else if let Some(error) = hints::unavailable_command(self.dialect, id, span) {
            // A plugin can bring back an opcode, and whoever writes its number knows of one.
            if !(is_missing && is_by_number) {
                return self.report(error);
            }
            self.warn_once(Topic::MissingCommand(id), error);
        }
        if let Some(plugin) = plugin.filter(|_| self.options.pedantic) {
            let error = Diagnostic::error(
                MISSING_USE,
                span,
                format!(
                    "{} belongs to the extension {plugin}",
                    self.command_name(id)
                ),
            );
            let directive = format!("{{$USE {plugin}}}");
            let error = error.with_help(format!("add {directive}"));
            self.diagnostics
                .push(error.with_fix_of(FixKind::AddAbove, span, directive));
            self.enable(&plugin);
        }
        Some(())
    }

    fn replace_game_names(&mut self, id: CommandId, args: &mut [Operand]) {
        for (index, arg) in args.iter_mut().enumerate() {
            let param = self.dialect.command(id).param(index);
            if param.is_some_and(|it| it.kind == ParamKind::Int && !it.takes_text) {
                *arg = self.as_game_number(*arg);
            }
        }
    }

    /// Whether the operands are as many and of the kinds that the command's signature has.
    fn check_operands(
        &mut self,
        id: CommandId,
        args: &mut [Operand],
        is_by_number: bool,
    ) -> Option<bool> {
        use ParamKind::{Any, Buffer, Constant, Float, Int, Label};
        // CLEO reads text wherever it takes an address, and stores text at any address.
        let is_cleo = self.dialect.is_extension(id);
        if is_cleo {
            self.replace_game_names(id, args);
        }
        let command = self.dialect.command(id);
        let (mut is_sound, mut fits) = (true, args.len() >= command.required_args());
        for (index, arg) in args.iter_mut().enumerate() {
            let Some(param) = command.param(index) else {
                break;
            };
            let is_for_text = !matches!(param.kind, Int | Float | Label | Constant | Any);
            match (param.kind, self.program.resolve(arg.value)) {
                (_, Value::Var(_)) => {}
                (_, Value::Int(..))
                    if param.is_output && is_cleo && (is_for_text || param.takes_pointer) =>
                {
                    fits = false
                }
                _ if param.is_output && !param.is_variadic => {
                    let message = format!(
                        "{} stores a result here, so this has to be a variable",
                        self.command_name(id)
                    );
                    // Some plugins skip a result that has nowhere to go. The game loses its place in the code.
                    // A line by number may be decompiled from such a script.
                    let is_kept = is_cleo || is_by_number;
                    let severity = if is_kept {
                        Severity::Warning
                    } else {
                        Severity::Error
                    };
                    self.diagnostics.push(Diagnostic::new(
                        severity,
                        codes::NEEDS_VARIABLE,
                        arg.span,
                        message,
                    ));
                    is_sound &= is_kept;
                    fits = false;
                }
                (Buffer, Value::Text(text, _)) => arg.value = Value::Text(text, TextForm::Buffer),
                (Int | Float | Label | Constant, Value::Text(..)) if !is_cleo => fits = false,
                (_, Value::Float(_)) if is_for_text || param.kind == Label => fits = false,
                _ => {}
            }
        }
        is_sound.then_some(fits)
    }

    fn form_of(&self, id: CommandId) -> String {
        let signature = hints::signature(self.dialect, id);
        let params = signature
            .strip_prefix(self.dialect.command(id).name)
            .unwrap_or_default();
        format!("the form is {}{params}", self.command_name(id))
    }
}
