//! Finding commands by the words of their names and summaries, best first.

use std::collections::BTreeMap;

use scmc_dialects::{Naming, Support};

use super::Query;
use super::games::Games;
use crate::command_summary;

const FILLER: &str = "a an the of to in on at is it if my i do does how can for with by from and or \
                      someone something";

/// Modders' words for the same thing.
const SYNONYMS: [&str; 25] = [
    "char character ped actor pedestrian npc person player",
    "car vehicle",
    "coordinates coords coord position pos location",
    "colour color paint",
    "armour armor",
    "tyre tire",
    "centre center",
    "money cash",
    "blip marker",
    "heading angle",
    "anim animation",
    "weapon gun",
    "heli helicopter",
    "create spawn",
    "delete remove destroy despawn",
    "set change",
    "get read",
    "is check test",
    "print show display",
    "text string message",
    "sound audio music",
    "script thread",
    "directory folder",
    "pointer address",
    "number int integer float",
];

/// What a word is worth, by where it is found.
const IN_NAME: f32 = 3.0;
/// A summary opens with what the command is for.
const OPENS_SUMMARY: f32 = 3.0;
const IN_SUMMARY: f32 = 1.5;
const INSIDE_NAME_WORD: f32 = 1.0;
const SYNONYM_SHARE: f32 = 0.85;
const OPENING_WORDS: usize = 4;

pub(super) struct Found<'g> {
    pub names: Vec<&'g str>,
    /// If not, each lacks one of them.
    pub has_every_word: bool,
}

/// Cuts the common English endings, so that "spawning" finds "Spawns".
fn stem(word: &str) -> String {
    let mut word = word.to_ascii_lowercase();
    let cut = |word: &mut String, ending: &str| {
        let is_cut = word.ends_with(ending) && word.len() >= ending.len() + 3;
        word.truncate(word.len() - if is_cut { ending.len() } else { 0 });
        is_cut
    };
    if cut(&mut word, "ies") {
        word.push('y');
    } else if !word.ends_with("ss") {
        cut(&mut word, "s");
    }
    if !word.ends_with("eed") && (cut(&mut word, "ing") || cut(&mut word, "ed")) {
        // As in "running".
        if matches!(word.as_bytes(), [.., a, b] if a == b && !b"ls".contains(b)) {
            word.pop();
        }
    }
    // "care" must not become "car".
    if word.len() > 4 {
        cut(&mut word, "e");
    }
    word
}

fn words_of(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|it: char| !it.is_ascii_alphanumeric());
    words.filter(|it| !it.is_empty())
}

/// A word of the query.
struct Term {
    upper_case: String,
    stem: String,
    synonyms: Vec<String>,
}

impl Term {
    fn new(word: &str) -> Self {
        let own = stem(word);
        let mut groups = SYNONYMS
            .iter()
            .map(|it| it.split(' ').map(stem).collect::<Vec<_>>());
        Self {
            upper_case: word.to_ascii_uppercase(),
            synonyms: groups.find(|it| it.contains(&own)).unwrap_or_default(),
            stem: own,
        }
    }

    /// From 0.0, if none of the stems is this word, to 1.0.
    fn share_in(&self, stems: &[String]) -> f32 {
        if stems.contains(&self.stem) {
            1.0
        } else if stems.iter().any(|it| self.synonyms.contains(it)) {
            SYNONYM_SHARE
        } else {
            0.0
        }
    }
}

/// A command, under its name in all games.
#[derive(Default)]
struct Candidate<'g> {
    /// GTA3script's name, and the Library's if that differs.
    spellings: Vec<&'g str>,
    name_stems: Vec<String>,
    summary_stems: Vec<String>,
    /// The number of games that have it.
    games: usize,
    is_from_plugin: bool,
}

impl Candidate<'_> {
    fn score_of(&self, term: &Term) -> f32 {
        let opening = &self.summary_stems[..self.summary_stems.len().min(OPENING_WORDS)];
        let in_summary = (OPENS_SUMMARY * term.share_in(opening))
            .max(IN_SUMMARY * term.share_in(&self.summary_stems));
        let is_inside = self
            .spellings
            .iter()
            .any(|it| it.contains(&term.upper_case));
        let in_name = (IN_NAME * term.share_in(&self.name_stems)).max(if is_inside {
            INSIDE_NAME_WORD
        } else {
            0.0
        });
        in_name.max(in_summary) + in_name.min(in_summary) / 10.0
    }

    /// Of two that match alike, a modder more likely wants the short, common and explained one.
    fn likelihood(&self) -> f32 {
        let is_explained = !self.summary_stems.is_empty();
        f32::from(is_explained) + 0.1 * self.games as f32
            - 0.5 * f32::from(self.is_from_plugin)
            - 0.2 * self.name_stems.len() as f32
    }
}

fn candidates(games: &Games) -> BTreeMap<&str, Candidate<'_>> {
    let mut candidates: BTreeMap<&str, Candidate> = BTreeMap::new();
    for dialect in games.searched().iter().map(|it| &it.dialect) {
        for command in dialect
            .commands()
            .filter(|it| it.support != Support::Missing)
        {
            let candidate = candidates.entry(command.name).or_insert_with(|| {
                let summary = command_summary(dialect, &command).unwrap_or_default();
                let words = words_of(summary).filter(|it| !is_filler(it));
                Candidate {
                    spellings: vec![
                        command.name,
                        dialect.command_name(command.id, Naming::SannyLibrary),
                    ],
                    name_stems: words_of(command.name).map(stem).collect(),
                    summary_stems: words.map(stem).collect(),
                    is_from_plugin: command.extension.is_some_and(|it| it != "CLEO"),
                    games: 0,
                }
            });
            candidate.games += 1;
        }
    }
    candidates
}

fn is_filler(word: &str) -> bool {
    FILLER.split(' ').any(|it| it.eq_ignore_ascii_case(word))
}

fn terms_of(query: &Query) -> Vec<Term> {
    // In `IS_CAR_ON` every word counts.
    let is_sentence = query.written.contains(' ') && !words_of(&query.written).all(is_filler);
    let words = words_of(&query.written).filter(|it| !is_sentence || !is_filler(it));
    words.map(Term::new).collect()
}

pub(super) fn commands<'g>(query: &Query, games: &'g Games) -> Found<'g> {
    struct Match<'g> {
        name: &'g str,
        missing_words: usize,
        score: f32,
    }
    let terms = terms_of(query);
    // With such signs the query is a name, not a description.
    let is_name = query.written.contains(['_', '.', ':', '$', '#']);
    let most_missing = usize::from(terms.len() > 1 && !is_name);
    let mut matches = Vec::new();
    for (name, candidate) in candidates(games) {
        let spells = |it: &&str| query.parts().all(|part| it.contains(part));
        let holds_prefix = |it: &&str| !query.name.ends_with('_') || it.starts_with(&query.name);
        if terms.is_empty()
            || is_name
                && !candidate
                    .spellings
                    .iter()
                    .any(|it| spells(it) && holds_prefix(it))
        {
            continue;
        }
        let scores: Vec<f32> = terms.iter().map(|it| candidate.score_of(it)).collect();
        let missing_words = scores.iter().filter(|&&it| it == 0.0).count();
        if missing_words <= most_missing {
            matches.push(Match {
                name,
                missing_words,
                score: scores.iter().sum::<f32>() + candidate.likelihood(),
            });
        }
    }
    let has_every_word = matches.iter().any(|it| it.missing_words == 0);
    matches.retain(|it| it.missing_words == 0 || !has_every_word);
    matches.sort_by(|a, b| b.score.total_cmp(&a.score));
    Found {
        names: matches.iter().map(|it| it.name).collect(),
        has_every_word,
    }
}
