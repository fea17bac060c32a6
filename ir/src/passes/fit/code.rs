//! What the lowerings write their steps with.

use scmc_dialects::CommandId;

use super::Fitter;
use crate::model::build::when;
use crate::*;

/// Writes the steps for one statement.
pub(super) struct Code<'c, 'a> {
    pub program: &'c mut Program,
    pub fitter: &'c mut Fitter<'a>,
    pub scope: ScopeId,
    pub span: Span,
    /// The names of the temporaries that hold one of the statement's operands.
    held: Vec<String>,
}

pub(super) fn number(value: i32) -> Operand {
    Value::int(value).at(Span::NONE)
}

pub(super) fn variable(var: VarId) -> Operand {
    Value::var(var).at(Span::NONE)
}

pub(super) fn element(var: VarId, index: i32) -> Operand {
    let subscript = Subscript::Fixed(index);
    Value::Var(Place { var, subscript }).at(Span::NONE)
}

pub(super) fn place_of(operand: &Operand, program: &Program) -> Option<Place> {
    match program.resolve(operand.value) {
        Value::Var(place) => Some(place),
        _ => None,
    }
}

pub(super) fn name_of(var: VarId, program: &Program) -> Option<String> {
    let name = program.vars[var].name?;
    Some(program.symbols.show(name).into_owned())
}

pub(super) fn single(condition: Action) -> Test {
    Test {
        join: Join::And,
        conditions: vec![condition],
        inverted: false,
        announce: Announce::AsTheGame,
    }
}

impl<'c, 'a> Code<'c, 'a> {
    pub fn new(
        program: &'c mut Program,
        fitter: &'c mut Fitter<'a>,
        scope: ScopeId,
        span: Span,
    ) -> Self {
        Self {
            program,
            fitter,
            scope,
            span,
            held: Vec::new(),
        }
    }

    /// An integer that the next few steps use up.
    pub fn scratch(&mut self, name: &str) -> Operand {
        let cells = &mut self.fitter.cells;
        variable(cells.temporary(self.program, self.scope, name, Type::Int.into()))
    }

    /// A variable that nothing else in the statement uses.
    pub fn holder(&mut self, name: &str, typing: Typing) -> Operand {
        let earlier = self.held.iter().filter(|it| *it == name).count();
        self.held.push(name.to_owned());
        let name = match earlier {
            0 => name.to_owned(),
            _ => format!("{name}{}", earlier + 1),
        };
        let cells = &mut self.fitter.cells;
        variable(cells.temporary(self.program, self.scope, &name, typing))
    }

    /// For the steps of the next action, which may use the same variables again.
    pub fn release_holders(&mut self) {
        self.held.clear();
    }

    pub fn set(&self, ty: Type, target: Operand, value: Operand) -> Stmt {
        let kind = ActionKind::assign(AssignOp::Set, ty, target, value);
        kind.at(self.span).into()
    }

    pub fn update(&self, target: Operand, op: BinaryOp, value: Operand) -> Stmt {
        let kind = ActionKind::assign(AssignOp::Update(op), Type::Int, target, value);
        kind.at(self.span).into()
    }

    pub fn command(&self, command: CommandId, args: Vec<Operand>) -> Stmt {
        ActionKind::Command { command, args }.at(self.span).into()
    }

    pub fn equals(&self, left: Operand, right: Operand) -> Action {
        ActionKind::compare(CompareOp::Equal, Type::Int, left, right).at(self.span)
    }

    pub fn when(&self, condition: Action, then: Block) -> Stmt {
        when(single(condition), then, self.span)
    }
}
