//! Which functions of the library the target can run.

use indexmap::IndexSet;
use rustc_hash::FxHashMap;
use scmc_dialects::{Command, CommandId, Dialect, Param, Support};
use scmc_ir::{
    Function, FunctionId, Program, ProgramKind, Refinement, Results, Type, Typing, Value,
};

use super::library::{Entry, entries};
use crate::Rules;
use crate::classes::each_action;
use crate::signature::{Class, available, class_of, command_of};

/// A function that does the job of one command of the source.
pub(crate) struct StandIn {
    /// Holds it, and the functions that it calls.
    pub(super) library: Program,
    pub(super) function: FunctionId,
    pub(super) notes: Vec<&'static str>,
    pub(super) uses_addresses: bool,
    /// Which of the command's arguments it is given, and which take its results.
    pub(super) inputs: Vec<usize>,
    pub(super) outputs: Vec<usize>,
}

impl StandIn {
    pub(super) fn is_always_true(&self) -> bool {
        let name = self.library.functions[self.function].name;
        self.library.symbols.show(name) == "AlwaysTrue"
    }
}

/// Turns the library's source into IR, if it builds for the target.
type Lower<'a> = &'a dyn Fn(&str) -> Option<Program>;

/// An entry that the target can run.
struct Runnable {
    /// The entry, and then all that it calls.
    parts: IndexSet<usize>,
    program: Program,
}

struct Chooser<'a> {
    entries: &'a [Entry],
    to: &'a Dialect,
    lower: Lower<'a>,
    by_name: FxHashMap<&'static str, Option<Runnable>>,
}

impl Rules<'_> {
    /// Finds the stand-ins for the commands of `program`.
    pub fn choose_stand_ins(&mut self, program: &Program, lower: Lower) {
        let mut used: IndexSet<CommandId> = IndexSet::new();
        each_action(program, |it| used.extend(command_of(it).map(|(id, _)| id)));
        self.choose_among(used, program.kind, lower);
    }

    /// Whether a CLEO script's port would have a stand-in for the source's command.
    pub fn has_stand_in(mut self, name: &str, lower: Lower) -> bool {
        let used = available(self.from, name).iter().map(|it| it.id).collect();
        self.choose_among(used, ProgramKind::Cleo, lower);
        !self.stand_ins.is_empty()
    }

    fn choose_among(&mut self, used: IndexSet<CommandId>, kind: ProgramKind, lower: Lower) {
        let entries = entries();
        let mut chooser = Chooser {
            entries: &entries,
            to: self.to,
            lower,
            by_name: FxHashMap::default(),
        };
        for command in used.into_iter().map(|id| self.from.command(id)) {
            let is_for_it = |it: &&Entry| it.stands_in_for(command.name, self.from);
            let is_doubtful = |it: Command| self.to.is_unconfirmed(it.id) && !self.is_same_game();
            if let Some(entry) = entries.iter().find(is_for_it)
                && self.namesake(&command, kind).is_none_or(is_doubtful)
                && let Some(runnable) = chooser.choose(entry.name)
                && let Some(stand_in) = runnable.bind(&command, &entries)
            {
                self.stand_ins.insert(command.id, stand_in);
            }
        }
    }
}

impl Chooser<'_> {
    fn choose(&mut self, name: &'static str) -> Option<&Runnable> {
        if !self.by_name.contains_key(name) {
            self.by_name.insert(name, None);
            let (entries, to) = (self.entries, self.to);
            let is_form = |it: &Entry| it.name == name && it.is_meant_for(to);
            let mut forms = (0..entries.len()).filter(|&it| is_form(&entries[it]));
            let first = forms.find_map(|index| self.try_out(index));
            self.by_name.insert(name, first);
        }
        self.by_name[name].as_ref()
    }

    fn try_out(&mut self, index: usize) -> Option<Runnable> {
        let entries = self.entries;
        let mut parts = IndexSet::from([index]);
        for callee in entries.iter().filter(|it| entries[index].calls(it.name)) {
            parts.extend(&self.choose(callee.name)?.parts);
        }
        let text: String = parts.iter().map(|&it| entries[it].text.as_str()).collect();
        let program = (self.lower)(&text)?;
        let mut is_certain = true;
        each_action(&program, |action| {
            is_certain &= command_of(action).is_none_or(|(id, _)| self.is_certain(id));
            // A name that is not among the game's models is taken for a map object.
            action.each_operand(|it| is_certain &= !matches!(it.value, Value::Model(_)));
        });
        is_certain.then_some(Runnable { parts, program })
    }

    /// Whether every player's game runs the command.
    fn is_certain(&self, id: CommandId) -> bool {
        self.to.command(id).support == Support::Implemented
            && !self.to.is_unconfirmed(id)
            && self.to.plugin_of(id).is_none()
    }
}

impl Runnable {
    /// `None` if the source's command of that name has another signature.
    fn bind(&self, command: &Command, entries: &[Entry]) -> Option<StandIn> {
        let parts = || self.parts.iter().map(|&it| &entries[it]);
        let entry = parts().next()?;
        let program = &self.program;
        let is_named = |it: &Function| program.symbols.show(it.name) == entry.name;
        let (function, found) = program.functions.iter().find(|(_, it)| is_named(it))?;
        let those = |is_wanted: fn(&Param) -> bool| -> Vec<usize> {
            let all = 0..command.params.len();
            all.filter(|&it| is_wanted(&command.params[it])).collect()
        };
        let results = found.results.values();
        let (inputs, mut outputs) = (those(|it| !it.is_output), those(|it| it.is_output));
        // SET_BIT changes the variable that it reads.
        if outputs.len() < results.len() {
            outputs = those(|it| !it.takes_literal);
            outputs.truncate(results.len());
        }
        let suit = |indices: &[usize], typings: &[Typing]| {
            let mut pairs = indices.iter().zip(typings);
            indices.len() == typings.len() && pairs.all(|(&it, ty)| suits(&command.params[it], *ty))
        };
        let params = found.params.iter().map(|&it| program.vars[it].typing);
        let fits = suit(&inputs, &params.collect::<Vec<_>>())
            && suit(&outputs, results)
            && command.is_condition != matches!(found.results, Results::Plain(_));
        fits.then(|| StandIn {
            library: program.clone(),
            function,
            notes: parts().flat_map(|it| it.notes.clone()).collect(),
            uses_addresses: parts().any(Entry::uses_addresses),
            inputs,
            outputs,
        })
    }
}

fn suits(param: &Param, typing: Typing) -> bool {
    match class_of(param) {
        Class::Text => typing.refinement == Refinement::TextPointer,
        Class::Int => typing.ty == Type::Int,
        Class::Float => typing.ty == Type::Float,
        Class::Label | Class::Any => false,
    }
}
