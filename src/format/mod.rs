//! Tidying the blanks of a source, in either syntax, from its outline.
//!
//! Every line stays on its line, with its own line end. `levels` decides how deep each one stands,
//! `spacing` where a blank is missing, and `layout` writes them.

mod layout;
mod levels;
mod lines;
mod spacing;

use std::path::Path;
use std::str::FromStr;

use scmc_ir::index::outline::Outline;
use scmc_ir::{Diagnostic, Encoding, SourceFile, SourceMap};

use crate::pipeline::choose_syntax;
use crate::{Options, Report, Syntax, codes};
use layout::Layout;
use lines::Line;

/// How [`format`] lays a source out.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct FormatOptions {
    pub indent: Indent,
}

/// One step of indentation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Indent {
    /// From 2 to 8. Another number counts as the nearest of these.
    Spaces(u8),
    Tab,
}

impl Indent {
    /// A single space is taken for a slip, so it would not be read back as a step.
    const FEWEST_SPACES: u8 = 2;
    const MOST_SPACES: u8 = 8;

    fn text(self) -> Vec<u8> {
        match self {
            Self::Spaces(count) => {
                vec![b' '; count.clamp(Self::FEWEST_SPACES, Self::MOST_SPACES).into()]
            }
            Self::Tab => vec![b'\t'],
        }
    }
}

impl Default for Indent {
    fn default() -> Self {
        Self::Spaces(4)
    }
}

impl FromStr for Indent {
    type Err = String;

    fn from_str(written: &str) -> Result<Self, String> {
        let (fewest, most) = (Self::FEWEST_SPACES, Self::MOST_SPACES);
        match written.parse() {
            Ok(count) if (fewest..=most).contains(&count) => Ok(Self::Spaces(count)),
            _ if written.eq_ignore_ascii_case("tab") => Ok(Self::Tab),
            _ => Err(format!("write `tab`, or a number from {fewest} to {most}")),
        }
    }
}

/// Gives the bytes of a source file with tidy blanks. The encoding, the comments, the number of
/// lines and their ends stay as they are.
///
/// `path` is not read. With `options` it tells the syntax, and it names the file in messages.
///
/// # Errors
///
/// If the file is no source, or a block, string or comment in it does not close.
///
/// ```
/// use scmc::{FormatOptions, Options};
///
/// let source = b"IF x>1\nWAIT 0\nENDIF\n";
/// let tidy = scmc::format("a.sc", source, &Options::default(), &FormatOptions::default())?;
/// assert_eq!(tidy, b"IF x > 1\n    WAIT 0\nENDIF\n");
/// # Ok::<(), scmc::Report>(())
/// ```
pub fn format(
    path: impl AsRef<Path>,
    saved: &[u8],
    options: &Options,
    style: &FormatOptions,
) -> Result<Vec<u8>, Report> {
    let source = SourceFile::new(path.as_ref().to_owned(), saved.to_vec());
    let outline_of = match choose_syntax(&source, options)? {
        Syntax::Gta3script => scmc_gta3script::outline,
        Syntax::Sanny => scmc_sanny::outline,
        Syntax::Ir => {
            return Err(refusal(
                &source,
                "it is IR, which `scmc build --emit ir` tidies",
            ));
        }
    };
    let outline = outline_of(&source);
    if !outline.faults.is_empty() {
        return Err(unbalanced(source, outline.faults));
    }
    let frame = Frame::around(source.text(), saved)
        .ok_or_else(|| refusal(&source, "it is not valid UTF-16"))?;
    let lines = lines::split(&source, &outline);
    let mut layout = Layout::new(&lines, &outline.blocks, style.indent);

    // Blanks can carry meaning in odd places, so the lexer has the last word. A line that it reads
    // differently is only indented.
    for _ in 0..2 {
        let tidy = frame.fill(&layout.write());
        if tidy == saved {
            return Ok(tidy);
        }
        let reread = SourceFile::new(source.path.clone(), tidy.clone());
        let misread = lines_read_differently(&lines, &reread, &outline_of(&reread));
        if misread.is_empty() {
            return Ok(tidy);
        }
        layout.only_indent(&misread);
    }
    Err(refusal(&source, "other blanks would change its meaning"))
}

fn lines_read_differently(before: &[Line], reread: &SourceFile, outline: &Outline) -> Vec<usize> {
    let after = lines::split(reread, outline);
    let is_same = |&index: &usize| match after.get(index) {
        Some(line) => line.words().eq(before[index].words()),
        // Blanks after the last line end.
        None => before[index].tokens.is_empty(),
    };
    (0..before.len()).filter(|it| !is_same(it)).collect()
}

/// What a saved file has beside its text.
struct Frame<'s> {
    byte_order_mark: &'s [u8],
    encoding: Encoding,
    padding: &'s [u8],
}

impl<'s> Frame<'s> {
    /// `None` if the text has lost something of the file.
    fn around(text: &[u8], saved: &'s [u8]) -> Option<Self> {
        let (encoding, mark_length) = Encoding::of(saved);
        let (byte_order_mark, rest) = saved.split_at(mark_length);
        Some(Self {
            byte_order_mark,
            encoding,
            padding: rest.strip_prefix(encoding.encode(text).as_slice())?,
        })
    }

    fn fill(&self, text: &[u8]) -> Vec<u8> {
        let text = self.encoding.encode(text);
        [self.byte_order_mark, &text, self.padding].concat()
    }
}

fn refusal(source: &SourceFile, cause: &str) -> Report {
    let message = format!("cannot format {}: {cause}", source.path.display());
    Report::error(codes::NOT_SOURCE, message)
}

fn unbalanced(source: SourceFile, faults: Vec<Diagnostic>) -> Report {
    let mut sources = SourceMap::default();
    sources.push(source);
    Report::new(sources, faults).with_help("the file is left as it is until this is put right")
}
