//! The commands that are instructions of the machine, and those for the game's variables.

use scmc_dialects::Command;
use scmc_ir::Operand;

use super::emitter::{Emitter, Stub, Word, emit};
use super::operands::{Kind, Source};
use super::storage::TEMPORARIES;
use crate::Op;
use crate::codes::{NUMBER_OUT_OF_RANGE, UNSUPPORTED};
use crate::trigger::{AREA_FLAG_SET, GAME_FLAG_SET, POINT_BOMB};
use crate::word::Bank;

/// Users number their natives below this.
const FIRST_BUILT_IN: u16 = 0x7F00;

/// As the commands spell them.
const BANKS: [(&str, Bank); 6] = [
    ("GAME_FLAG", Bank::GameFlag),
    ("AREA_FLAG", Bank::AreaFlag),
    ("MAP_FLAG", Bank::MapFlag),
    ("GAME_BYTE", Bank::GameByte),
    ("AREA_BYTE", Bank::AreaByte),
    ("MAP_VAR", Bank::MapVar),
];

#[derive(Clone, Copy)]
pub enum BuiltIn {
    Instruction(Op),
    Get(Bank),
    Set(Bank),
    IsSet(Bank),
}

impl BuiltIn {
    /// `None` for a native, which may have taken the name of one of these.
    pub fn of(command: &Command<'_>) -> Option<Self> {
        if command.opcode < FIRST_BUILT_IN || command.role.is_some() {
            return None;
        }
        let bank_between = |prefix: &str, suffix: &str| {
            let name = command.name.strip_prefix(prefix)?.strip_suffix(suffix)?;
            BANKS.iter().find(|it| it.0 == name).map(|it| it.1)
        };
        let op = Op::all().find(|it| it.constant() == command.name);
        op.map(Self::Instruction)
            .or_else(|| bank_between("GET_", "").map(Self::Get))
            .or_else(|| bank_between("SET_", "").map(Self::Set))
            .or_else(|| bank_between("IS_", "_SET").map(Self::IsSet))
    }
}

impl Emitter<'_> {
    /// For a condition, gives the word that is 1 if it holds, and otherwise 0.
    pub fn built_in(&mut self, it: BuiltIn, args: &[Operand]) -> Option<i32> {
        match (it, args) {
            (BuiltIn::IsSet(bank), [index]) => return Some(self.game_variable(bank, index)),
            (BuiltIn::Get(bank), [index, target]) => {
                let (variable, kind) = self.with_kind(bank, index, target);
                let target = self.typed(target, kind);
                self.copy(target, variable, kind);
            }
            (BuiltIn::Set(bank), [index, value]) => {
                let (variable, kind) = self.with_kind(bank, index, value);
                let value = self.typed(value, kind);
                self.copy(variable, value, kind);
            }
            (BuiltIn::Instruction(Op::IsThreadRunning), [id]) => {
                let (id, truth) = (self.word(id, Kind::Int), TEMPORARIES[0]);
                emit!(self, IsThreadRunning, id, truth);
                return Some(truth);
            }
            (BuiltIn::Instruction(op), _) => self.instruction(op, args),
            _ => self.wrong_operands(),
        }
        None
    }

    fn instruction(&mut self, op: Op, args: &[Operand]) {
        match (op, args) {
            (Op::Unbind, []) => emit!(self, Unbind),
            (Op::ExecGetTid, [id, script, values @ ..]) => self.start_with_id(script, id, values),
            (Op::BindTrigger, [script, event, collider, has_prompt, address]) => {
                let has_prompt = self.constant(has_prompt);
                let [script, event, collider] = self.trigger(script, event, collider);
                let made = TEMPORARIES[1];
                emit!(self, BindTrigger, script, event, collider, has_prompt, made);
                let address = self.typed(address, Kind::Int);
                self.copy(address, Source::register(made), Kind::Int);
            }
            (Op::BindPadlock, [script, event, collider, tattle, has_prompt, items @ ..]) => {
                let (tattle, has_prompt) = (self.constant(tattle), self.constant(has_prompt));
                let items = items.iter().map(|it| self.constant(it)).collect();
                let list = self.fresh();
                self.item_lists.push((list, items));
                let [script, event, collider] = self.trigger(script, event, collider);
                emit!(
                    self,
                    BindPadlock,
                    script,
                    event,
                    collider,
                    list,
                    tattle,
                    has_prompt
                );
            }
            (Op::SetTimescale, [turns]) => {
                let turns = self.word(turns, Kind::Float);
                emit!(self, SetTimescale, turns);
            }
            (_, [value]) if op.operands() == 1 => {
                let value = self.word(value, Kind::Int);
                self.emit(op, &[value]);
            }
            _ => self.wrong_operands(),
        }
    }

    /// After a frontend's error, or if a table has given the command other parameters.
    fn wrong_operands(&mut self) {
        self.lacks(self.span, "instruction with these operands", "");
    }

    fn word(&mut self, operand: &Operand, kind: Kind) -> Word {
        let source = self.typed(operand, kind);
        self.reach(source, TEMPORARIES[0])
    }

    /// For an operand that the game does not look up.
    fn constant(&mut self, operand: &Operand) -> i32 {
        let value = self.program.int_value(operand.value, self.dialect);
        value.unwrap_or_else(|| {
            let message = "Paper Mario takes only a number or a constant here";
            self.error(UNSUPPORTED, operand.span, message.into());
            0
        })
    }

    fn index_in(&mut self, bank: Bank, operand: &Operand) -> i32 {
        let index = self.constant(operand);
        if !bank.has(index) {
            let (name, last) = (bank.name(), bank.count() - 1);
            let message = format!("there is no {name}({index}): they go from 0 to {last}");
            self.error(NUMBER_OUT_OF_RANGE, operand.span, message);
        }
        index
    }

    fn game_variable(&mut self, bank: Bank, index: &Operand) -> i32 {
        bank.word(self.index_in(bank, index))
    }

    /// A map variable holds what `other` is. Flags and bytes corrupt memory if used as floats.
    fn with_kind(&mut self, bank: Bank, index: &Operand, other: &Operand) -> (Source, Kind) {
        let kind = match bank {
            Bank::MapVar => self.kind_of(other),
            _ => Kind::Int,
        };
        (Source::register(self.game_variable(bank, index)), kind)
    }

    /// The first operands of both kinds of trigger.
    fn trigger(&mut self, script: &Operand, event: &Operand, collider: &Operand) -> [Word; 3] {
        let event = self.constant(event);
        let number = self.program.int_value(collider.value, self.dialect);
        // An address has its top bit set. The game would crash on any other at the first bomb.
        if event & POINT_BOMB != 0 && number.is_some_and(|it| it >= 0) {
            let message = "TRIGGER_POINT_BOMB takes the address of a BombTrigger, not a collider";
            self.error(UNSUPPORTED, collider.span, message.into());
        }
        // For a flag, the game takes the index from the operand's own word.
        let collider = if event & GAME_FLAG_SET != 0 {
            self.game_variable(Bank::GameFlag, collider).into()
        } else if event & AREA_FLAG_SET != 0 {
            self.game_variable(Bank::AreaFlag, collider).into()
        } else {
            self.word(collider, Kind::Int)
        };
        let start = self
            .start_point(script)
            .map(|to| self.stub(Stub::start(to)));
        [
            start.map_or(Word::Plain(0), Word::Address),
            event.into(),
            collider,
        ]
    }
}
