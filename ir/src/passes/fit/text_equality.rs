//! Comparing a text that is known by its address, which each CLEO does in another way.

use scmc_dialects::{Dialect, Role, TextVariables};

use super::code::{Code, number, place_of, variable};
use super::memory::Memory;
use super::{Fitter, Remark};
use crate::analysis::is_text;
use crate::model::build::new_local;
use crate::*;

fn is_address(operand: &Operand, program: &Program) -> bool {
    let typing = place_of(operand, program).map(|it| program.vars[it.var].typing);
    typing.is_some_and(|it| it.refinement == Refinement::TextPointer && !is_text(it.ty))
}

/// Where a text variable is an address, the game compares them itself.
pub(super) fn is_lacking(action: &Action, program: &Program, dialect: &Dialect) -> bool {
    dialect.features().text_variables != TextVariables::Offset
        && matches!(&action.kind, ActionKind::Compare(it)
            if is_text(it.ty) && (is_address(&it.left, program) || is_address(&it.right, program)))
}

pub(super) fn lower(program: &mut Program, fitter: &mut Fitter<'_>) {
    let dialect = fitter.games.to;
    let memory = fitter
        .memory
        .filter(|_| dialect.role(Role::CleoCall).is_some());
    let mut function = None;
    each_stmt_mut(program, |program, stmt| {
        if let StmtKind::Switch(it) = &stmt.kind
            && is_text(it.ty)
            && is_address(&it.subject, program)
            && dialect.features().text_variables == TextVariables::None
        {
            let message = format!("{} cannot switch on this text; use `if`", dialect.title());
            fitter
                .fitted
                .lost_operands
                .push(Remark::new(stmt.span, message));
        }
        stmt.each_action_mut(|action| {
            let (true, ActionKind::Compare(it)) =
                (is_lacking(action, program, dialect), &action.kind)
            else {
                return;
            };
            action.negated ^= it.op == CompareOp::NotEqual;
            let mut args = vec![it.left, it.right];
            for arg in &mut args {
                if let Value::Text(text, _) = program.resolve(arg.value) {
                    arg.value = Value::Text(text, TextForm::String);
                }
            }
            action.kind = if let Some(command) = dialect.role(Role::IsTextEqual) {
                args.push(number(0));
                ActionKind::Command { command, args }
            } else if memory.is_some() {
                let callee = Callee::Function(*function.get_or_insert_with(|| declare(program)));
                let results = Vec::new();
                ActionKind::Call(Box::new(Call {
                    callee,
                    args,
                    results,
                }))
            } else {
                let message = format!("{} needs CLEO to compare these texts", dialect.title());
                fitter
                    .fitted
                    .lost_operands
                    .push(Remark::new(action.span, message));
                ActionKind::Invalid
            };
        });
    });
    if let (Some(function), Some(memory)) = (function, memory) {
        define(program, fitter, memory, function);
    }
}

fn named_local(program: &mut Program, scope: ScopeId, slot: u32, name: &str) -> VarId {
    let var = new_local(program, scope, slot, Type::Int);
    program.vars[var].name = Some(program.symbols.intern(name));
    var
}

fn declare(program: &mut Program) -> FunctionId {
    let scope = program.scopes.push(Scope {
        kind: ScopeKind::Function(program.functions.next_id()),
        script: ScriptId(0),
    });
    let params =
        [(0, "one"), (1, "other")].map(|(slot, name)| named_local(program, scope, slot, name));
    for param in params {
        program.vars[param].typing.refinement = Refinement::TextPointer;
    }
    program.functions.push(Function {
        name: program.symbols.intern("is_same_text"),
        scope,
        params: params.to_vec(),
        results: Results::Logical,
        is_exported: false,
        span: Span::NONE,
    })
}

/// It reads both texts until they differ or end.
fn define(program: &mut Program, fitter: &mut Fitter<'_>, memory: Memory, function: FunctionId) {
    let Function { scope, params, .. } = program.functions[function].clone();
    let letters = [(2, "letter"), (3, "other_letter")]
        .map(|(slot, name)| named_local(program, scope, slot, name));
    let declaration = StmtKind::Note(Note::Vars(letters.to_vec())).at(Span::NONE);
    let is_jumped_over = reaches_end(&program.scripts[ScriptId(0)].body, true, fitter.games.to);
    let code = Code::new(program, fitter, scope, Span::NONE);
    let [letter, other_letter] = letters.map(variable);
    let mut round = Vec::new();
    for (&cursor, into) in params.iter().zip([letter, other_letter]) {
        round.push(memory.read(&code, variable(cursor), 1, into));
        round.push(code.update(variable(cursor), BinaryOp::Add, number(1)));
    }
    let answer = |is_same| StmtKind::Return(Box::new(Return::Bool(is_same))).at(Span::NONE);
    let differ = ActionKind::compare(CompareOp::NotEqual, Type::Int, letter, other_letter);
    round.push(code.when(differ.at(Span::NONE), vec![answer(false)]));
    let rounds = Until {
        body: round,
        test: LoopTest::When(super::code::single(code.equals(letter, number(0)))),
    };
    let definition = Definition {
        function,
        body: vec![
            declaration,
            StmtKind::Until(Box::new(rounds)).at(Span::NONE),
            answer(true),
        ],
        is_jumped_over,
    };
    let added = [
        StmtKind::Note(Note::BlankLine),
        StmtKind::Function(Box::new(definition)),
    ];
    let body = &mut program.scripts[ScriptId(0)].body;
    body.extend(added.map(|it| it.at(Span::NONE)));
}
