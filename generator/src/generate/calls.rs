//! Calls, starts and the ways out of a function.

use super::Generator;
use crate::Features;
use crate::tree::*;

/// The GOSUB stack of III and VC holds 6.
const MOST_NESTED_CALLS: usize = 5;

/// What a call of a function takes, with the calls that it makes.
#[derive(Clone, Copy, Default)]
pub(super) struct Need {
    cells: usize,
    depth: usize,
}

impl Need {
    pub fn inside(self, callers_cells: usize) -> Self {
        Self {
            cells: callers_cells + self.cells,
            depth: 1 + self.depth,
        }
    }
}

/// Which calls may stand for a value.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Calls {
    None,
    Plain,
    Optional,
}

impl Calls {
    pub fn most_in(features: &Features) -> Self {
        if !features.expressions || !features.calls_as_values {
            Self::None
        } else if features.optional_values {
            Self::Optional
        } else {
            Self::Plain
        }
    }

    fn allow(self, kind: FunctionKind) -> bool {
        match kind {
            FunctionKind::Plain => self >= Self::Plain,
            FunctionKind::Optional => self == Self::Optional,
            _ => false,
        }
    }
}

impl Generator<'_> {
    pub(super) fn with_calls<T>(&mut self, most: Calls, make: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.calls;
        self.calls = outer.min(most);
        let made = make(self);
        self.calls = outer;
        made
    }

    fn callee(&mut self, suits: impl Fn(&Function) -> bool) -> Option<usize> {
        let is_script = !self.current.kind.is_function() && self.current.kind.is_started();
        let can_call = |&index: &usize| {
            let (function, need) = (&self.functions[index], self.needs[index]);
            let fits = need.cells <= self.room && (is_script || need.depth < MOST_NESTED_CALLS);
            fits && !function.is_nested && suits(function)
        };
        let choices: Vec<usize> = (0..self.functions.len()).filter(can_call).collect();
        let callee = *choices.get(self.random.below(choices.len().max(1)))?;
        let need = self.needs[callee];
        self.deepest = Need {
            cells: self.deepest.cells.max(need.cells),
            depth: self.deepest.depth.max(need.depth),
        };
        Some(callee)
    }

    fn with_arguments(&mut self, function: usize, depth: usize) -> Call {
        let callee = &self.functions[function];
        let params = callee.locals[..callee.params].to_vec();
        let argument = |param: Variable| match param.ty {
            // The callee could change a global under the address that it is given.
            Type::Text => self.text(depth, |name, _| matches!(name, Name::Local(_))),
            ty => self.expression(ty, depth),
        };
        Call {
            function,
            args: params.into_iter().map(argument).collect(),
            results: Vec::new(),
        }
    }

    pub(super) fn call(&mut self, is_condition: bool) -> Option<Call> {
        let can_store_text = self.config.features.text_variables;
        let function = self.callee(|it| match it.kind {
            FunctionKind::Plain if it.results == [Type::Text] && !can_store_text => false,
            FunctionKind::Plain | FunctionKind::Startable => !is_condition,
            FunctionKind::Subroutine => !is_condition,
            FunctionKind::Logical => is_condition,
            FunctionKind::Optional => true,
            FunctionKind::Script | FunctionKind::Mission => false,
        })?;
        let depth = self.depth();
        let mut call = self.with_arguments(function, depth);
        let types = self.functions[function].results.clone();
        // Nothing says whether a call in one subscript sees the store before it.
        let in_subscripts = match types.len() {
            1 => Calls::Optional,
            _ => Calls::None,
        };
        for ty in types {
            let target = self.with_calls(in_subscripts, |this| this.target(ty));
            call.results.push(target);
        }
        Some(call)
    }

    pub(super) fn gosub(&mut self) -> Option<Stmt> {
        let subroutine = self.callee(|it| it.kind == FunctionKind::Subroutine)?;
        Some(Stmt::Call(self.with_arguments(subroutine, 0)))
    }

    /// `depth` is that of its arguments.
    pub(super) fn call_as_value(&mut self, ty: Type, depth: usize) -> Option<Expr> {
        let calls = self.calls;
        let function = self.callee(|it| it.results == [ty] && calls.allow(it.kind))?;
        Some(Expr::Call(self.with_arguments(function, depth), ty))
    }

    pub(super) fn start(&mut self, script: usize) -> Stmt {
        // What a call shows could fall into the script's first frame, or not.
        let call = self.with_calls(Calls::None, |this| {
            let depth = this.depth();
            this.with_arguments(script, depth)
        });
        let length = self.random.below(6);
        Stmt::Start(call, self.block(length, 1))
    }

    pub(super) fn way_out(&mut self) -> Stmt {
        match self.current.kind {
            FunctionKind::Logical if self.random.one_in(3) => {
                Stmt::ReturnBool(self.random.one_in(2))
            }
            FunctionKind::Logical => Stmt::ReturnWhether(self.condition()),
            FunctionKind::Optional if self.random.one_in(3) => Stmt::Fail,
            kind => {
                // Only an optional function can hand on a failure.
                let calls = match kind {
                    FunctionKind::Optional => Calls::Optional,
                    _ => Calls::Plain,
                };
                self.with_calls(calls, |this| {
                    this.forward().unwrap_or_else(|| this.results())
                })
            }
        }
    }

    fn forward(&mut self) -> Option<Stmt> {
        let results = self.current.results.clone();
        if results.is_empty() || self.random.one_in(2) {
            return None;
        }
        let calls = self.calls;
        let function = self.callee(|it| it.results == results && calls.allow(it.kind))?;
        Some(Stmt::Forward(self.with_arguments(function, 1)))
    }

    fn results(&mut self) -> Stmt {
        let (types, depth) = (self.current.results.clone(), self.depth());
        let value = |ty| match ty {
            // The address of any other variable would not keep its text for long.
            Type::Text => self.text(depth, |_, it| it.role == Role::Borrowed),
            ty => self.expression(ty, depth),
        };
        Stmt::Return(types.into_iter().map(value).collect())
    }
}
