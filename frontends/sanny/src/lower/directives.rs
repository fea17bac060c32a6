//! `{$CLEO}`, `{$EXTERNAL}`, `{$USE}` and `{$OPCODE}`.

use std::path::Path;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_ir::{Diagnostic, ProgramKind, Span, codes, find_path};
use scmc_modes::Mode;

use super::Lowerer;
use crate::codes::BAD_DIRECTIVE;
use crate::edit_modes::table_error;
use crate::syntax::{Directive, DirectiveKind};

/// Each directive adds a table that every later command is looked up in.
const MAX_OPCODE_LINES: usize = 2048;
const LINES_OF_A_FILE: usize = 32;

/// The `{$OPCODE}` directives since the mode was last restored.
#[derive(Default)]
pub struct OpcodeDirectives {
    lines: usize,
    /// The lines, and the paths of the files, that no later one has overridden.
    in_effect: FxHashSet<Vec<u8>>,
    definers: FxHashMap<u16, Vec<u8>>,
}

impl OpcodeDirectives {
    fn note(&mut self, definer: Vec<u8>, opcodes: Vec<u16>) {
        for opcode in opcodes {
            if let Some(earlier) = self.definers.insert(opcode, definer.clone()) {
                self.in_effect.remove(&earlier);
            }
        }
        self.in_effect.insert(definer);
    }
}

impl Lowerer<'_> {
    /// These directives hold for the whole program, wherever they stand.
    pub(super) fn read_kind(&mut self, directives: &[Directive]) {
        for directive in directives {
            match directive.kind {
                DirectiveKind::Cleo => self.cleo_directive(directive.argument),
                DirectiveKind::External if self.program.kind == ProgramKind::Main => {
                    self.program.kind = ProgramKind::Cleo;
                    self.program.pins.extension = Some(self.program.symbols.intern("scm"));
                }
                _ => {}
            }
        }
        self.program.kind = self.options.kind.unwrap_or(self.program.kind);
        if self.program.kind != ProgramKind::Main {
            let defaults = self
                .modes
                .active
                .iter()
                .flat_map(|mode| mode.cleo_extensions());
            self.plugins.extend(defaults.map(str::to_ascii_lowercase));
            self.options.plugins.iter().for_each(|it| self.enable(it));
        }
    }

    fn cleo_directive(&mut self, argument: Span) {
        let written = self.bytes(argument);
        let extension = written.strip_prefix(b".").unwrap_or(written).to_vec();
        self.program.kind = if extension.eq_ignore_ascii_case(b"cm") {
            ProgramKind::CleoMission
        } else {
            ProgramKind::Cleo
        };
        // It becomes part of the output's path.
        if !extension
            .iter()
            .all(|&byte| byte.is_ascii_alphanumeric() || byte == b'_')
        {
            self.error(
                BAD_DIRECTIVE,
                argument,
                "this is not a file extension such as .cs",
            );
        } else if !extension.is_empty() {
            self.program.pins.extension = Some(self.program.symbols.intern(extension));
        }
    }

    pub(super) fn directive(&mut self, Directive { kind, argument }: Directive) {
        match kind {
            DirectiveKind::Cleo | DirectiveKind::External => {}
            DirectiveKind::Use => {
                let written = self.show(argument).to_ascii_lowercase();
                for plugin in written
                    .split(|it: char| it == ',' || it.is_whitespace() || !it.is_ascii())
                    .filter(|plugin| !plugin.is_empty())
                {
                    self.enable(plugin);
                }
            }
            DirectiveKind::Opcode => drop(self.opcode_directive(argument)),
        }
    }

    pub(super) fn is_enabled(&self, plugin: &str) -> bool {
        self.plugins
            .iter()
            .any(|enabled| enabled.eq_ignore_ascii_case(plugin))
    }

    pub(super) fn enable(&mut self, plugin: &str) {
        // No game has nearly so many, and each command searches the list.
        if self.plugins.len() < 256 && !self.is_enabled(plugin) {
            self.plugins.push(plugin.to_ascii_lowercase());
        }
    }

    fn opcode_directive(&mut self, argument: Span) -> Option<()> {
        self.lookups = Default::default();
        self.has_changed_tables = true;
        let text = self.bytes(argument).to_vec();
        if text.is_empty() {
            self.modes.active = self.modes.stock.clone();
            self.opcode_directives = OpcodeDirectives::default();
            return Some(());
        }
        if !text.contains(&b'=') {
            return self.opcode_file(&scmc_dialects::decode_text(&text), argument);
        }
        self.admit_opcodes(&text, 1, argument)?;
        let load = |mode: &mut Mode| Ok(vec![mode.load_ini_line(&text)?]);
        match self.modes.load_opcodes(self.dialect, load) {
            Ok(opcodes) => self.opcode_directives.note(text, opcodes),
            Err(error) => {
                let error = Diagnostic::error(BAD_DIRECTIVE, argument, error.message);
                return self.report(error.with_help("the form is {$OPCODE 0F00=2,name %1d% %2d%}"));
            }
        }
        Some(())
    }

    fn opcode_file(&mut self, written: &str, argument: Span) -> Option<()> {
        let own = self.sources[argument.file].path.parent();
        let own = own.unwrap_or(Path::new("")).to_owned();
        let definer = own.join(written).into_os_string().into_encoded_bytes();
        self.admit_opcodes(&definer, LINES_OF_A_FILE, argument)?;
        let mut folders = [&own].into_iter().chain(&self.options.include_folders);
        let found = folders.find_map(|it| find_path(self.files, it, written.trim_matches('"')));
        let Some((bytes, path)) = found.and_then(|path| Some((self.files.read(&path).ok()?, path)))
        else {
            let message = format!("cannot read the opcode file `{written}`");
            return self.fail(codes::FILE_NOT_FOUND, argument, message);
        };
        match (self.modes).load_opcodes(self.dialect, |mode| mode.load_ini(&bytes)) {
            Ok(opcodes) => self.opcode_directives.note(definer, opcodes),
            Err(error) => {
                let error = table_error(&path, &bytes, error, Arc::make_mut(&mut self.sources));
                return self.report(error);
            }
        }
        Some(())
    }

    /// `None` if the directive only repeats one that is in effect, or is one too many.
    fn admit_opcodes(&mut self, definer: &[u8], lines: usize, argument: Span) -> Option<()> {
        let so_far = &mut self.opcode_directives;
        if so_far.in_effect.contains(definer) || so_far.lines > MAX_OPCODE_LINES {
            return None;
        }
        so_far.lines += lines;
        if so_far.lines > MAX_OPCODE_LINES {
            let message = format!(
                "a source has at most {MAX_OPCODE_LINES} different {{$OPCODE}} lines, and a file counts as {LINES_OF_A_FILE}"
            );
            let error = Diagnostic::error(BAD_DIRECTIVE, argument, message);
            return self.report(error.with_help("put them into one INI file"));
        }
        Some(())
    }
}
