//! Which language a file is in, if it is a source at all.

use std::path::Path;

use scmc_ir::SourceFile;

use crate::project::disk::extension_of;
use crate::project::syntax;
use crate::{Options, Report, Syntax, codes};

/// Every instruction of a compiled script has a byte that no text has. In compressed data, one
/// byte in thirty is of that kind.
pub(crate) fn is_binary(source: &SourceFile) -> bool {
    let count_in = |length: usize| {
        let start = source.text().iter().take(length);
        start.filter(|&&byte| byte < 9).count()
    };
    count_in(64) >= 3 || count_in(4096) >= 64 || scmc_adhoc::binary::has_header(source.text())
}

/// The language that a build would take the file to be in.
///
/// `None` for a compiled script, and for a text that neither its name nor its lines give away.
pub fn syntax_of_source(path: impl AsRef<Path>, bytes: &[u8]) -> Option<Syntax> {
    let source = SourceFile::new(path.as_ref().to_owned(), bytes.to_vec());
    choose_syntax(&source, &Options::default()).ok()
}

pub(crate) fn choose_syntax(source: &SourceFile, options: &Options) -> Result<Syntax, Report> {
    let (path, text) = (&source.path, source.text());
    if is_binary(source) {
        let message = format!("{} is not a source file", path.display());
        return Err(Report::error(codes::NOT_SOURCE, message).with_help(
            "`scmc decompile` turns a compiled script into source, and `scmc disasm` lists it",
        ));
    }
    if options.syntax.is_none() && extension_of(path) == "ad" {
        let message = format!(
            "{} is Adhoc source, which scmc does not read",
            path.display()
        );
        return Err(Report::error(codes::NOT_SOURCE, message).with_help(
            "GTAdhocToolchain compiles it; scmc builds for Gran Turismo from GTA3script and Sanny syntax",
        ));
    }
    (options.syntax)
        .or_else(|| match syntax::from_name(path)? {
            Syntax::Gta3script if syntax::is_surely_sanny(text) => Some(Syntax::Sanny),
            named => Some(named),
        })
        .or_else(|| syntax::from_text(text))
        .or(options.mode.as_ref().map(|_| Syntax::Sanny))
        .ok_or_else(|| {
            Report::usage(format!("cannot tell the language of {}", path.display()))
                .with_help("add --syntax gta3script or --syntax sanny")
        })
}
