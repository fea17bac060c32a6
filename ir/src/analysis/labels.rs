//! Where labels stand, and what names them.

use crate::*;

/// The scope that a call enters at each label. A label just before a scope belongs to it.
pub fn label_scopes(program: &Program) -> IdVec<LabelId, Option<ScopeId>> {
    let mut scopes: IdVec<LabelId, _> = program.labels.ids().map(|_| None).collect();
    for script in program.scripts.as_slice() {
        for (label, scope) in label_scopes_in(&script.body) {
            scopes[label] = Some(scope);
        }
    }
    scopes
}

pub(crate) fn label_scopes_in(body: &Block) -> Vec<(LabelId, ScopeId)> {
    let (mut found, mut scope, mut waiting) = (Vec::new(), None, None);
    walk(body, &mut |stmt| match stmt.kind {
        StmtKind::Label(label) => {
            found.extend(scope.map(|it| (label, it)));
            waiting = scope.is_none().then_some(label);
        }
        StmtKind::EnterScope(entered) => {
            scope = Some(entered);
            found.extend(waiting.take().map(|label| (label, entered)));
        }
        StmtKind::LeaveScope => scope = None,
        StmtKind::Note(_) => {}
        _ => waiting = None,
    });
    found
}

/// How many jumps and operands name each label.
pub fn label_uses(program: &Program) -> IdVec<LabelId, u32> {
    let mut uses: IdVec<LabelId, u32> = program.labels.ids().map(|_| 0).collect();
    each_stmt(program, |stmt| {
        if let StmtKind::Goto(label) = stmt.kind {
            uses[label] += 1;
        }
        stmt.each_operand(|operand| {
            if let Value::Label(label) = operand.value {
                uses[label] += 1;
            }
        });
    });
    for constant in program.constants.as_slice() {
        if let Value::Label(label) = constant.value {
            uses[label] += 1;
        }
    }
    uses
}
