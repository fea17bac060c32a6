//! The names of parameters, before their arguments.

use gen_lsp_types::{InlayHint, InlayHintKind};
use scmc_ir::Span;
use scmc_ir::index::Argument;
use scmc_ir::index::outline::TokenKind;

use super::Cursor;

pub(in crate::lsp) fn inlay_hints(at: Cursor, asked: Span) -> Vec<InlayHint> {
    let arguments = at.analysis.index.arguments_in(asked).iter();
    let hints = arguments.filter_map(|argument| {
        Some(InlayHint {
            label: format!("{}:", name_to_show(at, argument)?).into(),
            position: at.analysis.texts.range(argument.span).start,
            kind: Some(InlayHintKind::Parameter),
            text_edits: None,
            tooltip: None,
            padding_left: None,
            padding_right: Some(true),
            data: None,
        })
    });
    hints.collect()
}

/// `None` where the line says it already, or where the name would add nothing.
fn name_to_show(at: Cursor, argument: &Argument) -> Option<String> {
    let (analysis, span) = (at.analysis, argument.span);
    let at = Cursor {
        offset: span.start,
        ..at
    };
    // A result before `=` and an object before a dot stand outside their call's list.
    at.call()
        .filter(|call| call.forms.iter().any(|it| it.called == argument.called))?;
    let parameters = analysis.signature_of(argument.called).parameters;
    let name = parameters
        .get(argument.position)
        .filter(|_| parameters.len() > 1)?
        .name
        .clone()?;
    let written = analysis.texts.show(span);
    let is_same = written.trim_start_matches('$').eq_ignore_ascii_case(&name);
    (name != "self" && !is_same && !is_labelled(at)).then_some(name)
}

/// Whether a `{name}` or a word of filler stands before the cursor.
fn is_labelled(at: Cursor) -> bool {
    let before = Span {
        end: at.offset,
        ..at.line()
    };
    at.analysis.tokens_in(before).last().is_some_and(|token| {
        let reference = at
            .analysis
            .index
            .reference_at(at.file, token.range.start as u32);
        match token.kind {
            TokenKind::Comment => true,
            TokenKind::Name => at.analysis.is_sanny() && reference.is_none(),
            _ => false,
        }
    })
}
