//! What comes before the code: directives, pins, `DEFINE` lines and hoisted declarations.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::HeaderLayout;
use scmc_ir::printing::escaped;
use scmc_ir::{
    Label, LabelId, Program, ProgramKind, ScriptId, ScriptKind, Span, StmtKind, Storage, Symbol,
    analysis, is_code, is_identifier, is_word_byte, pins,
};

use super::Printer;

/// What the header refers to.
pub struct Starts {
    labels: FxHashMap<ScriptId, LabelId>,
    pub models: Vec<Symbol>,
    /// From 1.
    pub model_entries: FxHashMap<Symbol, usize>,
}

/// Makes a label the first statement of each script that is loaded apart or launched.
pub fn label_starts(program: &mut Program, named: &[ScriptId], models: Vec<Symbol>) -> Starts {
    let is_numbered = |id: &ScriptId| {
        matches!(
            program.scripts[*id].kind,
            ScriptKind::Mission { .. } | ScriptKind::Streamed { .. }
        )
    };
    let mut wanted: FxHashSet<ScriptId> = program.scripts.ids().filter(is_numbered).collect();
    wanted.extend(named);
    let mut labels = FxHashMap::default();
    for id in program.scripts.ids().filter(|id| wanted.contains(id)) {
        let script = &mut program.scripts[id];
        let first = script
            .body
            .iter()
            .position(|it| is_code(it) && !matches!(it.kind, StmtKind::EnterScope(_)));
        let (label, span) = match first.map(|at| (at, &script.body[at].kind)) {
            Some((at, &StmtKind::Label(label))) => (label, script.body.remove(at).span),
            _ => (
                program.labels.push(Label {
                    name: Some(script.name),
                    span: Span::NONE,
                }),
                Span::NONE,
            ),
        };
        script.body.insert(0, StmtKind::Label(label).at(span));
        labels.insert(id, label);
    }
    let model_entries = models
        .iter()
        .enumerate()
        .rev()
        .map(|(at, &it)| (analysis::model_symbol(program, it), at + 1))
        .collect();
    Starts {
        labels,
        models,
        model_entries,
    }
}

/// Whether `DEFINE OBJECT` gives the name back as it is.
fn is_object_name(name: &[u8]) -> bool {
    name.first().is_some_and(|&it| is_word_byte(it))
        && name
            .iter()
            .all(|&it| (is_word_byte(it) || b"@-".contains(&it)) && !it.is_ascii_lowercase())
}

impl Printer<'_> {
    pub(super) fn start_name(&self, script: ScriptId) -> &str {
        self.starts
            .labels
            .get(&script)
            .map_or("", |&label| &self.names.labels[label])
    }

    /// Comes last, when the extensions in use are known.
    pub(super) fn directives(&mut self) {
        self.out.line(format!("// scmc: mode {}", self.mode.id()));
        let shapes = [
            (self.shapes.has_escapes, "escapes on"),
            (self.shapes.has_bare_ifs, "andor_in_if never"),
            (self.shapes.functions_are_routines, "functions routines"),
        ];
        let mut lines: Vec<String> = shapes
            .iter()
            .filter(|(is_needed, _)| *is_needed)
            .map(|(_, pin)| pin.to_string())
            .collect();
        let kind = self.program.kind;
        if kind == ProgramKind::Main {
            lines.extend(self.header_pins());
        }
        lines
            .iter()
            .for_each(|pin| self.out.line(format!("// scmc: {pin}")));

        let extension = self
            .program
            .pins
            .extension
            .map(|it| self.program.symbols.show(it));
        match (
            kind,
            extension
                .as_deref()
                .filter(|it| pins::is_extension(it.as_bytes())),
        ) {
            (ProgramKind::Main, _) => {}
            (ProgramKind::CleoMission, _) => self.out.line("{$CLEO .cm}"),
            (_, Some("scm")) => self.out.line("{$EXTERNAL}"),
            (_, extension) => self.out.line(format!(
                "{{$CLEO .{}}}",
                extension
                    .filter(|it| !it.eq_ignore_ascii_case("cm"))
                    .unwrap_or(self.dialect.cleo_kind().script_extension())
            )),
        }
        let is_enabled = |plugin: &str| {
            kind != ProgramKind::Main
                && self
                    .mode
                    .cleo_extensions()
                    .any(|it| it.eq_ignore_ascii_case(plugin))
        };
        let is_name = |plugin: &str| plugin.bytes().all(|it| is_word_byte(it) || it == b'+');
        let plugins: Vec<&str> = self
            .plugins
            .iter()
            .copied()
            .filter(|it| is_name(it) && !is_enabled(it))
            .collect();
        if !plugins.is_empty() {
            self.out.line(format!("{{$USE {}}}", plugins.join(", ")));
        }
        if kind == ProgramKind::Main {
            self.defines();
        }
        self.out.separate();
    }

    fn header_pins(&self) -> Vec<String> {
        let (program, features) = (self.program, self.dialect.features());
        let mut lines = pins::header_pins(program);
        let is_as_sanny_builder = match features.header {
            HeaderLayout::Basic => program.pins.segment_markers == [features.header_marker, 0, 1],
            HeaderLayout::Streamed => {
                program.pins.segment_markers.is_empty() && program.pins.build_word.is_some()
            }
            HeaderLayout::Prefixed => program.pins.segment_markers.is_empty(),
        };
        if is_as_sanny_builder {
            let has_plain_signature = program.pins.signature.is_none_or(|it| {
                is_object_name(&program.symbols[it]) || program.symbols[it].is_empty()
            });
            let is_defined = |line: &String| {
                [
                    "segment_markers",
                    "no_dummy_stream",
                    "spare_word",
                    "build_word",
                ]
                .iter()
                .any(|key| line.starts_with(key))
                    || has_plain_signature && line.starts_with("signature")
            };
            lines.retain(|line| !is_defined(line));
        } else {
            lines.insert(0, "header rockstar".to_owned());
        }

        let (space, vars) = (self.space, program.vars.as_slice());
        lines.extend((space.shared_cells > 0).then(|| {
            format!(
                "shared_globals {} {}",
                space.permanent_end, space.shared_cells
            )
        }));
        // A variable that is written as a number only takes the cells that are used.
        let has_unnamed = vars
            .iter()
            .any(|var| var.name.is_none() && matches!(var.storage, Storage::Global { .. }));
        // Sanny Builder adds spare cells to this header.
        let is_padded = is_as_sanny_builder && features.header == HeaderLayout::Streamed;
        let cells = program
            .pins
            .global_cells
            .or((has_unnamed || is_padded).then(|| space.cells()));
        lines.extend(cells.map(|cells| pins::global_cells_pin(cells, space.cells())));
        let has_numbered = program.vars.iter().any(|(id, var)| {
            matches!(var.storage, Storage::Local { .. }) && !self.plan.in_order.contains_key(&id)
        });
        let locals = self.mission_locals;
        if features.header == HeaderLayout::Streamed
            && program.pins.mission_locals.is_none()
            && has_numbered
            && locals > 0
        {
            lines.push(format!("mission_locals {locals}"));
        }

        for (entry, name) in (1..)
            .zip(&self.starts.models)
            .filter(|(_, name)| !is_object_name(&program.symbols[**name]))
        {
            lines.push(format!(
                "model {entry} {}",
                escaped(&program.symbols[*name])
            ));
        }
        let mut exclusive = 0;
        for script in program.scripts.as_slice() {
            let name = &program.symbols[script.name];
            match script.kind {
                ScriptKind::Streamed { number } if !is_identifier(name) => {
                    lines.push(format!("stream_name {number} {}", escaped(name)))
                }
                ScriptKind::Mission {
                    exclusive: true, ..
                } => exclusive += 1,
                _ => {}
            }
        }
        lines.extend((exclusive > 0).then(|| format!("exclusive_missions {exclusive}")));
        lines
    }

    /// A source with no DEFINE at all has an empty table too.
    fn has_stream_defines(&self) -> bool {
        let pins = &self.program.pins;
        let is_bare = self.program.scripts.len() == 1
            && self.starts.models.is_empty()
            && (
                pins.signature,
                pins.no_dummy_stream,
                pins.spare_word,
                pins.build_word,
            ) == (None, true, 0, Some(0));
        self.dialect.features().header == HeaderLayout::Streamed && !is_bare
    }

    fn defines(&mut self) {
        let (program, pins) = (self.program, &self.program.pins);
        let name_if = |symbol: Symbol, is_plain: fn(&[u8]) -> bool| {
            is_plain(&program.symbols[symbol]).then(|| program.symbols.show(symbol))
        };
        let mut groups: Vec<Vec<String>> = Vec::new();
        if pins.signature.is_some() || !self.starts.models.is_empty() {
            let names =
                std::iter::once(pins.signature).chain(self.starts.models.iter().copied().map(Some));
            let objects = names.map(|it| {
                format!(
                    "OBJECT {}",
                    it.and_then(|it| name_if(it, is_object_name))
                        .unwrap_or("(noname)".into())
                )
            });
            groups.push(
                std::iter::once(format!("OBJECTS {}", self.starts.models.len() + 1))
                    .chain(objects)
                    .collect(),
            );
        }
        let (mut missions, mut streams) = (Vec::new(), Vec::new());
        for (id, script) in program.scripts.iter() {
            let label = self.start_name(id);
            match script.kind {
                ScriptKind::Mission { number, .. } => {
                    missions.push((number, format!("MISSION {number} AT @{label}")))
                }
                ScriptKind::Streamed { number } => {
                    let name = name_if(script.name, is_identifier)
                        .unwrap_or(format!("script_{number}").into());
                    streams.push((number, format!("SCRIPT {name} AT @{label}")));
                }
                _ => {}
            }
        }
        let table = |head: String, mut rows: Vec<(u32, String)>| {
            rows.sort();
            std::iter::once(head)
                .chain(rows.into_iter().map(|(_, row)| row))
                .collect::<Vec<String>>()
        };
        if !missions.is_empty() {
            groups.push(table(format!("MISSIONS {}", missions.len()), missions));
        }
        if self.has_stream_defines() {
            let count = if pins.no_dummy_stream {
                -1
            } else {
                streams.len() as i64
            };
            let mut group = table(format!("EXTERNAL_SCRIPTS {count}"), streams);
            group.push(format!("UNKNOWN_EMPTY_SEGMENT {}", pins.spare_word));
            group.push(format!(
                "UNKNOWN_THREADS_MEMORY {}",
                pins.build_word.unwrap_or(0)
            ));
            groups.push(group);
        }
        for group in groups {
            self.out.separate();
            group
                .iter()
                .for_each(|line| self.out.line(format!("DEFINE {line}")));
        }
    }

    /// All that the code uses before a declaration of its own, or without one.
    pub(super) fn hoisted_declarations(&mut self) {
        let (program, names, plan) = (self.program, self.names, self.plan);
        for ((name, module), own) in &names.imports {
            let name = program.symbols.show(*name);
            if !is_identifier(name.as_bytes()) {
                self.cannot_say(Span::NONE, "the name of an imported function");
                continue;
            }
            let alias = if name == *own {
                String::new()
            } else {
                format!(" as {own}")
            };
            self.out.line(
                [
                    format!("import {name}{alias} from ").as_bytes(),
                    &self.quoted(&program.symbols[*module], b'"'),
                ]
                .concat(),
            );
        }
        self.out.separate();
        if !names.builtins.is_empty() || !plan.hoisted_constants.is_empty() {
            self.out.line("const");
            self.out.depth += 1;
            let mut builtins: Vec<&(String, i32)> = names.builtins.iter().collect();
            builtins.sort();
            builtins
                .iter()
                .for_each(|(name, value)| self.out.line(format!("{name} = {value}")));
            let hoisted = program
                .constants
                .ids()
                .filter(|id| plan.hoisted_constants.contains(id));
            hoisted.for_each(|id| self.constant("", id, Span::NONE));
            self.out.depth -= 1;
            self.out.line("end");
            self.out.separate();
        }
        plan.hoisted_foreigns
            .iter()
            .for_each(|&id| self.foreign(id, Span::NONE));
        self.out.separate();
        self.declare(&plan.hoisted_globals, |_| true, Span::NONE);
        if plan.is_apart {
            program.vars.ids().for_each(|id| self.allocate(id));
        }
        self.out.separate();
    }
}
