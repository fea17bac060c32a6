//! The ways out of a function.

use super::decided::decided;
use super::failures::leave_on_failure;
use super::{Lowerer, counted};
use crate::codes::BAD_RETURN;
use crate::syntax::{Item, Term};
use crate::token::{Atom, Keyword, Sign};
use scmc_dialects::Role;
use scmc_ir::{ActionKind, Diagnostic, Results, Return, Span, StmtKind, Typing, Value, codes};

impl<'a> Lowerer<'a> {
    pub(super) fn return_statement(&mut self, items: &'a [Item], span: Span) -> Option<StmtKind> {
        let Some(id) = self.scopes.frame.function else {
            if !items.is_empty() {
                let error =
                    Diagnostic::error(codes::MISPLACED, span, "only a function can return a value");
                let error = error.with_help("a subroutine ends in a bare `return`");
                return self.report(error.with_fix(span, "return"));
            }
            return Some(StmtKind::Do(
                self.command_in_role(Role::Return, Vec::new(), "`return`", span)?
                    .at(span),
            ));
        };
        let expected = self.program.functions[id].results.values().to_vec();
        let is_condition = self.truth_of(items).is_some() && items[0].keyword().is_some()
            || items
                .iter()
                .any(|it| matches!(it.sign(), Some(Sign::Compare(_))));
        let way = match &self.program.functions[id].results {
            _ if items.is_empty() => Return::Nothing,
            Results::Logical => self.logical_return(items, span)?,
            // Sanny Builder's manual shows this without `logical`.
            Results::Plain(_) if expected.is_empty() && is_condition => {
                self.program.functions[id].results = Results::Logical;
                self.logical_return(items, span)?
            }
            _ if expected.len() != 1 && self.is_one_call(items) => {
                self.forwarding_return(items, &expected, span)?
            }
            _ => self.value_return(items, &expected, span)?,
        };
        leave_on_failure(
            &mut self.prelude,
            &StmtKind::Return(Box::new(Return::Nothing)),
        );
        Some(StmtKind::Return(Box::new(way)))
    }

    fn logical_return(&mut self, items: &'a [Item], span: Span) -> Option<Return> {
        if let Some(truth) = self.truth_of(items) {
            return Some(Return::Bool(truth));
        }
        let (nots, rest) = items.split_at(
            items
                .iter()
                .take_while(|item| item.keyword() == Some(Keyword::Not))
                .count(),
        );
        let opcode = rest
            .first()
            .filter(|item| item.is(Sign::Other))
            .and_then(|item| {
                u16::from_str_radix(self.show(item.span()).strip_suffix(':')?, 16).ok()
            });
        let span = crate::syntax::span_of(items).unwrap_or(span);
        let action = self.action(opcode, rest, nots.len() % 2 == 1, span, true);
        let action = action.or_else(|| self.fail(BAD_RETURN, span, "this is not a condition"))?;
        Some(decided(&action).map_or(Return::Condition(action), Return::Bool))
    }

    fn is_one_call(&self, items: &[Item]) -> bool {
        match items {
            [Item::Group(inner, _)] => self.is_one_call(inner),
            [Item::Term(term)] if self.is_call(term) => true,
            _ => self.starts_with_command(items),
        }
    }

    /// `return f()`, with all of `f`'s results.
    fn forwarding_return(
        &mut self,
        items: &'a [Item],
        expected: &[Typing],
        span: Span,
    ) -> Option<Return> {
        self.extension(span, "a call inside an expression or as an argument");
        let mut results = Vec::new();
        for &typing in expected {
            results.push(Value::var(self.unused_temporary(typing, span)).at(span));
        }
        let mut kind = self.store(&results, items, span)?;
        if let ActionKind::Call(call) = &mut kind {
            if call.results.len() != expected.len() {
                return self.wrong_result_count(expected.len(), call.results.len(), span);
            }
            self.make_room_for_text(call);
            results.clone_from(&call.results);
        }
        self.run_ahead(kind.at(span));
        Some(match results.is_empty() {
            true => Return::Nothing,
            false => Return::Values(results),
        })
    }

    fn wrong_result_count(&mut self, expected: usize, found: usize, span: Span) -> Option<Return> {
        let function = &self.program.functions[self.scopes.frame.function?];
        let name = self.program.symbols.show(function.name);
        let message = format!(
            "`{name}` returns {}, but this gives {found}",
            counted(expected, "value")
        );
        let error = Diagnostic::error(BAD_RETURN, span, message)
            .with_related(function.span, "declared here");
        self.report(error)
    }

    fn value_return(
        &mut self,
        items: &'a [Item],
        expected: &[Typing],
        span: Span,
    ) -> Option<Return> {
        let values = match expected {
            [only]
                if !items
                    .iter()
                    .any(|item| matches!(item.sign(), Some(Sign::Comma | Sign::Spread)))
                    && (self.is_calculation(items) || self.starts_with_command(items)) =>
            {
                vec![self.evaluate_items(items, Some(only.ty), span)?]
            }
            _ => match items
                .iter()
                .find(|item| matches!(item.sign(), Some(Sign::Compare(_) | Sign::Assign(_))))
            {
                Some(sign) => {
                    return self.fail(
                        BAD_RETURN,
                        sign.span(),
                        "only a `logical` function can return a condition",
                    );
                }
                None => self.listed_values(items)?,
            },
        };
        if values.len() != expected.len() {
            return self.wrong_result_count(expected.len(), values.len(), span);
        }
        Some(Return::Values(values))
    }

    /// `Some` if `cleo_return` gives just the results of the function that it is in.
    pub(super) fn cleo_return(&mut self, items: &'a [Item]) -> Option<Option<StmtKind>> {
        let expected = self.program.functions[self.scopes.frame.function?]
            .results
            .values()
            .len();
        let [
            Item::Term(Term {
                head: Atom::Int(count, _),
                ..
            }),
            values @ ..,
        ] = items
        else {
            return None;
        };
        let is_value = |item: &Item| {
            item.term()
                .is_some_and(|term| term.head_word().is_none_or(|word| self.is_value_word(word)))
        };
        if usize::try_from(*count) != Ok(expected)
            || values.len() != expected
            || !values.iter().all(is_value)
        {
            return None;
        }
        let mut arguments = super::arguments::Arguments::default();
        let gathered = self.gather(values, &mut arguments);
        self.keep_order(&arguments.reads, &mut arguments.values, |_, _| true);
        Some(
            gathered.map(|()| {
                StmtKind::Return(Box::new(Return::KeepingFlag(arguments.values.into_vec())))
            }),
        )
    }
}
