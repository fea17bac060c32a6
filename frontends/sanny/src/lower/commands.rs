//! Commands by number and by name.

use scmc_dialects::{GroupKind, Naming, Role};
use scmc_ir::index::{Declared, Target};
use scmc_ir::{Action, ActionKind, Operand, Span, Value, codes, hints};
use scmc_modes::Style;

use super::Lowerer;
use super::arguments::Arguments;
use super::lookups::Named;
use super::readings::{Candidate, Reading, Written};
use crate::codes::OTHER_MODE;
use crate::names::Binding;
use crate::syntax::{Item, Suffix, Term, Word};
use crate::token::{Keyword, Sign};

pub(super) const NEGATED: u16 = 0x8000;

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
        let candidates = self.numbered_candidates(opcode);
        gathered?;
        if self.is_unlisted(&candidates, arguments.values.len()) {
            return Some(Action {
                kind: self.unlisted_opcode(opcode, arguments.values.into_vec(), span)?,
                negated: written & NEGATED != 0,
                span,
            });
        }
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
        let line = self.reordering_line(opcode)?;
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
            _ => (line.has_results && items.iter().any(|item| item.is(Sign::EQUALS)))
                .then_some(Style::Ini),
        }
    }

    /// Warns of a line whose text is plainly for the other kind of mode.
    fn check_style(&mut self, reading: &Reading, style: Option<Style>, items: &[Item], span: Span) {
        let ([mode], Some(style)) = (&self.modes.active[..], style) else {
            return;
        };
        let line = mode.opcode(reading.candidate.opcode);
        let help = match (style, line) {
            (Style::Ini, None) if items.iter().any(|item| item.is(Sign::EQUALS)) => {
                format!(
                    "write the result last, or build with --mode {}",
                    self.modes.ini.as_ref().map_or("", |ini| ini.id())
                )
            }
            (Style::Sbl, Some(line)) if line.opens_with_operand && line.reorders() => {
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
            .filter(|_| !arguments.filler.is_empty())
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
                    let (script, declared) = match command.role {
                        Some(Role::LaunchMission) => {
                            let label = Declared::Label(*self.scopes.labels.get(&name)?);
                            (*self.header.starts.get(&name)?, label)
                        }
                        _ if takes_stream => {
                            let script = *self.header.streams.get(self.name(name))?;
                            (script, Declared::Script(script))
                        }
                        _ => return None,
                    };
                    Some((
                        index,
                        Value::ScriptNumber(script).at(term.head_span),
                        declared,
                    ))
                });
        if let Some((index, script, declared)) = named {
            self.record(script.span, Target::Declared(declared));
            arguments.filler.remove(index);
            arguments.values.insert(0, script);
        }
    }

    /// Only looks. A variable of a command's name hides it, unless a value follows: `sin = sin angle`.
    pub(super) fn starts_with_command(&self, items: &[Item]) -> bool {
        let [Item::Term(term), rest @ ..] = items else {
            return false;
        };
        let has_argument = rest
            .first()
            .is_some_and(|next| next.term().is_some() && self.sign_of(next).is_none());
        self.is_command(term, has_argument)
    }

    pub(super) fn is_command(&self, term: &Term, has_argument: bool) -> bool {
        let (Some(word), [] | [Suffix::Args(..)]) = (term.head_word(), &term.suffixes[..]) else {
            return false;
        };
        let is_hidden = match self.scopes.find(word.name) {
            Some(Binding::Enum(_)) => false,
            Some(Binding::Local(_) | Binding::Const(_) | Binding::Alias(_)) => !has_argument,
            Some(_) => true,
            None => {
                // SAMPFUNCS has `alloc 0@ 16` beside the language's `Alloc($name, 16)`.
                let is_alloc_command = word.keyword == Some(Keyword::Alloc) && has_argument;
                word.keyword.is_some_and(|it| it != Keyword::Return) && !is_alloc_command
                    || !term.suffixes.is_empty() && self.scopes.labels.contains_key(&word.name)
            }
        };
        !is_hidden && self.is_listed_command(word.name)
    }

    /// `items` start with the command's name.
    pub(super) fn keyword_command(
        &mut self,
        items: &'a [Item],
        results: &[Operand],
        span: Span,
    ) -> Option<ActionKind> {
        self.named_command(items[0].term()?, &items[1..], results, span)
    }

    pub(super) fn named_command(
        &mut self,
        head: &'a Term,
        rest: &'a [Item],
        results: &[Operand],
        span: Span,
    ) -> Option<ActionKind> {
        let word = head.head_word()?;
        let mut arguments = Arguments::default();
        let listed = match &head.suffixes[..] {
            [Suffix::Args(items, _)] => self.gather_list(items, &mut arguments),
            _ => Some(()),
        };
        self.gather(rest, &mut arguments).and(listed)?;
        let Named {
            candidates,
            is_ini_keyword,
        } = self.named_candidates(word.name);
        if candidates.is_empty() {
            return self.unknown_command(word);
        }
        self.script_by_name(&candidates, &mut arguments);
        let style = (!is_ini_keyword || !results.is_empty()).then_some(Style::Sbl);
        let written = Written {
            results,
            inputs: &arguments.values,
            is_class_call: false,
            style,
            is_guess: results.is_empty(),
        };
        let reading = self.choose(&candidates, written, span)?;
        self.check_results(&reading, results, span);
        self.emit(reading, &arguments, span)
    }

    /// For the words of other languages and of other edit modes.
    fn hint_for_foreign_word(&self, word: Word) -> Option<String> {
        let name = self.name(word.name);
        let hint = match name {
            b"endif" | b"endwhile" | b"endfor" | b"endswitch" | b"wend" => {
                "a block closes with `end`"
            }
            b"elif" | b"elsif" => "write `else if` or `elseif`",
            b"begin" | b"do" => "a loop's body needs no opening word, and an `if` has `then`",
            _ => {
                let modes = scmc_modes::modes_of_dialect(self.dialect.id());
                let mut modes = modes.filter_map(scmc_modes::Mode::builtin);
                let mode = modes.find(|mode| mode.keyword(name).is_some())?;
                return Some(format!("it exists with --mode {}", mode.id()));
            }
        };
        Some(hint.to_owned())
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
        if let Some(help) = self.hint_for_foreign_word(word) {
            let error = error.with_help(help);
            return self.report(match self.name(word.name) {
                b"endif" | b"endwhile" | b"endfor" | b"endswitch" | b"wend" => {
                    error.with_fix(word.span, "end")
                }
                b"elif" | b"elsif" => error.with_fix(word.span, "elseif"),
                _ => error,
            });
        }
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
}
