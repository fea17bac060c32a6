//! Operands. What a word means depends on its parameter, so each is checked against how it will be read.

use scmc_dialects::{Constant, GroupKind, Param, ParamKind};
use scmc_ir::printing::{escaped, float_text, int_text, is_control, source_text};
use scmc_ir::{
    ConstantForm, Operand, Place, ProgramKind, Radix, ScriptKind, Subscript, Symbol, TextForm,
    Type, Value, passes,
};

use super::Printer;
use super::names::is_name;
use crate::lower::{ANY, is_text, takes_type};

pub const INTEGER: Param = Param {
    kind: ParamKind::Int,
    ..ANY
};

impl Printer<'_> {
    pub(super) fn argument(&self, operand: &Operand, param: &Param) -> Vec<u8> {
        let plain = match operand.value {
            Value::Text(text, form) => self.text(text, form, param),
            _ => self.plain_argument(operand, param).map(String::into_bytes),
        };
        let written = source_text(self.sources, operand.span);
        match plain {
            // The letter case of a word is its author's to choose.
            Some(text) if is_name(&text) && text.eq_ignore_ascii_case(written) => written.to_vec(),
            Some(text) => text,
            None => self.raw(operand).into_bytes(),
        }
    }

    /// An argument of a call, a return or an instruction by number.
    pub(super) fn passed(&self, operand: &Operand) -> Vec<u8> {
        let takes_text = passes::is_text(passes::type_of(operand.value, self.program));
        self.argument(
            operand,
            &Param {
                takes_text,
                keeps_case: takes_text,
                ..ANY
            },
        )
    }

    pub(super) fn raw(&self, operand: &Operand) -> String {
        let text = |symbol: Symbol| escaped(&self.program.symbols[symbol]);
        match operand.value {
            Value::Float(value) if !value.is_finite() => {
                format!("RAW_FLOAT(0x{:X})", value.to_bits())
            }
            Value::Text(it, TextForm::Label) => format!("RAW_TEXT8({})", text(it)),
            Value::Text(it, TextForm::Label16) => format!("RAW_TEXT16({})", text(it)),
            Value::Text(it, _) => format!("RAW({})", text(it)),
            Value::Model(name) => format!("RAW_MODEL({})", text(name)),
            Value::Label(label) => format!("RAW_LABEL({})", self.names.labels[label]),
            Value::Var(place) => format!("RAW({})", self.place(place)),
            _ => format!("RAW({})", self.constant(operand, None).0),
        }
    }

    fn plain_argument(&self, operand: &Operand, param: &Param) -> Option<String> {
        let group = param.group.map(|it| self.dialect.group(it).kind);
        // In the lists of CLEO's commands, any name but a number variable's is text.
        let names_are_text = param.kind == ParamKind::Any && param.takes_text && param.keeps_case;
        let ty = passes::type_of(operand.value, self.program);
        match operand.value {
            Value::Label(label) => {
                return (param.kind == ParamKind::Label).then(|| self.names.labels[label].clone());
            }
            Value::Var(place) => {
                let is_taken = if self.program.is_global(place.var) {
                    param.takes_global
                } else {
                    param.takes_local
                };
                let name = &self.names.vars[place.var];
                let needs_mark = is_text(param.kind) && param.takes_literal
                    || names_are_text && passes::is_text(ty)
                    || param.takes_literal && self.is_hidden(name, Some(param));
                return (is_taken && takes_type(param, ty, false))
                    .then(|| self.marked(place, needs_mark));
            }
            Value::Float(value) if !value.is_finite() => return None,
            _ if !param.takes_literal || is_text(param.kind) || !takes_type(param, ty, true) => {
                return None;
            }
            _ => {}
        }
        match operand.value {
            Value::Model(name) => self
                .model(name)
                .filter(|_| group == Some(GroupKind::Models)),
            Value::ScriptNumber(id)
                if !names_are_text
                    && matches!(self.program.scripts[id].kind, ScriptKind::Streamed { .. }) =>
            {
                Some(self.files.names[id].clone())
            }
            Value::Const(..) | Value::Builtin(..) if names_are_text => None,
            _ if names_are_text => {
                Some(self.plain_number(operand.value, source_text(self.sources, operand.span)))
            }
            _ => Some(self.constant(operand, Some(param)).0),
        }
    }

    /// An operand of an expression, and the value that it will be read as.
    pub(super) fn term(&self, operand: &Operand, is_left: bool) -> Option<(String, Value)> {
        match operand.value {
            Value::Var(place) => {
                let needs_mark = !is_left && self.is_hidden(&self.names.vars[place.var], None);
                Some((self.marked(place, needs_mark), operand.value))
            }
            Value::Model(name) => {
                let is_known = self.program.kind == ProgramKind::Main
                    && self.dialect.is_level_model(&self.program.symbols[name]);
                let is_free = |name: &String| {
                    is_known
                        && !name.contains(['-', '+'])
                        && !self.names.taken_by_vars.contains(name)
                };
                Some((self.model(name).filter(is_free)?, operand.value))
            }
            Value::Label(_) | Value::Text(..) => None,
            Value::Float(value) if !value.is_finite() => None,
            _ => {
                let (text, value) = self.constant(operand, None);
                Some((text, self.as_read(value)))
            }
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

    fn marked(&self, place: Place, needs_mark: bool) -> String {
        let text = self.place(place);
        if needs_mark { format!("${text}") } else { text }
    }

    fn place(&self, Place { var, subscript }: Place) -> String {
        let name = &self.names.vars[var];
        match subscript {
            Subscript::None => name.clone(),
            Subscript::Fixed(index) => format!("{name}[{index}]"),
            Subscript::Const(id) => format!("{name}[{}]", self.names.constants[id]),
            Subscript::Var(index) => format!("{name}[{}]", self.names.vars[index]),
        }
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
        Some((
            best,
            !distance(&best).1 || param.is_some_and(|it| it.kind == ParamKind::Constant),
        ))
    }

    /// Whether the bare name of a variable would be read as a constant or a model.
    fn is_hidden(&self, name: &str, param: Option<&Param>) -> bool {
        let takes_models = param
            .and_then(|it| it.group)
            .is_some_and(|it| self.dialect.group(it).kind == GroupKind::Models);
        self.builtin(name, param).is_some_and(|(_, wins)| wins)
            && param.is_none_or(|it| it.kind != ParamKind::Float)
            || takes_models && self.dialect.is_level_model(name.as_bytes())
    }

    /// A number by its name if it has one that reads back, with the value that the text stands for.
    fn constant(&self, operand: &Operand, param: Option<&Param>) -> (String, Value) {
        let written = source_text(self.sources, operand.span);
        let named = match (operand.value, param.and_then(|it| it.group)) {
            (Value::Const(id, _), _) => return (self.names.constants[id].clone(), operand.value),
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
        match read {
            Some(it) => (
                it.name.to_owned(),
                Value::Builtin(it.id, ConstantForm::Number),
            ),
            None => (
                self.plain_number(operand.value, written),
                self.number(operand.value).map_or(operand.value, Value::int),
            ),
        }
    }

    /// What follows the name in CONST_INT or CONST_FLOAT.
    pub(super) fn constant_value(&self, value: Value, written: &[u8]) -> String {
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
        named.filter(is_same).map_or_else(
            || self.plain_number(value, written),
            |it| it.name.to_owned(),
        )
    }

    pub(super) fn plain_number(&self, value: Value, written: &[u8]) -> String {
        match self.program.resolve(value) {
            Value::Float(value) => float_text(value, written),
            Value::Int(value, radix) => int_text(value, radix, written),
            _ => int_text(self.number(value).unwrap_or(0), Radix::Decimal, b""),
        }
    }

    pub(super) fn number(&self, value: Value) -> Option<i32> {
        match value {
            Value::ScriptNumber(id) => Some(self.program.script_number(id)),
            _ => self.program.int_value(value, self.dialect),
        }
    }

    fn model(&self, name: Symbol) -> Option<String> {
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
        is_free.then(|| name.to_owned())
    }

    fn text(&self, text: Symbol, form: TextForm, param: &Param) -> Option<Vec<u8>> {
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
        is_plain.then(|| {
            if is_bare {
                text.to_vec()
            } else {
                [b"\"", text, b"\""].concat()
            }
        })
    }
}

fn is_upper(text: &[u8]) -> bool {
    !text.iter().any(u8::is_ascii_lowercase)
}
