//! The bytes that a run needs of one file, and the program behind them if it was a source.

use std::path::{Path, PathBuf};

use scmc_dialects::Dialect;
use scmc_ir::{
    Files, Program, Refinement, ScopeKind, ScriptId, ScriptKind, SourceFile, Storage, Symbol,
    VarId, find_path, nearest,
};
use scmc_scm::{DebugInfo, DecodeError};
use scmc_vm::scm::NamedVariable;

use crate::pipeline::backend::Backend;
use crate::pipeline::binary_input::games_of;
use crate::pipeline::{Frontend, Pipeline};
use crate::project::disk::{WithEntry, extension_of, folder_of, read_named};
use crate::project::target::Target;
use crate::{Kind, Options, Report, codes};

const BINARY_EXTENSIONS: [&str; 9] = ["scm", "cs", "cm", "cs3", "cs4", "cs5", "s", "csa", "csi"];

pub(super) struct Loaded {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
    pub script_img: Option<Vec<u8>>,
    /// The one that the file has, or would be built with.
    pub extension: String,
    pub source: Option<Source>,
    /// The one that built it, which may have kept what a run needs.
    pub machine: Option<Box<dyn Backend>>,
}

pub(crate) struct Source {
    pub dialect: Dialect,
    /// Its globals are written with a `$`.
    pub is_sanny: bool,
    pub program: Program,
    pub debug_info: DebugInfo,
    pub warnings: Report,
}

impl Source {
    pub fn name(&self, symbol: Symbol) -> String {
        String::from_utf8_lossy(&self.program.symbols[symbol]).into_owned()
    }

    pub fn variable(&self, id: VarId) -> NamedVariable {
        let var = &self.program.vars[id];
        NamedVariable {
            cell: self.debug_info.variables[id],
            ty: Some(var.typing.ty).filter(|_| var.typing.refinement != Refinement::Untyped),
            length: var.length.unwrap_or(1),
        }
    }
}

impl Loaded {
    pub fn entry(path: &Path, files: &dyn Files, options: &Options) -> Result<Self, Report> {
        let (path, bytes) = read_named(files, path)?;
        let extension = extension_of(&path);
        // Every instruction of a compiled script has a byte that no text has.
        let source = SourceFile::new(path.clone(), bytes[..bytes.len().min(64)].to_vec());
        let is_binary = source.text().iter().filter(|&&byte| byte < 9).count() >= 3
            || scmc_adhoc::binary::has_header(&bytes)
            || options.syntax.is_none() && BINARY_EXTENSIONS.contains(&extension.as_str());
        if !is_binary {
            return Self::compiled(path, bytes, files, options, None);
        }
        let archive =
            find_path(files, folder_of(&path), "script.img").filter(|_| extension == "scm");
        let mut loaded = Self::binary(path, bytes);
        loaded.script_img = archive
            .map(|it| read_named(files, &it))
            .transpose()?
            .map(|it| it.1);
        if options.kind == Some(Kind::Mission) {
            loaded.extension = "cm".into();
        }
        Ok(loaded)
    }

    pub fn binary(path: PathBuf, bytes: Vec<u8>) -> Self {
        Self {
            extension: extension_of(&path),
            path,
            bytes,
            script_img: None,
            source: None,
            machine: None,
        }
    }

    pub fn compiled(
        path: PathBuf,
        bytes: Vec<u8>,
        files: &dyn Files,
        options: &Options,
        kind_hint: Option<Kind>,
    ) -> Result<Self, Report> {
        let entry = &SourceFile::new(path.clone(), bytes);
        let mut pipeline = Pipeline::new(&path, &WithEntry { entry, files }, options)?;
        pipeline.backend.source_map = true;
        pipeline.kind_hint = kind_hint;
        let is_sanny = matches!(pipeline.frontend, Frontend::Sanny(_));
        let built = pipeline.run(files)?;
        Ok(Self {
            path,
            extension: built.extension().to_ascii_lowercase(),
            bytes: built.image.main,
            script_img: built.image.script_img,
            machine: Some(built.machine),
            source: Some(Source {
                dialect: built.dialect,
                is_sanny,
                program: built.program,
                debug_info: built.image.debug_info.unwrap_or_default(),
                warnings: built.warnings,
            }),
        })
    }

    pub fn dialect(&self, files: &dyn Files, options: &Options) -> Result<Dialect, Report> {
        if let Some(source) = &self.source {
            return Ok(source.dialect.clone());
        }
        let is_chosen = options.game.is_some() || options.mode.is_some();
        let guess = (!is_chosen)
            .then(|| games_of(&self.path, &self.bytes).into_iter().next())
            .flatten();
        Ok(Target::load(files, options, guess.as_ref().map(Dialect::id))?.dialect)
    }

    /// For the other sources of a run, which are for the same game whatever they are written in.
    pub fn options_for_others(&self, options: &Options) -> Options {
        let game = self.source.as_ref().map(|it| it.dialect.id().to_owned());
        Options {
            game: game.or(options.game.clone()),
            kind: None,
            syntax: None,
            ..options.clone()
        }
    }

    pub fn undecodable(&self, error: DecodeError) -> Report {
        let message = format!(
            "{}, byte {}: {}",
            self.path.display(),
            error.offset,
            error.message
        );
        let report = Report::error(codes::BAD_BINARY, message);
        error.help.into_iter().fold(report, Report::with_help)
    }

    /// By the name of its file, or of its label in Sanny Builder's syntax.
    pub fn mission_named(&self, written: &str) -> Result<u32, String> {
        let source = (self.source.as_ref()).ok_or(
            "a compiled script has no names: run its source, or write the mission's number",
        )?;
        let missions = || {
            source
                .program
                .scripts
                .iter()
                .filter_map(|(_, script)| match script.kind {
                    ScriptKind::Mission { number, .. } => Some((source.name(script.name), number)),
                    _ => None,
                })
        };
        let wanted = written.to_lowercase();
        let wanted = wanted.trim_start_matches('@').trim_end_matches(".sc");
        let found = missions().find(|(name, _)| name.to_lowercase() == wanted);
        found.map(|(_, number)| number).ok_or_else(|| {
            let hint = nearest(wanted, missions().map(|(name, _)| name));
            let hint = hint.map(|it| format!("; did you mean {it}?"));
            format!("no mission is called {written}{}", hint.unwrap_or_default())
        })
    }

    /// A local of the first script, or a global. A leading `$` asks for the global.
    pub fn variable_named(&self, written: &str) -> Result<NamedVariable, String> {
        let Some(source) = &self.source else {
            return Err(format!(
                "a compiled script has no names: run its source, or write `{written}` as $12 or 3@"
            ));
        };
        let Source {
            program,
            debug_info,
            ..
        } = source;
        let is_global = |id: VarId| {
            !matches!(
                program.vars[program.owner_of(id)].storage,
                Storage::Local { .. }
            )
        };
        let is_reachable = |id: VarId| match program.vars[program.owner_of(id)].storage {
            Storage::Local { scope, .. } => {
                let scope = &program.scopes[scope];
                scope.kind == ScopeKind::Script
                    && scope.script == ScriptId(0)
                    && !written.starts_with('$')
            }
            _ => true,
        };
        let names = || {
            (program.vars.iter().filter(|it| is_reachable(it.0))).filter_map(|(id, var)| {
                Some((id, String::from_utf8_lossy(&program.symbols[var.name?])))
            })
        };
        let plain = |name: &str| name.trim_start_matches('$').to_ascii_lowercase();
        let mut found: Vec<VarId> = names()
            .filter(|it| plain(&it.1) == plain(written))
            .map(|it| it.0)
            .collect();
        if !found.iter().all(|&it| is_global(it)) {
            found.retain(|&it| !is_global(it));
        }
        found.dedup_by_key(|it| debug_info.variables[*it]);
        match found[..] {
            [id] => Ok(source.variable(id)),
            [] => {
                let hint = nearest(written, names().map(|it| it.1))
                    .map(|it| format!("; did you mean {it}?"));
                Err(format!(
                    "no global, and no local of the first script, is called {written}{}",
                    hint.unwrap_or_default()
                ))
            }
            _ => Err(format!(
                "several locals are called {written}: write its number, such as 3@"
            )),
        }
    }
}
