//! Follows pointers through a script. A label forgets all, since any line may jump to it.

use rustc_hash::FxHashMap;
use scmc_dialects::address_book::LOWEST_ADDRESS;
use scmc_dialects::{Dialect, Operator, Role};
use scmc_ir::analysis::{Cells, Placement};
use scmc_ir::{
    Action, ActionKind, AssignOp, BinaryOp, Block, Diagnostic, Operand, Program, Span, Stmt,
    StmtKind, Value, is_loop, role_of, walk,
};

use super::Moves;
use super::books::{Books, Pointer, lack};
use super::held::{Edits, Held, Known, Literal};
use crate::Rules;
use crate::addresses::Addresses;
use crate::lack::Lack;
use crate::signature::command_of;

/// A pointer that is moved more often than this is walking over something.
const MOST_EDITS: usize = 32;

pub struct Tracer<'p, 'r> {
    pub program: &'p Program,
    pub rules: &'r Rules<'r>,
    pub books: Books<'r>,
    /// The source game with its own tables, whose parameters have the names that are looked for.
    pub plain: Dialect,
    pub addresses: Addresses,
    placement: Placement,
    known: Known<'r>,
    pub moves: Moves,
    edits: FxHashMap<Literal, u32>,
    /// Where a variable that holds a literal is read as a plain number.
    plain_reads: Vec<(Literal, Span)>,
}

impl<'p, 'r> Tracer<'p, 'r> {
    /// Also gives the literals that have to change, with their new numbers.
    pub fn run(
        program: &'p Program,
        rules: &'r Rules<'r>,
        books: Books<'r>,
    ) -> (Moves, FxHashMap<Literal, u32>) {
        let mut tracer = Self {
            program,
            rules,
            books,
            plain: Dialect::builtin(rules.from.game()).unwrap_or_else(|| rules.from.clone()),
            placement: Placement::of(program, rules.from),
            addresses: Addresses::find(program, rules),
            known: Known::default(),
            moves: Moves::default(),
            edits: FxHashMap::default(),
            plain_reads: Vec::new(),
        };
        for script in program.scripts.as_slice() {
            tracer.known.forget_all();
            tracer.block(&script.body);
        }
        tracer
            .edits
            .retain(|literal, number| literal.number != *number);
        let changed = tracer.plain_reads.iter().filter_map(|(literal, span)| {
            let (old, new) = (literal.number, tracer.edits.get(literal)?);
            let message = format!(
                "this also reads 0x{old:X}, which became 0x{new:X} as an address or an offset"
            );
            let error = Diagnostic::error(crate::codes::ADDRESS, *span, message);
            Some(error.with_help("check which of the two numbers this line needs"))
        });
        tracer.moves.other_readers = changed.collect();
        tracer.moves.changed = tracer.edits.keys().map(|it| it.span).collect();
        (tracer.moves, tracer.edits)
    }

    fn block(&mut self, block: &Block) {
        block.iter().for_each(|stmt| self.stmt(stmt));
    }

    fn stmt(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::Label(_) | StmtKind::EnterScope(_) | StmtKind::LeaveScope => {
                self.known.forget_all()
            }
            StmtKind::Function(it) => {
                let outer = std::mem::take(&mut self.known);
                self.block(&it.body);
                self.known = outer;
            }
            StmtKind::If(it) => {
                stmt.each_action(|action| self.action(action));
                let before = self.known.clone();
                self.block(&it.then);
                let after_then = std::mem::replace(&mut self.known, before);
                it.otherwise.iter().for_each(|block| self.block(block));
                self.known.join(&after_then);
            }
            kind if is_loop(kind) || matches!(kind, StmtKind::Switch(_)) => {
                walk(std::slice::from_ref(stmt), &mut |inner| {
                    self.forget_stores_of(inner)
                });
                let unchanged = self.known.clone();
                if matches!(kind, StmtKind::While(_)) {
                    stmt.each_action(|action| self.action(action));
                }
                let at_start = self.known.clone();
                stmt.each_block(|body| {
                    self.known = at_start.clone();
                    self.block(body);
                });
                self.known = unchanged.clone();
                if !matches!(kind, StmtKind::While(_)) {
                    stmt.each_action(|action| self.action(action));
                }
                self.known = unchanged;
            }
            _ => stmt.each_action(|action| self.action(action)),
        }
    }

    fn forget_stores_of(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::Label(_) => self.known.forget_all(),
            StmtKind::Repeat(it) => self.store(&it.counter, None),
            StmtKind::For(it) => self.store(&it.counter, None),
            _ => {}
        }
        stmt.each_action(|action| self.forget_stores(action));
    }

    fn forget_stores(&mut self, action: &Action) {
        let from = self.rules.from;
        match (&action.kind, command_of(action)) {
            (ActionKind::Assign(it), _) => self.store(&it.target, None),
            (ActionKind::Compute(it), _) => self.store(&it.target, None),
            (ActionKind::Compare(_), _) => {}
            (ActionKind::Call(call), _) => {
                self.known.forget_globals();
                call.results.iter().for_each(|it| self.store(it, None));
            }
            _ if matches!(
                role_of(action, from),
                Some(Role::Gosub | Role::GosubFile | Role::GosubIfFalse)
            ) =>
            {
                self.known.forget_all()
            }
            (_, Some((id, _))) if self.is_test(id) => {}
            (_, Some((id, args))) => {
                let call = scmc_ir::analysis::CallCommand::of(action, self.program, from);
                let command = from.command(id);
                for (index, arg) in args.iter().enumerate() {
                    let is_read = match call {
                        Some(call) => call.result.is_none() || index + 1 < args.len(),
                        None => (command.param(index))
                            .is_some_and(|it| it.takes_literal && !it.is_output && !it.is_variadic),
                    };
                    if !is_read {
                        self.store(arg, None);
                    }
                }
            }
            _ => action.each_operand(|it| self.store(it, None)),
        }
    }

    fn is_test(&self, id: scmc_dialects::CommandId) -> bool {
        use Operator::{Equal, Greater, GreaterOrEqual};
        matches!(
            self.rules.from.operator_of(id),
            Some(Equal | Greater | GreaterOrEqual)
        )
    }

    fn action(&mut self, action: &Action) {
        let operator = command_of(action)
            .and_then(|(id, args)| Some((self.rules.from.operator_of(id)?, args)));
        let stored = match (&action.kind, operator) {
            (ActionKind::Assign(it), _) => match it.op {
                AssignOp::Set => self.held(&it.value),
                AssignOp::Update(op) => self.calculate(op, &it.target, &it.value),
                _ => None,
            }
            .map(|held| (it.target, held)),
            (ActionKind::Compute(it), _) => {
                (self.calculate(it.op, &it.left, &it.right)).map(|held| (it.target, held))
            }
            (_, Some((Operator::Set, [target, value]))) => self.held(value).map(|it| (*target, it)),
            (_, Some((Operator::Add, [target, value]))) => {
                (self.calculate(BinaryOp::Add, target, value)).map(|it| (*target, it))
            }
            (_, Some((Operator::AddInto, [left, right, target]))) => {
                (self.calculate(BinaryOp::Add, left, right)).map(|it| (*target, it))
            }
            _ => {
                let stored = self.use_of_game(action);
                if stored.is_none() && !self.moves.verdicts.contains_key(&action.span) {
                    self.note_plain_reads(action);
                }
                stored
            }
        };
        self.forget_stores(action);
        if let Some((target, held)) = stored {
            self.store(&target, Some(held));
        }
    }

    fn note_plain_reads(&mut self, action: &Action) {
        let command = command_of(action).map(|(id, _)| self.rules.from.command(id));
        let (mut index, mut reads) = (0, Vec::new());
        action.each_operand(|operand| {
            let is_output = command
                .and_then(|it| it.param(index))
                .is_some_and(|it| it.is_output);
            let is_result =
                matches!(&action.kind, ActionKind::Call(it) if it.results.contains(operand));
            index += 1;
            if let Some(Held::Number(literal)) =
                self.cells(operand).and_then(|it| self.known.get(it))
                && !is_output
                && !is_result
            {
                reads.push((literal, operand.span));
            }
        });
        self.plain_reads.append(&mut reads);
    }

    fn cells(&self, operand: &Operand) -> Option<Cells> {
        match self.program.resolve(operand.value) {
            Value::Var(place) => Some(self.placement.cells(place, self.program)),
            _ => None,
        }
    }

    fn store(&mut self, target: &Operand, held: Option<Held<'r>>) {
        if let Some(cells) = self.cells(target) {
            self.known.set(cells, held);
        }
    }

    pub fn held(&self, operand: &Operand) -> Option<Held<'r>> {
        match self.program.resolve(operand.value) {
            Value::Int(number, _) => Some(Held::Number(Literal {
                span: operand.span,
                number: number as u32,
            })),
            _ => self.known.get(self.cells(operand)?),
        }
    }

    /// `None` for what is not known to point into the game's memory.
    pub fn pointer(&self, held: Option<Held<'r>>) -> Option<Result<(Pointer<'r>, Edits), Lack>> {
        match held? {
            Held::Number(it) if (it.number as i32) < LOWEST_ADDRESS as i32 => None,
            Held::Number(literal) => {
                let found = self.books.variable(literal.number);
                Some(found.map(|(pointer, address)| (pointer, vec![(literal, address)])))
            }
            Held::Pointer(pointer, edits) => Some(Ok((pointer, edits))),
            Held::Lost(lack) => Some(Err(lack)),
            Held::Own => None,
        }
    }

    pub fn calculate(&self, op: BinaryOp, left: &Operand, right: &Operand) -> Option<Held<'r>> {
        let is_base = |it: &Option<Held>| match it {
            Some(Held::Number(it)) => self.rules.from.address_book().locate(it.number).is_some(),
            other => other.is_some(),
        };
        let (base, step) = match (self.held(left), self.held(right)) {
            (left, right) if is_base(&left) => (left, right),
            (left, right) if op == BinaryOp::Add && is_base(&right) => (right, left),
            _ => return None,
        };
        let sign = match op {
            BinaryOp::Add => 1,
            BinaryOp::Subtract => u32::MAX,
            _ => return None,
        };
        if matches!(base, Some(Held::Own)) {
            return base;
        }
        let moved = self.pointer(base)?.and_then(|(pointer, mut edits)| {
            let (Some(Held::Number(step)), true) = (step, edits.len() < MOST_EDITS) else {
                return Err(lack(
                    "the offset in this address is calculated, so scmc cannot move it".to_owned(),
                ));
            };
            let moved = self.books.moved(pointer, step.number.wrapping_mul(sign))?;
            let by = moved.offset.to.wrapping_sub(pointer.offset.to);
            edits.push((step, by.wrapping_mul(sign)));
            Ok(Held::Pointer(moved, edits))
        });
        Some(moved.unwrap_or_else(Held::Lost))
    }

    pub fn commit(&mut self, edits: &Edits) -> Result<(), Lack> {
        let is_taken = |(literal, number): &&(Literal, u32)| {
            self.edits.get(literal).is_some_and(|other| other != number)
        };
        if let Some((literal, _)) = edits.iter().find(is_taken) {
            let (number, title) = (literal.number, self.rules.to.title());
            return Err(lack(format!(
                "0x{number:X} is used for two things that {title} keeps apart"
            )));
        }
        self.edits.extend(edits.iter().copied());
        Ok(())
    }
}
