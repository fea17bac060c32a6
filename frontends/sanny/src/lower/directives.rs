//! `{$CLEO}`, `{$EXTERNAL}`, `{$USE}` and `{$OPCODE}`.

use std::path::Path;

use scmc_ir::{Diagnostic, ProgramKind, Span, codes, find_path};

use super::{Lowerer, each_node};
use crate::codes::BAD_DIRECTIVE;
use crate::edit_modes::table_error;
use crate::syntax::{Directive, DirectiveKind, Node, NodeKind};

/// Each directive adds a table that every later command is looked up in.
const MAX_OPCODE_LINES: usize = 2048;
const LINES_OF_A_FILE: usize = 32;

impl Lowerer<'_> {
    /// These directives hold for the whole program, wherever they stand.
    pub(super) fn read_kind(&mut self, tree: &[Node]) {
        each_node(tree, true, &mut |node| match node.kind {
            NodeKind::Directive(Directive {
                kind: DirectiveKind::Cleo,
                argument,
            }) => self.cleo_directive(argument),
            NodeKind::Directive(Directive {
                kind: DirectiveKind::External,
                ..
            }) if self.program.kind == ProgramKind::Main => {
                self.program.kind = ProgramKind::Cleo;
                self.program.pins.extension = Some(self.program.symbols.intern("scm"));
            }
            _ => {}
        });
        self.program.kind = self.options.kind.unwrap_or(self.program.kind);
        if self.program.kind != ProgramKind::Main {
            let defaults = self
                .modes
                .active
                .iter()
                .flat_map(|mode| mode.cleo_extensions());
            self.plugins.extend(defaults.map(str::to_ascii_lowercase));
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
        let text = self.bytes(argument).to_vec();
        if text.is_empty() {
            self.modes.active = self.modes.stock.clone();
            return Some(());
        }
        let was_spent = self.opcode_lines > MAX_OPCODE_LINES;
        self.opcode_lines += if text.contains(&b'=') {
            1
        } else {
            LINES_OF_A_FILE
        };
        if was_spent {
            return None;
        } else if self.opcode_lines > MAX_OPCODE_LINES {
            let message = format!(
                "a source has at most {MAX_OPCODE_LINES} {{$OPCODE}} lines, and a file counts as {LINES_OF_A_FILE}"
            );
            let error = Diagnostic::error(BAD_DIRECTIVE, argument, message);
            return self.report(error.with_help("put them into one INI file"));
        }
        if text.contains(&b'=') {
            let loaded = self
                .modes
                .load_opcodes(self.dialect, |mode| Ok(vec![mode.load_ini_line(&text)?]));
            let error = Diagnostic::error(BAD_DIRECTIVE, argument, loaded.err()?.message);
            return self.report(error.with_help("the form is {$OPCODE 0F00=2,name %1d% %2d%}"));
        }
        let written = scmc_dialects::decode_text(&text);
        let folder = self.sources[argument.file]
            .path
            .parent()
            .unwrap_or(Path::new(""));
        let found = find_path(self.files, folder, written.trim_matches('"'));
        let Some((bytes, path)) = found.and_then(|path| Some((self.files.read(&path).ok()?, path)))
        else {
            return self.fail(
                codes::FILE_NOT_FOUND,
                argument,
                format!("cannot read the opcode file `{written}`"),
            );
        };
        let error = self
            .modes
            .load_opcodes(self.dialect, |mode| mode.load_ini(&bytes))
            .err()?;
        let error = table_error(&path, &bytes, error, &mut self.sources);
        self.report(error)
    }
}
