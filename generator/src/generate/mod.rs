//! Makes a program's variables and functions. It does not look at values: whatever then faults in
//! the evaluator is taken out.

mod operands;
mod statements;

use crate::Config;
use crate::random::Random;
use crate::tree::*;

/// The GOSUB stack of III and VC holds 6.
const MOST_NESTED_CALLS: usize = 5;

/// What a call of a function takes, with the calls that it makes.
#[derive(Clone, Copy, Default)]
struct Need {
    cells: usize,
    depth: usize,
}

struct Generator<'c> {
    config: &'c Config,
    random: Random,
    globals: Vec<Variable>,
    functions: Vec<Function>,
    needs: Vec<Need>,
    /// The function being made, or the main code.
    current: Function,
    is_main: bool,
    /// The cells that are left for the calls that it makes, and the most that one has taken.
    room: usize,
    deepest: Need,
    /// The counters of the loops around the statement being made.
    counters: Vec<Place>,
}

impl Program {
    pub fn generate(seed: u64, config: &Config) -> Self {
        let mut generator = Generator {
            config,
            random: Random(seed),
            globals: Vec::new(),
            functions: Vec::new(),
            needs: Vec::new(),
            current: empty_function(),
            is_main: false,
            room: 0,
            deepest: Need::default(),
            counters: Vec::new(),
        };
        generator.declare_globals();
        let main_cells = 1 + generator.random.below(4);
        let room = config.size.locals.saturating_sub(main_cells);
        for _ in 0..generator
            .random
            .below(2 * config.size.functions + 1)
            .min(config.size.functions)
        {
            generator.function(room);
        }
        let body = generator.main(main_cells, room);
        let mut program = Self {
            config: config.clone(),
            globals: generator.globals,
            locals: generator.current.locals,
            body,
            functions: generator.functions,
        };
        program.remove_faults();
        program
    }
}

fn empty_function() -> Function {
    Function {
        locals: Vec::new(),
        params: 0,
        results: Vec::new(),
        kind: FunctionKind::Plain,
        is_nested: false,
        body: Vec::new(),
    }
}

fn variable(ty: Type, length: Option<usize>) -> Variable {
    Variable {
        ty,
        length,
        is_counter: false,
    }
}

impl Generator<'_> {
    fn declare_globals(&mut self) {
        let features = &self.config.features;
        for ty in [Type::Int, Type::Float] {
            if ty == Type::Int || features.floats {
                self.globals.extend([variable(ty, None); 2]);
                self.globals
                    .extend(features.arrays.then_some(variable(ty, Some(4))));
            }
        }
    }

    fn declare_locals(&mut self, mut cells: usize) {
        while cells > 0 {
            let is_array = self.config.features.arrays && cells >= 2 && self.random.one_in(4);
            let mut local = variable(self.any_type(), is_array.then_some(2));
            local.is_counter = local.ty == Type::Int && !is_array && self.random.one_in(3);
            cells -= local.length.unwrap_or(1);
            self.current.locals.push(local);
        }
    }

    fn function(&mut self, room: usize) {
        let features = &self.config.features;
        let kind = match self.random.below(3) {
            0 if features.logical_functions => FunctionKind::Logical,
            1 if features.optional_functions => FunctionKind::Optional,
            _ => FunctionKind::Plain,
        };
        let most_results = if features.several_results { 3 } else { 1 };
        let results = match kind {
            FunctionKind::Plain => self.random.below(most_results + 1),
            FunctionKind::Logical => 0,
            FunctionKind::Optional => 1 + self.random.below(most_results.min(2)),
        };
        let (params, others) = (self.random.below(3), self.random.below(4));
        // GTA3script passes an optional function the old values of its results.
        let passed_back = if kind == FunctionKind::Optional {
            results
        } else {
            0
        };
        // A failed call may leave its results in cells of the caller's.
        let cells = (params + passed_back + others).max(results) + passed_back;
        if cells > room {
            return;
        }
        self.current = Function {
            locals: (0..params)
                .map(|_| variable(self.any_type(), None))
                .collect(),
            params,
            results: (0..results).map(|_| self.any_type()).collect(),
            kind,
            ..empty_function()
        };
        self.declare_locals(others);
        (self.room, self.deepest) = (room - cells, Need::default());

        let length = 1 + self.random.below(4);
        let mut body = self.block(length, self.config.size.nesting.saturating_sub(1));
        body.push(self.way_out());
        if let Some(previous) = self.functions.last_mut() {
            previous.is_nested = features.nested_functions && self.random.one_in(3);
        }
        self.functions.push(Function {
            body,
            ..self.current.clone()
        });
        self.needs.push(Need {
            cells: cells + self.deepest.cells,
            depth: 1 + self.deepest.depth,
        });
    }

    /// Gives most variables a value first, and shows them all at the end.
    fn main(&mut self, cells: usize, room: usize) -> Block {
        (self.current, self.is_main, self.room) = (empty_function(), true, room);
        self.declare_locals(cells);
        let mut body = Vec::new();
        for place in self.all_cells() {
            if !self.random.one_in(4) {
                body.push(Stmt::Set(place, self.literal(place.ty)));
            }
        }
        body.extend(self.block(self.config.size.statements, self.config.size.nesting));
        body.extend(
            self.all_cells()
                .into_iter()
                .map(|it| Stmt::Observe(Operand::Place(it))),
        );
        body
    }

    fn call(&mut self, is_condition: bool) -> Option<Call> {
        let suits = |&index: &usize| {
            let (function, need) = (&self.functions[index], self.needs[index]);
            let fits = need.cells <= self.room && (self.is_main || need.depth < MOST_NESTED_CALLS);
            fits && !function.is_nested
                && match function.kind {
                    FunctionKind::Plain => !is_condition,
                    FunctionKind::Logical => is_condition,
                    FunctionKind::Optional => true,
                }
        };
        let choices: Vec<usize> = (0..self.functions.len()).filter(suits).collect();
        let function = *choices.get(self.random.below(choices.len().max(1)))?;
        let callee = &self.functions[function];
        let params: Vec<Type> = callee.locals[..callee.params]
            .iter()
            .map(|it| it.ty)
            .collect();
        let mut results: Vec<Place> = Vec::new();
        for ty in callee.results.clone() {
            let mut tries = (0..8).map(|_| self.fixed_place(ty, true));
            results.push(tries.find(|it| !results.contains(it))?);
        }
        let need = self.needs[function];
        self.deepest = Need {
            cells: self.deepest.cells.max(need.cells),
            depth: self.deepest.depth.max(need.depth),
        };
        let args = params.into_iter().map(|ty| self.operand(ty)).collect();
        Some(Call {
            function,
            args,
            results,
        })
    }

    /// It cannot fault, so it is never taken out.
    fn way_out(&mut self) -> Stmt {
        match self.current.kind {
            FunctionKind::Logical if self.random.one_in(2) => {
                Stmt::ReturnBool(self.random.one_in(2))
            }
            FunctionKind::Logical => {
                let ty = self.any_type();
                let left = Operand::Place(self.fixed_place(ty, false));
                let check = Check::Compare(left, self.relation(), self.literal(ty));
                Stmt::ReturnWhether(Condition {
                    check,
                    is_negated: self.random.one_in(4),
                })
            }
            FunctionKind::Optional if self.random.one_in(3) => Stmt::Fail,
            _ => {
                let types = self.current.results.clone().into_iter();
                let value = |ty| match self.random.one_in(4) {
                    true => self.literal(ty),
                    false => Operand::Place(self.fixed_place(ty, false)),
                };
                Stmt::Return(types.map(value).collect())
            }
        }
    }
}
