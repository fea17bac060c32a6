//! Decides what a plain line is: a command, a declaration, an assignment, a comparison or a call.

use scmc_ir::{
    Action, ActionKind, AssignOp, BinaryOp, CompareOp, Diagnostic, Span, Type, Unary, UnaryOp,
    Value, codes,
};

use super::control::number;
use super::operations::compare;
use super::stores::Targets;
use super::{Lowerer, Operands};
use crate::codes::IGNORED_ARGUMENT;
use crate::syntax::{Item, Phrase, Suffix, Term, span_of};
use crate::token::{Atom, Keyword, Sign};

impl<'a> Lowerer<'a> {
    /// `None` for a line that has no code, such as a declaration. A faulty one is an invalid action.
    pub(super) fn phrase(&mut self, phrase: &'a Phrase) -> Option<Action> {
        self.action(
            phrase.opcode,
            &phrase.items,
            phrase.is_negated,
            phrase.span,
            false,
        )
    }

    pub(super) fn condition(&mut self, phrase: &'a Phrase) -> Option<Action> {
        self.action(
            phrase.opcode,
            &phrase.items,
            phrase.is_negated,
            phrase.span,
            true,
        )
    }

    pub(super) fn action(
        &mut self,
        opcode: Option<u16>,
        items: &'a [Item],
        is_negated: bool,
        span: Span,
        is_condition: bool,
    ) -> Option<Action> {
        let start = self.prelude.len();
        self.is_tested |= is_condition;
        let lowered = match (opcode, items) {
            (Some(number), _) => self.opcode_line(number, items, span),
            (None, [first, rest @ ..]) if first.keyword() == Some(Keyword::Not) => self
                .nested(span, |this| {
                    this.action(None, rest, true, span, is_condition)
                }),
            (None, [Item::Group(inner, at)]) => {
                self.extension(*at, "parentheses around a condition");
                self.nested(span, |this| {
                    this.action(None, inner, false, span, is_condition)
                })
            }
            (None, [first, rest @ ..]) => match self.declared_type(first, rest) {
                Some(typing) => Some(self.typed_line(typing, rest)?),
                None if self.is_routine(first, Keyword::Alloc)
                    && !self.starts_with_command(items) =>
                {
                    self.routine_arguments(items)
                        .and_then(|args| self.alloc(args, span));
                    return None;
                }
                None => self.operation(items, span, is_condition),
            },
            (None, []) => self.fail(
                codes::SYNTAX,
                span,
                "a command or a condition is missing here",
            ),
        };
        let mut action = lowered.unwrap_or(ActionKind::Invalid.at(span));
        if self.is_tested || matches!(action.kind, ActionKind::Compare(_)) {
            action = self.false_on_failure(start, action);
        }
        action.negated ^= is_negated;
        Some(action)
    }

    pub(super) fn is_declaration(&mut self, phrase: &'a Phrase) -> bool {
        match (phrase.opcode, &phrase.items[..]) {
            (None, [first, rest @ ..]) => self.declared_type(first, rest).is_some(),
            _ => false,
        }
    }

    /// The type, if the line is a declaration. A command wins over a class or enum of its name.
    fn declared_type(&mut self, first: &'a Item, rest: &'a [Item]) -> Option<scmc_ir::Typing> {
        let word = first.word()?;
        let is_builtin = word.keyword.and_then(Keyword::as_type).is_some();
        let is_name = matches!(
            rest.first(),
            Some(Item::Term(Term {
                head: Atom::Word(..) | Atom::Cell(..),
                ..
            }))
        );
        if is_builtin && !rest.is_empty()
            || is_name && !self.starts_with_command(std::slice::from_ref(first))
        {
            return self.find_type(word);
        }
        None
    }

    /// Only looks: the truth of `true`, `not false`, `1` or a constant.
    pub(super) fn constant_truth(&mut self, phrase: &'a Phrase) -> Option<bool> {
        let items = match &phrase.items[..] {
            [Item::Group(inner, _)] => inner,
            items => items,
        };
        Some(self.truth_of(items).filter(|_| phrase.opcode.is_none())? != phrase.is_negated)
    }

    pub(super) fn truth_of(&self, items: &[Item]) -> Option<bool> {
        let [Item::Term(Term { head, suffixes, .. })] = items else {
            return None;
        };
        let value = match *head {
            _ if !suffixes.is_empty() => return None,
            Atom::Int(value, _) => value,
            Atom::Word(name, keyword) => match (self.scopes.find(name), keyword) {
                (Some(crate::names::Binding::Const(id)), _) => {
                    match self.program.constants[id].value {
                        Value::Int(value, _) => value,
                        _ => return None,
                    }
                }
                (None, Some(Keyword::True)) => 1,
                (None, Some(Keyword::False)) => 0,
                _ => return None,
            },
            _ => return None,
        };
        Some(value != 0)
    }

    fn operation(&mut self, items: &'a [Item], span: Span, is_condition: bool) -> Option<Action> {
        // After a command's name, signs are filler.
        if self.starts_with_command(items) {
            return Some(self.keyword_command(items, &[], span)?.at(span));
        }
        let split = items
            .iter()
            .position(|item| matches!(item.sign(), Some(Sign::Assign(_) | Sign::Compare(_))));
        let Some(at) = split else {
            return Some(self.lone(items, span, is_condition)?.at(span));
        };
        let (left, sign, right) = (&items[..at], &items[at], &items[at + 1..]);
        if let [Item::Term(term)] = left
            && let term = self.unaliased(term)
            && self.is_property(term, sign)
        {
            return self.property(term, sign, right, span);
        }
        if let [first, Item::Term(_), ..] = left
            && let Some(word) = first.word().filter(|&word| !self.is_value_word(word))
        {
            return self.unknown_command(word);
        }
        if let Some(Sign::Compare(op)) = sign.sign() {
            let left = self.evaluate_items(left, None, sign.span());
            let left = left.map(|left| self.read_here(left));
            let wanted = left.and_then(|left| self.type_of(left.operand.value));
            let right = self.evaluate_items(right, wanted, sign.span());
            let left = self.as_read(left?);
            return self.comparison(op, left, right?, span);
        }
        let targets = self.targets(left, sign.span())?;
        Some(self.assignment_to(targets, sign, right, span)?.at(span))
    }

    fn targets(&mut self, mut items: &'a [Item], sign: Span) -> Option<Targets> {
        if items.is_empty() {
            return self.fail(codes::SYNTAX, sign, "a variable is missing before this");
        }
        let mut targets = Targets::new();
        while let Some(first) = items.first() {
            let (mut taken, mut operands, start) = (1, Operands::new(), self.prelude.len());
            match items {
                [Item::Term(term), ..] => operands.push(self.target(term)?),
                [Item::Sign(Sign::Comma, _), ..] if !targets.is_empty() => {}
                [Item::Sign(Sign::Spread, _), Item::Term(term), ..] => {
                    self.spread(term, &mut operands)?;
                    taken = 2;
                }
                [Item::Sign(Sign::MINUS, minus), Item::Term(term), ..] => {
                    let timer = self
                        .negative_timer(term)
                        .or_else(|| self.unexpected(first))?;
                    operands.push(timer.at(minus.to(term.head_span)));
                    taken = 2;
                }
                _ => return self.unexpected(first),
            }
            for &operand in &operands {
                targets.push(self.postponed(operand, start));
            }
            items = &items[taken..];
        }
        Some(targets)
    }

    /// A line with no assignment or comparison in it.
    fn lone(&mut self, items: &'a [Item], span: Span, is_condition: bool) -> Option<ActionKind> {
        for (keyword, op, default) in [
            (Keyword::Inc, BinaryOp::Add, Some(1)),
            (Keyword::Dec, BinaryOp::Subtract, Some(1)),
            (Keyword::Mul, BinaryOp::Multiply, Some(2)),
            (Keyword::Div, BinaryOp::Divide, Some(2)),
            (Keyword::Sqr, BinaryOp::Multiply, None),
        ] {
            if self.is_routine(&items[0], keyword) {
                return self.arithmetic_routine(items, op, default, span);
            }
        }
        if let Some(joiner) = items
            .iter()
            .find(|item| matches!(item.keyword(), Some(Keyword::And | Keyword::Or)))
            && matches!(items[0], Item::Group(..))
        {
            return self.unexpected(joiner);
        }
        match items {
            [
                Item::Term(term),
                Item::Sign(sign @ (Sign::Increment | Sign::Decrement), at),
            ] => {
                let op = if *sign == Sign::Increment {
                    BinaryOp::Add
                } else {
                    BinaryOp::Subtract
                };
                let target = self.target(term)?;
                self.update(AssignOp::Update(op), target, Value::int(1).at(*at), span)
            }
            [Item::Sign(Sign::Tilde, _), Item::Term(term)] if !is_condition => {
                let target = self.target(term)?;
                let target = self.as_number_of(Type::Int, target)?;
                Some(ActionKind::Unary(Box::new(Unary {
                    op: UnaryOp::Complement,
                    ty: Type::Int,
                    target,
                })))
            }
            [Item::Term(term)] if self.is_call(self.unaliased(term)) => {
                self.call(self.unaliased(term), None, Vec::new(), span)
            }
            [Item::Term(term), words @ ..]
                if self.is_member(term)
                    && (words.iter())
                        .all(|it| it.word().is_some_and(|it| !self.is_value_word(it))) =>
            {
                let at = span_of(words).unwrap_or(span);
                let message = "the words after a call are left out";
                let mut warning = Diagnostic::warning(IGNORED_ARGUMENT, at, message)
                    .with_help("a remark starts with //");
                if !words.is_empty() {
                    warning = warning.with_fix(at.before(), "// ");
                }
                self.diagnostics.push(warning);
                self.call(term, None, Vec::new(), span)
            }
            [Item::Term(term), Item::Group(args, _)] if self.awaits_arguments(term) => {
                self.call(term, Some(args), Vec::new(), span)
            }
            [first, ..] if first.word().is_some_and(|word| !self.is_value_word(word)) => {
                self.unknown_command(first.word()?)
            }
            [Item::Term(term), args @ ..]
                if self.awaits_arguments(term) && term.suffixes.is_empty() =>
            {
                let name = self.show(term.head_span);
                let error = Diagnostic::error(
                    codes::SYNTAX,
                    span,
                    format!("a call of `{name}` needs parentheses"),
                );
                let args = span_of(args).map(|it| self.show(it)).unwrap_or_default();
                let error = (error.with_help(format!("write {name}(…)")))
                    .with_fix(term.head_span.to(span), format!("{name}({args})"));
                self.report(error)
            }
            _ if is_condition => self.truthy(items, span),
            _ => {
                self.expression(items, span)?;
                self.fail(
                    codes::SYNTAX,
                    span,
                    "this is a value, and a line has to do something",
                )
            }
        }
    }

    /// A number as a condition: true unless it is 0.
    fn truthy(&mut self, items: &'a [Item], span: Span) -> Option<ActionKind> {
        let mut value = self.evaluate_items(items, None, span)?;
        self.extension(span, "a plain value as a condition");
        let ty = self.type_of(value.value).unwrap_or(Type::Int);
        self.as_number_of(ty, value)?;
        if !self.is_variable(value.value) {
            value = Value::var(self.copy_to_temporary(value, ty)).at(span);
        }
        Some(compare(
            CompareOp::NotEqual,
            ty,
            value,
            number(ty, 0).at(span),
        ))
    }

    /// Whether the item starts a call of `Inc`, `Alloc` or another built-in routine.
    pub(super) fn is_routine(&self, item: &Item, keyword: Keyword) -> bool {
        let word = item.term().and_then(Term::head_word);
        word.is_some_and(|word| {
            word.keyword == Some(keyword) && self.scopes.find(word.name).is_none()
        })
    }

    fn routine_arguments(&mut self, items: &'a [Item]) -> Option<&'a [Item]> {
        match (&items[0].term()?.suffixes[..], &items[1..]) {
            ([Suffix::Args(args, _)], []) | ([], [Item::Group(args, _)]) => Some(args),
            _ => self.fail(
                codes::SYNTAX,
                items[0].span(),
                "the arguments have to follow in parentheses",
            ),
        }
    }

    /// Without a second argument it uses `default`, or else the variable itself.
    fn arithmetic_routine(
        &mut self,
        items: &'a [Item],
        op: BinaryOp,
        default: Option<i16>,
        span: Span,
    ) -> Option<ActionKind> {
        let args = self.routine_arguments(items)?;
        let (target, value) = match (&self.listed_operands(args, 1)?[..], default) {
            (&[target], None) => (target, target),
            (&[target], Some(default)) => (
                target,
                number(self.type_of(target.value).unwrap_or(Type::Int), default).at(span),
            ),
            (&[target, value], Some(_)) => (target, value),
            (_, Some(_)) => {
                return self.fail(
                    codes::ARGUMENT_COUNT,
                    span,
                    "this takes a variable and at most one value",
                );
            }
            (_, None) => return self.fail(codes::ARGUMENT_COUNT, span, "this takes one variable"),
        };
        let target = self.writable(target)?;
        if self
            .type_of(target.value)
            .or(self.type_of(value.value))
            .is_none()
        {
            return Some(ActionKind::assign(
                AssignOp::Update(op),
                Type::Int,
                target,
                value,
            ));
        }
        self.update(AssignOp::Update(op), target, value, span)
    }
}
