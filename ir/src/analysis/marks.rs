//! One numbering for all that can be jumped to.

use crate::{FunctionId, Id, LabelId, Program, ScriptId, Value};

/// A point in the code. The program's labels come first, then its functions and its scripts. A
/// graph and a backend each number points of their own after those.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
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

    /// The reverse of [`Self::of`].
    pub(crate) fn value(self, program: &Program) -> Option<Value> {
        let (labels, functions) = (program.labels.len() as u32, program.functions.len() as u32);
        match self.0 {
            index if index < labels => Some(Value::Label(LabelId(index))),
            index if index < labels + functions => {
                Some(Value::Function(FunctionId(index - labels)))
            }
            index => (self.index() < Self::count(program))
                .then(|| Value::ScriptStart(ScriptId(index - labels - functions))),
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

impl Id for Mark {
    fn from_index(index: usize) -> Self {
        Self(index as u32)
    }

    fn index(self) -> usize {
        self.0 as usize
    }
}
