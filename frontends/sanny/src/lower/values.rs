//! Single values: literals, constants, labels, models and enum members.

use scmc_dialects::{GroupKind, TextLiterals};
use scmc_ir::index::Target;
use scmc_ir::{
    ConstantForm, Diagnostic, Operand, ProgramKind, Span, Symbol, TextForm, Value, codes,
};
use scmc_modes::EnumValue;

use super::Lowerer;
use crate::StringCase;
use crate::codes::UNKNOWN_MODEL;
use crate::edit_modes::ambiguity;
use crate::names::Binding;
use crate::syntax::{Suffix, Term, Word};
use crate::token::{Atom, Keyword, Name};

/// How deep values may be built from others. It also ends a constant that refers to itself.
const MAX_DEPTH: usize = 64;

impl<'a> Lowerer<'a> {
    pub(super) fn nested<T>(
        &mut self,
        span: Span,
        lower: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<T> {
        if self.depth >= MAX_DEPTH {
            return self.fail(
                codes::TOO_DEEP,
                span,
                format!("this expression is more than {MAX_DEPTH} steps deep"),
            );
        }
        self.depth += 1;
        let lowered = lower(self);
        self.depth -= 1;
        lowered
    }

    /// A term that is not a call.
    pub(super) fn value(&mut self, term: &'a Term) -> Option<Operand> {
        self.value_with(term, &term.suffixes)
    }

    /// The term's head with only some of its suffixes.
    pub(super) fn value_with(&mut self, term: &'a Term, suffixes: &'a [Suffix]) -> Option<Operand> {
        if let (Some(word), [Suffix::Member(member, at)]) = (term.head_word(), suffixes)
            && self.is_enum(word)
        {
            let value = self.enum_member(word, *member, *at)?;
            self.record_value(*at, value);
            return Some(value.at(word.span.to(*at)));
        }
        let base = match self.raw_base(term) {
            Some(var) => Value::var(var?),
            None => self.atom(term.head, term.head_span)?,
        };
        suffixes
            .iter()
            .try_fold(base.at(term.head_span), |base, suffix| match suffix {
                Suffix::Member(_, at) => self.fail(
                    codes::SYNTAX,
                    *at,
                    format!("`{}` has no members", self.show(base.span)),
                ),
                Suffix::Args(_, at) | Suffix::Index(_, at) => {
                    self.nested(*at, |this| this.element(base, suffix, base.span.to(*at)))
                }
            })
    }

    fn atom(&mut self, atom: Atom, span: Span) -> Option<Value> {
        match atom {
            Atom::Int(value, radix) => Some(Value::Int(value, radix)),
            Atom::Float(value) => Some(Value::Float(value)),
            Atom::LongText(text) => Some(self.text(text, TextForm::String)),
            Atom::ShortText(text) => self.short_text(text, span),
            Atom::Cell(cell, text) => self.used_cell(cell, text, span).map(Value::var),
            Atom::Label(name) => self.label(name, span),
            Atom::Model(name) => self
                .model(name, span)
                .inspect(|&it| self.record_value(span, it)),
            Atom::Word(name, keyword) => self.word_value(Word {
                name,
                keyword,
                span,
            }),
            Atom::Digits => {
                let error = self.hex_without_prefix(span).unwrap_or_else(|| {
                    Diagnostic::error(
                        codes::BAD_NUMBER,
                        span,
                        format!("`{}` is neither a number nor a name", self.show(span)),
                    )
                });
                self.report(error)
            }
            Atom::Invalid => None,
        }
    }

    /// Whether the word is an argument and not filler.
    pub(super) fn is_value_word(&self, word: Word) -> bool {
        match word.keyword {
            Some(Keyword::Break | Keyword::Continue) if self.scopes.frame.loops > 0 => true,
            Some(Keyword::True | Keyword::False | Keyword::TimerA | Keyword::TimerB) => true,
            _ => match self.scopes.find(word.name) {
                Some(binding) => !matches!(binding, Binding::Enum(_) | Binding::Imported { .. }),
                None => self.mode_constant(word.name).is_some(),
            },
        }
    }

    fn word_value(&mut self, word: Word) -> Option<Value> {
        let in_loop = self.scopes.frame.loops > 0;
        self.record_word(word);
        match (self.scopes.find(word.name), word.keyword) {
            (Some(Binding::Local(var)), _) => Some(Value::var(var)),
            (Some(Binding::Const(id)), _) => Some(Value::Const(id, ConstantForm::Number)),
            (Some(Binding::Alias(term)), _) => {
                Some(self.nested(word.span, |this| this.value(term))?.value)
            }
            (Some(Binding::Function(id)), _) => Some(Value::Function(id)),
            (Some(Binding::Foreign(id)), _) => self
                .require_address(id, word.span)
                .map(|()| Value::Foreign(id)),
            (Some(Binding::Faulty), _) => None,
            (Some(_), _) => self.fail(
                codes::TYPE_MISMATCH,
                word.span,
                format!("`{}` is not a value", self.show(word.span)),
            ),
            (None, Some(Keyword::True)) => Some(Value::int(1)),
            (None, Some(Keyword::False)) => Some(Value::int(0)),
            (None, Some(Keyword::TimerA)) => Some(self.named_timer(word, 0)),
            (None, Some(Keyword::TimerB)) => Some(self.named_timer(word, 1)),
            (None, Some(Keyword::Break)) if in_loop => Some(Value::LoopEnd),
            (None, Some(Keyword::Continue)) if in_loop => Some(Value::LoopNext),
            (None, _) => match self.mode_constant(word.name) {
                Some(number) => {
                    self.record(word.span, Target::Number(number));
                    Some(Value::int(number))
                }
                None => {
                    let error = self.unknown_name(word);
                    self.report(error)
                }
            },
        }
    }

    fn named_timer(&mut self, word: Word, index: u8) -> Value {
        self.record(word.span, Target::Timer);
        Value::var(self.timer(index, word.span))
    }

    fn text(&mut self, text: Symbol, form: TextForm) -> Value {
        let symbols = &mut self.program.symbols;
        let text = match self.options.string_case {
            StringCase::AsWritten => text,
            StringCase::Upper => symbols.intern(symbols[text].to_ascii_uppercase()),
            StringCase::Lower => symbols.intern(symbols[text].to_ascii_lowercase()),
        };
        Value::Text(text, form)
    }

    fn short_text(&mut self, text: Symbol, span: Span) -> Option<Value> {
        let length = self.program.symbols[text].len();
        let (form, limit) = match self.dialect.features().text_literals {
            TextLiterals::Tagged if length > 7 => (TextForm::Label16, 15),
            TextLiterals::Terminated if length > 7 => (TextForm::String, usize::MAX),
            _ => (TextForm::Label, 7),
        };
        if length > limit {
            let message =
                format!("this text has {length} characters, and single quotes hold {limit}");
            let inside = self
                .program
                .symbols
                .show(text)
                .replace('\\', "\\\\")
                .replace('"', "\\\"");
            return self.report(
                Diagnostic::error(codes::TEXT_TOO_LONG, span, message)
                    .with_help("longer text goes in double quotes")
                    .with_fix(span, format!("\"{inside}\"")),
            );
        }
        Some(self.text(text, form))
    }

    /// Only looks. A function's name is a label too.
    pub(super) fn find_label(&self, name: Name) -> Option<Value> {
        if let Some(&label) = self.scopes.labels.get(&name) {
            return Some(Value::Label(label));
        }
        match self.scopes.find(name)? {
            Binding::Function(function) => Some(Value::Function(function)),
            _ => None,
        }
    }

    pub(super) fn label(&mut self, name: Name, span: Span) -> Option<Value> {
        if let Some(label) = self.find_label(name) {
            self.record_value(span, label);
            return Some(label);
        }
        let count = if self.may_suggest() { usize::MAX } else { 0 };
        let labels = self
            .program
            .labels
            .as_slice()
            .iter()
            .take(count)
            .filter_map(|label| label.name);
        let labels = labels.map(|name| format!("@{}", self.program.symbols.show(name)));
        let written = self.show(span);
        let error = Diagnostic::error(
            codes::UNKNOWN_LABEL,
            span,
            format!("there is no label {written}"),
        )
        .suggesting(&written, labels);
        self.report(error)
    }

    fn model(&mut self, name: Name, span: Span) -> Option<Value> {
        let name = &self.names[name.0];
        if let Some(model) = self.dialect.default_model(name) {
            return Some(Value::Builtin(model, ConstantForm::Number));
        }
        if let Some(number) = self.modes.active.iter().find_map(|mode| mode.model(name)) {
            return Some(Value::int(number));
        }
        if self.program.kind == ProgramKind::Main {
            return Some(Value::Model(
                self.program.symbols.intern(name.to_ascii_uppercase()),
            ));
        }
        if let Some(number) = self
            .modes
            .active
            .iter()
            .find_map(|mode| mode.level_model(name))
        {
            return Some(Value::int(number));
        }
        let count = if self.may_suggest() { usize::MAX } else { 0 };
        let models = self
            .dialect
            .constants()
            .take(count)
            .filter(|it| self.dialect.group(it.group).kind == GroupKind::DefaultModels);
        let written = self.show(span);
        let error = Diagnostic::error(
            UNKNOWN_MODEL,
            span,
            format!("the number of the model {written} is not known"),
        )
        .with_help("give the .ide file that defines it with --ide, or write its number")
        .suggesting(&written, models.map(|model| format!("#{}", model.name)));
        self.report(error)
    }

    pub(super) fn is_enum(&self, word: Word) -> bool {
        match self.scopes.find(word.name) {
            Some(Binding::Enum(_)) => true,
            _ => self.is_listed_enum(word.name),
        }
    }

    pub(super) fn has_enum_member(&self, word: Word, member: Name) -> bool {
        matches!(self.scopes.find(word.name), Some(Binding::Enum(_)))
            || self.modes.active.iter().any(|mode| {
                mode.enumeration(self.name(word.name))
                    .is_some_and(|it| it.member(self.name(member)).is_some())
            })
    }

    fn enum_member(&mut self, word: Word, member: Name, at: Span) -> Option<Value> {
        let name = &self.names[word.name.0];
        let members: Vec<String> = if let Some(Binding::Enum(index)) = self.scopes.find(word.name) {
            let members = &self.scopes.enums[index];
            if let Some(&id) = members.get(&member) {
                return Some(Value::Const(id, ConstantForm::Number));
            }
            members
                .values()
                .map(|&id| self.show(self.program.constants[id].span).into_owned())
                .collect()
        } else {
            match self
                .modes
                .agreed(|mode| mode.enumeration(name)?.member(&self.names[member.0]))
            {
                Ok(Some(EnumValue::Int(value))) => return Some(Value::int(value)),
                Ok(Some(EnumValue::Text(text))) => {
                    let text = self.program.symbols.intern(text);
                    return Some(self.text(text, TextForm::String));
                }
                Err([(one, _), (other, _)]) => {
                    self.evidence.has_open_choice = true;
                    let span = word.span.to(at);
                    let message = format!(
                        "{} has another value in mode {one} than in mode {other}",
                        self.show(span)
                    );
                    return self.report(ambiguity(span, message, [one, other]));
                }
                Ok(None) => {}
            }
            let enums = self
                .modes
                .active
                .iter()
                .filter_map(|mode| mode.enumeration(name));
            enums
                .flat_map(|it| it.members())
                .map(|(name, _)| name.to_owned())
                .collect()
        };
        let written = &self.show(at)[1..];
        let error = Diagnostic::error(
            codes::UNKNOWN_NAME,
            at,
            format!(
                "the enum {} has no member `{written}`",
                self.show(word.span)
            ),
        );
        let error = error.suggesting(written, members);
        self.report(error)
    }
}
