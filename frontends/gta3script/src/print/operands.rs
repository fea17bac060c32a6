//! Operands. What a word means depends on its parameter, so each is checked against how it will be read.

use scmc_dialects::{Constant, GroupKind, Param, ParamKind};
use scmc_ir::printing::{escaped, is_control, push_decimal, push_float, push_int};
use scmc_ir::{
    ConstantForm, Operand, Place, ProgramKind, ScriptKind, Subscript, Symbol, TextForm, Type,
    Value, VarId, analysis, source_text,
};

use super::names::is_name;
use super::{Line, Printer, push};
use crate::lower::{ANY, is_text, list_item, names_are_text, takes_type};

pub const INTEGER: Param = Param {
    kind: ParamKind::Int,
    ..ANY
};

impl Printer<'_> {
    pub(super) fn argument(&self, line: &mut Line, operand: &Operand, param: &Param) {
        let start = line.len();
        if self.plain_argument(line, operand, param).is_none() {
            return self.raw(line, operand);
        }
        // The letter case of a word is its author's to choose.
        let (text, written) = (&mut line[start..], source_text(self.sources, operand.span));
        if text.eq_ignore_ascii_case(written) && is_name(text) {
            text.copy_from_slice(written);
        }
    }

    /// The arguments of a call, a return or an instruction by number, each after a space.
    pub(super) fn passed(&self, line: &mut Line, operands: &[Operand]) {
        for operand in operands {
            let takes_text = analysis::is_text(analysis::type_of(operand.value, self.program));
            line.push(b' ');
            self.argument(line, operand, &list_item(takes_text));
        }
    }

    pub(super) fn raw(&self, line: &mut Line, operand: &Operand) {
        let word = match operand.value {
            Value::Float(value) if !value.is_finite() => "RAW_FLOAT(",
            Value::Text(_, TextForm::Label) => "RAW_TEXT8(",
            Value::Text(_, TextForm::Label16) => "RAW_TEXT16(",
            Value::Model(_) => "RAW_MODEL(",
            Value::Label(_) => "RAW_LABEL(",
            _ => "RAW(",
        };
        push(line, word);
        match operand.value {
            Value::Float(value) if !value.is_finite() => {
                push(line, format!("0x{:X}", value.to_bits()))
            }
            Value::Text(text, _) | Value::Model(text) => {
                push(line, escaped(&self.program.symbols[text]))
            }
            Value::Label(label) => push(line, &self.names.labels[label]),
            Value::Var(place) => self.place(line, place, false),
            _ => _ = self.constant(line, operand, None),
        }
        line.push(b')');
    }

    /// Appends nothing if there is no plain way.
    fn plain_argument(&self, line: &mut Line, operand: &Operand, param: &Param) -> Option<()> {
        let names_are_text = names_are_text(param);
        let ty = analysis::type_of(operand.value, self.program);
        match operand.value {
            Value::Text(text, form) => return self.text(line, text, form, param),
            Value::Label(label) => {
                return (param.kind == ParamKind::Label)
                    .then(|| push(line, &self.names.labels[label]));
            }
            Value::Var(place) => {
                let is_taken = if self.program.is_global(place.var) {
                    param.takes_global
                } else {
                    param.takes_local
                };
                let needs_mark = is_text(param.kind) && param.takes_literal
                    || names_are_text && analysis::is_text(ty)
                    || param.takes_literal && self.is_hidden(place.var, Some(param));
                return (is_taken && takes_type(param, ty, false))
                    .then(|| self.place(line, place, needs_mark));
            }
            Value::Float(value) if !value.is_finite() => return None,
            _ if !param.takes_literal || is_text(param.kind) || !takes_type(param, ty, true) => {
                return None;
            }
            _ => {}
        }
        match operand.value {
            Value::Model(name) => {
                let group = self.dialect.group(param.group?);
                push(
                    line,
                    self.model(name)
                        .filter(|_| group.kind == GroupKind::Models)?,
                );
            }
            Value::ScriptNumber(id)
                if !names_are_text
                    && matches!(self.program.scripts[id].kind, ScriptKind::Streamed { .. }) =>
            {
                push(line, &self.files.names[id])
            }
            Value::Const(..) | Value::Builtin(..) if names_are_text => return None,
            _ if names_are_text => {
                self.plain_number(line, operand.value, source_text(self.sources, operand.span))
            }
            _ => _ = self.constant(line, operand, Some(param)),
        }
        Some(())
    }

    /// Appends an operand of an expression, and returns the value that it will be read as.
    pub(super) fn term(&self, line: &mut Line, operand: &Operand, is_left: bool) -> Option<Value> {
        match operand.value {
            Value::Var(place) => {
                self.place(line, place, !is_left && self.is_hidden(place.var, None));
                Some(operand.value)
            }
            Value::Model(name) => {
                let is_known = self.program.kind == ProgramKind::Main
                    && self.dialect.is_level_model(&self.program.symbols[name]);
                let is_free = |name: &&str| {
                    is_known
                        && !name.contains(['-', '+'])
                        && !self.names.taken_by_vars.contains(name)
                };
                push(line, self.model(name).filter(is_free)?);
                Some(operand.value)
            }
            Value::Label(_) | Value::Text(..) => None,
            Value::Float(value) if !value.is_finite() => None,
            _ => Some(self.as_read(self.constant(line, operand, None))),
        }
    }

    /// A constant in the form that an expression gives it.
    pub(super) fn as_read(&self, value: Value) -> Value {
        let form = |is_named| {
            if is_named {
                ConstantForm::Named
            } else {
                ConstantForm::Number
            }
        };
        match value {
            Value::Builtin(id, _) => Value::Builtin(
                id,
                form(self.dialect.group(self.dialect.constant(id).group).kind != GroupKind::Global),
            ),
            Value::Const(id, _) => Value::Const(
                id,
                form(!self.declared[id] && self.program.kind == ProgramKind::Main),
            ),
            _ => value,
        }
    }

    fn place(&self, line: &mut Line, Place { var, subscript }: Place, needs_mark: bool) {
        if needs_mark {
            line.push(b'$');
        }
        push(line, &self.names.vars[var]);
        if subscript == Subscript::None {
            return;
        }
        line.push(b'[');
        match subscript {
            Subscript::None => {}
            Subscript::Fixed(index) => push_decimal(line, index.into()),
            Subscript::Const(id) => push(line, &self.names.constants[id]),
            Subscript::Var(index) => push(line, &self.names.vars[index]),
        }
        line.push(b']');
    }

    /// The game's constant that a name means, and whether it wins over a variable of that name.
    fn builtin(&self, name: &str, param: Option<&Param>) -> Option<(Constant<'_>, bool)> {
        let kind = |group| self.dialect.group(group).kind;
        let wanted = param.and_then(|it| it.group);
        let distance = |constant: &Constant| {
            let is_model = kind(constant.group) == GroupKind::DefaultModels
                && wanted.map(kind) == Some(GroupKind::Models);
            (
                Some(constant.group) != wanted && !is_model,
                kind(constant.group) != GroupKind::Global
                    && !is_model
                    && Some(constant.group) != wanted,
            )
        };
        let best = self
            .dialect
            .constants_named(name.as_bytes())
            .min_by_key(distance)?;
        let is_meant = !distance(&best).1 || param.is_some_and(|it| it.kind == ParamKind::Constant);
        Some((best, is_meant && !self.dialect.is_plugin_constant(best.id)))
    }

    /// Whether the bare name of a variable would be read as a constant or a model.
    #[inline]
    fn is_hidden(&self, var: VarId, param: Option<&Param>) -> bool {
        self.names.has_namesake[var] && self.means_other(&self.names.vars[var], param)
    }

    fn means_other(&self, name: &str, param: Option<&Param>) -> bool {
        let takes_models = param
            .and_then(|it| it.group)
            .is_some_and(|it| self.dialect.group(it).kind == GroupKind::Models);
        self.builtin(name, param).is_some_and(|(_, wins)| wins)
            && param.is_none_or(|it| it.kind != ParamKind::Float)
            || takes_models && self.dialect.is_level_model(name.as_bytes())
    }

    /// Appends a number, by its name if that reads back, and returns what the text stands for.
    fn constant(&self, line: &mut Line, operand: &Operand, param: Option<&Param>) -> Value {
        let written = source_text(self.sources, operand.span);
        let named = match (operand.value, param.and_then(|it| it.group)) {
            (Value::Const(id, _), _) => {
                push(line, &self.names.constants[id]);
                return operand.value;
            }
            (Value::Builtin(id, _), _) => Some(self.dialect.constant(id)),
            (Value::Int(value, _), _)
                if written.eq_ignore_ascii_case(b"true")
                    || written.eq_ignore_ascii_case(b"false") =>
            {
                self.dialect
                    .constants_named(written)
                    .find(|it| it.value == value)
            }
            // The member of an enum, which has another name here.
            (Value::Int(value, _), Some(group))
                if written.first().is_some_and(u8::is_ascii_alphabetic)
                    && written.contains(&b'.') =>
            {
                self.dialect
                    .constants_in(group)
                    .find(|it| it.value == value)
            }
            _ => None,
        };
        let read = named
            .filter(|it| is_name(it.name.as_bytes()))
            .and_then(|named| {
                let (read, wins) = self.builtin(named.name, param)?;
                let is_free = !self.names.taken_by_vars.contains(named.name);
                (read.value == named.value && (is_free || wins && param.is_some())).then_some(read)
            });
        if let Some(it) = read {
            push(line, it.name);
            return Value::Builtin(it.id, ConstantForm::Number);
        }
        self.plain_number(line, operand.value, written);
        self.number(operand.value).map_or(operand.value, Value::int)
    }

    /// What follows the name in CONST_INT or CONST_FLOAT.
    pub(super) fn constant_value(&self, line: &mut Line, value: Value, written: &[u8]) {
        let name = match value {
            Value::Builtin(id, _) => self.dialect.constant(id).name.as_bytes(),
            _ => written,
        };
        let named = self.dialect.constants_named(name).next();
        let is_same = |it: &Constant| {
            Some(it.value) == self.number(value)
                && is_name(name)
                && !self.names.taken_by_constants.contains(it.name)
        };
        match named.filter(is_same) {
            Some(it) => push(line, it.name),
            None => self.plain_number(line, value, written),
        }
    }

    fn plain_number(&self, line: &mut Line, value: Value, written: &[u8]) {
        match value {
            Value::Float(value) => push_float(line, value, written),
            Value::Int(value, radix) => push_int(line, value, radix, written),
            _ => match self.program.resolve(value) {
                number @ (Value::Float(_) | Value::Int(..)) => {
                    self.plain_number(line, number, written)
                }
                _ => push_decimal(line, self.number(value).unwrap_or(0).into()),
            },
        }
    }

    #[inline]
    pub(super) fn number(&self, value: Value) -> Option<i32> {
        match value {
            Value::Int(value, _) => Some(value),
            Value::Float(_) => None,
            Value::ScriptNumber(id) => Some(self.program.script_number(id)),
            _ => self.program.int_value(value, self.dialect),
        }
    }

    fn model(&self, name: Symbol) -> Option<&str> {
        let bytes = &self.program.symbols[name];
        let name = str::from_utf8(bytes)
            .ok()
            .filter(|it| is_name(it.replace('-', "_").as_bytes()) && is_upper(bytes))?;
        let is_free = self
            .dialect
            .constants_named(bytes)
            .all(|it| self.dialect.group(it.group).kind == GroupKind::Plain)
            && !self.names.taken_by_constants.contains(name)
            && (self.dialect.is_level_model(bytes) || !self.names.taken_by_vars.contains(name));
        is_free.then_some(name)
    }

    fn text(&self, line: &mut Line, text: Symbol, form: TextForm, param: &Param) -> Option<()> {
        let (read_as, most) = match param.kind {
            ParamKind::TextLabel => (TextForm::Label, 7),
            ParamKind::TextLabel16 => (TextForm::String, 15),
            ParamKind::Buffer => (TextForm::Buffer, 127),
            _ if takes_type(param, Type::Text16, true) => (TextForm::String, 255),
            _ => return None,
        };
        let text = &self.program.symbols[text];
        // In Vice City Stories all text has one form.
        let is_same_form = form == read_as
            || self.dialect.features().text_literals == scmc_dialects::TextLiterals::Terminated;
        let is_plain = is_same_form
            && param.takes_literal
            && text.len() <= most
            && (param.keeps_case || is_upper(text))
            && !text.iter().any(|&it| it == b'"' || is_control(it));
        let is_bare = is_name(text)
            && is_upper(text)
            && !param.keeps_case
            && !matches!(param.kind, ParamKind::Any | ParamKind::Buffer);
        let quote = if is_bare { "" } else { "\"" };
        is_plain.then(|| {
            push(line, quote);
            push(line, text);
            push(line, quote);
        })
    }
}

fn is_upper(text: &[u8]) -> bool {
    !text.iter().any(u8::is_ascii_lowercase)
}
