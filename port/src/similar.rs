//! The candidates to offer for a name that a game lacks.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, Support};

/// Below this share of weighted words in common, two commands have nothing to do with each other.
const LEAST_LIKENESS: f64 = 0.4;

/// The working commands of `dialect` that share the most words with `name`, best first.
///
/// A rare word such as SIREN weighs more than a common one such as SET.
pub fn commands<'d>(dialect: &'d Dialect, name: &str, most: usize) -> Vec<&'d str> {
    let mut names: Vec<&str> = dialect
        .commands()
        .filter(|it| it.support == Support::Implemented && dialect.is_available(it.id))
        .map(|it| it.name)
        .collect();
    names.sort_unstable();
    names.dedup();
    let mut uses: FxHashMap<&str, usize> = FxHashMap::default();
    for word in names.iter().flat_map(|it| it.split('_')) {
        *uses.entry(word).or_default() += 1;
    }
    let total = names.len() as f64 + 1.0;
    let weight = |word: &str| (total / uses.get(word).map_or(total / 50.0, |&n| n as f64)).ln();
    let name = name.to_ascii_uppercase();
    let wanted: Vec<&str> = name.split('_').collect();
    let own_weight: f64 = wanted.iter().map(|word| weight(word)).sum();
    let likeness = |other: &str| {
        let (mut shared, mut all) = (0.0, own_weight);
        for word in other.split('_') {
            all += weight(word);
            if wanted.contains(&word) {
                shared += 2.0 * weight(word);
            }
        }
        shared / all
    };
    names.retain(|other| *other != name);
    best(names, likeness, LEAST_LIKENESS, most)
}

/// The candidates that are spelled most like `name`, leaving aside a prefix such as WEAPONTYPE_.
pub(crate) fn spelled_like<'c>(name: &str, candidates: Vec<&'c str>, most: usize) -> Vec<&'c str> {
    let likeness = |other: &str| {
        let shared = name.bytes().zip(other.bytes()).take_while(|(a, b)| a == b);
        let prefix = name.as_bytes()[..shared.count()]
            .iter()
            .rposition(|&byte| byte == b'_');
        let start = prefix.map_or(0, |at| at + 1);
        strsim::jaro_winkler(&name[start..], &other[start..])
    };
    best(candidates, likeness, 0.78, most)
}

fn best(names: Vec<&str>, score: impl Fn(&str) -> f64, least: f64, most: usize) -> Vec<&str> {
    let mut scored: Vec<(f64, &str)> = names.into_iter().map(|it| (score(it), it)).collect();
    scored.retain(|(score, _)| *score >= least);
    scored.sort_by(|(score, name), (other_score, other_name)| {
        other_score.total_cmp(score).then(name.cmp(other_name))
    });
    scored.into_iter().take(most).map(|(_, it)| it).collect()
}

pub(crate) fn offer(candidates: &[&str]) -> Option<String> {
    (!candidates.is_empty()).then(|| format!("nearest: {}", candidates.join(", ")))
}
