//! Where the formatter puts blanks, and that they change no byte of the script.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use scmc::{FormatOptions, Indent, MemoryFiles, Options};
use scmc_generator::{Config, Program};

fn formatted_with(name: &str, text: &str, indent: Indent) -> Result<String, scmc::Report> {
    let mut style = FormatOptions::default();
    style.indent = indent;
    let tidy = scmc::format(name, text.as_bytes(), &Options::default(), &style)?;
    Ok(String::from_utf8(tidy).unwrap())
}

#[track_caller]
fn becomes(name: &str, untidy: &str, tidy: &str) {
    for text in [untidy, tidy] {
        assert_eq!(formatted_with(name, text, Indent::default()).unwrap(), tidy);
    }
}

/// The layout comes back from text that has no indentation at all.
#[track_caller]
fn is_restored(name: &str, tidy: &str) {
    let flat: String = tidy
        .lines()
        .flat_map(|it| [it.trim_start(), "\n"])
        .collect();
    becomes(name, &flat, tidy);
}

#[test]
fn the_blocks_of_gta3script_are_indented() {
    is_restored(
        "a.sc",
        "\
MISSION_START
MISSION_END
{
    WHILE a = 1
    AND b = 2
        IF a = 2 GOTO out
        IF a = 3
            SWITCH a
                CASE 1
                DEFAULT
                    BREAK
            ENDSWITCH
        // Or else.
        ELSEIF a = 4
        OR a = 5
            DUMP
                00 01
            ENDDUMP
        ELSE
            // Nothing.
        ENDIF
    ENDWHILE
out:
}
",
    );
}

#[test]
fn blocks_that_overlap_each_close_in_their_own_column() {
    is_restored(
        "a.sc",
        "WHILE a = 1\n    IF a = 2\n        WAIT 0\nENDWHILE\n    ENDIF\n",
    );
    is_restored("a.sc", "IF a = 1\n    {\nENDIF\n    }\nWAIT 0\n");
}

#[test]
fn the_blocks_of_sanny_are_indented() {
    is_restored(
        "a.txt",
        "\
const
    A = 1
end
function f<cdecl, 0x401000>(x: int)
function g(): int
    00D6: if and
        0039:   0@ == 1
        {offset} 1@ == 2
    then
        repeat
            hex
                00 \"end\" (2)
            end
        until true
    else if 0@ == 2
    then wait 0
    else
        switch 0@
            case 1
                if 1@ == 1 then break end
            default
                return 1
        end
    end
end
",
    );
}

#[test]
fn all_branches_of_a_directive_are_indented_unless_they_open_the_same_block() {
    is_restored(
        "a.sc",
        "IF a = 1\n#ifdef A\n    WAIT 0\n#else\n    WAIT 1\n#endif\nENDIF\n",
    );
    becomes(
        "a.sc",
        "#ifdef A\n IF a=1\n#else\n IF a=2\n#endif\nWAIT 0\nENDIF\n",
        "#ifdef A\n IF a=1\n#else\nIF a = 2\n#endif\n    WAIT 0\nENDIF\n",
    );
    becomes(
        "a.txt",
        "{$IFDEF A}\n while a\n{$ELSE}\n while b\n{$ENDIF}\nwait 0\nend\n",
        "{$IFDEF A}\n while a\n{$ELSE}\nwhile b\n{$ENDIF}\n    wait 0\nend\n",
    );
}

#[test]
fn what_the_author_indented_under_a_label_or_a_low_level_if_stays_under_it() {
    is_restored("a.txt", ":top\nwait 0\nif\n0@ == 1\njf @top\n");
    becomes(
        "a.txt",
        ":top\n wait 0\nif and\n   0@ == 1\n\t1@ == 1\njf @top\n",
        ":top\nwait 0\nif and\n    0@ == 1\n    1@ == 1\njf @top\n",
    );
    becomes(
        "a.sc",
        "{\n top:\n\tWAIT 0\nWAIT 1\n\t\tWAIT 2\n\t// Again.\n GOTO top\n}\n",
        "{\n    top:\n        WAIT 0\n        WAIT 1\n        WAIT 2\n        // Again.\n    GOTO top\n}\n",
    );
}

#[test]
fn comments_keep_their_insides_and_their_columns() {
    becomes(
        "a.sc",
        "IF a=1\n /* one  \n\t two */ WAIT 0 \nWAIT 0  // three \n        // four\nENDIF\n",
        "IF a = 1\n /* one  \n\t two */ WAIT 0\n    WAIT 0  // three\n            // four\nENDIF\n",
    );
}

#[test]
fn spaces_are_added_only_where_they_carry_no_meaning() {
    becomes(
        "a.txt",
        "x=-1\nx+=f(1,y)\nx,y=g()\n\u{A0}if x<>1\n",
        "x = -1\nx += f(1, y)\nx, y = g()\nif x <> 1\n",
    );
    let kept = "f a -1 b-1 c - 1\n0@=#TAXI\n0@ =#1@\nfloat x = 1,5\n$a(0@,8i) =   \"a=b\"\n\
                0001: wait -> 0 of player's \n";
    becomes("a.txt", kept, kept);
    becomes("a.sc", "a=b-1\nPRINT a=b 1,2\n", "a = b-1\nPRINT a=b 1,2\n");
}

#[test]
fn two_line_ends_do_not_become_one() {
    becomes("a.txt", " wait 0\r \n wait 1\n", "wait 0\r \nwait 1\n");
}

fn without_blanks(text: &str) -> String {
    text.replace([' ', '\t'], "")
}

const MARGINS: [&str; 7] = ["", "", " ", "  ", "    ", "\t", "\t      "];
const INDENTS: [Indent; 3] = [Indent::Spaces(2), Indent::Spaces(4), Indent::Tab];

/// Statements, whose lines and `|` parts each get a margin.
const SANNY_PIECES: [&str; 14] = [
    "",
    ":a",
    ":b wait 0",
    "wait 0 // c",
    "// c",
    "{$USE ini}",
    "x=1",
    "if",
    "jf @a",
    "{ c|c } x=1",
    "while true|:a|wait 0|// c|end",
    "if|x==1|then|// c|else|:a|if|x=1|end // c",
    "function f|x=1|end",
    "switch x|// c|case 1|x=1|// c|default|end",
];
const GTA3SCRIPT_PIECES: [&str; 11] = [
    "",
    "a:",
    "b: WAIT 0",
    "WAIT 0 // c",
    "// c",
    "x=1",
    "#ifdef A|x=1|#endif",
    "/* c|c */ x=1",
    "{|a:|WAIT 0|b:|x=1|// c|GOTO a|}",
    "IF x=1|AND x=2|// c|ELSE|a:|x=1|ENDIF // c",
    "IF x=1|{|ENDIF|x=1|}",
];

fn with_margins<'t>(lines: impl Iterator<Item = &'t str>, margins: &[&str]) -> String {
    let lines = lines.zip(margins.iter().cycle());
    lines
        .flat_map(|(line, margin)| [margin, line.trim_start(), "\n"])
        .collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 8,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_generated_program_builds_to_the_same_bytes(
        seed in 0..1000_u64,
        is_sanny: bool,
        margins in prop::collection::vec(select(&MARGINS[..]), 1..30),
    ) {
        let config = Config {
            features: scmc_generator::Features::varied(seed),
            ..Config::default()
        };
        let program = Program::generate(seed, &config);
        let (name, source) = match is_sanny || !config.features.suit_gta3script() {
            true => ("a.txt", program.sanny()),
            false => ("a.sc", program.gta3script()),
        };
        let untidy = with_margins(source.replace(" = ", "=").replace(", ", ",").lines(), &margins);
        let tidy = formatted_with(name, &untidy, Indent::default()).unwrap();
        let build = |text: &str| {
            let files = MemoryFiles::default().with(name, text);
            let built = scmc::compile(name, &files, &Options::for_game("sa"));
            built.map(|it| it.bytecode().to_vec()).map_err(|it| it.messages().count())
        };
        prop_assert_ne!(&tidy, &untidy);
        prop_assert_eq!(build(&tidy), build(&untidy));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 300,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn only_blanks_change_and_a_second_run_changes_nothing(
        sanny in prop::collection::vec(select(&SANNY_PIECES[..]), 1..10),
        gta3script in prop::collection::vec(select(&GTA3SCRIPT_PIECES[..]), 1..10),
        margins in prop::collection::vec(select(&MARGINS[..]), 1..30),
        indent in select(&INDENTS[..]),
    ) {
        for (name, pieces) in [("a.txt", sanny), ("a.sc", gta3script)] {
            let untidy = with_margins(pieces.iter().flat_map(|it| it.split('|')), &margins);
            let tidy = formatted_with(name, &untidy, indent).unwrap();
            prop_assert_eq!(without_blanks(&tidy), without_blanks(&untidy));
            prop_assert_eq!(formatted_with(name, &tidy, indent).unwrap(), tidy);
        }
    }
}
