//! Picks a slot for each unit of one frame.

use scmc_dialects::Dialect;

use super::lives::Frame;
use super::units::Unit;
use crate::analysis::CellSet;
use crate::plan::TIMERS;

/// How much of a frame its variables may take, so that the backend finds cells for itself.
#[derive(Clone, Copy)]
pub(super) enum Budget {
    AllBut(u32),
    OnePartIn(u32),
    /// Only what cannot be stored stays.
    Nothing,
}

impl Budget {
    pub const FROM_LARGEST: [Self; 6] = [
        Self::AllBut(0),
        Self::AllBut(2),
        Self::AllBut(4),
        Self::OnePartIn(2),
        Self::OnePartIn(4),
        Self::Nothing,
    ];

    pub fn of(self, room: u32) -> u32 {
        match self {
            Self::AllBut(spare) => room.saturating_sub(spare),
            Self::OnePartIn(parts) => room / parts,
            Self::Nothing => 0,
        }
    }
}

pub(super) enum Verdict {
    /// The first slot of each unit.
    Fits(Vec<u32>),
    /// These units have to be stored first.
    Store(Vec<usize>),
    /// This one finds no place.
    Full(usize),
}

pub(super) fn assign(frame: &Frame, budget: Budget, dialect: &Dialect) -> Verdict {
    let units = &frame.units;
    let buffers: Vec<usize> = indices(units, |it| it.slack.is_some());
    if let Some(&stuck) = buffers.iter().find(|&&it| !units[it].can_be_stored) {
        return Verdict::Full(stuck);
    } else if !buffers.is_empty() {
        return Verdict::Store(buffers);
    }
    // As few as possible move, and they only share a slot if they have to.
    let mut gently = Seating::new(frame, dialect);
    gently.seat_all(|it| it.is_pinned, |_, it| Some(it.first), |it| it.room);
    gently.seat_all(|_| true, |_, it| Some(it.first), |it| budget.of(it.room));
    gently.seat_all(
        |it| !it.is_pinned,
        Seating::unused_slot,
        |it| budget.of(it.room),
    );
    gently.seat_all(
        |it| !it.is_pinned,
        Seating::lowest_slot,
        |it| budget.of(it.room),
    );
    if let Some(slots) = gently.slots.into_iter().collect() {
        return Verdict::Fits(slots);
    }
    let mut tightly = Seating::new(frame, dialect);
    let must_stay = |it: &Unit| !it.is_pinned && !it.can_be_stored;
    tightly.seat_all(|it| it.is_pinned, |_, it| Some(it.first), |it| it.room);
    tightly.seat_all(must_stay, Seating::lowest_slot, |it| it.room);
    tightly.seat_all(
        |it| !it.is_pinned,
        Seating::lowest_slot,
        |it| budget.of(it.room),
    );
    let left: Vec<usize> = (0..units.len())
        .filter(|&it| tightly.slots[it].is_none())
        .collect();
    match left.iter().find(|&&it| !units[it].can_be_stored) {
        None if left.is_empty() => Verdict::Fits(tightly.slots.into_iter().flatten().collect()),
        None => Verdict::Store(left),
        // An argument that is stored leaves its slot to others.
        Some(&stuck) => match indices(units, |it| it.is_pinned && it.can_be_stored).pop() {
            Some(argument) => Verdict::Store(vec![argument]),
            None => Verdict::Full(stuck),
        },
    }
}

fn indices(units: &[Unit], is_wanted: impl Fn(&Unit) -> bool) -> Vec<usize> {
    (0..units.len())
        .filter(|&it| is_wanted(&units[it]))
        .collect()
}

#[derive(Clone, Copy, PartialEq)]
enum Seat {
    /// By these, in turns.
    Shared(CellSet),
    Taken,
}

struct Seating<'f> {
    frame: &'f Frame,
    seats: Vec<Seat>,
    slots: Vec<Option<u32>>,
}

impl<'f> Seating<'f> {
    fn new(frame: &'f Frame, dialect: &Dialect) -> Self {
        let room = frame.units.iter().map(|it| it.room).max().unwrap_or(0);
        let timers = dialect.limits().locals..dialect.limits().locals.saturating_add(TIMERS);
        let seat = |slot| match timers.contains(&slot) {
            true => Seat::Taken,
            false => Seat::Shared(0),
        };
        Self {
            frame,
            seats: (0..room.min(u16::MAX.into())).map(seat).collect(),
            slots: vec![None; frame.units.len()],
        }
    }

    /// Of those that have no slot yet. `end` is one past the last slot that a unit may get.
    fn seat_all(
        &mut self,
        is_wanted: impl Fn(&Unit) -> bool,
        pick: impl Fn(&Self, &Unit) -> Option<u32>,
        end: impl Fn(&Unit) -> u32,
    ) {
        let mut waiting: Vec<(usize, &Unit)> = self.frame.units.iter().enumerate().collect();
        waiting.retain(|(index, unit)| self.slots[*index].is_none() && is_wanted(unit));
        for (index, unit) in waiting {
            let fits = |&first: &u32| {
                first.saturating_add(unit.size) <= end(unit) && self.is_free(unit, first)
            };
            let Some(first) = pick(self, unit).filter(fits) else {
                continue;
            };
            self.slots[index] = Some(first);
            for seat in &mut self.seats[first as usize..][..unit.size as usize] {
                *seat = match *seat {
                    Seat::Shared(others) if unit.bit != 0 => Seat::Shared(others | unit.bit),
                    _ => Seat::Taken,
                };
            }
        }
    }

    fn seats_at(&self, unit: &Unit, first: u32) -> Option<&[Seat]> {
        self.seats.get(first as usize..)?.get(..unit.size as usize)
    }

    fn is_free(&self, unit: &Unit, first: u32) -> bool {
        let admits = |seat: &Seat| match *seat {
            Seat::Shared(others) => others == 0 || unit.bit != 0 && others & unit.clashes == 0,
            Seat::Taken => false,
        };
        // What has to start as zero keeps clear of the arguments.
        let meets_argument = unit.is_read_first && first != unit.first && first < self.frame.inputs;
        !meets_argument
            && self
                .seats_at(unit, first)
                .is_some_and(|it| it.iter().all(admits))
    }

    fn lowest_slot(&self, unit: &Unit) -> Option<u32> {
        (0..self.seats.len() as u32).find(|&it| self.is_free(unit, it))
    }

    fn unused_slot(&self, unit: &Unit) -> Option<u32> {
        let is_unused = |seats: &[Seat]| seats.iter().all(|&it| it == Seat::Shared(0));
        (self.frame.inputs..self.seats.len() as u32)
            .find(|&it| self.seats_at(unit, it).is_some_and(is_unused))
    }
}
