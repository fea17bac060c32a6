//! ELSEIF is an ELSE and an IF, which the ENDIF of the first IF closes too.

use scmc_ir::{Diagnostic, codes};

use super::token::{Keyword, Token, TokenKind};
use super::tree::{Line, LineKind, ParsedFile};
use crate::Options;

/// Whether the line opens with ELSEIF. A variable may have that name, and loses the keyword here.
pub fn settle_keyword(tokens: &mut [Token]) -> bool {
    let is_variable = tokens.get(1).is_some_and(|next| {
        matches!(
            next.kind,
            TokenKind::Operator(_) | TokenKind::NumberSubscript(_) | TokenKind::NameSubscript(_)
        )
    });
    for token in tokens.iter_mut().skip(usize::from(!is_variable)) {
        if let TokenKind::Name(_, _, keyword @ Some(Keyword::ElseIf)) = &mut token.kind {
            *keyword = None;
        }
    }
    tokens.first().and_then(Token::keyword) == Some(Keyword::ElseIf)
}

/// `else_ifs` are the indices of the lines that start with ELSEIF, which were parsed as IF.
pub fn expand(
    file: &mut ParsedFile,
    else_ifs: &[usize],
    options: &Options,
    diagnostics: &mut Vec<Diagnostic>,
) {
    if else_ifs.is_empty() {
        return;
    }
    let keyword_at = |keyword: Keyword, line: &Line| Line {
        kind: LineKind::Keyword(keyword),
        tokens: 0..0,
        ..*line
    };
    let mut else_ifs = else_ifs.iter().copied().peekable();
    // For each open IF, the number of its ELSEIFs so far.
    let mut open: Vec<usize> = Vec::new();
    for (index, line) in std::mem::take(&mut file.lines).into_iter().enumerate() {
        if else_ifs.next_if_eq(&index).is_some() {
            let span = file.span(&line);
            if options.is_strict() {
                let error = Diagnostic::error(codes::SYNTAX, span, "gta3sc does not have ELSEIF");
                diagnostics.push(error.with_help("`scmc build` takes it"));
            } else {
                diagnostics.extend(options.extension("ELSEIF", span));
            }
            file.lines.push(keyword_at(Keyword::Else, &line));
            match open.last_mut() {
                Some(count) => *count += 1,
                None => open.push(0),
            }
        } else if matches!(line.kind, LineKind::If { .. }) {
            open.push(0);
        } else if line.kind == LineKind::Keyword(Keyword::EndIf) {
            let count = open.pop().unwrap_or(0);
            (file.lines).extend(std::iter::repeat_n(line.clone(), count));
        }
        file.lines.push(line);
    }
    // A missing ENDIF is one mistake, however many ELSEIFs it would have closed.
    if let Some(last) = file.lines.last() {
        let end = keyword_at(Keyword::EndIf, last);
        (file.lines).extend(std::iter::repeat_n(end, open.iter().sum()));
    }
}
