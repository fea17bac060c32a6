//! What a source says to scmc alone, so that it builds to the bytes that another compiler made.
//!
//! A pin is a key and its values. Each syntax has its own way to mark one.

use rustc_hash::FxHashSet;
use scmc_dialects::{Dialect, Naming};

use crate::blanks::{first_word, skip_blanks};
use crate::passes::{self, Trimmings};
use crate::printing::{escaped, unescaped};
pub use crate::released::in_pins::*;
use crate::support::pin_keys::KEYS;
pub use crate::support::pin_keys::setting_in;
use crate::*;

/// No header has this many entries or cells.
const MAX_COUNT: u32 = 1 << 16;

/// The pins for the header's words that differ from Rockstar's, the size of its tables apart.
pub fn header_pins(program: &Program) -> Vec<String> {
    let pins = &program.pins;
    let text = |symbol: Symbol| escaped(&program.symbols[symbol]);
    let markers: String = pins
        .segment_markers
        .iter()
        .map(|it| format!(" {it}"))
        .collect();
    let lines = [
        pins.signature.map(|it| format!("signature {}", text(it))),
        (!markers.is_empty()).then(|| format!("segment_markers{markers}")),
        pins.mission_locals.map(|it| format!("mission_locals {it}")),
        pins.no_dummy_stream.then(|| "no_dummy_stream".to_owned()),
        (pins.spare_word != 0).then(|| format!("spare_word {}", pins.spare_word)),
        pins.build_word.map(|it| format!("build_word {it}")),
    ];
    let streams = pins
        .absent_streams
        .iter()
        .map(|it| format!("absent_stream {} {}", text(it.name), it.size));
    lines.into_iter().flatten().chain(streams).collect()
}

/// The pin for a variable space of `cells`, in a program whose globals take `needed`.
pub fn global_cells_pin(cells: u32, needed: u32) -> String {
    let exact = if cells < needed { "exact_" } else { "" };
    format!("{exact}global_cells {cells}")
}

/// The game that a `game` pin names before the first line of code, in either syntax.
pub fn declared_game(source: &[u8]) -> Option<&str> {
    for line in source.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii) {
        let pin = match line {
            [b'#', b'p', b'i', b'n', pin @ ..] => pin,
            [b'/', b'/', comment @ ..] => setting_in(comment).unwrap_or_default(),
            [] | [b'{', b'$', ..] => continue,
            _ => break,
        };
        let mut words = Words(pin);
        if words.one_of(&["game"]).is_some() {
            return str::from_utf8(words.next()?).ok();
        }
    }
    None
}

/// Obeys the pins in order, each given as its place and its text without the mark.
pub fn apply(
    program: &mut Program,
    dialect: &Dialect,
    lines: &[(Span, Vec<u8>)],
) -> Vec<Diagnostic> {
    let mut diagnostics = Vec::new();
    let mut done = FxHashSet::default();
    for (span, line) in lines.iter().filter(|(_, line)| done.insert(line)) {
        let mut words = Words(line);
        let key = String::from_utf8_lossy(words.next().unwrap_or_default()).to_ascii_lowercase();
        if !KEYS.split(", ").any(|known| known == key) {
            let error =
                Diagnostic::error(codes::BAD_PIN, *span, format!("there is no pin `{key}`"));
            diagnostics.push(error.suggesting(&key, KEYS.split(", ")));
        } else if obey(program, dialect, &key, &mut words).is_none() || words.next().is_some() {
            diagnostics.push(Diagnostic::error(
                codes::BAD_PIN,
                *span,
                format!("these are no values for `{key}`"),
            ));
        }
    }
    diagnostics
}

struct Words<'t>(&'t [u8]);

impl<'t> Words<'t> {
    fn next(&mut self) -> Option<&'t [u8]> {
        let rest = skip_blanks(self.0.trim_ascii_start());
        let length = match rest {
            [] | [b'/', b'/', ..] => return None,
            [b'"', inside @ ..] => inside.iter().position(|&it| it == b'"').map(|at| at + 2),
            _ => Some(first_word(rest).0.trim_ascii_end().len()),
        };
        let word;
        (word, self.0) = rest.split_at(length.unwrap_or(rest.len()));
        Some(word)
    }

    fn number(&mut self) -> Option<u32> {
        str::from_utf8(self.next()?).ok()?.parse().ok()
    }

    fn count(&mut self) -> Option<u32> {
        self.number().filter(|&it| it <= MAX_COUNT)
    }

    fn text(&mut self, symbols: &mut Symbols) -> Option<Symbol> {
        let inside = self.next()?.strip_prefix(b"\"")?.strip_suffix(b"\"")?;
        Some(symbols.intern(unescaped(inside)))
    }

    fn one_of(&mut self, choices: &[&str]) -> Option<usize> {
        let word = self.next()?;
        choices
            .iter()
            .position(|it| word.eq_ignore_ascii_case(it.as_bytes()))
    }
}

fn obey(program: &mut Program, dialect: &Dialect, key: &str, words: &mut Words) -> Option<()> {
    let Program {
        pins,
        symbols,
        scripts,
        ..
    } = program;
    match key {
        // It was read before the dialect was chosen.
        "game" => drop(words.next()?),
        "header" => {
            words.one_of(&["rockstar"])?;
            let Pins {
                models,
                first_free_global,
                reserved_globals,
                extension,
                ..
            } = std::mem::take(pins);
            *pins = Pins {
                models,
                first_free_global,
                reserved_globals,
                extension,
                ..Pins::default()
            };
        }
        "signature" => pins.signature = Some(words.text(symbols)?),
        "model" => {
            let (index, name) = (
                words.count()?.checked_sub(1)? as usize,
                words.text(symbols)?,
            );
            pins.models
                .extend((index == pins.models.len()).then_some(name));
            *pins.models.get_mut(index)? = name;
        }
        "global_cells" => {
            // A global that is added later must not fall outside the space.
            program.pins.global_cells = Some(
                words
                    .count()?
                    .max(analysis::next_slots(program, dialect).1.cells()),
            );
        }
        "exact_global_cells" => pins.global_cells = Some(words.count()?),
        "shared_globals" => share_globals(program, words.count()?, words.count()?)?,
        "segment_markers" => {
            let markers =
                std::iter::from_fn(|| words.next()).map(|it| str::from_utf8(it).ok()?.parse().ok());
            pins.segment_markers = markers.collect::<Option<_>>()?;
        }
        "mission_locals" => pins.mission_locals = Some(words.number()?),
        "exclusive_missions" => {
            let count = words.count()?;
            for script in scripts.as_mut_slice() {
                if let ScriptKind::Mission { number, exclusive } = &mut script.kind {
                    *exclusive = *number < count;
                }
            }
        }
        "stream_name" => {
            let kind = ScriptKind::Streamed {
                number: words.count()?,
            };
            scripts
                .as_mut_slice()
                .iter_mut()
                .find(|it| it.kind == kind)?
                .name = words.text(symbols)?;
        }
        "absent_stream" => pins.absent_streams.push(AbsentStream {
            name: words.text(symbols)?,
            size: words.number()?,
        }),
        "no_dummy_stream" => pins.no_dummy_stream = true,
        "spare_word" => pins.spare_word = words.number()?,
        "build_word" => pins.build_word = Some(words.number()?),
        "extension" => {
            pins.extension = Some(
                words
                    .text(symbols)
                    .filter(|&it| is_extension(&symbols[it]))?,
            )
        }
        _ => return reshape(program, dialect, key, words),
    }
    Some(())
}

/// Whether the text can follow the dot of a file name.
pub fn is_extension(text: &[u8]) -> bool {
    !text.is_empty() && text.iter().all(u8::is_ascii_alphanumeric)
}

fn reshape(program: &mut Program, dialect: &Dialect, key: &str, words: &mut Words) -> Option<()> {
    match key {
        "andor_in_if" | "andor_in_while" => {
            let announce =
                [Announce::Always, Announce::Never][words.one_of(&["always", "never"])?];
            each_stmt_mut(program, |_, stmt| {
                let test = match (&mut stmt.kind, key) {
                    (StmtKind::If(it), "andor_in_if") => Some(&mut it.test),
                    (StmtKind::While(it), "andor_in_while") => it.test.as_mut(),
                    _ => None,
                };
                if let Some(test) = test.filter(|it| !matches!(it.announce, Announce::Exactly(_))) {
                    test.announce = announce;
                }
            });
        }
        "switch" => {
            words.one_of(&["chain"])?;
            each_stmt_mut(program, |_, stmt| chain_switch(stmt));
        }
        "functions" => {
            words.one_of(&["routines"])?;
            let (slots, _) = analysis::next_slots(program, dialect);
            for (id, first) in slots {
                if let Storage::Local { slot, .. } = &mut program.vars[id].storage {
                    *slot = Slot::Fixed(first);
                }
            }
            passes::functions_to_routines(program, dialect, Trimmings::Dropped);
        }
        _ => {
            words.one_of(&["sanny"])?;
            passes::calls_to_commands(program, dialect, Naming::SannyLibrary);
            each_stmt_mut(program, |_, stmt| {
                stmt.each_action_mut(|action| {
                    if let ActionKind::Command { command, .. } = &mut action.kind {
                        *command = passes::twin_of(*command, Naming::SannyLibrary, dialect);
                    }
                });
            });
        }
    }
    Some(())
}

/// A switch in which a case runs on into the next keeps its shape.
fn chain_switch(stmt: &mut Stmt) {
    let StmtKind::Switch(it) = &mut stmt.kind else {
        return;
    };
    let is_closed = |case: &Case| {
        let last = case.body.iter().rfind(|it| is_code(it));
        last.is_some_and(|it| it.kind == StmtKind::BreakSwitch)
    };
    if it.shape == SwitchShape::FallThrough && it.cases.iter().all(is_closed) {
        it.shape = SwitchShape::Chain;
        for case in &mut it.cases {
            passes::take_closing_break(&mut case.body);
        }
    }
}

/// Makes the globals in a range of slots the area that missions share. The range has to be last.
fn share_globals(program: &mut Program, first: u32, count: u32) -> Option<()> {
    let is_mission = |(_, it): &(ScriptId, &Script)| matches!(it.kind, ScriptKind::Mission { .. });
    let mission = program.scripts.iter().find(is_mission)?.0;
    let last_permanent = first.checked_sub(1).filter(|_| count > 0)?;
    for var in program.vars.as_mut_slice() {
        if let Storage::Global {
            slot: Slot::Fixed(slot),
            ..
        } = var.storage
            && (first..first + count).contains(&slot)
        {
            var.storage = Storage::Address(4 * slot);
        }
    }
    let unnamed = |slot, mission, length| Var {
        name: None,
        typing: Type::Int.into(),
        length,
        storage: Storage::Global {
            slot,
            saved: false,
            mission,
        },
        span: Span::NONE,
    };
    program
        .vars
        .push(unnamed(Slot::Fixed(last_permanent), None, None));
    program
        .vars
        .push(unnamed(Slot::Next, Some(mission), Some(count)));
    Some(())
}
