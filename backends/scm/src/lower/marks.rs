//! One numbering for all that can be jumped to.

use scmc_ir::{FunctionId, LabelId, Program, ScriptId, Value};

/// The program's labels come first, then its functions, its scripts, and the compiler's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mark(pub u32);

impl Mark {
    pub fn label(label: LabelId) -> Self {
        Self(label.0)
    }

    pub fn function(program: &Program, function: FunctionId) -> Self {
        Self(program.labels.len() as u32 + function.0)
    }

    pub fn script(program: &Program, script: ScriptId) -> Self {
        Self((program.labels.len() + program.functions.len()) as u32 + script.0)
    }

    /// How many the program itself has.
    pub fn count(program: &Program) -> usize {
        program.labels.len() + program.functions.len() + program.scripts.len()
    }

    pub fn of(program: &Program, value: Value) -> Option<Self> {
        match program.resolve(value) {
            Value::Label(label) => Some(Self::label(label)),
            Value::Function(function) => Some(Self::function(program, function)),
            Value::ScriptStart(script) => Some(Self::script(program, script)),
            _ => None,
        }
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn name(self, program: &Program) -> String {
        let labels = program.labels.as_slice().iter().map(|it| it.name);
        let functions = program.functions.as_slice().iter().map(|it| Some(it.name));
        let scripts = program.scripts.as_slice().iter().map(|it| Some(it.name));
        match labels.chain(functions).chain(scripts).nth(self.index()) {
            Some(Some(name)) => program.symbols.show(name).into_owned(),
            _ => "a label".to_owned(),
        }
    }
}
