//! Instructions and data as flat statements.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use scmc_dialects::{Command, Dialect, Param, ParamKind, Role};
use scmc_ir::{
    Action, ActionKind, Block, Datum, Label, LabelId, Opcode, Operand, Program, ScriptId, Span,
    StmtKind, Value, VarId,
};

use super::operands::Shape;
use super::{Detail, Expected};
use crate::binary::{self, Binary, CodeMap, DecodeError, Decoder, Encoding, Instruction, UnitId};

/// Its units are the program's scripts, in the same order.
pub struct Raiser<'r, 'a> {
    pub binary: &'r Binary<'a>,
    pub dialect: &'r Dialect,
    pub encoding: Encoding,
    pub program: Program,
    pub vars: FxHashMap<Shape, VarId>,
    pub names: FxHashMap<u32, &'a [u8]>,
    pub unit: usize,
    map: &'r CodeMap,
    detail: Detail,
    expected: Expected,
    slips: Vec<DecodeError>,
    labels: Vec<BTreeMap<u32, LabelId>>,
    /// Per unit, whether each byte lies inside an instruction. Few scripts need it.
    inner_bytes: Vec<Option<Vec<bool>>>,
}

impl<'r, 'a> Raiser<'r, 'a> {
    pub fn new(
        binary: &'r Binary<'a>,
        map: &'r CodeMap,
        dialect: &'r Dialect,
        program: Program,
        detail: Detail,
    ) -> Self {
        let globals = binary.trailer.iter().flat_map(|it| it.globals.iter().rev());
        let mut raiser = Self {
            binary,
            dialect,
            encoding: Encoding::of(dialect),
            program,
            vars: FxHashMap::default(),
            names: globals
                .filter(|(name, _)| !name.is_empty())
                .map(|&(name, slot)| (slot, name))
                .collect(),
            unit: 0,
            map,
            detail,
            expected: Expected::of(binary),
            slips: Vec::new(),
            labels: vec![BTreeMap::new(); binary.units.len()],
            inner_bytes: vec![None; binary.units.len()],
        };
        raiser.declare_saved_globals();
        raiser
    }

    pub fn finish(mut self) -> (Program, Expected, Vec<DecodeError>) {
        let units: Vec<Vec<(u32, StmtKind)>> = (0..self.binary.units.len())
            .map(|unit| self.statements(unit))
            .collect();
        for ((script, statements), labels) in (0..).map(ScriptId).zip(units).zip(&self.labels) {
            self.program.scripts[script].body = with_labels(statements, labels);
        }
        (self.program, self.expected, self.slips)
    }

    /// The label that would be written as `value` here, if a label can stand where that leads.
    pub fn label(&mut self, value: i32) -> Option<LabelId> {
        let from = self.binary.units[self.unit].id;
        let is_absolute = from == UnitId::Main && self.binary.header.is_some();
        let unit = match value {
            ..0 if !is_absolute => self.unit,
            0.. if self.binary.header.is_some() => 0,
            _ => return None,
        };
        let offset = value.unsigned_abs();
        if let Some(&label) = self.labels[unit].get(&offset) {
            return Some(label);
        } else if self.map.units[unit].targets.binary_search(&offset).is_err()
            && self.is_inside(unit, offset)
        {
            return None;
        }
        let label = self.program.labels.push(Label {
            name: None,
            span: Span::NONE,
        });
        self.labels[unit].insert(offset, label);
        Some(label)
    }

    fn is_inside(&mut self, unit: usize, offset: u32) -> bool {
        let (code, map) = (self.binary.units[unit], &self.map.units[unit]);
        let inner = self.inner_bytes[unit].get_or_insert_with(|| {
            let mut inner = vec![false; code.bytes.len() + 1];
            inner[..code.entry as usize].fill(true);
            for it in Decoder::new(self.dialect).instructions(code.bytes, map) {
                inner[it.offset as usize + 1..it.end as usize].fill(true);
            }
            inner
        });
        inner.get(offset as usize).copied().unwrap_or(true)
    }

    fn statements(&mut self, unit: usize) -> Vec<(u32, StmtKind)> {
        self.unit = unit;
        let (code, decoder) = (self.binary.units[unit], Decoder::new(self.dialect));
        let data = |start: u32, end: u32| {
            (
                start,
                StmtKind::Data(vec![Datum::Bytes(
                    code.bytes[start as usize..end as usize].to_vec(),
                )]),
            )
        };
        let mut statements = Vec::with_capacity(code.bytes.len() / 6);
        if self.binary.header.is_none() && code.entry > 0 {
            statements.push(data(0, code.entry));
        }
        let mut spare = Vec::new();
        for piece in &self.map.units[unit].pieces {
            let mut at = piece.offsets.start;
            while at < piece.offsets.end {
                let decoded = piece
                    .is_code
                    .then(|| decoder.decode_reusing(code.bytes, at, std::mem::take(&mut spare)));
                let Some(Ok(instruction)) = decoded else {
                    statements.push(data(at, piece.offsets.end));
                    break;
                };
                let kind = self
                    .instruction(&instruction)
                    .unwrap_or_else(|| self.irregular(&instruction));
                statements.push((at, kind));
                (at, spare) = (instruction.end, instruction.operands);
            }
        }
        statements
    }

    /// `None` if a compiler would not write these bytes.
    fn instruction(&mut self, it: &Instruction<'a>) -> Option<StmtKind> {
        let command = self.dialect.command(it.command);
        let is_native_call = matches!(it.role, Some(Role::Call | Role::CallNot));
        let mut args = Vec::with_capacity(it.operands.len());
        for (index, &operand) in it.operands.iter().enumerate() {
            args.push(self.operand(operand, command.param(index))?.at(Span::NONE));
        }
        let unit = self.binary.units[self.unit].id;
        let is_stale = |(index, label): (usize, i32)| {
            let target = self
                .binary
                .resolve(unit, label)
                .filter(|it| it.offset >= self.binary.units[0].entry || it.unit != UnitId::Main);
            matches!(args[index].value, Value::Int(..))
                && target.is_some_and(|it| {
                    (label < 0) != (it.unit == UnitId::Main && self.binary.header.is_some())
                })
        };
        if it.role.is_some() && it.labels(self.dialect).any(is_stale) {
            self.slips.push(
                self.binary
                    .place_error(unit, super::slips::stale_jump(it.offset)),
            );
        }
        self.expected
            .tidy(self.unit, self.binary.units[self.unit].bytes, it);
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
        let kind = if !is_negated_gosub && suits(command, &args) {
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
            .filter(|_| self.detail < Detail::Jumps)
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
fn suits(command: Command<'_>, args: &[Operand]) -> bool {
    let fits = |value: Value, param: &Param| match (value, param.kind) {
        (Value::Var(_), _) => true,
        _ if param.is_output && !param.takes_literal && !param.is_variadic => false,
        (
            Value::Text(..),
            ParamKind::Int | ParamKind::Float | ParamKind::Label | ParamKind::Constant,
        ) => command.extension.is_some(),
        (Value::Float(_), kind) => matches!(
            kind,
            ParamKind::Int | ParamKind::Float | ParamKind::Constant | ParamKind::Any
        ),
        _ => true,
    };
    let mut each = args.iter().enumerate();
    args.len() >= command.required_args()
        && each.all(|(index, arg)| {
            command
                .param(index)
                .is_some_and(|param| fits(arg.value, param))
        })
}

/// A label inside data splits it.
fn with_labels(statements: Vec<(u32, StmtKind)>, labels: &BTreeMap<u32, LabelId>) -> Block {
    let mut block = Vec::with_capacity(statements.len() + labels.len());
    let mut labels = labels.iter().peekable();
    let place = |(_, &label): (&u32, &LabelId)| StmtKind::Label(label).at(Span::NONE);
    for (offset, mut kind) in statements {
        block.extend(labels.next_if(|&(&at, _)| at == offset).map(place));
        if let StmtKind::Data(data) = &mut kind
            && let [Datum::Bytes(bytes)] = &mut data[..]
        {
            let mut done = 0;
            while let Some(label) =
                labels.next_if(|&(&at, _)| ((at - offset) as usize) < bytes.len())
            {
                let cut = (label.0 - offset) as usize;
                block.extend([
                    StmtKind::Data(vec![Datum::Bytes(bytes[done..cut].to_vec())]).at(Span::NONE),
                    place(label),
                ]);
                done = cut;
            }
            bytes.drain(..done);
        }
        block.push(kind.at(Span::NONE));
    }
    block.extend(labels.map(place));
    block
}
