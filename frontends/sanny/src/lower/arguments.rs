//! Gathers a command's arguments: every value from left to right, and nothing else.

use scmc_ir::{Diagnostic, Operand, Severity, Span, Value, codes};
use smallvec::SmallVec;

use super::order::Read;
use super::{Lowerer, Operands, counted};
use crate::codes::IGNORED_ARGUMENT;
use crate::syntax::{Item, Suffix, Term};
use crate::token::{Atom, Name, Sign};

/// A longer row of signs is decoration.
const MAX_SIGNS: usize = 8;

#[derive(Default)]
pub struct Arguments<'a> {
    pub values: Operands,
    /// The variables among them, in the order in which they are read.
    pub(super) reads: SmallVec<[Read; 4]>,
    /// The words that were dropped, each with the number of values before it.
    pub filler: SmallVec<[(&'a Term, usize); 8]>,
    /// The first comma between digits or arithmetic sign that was dropped.
    pub stray_sign: Option<&'a Item>,
    /// The first `-` or `~` before a value that was dropped.
    pub dropped_sign: Option<Span>,
    /// In a line written by number, parentheses are filler and nothing is calculated.
    pub is_by_number: bool,
    /// Names that only this command knows, such as `CivMale`.
    pub own_names: Vec<(Name, Value)>,
}

impl<'a> Lowerer<'a> {
    pub(super) fn add_argument(&self, value: Operand, into: &mut Arguments<'a>) {
        into.values.push(value);
        if self.is_variable(value.value) && !into.is_by_number {
            into.reads.push(self.read_here(value));
        }
    }

    fn add_calculation(&mut self, items: &'a [Item], into: &mut Arguments<'a>) -> Option<()> {
        let value = self.evaluate_items(items, None, items[0].span())?;
        self.add_argument(value, into);
        Some(())
    }

    pub(super) fn gather(&mut self, items: &'a [Item], into: &mut Arguments<'a>) -> Option<()> {
        let mut is_sound = true;
        let mut rest = items;
        while let Some(first) = rest.first() {
            let mut taken = 1;
            let gathered = match rest {
                [Item::Sign(Sign::Spread, _), Item::Term(term), ..] if self.is_value(term) => {
                    taken = 2;
                    let before = into.values.len();
                    let spread = self.spread(term, &mut into.values);
                    let elements = into.values[before..].iter();
                    into.reads.extend(elements.map(|&it| self.read_here(it)));
                    spread
                }
                [Item::Sign(Sign::MINUS, minus), Item::Term(term), ..]
                    if into.is_by_number
                        && minus.end == term.head_span.start
                        && self.is_value(term) =>
                {
                    taken = 2;
                    self.gather_negated(&rest[..2], term, into)
                }
                [Item::Sign(Sign::MINUS | Sign::Tilde, sign), ..]
                    if self.signed_length(rest) > 0 =>
                {
                    // A minus between two values may be filler, as all signs after an opcode are.
                    let is_between = first.is(Sign::MINUS)
                        && sign.end != rest[1].span().start
                        && !into.values.is_empty();
                    if into.is_by_number || is_between {
                        into.stray_sign.get_or_insert(first);
                        if !into.is_by_number || sign.end == rest[1].span().start {
                            into.dropped_sign.get_or_insert(*sign);
                        }
                        Some(())
                    } else {
                        taken = self.signed_length(rest);
                        self.add_calculation(&rest[..taken], into)
                    }
                }
                [Item::Term(term), ..] => self.gather_term(term, into),
                [Item::Group(inner, span), ..] => self.gather_group(inner, *span, into),
                _ => {
                    if self.is_stray(first) {
                        into.stray_sign.get_or_insert(first);
                    }
                    Some(())
                }
            };
            is_sound &= gathered.is_some();
            rest = &rest[taken..];
        }
        is_sound.then_some(())
    }

    /// How many items a value with `-` or `~` before it takes. It is 0 if none starts here.
    fn signed_length(&self, items: &[Item]) -> usize {
        let is_sign = |item: &&Item| matches!(item.sign(), Some(Sign::MINUS | Sign::Tilde));
        let signs = items.iter().take(MAX_SIGNS).take_while(is_sign).count();
        match items.get(signs).filter(|_| signs > 0) {
            Some(Item::Group(..)) => signs + 1,
            Some(Item::Term(term)) if self.is_value(term) || self.is_call(term) => signs + 1,
            _ => 0,
        }
    }

    fn is_stray(&self, item: &Item) -> bool {
        let span = item.span();
        match self.sources[span.file].text().split_at(span.start as usize) {
            ([.., b'0'..=b'9'], [b',', b'0'..=b'9', ..]) => true,
            _ => matches!(item.sign(), Some(Sign::Binary(_))),
        }
    }

    pub(super) fn is_value(&self, term: &Term) -> bool {
        match (term.head_word(), &term.suffixes[..]) {
            (Some(word), [Suffix::Member(..)]) if self.is_enum(word) => true,
            (Some(word), _) => self.is_value_word(word),
            (None, _) => term.head != Atom::Digits,
        }
    }

    fn gather_negated(
        &mut self,
        items: &'a [Item],
        term: &'a Term,
        into: &mut Arguments<'a>,
    ) -> Option<()> {
        let span = items[0].span().to(term.span());
        let value = match self.negative_timer(term) {
            Some(timer) => timer.at(span),
            None => {
                let value = self.value(term)?;
                let negated = self.negated_literal(value.value);
                if negated.is_none() {
                    into.dropped_sign.get_or_insert(items[0].span());
                }
                negated.map_or(value, |negated| negated.at(span))
            }
        };
        into.values.push(value);
        Some(())
    }

    fn gather_term(&mut self, term: &'a Term, into: &mut Arguments<'a>) -> Option<()> {
        if !into.is_by_number && self.is_call(term) {
            let span = term.span();
            into.values
                .push(self.result_of(span, None, |this, results| {
                    this.call(term, None, results, span)
                })?);
            return Some(());
        }
        let is_filler = |suffix: &Suffix| {
            matches!(suffix, Suffix::Args(..)) && self.raw_array(suffix).is_none()
        };
        let mut kept = term
            .suffixes
            .iter()
            .take_while(|suffix| !is_filler(suffix))
            .count();
        if self.is_value(term) {
            let value = self.value_with(term, &term.suffixes[..kept])?;
            self.add_argument(value, into);
        } else if let Some(&(_, value)) = into
            .own_names
            .iter()
            .find(|(name, _)| term.head_word().is_some_and(|word| word.name == *name))
        {
            into.values.push(value.at(term.head_span));
        } else {
            into.filler.push((term, into.values.len()));
            kept = 0;
        }
        term.suffixes[kept..]
            .iter()
            .try_for_each(|suffix| match suffix {
                Suffix::Args(items, _) | Suffix::Index(items, _) if into.is_by_number => {
                    self.gather(items, into)
                }
                Suffix::Args(items, _) => self.gather_list(items, into),
                _ => Some(()),
            })
    }

    fn gather_group(
        &mut self,
        items: &'a [Item],
        span: Span,
        into: &mut Arguments<'a>,
    ) -> Option<()> {
        if into.is_by_number {
            return self.gather(items, into);
        }
        if items.len() > 1 && self.starts_with_command(items) {
            into.values.push(self.evaluate_items(items, None, span)?);
            return Some(());
        }
        self.gather_list(items, into)
    }

    /// Arguments in parentheses. Commas may be missing, but one between two can be an expression.
    pub(super) fn gather_list(
        &mut self,
        items: &'a [Item],
        into: &mut Arguments<'a>,
    ) -> Option<()> {
        let mut is_sound = true;
        if let Some(comma) = items
            .iter()
            .find(|item| item.is(Sign::Comma) && self.is_stray(item))
        {
            into.stray_sign.get_or_insert(comma);
        }
        for argument in items.split(|item| item.is(Sign::Comma)) {
            let gathered = match self.is_calculation(argument) {
                true => self.add_calculation(argument, into),
                false => self.gather(argument, into),
            };
            is_sound &= gathered.is_some();
        }
        is_sound.then_some(())
    }

    /// `a - b` and `a-1` are calculations, while `a -1` and `a -B` are two values.
    pub(super) fn is_calculation(&self, items: &[Item]) -> bool {
        let touches = |at: usize| {
            items
                .get(at + 1)
                .is_some_and(|next| items[at].span().end == next.span().start)
        };
        (0..items.len()).any(|at| match items[at].sign() {
            Some(Sign::MINUS) => at > 0 && touches(at - 1) || !touches(at),
            Some(Sign::Tilde) => !touches(at),
            Some(Sign::Binary(_)) => true,
            _ => {
                at > 0
                    && items[at - 1].sign().is_none()
                    && touches(at - 1)
                    && self.sign_of(&items[at]).is_some()
            }
        })
    }

    /// A list in which no word can be filler.
    pub(super) fn listed_values(&mut self, items: &'a [Item]) -> Option<Vec<Operand>> {
        self.listed_operands(items, 0)
    }

    /// The same where the first `targets` are stored into.
    pub(super) fn listed_operands(
        &mut self,
        items: &'a [Item],
        targets: usize,
    ) -> Option<Vec<Operand>> {
        let mut arguments = Arguments::default();
        let gathered = self.gather_list(items, &mut arguments);
        let unknown: Vec<_> = arguments
            .filler
            .iter()
            .map(|(term, _)| self.value(term))
            .collect();
        self.keep_order(&arguments.reads, &mut arguments.values, |_, at| {
            at >= targets
        });
        gathered
            .filter(|()| unknown.is_empty())
            .map(|()| arguments.values.into_vec())
    }

    /// Blames a word that was taken for filler, if one looks like the missing argument.
    pub(super) fn too_few<T>(&mut self, arguments: &Arguments<'a>, error: Diagnostic) -> Option<T> {
        for &(term, _) in &arguments.filler {
            if !arguments.is_by_number {
                self.value(term);
                return None;
            }
            let suspect = match term.head_word() {
                Some(word) => Some(self.unknown_name(word)).filter(|error| error.help.is_some()),
                None => self.hex_without_prefix(term.head_span),
            };
            if let Some(suspect) = suspect {
                return self.report(suspect);
            }
        }
        self.report(error)
    }

    pub(super) fn too_many(&self, arguments: &Arguments<'a>, error: Diagnostic) -> Diagnostic {
        match arguments.stray_sign.filter(|_| !arguments.is_by_number) {
            Some(Item::Sign(Sign::Comma, span)) => error
                .with_related(*span, "this comma parts two numbers")
                .with_help("a float is written with a point: 1.5")
                .with_fix(*span, "."),
            Some(sign) => error
                .with_related(sign.span(), "this sign is ignored")
                .with_help("put a calculation in parentheses"),
            None => error,
        }
    }

    /// With a list of any length, no count shows that an argument was taken for filler.
    pub(super) fn check_filler(&mut self, arguments: &Arguments<'a>, is_variadic: bool) {
        for &(term, _) in &arguments.filler {
            let long_word = Some(term.head_span).filter(|it| it.range().len() > 3);
            match long_word.and_then(|it| self.hex_without_prefix(it)) {
                Some(error) => self.diagnostics.push(Diagnostic {
                    severity: Severity::Warning,
                    ..error
                }),
                None if is_variadic && !arguments.is_by_number => {
                    let message = format!(
                        "`{}` names nothing, so it is left out",
                        self.show(term.head_span)
                    );
                    let in_braces = format!("{{{}}}", self.show(term.head_span));
                    let warning = Diagnostic::warning(IGNORED_ARGUMENT, term.head_span, message)
                        .with_help("a label for an argument goes in braces: {name}");
                    self.diagnostics
                        .push(warning.with_fix(term.head_span, in_braces));
                }
                None => {}
            }
        }
    }
}

pub(super) fn wrong_count(name: &str, expected: usize, found: usize, span: Span) -> Diagnostic {
    Diagnostic::error(
        codes::ARGUMENT_COUNT,
        span,
        format!(
            "{name} takes {}, but gets {found}",
            counted(expected, "argument")
        ),
    )
}
