//! Sets of variables between which values are copied.

use scmc_ir::{
    Action, ActionKind, AssignOp, Callee, FunctionId, Id, Operand, Program, Return, Stmt, StmtKind,
    Value, VarId, walk,
};

pub struct Classes {
    roots: Vec<usize>,
}

/// The variable that owns the operand's cells.
pub fn var_of(program: &Program, operand: &Operand) -> Option<VarId> {
    match operand.value {
        Value::Var(place) => Some(program.owner_of(place.var)),
        _ => None,
    }
}

pub fn each_stmt(program: &Program, mut visit: impl FnMut(&Stmt)) {
    for script in program.scripts.as_slice() {
        walk(&script.body, &mut visit);
    }
}

pub fn each_action(program: &Program, mut visit: impl FnMut(&Action)) {
    each_stmt(program, |stmt| stmt.each_action(&mut visit));
}

/// Each parameter of a function that `action` calls, with the argument that it receives.
pub fn passed<'a>(program: &Program, action: &'a Action) -> Vec<(VarId, &'a Operand)> {
    let ActionKind::Call(call) = &action.kind else {
        return Vec::new();
    };
    let Callee::Function(function) = call.callee else {
        return Vec::new();
    };
    let cells = |&param: &VarId| {
        std::iter::repeat_n(param, program.vars[param].length.unwrap_or(1) as usize)
    };
    let params = program.functions[function].params.iter().flat_map(cells);
    params.zip(&call.args).collect()
}

/// The values of each `return`, by function.
pub fn returned(program: &Program) -> Vec<(FunctionId, Vec<Operand>)> {
    fn search(
        block: &[Stmt],
        inside: Option<FunctionId>,
        found: &mut Vec<(FunctionId, Vec<Operand>)>,
    ) {
        for stmt in block {
            match (&stmt.kind, inside) {
                (StmtKind::Function(it), _) => search(&it.body, Some(it.function), found),
                (StmtKind::Return(it), Some(function)) => {
                    if let Return::Values(values) | Return::KeepingFlag(values) = &**it {
                        found.push((function, values.clone()));
                    }
                }
                _ => stmt.each_block(|inner| search(inner, inside, found)),
            }
        }
    }
    let mut found = Vec::new();
    for script in program.scripts.as_slice() {
        search(&script.body, None, &mut found);
    }
    found
}

/// Every copy that can be seen: assignments, arguments and results. Each is a target and a value.
pub fn copies(program: &Program) -> Vec<(VarId, Operand)> {
    let (mut copies, returned) = (Vec::new(), returned(program));
    each_action(program, |action| match &action.kind {
        ActionKind::Assign(it) if it.op == AssignOp::Set => {
            copies.extend(var_of(program, &it.target).map(|target| (target, it.value)));
        }
        ActionKind::Call(call) => {
            copies.extend(
                passed(program, action)
                    .into_iter()
                    .map(|(param, arg)| (param, *arg)),
            );
            let own = returned
                .iter()
                .filter(|(it, _)| call.callee == Callee::Function(*it));
            for (result, value) in own.flat_map(|(_, values)| call.results.iter().zip(values)) {
                copies.extend(var_of(program, result).map(|target| (target, *value)));
            }
        }
        _ => {}
    });
    copies
}

impl Classes {
    pub fn new(program: &Program, copies: &[(VarId, Operand)]) -> Self {
        let mut roots: Vec<usize> = (0..program.vars.len()).collect();
        let find = |roots: &mut [usize], mut at: usize| {
            while roots[at] != at {
                roots[at] = roots[roots[at]];
                at = roots[at];
            }
            at
        };
        for (target, value) in copies {
            if let Some(source) = var_of(program, value) {
                let target = find(&mut roots, target.index());
                roots[target] = find(&mut roots, source.index());
            }
        }
        for at in 0..roots.len() {
            roots[at] = find(&mut roots, at);
        }
        Self { roots }
    }

    /// A number below the count of variables, the same for all of a class.
    pub fn of(&self, var: VarId) -> usize {
        self.roots[var.index()]
    }
}
