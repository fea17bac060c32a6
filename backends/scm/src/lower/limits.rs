//! Holds the finished code and its tables against the limits of the game.

use scmc_ir::{Code, Diagnostic, ProgramKind, ScriptId, Severity, Span, Symbol};

use super::emitter::{Emitter, Unit};
use crate::binary::UnitId;
use crate::codes;
use scmc_ir::plan::Scheme;

/// The stack word of a CALL has 22 bits for its place.
const CALL_REACH: u32 = 1 << 22;

impl Emitter<'_> {
    pub fn check_sizes(&mut self, code_start: u32) {
        let mut found = Vec::new();
        self.check_code(code_start, &mut found);
        self.check_tables(&mut found);
        self.diagnostics.extend(found);
    }

    fn span_of(&self, script: ScriptId) -> Span {
        self.program
            .scripts
            .get(script)
            .map_or(Span::NONE, |it| it.span)
    }

    fn check_code(&self, code_start: u32, found: &mut Vec<Diagnostic>) {
        let (limits, title) = (self.dialect.limits(), self.dialect.title());
        let main_size = code_start + self.units[0].size();
        for unit in &self.units {
            let (what, size, limit) = match (unit.id, self.program.kind) {
                (UnitId::Main, ProgramKind::Main) => (
                    "main code with its header".to_owned(),
                    main_size,
                    limits.main_size,
                ),
                // CLEO 5 gives a mission a buffer of its own. Older versions use the game's.
                (UnitId::Main, ProgramKind::CleoMission)
                    if self.frames.scheme != Scheme::CleoWithOutcomes =>
                {
                    ("the mission".to_owned(), main_size, limits.mission_size)
                }
                (UnitId::Mission(_), _) => {
                    let name = self
                        .program
                        .symbols
                        .show(self.program.scripts[unit.head].name);
                    (format!("mission {name}"), unit.size(), limits.mission_size)
                }
                _ => continue,
            };
            if let Some(limit) = limit.filter(|&limit| size > limit) {
                let message =
                    format!("{what} takes {size} bytes, and {title} has room for {limit}");
                found.push(Diagnostic::error(
                    codes::CODE_TOO_LARGE,
                    self.span_of(unit.head),
                    message,
                ));
            }
        }
        let loaded = main_size + self.missions().map(Unit::size).max().unwrap_or(0);
        if self.has_native_calls && loaded > CALL_REACH {
            let message = format!(
                "main code and a mission take {loaded} bytes, and a call returns within {CALL_REACH}"
            );
            found.push(Diagnostic::error(
                codes::CODE_TOO_LARGE,
                self.span_of(ScriptId(0)),
                message,
            ));
        }
    }

    fn check_tables(&self, found: &mut Vec<Diagnostic>) {
        let (limits, title) = (self.dialect.limits(), self.dialect.title());
        let doubtful = if limits.counts_are_estimates {
            Severity::Warning
        } else {
            Severity::Error
        };
        let mut check = |severity: Severity,
                         code: &'static Code,
                         what: &str,
                         entries: &[Span],
                         limit: Option<u32>| {
            if let Some(limit) = limit
                && let Some(&span) = entries.get(limit as usize)
            {
                let count = entries.len();
                let message = format!("there are {count} {what}, and {title} has room for {limit}");
                let diagnostic = Diagnostic::new(severity, code, span, message);
                found.push(diagnostic.with_label("the first that does not fit"));
            }
        };
        let spans = |units: &mut dyn Iterator<Item = &Unit>| -> Vec<Span> {
            units.map(|unit| self.span_of(unit.head)).collect()
        };
        let code = codes::TOO_MANY_SCRIPTS;
        check(
            doubtful,
            code,
            "missions",
            &spans(&mut self.missions()),
            limits.missions,
        );
        let (exclusive, limit) = (
            spans(&mut self.exclusive_missions()),
            limits.exclusive_missions,
        );
        check(
            Severity::Error,
            code,
            "exclusive missions",
            &exclusive,
            Some(limit),
        );
        let (streams, limit) = (spans(&mut self.streams()), limits.streamed_scripts);
        check(
            Severity::Error,
            code,
            "streamed scripts",
            &streams,
            Some(limit),
        );
        let models: Vec<Span> = self.models.iter().map(|&(_, span)| span).collect();
        let limit = limits.models.map(|with_blank| with_blank.saturating_sub(1));
        check(
            doubtful,
            codes::TOO_MANY_MODELS,
            "level models",
            &models,
            limit,
        );

        let models = self.models.iter().map(|&(name, span)| (name, span, 23));
        let scripts = self.streams().map(|unit| &self.program.scripts[unit.head]);
        let names = models.chain(scripts.map(|script| (script.name, script.span, 19)));
        found.extend(names.filter_map(|(name, span, room)| self.check_name(name, span, room)));
    }

    fn check_name(&self, name: Symbol, span: Span, room: usize) -> Option<Diagnostic> {
        let length = self.program.symbols[name].len();
        (length > room).then(|| {
            let name = self.program.symbols.show(name);
            let message = format!("{name} has {length} characters, and the header holds {room}");
            Diagnostic::error(codes::NAME_TOO_LONG, span, message)
        })
    }
}
