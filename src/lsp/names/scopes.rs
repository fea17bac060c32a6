//! Which scope is in force at a place in a file.

use std::collections::{BTreeMap, HashMap};

use scmc_ir::{FileId, FunctionId, ScopeId, Span, Stmt, StmtKind, walk};

use super::Analysis;

#[derive(Default)]
pub(super) struct Scopes {
    /// Each holds from its place to the next one.
    marks: BTreeMap<(FileId, u32), ScopeId>,
    /// From a function's first line to its `end`.
    functions: HashMap<FunctionId, Span>,
}

struct Marker<'a> {
    analysis: &'a Analysis,
    scopes: Scopes,
    own: ScopeId,
    current: ScopeId,
    last: Option<(FileId, ScopeId)>,
    /// Where every statement starts, in order. Only functions need it.
    starts: Vec<(FileId, u32)>,
}

impl Marker<'_> {
    fn block(&mut self, block: &[Stmt]) {
        for stmt in block {
            let outer = self.current;
            self.current = match &stmt.kind {
                StmtKind::EnterScope(scope) => *scope,
                StmtKind::LeaveScope => self.own,
                StmtKind::Function(it) => self.analysis.program.functions[it.function].scope,
                _ => outer,
            };
            self.mark(stmt.span.file, stmt.span.start);
            stmt.each_block(|inner| self.block(inner));
            if let StmtKind::Function(it) = &stmt.kind {
                let extent = self.extent(stmt.span, &it.body);
                self.scopes.functions.insert(it.function, extent);
                self.current = outer;
                self.mark(extent.file, extent.end);
            }
        }
    }

    fn mark(&mut self, file: FileId, offset: u32) {
        let here = Some((file, self.current));
        if self.last != here {
            self.last = here;
            self.scopes.marks.insert((file, offset), self.current);
        }
    }

    /// The IR has no span for `end`. It lies between the last statement inside and the next one.
    fn extent(&self, head: Span, body: &[Stmt]) -> Span {
        let (analysis, file) = (self.analysis, head.file);
        if analysis.texts.sources.get(file).is_none() {
            return head;
        }
        let mut inside = head;
        walk(body, &mut |stmt| inside = inside.to(stmt.span));
        let next = (self.starts).partition_point(|&it| it < (file, inside.end));
        let next = self.starts.get(next);
        let limit = match next {
            Some(&(next_file, start)) if next_file == file => start,
            _ => analysis.text(file).len() as u32,
        };
        let column = |offset| offset - analysis.texts.line_around(file, offset).start;
        let between = analysis.scan(file).within(inside.end, limit).iter();
        let ends = between.filter(|it| it.is_any(analysis.text(file), &["end"]));
        let aligned = (ends.clone()).find(|it| column(it.start) <= column(head.start));
        let end = aligned.or(ends.clone().next_back());
        Span {
            end: end.map_or(limit, |it| it.end),
            ..head
        }
    }
}

impl Analysis {
    fn scopes(&self) -> &Scopes {
        self.scopes.get_or_init(|| {
            let scripts = self.program.scripts.as_slice();
            let mut starts = Vec::new();
            for script in scripts
                .iter()
                .filter(|_| !self.program.functions.is_empty())
            {
                walk(&script.body, &mut |it| {
                    starts.push((it.span.file, it.span.start));
                });
            }
            starts.sort_unstable();
            let mut marker = Marker {
                analysis: self,
                scopes: Scopes::default(),
                own: ScopeId(0),
                current: ScopeId(0),
                last: None,
                starts,
            };
            for script in scripts {
                (marker.own, marker.current) = (script.scope, script.scope);
                marker.block(&script.body);
            }
            marker.scopes
        })
    }

    /// A file with no statement before `offset` counts as part of the first script.
    pub fn scope_at(&self, file: FileId, offset: u32) -> ScopeId {
        let mut marks = self.scopes().marks.range((file, 0)..=(file, offset));
        let first = self.program.scripts.as_slice().first();
        let found = marks.next_back().map(|(_, scope)| *scope);
        found.or(first.map(|it| it.scope)).unwrap_or(ScopeId(0))
    }

    pub fn extent_of(&self, function: FunctionId) -> Option<Span> {
        self.scopes().functions.get(&function).copied()
    }

    /// The extent of the innermost function that holds a span, apart from `besides`.
    pub(super) fn function_around(&self, span: Span, besides: Option<FunctionId>) -> Option<Span> {
        let others = (self.scopes().functions.iter()).filter(|(id, _)| Some(**id) != besides);
        (others.map(|(_, extent)| *extent))
            .filter(|it| it.file == span.file && it.start <= span.start && span.end <= it.end)
            .max_by_key(|it| it.start)
    }
}
