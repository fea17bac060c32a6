//! `DEFINE` lines, and the scripts that they name.

use rustc_hash::FxHashMap;
use scmc_dialects::HeaderLayout;
use scmc_ir::codes::UNBALANCED_BLOCK;
use scmc_ir::index::Declared;
use scmc_ir::{
    Diagnostic, FileId, ProgramKind, Scope, ScopeKind, Script, ScriptId, ScriptKind, Span, Symbol,
};

use super::Lowerer;
use super::survey::OuterLabel;
use crate::codes::BAD_DEFINE;
use crate::syntax::{Define, Node, NodeKind};
use crate::token::Name;

#[derive(Clone, Default)]
pub struct Header {
    /// The scripts by the label that starts them.
    pub starts: FxHashMap<Name, ScriptId>,
    /// The streamed scripts by their name in lower case.
    pub streams: FxHashMap<Vec<u8>, ScriptId>,
}

struct Defined {
    kind: ScriptKind,
    name: Symbol,
    name_span: Span,
    span: Span,
}

#[derive(Default)]
struct Definitions {
    scripts: FxHashMap<Name, Defined>,
    missions: Vec<(u32, Span)>,
    streams: u32,
}

impl<'a> Lowerer<'a> {
    /// Makes the program's scripts, still without their code.
    pub(super) fn read_header(&mut self, tree: &'a [Node], labels: &[OuterLabel]) {
        let stem = self
            .sources
            .get(FileId(0))
            .and_then(|entry| entry.path.file_stem());
        let name = self
            .program
            .symbols
            .intern(stem.unwrap_or_default().to_string_lossy().as_bytes());
        let span = if self.sources.is_empty() {
            Span::NONE
        } else {
            Span::new(FileId(0), 0..0)
        };
        self.add_script(Defined {
            kind: ScriptKind::Main,
            name,
            name_span: span,
            span,
        });
        if self.program.kind != ProgramKind::Main {
            return;
        }
        let features = *self.dialect.features();
        self.program.pins.no_dummy_stream = features.header == HeaderLayout::Streamed;
        if features.header == HeaderLayout::Basic {
            self.program.pins.segment_markers = vec![features.header_marker, 0, 1];
        }
        if features.header == HeaderLayout::Streamed {
            self.program.pins.build_word = Some(0);
        }
        let mut definitions = Definitions::default();
        for node in tree {
            if let NodeKind::Define(define) = &node.kind {
                self.define(define, node.span, &mut definitions);
            }
        }
        self.check_mission_numbers(&mut definitions.missions);
        self.place_scripts(labels, definitions.scripts);
    }

    fn define(&mut self, define: &Define, span: Span, so_far: &mut Definitions) -> Option<()> {
        let Some(argument) = define.argument else {
            return self.fail(BAD_DEFINE, span, "this DEFINE lacks its name or number");
        };
        let what = self.name(define.what.name).to_vec();
        let is_streamed = matches!(&what[..], b"script" | b"external_scripts");
        if is_streamed
            && self.dialect.features().header != HeaderLayout::Streamed
            && self.bytes(argument) != b"0"
        {
            return self.fail(
                BAD_DEFINE,
                span,
                format!("{} has no streamed scripts", self.dialect.title()),
            );
        }
        match &what[..] {
            // The tables are as long as their entries.
            b"objects" | b"missions" => drop(self.defined_number(argument)?),
            b"external_scripts" => {
                self.program.pins.no_dummy_stream = self.defined_number(argument)? < 0
            }
            b"unknown_empty_segment" => {
                self.program.pins.spare_word = self.defined_number(argument)? as u32
            }
            b"unknown_threads_memory" => {
                self.program.pins.build_word = Some(self.defined_number(argument)? as u32)
            }
            b"version" => {}
            b"object" => self.define_object(argument),
            b"mission" => {
                let number = self.defined_number(argument)? as u32;
                so_far.missions.push((number, argument));
                let name_span = define.label.map_or(argument, |(_, span)| span);
                let name = self.spelling(name_span);
                self.define_script(
                    define,
                    Defined {
                        kind: ScriptKind::Mission {
                            number,
                            exclusive: false,
                        },
                        name,
                        name_span,
                        span,
                    },
                    so_far,
                )?;
            }
            b"script" => {
                let kind = ScriptKind::Streamed {
                    number: so_far.streams,
                };
                so_far.streams += 1;
                let name = self.spelling(argument);
                self.define_script(
                    define,
                    Defined {
                        kind,
                        name,
                        name_span: argument,
                        span,
                    },
                    so_far,
                )?;
            }
            _ => {
                let written = self.show(define.what.span);
                let error = Diagnostic::error(
                    BAD_DEFINE,
                    define.what.span,
                    format!("there is no DEFINE {written}"),
                );
                let error = error.suggesting(
                    &written,
                    [
                        "OBJECTS",
                        "OBJECT",
                        "MISSIONS",
                        "MISSION",
                        "EXTERNAL_SCRIPTS",
                        "SCRIPT",
                    ],
                );
                return self.report(error);
            }
        }
        Some(())
    }

    fn defined_number(&mut self, span: Span) -> Option<i64> {
        let number = self
            .show(span)
            .parse::<i64>()
            .ok()
            .filter(|number| (-1..=i64::from(u32::MAX)).contains(number));
        number.or_else(|| self.fail(BAD_DEFINE, span, "a decimal number is needed here"))
    }

    fn define_object(&mut self, argument: Span) {
        let mut name = self.bytes(argument).to_ascii_uppercase();
        // What follows a model's name is a remark. Entry 0 is free text.
        if self.program.pins.signature.is_some() {
            name.truncate(scmc_ir::blanks::first_word(&name).0.len());
        }
        let is_blank = name == b"(NONAME)";
        let name = self
            .program
            .symbols
            .intern(if is_blank { Vec::new() } else { name });
        match self.program.pins.signature {
            None => self.program.pins.signature = Some(name),
            Some(_) => self.program.pins.models.push(name),
        }
    }

    fn define_script(
        &mut self,
        define: &Define,
        script: Defined,
        so_far: &mut Definitions,
    ) -> Option<()> {
        let Some((label, at)) = define.label else {
            return self.fail(
                BAD_DEFINE,
                script.span,
                "this DEFINE has to end in `AT @label`",
            );
        };
        self.label(label, at)?;
        let earlier = so_far.scripts.insert(label, script)?;
        let error = Diagnostic::error(BAD_DEFINE, at, "another script starts at this label");
        self.report(error.with_related(earlier.span, "defined here"))
    }

    fn check_mission_numbers(&mut self, missions: &mut [(u32, Span)]) {
        missions.sort();
        if let Some((expected, &(number, span))) = (0..)
            .zip(missions.iter())
            .find(|(expected, (number, _))| number != expected)
        {
            let message = match number < expected {
                true => format!("mission {number} is defined twice"),
                false => format!("there is no mission {expected} before this one"),
            };
            self.error(BAD_DEFINE, span, message);
        }
    }

    fn place_scripts(&mut self, labels: &[OuterLabel], mut defined: FxHashMap<Name, Defined>) {
        let mut has_stream = false;
        for label in labels {
            if let Some(script) = defined.remove(&label.name) {
                let is_stream = matches!(script.kind, ScriptKind::Streamed { .. });
                if has_stream && !is_stream {
                    self.error(
                        BAD_DEFINE,
                        label.span,
                        "missions have to come before the streamed scripts",
                    );
                }
                has_stream |= is_stream;
                let name = self.program.symbols[script.name].to_ascii_lowercase();
                let name_span = script.name_span;
                let id = self.add_script(script);
                self.header.starts.insert(label.name, id);
                if is_stream {
                    self.header.streams.insert(name, id);
                    self.record_declaration(Declared::Script(id), name_span, None);
                }
            }
        }
        // A missing `end` puts every later label inside a block.
        let is_unbalanced = |it: &Diagnostic| it.code == UNBALANCED_BLOCK && it.is_error();
        if self.diagnostics.iter().any(is_unbalanced) {
            return;
        }
        for script in defined.into_values() {
            self.error(
                BAD_DEFINE,
                script.span,
                "this script's label is inside a block or a function",
            );
        }
    }

    fn add_script(
        &mut self,
        Defined {
            kind, name, span, ..
        }: Defined,
    ) -> ScriptId {
        let script = self.program.scripts.next_id();
        let scope = self.program.scopes.push(Scope {
            kind: ScopeKind::Script,
            script,
        });
        self.program.scripts.push(Script {
            name,
            kind,
            scope,
            body: Vec::new(),
            span,
        })
    }
}
