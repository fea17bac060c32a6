//! The statements of one unit, until the labels that go between them are known.

use scmc_ir::{Block, Datum, LabelId, Span, Stmt, StmtKind};

pub struct Statements {
    pub block: Block,
    offsets: Vec<u32>,
}

impl Statements {
    /// With room for the statements and labels that so many bytes of code usually have.
    pub fn for_size(bytes: usize) -> Self {
        Self {
            block: Vec::with_capacity(bytes / 6),
            offsets: Vec::with_capacity(bytes / 6),
        }
    }

    #[inline]
    pub fn push(&mut self, offset: u32, kind: StmtKind) {
        self.block.push(kind.at(Span::NONE));
        self.offsets.push(offset);
    }

    /// `labels` is in the order of the offsets. `finish` gets each statement once.
    pub fn with_labels(mut self, labels: &[(u32, LabelId)], finish: impl Fn(&mut Stmt)) -> Block {
        if self.has_label_in_data(labels) {
            self = self.split_at(labels);
        }
        // The statements move up within their own vector, because fresh memory is slow to get.
        let Self { mut block, offsets } = self;
        let place = |&(_, label): &(u32, LabelId)| StmtKind::Label(label).at(Span::NONE);
        block.extend(labels.iter().map(place));
        let mut waiting = labels.len();
        for (index, &offset) in offsets.iter().enumerate().rev() {
            while waiting > 0 && labels[waiting - 1].0 > offset {
                block[index + waiting] = place(&labels[waiting - 1]);
                waiting -= 1;
            }
            finish(&mut block[index]);
            block.swap(index, index + waiting);
        }
        for (stmt, label) in block.iter_mut().zip(&labels[..waiting]) {
            *stmt = place(label);
        }
        block
    }

    fn has_label_in_data(&self, labels: &[(u32, LabelId)]) -> bool {
        let mut offsets = self.offsets.iter().copied().enumerate().peekable();
        let mut holder = None;
        labels.iter().any(|&(at, _)| {
            while let Some(next) = offsets.next_if(|&(_, offset)| offset <= at) {
                holder = Some(next);
            }
            holder.is_some_and(|(index, offset)| {
                offset < at && bytes_in(&self.block[index]).is_some()
            })
        })
    }

    fn split_at(self, labels: &[(u32, LabelId)]) -> Self {
        let mut split = Self::for_size(0);
        for (stmt, offset) in self.block.into_iter().zip(self.offsets) {
            let Some(bytes) = bytes_in(&stmt) else {
                split.push(offset, stmt.kind);
                continue;
            };
            let later = &labels[labels.partition_point(|&(at, _)| at <= offset)..];
            let cuts = later.iter().map(|&(at, _)| (at - offset) as usize);
            let mut done = 0;
            for cut in cuts.take_while(|&it| it < bytes.len()).chain([bytes.len()]) {
                let piece = Datum::Bytes(bytes[done..cut].to_vec());
                split.push(offset + done as u32, StmtKind::Data(vec![piece]));
                done = cut;
            }
        }
        split
    }
}

fn bytes_in(stmt: &Stmt) -> Option<&[u8]> {
    match &stmt.kind {
        StmtKind::Data(data) => match &data[..] {
            [Datum::Bytes(bytes)] => Some(bytes),
            _ => None,
        },
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_go_before_their_statements_and_split_data() {
        let data = |bytes: &[u8]| StmtKind::Data(vec![Datum::Bytes(bytes.to_vec())]);
        let label = |id| StmtKind::Label(LabelId(id));
        let mut statements = Statements::for_size(0);
        statements.push(0, StmtKind::Break);
        statements.push(2, data(b"abcd"));
        statements.push(6, StmtKind::Continue);
        let labels = [0, 3, 5, 6, 8].map(|at| (at, LabelId(at)));
        let block = statements.with_labels(&labels, |_| {});
        let kinds: Vec<StmtKind> = block.into_iter().map(|it| it.kind).collect();
        let expected = [
            label(0),
            StmtKind::Break,
            data(b"a"),
            label(3),
            data(b"bc"),
            label(5),
            data(b"d"),
            label(6),
            StmtKind::Continue,
            label(8),
        ];
        assert_eq!(kinds, expected);
    }
}
