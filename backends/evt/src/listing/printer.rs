//! Bytes to a listing.

use std::fmt::Write;

use rustc_hash::FxHashMap;
use scmc_ir::Marked;

use super::VERSION;
use super::expression::built_in;
use super::layout::{Instruction, Piece, instructions, pieces};
use crate::word::{ADDRESS_LIMIT, Bank, Operand, float_macro};
use crate::{DecodeError, LoadAddress, Op, Options, words_of};

/// Unbalanced scripts could otherwise make a listing of quadratic size.
const DEEPEST_INDENT: usize = 24;
const WORDS_IN_A_LINE: usize = 6;
const FIRST_SCRIPT: &str = "Main";
const MADE_PREFIXES: [&str; 3] = ["Script_", "Data_", "At_"];

/// The listing, and the faults of the scripts that it has as data. It assembles to `bytes`.
pub fn disassemble(
    bytes: &[u8],
    options: &Options,
) -> Result<(String, Vec<DecodeError>), DecodeError> {
    let (listing, faults) = disassemble_marked(bytes, options)?;
    Ok((listing.text, faults))
}

/// As [`disassemble`], with the byte offset of each instruction.
pub fn disassemble_marked(
    bytes: &[u8],
    options: &Options,
) -> Result<(Marked<u32>, Vec<DecodeError>), DecodeError> {
    let words = words_of(bytes)?;
    let (pieces, faults) = pieces(&words);
    let mut printer = Printer {
        words: &words,
        base: options.load_address.unwrap_or_default(),
        symbols: FxHashMap::default(),
        own: FxHashMap::default(),
        out: Marked::new(String::new()),
    };
    for (name, value) in options.symbols.iter() {
        let is_taken = name == FIRST_SCRIPT
            || MADE_PREFIXES.iter().any(|it| name.starts_with(it))
            || built_in(name).is_some();
        if !is_taken && (value < ADDRESS_LIMIT || !matches!(Operand::of(value), Operand::Int(_))) {
            printer.symbols.entry(value).or_insert(name);
        }
    }
    printer.name_places(&pieces);
    let base = printer.base;
    printer.out.text =
        format!("#pragma scmc .version {VERSION} .game paper-mario .address {base}\n");
    for piece in &pieces {
        let name = &printer.own[&piece.words.start];
        if piece.is_script {
            _ = writeln!(printer.out.text, "\nEvtScript {name} = {{");
            printer.script(piece);
        } else {
            _ = writeln!(printer.out.text, "\ns32 {name}[] = {{");
            printer.data(piece);
        }
        printer.out.text += "};\n";
    }
    Ok((printer.out, faults))
}

struct Printer<'a> {
    words: &'a [i32],
    base: LoadAddress,
    symbols: FxHashMap<i32, &'a str>,
    /// The pieces, and the places inside them that a word points to, by word index.
    own: FxHashMap<usize, String>,
    out: Marked<u32>,
}

impl Printer<'_> {
    fn name_places(&mut self, pieces: &[Piece]) {
        let mut is_pointed_to = vec![false; self.words.len()];
        for index in self.words.iter().filter_map(|&it| self.base.word_at(it)) {
            if let Some(flag) = is_pointed_to.get_mut(index) {
                *flag = true;
            }
        }
        for piece in pieces {
            let (start, end) = (piece.words.start, piece.words.end);
            let places: Vec<usize> = if piece.is_script {
                let inside = instructions(&self.words[..end], start);
                inside.map(|it| it.at).collect()
            } else {
                piece.words.clone().collect()
            };
            for at in (places.into_iter()).filter(|&at| at == start || is_pointed_to[at]) {
                let address = self.base.of_word(at);
                let [script, data, inner] = MADE_PREFIXES;
                let name = match self.symbols.get(&address) {
                    Some(&name) => name.to_owned(),
                    None if at != start => format!("{inner}{address:08X}"),
                    None if !piece.is_script => format!("{data}{address:08X}"),
                    None if at == 0 => FIRST_SCRIPT.to_owned(),
                    None => format!("{script}{address:08X}"),
                };
                self.own.insert(at, name);
            }
        }
    }

    fn label(&mut self, at: usize, piece: &Piece) {
        if let Some(name) = self.own.get(&at).filter(|_| at != piece.words.start) {
            _ = writeln!(self.out.text, "{name}:");
        }
    }

    fn script(&mut self, piece: &Piece) {
        let mut depth: usize = 0;
        for instruction in instructions(&self.words[..piece.words.end], piece.words.start) {
            let (closes, opens) = nesting(instruction.op);
            depth = depth.saturating_sub(closes);
            self.label(instruction.at, piece);
            let indent = 4 + 4 * depth.min(DEEPEST_INDENT);
            let line = self.instruction(instruction);
            self.out.mark((instruction.at * size_of::<i32>()) as u32);
            _ = writeln!(self.out.text, "{:indent$}{line}", "");
            depth += opens;
        }
    }

    fn instruction(&self, Instruction { op, operands, .. }: Instruction<'_>) -> String {
        let mut parts: Vec<String> = operands.iter().map(|&it| self.operand(it)).collect();
        match op.usable_macro().filter(|_| op.takes(parts.len())) {
            Some(name) if parts.is_empty() => name.to_owned(),
            Some(name) => format!("{name}({})", parts.join(", ")),
            None => {
                parts.insert(0, format!("EVT_OP_{}", op.constant()));
                format!("EVT_CMD({}),", parts.join(", "))
            }
        }
    }

    fn data(&mut self, piece: &Piece) {
        let (mut at, end) = (piece.words.start, piece.words.end);
        while at < end {
            self.label(at, piece);
            let rest = (at + 1..end).take(WORDS_IN_A_LINE - 1);
            let count = 1 + rest.take_while(|it| !self.own.contains_key(it)).count();
            let values = self.words[at..at + count].iter();
            let values: Vec<String> = values.map(|&it| self.operand(it)).collect();
            _ = writeln!(self.out.text, "    {},", values.join(", "));
            at += count;
        }
    }

    fn operand(&self, word: i32) -> String {
        if let Some(name) = self.base.word_at(word).and_then(|it| self.own.get(&it)) {
            return format!("Ref({name})");
        }
        if let Some(&name) = self.symbols.get(&word) {
            return name.to_owned();
        }
        match Operand::of(word) {
            Operand::Float(_) => format!("Float({})", decimal(word)),
            Operand::Variable(Bank::LocalVar, index @ 0..16) => format!("LVar{index:X}"),
            Operand::Variable(Bank::LocalFlag, index @ 0..16) => format!("LFlag{index:X}"),
            Operand::Variable(bank, index) if bank.has(index) => {
                format!("{}({index})", bank.name())
            }
            _ if word < ADDRESS_LIMIT => format!("0x{word:08X}"),
            _ => word.to_string(),
        }
    }
}

/// The levels that an instruction closes before its line, and opens after it.
fn nesting(op: Op) -> (usize, usize) {
    match op {
        Op::Loop | Op::Thread | Op::ChildThread => (0, 1),
        Op::EndLoop | Op::EndThread | Op::EndChildThread | Op::EndIf => (1, 0),
        Op::Switch | Op::SwitchConst => (0, 2),
        Op::EndSwitch => (2, 0),
        Op::Else | Op::EndCaseGroup => (1, 1),
        _ if op.is_case() => (1, 1),
        _ => (0, op.is_if().into()),
    }
}

/// The shortest that the macro turns back into `word`. Ten places are exact.
fn decimal(word: i32) -> String {
    let exact = f64::from(word - float_macro(0.0).unwrap_or_default()) / 1024.0;
    (1..10)
        .map(|places| format!("{exact:.places$}"))
        .find(|text| text.parse().ok().and_then(float_macro) == Some(word))
        .unwrap_or_else(|| format!("{exact:.10}"))
}
