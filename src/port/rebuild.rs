//! Builds the printed source, so that a port that is reported as finished is known to build.

use scmc_dialects::Dialect;
use scmc_ir::{
    Diagnostic, FileId, Lowered, MemoryFiles, Printed, Program, ProgramKind, SourceMap, Span,
};
use scmc_port::Ledger;
use scmc_scm::Image;

use crate::Syntax;

/// A port that builds.
pub(super) struct Rebuilt {
    pub program: Program,
    pub dialect: Dialect,
    image: Image,
}

impl Rebuilt {
    /// With errors, the printed files that they point into are added to `sources`.
    pub fn of(
        printed: &Printed,
        kind: ProgramKind,
        syntax: Syntax,
        dialect: &Dialect,
        sources: &mut SourceMap,
    ) -> Result<Self, Vec<Diagnostic>> {
        let mut dialect = dialect.clone();
        let lowered = lower(printed, kind, syntax, &mut dialect).ok_or_else(Vec::new)?;
        let (program, mut errors) = (lowered.program, lowered.diagnostics);
        errors.retain(Diagnostic::is_error);
        if errors.is_empty() {
            let (image, more) = scmc_scm::build(&program, &dialect, &Default::default());
            errors.extend(more.into_iter().filter(Diagnostic::is_error));
            if let Some(image) = image.filter(|_| errors.is_empty()) {
                return Ok(Self {
                    program,
                    dialect,
                    image,
                });
            }
        }
        let first = sources.len() as u32;
        for file in lowered.sources.as_slice() {
            sources.push(file.clone());
        }
        let moved = |error: Diagnostic| Diagnostic {
            message: format!("in the ported source, {}", error.message),
            span: Span {
                file: FileId(error.span.file.0.saturating_add(first)),
                ..error.span
            },
            related: Vec::new(),
            ..error
        };
        Err(errors.into_iter().map(moved).collect())
    }

    /// Whether `original` builds to the same bytes, if it builds. If not, `ledger` says where.
    pub fn compare_with(
        &self,
        original: &Program,
        dialect: &Dialect,
        ledger: &mut Ledger,
    ) -> Option<bool> {
        let image = scmc_scm::build(original, dialect, &Default::default()).0?;
        if image == self.image {
            return Some(true);
        }
        let mapped = scmc_scm::Options {
            source_map: true,
            ..Default::default()
        };
        let before = scmc_scm::build(original, dialect, &mapped).0?;
        let after = scmc_scm::build(&self.program, &self.dialect, &mapped).0?;
        let (span, place) = match scmc_scm::first_differing_source(&before, &after, dialect) {
            Some(Span::NONE) => (Span::NONE, "in code that no line stands for"),
            Some(span) => (span, "first at this line"),
            None => (Span::NONE, "in the header"),
        };
        let message = format!("the port builds to other bytes than the source, {place}");
        let warning = Diagnostic::warning(scmc_port::codes::OTHER_BYTES, span, message);
        ledger.flag(warning.with_help("build both with `--emit asm` to see how they differ"));
        Some(false)
    }
}

fn lower(
    printed: &Printed,
    kind: ProgramKind,
    syntax: Syntax,
    dialect: &mut Dialect,
) -> Option<Lowered> {
    let entry = &printed.files.first()?.path;
    let files = (printed.files.iter()).fold(MemoryFiles::default(), |files, it| {
        files.with(&it.path, it.text.clone())
    });
    let kind = Some(kind);
    Some(if syntax == Syntax::Sanny {
        let options = scmc_sanny::Options {
            kind,
            ..Default::default()
        };
        scmc_sanny::lower(entry, &files, dialect, &options)
    } else {
        let options = scmc_gta3script::Options {
            kind,
            ..Default::default()
        };
        scmc_gta3script::lower(entry, &files, dialect, &options)
    })
}
