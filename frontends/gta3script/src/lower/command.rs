//! Commands and alternators.

use scmc_dialects::{
    AlternatorId, Attribute, Command, CommandId, Operator, Param, ParamKind, Role,
};
use scmc_ir::{ActionKind, Diagnostic, Operand, Span, Symbol, Type, codes, hints};

use super::expression::form_of;
use super::faults::{Fault, as_float};
use super::{Lowering, Reported};
use crate::codes::INVENTED_FORM;
use crate::names::{Callable, command_named};
use crate::syntax::{Arg, Line, TokenKind};

/// The error for a word from the forms that older documents guessed at.
pub fn invented_form(word: &str, span: Span) -> Option<Diagnostic> {
    let real_form = match word {
        "DO" | "UNTIL" | "ENDDO" => {
            "write `WHILE condition` … `ENDWHILE`, which tests before each round"
        }
        "FOR" | "ENDFOR" => "write `REPEAT count variable` … `ENDREPEAT`, or a WHILE loop",
        "WHEN" | "ENDCASE" => {
            "write `SWITCH variable`, then `CASE value` … `BREAK` for each value, then `ENDSWITCH`"
        }
        _ => return None,
    };
    Some(
        Diagnostic::error(INVENTED_FORM, span, format!("GTA3script has no {word}"))
            .with_help(real_form),
    )
}

impl Lowering<'_> {
    pub(super) fn command(&mut self, line: &Line) -> Result<ActionKind, Reported> {
        let span = self.unit.file.span(line);
        let mut args = self.unit.file.args(line);
        let head = args.next().ok_or(Reported)?;
        let TokenKind::Name(name, ..) = head.kind else {
            return Err(Reported);
        };
        if let Some(keyword) = self.unit.file.special_command(line)
            && let Some(action) =
                self.special(keyword, head, &args.clone().collect::<Vec<Arg>>(), span)?
        {
            return Ok(action);
        }
        match self.meaning(name).callable {
            Some(Callable::Command(command)) => {
                let dialect = self.context.dialect;
                let is_bare = dialect.is_extension(command) && args.clone().next().is_none();
                let bare =
                    is_bare.then(|| command_named(dialect, &self.unit.file.symbols[name], false));
                self.plain(bare.flatten().unwrap_or(command), head.span, args, span)
            }
            Some(Callable::Alternator(alternator)) => {
                self.alternator(alternator, head.span, &args.collect::<Vec<Arg>>(), span)
            }
            None => Err(self.unknown_command(name, head.span)),
        }
    }

    fn unknown_command(&mut self, name: Symbol, span: Span) -> Reported {
        let name = self.unit.file.symbols.show(name);
        let error = match invented_form(&name, span) {
            Some(error) => error,
            None if self.may_suggest() => hints::unknown_command(self.context.dialect, &name, span),
            None => Diagnostic::error(
                codes::UNKNOWN_COMMAND,
                span,
                format!("{} has no command {name}", self.context.dialect.title()),
            ),
        };
        self.report(error)
    }

    /// The command in a role, which the source asked for by `name`.
    pub(super) fn role(
        &mut self,
        role: Role,
        name: &str,
        span: Span,
    ) -> Result<CommandId, Reported> {
        let dialect = self.context.dialect;
        let Some(command) = dialect.role(role) else {
            let error = Diagnostic::error(
                codes::UNKNOWN_COMMAND,
                span,
                format!("{} has no command {name}", dialect.title()),
            );
            return Err(self.report(Diagnostic {
                label: hints::games_with(|other| other.role(role).is_some()),
                ..error
            }));
        };
        // On III and VC, CLEO has two numbers for most commands, and GTA3script's name picks one.
        let twin = dialect.find_command(
            dialect.command(command).name.as_bytes(),
            scmc_dialects::Naming::Gta3script,
        );
        Ok(twin
            .filter(|&twin| self.role_of(twin) == Some(role))
            .unwrap_or(command))
    }

    fn plain(
        &mut self,
        id: CommandId,
        name: Span,
        args: impl Iterator<Item = Arg> + Clone,
        span: Span,
    ) -> Result<ActionKind, Reported> {
        let command = self.context.dialect.command(id);
        self.record_command(id, name, args.clone());
        if let Some(error) = hints::unavailable_command(self.context.dialect, id, name) {
            let warning = hints::command_runs_elsewhere(self.context.dialect, id, name);
            match warning.filter(|_| !self.context.options.is_strict()) {
                Some(warning) => self.diagnostics.push(warning),
                None => return Err(self.report(error)),
            }
        }
        if command.extension.is_some() && !self.context.options.is_strict() {
            self.extension("CLEO's commands", name);
        }
        let count = args.clone().count();
        if count < command.required_args()
            || (count > command.params.len() && !command.is_variadic())
        {
            let error = self.count_error(
                command.name,
                command.required_args(),
                command.is_variadic(),
                args,
                span,
            );
            let usage = format!("write `{}`", hints::signature(self.context.dialect, id));
            return Err(self.report(Diagnostic {
                help: error.help.or(Some(usage)),
                ..error
            }));
        }
        let mut operands = Vec::with_capacity(count);
        for (index, arg) in args.enumerate() {
            operands.extend(
                command
                    .param(index)
                    .and_then(|param| self.command_argument(id, arg, param).ok()),
            );
        }
        if operands.len() != count {
            return Err(Reported);
        }
        Ok(super::raw::instruction(&command, operands))
    }

    /// Lets through, with a warning, what other tables take and mods rely on.
    fn command_argument(
        &mut self,
        id: CommandId,
        arg: Arg,
        param: &Param,
    ) -> Result<Operand, Reported> {
        let dialect = self.context.dialect;
        if param.kind == ParamKind::Float
            && dialect.has_attribute(id, Attribute::ToleratesIntegers)
            && matches!(self.resolve(arg, param), Err(Fault::WrongType(Type::Int)))
        {
            return self.integer_for_float(arg, param);
        }
        // CLEO+'s own table lets a number stand where the plugin wants a variable.
        let is_let_through = !param.takes_literal
            && (param.is_variadic || !param.is_output)
            && dialect.is_extension(id)
            && dialect.plugin_of(id).is_some()
            && matches!(self.resolve(arg, param), Err(Fault::NeedsVariable));
        if !is_let_through {
            return self.argument(arg, param);
        }
        let message = format!(
            "the plugin expects a variable here, not {}",
            self.written(arg.span)
        );
        self.report(Diagnostic::warning(
            codes::NEEDS_VARIABLE,
            arg.span,
            message,
        ));
        let with_literals = Param {
            takes_literal: true,
            ..*param
        };
        self.argument(arg, &with_literals)
    }

    fn integer_for_float(&mut self, arg: Arg, param: &Param) -> Result<Operand, Reported> {
        let written = self.written(arg.span);
        let message = format!("{written} is an integer, but the game reads a float here");
        let warning = Diagnostic::warning(codes::TYPE_MISMATCH, arg.span, message);
        self.report(match arg.kind {
            TokenKind::Int(value, _) => as_float(warning, value),
            _ => warning,
        });
        let for_integers = Param {
            kind: ParamKind::Int,
            ..*param
        };
        self.argument(arg, &for_integers)
    }

    pub(super) fn count_error(
        &self,
        name: &str,
        wanted: usize,
        or_more: bool,
        args: impl Iterator<Item = Arg>,
        span: Span,
    ) -> Diagnostic {
        let args: Vec<Arg> = args.collect();
        let (least, plural) = (
            if or_more { "at least " } else { "" },
            if wanted == 1 { "" } else { "s" },
        );
        let error = Diagnostic::error(
            codes::ARGUMENT_COUNT,
            span,
            format!(
                "{name} takes {least}{wanted} argument{plural}, not {}",
                args.len()
            ),
        );
        let is_int = |arg: &Arg| matches!(arg.kind, TokenKind::Int(..));
        let mut gaps = (args.windows(2).filter(|pair| pair.iter().all(is_int)))
            .map(|pair| pair[0].span.gap_to(pair[1].span));
        match gaps.find(|&gap| args.len() > wanted && self.written(gap) == ",") {
            Some(comma) => error
                .with_help("a comma separates arguments: a float is written with a decimal point")
                .with_fix(comma, "."),
            None => error,
        }
    }

    pub(super) fn exactly<const N: usize>(
        &mut self,
        name: &str,
        args: &[Arg],
        span: Span,
    ) -> Result<[Arg; N], Reported> {
        args.try_into()
            .map_err(|_| self.report(self.count_error(name, N, false, args.iter().copied(), span)))
    }

    fn alternator(
        &mut self,
        alternator: AlternatorId,
        name: Span,
        args: &[Arg],
        span: Span,
    ) -> Result<ActionKind, Reported> {
        let dialect = self.context.dialect;
        let (title, alternatives) = (
            dialect.alternator_name(alternator),
            dialect.alternatives(alternator),
        );
        let operator = alternatives
            .first()
            .and_then(|&first| dialect.operator_of(first));
        let operator = operator.filter(|&operator| dialect.operator(operator) == Some(alternator));
        if let Some(form) = operator.and_then(form_of) {
            let operands: [Arg; 2] = self.exactly(title, args, span)?;
            return self.expression(form, operands.into_iter(), span, false);
        }
        if operator == Some(Operator::Abs) {
            let [target] = self.exactly(title, args, span)?;
            return self.abs(target, span);
        }
        let fitting_args = |command: Command| {
            let fits = |&(index, &arg): &(usize, &Arg)| {
                command
                    .param(index)
                    .is_some_and(|param| self.resolve(arg, param).is_ok())
            };
            args.iter().enumerate().take_while(fits).count()
        };
        // Where none fits, the one that fits furthest gives the most useful error.
        match alternatives
            .iter()
            .rev()
            .max_by_key(|&&command| fitting_args(dialect.command(command)))
        {
            Some(&command) => self.plain(command, name, args.iter().copied(), span),
            None => Err(self.report(Diagnostic::error(
                codes::UNKNOWN_COMMAND,
                name,
                format!("{} has no command {title}", dialect.title()),
            ))),
        }
    }
}
