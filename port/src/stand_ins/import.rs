//! Copies a stand-in from its own program into the port.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::Dialect;
use scmc_ir::analysis::reaches_end;
use scmc_ir::{
    ActionKind, Block, Callee, Definition, Foreign, ForeignId, Function, FunctionId, Note, Program,
    Scope, ScopeKind, ScriptId, Span, Stmt, StmtKind, Storage, Symbol, Value, Var, VarId, walk_mut,
};

use super::StandIn;

/// The stand-ins that the port has so far.
#[derive(Default)]
pub(crate) struct Imports {
    /// By their names in the library.
    functions: FxHashMap<Vec<u8>, FunctionId>,
    code: Block,
    taken: Option<TakenNames>,
}

/// In lower case.
struct TakenNames {
    /// Those that a function's local cannot have.
    everywhere: FxHashSet<Vec<u8>>,
    locals: FxHashSet<Vec<u8>>,
}

impl TakenNames {
    fn of(program: &Program) -> Self {
        let lower = |name: Symbol| program.symbols[name].to_ascii_lowercase();
        let vars = |is_global: bool| {
            let wanted =
                (program.vars.iter()).filter(move |it| program.is_global(it.0) == is_global);
            wanted.filter_map(|(_, var)| var.name)
        };
        let everywhere = vars(true)
            .chain(program.labels.iter().filter_map(|(_, it)| it.name))
            .chain(program.constants.iter().map(|(_, it)| it.name))
            .chain(program.functions.iter().map(|(_, it)| it.name))
            .chain(program.foreigns.iter().map(|(_, it)| it.name));
        Self {
            everywhere: everywhere.map(lower).collect(),
            locals: vars(false).map(lower).collect(),
        }
    }

    /// `name`, with a number if it is taken.
    fn claim(&mut self, name: &str, is_local: bool) -> String {
        let is_free = |name: &String| {
            let key = name.to_ascii_lowercase().into_bytes();
            !self.everywhere.contains(&key) && (is_local || !self.locals.contains(&key))
        };
        let numbered = (2u32..).map(|number| format!("{name}_{number}"));
        let mut names = [name.to_owned()].into_iter().chain(numbered);
        let name = names.find(is_free).unwrap_or_default();
        let names = if is_local {
            &mut self.locals
        } else {
            &mut self.everywhere
        };
        names.insert(name.to_ascii_lowercase().into_bytes());
        name
    }
}

impl Imports {
    pub fn import(&mut self, stand_in: &StandIn, program: &mut Program) -> FunctionId {
        let mut importer = Importer {
            stand_in,
            program,
            imports: self,
            vars: FxHashMap::default(),
            foreigns: FxHashMap::default(),
        };
        importer.function(stand_in.function)
    }

    /// Puts the functions at the end of the first script, where all others can reach them.
    pub fn append_to(&mut self, program: &mut Program, to: &Dialect) {
        let Some(first) = program.scripts.as_mut_slice().first_mut() else {
            return;
        };
        if self.code.is_empty() {
            return;
        }
        let is_run_into = reaches_end(&first.body, true, to);
        for stmt in &mut self.code {
            if let StmtKind::Function(it) = &mut stmt.kind {
                it.is_jumped_over = is_run_into;
            }
        }
        first.body.append(&mut self.code);
    }
}

/// Its maps go from the library's ids to the port's. The library has no labels, globals or constants.
/// The copy has no spans, as a printer would give code from another file a file of its own.
struct Importer<'a> {
    stand_in: &'a StandIn,
    program: &'a mut Program,
    imports: &'a mut Imports,
    vars: FxHashMap<VarId, VarId>,
    foreigns: FxHashMap<ForeignId, ForeignId>,
}

impl Importer<'_> {
    fn function(&mut self, id: FunctionId) -> FunctionId {
        let library = &self.stand_in.library;
        let own = &library.functions[id];
        let key = &library.symbols[own.name];
        if let Some(&known) = self.imports.functions.get(key) {
            return known;
        }
        let name = self.name(own.name, false);
        let scope = self.program.scopes.push(Scope {
            kind: ScopeKind::Function(self.program.functions.next_id()),
            script: ScriptId(0),
        });
        for (var_id, var) in library.vars.iter() {
            let storage = match var.storage {
                Storage::Local { scope: home, slot } if home == own.scope => {
                    Storage::Local { scope, slot }
                }
                _ => continue,
            };
            let copy = Var {
                name: var.name.map(|it| self.name(it, true)),
                storage,
                span: Span::NONE,
                ..*var
            };
            self.vars.insert(var_id, self.program.vars.push(copy));
        }
        let function = self.program.functions.push(Function {
            name,
            scope,
            params: own.params.iter().map(|it| self.vars[it]).collect(),
            span: Span::NONE,
            ..own.clone()
        });
        self.imports.functions.insert(key.to_vec(), function);

        let mut code = vec![StmtKind::Note(Note::BlankLine).at(Span::NONE)];
        code.extend_from_slice(definition_of(id, library));
        // It goes before the functions that it calls, which the walk imports.
        let at = self.imports.code.len();
        walk_mut(&mut code, &mut |stmt| self.statement(stmt));
        self.imports.code.splice(at..at, code);
        function
    }

    fn statement(&mut self, stmt: &mut Stmt) {
        stmt.span = Span::NONE;
        match &mut stmt.kind {
            StmtKind::Function(it) => {
                it.function = self.function(it.function);
                declare_first(&mut it.body);
            }
            StmtKind::Note(Note::Vars(vars)) => vars.iter_mut().for_each(|it| *it = self.vars[it]),
            StmtKind::Note(Note::Foreign(id)) => *id = self.foreign(*id),
            StmtKind::Note(Note::Comment { text, .. }) => *text = self.symbol(*text),
            _ => {}
        }
        stmt.each_action_mut(|action| {
            action.span = Span::NONE;
            if let ActionKind::Call(call) = &mut action.kind {
                match &mut call.callee {
                    Callee::Function(id) => *id = self.function(*id),
                    Callee::Foreign { function, .. } => *function = self.foreign(*function),
                    Callee::Routine(_) | Callee::Imported { .. } => {}
                }
            }
        });
        stmt.each_operand_mut(|operand| {
            operand.span = Span::NONE;
            if let Value::Var(place) = &mut operand.value {
                place.var = self.vars[&place.var];
            }
        });
    }

    fn foreign(&mut self, id: ForeignId) -> ForeignId {
        if !self.foreigns.contains_key(&id) {
            let own = &self.stand_in.library.foreigns[id];
            let mut copy = Foreign {
                name: self.name(own.name, false),
                span: Span::NONE,
                ..own.clone()
            };
            for param in &mut copy.params {
                param.name = param.name.map(|it| self.symbol(it));
            }
            self.foreigns.insert(id, self.program.foreigns.push(copy));
        }
        self.foreigns[&id]
    }

    fn name(&mut self, own: Symbol, is_local: bool) -> Symbol {
        let taken = (self.imports.taken).get_or_insert_with(|| TakenNames::of(self.program));
        let name = taken.claim(&self.stand_in.library.symbols.show(own), is_local);
        self.program.symbols.intern(name)
    }

    fn symbol(&mut self, own: Symbol) -> Symbol {
        (self.program.symbols).intern(&self.stand_in.library.symbols[own])
    }
}

/// Makes one declaration of all that the body has.
fn declare_first(body: &mut Block) {
    fn take_from(block: &mut Block, all: &mut Vec<VarId>) {
        block.retain_mut(|stmt| {
            stmt.each_block_mut(|inner| take_from(inner, all));
            let StmtKind::Note(Note::Vars(vars)) = &stmt.kind else {
                return true;
            };
            all.extend(vars);
            false
        });
    }
    let mut all = Vec::new();
    take_from(body, &mut all);
    if !all.is_empty() {
        body.insert(0, StmtKind::Note(Note::Vars(all)).at(Span::NONE));
    }
}

/// The function's statement, after the comments that stand just above it.
fn definition_of(id: FunctionId, library: &Program) -> &[Stmt] {
    let body = &library.scripts[ScriptId(0)].body;
    let is_comment = |it: &Stmt| matches!(it.kind, StmtKind::Note(Note::Comment { .. }));
    let is_it = |it: &Definition| it.function == id;
    let mut runs = body.split_inclusive(|it| !is_comment(it));
    runs.find(
        |run| matches!(run.last().map(|it| &it.kind), Some(StmtKind::Function(it)) if is_it(it)),
    )
    .unwrap_or_default()
}
