//! The forms that a line can have.

use chumsky::error::Cheap;
use chumsky::prelude::*;
use rustc_hash::FxHashMap;
use scmc_ir::{AssignOp, Join};

use super::class::Class;
use super::token::{Keyword, Operator, Token};
use super::tree::{Form, LineKind, Step};

/// An error is only a position. [`usage`] says more than a list of expected tokens would, and
/// costs nothing on the lines that parse.
type Extra = extra::Err<Cheap>;

/// A line's kind and the number of keywords before its arguments, or the index of the token that
/// does not fit.
type Outcome = Result<(LineKind, usize), usize>;

/// Parses each shape of line once. A file of thousands of lines has a few dozen shapes.
#[derive(Default)]
pub struct Grammar {
    /// By the [`Class::code`] of each token.
    outcomes: FxHashMap<Vec<u8>, Outcome>,
    codes: Vec<u8>,
}

impl Grammar {
    pub fn parse(&mut self, tokens: &[Token]) -> Outcome {
        self.codes.clear();
        self.codes.extend(classes(tokens).map(Class::code));
        if let Some(&outcome) = self.outcomes.get(&self.codes) {
            return outcome;
        }
        let shape: Vec<Class> = classes(tokens).collect();
        let outcome = line().parse(&shape).into_result();
        let outcome =
            outcome.map_err(|errors| errors.first().map_or(0, |error| error.span().start));
        self.outcomes.insert(self.codes.clone(), outcome);
        outcome
    }
}

/// Only a line's first words can be keywords or commands. Later on, telling names from other values
/// would only multiply the shapes that lines have.
fn classes(tokens: &[Token]) -> impl Iterator<Item = Class> {
    let mut is_head = true;
    tokens.iter().map(move |token| match Class::of(token) {
        Class::Keyword(_) | Class::Name if !is_head => Class::Value,
        class => {
            is_head &= class.keyword().is_some_and(Keyword::is_prefix);
            class
        }
    })
}

fn line<'t>() -> impl Parser<'t, &'t [Class], (LineKind, usize), Extra> {
    let negation = keyword(|it| it == Keyword::Not).repeated().count();
    let form = choice((expression(), command(), end().to(Form::Empty)));
    let step = negation.then(form).map(|(nots, form)| {
        (
            Step {
                form,
                negated: nots % 2 == 1,
            },
            nots,
        )
    });
    let opener = any().filter_map(|class: Class| {
        class
            .keyword()
            .filter(|it| it.is_prefix() && *it != Keyword::Not)
    });
    choice((
        opener
            .then(step)
            .map(|(opener, (step, nots))| (with_condition(opener, step), nots + 1)),
        opener
            .not()
            .ignore_then(step)
            .filter(|(step, _)| step.form != Form::Empty)
            .map(|(step, nots)| (LineKind::Step(step), nots)),
        statement().map(|keyword| (LineKind::Keyword(keyword), 1)),
    ))
}

/// The line that `first` opens, which for any other word than these is the step alone.
pub fn with_condition(first: Keyword, step: Step) -> LineKind {
    match first {
        Keyword::If | Keyword::IfNot | Keyword::ElseIf => LineKind::If {
            inverted: first == Keyword::IfNot,
            step,
        },
        Keyword::While | Keyword::WhileNot => LineKind::While {
            inverted: first == Keyword::WhileNot,
            step,
        },
        Keyword::And => LineKind::Joined(Join::And, step),
        Keyword::Or => LineKind::Joined(Join::Or, step),
        _ => LineKind::Step(step),
    }
}

fn keyword<'t>(
    wanted: impl Fn(Keyword) -> bool + Copy,
) -> impl Parser<'t, &'t [Class], Keyword, Extra> + Copy {
    any().filter_map(move |class: Class| class.keyword().filter(|&it| wanted(it)))
}

fn operand<'t>() -> impl Parser<'t, &'t [Class], (), Extra> + Copy {
    let subscript = just(Class::Subscript);
    any()
        .filter(|class: &Class| class.operator().is_none())
        .then(subscript.or_not())
        .ignored()
}

fn command<'t>() -> impl Parser<'t, &'t [Class], Form, Extra> + Copy {
    let name = just(Class::Name)
        .ignored()
        .or(keyword(|it| it.is_command() || it.is_prefix()).ignored());
    name.then(operand().repeated())
        .then(end())
        .to(Form::Command)
}

fn expression<'t>() -> impl Parser<'t, &'t [Class], Form, Extra> + Copy {
    let sign = any().filter_map(|class: Class| class.operator());
    let by_one = sign.filter_map(|sign| {
        if let Operator::Step(op) = sign {
            Some(Form::ByOne(op))
        } else {
            None
        }
    });
    let binary = sign.filter_map(|sign| {
        if let Operator::Binary(op) = sign {
            Some(op)
        } else {
            None
        }
    });
    let equals = sign
        .filter(|&sign| sign == Operator::Equals)
        .ignore_then(operand())
        .ignore_then(binary.then_ignore(operand()).or_not())
        .map(|op| op.map_or(Form::Equals, Form::Compute));
    let other = sign.filter_map(|sign| match sign {
        Operator::Convert => Some(Form::Assign(AssignOp::Convert)),
        Operator::Update(op) => Some(Form::Assign(AssignOp::Update(op))),
        Operator::Compare(op) => Some(Form::Compare(op)),
        _ => None,
    });
    let after_operand = choice((equals, other.then_ignore(operand()), by_one));
    choice((
        operand().ignore_then(after_operand),
        by_one.then_ignore(operand()),
    ))
    .then_ignore(end())
}

fn statement<'t>() -> impl Parser<'t, &'t [Class], Keyword, Extra> {
    let taking = |count: usize| {
        keyword(move |it| argument_count(it) == Some(count))
            .then_ignore(operand().repeated().exactly(count))
    };
    let declaration =
        keyword(Keyword::declares_variables).then_ignore(operand().repeated().at_least(1));
    choice((taking(0), declaration, taking(1), taking(2))).then_ignore(end())
}

fn argument_count(keyword: Keyword) -> Option<usize> {
    match keyword {
        Keyword::Switch | Keyword::Case => Some(1),
        Keyword::Repeat | Keyword::ConstInt | Keyword::ConstFloat => Some(2),
        _ => (!keyword.is_prefix() && !keyword.is_command() && !keyword.declares_variables())
            .then_some(0),
    }
}

/// How a line that starts with `first` is written.
pub fn usage(first: Option<Keyword>) -> String {
    let Some(keyword) = first.filter(|it| !it.is_command() && *it != Keyword::Not) else {
        return "a line is a command with its arguments, or one operation such as `a = b + c`"
            .to_owned();
    };
    let name = keyword.text();
    match keyword {
        _ if keyword.is_prefix() => {
            format!("write `{name} [NOT] condition`, with one command or one of = < > <= >=")
        }
        _ if keyword.declares_variables() => format!("write `{name} name…`"),
        Keyword::Repeat => "write `REPEAT count variable`".to_owned(),
        Keyword::Switch => "write `SWITCH variable`".to_owned(),
        Keyword::Case => "write `CASE value`, one line for each value".to_owned(),
        Keyword::ConstInt | Keyword::ConstFloat => format!("write `{name} name value`"),
        Keyword::Else => {
            "ELSE stands alone: write `ELSEIF condition` for a further test".to_owned()
        }
        _ => format!("{name} stands alone on its line"),
    }
}
