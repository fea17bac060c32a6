//! What to show of a flood of messages, so that no kind hides another.

use std::borrow::Borrow;
use std::collections::{BTreeMap, HashMap};
use std::fmt;

use scmc_ir::Diagnostic;

/// Up to `room` of the messages, in their order. Errors have first claim, so that warnings cannot
/// hide why a build failed. After that the codes take turns.
pub(crate) fn fair_share<M: Borrow<Diagnostic> + Copy>(
    all: &[M],
    room: usize,
) -> (Vec<M>, Option<Omitted>) {
    if all.len() <= room {
        return (all.to_vec(), None);
    }
    let mut turns: HashMap<(bool, &str), usize> = HashMap::new();
    let claim = |(index, it): (usize, &M)| {
        let it: &Diagnostic = it.borrow();
        let turn = turns.entry((it.is_error(), it.code.id)).or_default();
        *turn += 1;
        (!it.is_error(), *turn, index)
    };
    let mut claims: Vec<_> = all.iter().enumerate().map(claim).collect();
    claims.select_nth_unstable(room);
    let (granted, refused) = claims.split_at_mut(room);
    granted.sort_unstable_by_key(|&(.., index)| index);
    let mut omitted = Omitted::default();
    for &mut (.., index) in refused {
        omitted.add(all[index].borrow());
    }
    let shown = granted.iter().map(|&(.., index)| all[index]);
    (shown.collect(), Some(omitted))
}

/// Warnings that say the same as an earlier one, by that one's code and message.
pub(super) type Repeats<'d> = HashMap<(&'d str, &'d str), Vec<&'d Diagnostic>>;

/// Takes out the repeats of each warning that has more than a few.
pub(super) fn without_repeats(all: &[Diagnostic]) -> (Vec<&Diagnostic>, Repeats<'_>) {
    const FEWEST_GROUPED: usize = 4;
    let mut groups = Repeats::new();
    for warning in all.iter().filter(|it| !it.is_error()) {
        groups.entry(cause(warning)).or_default().push(warning);
    }
    groups.retain(|_, group| group.len() >= FEWEST_GROUPED);
    let is_kept = |it: &&Diagnostic| {
        it.is_error() || (groups.get(&cause(it))).is_none_or(|group| std::ptr::eq(group[0], *it))
    };
    let kept = all.iter().filter(is_kept).collect();
    for group in groups.values_mut() {
        group.remove(0);
    }
    (kept, groups)
}

pub(super) fn cause(diagnostic: &Diagnostic) -> (&str, &str) {
    (diagnostic.code.id, &diagnostic.message)
}

#[derive(Default)]
pub(crate) struct Omitted {
    pub(super) errors: usize,
    pub(super) warnings: usize,
    by_code: BTreeMap<&'static str, usize>,
}

impl Omitted {
    pub(super) fn add(&mut self, diagnostic: &Diagnostic) {
        match diagnostic.is_error() {
            true => self.errors += 1,
            false => self.warnings += 1,
        }
        *self.by_code.entry(diagnostic.code.id).or_default() += 1;
    }
}

impl fmt::Display for Omitted {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let counts = [(self.errors, "error"), (self.warnings, "warning")];
        let parts: Vec<String> = (counts.into_iter())
            .filter(|(count, _)| *count > 0)
            .map(|(count, what)| {
                format!("{count} more {what}{}", if count == 1 { "" } else { "s" })
            })
            .collect();
        let codes: Vec<String> = (self.by_code.iter())
            .map(|(code, count)| format!("{count} of {code}"))
            .collect();
        let (parts, codes) = (parts.join(" and "), codes.join(", "));
        write!(formatter, "{parts} not shown: {codes}")
    }
}
