//! CLEO_CALL and CLEO_RETURN, and CALL and CALL_RETURN, which are written the same way.
//!
//! Whether the arguments suit the routine is checked once all files are lowered.

use scmc_dialects::{Role, TextVariables};
use scmc_ir::{
    ActionKind, Call, Callee, Diagnostic, Operand, Return, Span, StmtKind, Value, analysis, codes,
};

use super::operand::list_item;
use super::{Lowering, Reported};
use crate::codes::ROUTINE_CALL;
use crate::syntax::{Arg, Keyword, Line, TokenKind};

impl Lowering<'_> {
    pub(super) fn routine_call(
        &mut self,
        keyword: Keyword,
        args: &[Arg],
        span: Span,
    ) -> Result<ActionKind, Reported> {
        let [target, count, values @ ..] = args else {
            let error = self.count_error(keyword.text(), 2, true, args.iter().copied(), span);
            return Err(self.report(
                error.with_help(format!("write `{} label 0 inputs outputs`", keyword.text())),
            ));
        };
        if keyword == Keyword::CleoCall && !self.context.options.is_strict() {
            self.extension("CLEO's commands", span);
        }
        let (label, values) = (self.label(*target), self.values(values));
        let (label, mut args) = (label?, values?);
        let Some(scope) = self.context.names.label_scopes[label] else {
            let error = Diagnostic::error(
                ROUTINE_CALL,
                target.span,
                "a label that is called has to be in a scope",
            );
            return Err(
                self.report(error.with_help("put `{` before the label and `}` after the routine"))
            );
        };
        let outputs = self.context.names.scopes[scope].returned_values;
        if outputs.is_none() && keyword == Keyword::CleoCall {
            return Err(self.report(Diagnostic::error(
                ROUTINE_CALL,
                target.span,
                "the scope at this label has no CLEO_RETURN",
            )));
        }
        let results = args.split_off(args.len().saturating_sub(outputs.unwrap_or(0)));
        self.check_placeholder(*count, args.len());
        Ok(ActionKind::Call(Box::new(Call {
            callee: Callee::Routine(Value::Label(label).at(target.span)),
            args,
            results,
        })))
    }

    pub(super) fn routine_return(&mut self, line: &Line) -> Result<StmtKind, Reported> {
        let span = self.unit.file.span(line);
        let name = self
            .unit
            .file
            .special_command(line)
            .map_or("", Keyword::text);
        let args: Vec<Arg> = self.unit.file.args(line).skip(1).collect();
        let Some((&count, values)) = args.split_first() else {
            let error = self.count_error(name, 1, true, std::iter::empty(), span);
            return Err(self.report(error.with_help(format!("write `{name} 0 values`"))));
        };
        if self.scope.is_none() {
            return Err(self.report(Diagnostic::error(
                codes::MISPLACED,
                span,
                format!("{name} has to be in a scope"),
            )));
        }
        let values = self.values(values)?;
        let is_text =
            |it: &&Operand| analysis::is_text(analysis::type_of(it.value, self.context.program));
        let text_is_one_cell =
            self.context.dialect.features().text_variables == TextVariables::Offset;
        if let Some(text) = values.iter().find(is_text).filter(|_| !text_is_one_cell) {
            return Err(self.report(Diagnostic::error(
                codes::TYPE_MISMATCH,
                text.span,
                "a routine can only return numbers",
            )));
        }
        self.check_placeholder(count, values.len());
        let has_outcomes = self
            .scope
            .is_some_and(|it| self.context.names.scopes[it].returns_outcomes);
        if has_outcomes && values.is_empty() {
            let command = self.role(Role::CleoReturn, name, span)?;
            let args = vec![Value::int(0).at(count.span)];
            return Ok(StmtKind::Do(ActionKind::Command { command, args }.at(span)));
        }
        Ok(StmtKind::Return(Box::new(Return::KeepingFlag(values))))
    }

    /// Text has to be quoted or marked, so that a misspelled variable is not passed as its name.
    fn values(&mut self, args: &[Arg]) -> Result<Vec<Operand>, Reported> {
        let is_strict = self.context.options.is_strict();
        let mut value = |arg: &Arg| {
            let takes_text = is_strict || arg.bare_name().is_none();
            self.argument(*arg, &list_item(takes_text)).ok()
        };
        let operands: Vec<Operand> = args.iter().filter_map(&mut value).collect();
        if operands.len() == args.len() {
            Ok(operands)
        } else {
            Err(Reported)
        }
    }

    fn check_placeholder(&mut self, written: Arg, count: usize) {
        let is_right = |value: i32| {
            value == 0 || (!self.context.options.is_strict() && usize::try_from(value) == Ok(count))
        };
        if !matches!(written.kind, TokenKind::Int(value, _) if is_right(value)) {
            let message = "this has to be 0: the compiler fills in the count";
            let error = Diagnostic::error(ROUTINE_CALL, written.span, message);
            // The count may have been left out, and then this is the first value.
            let error = error.with_fix(written.span.before(), "0 ");
            self.report(match written.kind {
                TokenKind::Int(..) => error.with_fix(written.span, "0"),
                _ => error,
            });
        }
    }
}
