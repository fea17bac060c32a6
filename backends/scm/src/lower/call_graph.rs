//! What each entry point calls before it returns.
//!
//! Many entry points can run into the same code. So that code is a vertex of its own, where a list
//! of callees for each entry point would grow with the square of the program.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_ir::analysis::{Graph, Mark, Transfer, is_called};
use scmc_ir::{IdVec, Span};

/// Each can be as long as the program.
const MOST_RECURSIONS: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Vertex {
    /// Where a script starts, or a call or a GOSUB arrives. It leads to its code.
    Entry(Mark),
    /// A node, or a whole loop by one of its nodes. It leads to further code and to its callees.
    Code(Mark),
}

impl Vertex {
    pub fn entry(self) -> Option<Mark> {
        match self {
            Self::Entry(mark) => Some(mark),
            Self::Code(_) => None,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Link {
    pub to: Vertex,
    pub span: Span,
    transfer: Transfer,
}

impl Link {
    fn jump(to: Vertex) -> Self {
        Self {
            to,
            span: Span::NONE,
            transfer: Transfer::Jump,
        }
    }
}

/// The first caller, and each callee with the place of its call.
pub struct Chain {
    pub start: Mark,
    pub steps: Vec<(Mark, Span)>,
}

#[derive(Default)]
pub struct CallGraph {
    vertices: FxHashMap<Vertex, Facts>,
    /// Callees before their callers.
    order: Vec<Vertex>,
    /// The cycles that call a function.
    pub recursions: Vec<Chain>,
}

#[derive(Default)]
struct Facts {
    links: Vec<Link>,
    ways_back: Vec<Vertex>,
    is_function: bool,
    place_on_path: Option<usize>,
}

impl CallGraph {
    pub fn of(graph: &Graph<'_>) -> Self {
        let mut search = Search::new(graph);
        let program = graph.program;
        let functions = program.functions.ids();
        for root in (graph.roots()).chain(functions.map(|id| Mark::function(program, id))) {
            search.explore(root);
        }
        search.found
    }

    pub fn callers_first(&self) -> impl Iterator<Item = Vertex> {
        self.order.iter().rev().copied()
    }

    /// Without those that close a cycle.
    pub fn links(&self, from: Vertex) -> &[Link] {
        &self.vertices[&from].links
    }

    /// Where it closes a cycle of GOSUBs.
    pub fn ways_back(&self, from: Vertex) -> &[Vertex] {
        &self.vertices[&from].ways_back
    }

    /// Whether it is entered with a frame of its own.
    pub fn is_function(&self, vertex: Vertex) -> bool {
        self.vertices[&vertex].is_function
    }
}

/// Depth first, with a stack of its own, because a chain can be as long as the program.
struct Search<'g> {
    graph: &'g Graph<'g>,
    /// The node that stands for each node's loop, or the node itself.
    heads: IdVec<Mark, Mark>,
    loops: FxHashMap<Mark, Vec<Mark>>,
    path: Vec<Visit>,
    /// The last caller and callee of each recursion, which is reported once for all their calls.
    closing_calls: FxHashSet<[Vertex; 2]>,
    found: CallGraph,
}

struct Visit {
    arrival: Link,
    /// The last entry point on the path up to here.
    caller: Vertex,
    /// How many functions the path up to here calls.
    calls: usize,
    links_left: std::vec::IntoIter<Link>,
}

impl<'g> Search<'g> {
    fn new(graph: &'g Graph<'g>) -> Self {
        let loops: FxHashMap<Mark, Vec<Mark>> =
            graph.loops().into_iter().map(|it| (it[0], it)).collect();
        let mut heads: IdVec<Mark, Mark> = graph.marks().collect();
        for (&head, members) in &loops {
            members.iter().for_each(|&member| heads[member] = head);
        }
        Self {
            graph,
            heads,
            loops,
            path: Vec::new(),
            closing_calls: FxHashSet::default(),
            found: CallGraph::default(),
        }
    }

    fn links_from(&self, vertex: Vertex) -> Vec<Link> {
        let code_at = |mark| Vertex::Code(self.heads[mark]);
        let members = match &vertex {
            Vertex::Entry(mark) => return vec![Link::jump(code_at(*mark))],
            Vertex::Code(head) => {
                (self.loops.get(head)).map_or(std::slice::from_ref(head), Vec::as_slice)
            }
        };
        let edges = members.iter().flat_map(|&it| self.graph.edges(it));
        let links = edges.filter_map(|edge| match edge.transfer {
            Transfer::Jump => Some(Link::jump(code_at(edge.to))).filter(|it| it.to != vertex),
            Transfer::Gosub | Transfer::Call => Some(Link {
                to: Vertex::Entry(edge.to),
                span: edge.span,
                transfer: edge.transfer,
            }),
            _ => None,
        });
        links.collect()
    }

    fn facts(&mut self, vertex: Vertex) -> &mut Facts {
        self.found.vertices.entry(vertex).or_default()
    }

    fn explore(&mut self, root: Mark) {
        self.arrive(Link::jump(Vertex::Entry(root)), Vertex::Entry(root), 0);
        while let Some(visit) = self.path.last_mut() {
            let (from, caller) = (visit.arrival.to, visit.caller);
            let Some(link) = visit.links_left.next() else {
                self.path.pop();
                self.facts(from).place_on_path = None;
                self.found.order.push(from);
                continue;
            };
            let calls = visit.calls + usize::from(link.transfer == Transfer::Call);
            let known = self.found.vertices.get(&link.to);
            match known.and_then(|it| it.place_on_path) {
                None => {
                    self.facts(from).links.push(link);
                    self.arrive(link, caller, calls);
                }
                Some(place) if self.path[place].calls == calls => {
                    self.facts(from).ways_back.push(link.to);
                }
                Some(place) => self.note_recursion(place, caller, link),
            }
        }
    }

    fn arrive(&mut self, link: Link, caller: Vertex, calls: usize) {
        if !self.found.vertices.contains_key(&link.to) {
            self.facts(link.to).place_on_path = Some(self.path.len());
            self.path.push(Visit {
                arrival: link,
                caller: link.to.entry().map_or(caller, Vertex::Entry),
                calls,
                links_left: self.links_from(link.to).into_iter(),
            });
        }
        let scope = link.to.entry().and_then(|it| self.graph.node(it).scope);
        let owns_frame = scope.is_some_and(|it| is_called(self.graph.program, it));
        self.facts(link.to).is_function |= owns_frame && link.transfer != Transfer::Gosub;
    }

    /// `link` leads from the end of the path back to `place`.
    fn note_recursion(&mut self, place: usize, caller: Vertex, link: Link) {
        if self.found.recursions.len() == MOST_RECURSIONS
            || !self.closing_calls.insert([caller, link.to])
        {
            return;
        }
        let cycle = self.path[place + 1..].iter().map(|it| it.arrival);
        let steps: Vec<(Mark, Span)> = (cycle.chain([link]))
            .filter_map(|it| Some((it.to.entry()?, it.span)))
            .collect();
        if let Some(&(start, _)) = steps.last() {
            self.found.recursions.push(Chain { start, steps });
        }
    }
}
