//! The answers to requests.

mod addresses;
mod completion;
mod diagnostics;
mod edits;
mod fixes;
mod folding;
mod formatting;
mod hover;
mod inlay_hints;
mod navigation;
mod rename;
mod semantic_tokens;
mod signature_help;
mod symbols;

use scmc_ir::index::outline::{BlockKind, Token, TokenKind};
use scmc_ir::index::{CallSite, Declaration, Reference};
use scmc_ir::{FileId, Span};

use super::analysis::Analysis;
use super::capabilities::Client;
use super::project::Workspace;
pub(super) use completion::completion;
pub(super) use diagnostics::Publisher;
pub(super) use fixes::quick_fixes;
pub(super) use folding::folds;
pub(super) use formatting::format;
pub(super) use hover::hover;
pub(super) use inlay_hints::inlay_hints;
pub(super) use navigation::{definition, highlights, references};
pub(super) use rename::{prepare_rename, rename};
pub(super) use semantic_tokens::{legend, semantic_tokens};
pub(super) use signature_help::signature_help;
pub(super) use symbols::{outline, workspace_symbols};

/// The place that a request is about.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    pub workspace: &'a Workspace,
    pub client: Client,
    pub analysis: &'a Analysis,
    pub file: FileId,
    pub offset: u32,
}

impl<'a> Cursor<'a> {
    fn line(self) -> Span {
        self.analysis.texts.line_around(self.file, self.offset)
    }

    fn span_of(self, token: &Token) -> Span {
        Span::new(self.file, token.range.clone())
    }

    fn text_of(self, token: &Token) -> &'a [u8] {
        self.analysis.texts.bytes(self.span_of(token))
    }

    /// In any letter case.
    fn is_any(self, token: &Token, words: &[&str]) -> bool {
        let text = self.text_of(token);
        words
            .iter()
            .any(|it| text.eq_ignore_ascii_case(it.as_bytes()))
    }

    /// The token that it is in or just after. Signs do not count.
    fn token(self) -> Option<&'a Token> {
        use TokenKind::{Operator, Punctuation, Relation};
        let offset = self.offset as usize;
        let near = Span::new(self.file, offset.saturating_sub(1)..offset + 1);
        let mut tokens = self.analysis.tokens_in(near).iter();
        tokens.rfind(|it| !matches!(it.kind, Operator | Punctuation | Relation))
    }

    fn reference(self) -> Option<&'a Reference> {
        self.analysis.index.reference_at(self.file, self.offset)
    }

    fn declaration(self) -> Option<&'a Declaration> {
        self.analysis.index.declaration(self.reference()?.target)
    }

    /// The call that has the cursor among its arguments.
    fn call(self) -> Option<&'a CallSite> {
        self.analysis.index.call_at(self.line(), self.offset)
    }

    fn is_in_block(self, kind: BlockKind) -> bool {
        let offset = self.offset as usize;
        let mut blocks = self.analysis.outline(self.file).blocks.iter();
        blocks.any(|it| it.kind == kind && (it.opening.end + 1..it.end).contains(&offset))
    }

    /// The token before the cursor, if the cursor is inside its marks. A `//` has no closing one.
    fn inside(self, kind: TokenKind) -> Option<&'a Token> {
        let offset = self.offset as usize;
        let before = Span::new(self.file, offset.checked_sub(1)?..offset);
        let token = self.analysis.tokens_in(before).first()?;
        let is_closed = matches!(
            self.text_of(token),
            [b'/', b'*', .., b'*', b'/'] | [b'{', .., b'}'] | [b'"', .., b'"'] | [b'\'', .., b'\'']
        );
        (token.kind == kind && (offset < token.range.end || !is_closed)).then_some(token)
    }
}
