//! Makes a program's variables, functions and scripts. It does not look at values: whatever then
//! faults in the evaluator is taken out.

mod calls;
mod expressions;
mod places;
mod statements;

use crate::Config;
use crate::random::Random;
use crate::tree::*;
use calls::{Calls, Need};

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
    /// What the expression being made may hold.
    calls: Calls,
    /// The variables of the last place, which the next is likely to use again.
    recent: Vec<Name>,
}

impl Program {
    pub fn generate(seed: u64, config: &Config) -> Self {
        let mut generator = Generator {
            config,
            random: Random(seed),
            globals: Vec::new(),
            functions: Vec::new(),
            needs: Vec::new(),
            current: Function::empty(FunctionKind::Script),
            is_main: false,
            room: 0,
            deepest: Need::default(),
            counters: Vec::new(),
            calls: Calls::most_in(&config.features),
            recent: Vec::new(),
        };
        generator.declare_globals();
        let script_cells = 1 + generator.random.below(4);
        generator.functions(config.size.locals.saturating_sub(script_cells));
        generator.scripts(script_cells);
        let body = generator.main(script_cells);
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

impl Function {
    fn empty(kind: FunctionKind) -> Self {
        Self {
            locals: Vec::new(),
            params: 0,
            results: Vec::new(),
            kind,
            is_nested: false,
            has_numbered_locals: false,
            body: Vec::new(),
        }
    }
}

fn variable(ty: Type, length: Option<usize>, role: Role) -> Variable {
    Variable { ty, length, role }
}

impl Generator<'_> {
    fn declare_globals(&mut self) {
        let features = &self.config.features;
        let types = [
            (Type::Int, true),
            (Type::Float, features.floats),
            (Type::Text, features.text_variables),
        ];
        for (ty, _) in types.into_iter().filter(|it| it.1) {
            self.globals.extend([variable(ty, None, Role::Data); 2]);
            let array = variable(ty, Some(4), Role::Data);
            self.globals.extend(features.arrays.then_some(array));
        }
        if features.indexed_arrays {
            self.globals
                .extend([variable(Type::Int, None, Role::Index); 2]);
        }
    }

    fn declare_locals(&mut self, mut cells: usize) {
        let features = &self.config.features;
        let may_be_wide = !self.current.has_numbered_locals;
        while cells > 0 {
            let ty = self.type_or_text(may_be_wide && features.text_variables);
            let is_array = may_be_wide && features.arrays && cells >= 2 && self.random.one_in(4);
            let role = match self.random.below(3) {
                _ if ty != Type::Int || is_array => Role::Data,
                0 => Role::Counter,
                1 if features.indexed_arrays => Role::Index,
                _ => Role::Data,
            };
            let local = variable(ty, is_array.then_some(2), role);
            cells -= local.length.unwrap_or(1);
            self.current.locals.push(local);
        }
    }

    fn declare_params(&mut self, count: usize, may_be_text: bool) {
        for _ in 0..count {
            let ty = self.type_or_text(may_be_text);
            let role = match ty {
                Type::Text => Role::Borrowed,
                _ => Role::Data,
            };
            self.current.locals.push(variable(ty, None, role));
        }
        self.current.params = count;
    }

    fn functions(&mut self, room: usize) {
        let most = self.config.size.functions;
        for _ in 0..self.random.below(3 * most + 1).min(most) {
            if self.config.features.subroutines && self.random.one_in(3) {
                self.current = Function::empty(FunctionKind::Subroutine);
                self.add_current(0, room);
            }
            self.function(room);
        }
    }

    fn function(&mut self, room: usize) {
        let features = &self.config.features;
        let kind = match self.random.below(7) {
            0 if features.logical_functions => FunctionKind::Logical,
            1 | 2 if features.optional_functions => FunctionKind::Optional,
            3 if features.started_functions => FunctionKind::Startable,
            _ => FunctionKind::Plain,
        };
        let results = match kind {
            FunctionKind::Plain => self.random.pick(&[0, 1, 1, 1, 2, 3]),
            FunctionKind::Optional => self.random.pick(&[1, 1, 2]),
            _ => 0,
        };
        let results = results.min(if features.several_results { 3 } else { 1 });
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
        self.current = Function::empty(kind);
        self.declare_params(params, features.text_arguments && !kind.is_started());
        self.declare_locals(others);
        // Text is returned as its address, so one stored result could overwrite the next.
        let may_give_text = features.text_arguments && kind == FunctionKind::Plain && results == 1;
        let earlier = self.functions.last().map(|it| it.results.clone());
        self.current.results = match earlier {
            // So that it can hand them on.
            Some(types) if types.len() == results && !types.contains(&Type::Text) => types,
            _ if may_give_text && self.random.one_in(2) => vec![Type::Text],
            _ => (0..results).map(|_| self.number_type()).collect(),
        };
        self.add_current(cells, room);
        if let [.., inner, _] = &mut self.functions[..] {
            let can_nest = inner.kind.is_function() && !inner.kind.is_started();
            inner.is_nested = features.nested_functions && can_nest && self.random.one_in(4);
        }
    }

    fn scripts(&mut self, cells: usize) {
        let features = &self.config.features;
        let kinds = [
            (FunctionKind::Script, features.scripts),
            (FunctionKind::Mission, features.missions),
        ];
        for (kind, _) in kinds.into_iter().filter(|it| it.1) {
            for _ in 0..=self.random.below(2) {
                // The named locals of a labelled script would follow the main code's.
                let is_labelled = kind == FunctionKind::Script;
                self.current = Function::empty(kind);
                self.current.has_numbered_locals = is_labelled || self.random.one_in(2);
                let params = self.random.below(cells + 1) * usize::from(is_labelled);
                self.declare_params(params, false);
                self.declare_locals(cells - params);
                self.add_current(cells, self.config.size.locals.max(cells));
            }
        }
    }

    /// Gives it a body. Its locals take `cells` of the `room`.
    fn add_current(&mut self, cells: usize, room: usize) {
        (self.room, self.deepest) = (room - cells, Need::default());
        let shows_locals = self.current.kind.is_started() || self.random.one_in(3);
        let mut locals = self.all_cells();
        locals.retain(|it| shows_locals && matches!(it.name, Name::Local(_)));
        let length = 1 + self.random.below(4);
        let mut body = self.initial_values(&locals[self.current.params.min(locals.len())..]);
        body.extend(self.block(length, self.config.size.nesting.saturating_sub(1)));
        body.extend(locals.iter().map(|it| Stmt::Observe(it.read())));
        body.push(self.way_out());
        self.functions.push(Function {
            body,
            ..self.current.clone()
        });
        self.needs.push(self.deepest.inside(cells));
    }

    fn initial_values(&mut self, places: &[Place]) -> Block {
        let mut block = Vec::new();
        for place in places {
            if !self.random.one_in(4) {
                let value = match self.variable(place.name).role {
                    Role::Index => Expr::int(self.random.within(0..=1)),
                    _ => self.literal(place.ty),
                };
                block.push(Stmt::Set(place.clone(), value));
            }
        }
        block
    }

    /// Gives most variables a value first, starts each script, and shows them all at the end.
    fn main(&mut self, cells: usize) -> Block {
        let size = &self.config.size;
        (self.current, self.is_main) = (Function::empty(FunctionKind::Script), true);
        self.room = size.locals.saturating_sub(cells);
        self.declare_locals(cells);
        let mut body = self.initial_values(&self.all_cells());
        let mut started: Vec<usize> = (0..self.functions.len()).collect();
        started.retain(|&it| self.functions[it].kind.is_started());
        // A second start must find its locals cleared.
        started.extend(started.last().copied().filter(|_| self.random.one_in(2)));
        let length = size.statements.div_ceil(started.len() + 1);
        for script in started {
            body.extend(self.block(length, size.nesting));
            body.push(self.start(script));
        }
        body.extend(self.block(length, size.nesting));
        body.extend(self.all_cells().iter().map(|it| Stmt::Observe(it.read())));
        body
    }
}
