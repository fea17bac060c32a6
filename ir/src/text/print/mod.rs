//! Printing the header and the tables.

mod action;
mod statement;

use scmc_dialects::{CommandId, Dialect, Naming, ParamKind};

use super::names::{Namer, quote, spell};
use super::words::Word;
use super::{MAGIC, VERSION};
use crate::*;

/// The text of a program that [`verify`] accepts.
pub fn print(program: &Program, dialect: &Dialect) -> String {
    print_marked(program, dialect).text
}

/// The same text, with the span of each line of a script.
pub fn print_marked(program: &Program, dialect: &Dialect) -> Marked<Span> {
    let printer = Printer::new(program, dialect);
    let (game, kind) = (dialect.id(), program.kind.word());
    let mut out = Marked::new(format!("{MAGIC} {VERSION}\ngame {game}\nkind {kind}\n"));
    for line in printer
        .pins()
        .into_iter()
        .chain(printer.untyped_commands())
        .chain(printer.tables())
    {
        out.text.extend([&line, "\n"]);
    }
    for (id, script) in program.scripts.iter() {
        let kind = match script.kind {
            ScriptKind::Main => "main".into(),
            ScriptKind::Extension => "extension".into(),
            ScriptKind::Subscript => "subscript".into(),
            ScriptKind::Mission { number, exclusive } => {
                format!("mission {number}{}", flag(exclusive, "exclusive"))
            }
            ScriptKind::Streamed { number } => format!("streamed {number}"),
            ScriptKind::Continuation => "continuation".into(),
        };
        out.text += &format!(
            "\nscript {} {kind} ~{}\n",
            printer.scripts[id], script.scope.0
        );
        printer.block(&script.body, 1, &mut out);
        out.text += "end\n";
    }
    out
}

/// An optional word, with the space before it.
fn flag(is_set: bool, word: &str) -> String {
    if is_set {
        format!(" {word}")
    } else {
        String::new()
    }
}

/// Each word with a space before it.
fn spaced(words: impl IntoIterator<Item = String>) -> String {
    words.into_iter().map(|word| format!(" {word}")).collect()
}

fn list(words: impl IntoIterator<Item = String>) -> String {
    format!("({})", spaced(words).trim_start())
}

struct Printer<'p> {
    program: &'p Program,
    dialect: &'p Dialect,
    scripts: IdVec<ScriptId, String>,
    vars: IdVec<VarId, String>,
    labels: IdVec<LabelId, String>,
    constants: IdVec<ConstId, String>,
    functions: IdVec<FunctionId, String>,
    foreigns: IdVec<ForeignId, String>,
}

fn references<I: Id, T>(
    mut namer: Namer<'_>,
    table: &IdVec<I, T>,
    name: impl Fn(&T) -> Option<Symbol>,
) -> IdVec<I, String> {
    table
        .iter()
        .map(|(_, item)| namer.next(name(item)))
        .collect()
}

/// The text has no table of labels, so they are numbered in the order in which they are defined.
fn label_references(program: &Program) -> IdVec<LabelId, String> {
    let mut namer = Namer::new('@', &program.symbols);
    let mut references: IdVec<LabelId, String> =
        program.labels.ids().map(|_| String::new()).collect();
    let mut name = |label: LabelId| {
        if references[label].is_empty() {
            references[label] = namer.next(program.labels[label].name);
        }
    };
    for script in program.scripts.as_slice() {
        walk(&script.body, &mut |stmt| {
            if let StmtKind::Label(label) = stmt.kind {
                name(label);
            }
        });
    }
    program.labels.ids().for_each(name);
    references
}

impl<'p> Printer<'p> {
    fn new(program: &'p Program, dialect: &'p Dialect) -> Self {
        let namer = |sigil| Namer::new(sigil, &program.symbols);
        Self {
            program,
            dialect,
            scripts: references(namer('%'), &program.scripts, |it| Some(it.name)),
            vars: references(namer('$'), &program.vars, |it| it.name),
            labels: label_references(program),
            constants: references(namer('#'), &program.constants, |it| Some(it.name)),
            functions: references(namer('&'), &program.functions, |it| Some(it.name)),
            foreigns: references(namer('^'), &program.foreigns, |it| Some(it.name)),
        }
    }

    fn quoted(&self, symbol: Symbol) -> String {
        quote(&self.program.symbols[symbol])
    }

    fn pins(&self) -> Vec<String> {
        let Pins {
            models,
            signature,
            first_free_global,
            reserved_globals,
            global_cells,
            segment_markers,
            mission_locals,
            no_dummy_stream,
            absent_streams,
            spare_word,
            build_word,
            extension,
        } = &self.program.pins;
        let number = |value: Option<u32>| spaced(value.map(|it| it.to_string()));
        let unless_zero = |value: u32| number(Some(value).filter(|&it| it != 0));
        let streams =
            (absent_streams.iter()).map(|it| format!("{} {}", self.quoted(it.name), it.size));
        let pins = [
            ("models", spaced(models.iter().map(|&it| self.quoted(it)))),
            ("signature", spaced(signature.map(|it| self.quoted(it)))),
            ("first-free-global", unless_zero(*first_free_global)),
            (
                "reserved-globals",
                spaced(reserved_globals.iter().map(u32::to_string)),
            ),
            ("global-cells", number(*global_cells)),
            (
                "segment-markers",
                spaced(segment_markers.iter().map(u8::to_string)),
            ),
            ("mission-locals", number(*mission_locals)),
            ("dummy-stream", flag(*no_dummy_stream, "none")),
            ("absent-streams", spaced(streams)),
            ("spare-word", unless_zero(*spare_word)),
            ("build-word", number(*build_word)),
            ("extension", spaced(extension.map(|it| self.quoted(it)))),
        ];
        let set = pins.into_iter().filter(|(_, values)| !values.is_empty());
        set.map(|(name, values)| format!("pin {name}{values}"))
            .collect()
    }

    /// The commands that the source itself declared, which no option would bring back.
    fn untyped_commands(&self) -> Vec<String> {
        let mut used: Vec<CommandId> = Vec::new();
        for script in self.program.scripts.as_slice() {
            walk(&script.body, &mut |stmt| {
                stmt.each_action(|action| match &action.kind {
                    ActionKind::Command { command, .. } => used.push(*command),
                    ActionKind::Opcode(opcode) => used.extend(opcode.command),
                    _ => {}
                });
            });
        }
        used.sort_unstable();
        used.dedup();
        let builtin = Dialect::builtin(self.dialect.id());
        let mut lines = Vec::new();
        for command in used.into_iter().map(|id| self.dialect.command(id)) {
            let is_builtin = builtin.as_ref().is_some_and(|builtin| {
                builtin
                    .commands_named(command.name.as_bytes(), Naming::Gta3script)
                    .map(|id| builtin.command(id))
                    .any(|it| {
                        it.opcode == command.opcode && it.params.len() == command.params.len()
                    })
            });
            if !is_builtin && command.params.iter().all(|it| it.kind == ParamKind::Any) {
                let operands = if command.is_variadic() {
                    "variadic".into()
                } else {
                    command.params.len().to_string()
                };
                let name = spell(command.name.as_bytes());
                lines.push(format!(
                    "command {name} 0x{:04X} {operands}",
                    command.opcode
                ));
            }
        }
        lines
    }

    fn tables(&self) -> Vec<String> {
        let program = self.program;
        let scopes = program.scopes.iter().map(|(id, it)| self.scope(id, it));
        let vars = program.vars.iter().map(|(id, it)| self.var(id, it));
        let constants = (program.constants.iter())
            .map(|(id, it)| format!("const {} {}", self.constants[id], self.value(it.value)));
        let functions = program
            .functions
            .iter()
            .map(|(id, it)| self.function(id, it));
        let foreigns = program.foreigns.iter().map(|(id, it)| self.foreign(id, it));
        scopes
            .chain(vars)
            .chain(constants)
            .chain(functions)
            .chain(foreigns)
            .collect()
    }

    fn scope(&self, id: ScopeId, scope: &Scope) -> String {
        let kind = match &scope.kind {
            ScopeKind::Script => String::new(),
            ScopeKind::Function(function) => format!(" of {}", self.functions[*function]),
            ScopeKind::Routine { inputs, outputs } => {
                format!(
                    " routine {inputs} -> {}",
                    list(outputs.iter().map(|it| it.word().into()))
                )
            }
        };
        format!("scope ~{} in {}{kind}", id.0, self.scripts[scope.script])
    }

    fn typing(&self, typing: Typing, length: Option<u32>) -> String {
        let length = length.map(|length| format!("[{length}]"));
        let refinement = match typing.refinement {
            Refinement::None => String::new(),
            Refinement::Untyped => " untyped".into(),
            Refinement::Class(class) => format!(" class {}", self.quoted(class)),
            Refinement::TextPointer => " text-pointer".into(),
            Refinement::FunctionPointer(foreign) => format!(" pointer {}", self.foreigns[foreign]),
        };
        format!(
            "{}{}{refinement}",
            typing.ty.word(),
            length.unwrap_or_default()
        )
    }

    fn var(&self, id: VarId, var: &Var) -> String {
        let at = |slot| match slot {
            Slot::Next => String::new(),
            Slot::Fixed(slot) => format!(" at {slot}"),
        };
        let storage = match var.storage {
            Storage::Global {
                slot,
                saved,
                mission,
            } => {
                let mission = spaced(mission.map(|it| format!("of {}", self.scripts[it])));
                format!("global{}{}{mission}", at(slot), flag(saved, "saved"))
            }
            Storage::Address(offset) => format!("address {offset}"),
            Storage::Local { scope, slot } => format!("local ~{}{}", scope.0, at(slot)),
            Storage::Timer(timer) => format!("timer {timer}"),
            Storage::View(viewed) => format!("view {}", self.vars[viewed]),
        };
        format!(
            "var {} {} {storage}",
            self.vars[id],
            self.typing(var.typing, var.length)
        )
    }

    fn function(&self, id: FunctionId, function: &Function) -> String {
        let params = list(function.params.iter().map(|&it| self.vars[it].clone()));
        let values = list(
            function
                .results
                .values()
                .iter()
                .map(|&it| self.typing(it, None)),
        );
        let results = match function.results {
            Results::Plain(_) => values,
            Results::Optional(_) => format!("optional {values}"),
            Results::Logical => "logical".into(),
        };
        let (name, exported) = (&self.functions[id], flag(function.is_exported, "exported"));
        format!(
            "function {name} ~{} {params} -> {results}{exported}",
            function.scope.0
        )
    }

    fn foreign(&self, id: ForeignId, foreign: &Foreign) -> String {
        let params = list(foreign.params.iter().map(|param| {
            let name = spaced(param.name.map(|name| self.quoted(name)));
            self.typing(param.typing, param.length) + &name
        }));
        let result = spaced(
            foreign
                .result
                .map(|it| format!("-> {}", self.typing(it, None))),
        );
        let address = spaced(foreign.address.map(|it| format!("at {}", self.value(it))));
        let (name, convention) = (&self.foreigns[id], foreign.convention.word());
        format!("foreign {name} {convention} {params}{result}{address}")
    }
}
