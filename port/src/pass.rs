//! The walk over a program that puts each statement into the other game's terms.

use std::cell::OnceCell;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{CommandId, Role};
use scmc_ir::{
    Action, ActionKind, Block, Callee, Code, ConstId, Datum, Diagnostic, IdVec, Program, ScopeId,
    Span, Stmt, StmtKind, Symbol, Value, VarId,
};

use crate::addresses::Addresses;
use crate::constants::Constants;
use crate::executable::{Moves, Verdict, move_addresses};
use crate::lack::Lack;
use crate::ledger::{Entry, counts_itself};
use crate::meanings::Meanings;
use crate::notes::{self, Notes};
use crate::player::Players;
use crate::signature::command_of;
use crate::similar::CommandNames;
use crate::stand_ins::{Imports, prepare_tests};
use crate::variables::Purpose;
use crate::{Ledger, Rules, calls, codes, compared, globals, layout, operators};

pub(crate) struct Pass<'r> {
    /// Without the body that is being walked. Its declared constants are already the target's.
    pub program: &'r mut Program,
    pub rules: &'r Rules<'r>,
    pub ledger: Ledger,
    pub constants: Constants<'r>,
    pub meanings: Meanings<'r>,
    pub players: Players,
    /// `None` where the executable stays the same.
    pub addresses: Option<Addresses>,
    pub moves: Moves,
    /// The variables that the target cannot have, and why.
    pub unusable: FxHashMap<VarId, Lack>,
    /// The values of the declared constants in the source game.
    pub declared: IdVec<ConstId, Value>,
    pub pinned_models: Vec<Symbol>,
    pub counterparts: FxHashMap<CommandId, Option<CommandId>>,
    pub lacks: FxHashMap<CommandId, Lack>,
    /// Those of the target.
    pub command_names: OnceCell<CommandNames<'r>>,
    pub temporaries: Vec<(Purpose, VarId)>,
    pub imports: Imports,
    /// The conditions at which a call would disturb the test.
    pub loose_tests: FxHashSet<Span>,
    pub scope: ScopeId,
    /// What has to come before the current statement.
    pub prelude: Vec<Stmt>,
    /// The place of the current action, and what has become of it so far.
    pub current: Span,
    pub is_rewritten: bool,
    pub is_rejected: bool,
    own_notes: Vec<(&'static Code, String)>,
    notes: Notes,
    /// The variables that are given a float as the source writes it.
    pub fixed_floats: FxHashSet<VarId>,
    raised: FxHashSet<Span>,
    script_scope: ScopeId,
}

/// Makes `program` one of the rules' target game. What cannot be ported becomes
/// [`ActionKind::Invalid`], and has an error in the ledger.
pub fn translate(program: &mut Program, rules: &Rules) -> Ledger {
    let localised = crate::own_globals::localise(program, rules);
    let raised = operators::raise(program, rules).into_iter().collect();
    calls::fill_short_calls(program, rules);
    let loose_tests = prepare_tests(program, rules);
    let moves = move_addresses(program, rules);
    let grouped = moves.grouped.clone();
    let has_scratch_globals = globals::choose_saved(program, rules);
    let not_compared = compared::note_others(program, rules);
    let unusable = globals::relocate(program, rules);
    let players = Players::find(program, rules);
    let mut pass = Pass {
        rules,
        ledger: Ledger::default(),
        constants: Constants::new(rules),
        meanings: Meanings::find(program, rules, &grouped),
        players,
        addresses: (rules.from.id() != rules.to.id()).then(|| Addresses::find(program, rules)),
        moves,
        unusable,
        declared: program
            .constants
            .as_slice()
            .iter()
            .map(|it| it.value)
            .collect(),
        pinned_models: program.pins.models.clone(),
        counterparts: FxHashMap::default(),
        lacks: FxHashMap::default(),
        command_names: OnceCell::new(),
        temporaries: Vec::new(),
        imports: Imports::default(),
        loose_tests,
        scope: ScopeId(0),
        prelude: Vec::new(),
        current: Span::NONE,
        is_rewritten: false,
        is_rejected: false,
        own_notes: Vec::new(),
        notes: Notes::default(),
        fixed_floats: notes::fixed_floats(program, rules),
        raised,
        script_scope: ScopeId(0),
        program,
    };
    layout::adapt(pass.program, rules);
    pass.declared_constants();
    pass.each_body(Pass::block);
    pass.each_body(Pass::fetch_after_creation);
    pass.imports.append_to(pass.program, rules.to);
    let Pass {
        mut ledger,
        mut notes,
        moves,
        ..
    } = pass;
    localised.into_iter().for_each(|note| ledger.flag(note));
    ledger.moved = moves.changed;
    ledger.grouped = moves.grouped;
    (moves.other_readers.into_iter()).for_each(|it| ledger.flag(it));
    calls::note_text_results(program, rules, &mut notes);
    if has_scratch_globals {
        let message = format!(
            "in {} a mission's globals only outlast it if they are saved: those that it sets before it reads them are not",
            rules.to.title()
        );
        notes.add(codes::LOOK_OVER, message, Span::NONE);
    }
    (notes.into_diagnostics().chain(not_compared)).for_each(|note| ledger.flag(note));
    ledger
}

impl Pass<'_> {
    fn each_body(&mut self, work: fn(&mut Self, &mut Block)) {
        for id in self.program.scripts.ids() {
            let mut body = std::mem::take(&mut self.program.scripts[id].body);
            self.script_scope = self.program.scripts[id].scope;
            self.enter(self.script_scope);
            work(self, &mut body);
            self.program.scripts[id].body = body;
        }
    }

    fn enter(&mut self, scope: ScopeId) {
        self.scope = scope;
        self.players.fetched.clear();
    }

    /// `span`, unless it lies outside the current action, by which the ledger finds its errors.
    pub fn place(&self, span: Span) -> Span {
        let Span { file, start, end } = self.current;
        if span.file == file && (start..end).contains(&span.start) {
            span
        } else {
            self.current
        }
    }

    pub fn reject(&mut self, diagnostic: Diagnostic) {
        self.is_rejected = true;
        let span = self.place(diagnostic.span);
        self.ledger.reject(Diagnostic { span, ..diagnostic });
    }

    pub fn note(&mut self, code: &'static Code, message: String) {
        if self.own_notes.iter().all(|(_, known)| *known != message) {
            self.own_notes.push((code, message));
        }
    }

    fn begin(&mut self, span: Span) {
        (self.current, self.is_rejected) = (span, false);
        self.is_rewritten = self.raised.contains(&span);
        self.own_notes.clear();
    }

    fn end(&mut self, span: Span) {
        let is_noted = !self.own_notes.is_empty();
        for (code, message) in self.own_notes.drain(..) {
            self.notes.add(code, message, span);
        }
        self.ledger.entries.push(Entry {
            span,
            is_rewritten: self.is_rewritten,
            is_noted,
        });
    }

    fn block(&mut self, block: &mut Block) {
        let mut ported: Block = Vec::with_capacity(block.len());
        let mut is_reached = true;
        for mut stmt in block.drain(..) {
            if let StmtKind::Do(action) = &stmt.kind {
                is_reached = !self.leaves(action);
                let actions = self.action(action, false);
                ported.append(&mut self.prelude);
                ported.extend(actions.into_iter().map(|it| StmtKind::Do(it).at(stmt.span)));
                continue;
            }
            stmt.each_action_mut(|action| {
                if let Some(only) = self.action(action, true).pop() {
                    *action = only;
                }
            });
            if counts_itself(&stmt) {
                self.own_operands(&mut stmt, is_reached);
            }
            ported.append(&mut self.prelude);
            layout::adapt_test(&mut stmt, self.rules);
            is_reached = match stmt.kind {
                StmtKind::Goto(_) | StmtKind::Return(_) | StmtKind::Data(_) => false,
                StmtKind::Note(_) | StmtKind::Label(_) | StmtKind::Function(_) => is_reached,
                StmtKind::EnterScope(_) | StmtKind::LeaveScope => is_reached,
                StmtKind::While(ref it) => it.test != scmc_ir::LoopTest::True,
                _ => true,
            };
            self.inner_blocks(&mut stmt);
            ported.push(stmt);
        }
        *block = ported;
    }

    fn inner_blocks(&mut self, stmt: &mut Stmt) {
        match &mut stmt.kind {
            StmtKind::Label(_) => self.players.fetched.clear(),
            StmtKind::EnterScope(scope) => self.enter(*scope),
            StmtKind::LeaveScope => self.enter(self.script_scope),
            StmtKind::Function(it) => {
                let outer = self.scope;
                self.enter(self.program.functions[it.function].scope);
                self.block(&mut it.body);
                self.enter(outer);
            }
            _ => stmt.each_block_mut(|inner| {
                let before = self.players.fetched.clone();
                self.block(inner);
                self.players.fetched.retain(|it| before.contains(it));
            }),
        }
    }

    fn leaves(&self, action: &Action) -> bool {
        use Role::*;
        let role = command_of(action).and_then(|(id, _)| self.rules.from.command(id).role);
        matches!(
            role,
            Some(
                Goto | Return
                    | Terminate
                    | TerminateCustom
                    | CleoReturn
                    | CleoReturnWith
                    | CleoReturnFail
            )
        )
    }

    /// The operands of a statement that is no action. It stays in the code whatever they are.
    fn own_operands(&mut self, stmt: &mut Stmt, is_reached: bool) {
        let span = stmt.span;
        self.begin(span);
        let is_data = matches!(stmt.kind, StmtKind::Data(_));
        stmt.each_operand_mut(|operand| {
            self.current = operand.span;
            *operand = match is_data {
                true => self.literal_operand(*operand, None),
                false => self.operand(*operand, None),
            };
        });
        let is_text = |datum: &Datum| match datum {
            Datum::Bytes(bytes) => bytes
                .iter()
                .all(|&byte| byte == 0 || byte == b' ' || byte.is_ascii_graphic()),
            Datum::Bare(_) => false,
        };
        match &stmt.kind {
            _ if self.rules.from.id() == self.rules.to.id() => {}
            StmtKind::Data(_) if is_reached => {
                let message = format!(
                    "these bytes run as instructions of {}",
                    self.rules.from.title()
                );
                self.ledger
                    .flag(Diagnostic::error(codes::RAW_BYTES, span, message));
            }
            StmtKind::Data(data) if !data.iter().all(is_text) => {
                self.note(
                    codes::RAW_BYTES,
                    "raw bytes are copied as they are".to_owned(),
                );
            }
            _ => {}
        }
        self.end(span);
    }

    fn action(&mut self, action: &Action, is_condition: bool) -> Vec<Action> {
        self.begin(action.span);
        self.is_rewritten |= matches!(action.kind, ActionKind::Opcode(_));
        action.each_operand(|it| self.is_rewritten |= self.moves.changed.contains(&it.span));
        let mut actions = match (&action.kind, command_of(action)) {
            (_, Some((id, args))) => self.command(action, id, args, is_condition),
            (ActionKind::Opcode(it), None) => {
                let message = format!(
                    "scmc does not know what {:04X} means in {}",
                    it.number,
                    self.rules.from.title()
                );
                let error = Diagnostic::error(codes::NO_COMMAND, action.span, message);
                self.reject(error.with_help("a table given with --commands can name it"));
                Vec::new()
            }
            _ => {
                self.flag_foreign_address(action);
                let mut ported = action.clone();
                ported.each_operand_mut(|operand| *operand = self.operand(*operand, None));
                vec![ported]
            }
        };
        if self.is_rejected {
            actions = vec![Action {
                kind: ActionKind::Invalid,
                negated: action.negated,
                span: action.span,
            }];
        }
        self.end(action.span);
        actions
    }

    /// Reports what became of the line's addresses. False if they could not be traced.
    pub fn report_move(&mut self, span: Span) -> bool {
        match self.moves.verdicts.get(&span) {
            None => return false,
            Some(Verdict::Stuck(lack)) => self.lack(lack.clone(), span),
            Some(Verdict::Moved {
                has_integers: false,
            }) => {}
            Some(Verdict::Moved { .. }) => {
                let title = self.rules.to.title();
                let message = format!(
                    "the address is moved, but an integer that stands for a model, a state or a flag may mean another in {title}"
                );
                self.note(codes::LOOK_OVER, message);
            }
        }
        self.is_rewritten = true;
        true
    }

    fn flag_foreign_address(&mut self, action: &Action) {
        if matches!(action.kind, ActionKind::Call(_))
            && !self.report_move(action.span)
            && let (ActionKind::Call(call), Some(addresses)) = (&action.kind, &self.addresses)
            && let Callee::Foreign { function, pointer } = &call.callee
            && pointer.is_none_or(|it| !addresses.is_portable(self.program, &it))
        {
            let name = self
                .program
                .symbols
                .show(self.program.foreigns[*function].name);
            self.lack(
                self.foreign_address(&format!("the function {name}")),
                action.span,
            );
        }
    }
}
