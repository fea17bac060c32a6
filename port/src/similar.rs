//! The candidates to offer for a name that a game lacks.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, Support};

/// Below this share of weighted words in common, two commands have nothing to do with each other.
const LEAST_LIKENESS: f64 = 0.4;
/// A word that the game does not have counts as if one command in this many had it.
const RARITY_OF_NEW_WORD: f64 = 50.0;

/// As [`CommandNames::nearest`], for one name.
pub fn commands<'d>(dialect: &'d Dialect, name: &str, most: usize) -> Vec<&'d str> {
    CommandNames::of(dialect).nearest(name, most)
}

/// The working commands of a game, as words. A rare word such as SIREN weighs more than a common
/// one such as SET.
pub(crate) struct CommandNames<'d> {
    names: Vec<(&'d str, Vec<Word<'d>>)>,
    weights: FxHashMap<&'d str, f64>,
}

struct Word<'d> {
    text: &'d str,
    weight: f64,
}

impl<'d> CommandNames<'d> {
    pub(crate) fn of(dialect: &'d Dialect) -> Self {
        let mut names: Vec<&str> = dialect
            .commands()
            .filter(|it| it.support == Support::Implemented && dialect.is_available(it.id))
            .map(|it| it.name)
            .collect();
        names.sort_unstable();
        names.dedup();
        let mut uses: FxHashMap<&str, f64> = FxHashMap::default();
        for word in names.iter().flat_map(|it| it.split('_')) {
            *uses.entry(word).or_default() += 1.0;
        }
        let total = names.len() as f64 + 1.0;
        let weigh = |(word, uses): (&'d str, f64)| (word, (total / uses).ln());
        let weights: FxHashMap<&str, f64> = uses.into_iter().map(weigh).collect();
        let word = |text| Word {
            text,
            weight: weights[text],
        };
        let with_words = |name: &'d str| (name, name.split('_').map(word).collect());
        Self {
            names: names.into_iter().map(with_words).collect(),
            weights,
        }
    }

    /// Those that share the most words with `name`, best first.
    pub(crate) fn nearest(&self, name: &str, most: usize) -> Vec<&'d str> {
        let name = name.to_ascii_uppercase();
        let wanted: Vec<&str> = name.split('_').collect();
        let weight = |word: &&str| self.weights.get(word).copied();
        let own_weight: f64 = (wanted.iter())
            .map(|word| weight(word).unwrap_or(RARITY_OF_NEW_WORD.ln()))
            .sum();
        let likeness = |words: &[Word<'_>]| {
            let (mut shared, mut all) = (0.0, own_weight);
            for word in words {
                all += word.weight;
                if wanted.contains(&word.text) {
                    shared += 2.0 * word.weight;
                }
            }
            shared / all
        };
        let others = self.names.iter().filter(|(other, _)| *other != name);
        let scored = others.map(|(other, words)| (likeness(words), *other));
        best(scored, LEAST_LIKENESS, most)
    }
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
    let scored = candidates.into_iter().map(|it| (likeness(it), it));
    best(scored, 0.78, most)
}

fn best<'n>(scored: impl Iterator<Item = (f64, &'n str)>, least: f64, most: usize) -> Vec<&'n str> {
    let mut scored: Vec<(f64, &str)> = scored.filter(|(score, _)| *score >= least).collect();
    scored.sort_by(|(score, name), (other_score, other_name)| {
        other_score.total_cmp(score).then(name.cmp(other_name))
    });
    scored.into_iter().take(most).map(|(_, it)| it).collect()
}

pub(crate) fn offer(candidates: &[&str]) -> Option<String> {
    (!candidates.is_empty()).then(|| format!("nearest: {}", candidates.join(", ")))
}
