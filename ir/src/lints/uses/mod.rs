//! What each operand has to hold, and what gets stored in it.

mod commands;

use scmc_dialects::EntityId;

use super::Context;
use crate::analysis::{Mark, is_text};
use crate::*;

/// No game has anything in memory below this.
pub(super) const LOWEST_ADDRESS: i32 = 0x10000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Content {
    Int,
    Float,
    Handle(EntityId),
    Text,
    /// Text, or an integer that is its address.
    TextOrAddress,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Source {
    Known(Content),
    /// 0 or -1, which stand for "none" whatever the variable is for.
    Blank,
    Copy(VarId),
    /// One of the results of the code at this mark.
    Result(Mark, u32),
    Unknown,
}

/// Who asks for a content or gives it, for a message.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Party {
    Game,
    Extension,
    Function,
    Return,
    /// An assignment or a comparison, whose operands are checked as a pair.
    Operation,
    Format,
}

#[derive(Clone, Copy)]
pub(super) enum Effect {
    Needs(Content),
    /// `promised` is what the signature says of it.
    Gets {
        source: Source,
        promised: Option<Content>,
    },
    /// Its address is taken, so anything may write it at any time.
    Escapes,
    /// It becomes this local of the code at the mark.
    PassedTo(Mark, u32),
    /// It is this result of the scope.
    ReturnedFrom(ScopeId, u32),
}

#[derive(Clone, Copy)]
pub(super) struct Use<'p> {
    pub operand: &'p Operand,
    pub effect: Effect,
    pub party: Party,
    /// The source chose the opcode itself, and with it how the variables are read.
    pub is_by_number: bool,
}

impl Content {
    pub fn of_type(ty: Type) -> Self {
        match ty {
            Type::Int => Self::Int,
            Type::Float => Self::Float,
            Type::Text8 | Type::Text16 => Self::Text,
        }
    }
}

impl Context<'_> {
    /// `None` for a variable that has no type.
    #[inline]
    pub(super) fn declared(self, typing: Typing) -> Option<Content> {
        match typing.refinement {
            Refinement::Untyped => None,
            Refinement::TextPointer => Some(Content::TextOrAddress),
            Refinement::Class(name) if typing.ty == Type::Int => {
                let entity = self.dialect.find_entity(&self.program.symbols.show(name));
                Some(entity.map_or(Content::Int, Content::Handle))
            }
            _ => Some(Content::of_type(typing.ty)),
        }
    }

    /// Sources declare `0@` once and then use it for anything, so only its stores say what it holds.
    pub(super) fn is_reused(self, var: VarId) -> bool {
        let var = &self.program.vars[var];
        var.name.is_none() && !is_text(var.typing.ty)
    }

    /// What a literal is, or what a variable is declared to hold.
    #[inline]
    pub(super) fn content_of(self, value: Value) -> Option<Content> {
        match self.program.resolve(value) {
            Value::Var(place) if self.is_reused(place.var) => None,
            Value::Var(place) => self.declared(self.program.vars[place.var].typing),
            Value::Float(_) => Some(Content::Float),
            Value::Text(..) => Some(Content::Text),
            _ => Some(Content::Int),
        }
    }

    pub(super) fn source_of(self, value: Value) -> Source {
        match self.program.resolve(value) {
            Value::Var(place) => Source::Copy(place.var),
            Value::Int(0 | -1, _) | Value::Float(0.0) => Source::Blank,
            Value::Int(..LOWEST_ADDRESS, Radix::Decimal) => Source::Known(Content::Int),
            Value::Float(_) => Source::Known(Content::Float),
            _ => Source::Unknown,
        }
    }
}

/// The uses of a statement's own operands, the reads of each action before its stores.
pub(super) fn each_in_stmt<'p>(
    context: Context<'p>,
    stmt: &'p Stmt,
    scope: ScopeId,
    visit: &mut impl FnMut(Use<'p>),
) {
    stmt.each_action(|action| each_in_action(context, action, visit));
    let mut uses = Uses::new(context, Party::Return, visit);
    match &stmt.kind {
        StmtKind::Repeat(it) => uses.gets(&it.counter, Source::Known(Content::Int)),
        StmtKind::For(it) => uses.gets(&it.counter, Source::Known(Content::of_type(it.ty))),
        StmtKind::Return(it) => {
            let (Return::Values(values) | Return::KeepingFlag(values)) = &**it else {
                return;
            };
            if let ScopeKind::Function(function) = context.program.scopes[scope].kind {
                let results = context.program.functions[function].results.values();
                uses.arguments(values, results.iter().map(|&it| (it, None)));
            }
            for (index, value) in (0..).zip(values) {
                uses.add(value, Effect::ReturnedFrom(scope, index));
            }
        }
        _ => {}
    }
}

pub(super) fn each_in_action<'p>(
    context: Context<'p>,
    action: &'p Action,
    visit: &mut impl FnMut(Use<'p>),
) {
    let mut uses = Uses::new(context, Party::Operation, visit);
    uses.is_by_number = matches!(action.kind, ActionKind::Opcode(_));
    match &action.kind {
        ActionKind::Assign(it) => match it.op {
            AssignOp::Set => uses.copy(&it.target, &it.value),
            AssignOp::Convert => uses.compute(it.ty, [], &it.target),
            AssignOp::Complement => uses.compute(it.ty, [&it.value], &it.target),
            AssignOp::Update(_) => uses.compute(it.ty, [&it.target, &it.value], &it.target),
        },
        ActionKind::Compute(it) => uses.compute(it.ty, [&it.left, &it.right], &it.target),
        ActionKind::Unary(it) => uses.compute(it.ty, [&it.target], &it.target),
        ActionKind::Compare(it) => {
            // Equality compares bits, which goes wrong only against a literal of the other type.
            let is_equality = matches!(it.op, CompareOp::Equal | CompareOp::NotEqual);
            let right = context.source_of(it.right.value);
            if matches!(right, Source::Known(_)) || !is_equality && right != Source::Blank {
                uses.needs(&it.left, Content::of_type(it.ty));
                uses.needs(&it.right, Content::of_type(it.ty));
            }
        }
        ActionKind::Call(call) => uses.call(call),
        _ => match context.command_in(action) {
            Some(call) => uses.command(call),
            None => {
                if let ActionKind::Opcode(it) = &action.kind {
                    it.args.iter().for_each(|it| uses.gets(it, Source::Unknown));
                }
            }
        },
    }
}

struct Uses<'p, 'v, Visit> {
    context: Context<'p>,
    party: Party,
    is_by_number: bool,
    visit: &'v mut Visit,
}

impl<'p, 'v, Visit: FnMut(Use<'p>)> Uses<'p, 'v, Visit> {
    fn new(context: Context<'p>, party: Party, visit: &'v mut Visit) -> Self {
        Self {
            context,
            party,
            is_by_number: false,
            visit,
        }
    }

    fn add(&mut self, operand: &'p Operand, effect: Effect) {
        (self.visit)(Use {
            operand,
            effect,
            party: self.party,
            is_by_number: self.is_by_number,
        });
    }

    /// Leaves out a literal of the right type. Most operands are such, and no lint looks at them.
    #[inline(always)]
    fn needs(&mut self, operand: &'p Operand, content: Content) {
        match (operand.value, content) {
            (Value::Float(_), Content::Float)
            | (Value::Int(..) | Value::Builtin(..), Content::Int) => {}
            _ => self.add(operand, Effect::Needs(content)),
        }
    }

    fn gets(&mut self, operand: &'p Operand, source: Source) {
        let promised = None;
        self.add(operand, Effect::Gets { source, promised });
    }

    fn gets_result(&mut self, operand: &'p Operand, promised: Option<Content>) {
        let source = promised.map_or(Source::Unknown, Source::Known);
        self.add(operand, Effect::Gets { source, promised });
        if self.party == Party::Extension && promised == Some(Content::Int) {
            self.may_get_address(operand);
        }
    }

    fn may_get_address(&mut self, operand: &'p Operand) {
        self.gets(operand, Source::Known(Content::TextOrAddress));
    }

    fn copy(&mut self, target: &'p Operand, value: &'p Operand) {
        if let Some(handle @ Content::Handle(_)) = self.context.content_of(target.value) {
            self.needs(value, handle);
        }
        self.gets(target, self.context.source_of(value.value));
    }

    fn compute<const N: usize>(&mut self, ty: Type, read: [&'p Operand; N], target: &'p Operand) {
        let content = Content::of_type(ty);
        read.into_iter().for_each(|it| self.needs(it, content));
        self.gets(target, Source::Known(content));
        let is_number = |it: &&Operand| {
            it.value == target.value
                || matches!(
                    self.context.source_of(it.value),
                    Source::Known(_) | Source::Blank
                )
        };
        if ty == Type::Int && !read.iter().all(is_number) {
            self.may_get_address(target);
        }
    }

    /// Each parameter has a typing and, if it is an array, a length.
    fn arguments(
        &mut self,
        args: &'p [Operand],
        params: impl Iterator<Item = (Typing, Option<u32>)>,
    ) {
        let cells = params
            .flat_map(|(typing, length)| std::iter::repeat_n(typing, length.unwrap_or(1) as usize));
        for (arg, typing) in args.iter().zip(cells) {
            match self.context.declared(typing) {
                Some(_) if is_text(typing.ty) => self.needs(arg, Content::TextOrAddress),
                Some(content) => self.needs(arg, content),
                None => {}
            }
        }
    }

    fn pass(&mut self, args: &'p [Operand], entry: Mark) {
        for (index, arg) in (0..).zip(args) {
            self.add(arg, Effect::PassedTo(entry, index));
        }
    }

    fn call(&mut self, call: &'p Call) {
        let program = self.context.program;
        self.party = Party::Function;
        let (entry, results) = match call.callee {
            Callee::Function(id) => {
                let function = &program.functions[id];
                let params = function.params.iter().map(|&it| &program.vars[it]);
                self.arguments(&call.args, params.map(|it| (it.typing, it.length)));
                (Some(Mark::function(program, id)), function.results.values())
            }
            Callee::Foreign { function, .. } => {
                let foreign = &program.foreigns[function];
                self.party = Party::Extension;
                self.arguments(
                    &call.args,
                    foreign.params.iter().map(|it| (it.typing, it.length)),
                );
                (None, foreign.result.as_slice())
            }
            Callee::Routine(target) => (Mark::of(program, target.value), &[][..]),
            Callee::Imported { .. } => (None, &[][..]),
        };
        entry.into_iter().for_each(|it| self.pass(&call.args, it));
        for (index, result) in call.results.iter().enumerate() {
            let promised = results.get(index).and_then(|&it| self.context.declared(it));
            match entry.filter(|_| matches!(promised, None | Some(Content::Int))) {
                Some(entry) => {
                    let source = Source::Result(entry, index as u32);
                    self.add(result, Effect::Gets { source, promised });
                }
                None => self.gets_result(result, promised),
            }
        }
    }
}
