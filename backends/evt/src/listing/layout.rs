//! Tells an image's scripts from its data. Nothing in the image says which is which.

use std::ops::Range;

use crate::{DecodeError, Op};

/// So many instructions in a row are taken for a broken script, not for data.
const TELLING_RUN: usize = 3;
const MOST_FAULTS: usize = 100;

pub struct Piece {
    pub is_script: bool,
    pub words: Range<usize>,
}

#[derive(Clone, Copy)]
pub struct Instruction<'a> {
    pub at: usize,
    pub op: Op,
    pub operands: &'a [i32],
}

impl<'a> Instruction<'a> {
    fn read(words: &'a [i32], at: usize) -> Result<Self, Flaw> {
        let word = |at: usize| words.get(at).copied().ok_or(Flaw::Cut);
        let op = Op::from_word(word(at)?).ok_or(Flaw::Opcode)?;
        let count = usize::try_from(word(at + 1)?).ok();
        let count = count.filter(|&it| it <= Op::MOST_OPERANDS);
        let operands = words.get(at + 2..at + 2 + count.ok_or(Flaw::Count)?);
        let operands = operands.ok_or(Flaw::Cut)?;
        Ok(Self { at, op, operands })
    }

    fn next(self) -> usize {
        self.at + 2 + self.operands.len()
    }

    fn is_usual(self) -> bool {
        self.op.takes(self.operands.len())
    }
}

enum Flaw {
    Opcode,
    Count,
    Cut,
}

/// From `at` for as long as the words read as instructions.
pub fn instructions(words: &[i32], at: usize) -> impl Iterator<Item = Instruction<'_>> {
    let read = move |at: usize| Instruction::read(words, at).ok();
    std::iter::successors(read(at), move |it| read(it.next()))
}

/// The pieces cover the image. A fault is for a script that had to be taken for data.
pub fn pieces(words: &[i32]) -> (Vec<Piece>, Vec<DecodeError>) {
    // Backwards, so that a search for the next script stays linear.
    let mut ends_well = vec![false; words.len() + 1];
    for at in (0..words.len()).rev() {
        ends_well[at] = Instruction::read(words, at).is_ok_and(|it| {
            matches!(it.op, Op::End | Op::Return | Op::Jump)
                || it.next() == words.len()
                || ends_well[it.next()]
        });
    }
    let (mut pieces, mut faults, mut at) = (Vec::new(), Vec::new(), 0);
    while at < words.len() {
        let start = at;
        if ends_well[start] {
            for instruction in instructions(words, start).take_while(|it| ends_well[it.at]) {
                at = instruction.next();
                if instruction.op == Op::End {
                    break;
                }
            }
        } else {
            let usual = instructions(words, start).take_while(|it| it.is_usual());
            let is_broken = start == 0 || usual.take(TELLING_RUN).count() == TELLING_RUN;
            if is_broken && faults.len() < MOST_FAULTS {
                faults.push(fault_after(words, start));
            }
            let starts_script = |&at: &usize| {
                let mut first = instructions(words, at).take(2);
                ends_well[at] && (0..2).all(|_| first.next().is_some_and(Instruction::is_usual))
            };
            at = (start..words.len())
                .find(starts_script)
                .unwrap_or(words.len());
        }
        pieces.push(Piece {
            is_script: ends_well[start],
            words: start..at,
        });
    }
    (pieces, faults)
}

fn fault_after(words: &[i32], start: usize) -> DecodeError {
    let last = instructions(words, start).last();
    let at = last.map_or(start, Instruction::next);
    let message = match Instruction::read(words, at) {
        Err(Flaw::Opcode) => format!("0x{:X} is not an EVT opcode", words[at]),
        Err(Flaw::Count) => format!("an instruction cannot have {} operands", words[at + 1]),
        _ => "the file ends inside an instruction".into(),
    };
    DecodeError {
        offset: 4 * at,
        message,
    }
}
