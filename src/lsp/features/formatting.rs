//! `scmc fmt` on a document, or on some of its lines.

use gen_lsp_types::{FormattingOptions, Position, Range, TextEdit};

use crate::lsp::position::Unit;
use crate::lsp::project::Buffer;
use crate::{FormatOptions, Indent, Options};

/// An edit for each line that changes, so that the editor's cursor and marks stay where they are.
pub(in crate::lsp) fn format(
    buffer: &Buffer,
    asked: &FormattingOptions,
    only: Option<Range>,
    unit: Unit,
) -> Result<Vec<TextEdit>, String> {
    let style = FormatOptions {
        indent: match asked.insert_spaces {
            true => Indent::Spaces(asked.tab_size.try_into().unwrap_or(u8::MAX)),
            false => Indent::Tab,
        },
    };
    // Where the name says anything, the text may still show that it is the other syntax.
    let is_named = crate::project::syntax::from_name(&buffer.path).is_some();
    let options = Options {
        syntax: buffer.syntax.filter(|_| !is_named),
        ..Options::default()
    };
    let tidy = crate::format(&buffer.path, buffer.text.as_bytes(), &options, &style).map_err(
        |report| {
            report
                .messages()
                .take(1)
                .map(|it| it.message)
                .collect::<String>()
        },
    )?;
    let tidy = String::from_utf8_lossy(&tidy);
    let pairs = (0..).zip(lines(&buffer.text).zip(lines(&tidy)));
    let changed =
        pairs.filter(|&(line, (old, new))| old != new && only.is_none_or(|it| covers(it, line)));
    let edits = changed.map(|(line, (old, new))| {
        let end = Position::new(line, old.chars().map(|it| unit.width(it)).sum());
        TextEdit::new(Range::new(Position::new(line, 0), end), new.to_owned())
    });
    Ok(edits.collect())
}

/// A selection of whole lines ends at the start of the next one.
fn covers(range: Range, line: u32) -> bool {
    line == range.start.line || range.start.line < line && Position::new(line, 0) < range.end
}

/// A lone CR ends a line too.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.split('\n');
    lines.flat_map(|it| it.strip_suffix('\r').unwrap_or(it).split('\r'))
}
