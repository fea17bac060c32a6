//! Holds a command against what the game and its CLEO can read. An operand is put in another form
//! where one has the same meaning, and is otherwise written as it is, with a warning.

use scmc_dialects::{CommandId, Misreading, OperandForm, ParamKind, Role};
use scmc_ir::analysis::is_text;
use scmc_ir::plan::is_portable_script;
use scmc_ir::{Diagnostic, Span, Type};

use super::emitter::Emitter;
use super::operands::Arg;
use super::text_addresses::Afterwards;
use crate::binary::{Operand, TextEncoding};
use crate::codes;

impl Arg<'_> {
    pub fn form(self) -> OperandForm {
        match self {
            Self::Var(variable, _) => Operand::Var(variable).form(),
            Self::Encoded(operand) => operand.form(),
            _ => OperandForm::Number,
        }
    }
}

impl<'p> Emitter<'p> {
    /// For a command that the source wrote. It may write instructions, which have to come first.
    #[inline]
    pub fn fit_written(
        &mut self,
        id: CommandId,
        args: &mut [Arg<'p>],
        written: &[scmc_ir::Operand],
    ) -> Afterwards<'p> {
        if self.commands.get(id).is_plain && !args.iter().any(|it| is_text(it.own_type())) {
            return Afterwards::default();
        }
        self.check_handler(id, args);
        let count =
            |index: usize| args.get(index).and_then(|it| it.int()).unwrap_or(0).max(0) as usize;
        let role = self.commands.get(id).role;
        let first_result = match role {
            Some(Role::CallFunctionReturn | Role::CallMethodReturn) => args.len().saturating_sub(1),
            Some(Role::CleoCall) => args.len().min(2 + count(1)),
            Some(Role::Call | Role::CallNot) => {
                self.check_result_count(count(1));
                args.len()
            }
            _ => args.len(),
        };
        let (span, (inputs, results)) = (self.span, args.split_at_mut(first_result));
        let afterwards = match role {
            Some(Role::CleoCall) => self.receive_texts(results),
            Some(Role::CleoReturn) => self.lend_texts(inputs, written),
            _ => {
                self.check_result_targets(results);
                Afterwards::default()
            }
        };
        self.fit_operands(id, inputs, |index| {
            written.get(index).map_or(span, |it| it.span)
        });
        self.check_text_count(role, inputs);
        afterwards
    }

    /// For a command that the compiler chose for a job.
    pub fn fit_for_role(&mut self, role: Role, args: &mut [Arg<'p>]) {
        if let Some(id) = self.dialect.role(role) {
            let span = self.span;
            self.fit_operands(id, args, |_| span);
        }
    }

    pub fn fit_operands(
        &mut self,
        id: CommandId,
        args: &mut [Arg<'p>],
        span_of: impl Fn(usize) -> Span,
    ) {
        for (index, arg) in args.iter_mut().enumerate() {
            let misreading = self.dialect.misreading(id, index, arg.form());
            let Some(misreading) = misreading.filter(|_| *arg != Arg::Faulty) else {
                continue;
            };
            match self.readable_form(id, index, *arg, misreading) {
                Some(readable) => *arg = readable,
                None => self.report_misreading(id, index, *arg, misreading, span_of(index)),
            }
        }
    }

    fn readable_form(
        &mut self,
        id: CommandId,
        index: usize,
        arg: Arg<'p>,
        misreading: Misreading,
    ) -> Option<Arg<'p>> {
        let command = self.dialect.command(id);
        let text = |bytes, form| Some(Arg::Encoded(Operand::Text { bytes, form }));
        match (misreading, arg) {
            (Misreading::NeedsBareText, Arg::Encoded(Operand::Text { bytes, .. }))
                if bytes.len() < TextEncoding::Bare.capacity() =>
            {
                text(bytes, TextEncoding::Bare)
            }
            (Misreading::NeedsText, Arg::Var(..)) if self.dialect.cleo().is_some() => {
                let is_short = command.param(index)?.kind == ParamKind::TextLabel;
                let copy = self.scratch_text(if is_short { Type::Text8 } else { Type::Text16 });
                self.copy_text_at(arg, copy);
                Some(copy)
            }
            (Misreading::NeedsCleo5, Arg::Encoded(Operand::Text { bytes, .. })) => {
                text(bytes, TextEncoding::Counted)
            }
            (Misreading::NeedsCleo5, Arg::Var(array, ty)) => {
                Some(self.passable_element(array, ty, command.role != Some(Role::CleoCall)))
            }
            _ => None,
        }
    }

    fn report_misreading(
        &mut self,
        id: CommandId,
        index: usize,
        arg: Arg<'p>,
        misreading: Misreading,
        span: Span,
    ) {
        let command = self.dialect.command(id);
        let is_in_list = command.param(index).is_some_and(|it| it.is_variadic);
        let is_number = arg.form() == OperandForm::Number;
        let help = match misreading {
            // A literal of the wrong kind has had its message from the frontend.
            Misreading::NeedsVariable => return,
            Misreading::NeedsNumber if !arg.is_var() && !is_in_list => return,
            Misreading::NeedsBareText | Misreading::NeedsText
                if is_number && command.extension.is_none() =>
            {
                return;
            }
            Misreading::NeedsBareText => {
                "write a short text in quotes; to choose among several, use an `if`"
            }
            Misreading::NeedsText => "pass a text variable, or build with CLEO",
            Misreading::NeedsNumber => "pass a number, and choose the text by it",
            Misreading::NeedsGlobal => "use a global variable",
            _ => "pass the text's address in an integer, or build with --cleo 5",
        };
        let (title, name, cause) = (self.dialect.title(), command.name, misreading.cause());
        let message = format!("{title} will misread this: {name} {cause}");
        let warning = Diagnostic::warning(codes::MISREAD_OPERAND, span, message);
        self.diagnostics.push(warning.with_help(help));
    }

    fn check_handler(&mut self, id: CommandId, args: &[Arg<'p>]) {
        let (command, title) = (self.dialect.command(id), self.dialect.title());
        let name = command.name;
        if self.dialect.is_unconfirmed(id) {
            let message = format!("{title} may have no handler for {name}");
            let warning = Diagnostic::warning(codes::UNCONFIRMED_COMMAND, self.span, message);
            self.diagnostics
                .push(warning.with_help("try it in the game, or use another command"));
        }
        if !is_portable_script(self.program, self.dialect) {
            return;
        }
        let (cause, help) = match command.role {
            Some(Role::Goto | Role::GotoIfTrue | Role::GotoIfFalse | Role::Gosub)
                if args.iter().any(|it| it.is_var()) =>
            {
                ("through a variable closes the game", "jump to a label")
            }
            Some(Role::SwitchStart | Role::SwitchContinued | Role::SkipCutsceneStart) => {
                ("jumps to a wrong place", "use comparisons and plain jumps")
            }
            Some(Role::Call | Role::CallNot) => {
                ("jumps to a wrong place", "declare a function, or use GOSUB")
            }
            _ if self.dialect.returns_through_game(id) => (
                "may return to a wrong place",
                "set the result with a comparison, and use RETURN",
            ),
            _ => return,
        };
        let message = format!("in a CLEO script for {title}, {name} {cause}");
        let warning = Diagnostic::warning(codes::NOT_FOR_CLEO_SCRIPTS, self.span, message);
        self.diagnostics.push(warning.with_help(help));
    }

    /// Of a foreign call's arguments. CLEO 4 copies only the literals, but its scripts also run on 5.
    pub fn check_text_count(&mut self, role: Option<Role>, args: &[Arg<'p>]) {
        use Role::{CallFunction, CallFunctionReturn, CallMethod, CallMethodReturn};
        if !matches!(
            role,
            Some(CallFunction | CallFunctionReturn | CallMethod | CallMethodReturn)
        ) {
            return;
        }
        let count = args.iter().filter(|it| is_text(it.own_type())).count();
        if let Some(most) = self.dialect.foreign_texts().filter(|&it| count > it) {
            let message = format!("this passes {count} texts, and CLEO has room for {most}");
            let warning = Diagnostic::warning(codes::TOO_MANY_ARGUMENTS, self.span, message);
            let help =
                "pass the addresses of the others, from GET_LABEL_POINTER or GET_VAR_POINTER";
            self.diagnostics.push(warning.with_help(help));
        }
    }

    pub fn check_result_count(&mut self, count: usize) {
        let (most, title) = (self.dialect.call_results(), self.dialect.title());
        if count > most {
            let message = format!("this takes {count} results, and a call in {title} gives {most}");
            self.error(codes::TOO_MANY_ARGUMENTS, self.span, message);
        }
    }

    fn check_result_targets(&mut self, targets: &[Arg<'p>]) {
        if targets.iter().any(|&it| self.takes_text_by_address(it)) {
            let message =
                "before CLEO 5, a foreign call cannot store its result in a text variable";
            let warning = Diagnostic::warning(codes::MISREAD_OPERAND, self.span, message);
            self.diagnostics
                .push(warning.with_help("declare the function, and call it by its name"));
        }
    }
}
