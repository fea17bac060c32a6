//! Shows the scripts as threads, with their stacks and variables, and changes variables.

use dapts::{
    EvaluateArguments, EvaluateArgumentsContext, EvaluateResponse, Scope, ScopePresentationHint,
    ScopesArguments, ScopesResponse, SetVariableArguments, SetVariableResponse, StackFrame,
    StackTraceArguments, StackTraceResponse, Thread, ThreadsResponse, VariablesArguments,
    VariablesArgumentsFilter, VariablesResponse,
};
use indexmap::IndexSet;
use scmc_ir::{ScopeId, ScriptKind, SourceFile};
use scmc_vm::Value;
use scmc_vm::scm::{Level, Paused, Place, ScriptId};

use super::client::Client;
use super::expression::{Assignment, Expression};
use super::values::{Shown, Target};
use super::variables;
use crate::run::{Scripts, Source};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Group {
    Locals,
    Globals,
    Timers,
    Elements(String),
}

/// What the numbers that the client holds stand for. Each is one more than its index.
#[derive(Default)]
pub(super) struct References {
    frames: IndexSet<Level>,
    groups: IndexSet<(Level, Group)>,
}

pub(super) struct Inspector<'i, 'm, 'a> {
    pub scripts: &'i Scripts,
    pub client: &'i Client,
    pub references: &'i mut References,
    pub run: &'i mut Paused<'m, 'a>,
}

pub(super) fn source_of(file: &SourceFile) -> dapts::Source {
    dapts::Source {
        name: file.path.file_name().map(|it| it.to_string_lossy().into()),
        path: Some(file.path.to_string_lossy().into()),
        ..dapts::Source::default()
    }
}

impl<'i> Inspector<'i, '_, '_> {
    pub fn threads(&self) -> ThreadsResponse {
        let thread = |(script, name): (ScriptId, &str)| Thread {
            id: script.0,
            name: match self.mission_of(script) {
                Some(mission) => format!("{name} (mission {mission})"),
                None => name.into(),
            },
        };
        ThreadsResponse {
            threads: self.run.scripts().into_iter().map(thread).collect(),
        }
    }

    fn mission_of(&self, script: ScriptId) -> Option<String> {
        let (source, origin) = self.scripts.origin_of(self.run.stack(script).pop()?)?;
        let script = &source.program.scripts[source.program.scopes[origin.scope].script];
        matches!(script.kind, ScriptKind::Mission { .. }).then(|| source.name(script.name))
    }

    pub fn stack_trace(
        &mut self,
        arguments: StackTraceArguments,
    ) -> Result<StackTraceResponse, String> {
        let script = ScriptId(arguments.thread_id);
        let stack = self.run.stack(script);
        if stack.is_empty() {
            return Err("the script has ended".into());
        }
        let first = arguments.start_frame.unwrap_or(0) as usize;
        let count = arguments.levels.filter(|&it| it > 0).unwrap_or(u64::MAX) as usize;
        let wanted = stack.iter().enumerate().skip(first).take(count);
        Ok(StackTraceResponse {
            stack_frames: wanted
                .map(|(returns, &place)| self.stack_frame(Level { script, returns }, place))
                .collect(),
            total_frames: Some(stack.len() as u64),
        })
    }

    fn stack_frame(&mut self, level: Level, place: Place) -> StackFrame {
        let file =
            (self.scripts.span_of(place)).map(|it| (&self.scripts.sources[it.file], it.start));
        let (line, column) = file.map_or((0, 0), |(file, offset)| {
            let (line, column) = file.position(offset);
            (
                self.client.line(line as u32),
                column as u32 - 1 + self.client.first_column,
            )
        });
        StackFrame {
            id: self.references.frames.insert_full(level).0 as u64 + 1,
            name: (self.routine_name(level, place)).unwrap_or_else(|| self.scripts.in_words(place)),
            source: file.map(|(file, _)| source_of(file)),
            line,
            column,
            can_restart: None,
            end_column: None,
            end_line: None,
            instruction_pointer_reference: None,
            module_id: None,
            presentation_hint: None,
        }
    }

    /// The label that was called, or else the function or the script that holds the place.
    fn routine_name(&self, level: Level, place: Place) -> Option<String> {
        let (source, origin) = self.scripts.origin_of(place)?;
        let entry = self.run.entry_of(level).map(|it| it.location);
        let is_function = |it| {
            let mut functions = source.debug_info.functions.iter();
            functions.any(|range| (range.unit, range.offsets.start) == it)
        };
        let label = (entry.filter(|it| !is_function((it.unit, it.offset))))
            .and_then(|entry| {
                source
                    .debug_info
                    .labels
                    .iter()
                    .find(|it| *it.1 == Some(entry))
            })
            .and_then(|(label, _)| Some(source.name(source.program.labels[label].name?)));
        let script = &source.program.scripts[source.program.scopes[origin.scope].script];
        (label.or_else(|| self.scripts.function_at(place))).or(Some(source.name(script.name)))
    }

    fn level_of(&self, frame_id: u64) -> Result<Level, String> {
        let found = self
            .references
            .frames
            .get_index((frame_id as usize).wrapping_sub(1));
        Ok(*found.ok_or("there is no such stack frame")?)
    }

    fn group_of(&self, reference: u32) -> Result<(Level, Group), String> {
        let found = self
            .references
            .groups
            .get_index((reference as usize).wrapping_sub(1));
        Ok(found.ok_or("there are no such variables")?.clone())
    }

    pub fn refer_to(&mut self, level: Level, group: Group) -> u32 {
        self.references.groups.insert_full((level, group)).0 as u32 + 1
    }

    pub fn scope_at(&self, level: Level) -> Result<(&'i Source, ScopeId), String> {
        let stack = self.run.stack(level.script);
        let place = stack.get(level.returns).ok_or("that call has returned")?;
        let (source, origin) = (self.scripts.origin_of(*place)).ok_or("this code has no source")?;
        Ok((source, origin.scope))
    }

    pub fn scopes(&mut self, arguments: ScopesArguments) -> Result<ScopesResponse, String> {
        let level = self.level_of(arguments.frame_id)?;
        let groups = [
            ("Locals", Group::Locals),
            ("Globals", Group::Globals),
            ("Timers", Group::Timers),
        ];
        let scopes = groups.map(|(name, group)| Scope {
            name: name.into(),
            presentation_hint: (group == Group::Locals).then_some(ScopePresentationHint::Locals),
            variables_reference: self.refer_to(level, group),
            expensive: false,
            column: None,
            end_column: None,
            end_line: None,
            indexed_variables: None,
            line: None,
            named_variables: None,
            source: None,
        });
        Ok(ScopesResponse {
            scopes: scopes.into(),
        })
    }

    fn members(&self, level: Level, group: &Group) -> Result<Vec<Target>, String> {
        let (source, scope) = self.scope_at(level)?;
        let variables = match group {
            Group::Locals => variables::locals(source, scope),
            Group::Globals => variables::globals(source),
            Group::Timers => variables::timers(),
            Group::Elements(array) => {
                let array = self.variable_named(level, array)?;
                return Ok((0..array.cells.length)
                    .map(|it| Target::element(&array, it))
                    .collect());
            }
        };
        Ok(variables.into_iter().map(Target::whole).collect())
    }

    pub fn variables(
        &mut self,
        arguments: VariablesArguments,
    ) -> Result<VariablesResponse, String> {
        let (level, group) = self.group_of(arguments.variables_reference)?;
        let is_indexed = matches!(group, Group::Elements(_));
        let count = match arguments.filter {
            Some(VariablesArgumentsFilter::Named) if is_indexed => 0,
            Some(VariablesArgumentsFilter::Indexed) if !is_indexed => 0,
            _ => arguments.count.filter(|&it| it > 0).unwrap_or(u64::MAX) as usize,
        };
        let members = self.members(level, &group)?.into_iter();
        let wanted = members
            .skip(arguments.start.unwrap_or(0) as usize)
            .take(count);
        let variables = wanted.map(|target| {
            let shown = self.show(level, &target).unwrap_or_else(|problem| Shown {
                value: problem,
                ..Shown::default()
            });
            dapts::Variable {
                name: target.name(),
                evaluate_name: Some(target.expression()),
                value: shown.value,
                ty: Some(shown.ty),
                variables_reference: shown.reference,
                indexed_variables: shown.length,
                declaration_location_reference: None,
                memory_reference: None,
                named_variables: None,
                presentation_hint: None,
                value_location_reference: None,
            }
        });
        Ok(VariablesResponse {
            variables: variables.collect(),
        })
    }

    pub fn set_variable(
        &mut self,
        arguments: SetVariableArguments,
    ) -> Result<SetVariableResponse, String> {
        let (level, group) = self.group_of(arguments.variables_reference)?;
        let mut members = self.members(level, &group)?.into_iter();
        let target = (members.find(|it| it.name().eq_ignore_ascii_case(&arguments.name)))
            .ok_or_else(|| format!("there is no variable {}", arguments.name))?;
        let value = match arguments.value.starts_with(['"', '\'']) {
            false if target.holds_text() => Value::Text(arguments.value.into()),
            _ => self.compute(level, &Expression::parse(&arguments.value)?)?,
        };
        self.write(level, &target, value)?;
        let shown = self.show(level, &target)?;
        Ok(SetVariableResponse {
            value: shown.value,
            ty: Some(shown.ty),
            ..SetVariableResponse::default()
        })
    }

    pub fn evaluate(&mut self, arguments: EvaluateArguments) -> Result<EvaluateResponse, String> {
        let level = match arguments.frame_id {
            Some(id) => self.level_of(id)?,
            None => Level {
                script: self.run.current(),
                returns: 0,
            },
        };
        // Elsewhere `=` compares, as it does in GTA3script.
        let is_console = arguments.context == Some(EvaluateArgumentsContext::Repl);
        let shown = match Assignment::read(&arguments.expression).filter(|_| is_console) {
            Some(assignment) => self.assign(level, &assignment)?,
            None => self.show_result(level, &Expression::parse(&arguments.expression)?)?,
        };
        Ok(EvaluateResponse {
            result: shown.value,
            ty: Some(shown.ty),
            variables_reference: shown.reference,
            indexed_variables: shown.length,
            ..EvaluateResponse::default()
        })
    }
}
