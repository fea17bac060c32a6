//! Class style: methods, and the properties of the INI modes.

use scmc_ir::{
    Action, ActionKind, AssignOp, BinaryOp, CompareOp, Diagnostic, Operand, Refinement, Span,
    Typing, Value, Var, codes,
};
use scmc_modes::{Class, MemberKind, PropertyOperator, Side, Style};
use smallvec::SmallVec;

use super::Lowerer;
use super::arguments::Arguments;
use super::lookups::ClassName;
use super::readings::{Candidate, Written};
use crate::names::Binding;
use crate::syntax::{Item, Suffix, Term};
use crate::token::{Atom, Name, Sign};

/// `Car.SetHealth(c, 50)`, `c.SetHealth(50)` or `Car(c).SetHealth(50)`, taken apart.
struct MemberUse<'a> {
    /// The suffixes before the member.
    owner: &'a [Suffix],
    name: Name,
    /// With the dot.
    span: Span,
    args: Option<&'a [Item]>,
}

fn member_use(term: &Term) -> Option<MemberUse<'_>> {
    let (owner, name, span, args) = match &term.suffixes[..] {
        [owner @ .., Suffix::Member(name, span)] => (owner, name, span, None),
        [
            owner @ ..,
            Suffix::Member(name, span),
            Suffix::Args(args, _),
        ] => (owner, name, span, Some(&args[..])),
        _ => return None,
    };
    Some(MemberUse {
        owner,
        name: *name,
        span: *span,
        args,
    })
}

/// The property's operator for a sign, and whether the result is then negated.
fn operator_for(sign: Sign) -> Option<(PropertyOperator, bool)> {
    Some(match sign {
        Sign::EQUALS => (PropertyOperator::Assign, false),
        Sign::Assign(AssignOp::Update(BinaryOp::Add)) => (PropertyOperator::Add, false),
        Sign::Compare(CompareOp::Equal) => (PropertyOperator::Equal, false),
        Sign::Compare(CompareOp::NotEqual) => (PropertyOperator::Equal, true),
        Sign::Compare(CompareOp::Greater) => (PropertyOperator::Greater, false),
        Sign::Compare(CompareOp::LessOrEqual) => (PropertyOperator::Greater, true),
        Sign::Compare(CompareOp::GreaterOrEqual) => (PropertyOperator::GreaterOrEqual, false),
        Sign::Compare(CompareOp::Less) => (PropertyOperator::GreaterOrEqual, true),
        _ => return None,
    })
}

fn is_left_property(kind: MemberKind, wanted: PropertyOperator) -> bool {
    matches!(kind, MemberKind::Property { operator, side: Side::Left, .. } if operator == wanted)
}

impl<'a> Lowerer<'a> {
    /// Only looks: whether the term ends in a member that is not an enum's.
    pub(super) fn is_member(&self, term: &Term) -> bool {
        member_use(term).is_some_and(|it| match term.head_word() {
            Some(word) if it.owner.is_empty() && it.args.is_none() && self.is_enum(word) => {
                !self.has_enum_member(word, it.name) && self.is_class_name(term)
            }
            _ => true,
        })
    }

    pub(super) fn lacks_argument_list(&self, term: &Term) -> bool {
        self.is_member(term) && member_use(term).is_some_and(|it| it.args.is_none())
    }

    /// A variable may have the name of a class, and is meant if it has a class itself. In
    /// `Car car = Car.Create(…)` only the letter case tells the two apart.
    pub(super) fn is_class_name(&self, term: &Term) -> bool {
        term.head_word().is_some_and(|word| {
            let is_object =
                match self.scopes.find(word.name) {
                    Some(Binding::Local(var)) => match self.program.vars[var] {
                        Var {
                            name: Some(name),
                            typing:
                                Typing {
                                    refinement: Refinement::Class(class),
                                    ..
                                },
                            ..
                        } => {
                            let (symbols, written) = (&self.program.symbols, self.bytes(word.span));
                            symbols[name] == *written || symbols[class] != *written
                        }
                        _ => false,
                    },
                    Some(Binding::Alias(Term {
                        head: Atom::Cell(cell, _),
                        ..
                    })) => self.cells.declared.get(cell).is_some_and(|shape| {
                        matches!(shape.typing.refinement, Refinement::Class(_))
                    }),
                    _ => false,
                };
            !is_object && self.is_listed_class(word.name)
        })
    }

    /// Only looks: whether `term sign …` is one command. Otherwise a comparison reads the value first.
    pub(super) fn is_property(&self, term: &Term, sign: &Item) -> bool {
        let (Some(it), Some(sign)) = (
            member_use(term).filter(|_| self.is_member(term)),
            sign.sign(),
        ) else {
            return false;
        };
        let Some((operator, _)) = operator_for(sign).filter(|_| matches!(sign, Sign::Compare(_)))
        else {
            return true;
        };
        let class = term.head_word().filter(|_| self.is_class_name(term));
        let has_property = |class: Class| {
            let mut members = class.members_named(self.name(it.name));
            members.any(|member| is_left_property(member.kind, operator))
        };
        let mut ini_modes = self
            .modes
            .active
            .iter()
            .filter(|it| it.style() == Style::Ini);
        ini_modes.any(|mode| match class {
            Some(word) => mode.class(self.name(word.name)).is_some_and(has_property),
            None => mode.classes().any(has_property),
        })
    }

    /// `Actor.Health(a) = 80`
    pub(super) fn property(
        &mut self,
        term: &'a Term,
        sign: &Item,
        right: &'a [Item],
        span: Span,
    ) -> Option<Action> {
        let Some((operator, negated)) = operator_for(sign.sign()?) else {
            return self.unexpected(sign);
        };
        let (candidates, mut arguments) =
            self.member(term, None, |kind| is_left_property(kind, operator))?;
        let value = self.evaluate_items(right, None, sign.span())?;
        self.add_argument(value, &mut arguments);
        Some(Action {
            kind: self.class_command(&candidates, &arguments, &[], span)?,
            negated,
            span,
        })
    }

    pub(super) fn method(
        &mut self,
        term: &'a Term,
        args: Option<&'a [Item]>,
        results: &[Operand],
        span: Span,
    ) -> Option<ActionKind> {
        let (candidates, arguments) = self.member(term, args, |kind| match kind {
            MemberKind::Property {
                operator,
                side,
                callable,
            } if results.is_empty() => {
                callable || side == Side::Right && operator == PropertyOperator::Assign
            }
            MemberKind::Property { side, .. } => side == Side::Right,
            _ => true,
        })?;
        self.class_command(&candidates, &arguments, results, span)
    }

    fn class_command(
        &mut self,
        candidates: &[Candidate],
        arguments: &Arguments<'a>,
        results: &[Operand],
        span: Span,
    ) -> Option<ActionKind> {
        let written = Written {
            results,
            inputs: &arguments.values,
            is_class_call: true,
            style: None,
            is_guess: false,
        };
        let reading = self.choose(candidates, written, span)?;
        self.check_results(&reading, results, span);
        self.emit(reading, arguments, span)
    }

    /// The forms of the member that `accept` takes, and the arguments with the object first.
    fn member(
        &mut self,
        term: &'a Term,
        args: Option<&'a [Item]>,
        accept: impl Fn(MemberKind) -> bool,
    ) -> Option<(SmallVec<[Candidate; 2]>, Arguments<'a>)> {
        let it = member_use(term)?;
        let args = it.args.or(args).unwrap_or_default();
        let mut arguments = Arguments::default();
        let class = self.class_of(term, &it, &mut arguments)?;
        let forms = self.member_forms_of(class, it.name);
        let mut candidates = SmallVec::new();
        for form in forms.iter().filter(|form| accept(form.kind)) {
            candidates.extend_from_slice(&form.candidates);
        }
        if candidates.is_empty() {
            let class = self.class_text(class).to_vec();
            return self.unknown_member(&class, it.span, !forms.is_empty());
        }
        let words = args.iter().filter_map(Item::word);
        for word in words.filter(|&word| !self.is_value_word(word)) {
            let mut members = self
                .members(class, it.name)
                .filter(|(_, it)| accept(it.kind));
            let value = members.find_map(|(_, member)| member.bare_value(self.name(word.name)));
            arguments
                .own_names
                .extend(value.map(|value| (word.name, Value::int(value))));
        }
        self.gather_list(args, &mut arguments)?;
        self.script_by_name(&candidates, &mut arguments);
        Some((candidates, arguments))
    }

    /// An object before the dot becomes the first argument.
    fn class_of(
        &mut self,
        term: &'a Term,
        it: &MemberUse<'a>,
        arguments: &mut Arguments<'a>,
    ) -> Option<ClassName> {
        match (term.head_word(), it.owner) {
            (Some(word), [] | [Suffix::Args(..)]) if self.is_class_name(term) => {
                if let [Suffix::Args(object, _)] = it.owner {
                    self.gather_list(object, arguments)?;
                }
                return Some(ClassName::Written(word.name));
            }
            (Some(word), _)
                if !self.is_value_word(word) && self.scopes.outer_local(word.name).is_none() =>
            {
                return self.unknown_class(word.name, word.span);
            }
            _ => {}
        }
        let object = self.value_with(term, it.owner)?;
        self.add_argument(object, arguments);
        match (self.refinement_of(object.value), term.head) {
            (Refinement::Class(class), _) => Some(ClassName::Declared(class)),
            (_, Atom::Model(_)) => Some(ClassName::Model),
            _ => {
                let written = self.show(object.span);
                let error = Diagnostic::error(
                    codes::TYPE_MISMATCH,
                    object.span,
                    format!("`{written}` has no class, so it has no members"),
                );
                let error = error.with_help(format!("declare it with one, as in `Car {written}`"));
                self.report(error)
            }
        }
    }

    fn unknown_class<T>(&mut self, name: Name, span: Span) -> Option<T> {
        let may_suggest = self.may_suggest();
        let written = self.show(span);
        let mut error = Diagnostic::error(
            codes::UNKNOWN_NAME,
            span,
            format!("there is no class, enum or variable `{written}`"),
        );
        if may_suggest {
            let modes = &self.modes.active;
            let classes = modes
                .iter()
                .flat_map(|mode| mode.classes())
                .map(|class| class.name());
            error = error.suggesting(
                &written,
                classes.chain(
                    modes
                        .iter()
                        .flat_map(|mode| mode.enumerations())
                        .map(|it| it.name()),
                ),
            );
            let mut others = scmc_modes::modes_of_dialect(self.dialect.id())
                .filter_map(scmc_modes::Mode::builtin);
            if let Some(mode) = others.find(|mode| {
                mode.class(self.name(name)).is_some() || mode.enumeration(self.name(name)).is_some()
            }) {
                error = error.with_help(format!("it exists with --mode {}", mode.id()));
            }
        }
        self.report(error)
    }

    fn unknown_member<T>(&mut self, class: &[u8], span: Span, exists: bool) -> Option<T> {
        let written = &self.show(span)[1..];
        let classes = || {
            self.modes
                .active
                .iter()
                .filter_map(|mode| mode.class(class))
        };
        let class = classes()
            .next()
            .map_or(String::from_utf8_lossy(class), |class| class.name().into());
        let error = match exists {
            true => Diagnostic::error(
                codes::UNKNOWN_COMMAND,
                span,
                format!("{class}.{written} has no command for this use"),
            ),
            false => Diagnostic::error(
                codes::UNKNOWN_COMMAND,
                span,
                format!("the class {class} has no member `{written}`"),
            )
            .suggesting(
                written,
                classes()
                    .flat_map(|class| class.members())
                    .map(|member| member.name),
            ),
        };
        self.report(error)
    }
}
