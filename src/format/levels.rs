//! How many steps each line is indented.
//!
//! Blocks decide most of it. Code that is held together by labels and jumps has no blocks, so there
//! the author's own indentation tells what belongs under a label or a low-level `if`.

use std::collections::HashMap;

use scmc_ir::index::outline::{Block, BlockKind, TokenKind};

use super::Indent;
use super::lines::Line;

pub(super) fn of_lines(lines: &[Line], blocks: &[Block]) -> Vec<usize> {
    let places = places_of(lines, blocks);
    let hanging = hanging_steps(lines, &places);
    let mut levels = vec![0; lines.len()];
    // The steps that the last statement of each body hangs by.
    let mut last_hanging: HashMap<Body, usize> = HashMap::new();
    for (index, (line, place)) in lines.iter().zip(&places).enumerate() {
        if place.role.is_statement() {
            last_hanging.insert(place.body, hanging[index]);
        }
        levels[index] = match place.role {
            Role::Label if line.column() == 0 => 0,
            Role::Middle(head) | Role::Closing(head) => head.level(&levels),
            _ => place.body.depth.level(&levels) + last_hanging.get(&place.body).unwrap_or(&0),
        };
    }
    place_remarks(lines, &places, &mut levels);
    levels
}

/// A level that is counted from the line on which a block opens.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Depth {
    /// `None` outside all blocks.
    opening_line: Option<usize>,
    steps: usize,
}

impl Depth {
    fn level(self, levels: &[usize]) -> usize {
        self.opening_line.map_or(0, |line| levels[line]) + self.steps
    }
}

/// The lines between two parts of a block, such as `then` and `else`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Body {
    /// Of the part that it follows.
    offset: usize,
    depth: Depth,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// A blank line, a comment or a directive, or a line that starts inside a comment.
    Remark,
    Statement,
    Label,
    LowLevelIf,
    Function,
    Middle(Depth),
    Closing(Depth),
}

impl Role {
    fn is_statement(self) -> bool {
        !matches!(self, Self::Remark | Self::Middle(_) | Self::Closing(_))
    }
}

#[derive(Clone, Copy)]
struct Place {
    role: Role,
    /// The body in which the line starts.
    body: Body,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Opening,
    Middle,
    Closing,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Event {
    offset: usize,
    part: Part,
    block: usize,
}

fn events_of(blocks: &[Block]) -> Vec<Event> {
    let mut events = Vec::new();
    for (index, block) in blocks.iter().enumerate() {
        let mut add = |offset: usize, part: Part| {
            events.push(Event {
                offset,
                part,
                block: index,
            });
        };
        // Rockstar's missions go on after their MISSION_END, so a script is not a step.
        if block.kind != BlockKind::Script {
            add(block.opening.start, Part::Opening);
            block
                .middles
                .iter()
                .for_each(|it| add(it.start, Part::Middle));
            if let Some(closing) = &block.closing {
                add(closing.start, Part::Closing);
            }
        }
    }
    events.sort();
    events
}

struct OpenBlock {
    block: usize,
    body: Body,
}

fn places_of(lines: &[Line], blocks: &[Block]) -> Vec<Place> {
    let mut events = events_of(blocks).into_iter().peekable();
    let mut open: Vec<OpenBlock> = Vec::new();
    let mut places = Vec::with_capacity(lines.len());
    for (index, line) in lines.iter().enumerate() {
        let body = open.last().map(|it| it.body).unwrap_or_default();
        let first = line.first_code().filter(|_| !line.keeps_its_indent);
        let mut role = match first {
            Some(token) if token.kind == TokenKind::LabelDefinition => Role::Label,
            Some(_) => Role::Statement,
            None => Role::Remark,
        };
        while let Some(event) = events.next_if(|it| it.offset < line.range.end) {
            let as_first = follow(event, blocks[event.block].kind, index, &mut open);
            if first.is_some_and(|token| token.range.start == event.offset) {
                role = as_first;
            }
        }
        places.push(Place { role, body });
    }
    places
}

/// Updates the open blocks, and gives the role of a line that starts with the event.
fn follow(event: Event, kind: BlockKind, line: usize, open: &mut Vec<OpenBlock>) -> Role {
    if kind == BlockKind::LowLevelIf {
        return Role::LowLevelIf;
    }
    let Some(at) = open.iter().rposition(|it| it.block == event.block) else {
        let depth = Depth {
            opening_line: Some(line),
            steps: 1,
        };
        open.push(OpenBlock {
            block: event.block,
            body: Body {
                offset: event.offset,
                depth,
            },
        });
        return match kind {
            BlockKind::Function => Role::Function,
            _ => Role::Statement,
        };
    };
    let body = &mut open[at].body;
    if event.part == Part::Closing {
        let head = Depth {
            steps: 0,
            ..body.depth
        };
        open.remove(at);
        return Role::Closing(head);
    }
    let head = Depth {
        steps: usize::from(kind == BlockKind::Switch),
        ..body.depth
    };
    body.offset = event.offset;
    body.depth.steps = head.steps + 1;
    Role::Middle(head)
}

/// A label or a low-level `if`, under which the author may have indented the lines that follow.
struct Lead {
    line: usize,
    column: usize,
}

impl Lead {
    fn is_above(&self, line: &Line) -> bool {
        line.column() >= self.column + usize::from(Indent::FEWEST_SPACES)
    }
}

/// For each statement, the number of leads in its body that it hangs under.
fn hanging_steps(lines: &[Line], places: &[Place]) -> Vec<usize> {
    let mut bodies: HashMap<Body, Vec<usize>> = HashMap::new();
    for (index, place) in places.iter().enumerate() {
        if place.role.is_statement() {
            bodies.entry(place.body).or_default().push(index);
        }
    }
    let mut steps = vec![0; lines.len()];
    for (body, statements) in bodies {
        let mut leads: Vec<Lead> = Vec::new();
        for (position, &index) in statements.iter().enumerate() {
            let (line, role) = (&lines[index], places[index].role);
            // One line that sticks out in the middle of a label's code is a slip.
            let is_slip = |lead: &Lead| {
                let neighbours = [statements.get(position - 1), statements.get(position + 1)];
                let hangs = |&other: &usize| {
                    places[other].role != Role::Label && lead.is_above(&lines[other])
                };
                role == Role::Statement
                    && places[lead.line].role == Role::Label
                    && neighbours.into_iter().all(|it| it.is_some_and(hangs))
            };
            while leads
                .last()
                .is_some_and(|it| !it.is_above(line) && !is_slip(it))
            {
                leads.pop();
            }
            steps[index] = leads.len();
            // At the margin of a block, a label is left of its code already.
            let is_outside_its_block = line.column() == 0 && body.depth.steps > 0;
            if role == Role::LowLevelIf || role == Role::Label && !is_outside_its_block {
                leads.push(Lead {
                    line: index,
                    column: line.column(),
                });
            }
        }
    }
    steps
}

/// So far a remark has the level of the code above it. It belongs to the line below, unless that
/// closes a block or the author put the remark further in.
fn place_remarks(lines: &[Line], places: &[Place], levels: &mut [usize]) {
    let (mut level_below, mut column_below, mut closes_below) = (0, 0, false);
    for (index, (line, place)) in lines.iter().zip(places).enumerate().rev() {
        if place.role != Role::Remark {
            (level_below, column_below) = (levels[index], line.column());
            closes_below = matches!(place.role, Role::Closing(_));
        } else if line.starts_with(TokenKind::Directive) && line.column() == 0 {
            levels[index] = 0;
        } else if !closes_below && (level_below > levels[index] || line.column() <= column_below) {
            levels[index] = level_below;
        }
    }
}
