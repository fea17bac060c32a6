//! A wrong and a right script for each lint.

/// `= CODE SYNTAX GAME` starts an example. A line with `-` is only in the wrong script, and one with
/// `+` only in the right one.
const EXAMPLES: &str = include_str!("examples.txt");

pub(super) struct Example {
    pub code: &'static str,
    pub syntax: &'static str,
    pub game: &'static str,
    lines: Vec<&'static str>,
}

impl Example {
    pub fn wrong(&self) -> impl Iterator<Item = &'static str> {
        self.without('+')
    }

    pub fn right(&self) -> impl Iterator<Item = &'static str> {
        self.without('-')
    }

    fn without(&self, mark: char) -> impl Iterator<Item = &'static str> {
        let kept = self.lines.iter().filter(move |it| !it.starts_with(mark));
        kept.map(|it| it.get(2..).unwrap_or_default())
    }
}

pub(super) fn examples() -> Vec<Example> {
    let mut examples: Vec<Example> = Vec::new();
    for line in EXAMPLES.lines() {
        match (
            &line.split(' ').collect::<Vec<_>>()[..],
            examples.last_mut(),
        ) {
            (&["=", code, syntax, game], _) => examples.push(Example {
                code,
                syntax,
                game,
                lines: Vec::new(),
            }),
            (_, last) => last.into_iter().for_each(|it| it.lines.push(line)),
        }
    }
    examples
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{MemoryFiles, Options};

    fn codes_for<'l>(example: &Example, lines: impl Iterator<Item = &'l str>) -> Vec<&'static str> {
        let name = if example.syntax == "sanny" {
            "a.txt"
        } else {
            "a.sc"
        };
        let text: String = lines.flat_map(|it| [it, "\n"]).collect();
        let mut options = Options::for_game(example.game);
        options.warn = vec![example.code.to_owned()];
        let built = crate::compile(
            name,
            &MemoryFiles::default().with(name, text.as_str()),
            &options,
        );
        let built = built.unwrap_or_else(|report| panic!("{text}\n{report}"));
        assert!(
            built.warnings().messages().all(|it| it.help.is_some()),
            "{text}"
        );
        built.warnings().messages().map(|it| it.code).collect()
    }

    #[test]
    fn each_wrong_script_gets_its_warning_and_each_right_one_none() {
        for it in examples() {
            let name = format!("{} {}", it.code, it.syntax);
            assert_eq!(codes_for(&it, it.wrong()), [it.code], "{name}");
            assert_eq!(codes_for(&it, it.right()), [""; 0], "{name}");
        }
    }

    #[test]
    fn each_lint_has_an_example() {
        for code in scmc_ir::lints::codes::ALL {
            assert!(
                examples().iter().any(|it| it.code == code.id),
                "{}",
                code.id
            );
        }
    }
}
