//! The files of a run, and the way from a place in their bytes to a place in their sources.

use scmc_ir::{Diagnostic, FileId, SourceMap, Span};
use scmc_scm::Origin;
use scmc_scm::binary::UnitId;
use scmc_vm::scm::Place;

use super::loaded::{Loaded, Source};

/// A line of one of [`Scripts::sources`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Line {
    pub file: FileId,
    /// From 1.
    pub number: u32,
}

struct File {
    loaded: Loaded,
    /// The id that its first source has among those of all files.
    first_source: u32,
}

pub(crate) struct Scripts {
    /// The entry, then the scenario's files.
    files: Vec<File>,
    pub sources: SourceMap,
    /// The compiler's.
    pub warnings: Vec<Diagnostic>,
}

impl Scripts {
    pub(super) fn new(main: Loaded, others: Vec<Loaded>) -> Self {
        let mut scripts = Self {
            files: Vec::new(),
            sources: SourceMap::default(),
            warnings: Vec::new(),
        };
        for loaded in [main].into_iter().chain(others) {
            scripts.add(loaded);
        }
        scripts
    }

    fn add(&mut self, mut loaded: Loaded) {
        let first_source = self.sources.len() as u32;
        if let Some(source) = &mut loaded.source {
            let (sources, warnings) = std::mem::take(&mut source.warnings).into_parts();
            for (_, file) in sources.iter() {
                self.sources.push(file.clone());
            }
            for mut warning in warnings {
                warning.span = shifted(warning.span, first_source);
                for (span, _) in &mut warning.related {
                    *span = shifted(*span, first_source);
                }
                self.warnings.push(warning);
            }
        }
        self.files.push(File {
            loaded,
            first_source,
        });
    }

    pub(super) fn main(&self) -> &Loaded {
        &self.files[0].loaded
    }

    pub(super) fn others(&self) -> impl Iterator<Item = &Loaded> {
        self.files[1..].iter().map(|it| &it.loaded)
    }

    /// Those that were compiled, each with its [`Place::file`].
    pub fn compiled(&self) -> impl Iterator<Item = (Option<usize>, &Source)> {
        let files = self.files.iter().enumerate();
        files.filter_map(|(index, it)| Some((index.checked_sub(1), it.loaded.source.as_ref()?)))
    }

    fn file_of(&self, place: Place) -> &File {
        &self.files[place.file.map_or(0, |index| index + 1)]
    }

    pub fn origin_of(&self, place: Place) -> Option<(&Source, &Origin)> {
        let source = self.file_of(place).loaded.source.as_ref()?;
        Some((source, source.debug_info.origin_of(place.location)?))
    }

    pub fn span_of(&self, place: Place) -> Option<Span> {
        let span = shifted(
            self.origin_of(place)?.1.span,
            self.file_of(place).first_source,
        );
        self.sources.get(span.file).map(|_| span)
    }

    pub fn line_of(&self, place: Place) -> Option<Line> {
        let span = self.span_of(place)?;
        Some(Line {
            file: span.file,
            number: self.sources[span.file].line_of(span.start) as u32 + 1,
        })
    }

    /// For a place that has no source. The offset is the one in `scmc disasm`.
    pub fn in_words(&self, place: Place) -> String {
        let (path, offset) = (
            self.file_of(place).loaded.path.display(),
            place.location.offset,
        );
        match place.location.unit {
            UnitId::Main => format!("{path}, offset {offset}"),
            unit => format!("{path}, {unit}, offset {offset}"),
        }
    }

    pub fn function_at(&self, place: Place) -> Option<String> {
        let source = self.file_of(place).loaded.source.as_ref()?;
        let function = &source.program.functions[source.debug_info.function_at(place.location)?];
        Some(source.name(function.name))
    }
}

fn shifted(span: Span, first_file: u32) -> Span {
    match span {
        Span::NONE => span,
        _ => Span {
            file: FileId(span.file.0.saturating_add(first_file)),
            ..span
        },
    }
}
