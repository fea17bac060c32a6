//! Every name that a project declares, and where it can be seen.

use std::collections::{HashMap, HashSet};

use scmc_ir::{
    ConstId, FileId, ForeignId, FunctionId, LabelId, ScopeId, ScriptKind, Span, Storage, Symbol,
    VarId,
};

use super::{Analysis, Token, TokenKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::lsp) enum Kind {
    Variable(VarId),
    Constant(ConstId),
    Label(LabelId),
    Function(FunctionId),
    Foreign(ForeignId),
    File(FileId),
    /// A streamed script's own name.
    Script,
    /// A constant that names a variable.
    Alias,
    Enum,
    Import,
}

#[derive(Debug)]
pub(in crate::lsp) struct Declaration {
    pub kind: Kind,
    /// Without a sigil.
    pub name: String,
    /// Of the name alone. For a file, its start.
    pub span: Span,
    /// The enum that it is a member of.
    pub owner: Option<String>,
    /// A local is seen in its own scope alone.
    pub scope: Option<ScopeId>,
    /// The function outside which it is not seen.
    pub within: Option<Span>,
}

#[derive(Default)]
pub(super) struct Declarations {
    all: Vec<Declaration>,
    /// In lower case.
    by_name: HashMap<Vec<u8>, Vec<usize>>,
}

struct Collector<'a> {
    analysis: &'a Analysis,
    found: Vec<Declaration>,
    /// A file that is included twice declares its names twice.
    taken: HashSet<Span>,
}

impl Collector<'_> {
    fn add(&mut self, kind: Kind, span: Span) -> Option<&mut Declaration> {
        let analysis = self.analysis;
        let (scope, within) = match kind {
            Kind::Variable(var) => match analysis.program.vars[var].storage {
                Storage::Local { scope, .. } => (Some(scope), None),
                _ => (None, None),
            },
            Kind::Label(_) | Kind::File(_) | Kind::Script => (None, None),
            Kind::Function(own) => (None, analysis.function_around(span, Some(own))),
            _ => (None, analysis.function_around(span, None)),
        };
        self.taken.insert(span).then_some(())?;
        self.found.push(Declaration {
            kind,
            name: analysis.texts.show(span).into_owned(),
            span,
            owner: None,
            scope,
            within,
        });
        self.found.last_mut()
    }

    /// A declaration's span may also hold a sigil, a colon or a length.
    fn add_named(&mut self, kind: Kind, name: Option<Symbol>, span: Span) -> Option<()> {
        let name = &self.analysis.program.symbols[name?];
        let written = self.analysis.texts.bytes(span);
        let sigil = written.iter().take(2).position(|it| b"$:".contains(it));
        let start = [sigil.map_or(0, |at| at + 1), 0].into_iter().find(|&at| {
            let here = written.get(at..at + name.len());
            !name.is_empty() && here.is_some_and(|it| it.eq_ignore_ascii_case(name))
        })? + span.start as usize;
        self.add(kind, Span::new(span.file, start..start + name.len()));
        Some(())
    }

    fn add_those_in_ir(&mut self) {
        let (program, texts) = (&self.analysis.program, &self.analysis.texts);
        for (id, var) in program.vars.iter() {
            if !matches!(var.storage, Storage::View(_) | Storage::Timer(_)) {
                self.add_named(Kind::Variable(id), var.name, var.span);
            }
        }
        for (id, it) in program.constants.iter() {
            if (self.add_named(Kind::Constant(id), Some(it.name), it.span)).is_some() {
                continue;
            }
            // The IR calls `Gear.Low` Gear_Low.
            let (full, member) = (program.symbols.show(it.name), texts.show(it.span));
            if let Some(owner) = full.strip_suffix(&format!("_{member}"))
                && !member.is_empty()
                && let Some(added) = self.add(Kind::Constant(id), it.span)
            {
                added.owner = Some(owner.to_owned());
            }
        }
        for (id, it) in program.labels.iter() {
            self.add_named(Kind::Label(id), it.name, it.span);
        }
        for (id, it) in program.functions.iter() {
            self.add_named(Kind::Function(id), Some(it.name), it.span);
        }
        for (id, it) in program.foreigns.iter() {
            self.add_named(Kind::Foreign(id), Some(it.name), it.span);
        }
    }

    fn add_scripts(&mut self) {
        let analysis = self.analysis;
        for (file, source) in analysis.texts.sources.iter().skip(1) {
            if let Some(added) = self.add(Kind::File(file), Span::new(file, 0..0)) {
                let name = source.path.file_name().unwrap_or_default();
                added.name = name.to_string_lossy().into_owned();
            }
        }
        for script in analysis.program.scripts.as_slice() {
            let Span { file, start, .. } = script.span;
            if matches!(script.kind, ScriptKind::Streamed { .. })
                && analysis.texts.sources.get(file).is_some()
            {
                // `DEFINE SCRIPT name AT @label`, or `REGISTER_STREAMED_SCRIPT name file.sc`.
                let line = analysis.line(file, start);
                let name = line.get(1 + usize::from(analysis.is_sanny()));
                if let Some(name) = name.filter(|it| it.kind == TokenKind::Word) {
                    self.add(Kind::Script, name.name_span(file));
                }
            }
        }
    }

    /// Aliases, enums and imports, which lowering leaves no trace of.
    fn add_those_in_text(&mut self, file: FileId) {
        let (analysis, text) = (self.analysis, self.analysis.text(file));
        let mut is_in_constants = false;
        let on_one_line = |one: &Token, next: &Token| {
            let between = &text[one.end as usize..next.start as usize];
            !between.iter().any(|byte| b"\r\n".contains(byte))
        };
        for line in analysis.scan(file).tokens.chunk_by(on_one_line) {
            let starts_with = |word| line[0].is_any(text, &[word]);
            let has_constants = is_in_constants || starts_with("const");
            is_in_constants = match line {
                [_] if starts_with("const") => true,
                _ => is_in_constants && !starts_with("end"),
            };
            let is_import = starts_with("import");
            for (index, token) in line.iter().enumerate() {
                let next = line.get(index + 1);
                let ends_item = |it: &Token| it.is_sign(b',') || it.is_any(text, &["from"]);
                let kind = match token.kind {
                    TokenKind::Word if has_constants && next.is_some_and(|it| it.is_sign(b'=')) => {
                        Kind::Alias
                    }
                    TokenKind::Word if index == 1 && starts_with("enum") => Kind::Enum,
                    TokenKind::Word if is_import && next.is_some_and(ends_item) => Kind::Import,
                    _ => continue,
                };
                self.add(kind, token.name_span(file));
            }
        }
    }
}

impl Analysis {
    fn collected(&self) -> &Declarations {
        self.declarations.get_or_init(|| {
            let mut collector = Collector {
                analysis: self,
                found: Vec::new(),
                taken: HashSet::new(),
            };
            collector.add_those_in_ir();
            collector.add_scripts();
            for file in self.texts.sources.ids().filter(|_| self.is_sanny()) {
                collector.add_those_in_text(file);
            }
            let mut by_name: HashMap<_, Vec<usize>> = HashMap::new();
            for (index, it) in collector.found.iter().enumerate() {
                let name = it.name.as_bytes().to_ascii_lowercase();
                by_name.entry(name).or_default().push(index);
            }
            Declarations {
                all: collector.found,
                by_name,
            }
        })
    }

    pub fn declarations(&self) -> &[Declaration] {
        &self.collected().all
    }

    pub fn named(&self, name: &[u8]) -> impl Iterator<Item = &Declaration> + Clone + use<'_> {
        let Declarations { all, by_name } = self.collected();
        let found = by_name.get(&name.to_ascii_lowercase());
        found.into_iter().flatten().map(|&index| &all[index])
    }

    pub fn is_visible(&self, declaration: &Declaration, file: FileId, offset: u32) -> bool {
        let holds = |it: Span| it.file == file && (it.start..=it.end).contains(&offset);
        declaration.within.is_none_or(holds)
            && (declaration.scope).is_none_or(|it| it == self.scope_at(file, offset))
    }

    /// What stands before the name where it is used.
    pub fn sigil(&self, declaration: &Declaration) -> &'static str {
        match declaration.kind {
            Kind::Variable(var) if self.is_sanny() && self.program.is_global(var) => "$",
            Kind::Label(_) if self.is_sanny() => "@",
            _ => "",
        }
    }
}
