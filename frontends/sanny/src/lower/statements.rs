//! Blocks, and the statements that hold no others.

use scmc_ir::{
    ActionKind, Block, Datum, Diagnostic, Label, Note, ProgramKind, Span, Stmt, StmtKind, Value,
    codes,
};

use super::Lowerer;
use crate::codes::{BAD_DEFINE, BAD_HEX};
use crate::names::Binding;
use crate::syntax::{HexItem, ImportedName, Item, Node, NodeKind, Phrase};
use crate::token::{Atom, Keyword, Name};

/// What the repeat counts of a program may add up to. No game loads a script of that size.
pub(super) const MAX_REPEATED_BYTES: usize = 16 << 20;

impl<'a> Lowerer<'a> {
    pub(super) fn declare_labels(&mut self, labels: &[(Name, Span)]) {
        self.scopes.labels.reserve(labels.len());
        for &(name, span) in labels {
            match self.scopes.labels.get(&name) {
                Some(&earlier) => self.duplicate(span, self.program.labels[earlier].span),
                None => {
                    let label = Label {
                        name: Some(self.spelling(span)),
                        span,
                    };
                    self.scopes
                        .labels
                        .insert(name, self.program.labels.push(label));
                }
            }
        }
    }

    pub(super) fn block(&mut self, nodes: &'a [Node]) -> Block {
        let mut block = Block::with_capacity(nodes.len());
        let mut bare_if = None;
        self.scopes.open_block();
        for node in nodes {
            if self.knows_enough() {
                break;
            }
            self.release_temporaries();
            self.is_tested = bare_if.is_some();
            let kind = match node.kind {
                NodeKind::BareIf(head) => {
                    self.close_bare_if(bare_if.take(), &mut block, false);
                    bare_if = Some(self.open_bare_if(head, node.span, &mut block));
                    continue;
                }
                _ => self.statement(node),
            };
            let has_prelude = self.prelude.iter().any(is_code);
            match kind.map(|kind| kind.at(node.span)) {
                Some(stmt) if self.prelude.is_empty() => block.push(stmt),
                stmt => {
                    self.finish_statement(stmt);
                    block.append(&mut self.prelude);
                }
            }
            if let Some(open) = &mut bare_if
                && let Some(is_jump) = self.continue_bare_if(open, &block, has_prelude)
            {
                self.close_bare_if(bare_if.take(), &mut block, is_jump);
            }
        }
        self.close_bare_if(bare_if, &mut block, false);
        self.scopes.close_block();
        block
    }

    /// Lowers a block in the middle of a statement whose prelude is still pending.
    pub(super) fn inner_block(&mut self, nodes: &'a [Node]) -> Block {
        let pending = std::mem::take(&mut self.prelude);
        let held = self.release_temporaries();
        let block = self.block(nodes);
        self.restore_temporaries(held);
        self.prelude = pending;
        block
    }

    /// Takes the code from `start` on out of the prelude, and leaves the notes.
    pub(super) fn take_code(&mut self, start: usize) -> Block {
        if start == self.prelude.len() {
            return Block::new();
        }
        self.prelude.extract_if(start.., |it| is_code(it)).collect()
    }

    pub(super) fn note(&mut self, note: Note, span: Span) {
        self.prelude.push(StmtKind::Note(note).at(span));
    }

    /// `None` if the statement has no more to it than its prelude.
    pub(super) fn statement(&mut self, node: &'a Node) -> Option<StmtKind> {
        self.index_up_to(node.span.file, node.span.start);
        let lowered = self.statement_of_kind(node);
        self.index_line_of(node.span);
        lowered
    }

    fn statement_of_kind(&mut self, node: &'a Node) -> Option<StmtKind> {
        let span = node.span;
        let lowered = match &node.kind {
            NodeKind::Phrase(phrase) => match self.jump_phrase(phrase) {
                Some(lowered) => lowered,
                None => {
                    let action = self.phrase(phrase)?;
                    Some(StmtKind::Do(self.with_variable(action)))
                }
            },
            NodeKind::Label(name) => return self.label_definition(*name, span),
            NodeKind::If(it) => return self.if_statement(it, span),
            NodeKind::While(it) => Some(self.while_loop(it, span)),
            NodeKind::Repeat(it) => Some(self.repeat_loop(it, span)),
            NodeKind::For(head, body) => {
                self.scopes.open_block();
                let lowered = self.for_loop(head, body, span);
                self.scopes.close_block();
                Some(lowered)
            }
            NodeKind::Switch(subject, cases) => Some(self.switch(subject, cases, span)),
            NodeKind::Function(signature, body) => self.function(signature, body, span),
            NodeKind::Hex(items) => self.hex(items),
            NodeKind::Vars(declarations) => return self.var_line(declarations).map(StmtKind::Do),
            NodeKind::Invalid => None,
            _ => {
                self.silent_statement(node);
                return None;
            }
        };
        Some(lowered.unwrap_or_else(|| invalid(span)))
    }

    fn silent_statement(&mut self, node: &'a Node) {
        match &node.kind {
            NodeKind::Foreign(signature) => self.foreign_definition(signature),
            NodeKind::Consts(declarations) => declarations.iter().for_each(|it| self.constant(it)),
            NodeKind::Enum(name, members) => self.enumeration(**name, members, node.span),
            NodeKind::Directive(directive) => self.directive(*directive),
            NodeKind::Import(names, _) => {
                for ImportedName { name, alias } in names {
                    if let Some(Binding::Imported { name, module }) =
                        self.scopes.find(alias.unwrap_or(*name).name)
                    {
                        self.note(Note::Import { name, module }, node.span);
                    }
                }
            }
            NodeKind::Define(_) if self.program.kind != ProgramKind::Main => {
                self.warn(
                    BAD_DEFINE,
                    node.span,
                    "this script has no header, so DEFINE does nothing",
                    "remove the line",
                );
            }
            &NodeKind::Comment { text, is_trailing } => {
                self.note(Note::Comment { text, is_trailing }, node.span)
            }
            NodeKind::BlankLine => self.note(Note::BlankLine, node.span),
            _ => {}
        }
    }

    fn label_definition(&mut self, name: Name, span: Span) -> Option<StmtKind> {
        let label = *self.scopes.labels.get(&name)?;
        // A file that is included twice defines its labels twice at one place.
        let is_first = self.program.labels[label].span == span && self.placed_labels.insert(label);
        is_first.then_some(StmtKind::Label(label))
    }

    /// `Some` if the phrase is `break`, `continue` or a way out of a function.
    fn jump_phrase(&mut self, phrase: &'a Phrase) -> Option<Option<StmtKind>> {
        let (first, rest) = phrase
            .items
            .split_first()
            .filter(|_| phrase.opcode.is_none() && !phrase.is_negated)?;
        let word = first.word()?;
        Some(match word.keyword {
            Some(keyword @ (Keyword::Break | Keyword::Continue)) => {
                self.loop_jump(keyword, word.span, rest)
            }
            Some(Keyword::Return) => self.return_statement(rest, phrase.span),
            _ if self.name(word.name) == b"cleo_return" => return self.cleo_return(rest),
            _ => return None,
        })
    }

    fn loop_jump(&mut self, keyword: Keyword, span: Span, rest: &[Item]) -> Option<StmtKind> {
        if let Some(extra) = rest.first() {
            return self.unexpected(extra);
        }
        if self.scopes.frame.loops == 0 {
            let error = Diagnostic::error(
                codes::MISPLACED,
                span,
                format!("`{}` is not inside a loop", self.show(span)),
            );
            return self.report(
                error
                    .with_help("a case of a switch ends by itself and needs no `break`")
                    .with_fix(span, ""),
            );
        }
        Some(if keyword == Keyword::Break {
            StmtKind::Break
        } else {
            StmtKind::Continue
        })
    }

    fn hex(&mut self, items: &'a [HexItem]) -> Option<StmtKind> {
        let data: Vec<Option<Datum>> = items.iter().map(|item| self.hex_item(item)).collect();
        Some(StmtKind::Data(data.into_iter().collect::<Option<_>>()?))
    }

    fn hex_item(&mut self, item: &'a HexItem) -> Option<Datum> {
        Some(match item {
            HexItem::Bytes(bytes) => Datum::Bytes(bytes.clone()),
            HexItem::Operand(term) => {
                let operand = self.value(term)?;
                match (term.head, self.literal(operand.value)) {
                    // A model takes as few bytes as hold its number.
                    (Atom::Model(_), Value::Int(id @ 0..=0xFF, _)) => Datum::Bytes(vec![id as u8]),
                    (Atom::Model(_), Value::Int(id @ 0..=0xFFFF, _)) => {
                        Datum::Bytes((id as u16).to_le_bytes().into())
                    }
                    _ => Datum::Bare(operand),
                }
            }
            HexItem::Repeated(bytes, count) => {
                let count = self.value(count)?;
                let Value::Int(times @ 0.., _) = self.program.resolve(count.value) else {
                    return self.fail(
                        BAD_HEX,
                        count.span,
                        "a repeat count is a whole number from 0 up",
                    );
                };
                let total = bytes
                    .len()
                    .saturating_mul(times as usize)
                    .saturating_add(self.repeated_bytes);
                if total > MAX_REPEATED_BYTES {
                    return self.fail(
                        BAD_HEX,
                        count.span,
                        format!(
                            "repeats make {total} bytes, and the limit is {MAX_REPEATED_BYTES}"
                        ),
                    );
                }
                self.repeated_bytes = total;
                Datum::Bytes(bytes.repeat(times as usize))
            }
        })
    }
}

pub(super) fn invalid(span: Span) -> StmtKind {
    StmtKind::Do(ActionKind::Invalid.at(span))
}

pub(super) fn is_code(stmt: &Stmt) -> bool {
    !matches!(stmt.kind, StmtKind::Note(_))
}
