//! Commands by number and by name.

use scmc_dialects::{CommandId, GroupKind, Naming, ParamKind, Role, Support};
use scmc_ir::{
    Action, ActionKind, Diagnostic, Opcode, Operand, Radix, Severity, Span, TextForm, Value, codes,
    hints,
};
use scmc_modes::Style;

use super::Lowerer;
use super::arguments::{Arguments, wrong_count};
use super::readings::{Candidate, Reading, Written};
use crate::codes::{IGNORED_ARGUMENT, MISSING_USE, OTHER_MODE};
use crate::names::Binding;
use crate::syntax::{Item, Suffix, Term, Word};
use crate::token::Sign;

const NEGATED: u16 = 0x8000;

impl<'a> Lowerer<'a> {
    pub(super) fn opcode_line(
        &mut self,
        written: u16,
        items: &'a [Item],
        span: Span,
    ) -> Option<Action> {
        let opcode = written & !NEGATED;
        let mut arguments = Arguments {
            is_by_number: true,
            ..Arguments::default()
        };
        let gathered = self.gather(items, &mut arguments);
        let mut candidates = Vec::with_capacity(2);
        (0..self.modes.active.len())
            .for_each(|mode| self.add_candidates(mode, opcode, &mut candidates));
        if candidates.is_empty() {
            let error = Diagnostic::error(
                codes::UNKNOWN_COMMAND,
                span,
                format!("{} has no opcode {opcode:04X}", self.dialect.title()),
            );
            let error = error.with_help(format!("describe it with {{$OPCODE {opcode:04X}=count,text}}, or load its table with --commands"));
            return self.report(
                match hints::games_with(|game| game.commands_with_opcode(opcode).next().is_some()) {
                    Some(games) => error.with_label(games),
                    None => error,
                },
            );
        }
        gathered?;
        self.script_by_name(&candidates, &mut arguments);
        let style = self.style_of_text(opcode, items, &arguments);
        let operands = Written {
            results: &[],
            inputs: &arguments.values,
            is_class_call: false,
            style,
            is_guess: false,
        };
        let reading = self.choose(&candidates, operands, span)?;
        self.check_style(&reading, style, items, span);
        let kind = self.emit(reading, &arguments, span)?;
        Some(Action {
            kind,
            negated: written & NEGATED != 0,
            span,
        })
    }

    /// For an opcode whose operands the INI mode reorders: which mode's text the line has.
    fn style_of_text(&self, opcode: u16, items: &[Item], arguments: &Arguments) -> Option<Style> {
        let line = self
            .modes
            .ini
            .as_ref()?
            .opcode(opcode)
            .filter(|line| line.reorders())?;
        let mut words = arguments
            .filler
            .iter()
            .filter_map(|(term, before)| Some((term.head_word()?, *before)));
        let first = words.find(|(word, _)| self.name(word.name) != b"not");
        let is_library_name = |word: Word| {
            let mut named = self
                .dialect
                .commands_named(self.name(word.name), Naming::SannyLibrary);
            named.any(|id| self.dialect.command(id).opcode == opcode)
        };
        match first {
            Some((word, 0)) if is_library_name(word) => {
                (line.opens_with_operand || words.next().is_none()).then_some(Style::Sbl)
            }
            Some((_, before)) if (before > 0) == line.opens_with_operand => Some(Style::Ini),
            _ => (line.results > 0 && items.iter().any(|item| item.is(Sign::EQUALS)))
                .then_some(Style::Ini),
        }
    }

    /// Warns of a line whose text is plainly for the other kind of mode.
    fn check_style(&mut self, reading: &Reading, style: Option<Style>, items: &[Item], span: Span) {
        let [mode] = &self.modes.active[..] else {
            return;
        };
        let line = mode.opcode(reading.candidate.opcode);
        let help = match (style, line) {
            (Some(Style::Ini), None) if items.iter().any(|item| item.is(Sign::EQUALS)) => {
                format!(
                    "write the result last, or build with --mode {}",
                    self.modes.ini.as_ref().map_or("", |ini| ini.id())
                )
            }
            (Some(Style::Sbl), Some(line)) if line.opens_with_operand && line.reorders() => {
                "write the result first, or give an SBL mode with --mode".to_owned()
            }
            _ => return,
        };
        self.warn(
            OTHER_MODE,
            span,
            format!(
                "mode {} takes these operands in another order than the text suggests",
                mode.id()
            ),
            help,
        );
    }

    /// A mission or a streamed script can be named in place of its number.
    pub(super) fn script_by_name(
        &mut self,
        candidates: &[Candidate],
        arguments: &mut Arguments<'a>,
    ) {
        let Some(command) = candidates
            .first()
            .and_then(|it| it.command)
            .map(|id| self.dialect.command(id))
        else {
            return;
        };
        if self.header.starts.is_empty()
            || arguments.values.len() >= command.required_args()
                && (arguments.is_by_number || !command.is_variadic())
        {
            return;
        }
        let takes_stream = command
            .param(0)
            .and_then(|param| param.group)
            .is_some_and(|group| self.dialect.group(group).kind == GroupKind::StreamedScripts);
        let named =
            arguments
                .filler
                .iter()
                .enumerate()
                .rev()
                .find_map(|(index, (term, before))| {
                    let name = term.head_word().filter(|_| *before == 0)?.name;
                    let script = match command.role {
                        Some(Role::LaunchMission) => self.header.starts.get(&name),
                        _ if takes_stream => self.header.streams.get(self.name(name)),
                        _ => None,
                    };
                    Some((index, Value::ScriptNumber(*script?).at(term.head_span)))
                });
        if let Some((index, script)) = named {
            arguments.filler.remove(index);
            arguments.values.insert(0, script);
        }
    }

    /// Only looks. A declared name hides a command, except that a function needs parentheses to.
    pub(super) fn starts_with_command(&self, items: &[Item]) -> bool {
        items
            .first()
            .and_then(Item::term)
            .is_some_and(|term| self.is_command(term))
    }

    pub(super) fn is_command(&self, term: &Term) -> bool {
        let (Some(word), [] | [Suffix::Args(..)]) = (term.head_word(), &term.suffixes[..]) else {
            return false;
        };
        let name = self.name(word.name);
        let is_hidden = match self.scopes.find(word.name) {
            Some(Binding::Enum(_)) => false,
            Some(_) => true,
            None => {
                word.keyword
                    .is_some_and(|it| it != crate::token::Keyword::Return)
                    || !term.suffixes.is_empty() && self.scopes.labels.contains_key(&word.name)
            }
        };
        !is_hidden
            && (self
                .dialect
                .find_command(name, Naming::SannyLibrary)
                .is_some()
                || self
                    .modes
                    .active
                    .iter()
                    .any(|mode| mode.keyword(name).is_some()))
    }

    /// `items` start with the command's name.
    pub(super) fn keyword_command(
        &mut self,
        items: &'a [Item],
        results: Vec<Operand>,
        span: Span,
    ) -> Option<ActionKind> {
        self.named_command(items[0].term()?, &items[1..], results, span)
    }

    pub(super) fn named_command(
        &mut self,
        head: &'a Term,
        rest: &'a [Item],
        results: Vec<Operand>,
        span: Span,
    ) -> Option<ActionKind> {
        let word = head.head_word()?;
        let mut arguments = Arguments::default();
        let listed = match &head.suffixes[..] {
            [Suffix::Args(items, _)] => self.gather_list(items, &mut arguments),
            _ => Some(()),
        };
        self.gather(rest, &mut arguments).and(listed)?;
        let (mut candidates, mut is_ini_keyword) = (Vec::with_capacity(2), false);
        let name = self.name(word.name);
        for (index, mode) in self.modes.active.iter().enumerate() {
            let named = self.dialect.commands_named(name, Naming::SannyLibrary);
            let named = named.map(|id| Candidate {
                mode: index,
                opcode: self.dialect.command(id).opcode,
                command: Some(id),
            });
            match mode.keyword(name) {
                Some(opcode) => {
                    is_ini_keyword |= mode.style() == Style::Ini;
                    self.add_candidates(index, opcode, &mut candidates);
                }
                None => candidates.extend(named),
            }
        }
        if candidates.is_empty() {
            return self.unknown_command(word);
        }
        self.script_by_name(&candidates, &mut arguments);
        let style = (!is_ini_keyword || !results.is_empty()).then_some(Style::Sbl);
        let written = Written {
            results: &results,
            inputs: &arguments.values,
            is_class_call: false,
            style,
            is_guess: results.is_empty(),
        };
        let reading = self.choose(&candidates, written, span)?;
        self.check_results(&reading, &results, span);
        self.emit(reading, &arguments, span)
    }

    /// `x = command …` should store into `x`, and not read it.
    pub(super) fn check_results(&mut self, reading: &Reading, results: &[Operand], span: Span) {
        let Some(command) = reading.candidate.command.map(|id| self.dialect.command(id)) else {
            return;
        };
        let stores = command
            .params
            .iter()
            .any(|param| param.is_output || param.kind == ParamKind::Any || !param.takes_literal);
        if !results.is_empty() && !stores && !command.is_variadic() && reading.has_right_count() {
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

    pub(super) fn unknown_command<T>(&mut self, word: Word) -> Option<T> {
        let written = self.show(word.span).into_owned();
        if self.scopes.outer_local(word.name).is_some() {
            let error = self.unknown_name(word);
            return self.report(error);
        }
        if !self.may_suggest() {
            return self.fail(
                codes::UNKNOWN_COMMAND,
                word.span,
                format!("{} has no command {written}", self.dialect.title()),
            );
        }
        let error = hints::unknown_command(self.dialect, &written, word.span);
        if error.label.is_some() {
            return self.report(error);
        }
        let commands = self
            .dialect
            .commands()
            .map(|command| self.command_name(command.id));
        let keywords = self
            .modes
            .active
            .iter()
            .flat_map(|mode| mode.keywords())
            .map(|(name, _)| name.to_owned());
        let statements = [
            "if", "then", "else", "end", "while", "repeat", "until", "function", "switch", "const",
            "int", "float",
        ]
        .map(str::to_owned);
        let declared = self
            .scopes
            .declarations()
            .map(|span| self.show(span).into_owned());
        let error = error.suggesting(
            &written,
            commands.chain(keywords).chain(statements).chain(declared),
        );
        self.report(error)
    }

    fn command_name(&self, id: CommandId) -> String {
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
        if !reading.has_right_count() || reading.args.len() < reading.required {
            self.settle_count(&mut reading, arguments, span)?;
        }
        self.check_filler(arguments, reading.is_variadic);
        let Reading {
            mut args,
            is_variadic,
            ..
        } = reading;
        if let Some(id) = command {
            self.check_availability(id, arguments.is_by_number, span)?;
            let fits = self.check_operands(id, &mut args)?;
            if fits
                && !arguments.is_by_number
                && args.len() >= self.dialect.command(id).required_args()
                && self.dialect.is_available(id)
            {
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
        let surplus = reading.args.split_off(reading.required);
        // `00C5: true` has the name of a constant for its text.
        if !(arguments.is_by_number
            && reading.required == 0
            && matches!(self.bytes(surplus[0].span), b"true" | b"false"))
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
        let command = self.dialect.command(id);
        let (plugin, is_missing) = (
            command
                .extension
                .filter(|it| !self.is_enabled(it))
                .map(str::to_owned),
            command.support == Support::Missing,
        );
        if let Some(error) = hints::unavailable_command(self.dialect, id, span) {
            // A plugin can bring back an opcode, and whoever writes its number knows of one.
            if !(is_by_number && is_missing) {
                return self.report(error);
            }
            if self.missing_commands.insert(id) {
                self.diagnostics.push(Diagnostic {
                    severity: Severity::Warning,
                    ..error
                });
            }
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
            self.diagnostics
                .push(error.with_help(format!("add {{$USE {plugin}}}")));
            self.enable(&plugin);
        }
        Some(())
    }

    /// Whether the operands are of the kinds that the command's signature has.
    fn check_operands(&mut self, id: CommandId, args: &mut [Operand]) -> Option<bool> {
        use ParamKind::{Any, Buffer, Constant, Float, Int, Label};
        let (mut is_sound, mut fits) = (true, true);
        // CLEO reads text wherever it takes an address, and stores text at any address.
        let is_cleo = self.dialect.command(id).extension.is_some();
        for (index, arg) in args.iter_mut().enumerate() {
            let Some(&param) = self.dialect.command(id).param(index) else {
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
                    self.error(codes::NEEDS_VARIABLE, arg.span, message);
                    is_sound = false;
                }
                (Buffer, Value::Text(text, _)) => arg.value = Value::Text(text, TextForm::Buffer),
                // In hexadecimal, an integer is meant as the bits of a float.
                (Float, Value::Int(value, Radix::Decimal)) if value != 0 => {
                    self.warn_of_literal(*arg, "the parameter")
                }
                (Int, Value::Float(value)) if value != 0.0 && !is_cleo => {
                    self.warn_of_literal(*arg, "the parameter")
                }
                (Int | Float | Label | Constant, Value::Text(..)) if !is_cleo => {
                    self.warn(
                        codes::TYPE_MISMATCH,
                        arg.span,
                        "this is text, but the parameter is a number",
                        self.form_of(id),
                    );
                    fits = false;
                }
                (_, Value::Float(_)) if is_for_text || param.kind == Label => fits = false,
                (_, Value::Int(..)) if is_for_text && !is_cleo => {
                    self.warn(
                        codes::TYPE_MISMATCH,
                        arg.span,
                        "this is a number, but the parameter is text",
                        self.form_of(id),
                    );
                }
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
