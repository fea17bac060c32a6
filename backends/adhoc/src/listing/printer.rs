//! A script to its listing.

use std::fmt::Write;

use rustc_hash::FxHashSet;
use scmc_ir::Marked;

use super::VERSION;
use super::words::{number_text, print_text};
use crate::binary::{Field, Frame, Instruction, Layout, Operand, Script, Sym};

/// Deeper frames are not indented further, which keeps a listing's size in step with its file's.
const MOST_INDENTS: usize = 8;

struct Printer<'a> {
    script: &'a Script,
    out: Marked<u32>,
    depth: usize,
    /// How many symbols have been used, while their first uses have been in the table's order.
    used_in_order: Option<u32>,
}

pub fn print(script: &Script) -> Marked<u32> {
    let mut printer = Printer {
        script,
        out: Marked::new(String::new()),
        depth: 0,
        used_in_order: Some(0),
    };
    printer.frame(&script.top);
    let mut listing = format!(".adhoc-listing {VERSION}\n.version {}\n", script.version);
    let texts = script.symbols.texts();
    if Layout(script.version).has_table() && printer.used_in_order != Some(texts.len() as u32) {
        for text in texts {
            listing.push_str(".symbol ");
            print_text(text, &mut listing);
            listing.push('\n');
        }
    }
    printer.out.prepend(&(listing + "\n"));
    printer.out
}

impl Printer<'_> {
    fn start_line(&mut self, text: &str) {
        (0..self.depth.min(MOST_INDENTS)).for_each(|_| self.out.text.push_str("    "));
        self.out.text.push_str(text);
    }

    fn line(&mut self, text: &str) {
        self.start_line(text);
        self.out.text.push('\n');
    }

    fn symbol(&mut self, sym: Sym) {
        let text = &self.script.symbols[sym];
        print_text(text, &mut self.out.text);
        if self.script.symbols.find(text) != Some(sym) {
            let _ = write!(self.out.text, "#{}", sym.0);
            self.used_in_order = None;
        }
        let used = self.used_in_order.filter(|&used| sym.0 <= used);
        self.used_in_order = used.map(|used| used.max(sym.0 + 1));
    }

    fn header(&mut self, frame: &Frame) {
        let layout = Layout(self.script.version);
        if frame.omits_lines {
            self.line(".no-lines");
        }
        if let Some(source) = frame.source {
            self.start_line(".source ");
            self.symbol(source);
            self.out.text.push('\n');
        }
        for (directive, slots) in [
            (".parameter ", &frame.parameters),
            (".capture ", &frame.captures),
        ] {
            for &(name, slot) in slots {
                self.start_line(directive);
                self.symbol(name);
                if layout.has_long_header() {
                    let _ = write!(self.out.text, " {slot}");
                }
                self.out.text.push('\n');
            }
        }
        if frame.has_rest {
            self.line(".rest");
        }
        if frame.spare != 0 {
            self.line(&format!(".spare {}", frame.spare));
        }
        let mut sizes = format!(".sizes stack {} locals {}", frame.stack, frame.locals);
        if layout.has_statics() {
            let _ = write!(sizes, " statics {}", frame.statics);
        }
        self.line(&sizes);
    }

    fn frame(&mut self, frame: &Frame) {
        self.header(frame);
        let jumps = frame.code.iter().filter(|it| it.op.is_jump());
        let targets: FxHashSet<i32> = jumps.map(Instruction::number).collect();
        for index in 0..=frame.code.len() {
            if targets.contains(&(index as i32)) {
                self.line(&format!("L{index}:"));
            }
            if let Some(instruction) = frame.code.get(index) {
                self.instruction(instruction, frame.code.len());
            }
        }
    }

    fn instruction(&mut self, instruction: &Instruction, count: usize) {
        self.out.mark(instruction.offset);
        match instruction.line {
            0 => self.start_line("      "),
            line => self.start_line(&format!("{line:>4}| ")),
        }
        self.out.text.push_str(instruction.op.name());
        let fields = instruction.op.fields(self.script.version);
        for (&field, operand) in fields.iter().zip(&instruction.operands) {
            self.out.text.push(' ');
            match operand {
                Operand::Number(bits) => {
                    if field == Field::Target && *bits <= count as u64 {
                        self.out.text.push('L');
                    }
                    self.out.text.push_str(&number_text(field, *bits));
                }
                Operand::Symbol(sym) => self.symbol(*sym),
                Operand::Path(path) => {
                    self.out.text.push('[');
                    for (index, &sym) in path.iter().enumerate() {
                        self.out.text.push_str(if index > 0 { " " } else { "" });
                        self.symbol(sym);
                    }
                    self.out.text.push(']');
                }
                Operand::Frame(frame) => {
                    self.out.text.push_str("{\n");
                    self.depth += 2;
                    self.frame(frame);
                    self.depth -= 2;
                    self.start_line("      }");
                }
            }
        }
        self.out.text.push('\n');
    }
}
