//! Which numbers stand for a model or a constant, because they reach a parameter that takes one.
//!
//! A variable that only ever meets one group of constants gives that meaning to every number that
//! is stored in it or compared with it. One that holds several things, as `0@` does, is followed
//! from a store to its uses, as far as the next label.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{Command, GroupKind, Role};
use scmc_ir::{
    Action, ActionKind, AssignOp, CompareOp, ConstId, Operand, Program, Span, Stmt, StmtKind,
    Subscript, Value, VarId, walk,
};

use crate::Rules;
use crate::classes::{Classes, copies, each_stmt, loose_copies, var_of};
use crate::executable::GroupedOperands;
use crate::signature::{Class, class_of, command_of};

/// The meaning of default models and level models alike.
pub const MODEL: &str = "MODEL";

/// The group of constants that a parameter of the source game takes.
pub fn meaning_of<'r>(rules: &'r Rules, command: &Command, index: usize) -> Option<&'r str> {
    let param = command.param(index)?;
    match param.group.map(|group| rules.from.group(group)) {
        Some(group) => match group.kind {
            GroupKind::Plain => Some(group.name),
            GroupKind::DefaultModels | GroupKind::Models => Some(MODEL),
            GroupKind::Global | GroupKind::StreamedScripts => None,
        },
        None if class_of(param) == Class::Int && param.entity.is_none() => {
            let name = rules.from.param_name(command.id, index)?;
            rules.group_of_parameter(Some(command.name), name)
        }
        None => None,
    }
}

#[derive(Default)]
pub struct Meanings<'r> {
    /// By the place of a number or a declared constant.
    pub numbers: FxHashMap<Span, &'r str>,
    /// The declared constants that have one meaning wherever they are used.
    pub constants: FxHashMap<ConstId, &'r str>,
    /// The places of the operands whose values cannot be followed.
    pub untraced: FxHashMap<Span, &'r str>,
}

/// What is known about a class of variables.
#[derive(Clone, Default)]
struct Uses<'r> {
    meaning: Option<&'r str>,
    is_mixed: bool,
    has_numbers: bool,
}

/// What a variable last received.
#[derive(Clone, Copy)]
enum Held<'r> {
    Number(Span),
    Named,
    Result(&'r str),
    /// A result, unless a jump or a call has brought something else since.
    PerhapsResult(&'r str),
}

struct Tracer<'a, 'r> {
    program: &'a Program,
    rules: &'r Rules<'r>,
    grouped: &'r GroupedOperands,
    classes: Classes,
    uses: Vec<Uses<'r>>,
    found: Meanings<'r>,
    /// The stored numbers that were also used as plain numbers.
    plain: FxHashSet<Span>,
    /// Each use that was followed back to a stored number.
    followed: Vec<(Span, Span, &'r str)>,
}

type Holdings<'r> = FxHashMap<VarId, Held<'r>>;

/// Where other code may have run.
fn doubt(held: &mut Holdings) {
    held.retain(|_, it| match *it {
        Held::Result(meaning) | Held::PerhapsResult(meaning) => {
            *it = Held::PerhapsResult(meaning);
            true
        }
        Held::Number(_) | Held::Named => false,
    });
}

impl<'r> Meanings<'r> {
    pub fn find(program: &Program, rules: &'r Rules<'r>, grouped: &'r GroupedOperands) -> Self {
        let copies = copies(program, rules.from);
        let mut tracer = Tracer {
            program,
            rules,
            grouped,
            classes: Classes::new(program, &copies),
            uses: vec![Uses::default(); program.vars.len()],
            found: Self::default(),
            plain: FxHashSet::default(),
            followed: Vec::new(),
        };
        each_stmt(program, |stmt| tracer.survey(stmt));
        for (target, value) in &copies {
            if tracer.is_number(value) {
                tracer.uses[tracer.classes.of(*target)].has_numbers = true;
            }
        }
        for (target, value) in loose_copies(program, rules.from) {
            if value.is_none_or(|it| tracer.may_be_number(&it)) {
                let uses = &mut tracer.uses[tracer.classes.of(target)];
                (uses.is_mixed, uses.has_numbers) = (true, true);
            }
        }
        for (target, value) in &copies {
            tracer.give(tracer.sole_meaning(*target), value);
        }
        for script in program.scripts.as_slice() {
            tracer.follow(&script.body, &mut Holdings::default());
        }
        tracer.finish()
    }
}

impl<'r> Tracer<'_, 'r> {
    fn is_number(&self, operand: &Operand) -> bool {
        matches!(self.program.resolve(operand.value), Value::Int(..))
    }

    /// The group of what the action reads from the game's memory, writes there or passes to its code.
    fn group_in_game(&self, action: &Action, operand: &Operand) -> Option<&'r str> {
        let mut operands = self.grouped.get(&action.span)?.iter();
        Some(&operands.find(|it| it.span == operand.span)?.group)
    }

    fn may_be_number(&self, operand: &Operand) -> bool {
        let var = var_of(self.program, operand);
        self.is_number(operand) || var.is_some_and(|it| self.uses_of(it).has_numbers)
    }

    fn uses_of(&self, var: VarId) -> &Uses<'r> {
        &self.uses[self.classes.of(var)]
    }

    fn sole_meaning(&self, var: VarId) -> Option<&'r str> {
        Some(self.uses_of(var))
            .filter(|uses| !uses.is_mixed)?
            .meaning
    }

    fn give(&mut self, meaning: Option<&'r str>, operand: &Operand) {
        // Scripts clear a variable with 0, which is the player's model in every game.
        let is_blank = meaning == Some(MODEL) && operand.value == Value::int(0);
        if let Some(meaning) = meaning.filter(|_| self.is_number(operand) && !is_blank) {
            self.found.numbers.insert(operand.span, meaning);
        }
    }

    fn meet(&mut self, operand: &Operand, meaning: Option<&'r str>, is_computed: bool) {
        if let Some(var) = var_of(self.program, operand) {
            let uses = &mut self.uses[self.classes.of(var)];
            uses.is_mixed |=
                meaning.is_none() || uses.meaning.is_some_and(|it| Some(it) != meaning);
            uses.meaning = uses.meaning.or(meaning);
            uses.has_numbers |= is_computed;
        }
    }

    fn survey(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::For(it) => self.meet(&it.counter, None, true),
            StmtKind::Repeat(it) => self.meet(&it.counter, None, true),
            _ => {}
        }
        stmt.each_operand(|operand| {
            if let Value::Var(place) = operand.value
                && let Subscript::Var(index) = place.subscript
            {
                self.meet(&Value::var(index).at(operand.span), None, false);
            }
        });
        stmt.each_action(|action| match (&action.kind, command_of(action)) {
            // Its arguments are copies, like a call's.
            (_, Some((id, _))) if self.rules.from.command(id).role == Some(Role::StartScript) => {}
            (_, Some((id, args))) => {
                let command = self.rules.from.command(id);
                for (index, arg) in args.iter().enumerate() {
                    let meaning = self
                        .group_in_game(action, arg)
                        .or(meaning_of(self.rules, &command, index));
                    let is_output = command.param(index).is_some_and(|it| it.is_output);
                    self.meet(arg, meaning, is_output && meaning.is_none());
                    self.give(meaning, arg);
                }
            }
            (ActionKind::Assign(it), _) if it.op == AssignOp::Set => {}
            (ActionKind::Compare(_), _) => {}
            (ActionKind::Call(call), _) => {
                for arg in &call.args {
                    if let meaning @ Some(_) = self.group_in_game(action, arg) {
                        self.meet(arg, meaning, false);
                        self.give(meaning, arg);
                    }
                }
            }
            _ => action.each_operand(|operand| self.meet(operand, None, true)),
        });
    }

    /// Drops what is known of the variables that `stmt` may change, at any depth.
    fn forget_changed(&self, stmt: &Stmt, held: &mut Holdings) {
        if held.is_empty() {
            return;
        }
        walk(std::slice::from_ref(stmt), &mut |inner| {
            match &inner.kind {
                StmtKind::Label(_) => doubt(held),
                StmtKind::Function(_) => held.clear(),
                StmtKind::For(it) => self.forget(&it.counter, held),
                StmtKind::Repeat(it) => self.forget(&it.counter, held),
                _ => {}
            }
            inner.each_action(|action| self.forget_written(action, held));
        });
    }

    fn forget(&self, operand: &Operand, held: &mut Holdings) {
        var_of(self.program, operand).map(|var| held.remove(&var));
    }

    fn forget_written(&self, action: &Action, held: &mut Holdings) {
        match (&action.kind, command_of(action)) {
            (_, Some((id, args))) => {
                for (param, arg) in self.rules.from.command(id).params.iter().zip(args) {
                    if class_of(param) == Class::Label {
                        doubt(held);
                    } else if !param.takes_literal {
                        self.forget(arg, held);
                    }
                }
            }
            (ActionKind::Compare(_), _) => {}
            (ActionKind::Assign(it), _) => self.forget(&it.target, held),
            _ => action.each_operand(|operand| self.forget(operand, held)),
        }
    }

    fn follow(&mut self, block: &[Stmt], held: &mut Holdings<'r>) {
        for stmt in block {
            if let StmtKind::Do(action) = &stmt.kind {
                self.step(action, held);
                continue;
            }
            // An `if` runs once, so its test and the start of its blocks see what came before.
            if !matches!(stmt.kind, StmtKind::If(_) | StmtKind::Switch(_)) {
                self.forget_changed(stmt, held);
            }
            stmt.each_action(|action| self.step(action, held));
            if let StmtKind::Switch(switch) = &stmt.kind {
                let meaning = self.meaning_held(&switch.subject, held);
                for value in switch.cases.iter().flat_map(|case| &case.values) {
                    self.give(meaning, value);
                    self.check_doubtful(&switch.subject, value, held);
                }
            }
            stmt.each_block(|inner| self.follow(inner, &mut held.clone()));
            self.forget_changed(stmt, held);
        }
    }

    fn meaning_held(&self, operand: &Operand, held: &Holdings<'r>) -> Option<&'r str> {
        let var = var_of(self.program, operand)?;
        match held.get(&var) {
            Some(&Held::Result(meaning)) => Some(meaning),
            _ => self.sole_meaning(var),
        }
    }

    /// A number that is compared with what may be a result can be neither translated nor kept.
    fn check_doubtful(&mut self, subject: &Operand, other: &Operand, held: &Holdings<'r>) {
        let holding = var_of(self.program, subject).and_then(|var| held.get(&var));
        if let Some(&Held::PerhapsResult(meaning)) = holding
            && matches!(self.program.resolve(other.value), Value::Int(1.., _))
        {
            self.found.untraced.insert(subject.span, meaning);
        }
    }

    /// The variable, if it is a single cell that has to be followed.
    fn followed_var(&self, operand: &Operand) -> Option<VarId> {
        let var = var_of(self.program, operand)?;
        let uses = self.uses_of(var);
        (uses.is_mixed && uses.meaning.is_some() && self.program.vars[var].length.is_none())
            .then_some(var)
    }

    fn read(&mut self, operand: &Operand, meaning: Option<&'r str>, held: &Holdings<'r>) {
        let Some(var) = var_of(self.program, operand) else {
            return;
        };
        let uses = self.uses_of(var);
        match (held.get(&var), meaning) {
            (Some(&Held::Number(store)), Some(meaning)) => {
                self.followed.push((store, operand.span, meaning))
            }
            (Some(&Held::Number(store)), None) => _ = self.plain.insert(store),
            (None | Some(Held::PerhapsResult(_)), Some(meaning))
                if uses.is_mixed && uses.has_numbers =>
            {
                self.found.untraced.insert(operand.span, meaning);
            }
            _ => {}
        }
    }

    fn step(&mut self, action: &Action, held: &mut Holdings<'r>) {
        let mut stored = Vec::new();
        match (&action.kind, command_of(action)) {
            (_, Some((id, args))) => {
                let command = self.rules.from.command(id);
                for (index, arg) in args.iter().enumerate() {
                    let meaning = self
                        .group_in_game(action, arg)
                        .or(meaning_of(self.rules, &command, index));
                    if command.param(index).is_some_and(|it| it.is_output) {
                        stored.extend(self.followed_var(arg).zip(meaning.map(Held::Result)));
                    } else {
                        self.read(arg, meaning, held);
                    }
                }
            }
            (ActionKind::Assign(it), _) if it.op == AssignOp::Set => {
                let value = match self.program.resolve(it.value.value) {
                    Value::Int(..) => Some(Held::Number(it.value.span)),
                    Value::Builtin(..) | Value::Model(_) => Some(Held::Named),
                    _ => var_of(self.program, &it.value).and_then(|var| held.get(&var).copied()),
                };
                stored.extend(self.followed_var(&it.target).zip(value));
            }
            (ActionKind::Compare(it), _) => {
                for (one, other) in [(&it.left, &it.right), (&it.right, &it.left)] {
                    self.check_doubtful(one, other, held);
                    let meaning = self.meaning_held(one, held);
                    // A test for "none" compares with -1 or 0, and holds in any numbering.
                    let is_sentinel = matches!(other.value, Value::Int(..=0, _));
                    match (it.op, meaning) {
                        (CompareOp::Equal | CompareOp::NotEqual, _) => self.give(meaning, other),
                        (_, Some(meaning)) if !is_sentinel => {
                            self.found.untraced.insert(one.span, meaning);
                        }
                        _ => {}
                    }
                }
            }
            _ => action.each_operand(|operand| {
                self.read(operand, self.group_in_game(action, operand), held)
            }),
        }
        self.forget_written(action, held);
        held.extend(stored);
    }

    fn finish(mut self) -> Meanings<'r> {
        for &(store, place, meaning) in &self.followed {
            if self.plain.contains(&store)
                || *self.found.numbers.entry(store).or_insert(meaning) != meaning
            {
                self.found.untraced.insert(place, meaning);
            }
        }
        let mut constants: FxHashMap<ConstId, Option<&str>> = FxHashMap::default();
        each_stmt(self.program, |stmt| {
            stmt.each_operand(|operand| {
                if let Value::Const(id, _) = operand.value {
                    let meaning = self.found.numbers.get(&operand.span).copied();
                    let known = constants.entry(id).or_insert(meaning);
                    *known = known.filter(|_| *known == meaning);
                }
            });
        });
        let constants = constants
            .into_iter()
            .filter_map(|(id, meaning)| Some((id, meaning?)));
        Meanings {
            constants: constants.collect(),
            ..self.found
        }
    }
}
