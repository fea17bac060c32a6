//! What the program as a whole asks of the code and the stack.

use std::collections::{BTreeMap, BTreeSet};

use scmc_ir::ScopeId;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Needs {
    /// Each running script gets a block of memory for its frames.
    pub stack: bool,
    /// A script that has a stack is started with its id, and so may be killed.
    pub lent_stacks: bool,
    /// The array base does not stay on the globals.
    pub moving_base: bool,
    /// The result of each test is kept, for a routine or a GOSUB that is used as a condition.
    pub flag: bool,
    pub gosubs: bool,
    /// Control passes between scopes without a call, so all frames have one layout.
    pub shared_frames: bool,
    /// The most cells that are written above a frame: arguments.
    pub staged: u32,
    /// The most arguments that a script is started with.
    pub script_inputs: u32,
    pub results: u32,
    /// The functions that may return without their values.
    pub failing: BTreeSet<ScopeId>,
    /// From the caller, which is `None` for a script's own code.
    pub calls: BTreeSet<(Option<ScopeId>, ScopeId)>,
}

impl Needs {
    pub fn has_recursion(&self) -> bool {
        let edges = (self.calls.iter()).filter_map(|&(from, to)| Some((from?, to)));
        let mut callers: BTreeMap<ScopeId, usize> = BTreeMap::new();
        for (from, to) in edges {
            callers.entry(from).or_default();
            *callers.entry(to).or_default() += 1;
        }
        let uncalled = callers.iter().filter(|it| *it.1 == 0);
        let mut free: Vec<ScopeId> = uncalled.map(|it| *it.0).collect();
        while let Some(scope) = free.pop() {
            let own = (Some(scope), ScopeId(0))..=(Some(scope), ScopeId(u32::MAX));
            for &(_, callee) in self.calls.range(own) {
                let count = callers.entry(callee).or_default();
                *count -= 1;
                free.extend((*count == 0).then_some(callee));
            }
        }
        callers.values().any(|&count| count > 0)
    }
}
