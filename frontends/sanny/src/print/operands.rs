//! Single values.

use scmc_dialects::TextLiterals;
use scmc_ir::printing::{is_control, push_float, push_int};
use scmc_ir::{
    Diagnostic, Operand, Span, Symbol, TextForm, Type, Value, codes, is_word_byte, source_text,
};
use scmc_modes::EnumValue;

use super::Printer;
use super::names::own_spelling;

impl Printer<'_> {
    pub(super) fn operand(&mut self, operand: &Operand) -> Vec<u8> {
        let mut text = Vec::new();
        self.push_operand(&mut text, operand);
        text
    }

    /// Returns the type that it will be read at.
    pub(super) fn push_operand(&mut self, line: &mut Vec<u8>, operand: &Operand) -> Option<Type> {
        if let Value::Var(place) = operand.value {
            return self.push_place(line, place);
        }
        let written = source_text(self.sources, operand.span);
        self.push_literal(line, operand.value, written, operand.span);
        Some(scmc_ir::analysis::type_of(operand.value, self.program))
    }

    pub(super) fn literal(&mut self, value: Value, written: &[u8], span: Span) -> Vec<u8> {
        let mut text = Vec::new();
        self.push_literal(&mut text, value, written, span);
        text
    }

    fn push_literal(&mut self, line: &mut Vec<u8>, value: Value, written: &[u8], span: Span) {
        let names = self.names;
        let text = match value {
            Value::Text(text, form) => return line.extend(self.text(text, form, span)),
            Value::Int(value, _) if self.is_name_for(written, value) => {
                return line.extend(written);
            }
            Value::Int(value, radix) => return push_int(line, value, radix, written),
            Value::Float(value) if value.is_finite() => return push_float(line, value, written),
            Value::Float(value) => {
                // The game reads the same bits from an integer.
                self.changes_bytes(span, "this float, which is no number");
                format!("0x{:X}", value.to_bits())
            }
            Value::Var(place) => {
                self.push_place(line, place);
                return;
            }
            Value::Const(id, _) => names.constants[id].clone(),
            Value::Builtin(id, _) => match names.builtin_indices.get(&id) {
                Some(&index) => return line.extend(names.builtins[index].0.as_bytes()),
                None => own_spelling(id, self.dialect).unwrap_or_default(),
            },
            Value::Model(name) => self.model(name),
            Value::Label(label) => {
                line.push(b'@');
                return line.extend(names.labels[label].as_bytes());
            }
            Value::Function(id) => names.functions[id].clone(),
            Value::Foreign(id) => names.foreigns[id].clone(),
            Value::ScriptStart(id) => format!("@{}", self.start_name(id)),
            Value::ScriptNumber(id) => format!(
                "{{{}}} {}",
                self.start_name(id),
                self.program.script_number(id)
            ),
            Value::LoopEnd => "break".to_owned(),
            Value::LoopNext => "continue".to_owned(),
        };
        line.extend(text.as_bytes());
    }

    /// Whether the source wrote the number as a word that means the same in this mode.
    fn is_name_for(&self, written: &[u8], value: i32) -> bool {
        let member = || {
            let at = written.iter().position(|&it| it == b'.')?;
            self.mode
                .enumeration(&written[..at])?
                .member(&written[at + 1..])
        };
        match written {
            [b'#', name @ ..] => {
                let level = || {
                    self.mode
                        .level_model(name)
                        .filter(|_| self.program.kind != scmc_ir::ProgramKind::Main)
                };
                self.dialect.default_model(name).is_none()
                    && self.mode.model(name).or_else(level) == Some(value)
            }
            [b'a'..=b'z' | b'A'..=b'Z', ..] => {
                let truth = [&b"false"[..], b"true"]
                    .iter()
                    .position(|it| it.eq_ignore_ascii_case(written));
                truth.is_some_and(|it| it as i32 == value)
                    || member() == Some(EnumValue::Int(value))
            }
            _ => false,
        }
    }

    /// A name that Sanny Builder knows a number for does not mean the header's entry.
    fn model(&self, symbol: Symbol) -> String {
        let name = &self.program.symbols[symbol];
        let is_plain = name.first().is_some_and(|&it| is_word_byte(it))
            && name
                .iter()
                .all(|&it| (is_word_byte(it) || it == b'@') && !it.is_ascii_lowercase());
        if is_plain && self.dialect.default_model(name).is_none() && self.mode.model(name).is_none()
        {
            return format!("#{}", String::from_utf8_lossy(name));
        }
        let shown: String = name
            .iter()
            .map(|&it| char::from(if is_word_byte(it) { it } else { b'_' }))
            .collect();
        format!(
            "{{{shown}}} -{}",
            self.starts.model_entries.get(&symbol).unwrap_or(&0)
        )
    }

    fn text(&mut self, text: Symbol, form: TextForm, span: Span) -> Vec<u8> {
        let text = &self.program.symbols[text];
        let literals = self.dialect.features().text_literals;
        let is_short = match (form, literals) {
            (TextForm::Label, TextLiterals::Terminated) => true,
            (TextForm::Label, _) => {
                if text.len() > 7 {
                    self.cannot_say(span, "a text label of eight characters");
                }
                true
            }
            (TextForm::Label16, TextLiterals::Tagged) => {
                if !(8..16).contains(&text.len()) {
                    self.changes_bytes(span, "this text in 16 bytes");
                }
                text.len() < 16
            }
            _ => false,
        };
        self.quoted(text, if is_short { b'\'' } else { b'"' })
    }

    pub(super) fn quoted(&self, text: &[u8], quote: u8) -> Vec<u8> {
        let mut quoted = Vec::with_capacity(text.len() + 2);
        quoted.push(quote);
        for &byte in text {
            if self.shapes.has_escapes && (byte == b'\\' || byte == quote || is_control(byte)) {
                quoted.extend(format!("\\x{byte:02X}").bytes());
            } else {
                quoted.extend((byte == quote).then_some(b'\\').into_iter().chain([byte]));
            }
        }
        quoted.push(quote);
        quoted
    }

    fn changes_bytes(&mut self, span: Span, what: &str) {
        let message = format!("Sanny Builder source cannot say {what}, so the bytes change");
        self.diagnostics
            .push(Diagnostic::warning(codes::CANNOT_PRINT, span, message));
    }
}
