//! What an argument means, which depends on the parameter that it is given to.

use scmc_dialects::{Constant, GroupKind, Param, ParamKind};
use scmc_ir::{
    ConstId, ConstantForm, Diagnostic, LabelId, Operand, ProgramKind, ScriptKind, Symbol, Type,
    Value, VarId, codes,
};

use super::faults::Fault;
use super::{Context, Lowering, Reported};
use crate::syntax::{Arg, Sigil, TokenKind};

pub const ANY: Param = Param {
    kind: ParamKind::Any,
    takes_literal: true,
    takes_global: true,
    takes_local: true,
    is_output: false,
    is_variadic: false,
    takes_pointer: false,
    takes_text: false,
    keeps_case: false,
    entity: None,
    group: None,
};
pub const INT_LITERAL: Param = Param {
    kind: ParamKind::Int,
    takes_global: false,
    takes_local: false,
    ..ANY
};
pub const INT_VARIABLE: Param = Param {
    kind: ParamKind::Int,
    takes_literal: false,
    ..ANY
};

pub fn is_text(kind: ParamKind) -> bool {
    matches!(
        kind,
        ParamKind::TextLabel | ParamKind::TextLabel16 | ParamKind::String | ParamKind::Buffer
    )
}

/// In the lists of CLEO's commands, any name but a number variable's is text.
pub fn names_are_text(param: &Param) -> bool {
    param.kind == ParamKind::Any && param.is_variadic && param.takes_text && param.keeps_case
}

/// An argument of a call or of an instruction by number.
pub fn list_item(takes_text: bool) -> Param {
    Param {
        takes_text,
        keeps_case: takes_text,
        is_variadic: true,
        ..ANY
    }
}

pub fn takes_type(param: &Param, ty: Type, is_strict: bool) -> bool {
    match (ty, param.kind) {
        (Type::Int, ParamKind::Int | ParamKind::Constant | ParamKind::Any)
        | (Type::Float, ParamKind::Float | ParamKind::Any) => true,
        (Type::Int, kind) => is_text(kind) && param.takes_pointer,
        (Type::Float, _) => false,
        (_, ParamKind::Any) => param.takes_text,
        (Type::Text8, ParamKind::TextLabel)
        | (Type::Text16, ParamKind::TextLabel16)
        | (_, ParamKind::String) => true,
        // The game reads text of any size, but only writes it safely into its own.
        (_, ParamKind::TextLabel | ParamKind::TextLabel16) => !is_strict && param.takes_literal,
        _ => false,
    }
}

impl Lowering<'_> {
    pub(super) fn argument(&mut self, arg: Arg, param: &Param) -> Result<Operand, Reported> {
        if matches!(arg.kind, TokenKind::String(_))
            && matches!(param.kind, ParamKind::Int | ParamKind::Any)
            && param.takes_literal
            && !param.takes_text
            && let Some(number) = self.game_number(arg)
        {
            return number;
        }
        let value = self
            .resolve(arg, param)
            .map_err(|fault| self.report_fault(fault, arg, param))?;
        self.record(arg, value);
        match value {
            _ if arg.kind.is_raw() => {}
            Value::Text(..) => self.check_text(arg, param),
            Value::Var(place) => self.check_subscript(arg, place),
            _ if param.is_output && !param.takes_literal => {
                let message = "gta3sc takes this name as a constant, so the command has no variable to write to";
                self.report(Diagnostic::warning(
                    codes::NEEDS_VARIABLE,
                    arg.span,
                    message,
                ));
            }
            _ => {}
        }
        Ok(value.at(arg.span))
    }

    pub(super) fn label(&mut self, arg: Arg) -> Result<LabelId, Reported> {
        let label = arg.bare_name().and_then(|name| self.meaning(name).label);
        label
            .inspect(|&it| self.record(arg, Value::Label(it)))
            .ok_or_else(|| {
                self.report_fault(
                    Fault::UnknownLabel,
                    arg,
                    &Param {
                        kind: ParamKind::Label,
                        ..ANY
                    },
                )
            })
    }

    pub(super) fn resolve(&self, arg: Arg, param: &Param) -> Result<Value, Fault> {
        match arg.kind {
            kind if kind.is_raw() => self.raw(arg, param),
            TokenKind::Int(value, radix) => {
                self.literal(Value::Int(value, radix), Type::Int, param)
            }
            TokenKind::Float(value) => self.literal(Value::Float(value), Type::Float, param),
            TokenKind::String(text) => self.quoted(text, param),
            TokenKind::Name(name, sigil, _) => self.name(arg, name, sigil, param),
            _ => Err(Fault::OutOfRange),
        }
    }

    fn literal(&self, value: Value, ty: Type, param: &Param) -> Result<Value, Fault> {
        if !param.takes_literal {
            Err(Fault::NeedsVariable)
        } else if is_text(param.kind) || !takes_type(param, ty, true) {
            Err(Fault::WrongType(ty))
        } else {
            Ok(value)
        }
    }

    fn name(&self, arg: Arg, name: Symbol, sigil: Sigil, param: &Param) -> Result<Value, Fault> {
        if self.is_misspelled_for_gta3sc(name) && param.kind != ParamKind::String {
            return Err(Fault::BadName);
        }
        if param.kind == ParamKind::Label {
            return arg
                .bare_name()
                .and_then(|name| self.meaning(name).label)
                .map(Value::Label)
                .ok_or(Fault::UnknownLabel);
        }
        let is_bare = arg.bare_name().is_some();
        if sigil == Sigil::Text
            || (sigil == Sigil::None && is_text(param.kind) && param.takes_literal)
        {
            let needs_quotes = param.kind == ParamKind::Buffer && self.context.options.is_strict();
            return if needs_quotes {
                Err(Fault::Unquoted)
            } else {
                self.text(self.whole_word(arg, name), param)
            };
        }
        if is_bare && param.takes_literal {
            return self.bare_name(arg, name, param);
        }
        if is_bare
            && param.is_output
            && self.context.options.is_strict()
            && let Some((constant @ Value::Builtin(..), _)) =
                self.constant(name, Some(param), false)
        {
            return Ok(constant);
        }
        match self.var_named(name) {
            Some(var) => self.variable(arg, var, param),
            None if is_bare && self.constant(name, None, true).is_some() => {
                Err(Fault::NeedsVariable)
            }
            None => Err(Fault::UnknownName),
        }
    }

    fn is_misspelled_for_gta3sc(&self, name: Symbol) -> bool {
        self.context
            .options
            .has_switch(|strict| match &self.unit.file.symbols[name] {
                [] | [.., b':'] => true,
                [b'_', ..] => !strict.underscore_idents,
                [first, ..] => !first.is_ascii_alphabetic(),
            })
    }

    /// Rockstar's sources give variables the names of constants and models. The constants meant for
    /// the parameter win, then the variable.
    fn bare_name(&self, arg: Arg, name: Symbol, param: &Param) -> Result<Value, Fault> {
        let Context {
            program,
            dialect,
            options,
            ..
        } = *self.context;
        let (var, meaning) = (self.var_named(name), self.meaning(name));
        if names_are_text(param) {
            let is_number =
                |var: &VarId| matches!(program.vars[*var].typing.ty, Type::Int | Type::Float);
            return var.filter(is_number).map_or_else(
                || self.text(name, param),
                |var| self.variable(arg, var, param),
            );
        }
        let group = param.group.map(|group| dialect.group(group).kind);
        if let Some((value, ty)) =
            self.constant(name, Some(param), param.kind == ParamKind::Constant)
        {
            let is_foreign = options.is_strict()
                && param.kind == ParamKind::Constant
                && meaning.constant.is_some();
            return if is_foreign {
                Err(Fault::UnknownName)
            } else {
                self.literal(value, ty, param)
            };
        }
        let is_model = group == Some(GroupKind::Models);
        if let Some(var) = var.filter(|_| !(is_model && self.is_level_model(name))) {
            return self.variable(arg, var, param);
        }
        let stream = meaning
            .script
            .filter(|&script| matches!(program.scripts[script].kind, ScriptKind::Streamed { .. }));
        if let Some(script) = stream {
            return self.literal(Value::ScriptNumber(script), Type::Int, param);
        }
        if is_model {
            return Ok(Value::Model(self.unit.symbol(name)));
        }
        match self
            .constant(name, None, true)
            .filter(|_| !options.is_strict())
        {
            Some((value, ty)) => self.literal(value, ty, param),
            None if param.takes_text => self.text(name, param),
            None => Err(Fault::UnknownName),
        }
    }

    /// Only a main script has the table that level models need.
    pub(super) fn is_level_model(&self, name: Symbol) -> bool {
        self.context.program.kind == ProgramKind::Main
            && self
                .context
                .dialect
                .is_level_model(&self.unit.file.symbols[name])
    }

    /// A declared constant, or one of the game's: of the parameter's group, global, or else of any
    /// group if that is allowed.
    pub(super) fn constant(
        &self,
        name: Symbol,
        param: Option<&Param>,
        of_any_group: bool,
    ) -> Option<(Value, Type)> {
        let Context {
            program, dialect, ..
        } = *self.context;
        let meaning = self.meaning(name);
        if let Some(constant) = meaning.constant {
            let ty = if matches!(program.constants[constant].value, Value::Float(_)) {
                Type::Float
            } else {
                Type::Int
            };
            return Some((Value::Const(constant, ConstantForm::Number), ty));
        }
        if !meaning.is_builtin_constant
            || (!meaning.is_game_constant && self.var_named(name).is_some())
        {
            return None;
        }
        let wanted = param.and_then(|param| param.group);
        let rank = |constant: &Constant| match dialect.group(constant.group).kind {
            _ if Some(constant.group) == wanted => 0,
            GroupKind::DefaultModels
                if wanted.is_some_and(|group| dialect.group(group).kind == GroupKind::Models) =>
            {
                0
            }
            GroupKind::Global => 1,
            _ => 2,
        };
        let best = dialect
            .constants_named(&self.unit.file.symbols[name])
            .min_by_key(rank)?;
        let is_hidden = param.is_some_and(|param| param.kind == ParamKind::Float)
            || (rank(&best) == 2 && !of_any_group);
        (!is_hidden).then_some((Value::Builtin(best.id, ConstantForm::Number), Type::Int))
    }

    /// Marks the game's constants for the commands that assign and compare named constants. TRUE, ON
    /// and their like count as plain numbers. So does a declared constant, except that Rockstar's
    /// compiler has not yet seen one that is declared further on. gta3sc, which CLEO scripts are
    /// written for, makes no such exception.
    pub(super) fn as_compared(&self, operand: Operand) -> Operand {
        let Context {
            program,
            dialect,
            options,
            ..
        } = *self.context;
        let is_ahead = |id: ConstId| {
            let declared = program.constants[id].span;
            id >= self.unit.first_constant
                && (declared.file != operand.span.file || declared.start > operand.span.start)
        };
        match operand.value {
            Value::Const(id, _)
                if is_ahead(id)
                    && program.kind == ProgramKind::Main
                    && !options.is_strict()
                    && matches!(program.constants[id].value, Value::Int(..)) =>
            {
                Value::Const(id, ConstantForm::Named).at(operand.span)
            }
            Value::Builtin(id, _)
                if dialect.group(dialect.constant(id).group).kind != GroupKind::Global =>
            {
                Value::Builtin(id, ConstantForm::Named).at(operand.span)
            }
            _ => operand,
        }
    }
}
