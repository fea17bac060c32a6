//! The instructions and data of one unit as flat statements.

use std::sync::OnceLock;

use scmc_dialects::Misreading::{NeedsBareText, NeedsCleo5, NeedsText};
use scmc_dialects::{Command, Dialect, Param, ParamKind, Role};
use scmc_ir::{Action, ActionKind, Datum, LabelId, Opcode, Operand, Span, StmtKind, Value};

use super::names::{Target, UnitNames};
use super::ordinary::Forms;
use super::statements::Statements;
use super::{Detail, expected};
use crate::binary::{self, Binary, CodeMap, DecodeError, Decoder, Encoding, Instruction, UnitId};

/// What all units are read from.
pub struct Input<'r, 'a> {
    pub binary: &'r Binary<'a>,
    pub dialect: &'r Dialect,
    pub forms: Forms,
    map: &'r CodeMap,
    detail: Detail,
    /// Per unit, whether each byte lies inside an instruction. Few scripts need it.
    inner_bytes: Vec<OnceLock<Vec<bool>>>,
}

impl<'r, 'a> Input<'r, 'a> {
    pub fn new(
        binary: &'r Binary<'a>,
        map: &'r CodeMap,
        dialect: &'r Dialect,
        detail: Detail,
    ) -> Self {
        let inner_bytes = vec![OnceLock::new(); binary.units.len()];
        Self {
            binary,
            dialect,
            map,
            detail,
            inner_bytes,
            forms: Forms::new(),
        }
    }

    /// Where the label that is written as `value` in a unit leads.
    pub fn target(&self, from: usize, value: i32) -> Option<Target> {
        let has_header = self.binary.header.is_some();
        let unit = match value {
            ..0 if !(has_header && self.binary.units[from].id == UnitId::Main) => from,
            0.. if has_header => 0,
            _ => return None,
        };
        Some((unit as u32, value.unsigned_abs()))
    }

    pub fn can_have_label(&self, (unit, offset): Target) -> bool {
        let unit = unit as usize;
        self.map.units[unit].targets.binary_search(&offset).is_ok() || !self.is_inside(unit, offset)
    }

    fn is_inside(&self, unit: usize, offset: u32) -> bool {
        let (code, map) = (self.binary.units[unit], &self.map.units[unit]);
        let inner = self.inner_bytes[unit].get_or_init(|| {
            let mut inner = vec![false; code.bytes.len() + 1];
            inner[..code.entry as usize].fill(true);
            for it in Decoder::new(self.dialect).instructions(code.bytes, map) {
                inner[it.offset as usize + 1..it.end as usize].fill(true);
            }
            inner
        });
        inner.get(offset as usize).copied().unwrap_or(true)
    }
}

pub struct RaisedUnit {
    pub statements: Statements,
    pub names: UnitNames,
    pub slips: Vec<DecodeError>,
}

/// Also tidies `expected`, a copy of the unit's bytes.
pub fn raise_unit(input: &Input<'_, '_>, unit: usize, expected: &mut [u8]) -> RaisedUnit {
    // glibc extends a thread's heap by one page and one system call at a time, unless that heap
    // has held a larger block. The statements take about this much.
    drop(std::hint::black_box(Vec::<u8>::with_capacity(
        24 * expected.len().min(1 << 20),
    )));
    let mut raiser = UnitRaiser {
        input,
        binary: input.binary,
        dialect: input.dialect,
        encoding: Encoding::of(input.dialect),
        names: UnitNames::for_size(expected.len()),
        unit,
        expected,
        slips: Vec::new(),
    };
    RaisedUnit {
        statements: raiser.statements(),
        names: raiser.names,
        slips: raiser.slips,
    }
}

pub struct UnitRaiser<'r, 'a> {
    pub input: &'r Input<'r, 'a>,
    binary: &'r Binary<'a>,
    pub dialect: &'r Dialect,
    pub encoding: Encoding,
    pub names: UnitNames,
    unit: usize,
    expected: &'r mut [u8],
    slips: Vec<DecodeError>,
}

impl<'a> UnitRaiser<'_, 'a> {
    /// The label that would be written as `value` here, if a label can stand where that leads.
    pub fn label(&mut self, value: i32) -> Option<LabelId> {
        let (target, labels) = (self.input.target(self.unit, value)?, &mut self.names.labels);
        let known = labels.find(target);
        let new = || {
            self.input
                .can_have_label(target)
                .then(|| labels.add(target))
        };
        known.or_else(new).map(LabelId)
    }

    fn statements(&mut self) -> Statements {
        let unit = self.unit;
        let (code, decoder) = (self.binary.units[unit], Decoder::new(self.dialect));
        let data = |start: u32, end: u32| {
            let bytes = code.bytes[start as usize..end as usize].to_vec();
            StmtKind::Data(vec![Datum::Bytes(bytes)])
        };
        let mut statements = Statements::for_size(code.bytes.len());
        if self.binary.header.is_none() && code.entry > 0 {
            statements.push(0, data(0, code.entry));
        }
        let mut spare = Vec::new();
        for piece in &self.input.map.units[unit].pieces {
            let mut at = piece.offsets.start;
            while at < piece.offsets.end {
                let known_vars = self.names.vars.in_order.len();
                if piece.is_code
                    && let Some((kind, end)) = self.ordinary(&decoder, code.bytes, at)
                {
                    statements.push(at, kind);
                    at = end;
                    continue;
                }
                let decoded = piece
                    .is_code
                    .then(|| decoder.decode_reusing(code.bytes, at, std::mem::take(&mut spare)));
                let Some(Ok(instruction)) = decoded else {
                    self.names.vars.truncate(known_vars);
                    statements.push(at, data(at, piece.offsets.end));
                    break;
                };
                let kind = self.instruction(&instruction).unwrap_or_else(|| {
                    self.names.vars.truncate(known_vars);
                    self.irregular(&instruction)
                });
                statements.push(at, kind);
                (at, spare) = (instruction.end, instruction.operands);
            }
        }
        statements
    }

    /// `None` if a compiler would not write these bytes.
    fn instruction(&mut self, it: &Instruction<'a>) -> Option<StmtKind> {
        let command = self.dialect.command(it.command);
        let is_native_call = matches!(it.role, Some(Role::Call | Role::CallNot));
        // A build would put such an operand in another form.
        let is_mended = |(_, why)| matches!(why, NeedsBareText | NeedsText | NeedsCleo5);
        if it.misreadings(self.dialect).any(is_mended) {
            return None;
        }
        let mut args = Vec::with_capacity(it.operands.len());
        for (index, &operand) in it.operands.iter().enumerate() {
            args.push(self.operand(operand, command.param(index))?.at(Span::NONE));
        }
        let unit = self.binary.units[self.unit].id;
        let is_stale = |(index, label): (usize, i32)| {
            matches!(args[index].value, Value::Int(..))
                && (self.binary.resolve(unit, label))
                    .filter(|it| it.offset >= self.binary.units[0].entry || it.unit != UnitId::Main)
                    .is_some_and(|it| {
                        (label < 0) != (it.unit == UnitId::Main && self.binary.header.is_some())
                    })
        };
        if it.role.is_some() && it.labels(self.dialect).any(is_stale) {
            self.slips.push(
                self.binary
                    .place_error(unit, super::slips::stale_jump(it.offset)),
            );
        }
        expected::tidy(self.expected, self.binary.units[self.unit].bytes, it);
        if let (
            Some(Role::Goto),
            false,
            &[
                Operand {
                    value: Value::Label(label),
                    ..
                },
            ],
        ) = (command.role, it.is_negated, &args[..])
        {
            return Some(StmtKind::Goto(label));
        }
        // A negated GOSUB by name is lowered to jumps that really do negate it.
        let is_negated_gosub =
            it.is_negated && matches!(it.role, Some(Role::Gosub | Role::GosubFile));
        let kind = if !is_negated_gosub && suits(&command, &args) {
            ActionKind::Command {
                command: it.command,
                args,
            }
        } else {
            let is_variadic = it.is_terminated && !is_native_call;
            ActionKind::Opcode(Box::new(Opcode {
                number: it.opcode,
                command: Some(it.command),
                args,
                is_variadic,
            }))
        };
        Some(StmtKind::Do(Action {
            kind,
            negated: it.is_negated,
            span: Span::NONE,
        }))
    }

    /// The instruction as data. Its labels stay labels, so that the code around it can change.
    fn irregular(&mut self, it: &Instruction<'a>) -> StmtKind {
        let code = &self.binary.units[self.unit].bytes[it.offset as usize..it.end as usize];
        let labels: Vec<(usize, i32)> = it
            .labels(self.dialect)
            .filter(|_| self.input.detail < Detail::Jumps)
            .collect();
        let (mut data, mut written, mut done) = (Vec::new(), vec![0; 2], 0);
        for (index, &operand) in it.operands.iter().enumerate() {
            if matches!(operand, binary::Operand::MistypedLabel(_))
                || self.encoding.write(operand, &mut written).is_err()
            {
                break;
            }
            if let Some(label) = labels
                .iter()
                .find(|it| it.0 == index)
                .and_then(|it| self.label(it.1))
                && let Some(before) = code.get(done..written.len() - 4)
            {
                data.extend([
                    Datum::Bytes(before.to_vec()),
                    Datum::Bare(Value::Label(label).at(Span::NONE)),
                ]);
                done = written.len();
            }
        }
        data.extend((done < code.len()).then(|| Datum::Bytes(code[done..].to_vec())));
        StmtKind::Data(data)
    }
}

/// Whether the arguments are ones that the command's signature allows.
#[inline]
fn suits(command: &Command<'_>, args: &[Operand]) -> bool {
    let mut each = args.iter().enumerate();
    args.len() >= command.required_args()
        && each.all(|(index, arg)| {
            command
                .param(index)
                .is_some_and(|param| fits(arg.value, param, command.extension.is_some()))
        })
}

#[inline]
pub fn fits(value: Value, param: &Param, is_extension: bool) -> bool {
    match (value, param.kind) {
        (Value::Var(_), _) => true,
        _ if param.is_output && !param.takes_literal && !param.is_variadic => false,
        (
            Value::Text(..),
            ParamKind::Int | ParamKind::Float | ParamKind::Label | ParamKind::Constant,
        ) => is_extension,
        (Value::Float(_), kind) => matches!(
            kind,
            ParamKind::Int | ParamKind::Float | ParamKind::Constant | ParamKind::Any
        ),
        _ => true,
    }
}
