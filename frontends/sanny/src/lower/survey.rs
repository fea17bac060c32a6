//! What has to be known of the whole tree before any of it is lowered. A large tree does not fit the
//! processor's cache, so one walk finds it all.

use scmc_ir::Span;

use super::each_node;
use crate::syntax::{Directive, Node, NodeKind};
use crate::token::Name;

#[derive(Default)]
pub struct Survey {
    pub directives: Vec<Directive>,
    pub labels: Vec<(Name, Span)>,
    /// Those outside all blocks, where a script can start.
    pub outer_labels: Vec<OuterLabel>,
    /// Something is visible before its definition.
    pub needs_hoisting: bool,
    /// At any depth.
    pub statements: usize,
}

pub struct OuterLabel {
    pub name: Name,
    pub span: Span,
    /// Its place in the tree.
    pub index: usize,
    pub statements_before: usize,
}

impl Survey {
    pub fn of(tree: &[Node]) -> Self {
        let mut survey = Self::default();
        for (index, node) in tree.iter().enumerate() {
            if let NodeKind::Label(name) = node.kind {
                survey.outer_labels.push(OuterLabel {
                    name,
                    span: node.span,
                    index,
                    statements_before: survey.statements,
                });
            }
            each_node(std::slice::from_ref(node), true, &mut |node| {
                survey.note(node)
            });
        }
        survey
    }

    fn note(&mut self, node: &Node) {
        use NodeKind::*;
        self.statements += 1;
        match node.kind {
            Directive(directive) => self.directives.push(directive),
            Label(name) => self.labels.push((name, node.span)),
            Function(..) | Foreign(_) | Enum(..) | Import(..) => self.needs_hoisting = true,
            _ => {}
        }
    }
}
