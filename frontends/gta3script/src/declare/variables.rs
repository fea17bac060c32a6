//! VAR_, LVAR_ and SAVE_VAR_ declarations.

use scmc_ir::{
    Diagnostic, ProgramKind, ScopeId, ScriptKind, Slot, Span, Storage, Symbol, Type, Value, Var,
    VarId, codes,
};

use super::{Declarer, Unit};
use crate::codes::{BAD_NAME, NOT_IN_CLEO, SCOPE};
use crate::syntax::{Arg, Keyword, Line, TokenKind};

/// No game has this many cells.
const MAX_ARRAY_LENGTH: u32 = 1 << 16;

impl Declarer<'_> {
    pub(super) fn timers(&mut self) {
        for (timer, name) in [(0, b"TIMERA"), (1, b"TIMERB")] {
            let name = self.intern(name);
            let var = Var {
                name: Some(name),
                typing: Type::Int.into(),
                length: None,
                storage: Storage::Timer(timer),
                span: Span::NONE,
            };
            self.meaning_mut(name).var = Some(self.program.vars.push(var));
        }
    }

    pub(super) fn variables(
        &mut self,
        unit: &Unit,
        line: &Line,
        keyword: Keyword,
        scope: Option<ScopeId>,
    ) {
        let span = unit.file.span(line);
        let ty = match keyword {
            Keyword::VarInt | Keyword::LvarInt | Keyword::SaveVarInt => Type::Int,
            Keyword::VarFloat | Keyword::LvarFloat | Keyword::SaveVarFloat => Type::Float,
            Keyword::VarText16 | Keyword::LvarText16 => Type::Text16,
            _ => Type::Text8,
        };
        if matches!(ty, Type::Text8 | Type::Text16) {
            self.diagnostics.extend(self.options.switched_off(
                |strict| strict.text_label_vars,
                "-ftext-label-vars",
                "a text variable",
                span,
            ));
        }
        let is_local = keyword.text().starts_with("LVAR");
        let storage = match scope {
            Some(scope) if is_local => Storage::Local {
                scope,
                slot: Slot::Next,
            },
            _ => {
                let head = self.program.head_of(unit.script);
                let mission = matches!(self.program.scripts[head].kind, ScriptKind::Mission { .. })
                    .then_some(head);
                Storage::Global {
                    slot: Slot::Next,
                    saved: keyword.text().starts_with("SAVE"),
                    mission,
                }
            }
        };
        let placed = self.placed_variable(unit, line, storage);
        let keyword_span = Span {
            end: span.start + keyword.text().len() as u32,
            ..span
        };
        if is_local && scope.is_none() {
            let error = Diagnostic::error(SCOPE, span, "a local is declared outside any scope");
            let mut error = error.with_help(
                "put `{` and `}` around the code that uses it, or declare a global with VAR_",
            );
            if self.program.kind == ProgramKind::Main {
                error = error.with_fix(keyword_span, &keyword.text()["L".len()..]);
            }
            self.diagnostics.push(error);
        } else if !is_local && placed.is_none() && self.program.kind != ProgramKind::Main {
            let error = Diagnostic::error(
                NOT_IN_CLEO,
                span,
                "a global in a CLEO script would overwrite one of the game's",
            );
            let local = format!("L{}", keyword.text().trim_start_matches("SAVE_"));
            let error = error.with_help("declare a local with LVAR_");
            self.diagnostics.push(error.with_fix(keyword_span, local));
        }
        for arg in unit
            .file
            .args(line)
            .take(if placed.is_some() { 1 } else { usize::MAX })
        {
            self.variable(unit, arg, ty, placed.unwrap_or(storage));
        }
    }

    /// The storage of `name AT slot` or `name AT_BYTE offset`.
    fn placed_variable(
        &mut self,
        unit: &Unit,
        line: &Line,
        mut storage: Storage,
    ) -> Option<Storage> {
        let mut args = unit.file.args(line).skip(1);
        let (word, TokenKind::Int(number @ 0.., _), None) =
            (args.next()?, args.next()?.kind, args.next())
        else {
            return None;
        };
        match (
            &unit.file.symbols[word.bare_name().filter(|_| !self.options.is_strict())?],
            &mut storage,
        ) {
            (b"AT", Storage::Global { slot, .. } | Storage::Local { slot, .. }) => {
                *slot = Slot::Fixed(number as u32)
            }
            (b"AT_BYTE", Storage::Global { .. }) => storage = Storage::Address(number as u32),
            _ => return None,
        }
        self.diagnostics.extend(
            self.options
                .extension("variables at a given place", word.span),
        );
        Some(storage)
    }

    fn variable(&mut self, unit: &Unit, arg: Arg, ty: Type, storage: Storage) {
        let TokenKind::Name(name, ..) = arg.kind else {
            return self.diagnostics.push(Diagnostic::error(
                BAD_NAME,
                arg.span,
                "this is not a name",
            ));
        };
        let name = unit.symbol(name);
        let scope = if let Storage::Local { scope, .. } = storage {
            Some(scope)
        } else {
            None
        };
        // A local that has a global's name is reported once all globals are known.
        let is_timer = |var: &VarId| matches!(self.program.vars[*var].storage, Storage::Timer(_));
        let earlier = match scope {
            Some(scope) => self.names.locals.get(&(scope, name)).copied().or(self
                .names
                .meaning(name)
                .var
                .filter(is_timer)),
            None => self.names.meaning(name).var,
        };
        let again = (scope.filter(|_| earlier.is_some()))
            .and_then(|scope| self.room_to_redeclare(unit, (scope, name), arg.span));
        if let (Some(earlier), None) = (earlier, &again) {
            return self.duplicate(
                "a variable",
                name,
                arg.span,
                self.program.vars[earlier].span,
            );
        }
        if let Some(constant) = self.names.meaning(name).constant {
            self.duplicate(
                "a constant",
                name,
                arg.span,
                self.program.constants[constant].span,
            );
        } else if self.collides_for_gta3sc(name) {
            self.duplicate(
                "one of the game's constants or models",
                name,
                arg.span,
                Span::NONE,
            );
        }
        let length = arg
            .subscript
            .map(|subscript| self.array_length(unit, subscript, arg.span));
        let spelled = self.spelling(arg.span, self.program.symbols[name].len());
        // Locals are scarce, so one that is declared again in the same way keeps its cell.
        let same = earlier.filter(|&it| {
            let var = &self.program.vars[it];
            (var.typing.ty, var.length, var.storage) == (ty, length, storage)
        });
        let var = same.unwrap_or_else(|| {
            self.program.vars.push(Var {
                name: Some(spelled),
                typing: ty.into(),
                length,
                storage,
                span: arg.span,
            })
        });
        let Some(scope) = scope else {
            self.meaning_mut(name).var = Some(var);
            return;
        };
        if same.is_none() {
            self.names.scopes[scope].locals.push(var);
        }
        match again {
            Some(visible) => self.redeclare((scope, name), var, visible, arg.span),
            None => drop(self.names.locals.insert((scope, name), var)),
        }
    }

    fn array_length(&mut self, unit: &Unit, subscript: TokenKind, span: Span) -> u32 {
        self.diagnostics.extend(self.options.switched_off(
            |strict| strict.arrays,
            "-farrays",
            "an array",
            span,
        ));
        let length = match subscript {
            TokenKind::NumberSubscript(length) => Some(Value::int(length)),
            TokenKind::NameSubscript(name) => self.value_of_constant(unit.symbol(name)),
            _ => None,
        };
        // The game's own limit only matters to a variable subscript, which the backend checks.
        let most = if self.options.is_strict() {
            self.dialect.limits().array_length
        } else {
            MAX_ARRAY_LENGTH
        };
        let message = match length {
            Some(Value::Int(length, _)) if length > 0 && length as u32 <= most => {
                return length as u32;
            }
            Some(Value::Int(length, _)) => {
                format!("an array has 1 to {most} elements, not {length}")
            }
            _ => "an array's length is an integer or an integer constant".to_owned(),
        };
        self.diagnostics
            .push(Diagnostic::error(codes::BAD_SUBSCRIPT, span, message));
        1
    }

    pub(super) fn check_variable_names(&mut self) {
        let locals = self.names.locals.iter();
        let mut clashes: Vec<(VarId, VarId, Symbol)> = locals
            .filter_map(|(&(_, name), &local)| Some((local, self.names.meaning(name).var?, name)))
            .collect();
        clashes.sort_unstable();
        for (local, global, name) in clashes {
            self.duplicate(
                "a global",
                name,
                self.program.vars[local].span,
                self.program.vars[global].span,
            );
        }
    }
}
