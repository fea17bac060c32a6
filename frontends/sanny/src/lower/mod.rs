//! Syntax tree to IR.
//!
//! A method that gives `None` has reported why, unless it says that it only looks something up.

mod arguments;
mod calls;
mod classes;
mod commands;
mod conditions;
mod constants;
mod control;
mod counting;
mod decided;
mod declarations;
mod directives;
mod emit;
mod expression;
mod failures;
mod functions;
mod game_names;
mod global_warnings;
mod globals;
mod halves;
mod header;
mod index;
mod lookups;
mod messages;
mod operations;
mod order;
mod phrase;
mod readings;
mod returns;
mod scripts;
mod slips;
mod spare;
mod statements;
mod stores;
mod survey;
mod temporaries;
mod texts;
mod types;
mod unlisted;
mod values;
mod variables;

use std::borrow::Cow;
use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{CommandId, Dialect, Role};
use scmc_ir::{
    ActionKind, Diagnostic, FileId, Files, FunctionId, LabelId, Lowered, Operand, Program,
    SourceMap, Span, Stmt, Symbol, Symbols, codes,
};
use smallvec::SmallVec;

use crate::edit_modes::EditModes;
use crate::evidence::{Evidence, Pass};
use crate::names::{Binding, Cells, Scopes};
use crate::read::Source;
use crate::syntax::{Node, Word};
use crate::token::Name;
use crate::{Indexed, Options};
use survey::Survey;

/// Looking for a near miss reads a whole table, so a file of nothing but errors gets only so many.
const MAX_SUGGESTIONS: usize = 200;

/// Most lines have few enough to need no allocation.
type Operands = SmallVec<[Operand; 8]>;

/// What a source is warned of only once.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Topic {
    MissingCommand(CommandId),
    UnlistedOpcode(u16),
    AssumedMode,
}

struct Lowerer<'a> {
    files: &'a dyn Files,
    dialect: &'a mut Dialect,
    options: &'a Options,
    modes: EditModes,
    lookups: lookups::Lookups,
    names: &'a Symbols,
    sources: Arc<SourceMap>,
    program: Program,
    diagnostics: Vec<Diagnostic>,

    scopes: Scopes<'a>,
    cells: Cells,
    header: header::Header,
    /// The plugins whose commands the source has enabled, in lower case.
    plugins: Vec<String>,
    /// The functions whose bodies are still to come, by the place of the name. A file that is
    /// included twice has two there.
    hoisted: FxHashMap<Span, VecDeque<FunctionId>>,
    /// What has to run before the action that is being lowered.
    prelude: Vec<Stmt>,
    spare: spare::Spare,
    /// Something reads the truth of that action.
    is_tested: bool,
    /// How deep in an expression that is.
    depth: usize,
    text_results: Vec<texts::TextResult>,
    /// The places of the names of the functions that end in a rest parameter.
    has_rest: FxHashSet<Span>,
    suggestions_left: usize,
    placed_labels: FxHashSet<LabelId>,
    /// With the index of the warning.
    warned_of: FxHashMap<Topic, usize>,
    repeated_bytes: usize,
    /// The most cells that a mission has used so far.
    mission_locals: u32,
    has_changed_tables: bool,
    opcode_directives: directives::OpcodeDirectives,
    evidence: Evidence,
    /// This reading is in both modes, and ends as soon as the evidence is clear.
    is_sampling: bool,
    /// This is the copy that lowers the second half of the scripts.
    is_drafting: bool,
    index: Option<Box<index::Indexer>>,
}

/// Takes the source's files. If no mode is named and the text points to one, it reads the tree again
/// in that light.
pub fn lower(
    source: &mut Source,
    files: &dyn Files,
    dialect: &mut Dialect,
    options: &Options,
) -> Indexed {
    let mut sources = std::mem::take(&mut source.lexed.sources);
    let survey = Survey::of(&source.tree);
    let mut pass = Pass::Sample;
    loop {
        let mut lowerer = Lowerer::new(source, sources, files, dialect, options, pass);
        lowerer.read_tree(&source.tree, &survey);
        match pass.next(&lowerer.evidence) {
            Some(next) if lowerer.modes.active.len() > 1 => pass = next,
            _ => return lowerer.finish(&source.lexed.includes),
        }
        sources = Arc::unwrap_or_clone(lowerer.sources);
    }
}

impl<'a> Lowerer<'a> {
    fn new(
        source: &'a Source,
        mut sources: SourceMap,
        files: &'a dyn Files,
        dialect: &'a mut Dialect,
        options: &'a Options,
        pass: Pass,
    ) -> Self {
        let verdict = pass.verdict();
        let mut diagnostics = source.lexed.diagnostics.clone();
        let modes = EditModes::choose(options, verdict, dialect, &mut sources, &mut diagnostics);
        let names = &source.lexed.names;
        Self {
            is_sampling: matches!(pass, Pass::Sample) && modes.active.len() > 1,
            program: Program {
                symbols: source.lexed.symbols.clone(),
                ..Program::default()
            },
            diagnostics,
            index: source
                .loose
                .clone()
                .map(|lines| Box::new(index::Indexer::new(lines))),
            ..Self::blank(files, dialect, options, names, modes, Arc::new(sources))
        }
    }

    fn blank(
        files: &'a dyn Files,
        dialect: &'a mut Dialect,
        options: &'a Options,
        names: &'a Symbols,
        modes: EditModes,
        sources: Arc<SourceMap>,
    ) -> Self {
        Self {
            files,
            dialect,
            options,
            modes,
            lookups: Default::default(),
            names,
            sources,
            program: Program::default(),
            diagnostics: Vec::new(),
            scopes: Scopes::default(),
            cells: Cells::default(),
            header: header::Header::default(),
            plugins: Vec::new(),
            hoisted: FxHashMap::default(),
            prelude: Vec::new(),
            spare: spare::Spare::default(),
            is_tested: false,
            depth: 0,
            text_results: Vec::new(),
            has_rest: FxHashSet::default(),
            suggestions_left: MAX_SUGGESTIONS,
            placed_labels: FxHashSet::default(),
            warned_of: FxHashMap::default(),
            repeated_bytes: 0,
            mission_locals: 0,
            has_changed_tables: false,
            opcode_directives: Default::default(),
            evidence: Evidence::default(),
            is_sampling: false,
            is_drafting: false,
            index: None,
        }
    }

    fn read_tree(&mut self, tree: &'a [Node], survey: &Survey) {
        self.read_kind(&survey.directives);
        self.declare_labels(&survey.labels);
        self.read_header(tree, &survey.outer_labels);
        self.scripts(tree, survey);
        if !self.knows_enough() {
            self.settle_text_results();
            self.place_globals();
        }
    }

    /// Whether this reading will be thrown away, whatever the rest of the source says.
    fn knows_enough(&self) -> bool {
        self.is_sampling && self.evidence.early_verdict.is_some()
    }

    fn finish(mut self, includes: &[(Span, Option<FileId>)]) -> Indexed {
        let index = self.finish_index(includes).unwrap_or_default();
        Indexed {
            lowered: Lowered {
                program: self.program,
                sources: Arc::unwrap_or_clone(self.sources),
                diagnostics: self.diagnostics,
            },
            index,
            modes: self.modes.active,
        }
    }

    fn bytes(&self, span: Span) -> &[u8] {
        &self.sources[span.file].text()[span.range()]
    }

    /// The source's own spelling, for a message.
    fn show(&self, span: Span) -> Cow<'_, str> {
        String::from_utf8_lossy(self.bytes(span))
    }

    /// The source's own spelling without its `$`, `@`, `:` or `.`, as a name in the program.
    fn spelling(&mut self, span: Span) -> Symbol {
        let text = &self.sources[span.file].text()[span.range()];
        let start = text
            .iter()
            .position(|byte| matches!(byte, b'$' | b'@' | b':' | b'.' | b'#'))
            .map_or(0, |sigil| sigil + 1);
        self.program.symbols.intern(&text[start..])
    }

    fn name(&self, name: Name) -> &[u8] {
        &self.names[name.0]
    }

    fn bind(&mut self, word: Word, binding: Binding<'a>) {
        self.record_binding(word, binding);
        if let Err(earlier) = self.scopes.bind(word.name, binding, word.span) {
            self.duplicate(word.span, earlier);
        }
    }

    fn duplicate(&mut self, one: Span, other: Span) {
        let (later, earlier) = (one.max(other), one.min(other));
        let error = Diagnostic::error(
            codes::DUPLICATE_NAME,
            later,
            format!("`{}` is declared twice", self.show(later)),
        );
        self.diagnostics.push(match later == earlier {
            true => error.with_help(
                "its file is included twice; {$INCLUDE_ONCE} reads it only the first time",
            ),
            false => error.with_related(earlier, "first declared here"),
        });
    }

    fn command_in_role(
        &mut self,
        role: Role,
        args: Vec<Operand>,
        what: &str,
        span: Span,
    ) -> Option<ActionKind> {
        match self.dialect.role(role) {
            Some(command) => Some(ActionKind::Command { command, args }),
            None => self.fail(
                codes::UNAVAILABLE_COMMAND,
                span,
                format!(
                    "{} has no command for {what} with this CLEO",
                    self.dialect.title()
                ),
            ),
        }
    }
}

fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

/// Visits every statement, and those in functions if asked to.
fn each_node<'a>(block: &'a [Node], into_functions: bool, visit: &mut impl FnMut(&'a Node)) {
    use crate::syntax::NodeKind::*;
    for node in block {
        visit(node);
        let mut inside = |block| each_node(block, into_functions, visit);
        match &node.kind {
            If(it) => {
                inside(&it.conditions);
                inside(&it.then);
                inside(it.otherwise.as_deref().unwrap_or_default());
            }
            While(it) | Repeat(it) => inside(&it.body),
            For(_, body) => inside(body),
            Switch(_, cases) => cases.iter().for_each(|case| inside(&case.body)),
            Function(_, body) if into_functions => inside(body),
            _ => {}
        }
    }
}
