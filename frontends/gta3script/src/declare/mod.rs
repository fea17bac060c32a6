//! Collects every label, scope, variable and constant, because any file may use what another
//! declares, and may use it before the declaration.

mod constants;
mod redeclared;
mod variables;

use scmc_dialects::Dialect;
use scmc_ir::{
    ConstId, Diagnostic, Label, LabelId, Program, Scope, ScopeId, ScopeKind, Script, ScriptId,
    SourceMap, Span, Symbol, Symbols, codes,
};

use crate::Options;
use crate::codes::SCOPE;
use crate::names::{Callable, Meaning, Names, ScopeFacts, command_named};
use crate::project::{Project, ScriptFile};
use crate::syntax::{Keyword, Line, LineKind, ParsedFile};

/// A file, with what its lowering needs to know of the declarations.
pub struct Unit {
    pub script: ScriptId,
    pub file: ParsedFile,
    /// The program's symbol for each of the file's.
    symbols: Vec<Symbol>,
    /// Its scopes have consecutive ids from here, and so have its made labels.
    pub first_scope: ScopeId,
    pub first_made_label: LabelId,
    /// The constants of earlier files have lower ids.
    pub first_constant: ConstId,
}

impl Unit {
    pub fn symbol(&self, in_file: Symbol) -> Symbol {
        self.symbols[in_file.index()]
    }
}

struct Declarer<'a> {
    program: Program,
    names: Names,
    sources: &'a SourceMap,
    dialect: &'a Dialect,
    options: &'a Options,
    diagnostics: &'a mut Vec<Diagnostic>,
    /// Of the file whose lines are being read. Only found once a name is declared again.
    block_ends: Option<redeclared::BlockEnds>,
}

pub fn declare(
    project: Project,
    sources: &SourceMap,
    dialect: &Dialect,
    options: &Options,
    diagnostics: &mut Vec<Diagnostic>,
) -> (Program, Names, Vec<Unit>) {
    let names_in_files = project.scripts.iter().map(|it| it.parsed.symbols.len());
    let program = Program {
        kind: project.kind,
        symbols: Symbols::with_capacity(names_in_files.sum()),
        ..Program::default()
    };
    let mut declarer = Declarer {
        program,
        names: Names::default(),
        sources,
        dialect,
        options,
        diagnostics,
        block_ends: None,
    };
    let mut units: Vec<Unit> = project
        .scripts
        .into_iter()
        .map(|script| declarer.script(script))
        .collect();
    declarer.timers();
    // Constants come first, because they give arrays their lengths.
    for unit in &mut units {
        unit.first_constant = declarer.program.constants.next_id();
        declarer.constants(unit);
    }
    for unit in &mut units {
        unit.first_scope = declarer.program.scopes.next_id();
        let cutscenes = declarer.lines(unit);
        unit.first_made_label = declarer.program.labels.next_id();
        for _ in 0..unit.file.made_labels + cutscenes {
            declarer.add_label(
                Label {
                    name: None,
                    span: Span::NONE,
                },
                None,
            );
        }
    }
    declarer.check_variable_names();
    (declarer.program, declarer.names, units)
}

impl Declarer<'_> {
    fn script(
        &mut self,
        ScriptFile {
            parsed,
            kind,
            names,
            named_at,
        }: ScriptFile,
    ) -> Unit {
        let symbols = parsed
            .symbols
            .iter()
            .map(|(_, text)| self.intern(text))
            .collect();
        let script = self.names.files.push(parsed.id);
        for name in names {
            let name = self.intern(&name);
            self.meaning_mut(name).script = Some(script);
        }
        let stem = self.sources[parsed.id]
            .path
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy();
        let name = self.intern(stem.as_bytes());
        let scope = self.add_scope(script);
        self.program.scripts.push(Script {
            name,
            kind,
            scope,
            body: Vec::new(),
            span: named_at,
        });
        Unit {
            script,
            file: parsed,
            symbols,
            first_scope: scope,
            first_made_label: LabelId(0),
            first_constant: ConstId(0),
        }
    }

    /// Asks the dialect about each distinct name once, however often the source uses it.
    fn intern(&mut self, text: &[u8]) -> Symbol {
        let symbol = self.program.symbols.intern(text);
        if symbol.index() == self.names.meanings.len() {
            let alternator = self.dialect.find_alternator(text).map(Callable::Alternator);
            let command = || command_named(self.dialect, text, true).map(Callable::Command);
            let mut constants = self.dialect.constants_named(text).peekable();
            self.names.meanings.push(Meaning {
                callable: alternator.or_else(command),
                is_builtin_constant: constants.peek().is_some(),
                is_game_constant: constants.any(|it| !self.dialect.is_plugin_constant(it.id)),
                ..Meaning::default()
            });
        }
        symbol
    }

    /// The name that a declaration starts with, in the author's own letter case.
    fn spelling(&mut self, span: Span, length: usize) -> Symbol {
        let written = &self.sources[span.file].text()[span.range()];
        let written = written
            .strip_prefix(b"$")
            .filter(|rest| rest.len() >= length)
            .unwrap_or(written);
        let symbol = self.program.symbols.intern(&written[..length]);
        self.names
            .meanings
            .resize(self.program.symbols.len(), Meaning::default());
        symbol
    }

    fn meaning_mut(&mut self, name: Symbol) -> &mut Meaning {
        &mut self.names.meanings[name.index()]
    }

    fn add_scope(&mut self, script: ScriptId) -> ScopeId {
        self.names.scopes.push(ScopeFacts::default());
        self.program.scopes.push(Scope {
            kind: ScopeKind::Script,
            script,
        })
    }

    fn add_label(&mut self, label: Label, scope: Option<ScopeId>) -> LabelId {
        self.names.label_scopes.push(scope);
        self.program.labels.push(label)
    }

    fn duplicate(&mut self, what: &str, name: Symbol, span: Span, earlier: Span) {
        let mut error = Diagnostic::error(
            codes::DUPLICATE_NAME,
            span,
            format!("{} is already {what}", self.program.symbols.show(name)),
        );
        if earlier != Span::NONE {
            error = error.with_related(earlier, "declared here");
        }
        self.diagnostics.push(error);
    }

    /// Returns the number of skippable cutscenes, each of which needs a label.
    fn lines(&mut self, unit: &Unit) -> u32 {
        let mut open: Vec<(ScopeId, Span)> = Vec::new();
        let mut label_before_scope = None;
        let mut cutscenes = 0;
        self.block_ends = None;
        for line in unit.file.outline() {
            let (span, scope) = (unit.file.span(line), open.first().map(|&(scope, _)| scope));
            match line.kind {
                LineKind::Label(name) => {
                    label_before_scope = self
                        .label(unit.symbol(name), span, scope)
                        .filter(|_| scope.is_none())
                }
                LineKind::Keyword(Keyword::OpenScope) => {
                    if let Some(&(_, outer)) = open.first() {
                        let error = Diagnostic::error(
                            SCOPE,
                            span,
                            "a scope cannot be opened inside another",
                        );
                        self.diagnostics
                            .push(error.with_related(outer, "this one is still open"));
                    }
                    let scope = scope.unwrap_or_else(|| self.add_scope(unit.script));
                    open.push((scope, span));
                    let takes_label =
                        !self.options.is_strict() || self.dialect.features().label_precedes_scope;
                    if let Some(label) = label_before_scope.take().filter(|_| takes_label) {
                        self.names.label_scopes[label] = Some(scope);
                    }
                }
                LineKind::Keyword(Keyword::CloseScope) if open.pop().is_none() => {
                    self.diagnostics.push(Diagnostic::error(
                        codes::UNBALANCED_BLOCK,
                        span,
                        "no scope is open here",
                    ));
                }
                LineKind::Keyword(keyword) if keyword.declares_variables() => {
                    self.variables(unit, line, keyword, scope)
                }
                _ => match unit.file.special_command(line) {
                    Some(Keyword::SkipCutsceneStart) => cutscenes += 1,
                    Some(Keyword::CleoReturn | Keyword::CallReturn | Keyword::CleoReturnWith) => {
                        self.note_return(unit, line, scope)
                    }
                    _ => {}
                },
            }
        }
        let unclosed = |&(_, span): &(ScopeId, Span)| {
            Diagnostic::error(codes::UNBALANCED_BLOCK, span, "this scope has no `}`")
        };
        self.diagnostics.extend(open.last().map(unclosed));
        cutscenes
    }

    fn label(&mut self, name: Symbol, span: Span, scope: Option<ScopeId>) -> Option<LabelId> {
        if let Some(earlier) = self.names.meaning(name).label {
            self.duplicate("a label", name, span, self.program.labels[earlier].span);
            return None;
        }
        let spelled = self.spelling(span, span.range().len());
        let label = self.add_label(
            Label {
                name: Some(spelled),
                span,
            },
            scope,
        );
        self.meaning_mut(name).label = Some(label);
        Some(label)
    }

    fn note_return(&mut self, unit: &Unit, line: &Line, scope: Option<ScopeId>) {
        if let Some(scope) = scope {
            // The command's name and the 0 come before the values.
            let count = unit.file.args(line).skip(2).count();
            let facts = &mut self.names.scopes[scope];
            let is_outcome = unit.file.special_command(line) == Some(Keyword::CleoReturnWith);
            if is_outcome && self.options.is_strict() {
                return;
            }
            if is_outcome && count > 0 && facts.returned_values.unwrap_or(0) == 0 {
                (facts.returned_values, facts.returns_outcomes) = (Some(count), true);
            }
            facts.returned_values.get_or_insert(count);
        }
    }
}
