//! Whatever the verifier lets through, the backend has to build or refuse without a panic.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use scmc::{MemoryFiles, MessageFormat, Options};

const EVERY_FORM: &str = include_str!("../ir/src/text/every_form.ir");
const EXTREMES: [&str; 6] = ["0", "-1", "255", "65536", "2147483647", "4294967295"];

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn an_edited_program_builds_or_says_why_not(
        game in select(&["gta3", "vc", "sa", "lcs", "vcs"][..]),
        kind in select(&["main", "cleo", "mission"][..]),
        edits in prop::collection::vec(any::<(Index, Index)>(), 0..3),
    ) {
        let text = EVERY_FORM
            .replace("game sa\nkind main", &format!("game {game}\nkind {kind}"))
            .replace('\n', " \n ");
        let mut words: Vec<&str> = text.split(' ').filter(|it| !it.is_empty()).collect();
        let is_value = |word: &str| !word.starts_with(|it: char| it.is_alphabetic() || it == '\n');
        let places: Vec<usize> = (0..words.len()).filter(|&at| is_value(words[at])).collect();
        let mut values: Vec<&str> = places.iter().map(|&at| words[at]).collect();
        values.extend(EXTREMES.repeat(20));
        for (place, value) in edits {
            words[*place.get(&places)] = *value.get(&values);
        }
        let files = MemoryFiles::default().with("a.ir", words.join(" "));
        match scmc::compile("a.ir", &files, &Options::default()) {
            Ok(built) => prop_assert!(!built.bytecode().is_empty()),
            Err(report) => prop_assert!(report.render(MessageFormat::Human).contains("error[")),
        }
    }
}
