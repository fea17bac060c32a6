//! What a command line would compile to in each edit mode, and which of those readings is meant.

use std::sync::Arc;

use scmc_dialects::{Attribute, CommandId, Naming, Param, ParamKind, Role};
use scmc_ir::{Operand, Span, Type, Value};
use scmc_modes::Style;

use super::{Lowerer, Operands, Topic};
use crate::edit_modes::ambiguity;

/// A command that a name or number can mean in one mode.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Candidate {
    pub mode: usize,
    pub opcode: u16,
    pub command: Option<CommandId>,
}

pub struct Reading {
    pub candidate: Candidate,
    /// In the order of the compiled operands. Surplus ones are last.
    pub args: Vec<Operand>,
    pub required: usize,
    pub is_variadic: bool,
}

/// The operands as the line has them.
#[derive(Clone, Copy)]
pub struct Written<'w> {
    /// The variables left of `=`.
    pub results: &'w [Operand],
    pub inputs: &'w [Operand],
    /// An INI mode's classes pass the results first, whatever the opcode.
    pub is_class_call: bool,
    /// The kind of mode that the line's own text points to.
    pub style: Option<Style>,
    /// The text only makes that likely.
    pub is_guess: bool,
}

/// All that decides where a line's operands go.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Usage {
    candidate: Candidate,
    is_class_call: bool,
    has_sbl_text: bool,
}

/// What a [`Usage`] compiles to.
#[derive(Clone, PartialEq)]
pub struct Layout {
    opcode: u16,
    command: Option<CommandId>,
    arity: Arity,
    results_lead: bool,
    /// Where each of the first operands stands in the text, if the mode reorders them.
    text_indexes: Option<Arc<[usize]>>,
}

impl Reading {
    pub fn has_right_count(&self) -> bool {
        self.args.len() == self.required || self.is_variadic
    }
}

impl Lowerer<'_> {
    /// Adds the commands that have this number, or the bare number if only the mode knows it.
    pub(super) fn add_candidates(&self, mode: usize, opcode: u16, into: &mut Vec<Candidate>) {
        let before = into.len();
        into.extend(
            self.dialect
                .commands_with_opcode(opcode)
                .map(|id| Candidate {
                    mode,
                    opcode,
                    command: Some(id),
                }),
        );
        if into.len() == before && self.modes.active[mode].opcode(opcode).is_some() {
            into.push(Candidate {
                mode,
                opcode,
                command: None,
            });
        }
    }

    fn layout(&self, candidate: Candidate, written: Written) -> Layout {
        let usage = Usage {
            candidate,
            is_class_call: written.is_class_call,
            has_sbl_text: written.style == Some(Style::Sbl),
        };
        self.lookups.layouts.get(usage, || self.find_layout(usage))
    }

    fn find_layout(&self, usage: Usage) -> Layout {
        let candidate = usage.candidate;
        let mode = &self.modes.active[candidate.mode];
        let command = candidate.command.map(|id| self.dialect.command(id));
        // The stock mode knows SAMPFUNCS only from the Library, so its names keep that order.
        let is_library_text =
            usage.has_sbl_text && command.is_some_and(|it| it.extension == Some("SAMPFUNCS"));
        let line = mode.opcode(candidate.opcode);
        let line = line.filter(|line| !(is_library_text && line.name.is_empty()));
        let results_lead = match line {
            Some(line) if line.results > 0 => true,
            _ if command
                .is_some_and(|it| it.params.first().is_some_and(|first| first.is_output)) =>
            {
                true
            }
            Some(line) if line.reorders() => usage.is_class_call,
            _ => usage.is_class_call && mode.style() == Style::Ini,
        };
        let own_arity = command.map(|command| Arity::of(command, self.dialect));
        let arity = match line.map(|line| (line.operands, line.order.len())) {
            Some((Some(count), _)) => Arity::exactly(count.into()),
            Some((None, placed)) => {
                let own_list = own_arity.filter(|own| own.is_variadic);
                Arity::at_least(own_list.map_or(0, |own| own.required).max(placed))
            }
            None => own_arity.unwrap_or(Arity::exactly(0)),
        };
        let is_encoded_alike = own_arity.is_none_or(|own| own.is_encoded_like(arity));
        Layout {
            opcode: candidate.opcode,
            command: candidate.command.filter(|_| is_encoded_alike),
            arity,
            results_lead,
            text_indexes: line.filter(|line| line.reorders()).map(|line| {
                let positions = 0..line.order.len();
                positions.map(|it| line.text_index(it)).collect()
            }),
        }
    }

    fn read(&self, candidate: Candidate, written: Written) -> Reading {
        let layout = self.layout(candidate, written);
        let mut args = match (written.results, layout.results_lead) {
            ([], _) => written.inputs.to_vec(),
            (_, true) => [written.results, written.inputs].concat(),
            (_, false) => [written.inputs, written.results].concat(),
        };
        if let Some(indexes) = layout.text_indexes.filter(|it| it.len() <= args.len()) {
            let in_text_order = Operands::from_slice(&args);
            for (arg, &index) in args.iter_mut().zip(indexes.iter()) {
                *arg = in_text_order[index];
            }
        }
        Reading {
            candidate: Candidate {
                command: layout.command,
                ..candidate
            },
            args,
            required: layout.arity.required,
            is_variadic: layout.arity.is_variadic,
        }
    }

    /// The first of the candidates, if it is plain that no other gives another reading.
    fn undisputed(&self, candidates: &[Candidate], written: Written) -> Option<Candidate> {
        match *candidates {
            [only] => Some(only),
            [first, second] if first.mode != second.mode => {
                (self.layout(first, written) == self.layout(second, written)).then_some(first)
            }
            _ => None,
        }
    }

    fn is_misfit(&self, param: &Param, value: Value) -> bool {
        if let Value::Var(place) = value {
            let is_barred = if self.program.is_global(place.var) {
                !param.takes_global
            } else {
                !param.takes_local
            };
            if is_barred {
                return true;
            }
        } else if param.is_output {
            return true;
        }
        match (param.kind, self.type_of(value)) {
            (ParamKind::Any, _) | (_, None) => false,
            (ParamKind::Float, Some(ty)) => {
                ty != Type::Float && self.literal(value) != Value::int(0)
            }
            (ParamKind::Int | ParamKind::Constant, _) if matches!(value, Value::Label(_)) => true,
            (ParamKind::Int | ParamKind::Constant | ParamKind::Label, Some(ty)) => ty != Type::Int,
            (_, Some(ty)) => ty == Type::Float || ty == Type::Int && !self.is_variable(value),
        }
    }

    fn misfits(&self, reading: &Reading) -> usize {
        let Some(command) = reading.candidate.command.map(|id| self.dialect.command(id)) else {
            return 0;
        };
        let fits = |(index, arg): &(usize, &Operand)| {
            command
                .param(*index)
                .is_none_or(|param| !self.is_misfit(param, arg.value))
        };
        reading
            .args
            .iter()
            .enumerate()
            .filter(|pair| !fits(pair))
            .count()
    }

    /// Among one mode's commands of a name, lower is better.
    fn rank(&self, reading: &Reading) -> (bool, bool, u8, usize) {
        let command = reading.candidate.command.map(|id| self.dialect.command(id));
        let origin = match command.map(|command| command.extension) {
            Some(Some(plugin)) if self.is_enabled(plugin) => 0,
            Some(None) => 1,
            _ => 2,
        };
        let is_missing = command.is_some_and(|command| !self.dialect.is_available(command.id));
        (
            !reading.has_right_count(),
            is_missing,
            origin,
            self.misfits(reading),
        )
    }

    /// `candidates` are in the order of their modes, and there is at least one.
    pub(super) fn choose(
        &mut self,
        candidates: &[Candidate],
        written: Written,
        span: Span,
    ) -> Option<Reading> {
        if candidates.iter().all(|it| it.mode == candidates[0].mode) {
            self.evidence.add_line(candidates[0].mode);
        }
        if let Some(candidate) = self.undisputed(candidates, written) {
            return Some(self.read(candidate, written));
        }
        let best_of = |group: &[Candidate]| {
            group
                .iter()
                .map(|&it| self.read(it, written))
                .min_by_key(|it| self.rank(it))
        };
        let mut readings = candidates
            .chunk_by(|a, b| a.mode == b.mode)
            .filter_map(best_of);
        let first = readings.next()?;
        let value = |arg: &Operand| arg.value;
        // Two plugins may each have the command, under numbers of their own.
        let name = |reading: &Reading| {
            reading
                .candidate
                .command
                .map(|id| self.dialect.command_name(id, Naming::SannyLibrary))
        };
        let differs = |other: &Reading| {
            other.candidate.opcode != first.candidate.opcode
                && (name(other).is_none() || name(other) != name(&first))
                || other.required != first.required
                || other
                    .args
                    .iter()
                    .map(value)
                    .ne(first.args.iter().map(value))
        };
        let Some(second) = readings.find(differs) else {
            return Some(first);
        };
        let style = |reading: &Reading| self.modes.active[reading.candidate.mode].style();
        let is_against_text =
            |reading: &Reading| written.style.is_some_and(|it| it != style(reading));
        let doubts = |it: &Reading| {
            (
                !it.has_right_count(),
                is_against_text(it) && !written.is_guess,
                self.misfits(it),
            )
        };
        let (one, other) = (doubts(&first), doubts(&second));
        if one != other || one.0 {
            let meant = if one <= other { first } else { second };
            if one != other {
                self.evidence.add_line(meant.candidate.mode);
            }
            return Some(meant);
        }
        if self.modes.is_settled && !is_against_text(&first) {
            return Some(first);
        }
        self.evidence.has_open_choice = true;
        let (meant, rival) = if is_against_text(&first) {
            (second, first)
        } else {
            (first, second)
        };
        let ids = [&meant, &rival].map(|reading| self.modes.active[reading.candidate.mode].id());
        let mut diagnostic = ambiguity(
            span,
            format!(
                "the modes {} and {} compile this line differently",
                ids[0], ids[1]
            ),
            ids,
        );
        if written.style.is_none() {
            return self.report(diagnostic);
        }
        diagnostic.message = format!(
            "without --mode this line is read as in mode {}, but mode {} orders its operands differently",
            ids[0], ids[1]
        );
        self.warn_once(Topic::AssumedMode, diagnostic);
        Some(meant)
    }
}

/// How many operands an instruction takes.
#[derive(Clone, Copy, PartialEq)]
struct Arity {
    required: usize,
    is_variadic: bool,
}

impl Arity {
    fn exactly(required: usize) -> Self {
        Self {
            required,
            is_variadic: false,
        }
    }

    fn at_least(required: usize) -> Self {
        Self {
            required,
            is_variadic: true,
        }
    }

    fn of(command: scmc_dialects::Command<'_>, dialect: &scmc_dialects::Dialect) -> Self {
        match command.role {
            // CLEO takes a missing count for 0.
            Some(Role::CleoCall) => Self::at_least(1),
            Some(Role::CleoReturn) => Self::at_least(0),
            _ if !command.is_variadic() => Self::exactly(command.required_args()),
            _ if dialect.has_attribute(command.id, Attribute::OptionalOperands) => {
                Self::at_least(0)
            }
            _ => Self::at_least(command.required_args()),
        }
    }

    /// A list ends in a terminator, so its length does not matter.
    fn is_encoded_like(self, other: Self) -> bool {
        self.is_variadic == other.is_variadic
            && (self.is_variadic || self.required == other.required)
    }
}
