//! Runs the manual. Each page starts in a folder that holds `examples/`, and its code blocks act in
//! order, according to the words after their opening fence:
//!
//! - `sh`: each `scmc` line has to succeed, or fail if its comment starts with "fails".
//! - `console`: the same for the `$` line, and its output has to hold the other lines.
//! - `gta3script`, `sanny`, `ir`, `listing`: it has to build, for `game=ID` or San Andreas.
//! - `file=PATH` on any block saves it for the commands that follow.
//! - `text`, `diff`, `json` and the like show output or fragments, and are not run.

use std::fs;
use std::path::{Path, PathBuf};

use crate::scratch::{Outcome, Scratch};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const FOLDERS: [&str; 3] = ["guide", "reference", "contributing"];

struct Block {
    words: Vec<String>,
    text: String,
}

impl Block {
    fn option(&self, name: &str) -> Option<&str> {
        self.words
            .iter()
            .find_map(|word| word.strip_prefix(name)?.strip_prefix('='))
    }
}

fn pages_in(folder: &str) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(Path::new(ROOT).join("docs").join(folder))
        .unwrap()
        .map(|it| it.unwrap().path())
        .filter(|path| path.extension().is_some_and(|it| it == "md"))
}

fn pages() -> Vec<PathBuf> {
    let docs = FOLDERS.into_iter().flat_map(pages_in);
    docs.chain([Path::new(ROOT).join("README.md")]).collect()
}

fn blocks(page: &Path) -> Vec<Block> {
    let text = fs::read_to_string(page).unwrap().replace("\r\n", "\n");
    let block = |part: &str| {
        let (fence, text) = part.split_once('\n').unwrap();
        Block {
            words: fence.split_whitespace().map(String::from).collect(),
            text: text.into(),
        }
    };
    text.split("```").skip(1).step_by(2).map(block).collect()
}

/// `None` for the commands that build or test scmc itself.
fn run(scratch: &Scratch, line: &str) -> Option<Outcome> {
    let (command, comment) = line.split_once('#').unwrap_or((line, ""));
    if command.trim().is_empty() || command.starts_with("cargo ") || command.contains("scripts/") {
        return None;
    }
    let arguments = command
        .strip_prefix("scmc ")
        .unwrap_or_else(|| panic!("cannot run `{line}`"));
    Some(scratch.exits(comment.trim().starts_with("fails").into(), arguments))
}

fn act(scratch: &Scratch, block: &Block) {
    if let Some(path) = block.option("file") {
        return scratch.write(path, &block.text);
    }
    let build = |subcommand: &str, name: &str| {
        scratch.write(name, &block.text);
        let game = block.option("game").unwrap_or("sa");
        scratch.ok(&format!("{subcommand} {name} --game {game} -o shown.bin"));
    };
    match block.words.first().map(String::as_str) {
        None => panic!("this block has no language:\n{}", block.text),
        Some("sh") => block.text.lines().for_each(|line| drop(run(scratch, line))),
        Some("console") => {
            let (command, shown) = block
                .text
                .strip_prefix("$ ")
                .unwrap()
                .split_once('\n')
                .unwrap();
            let outcome = run(scratch, command).unwrap();
            let output = (outcome.text() + &outcome.stderr).replace('\\', "/");
            for line in shown.lines().filter(|line| line.trim() != "…") {
                assert!(
                    output.contains(line),
                    "`{command}` does not print `{line}`:\n{output}"
                );
            }
        }
        Some("gta3script") => build("build", "shown.sc"),
        Some("sanny") => build("build", "shown.txt"),
        Some("ir") => build("build", "shown.ir"),
        Some("listing") => build("asm", "shown.lst"),
        Some(_) => {}
    }
}

#[test]
fn every_command_and_script_works() {
    for page in pages() {
        println!("{}", page.display());
        let scratch = Scratch::new();
        scratch.copy_in(&Path::new(ROOT).join("examples"), "examples");
        blocks(&page).iter().for_each(|block| act(&scratch, block));
    }
}

#[test]
fn the_ir_example_prints_as_it_is_written() {
    let blocks = blocks(&Path::new(ROOT).join("docs/contributing/ir.md"));
    let example = &blocks
        .iter()
        .find(|block| block.words[0] == "ir")
        .unwrap()
        .text;
    let scratch = Scratch::new().with("a.ir", example);
    assert_eq!(&scratch.ok("build a.ir --emit ir").text(), example);
}

/// The anchors that GitHub gives to the page's headings.
fn anchors(page: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let title = heading.trim_start_matches('#').trim().to_lowercase();
        let is_kept = |it: &char| it.is_alphanumeric() || matches!(it, '-' | '_');
        title.replace(' ', "-").chars().filter(is_kept).collect()
    };
    let text = fs::read_to_string(page).unwrap();
    let headings = text.lines().filter(|line| line.starts_with('#'));
    headings.map(anchor).collect()
}

#[test]
fn every_link_leads_to_a_file_and_its_heading() {
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        let links = text
            .split("](")
            .skip(1)
            .filter_map(|it| it.split(')').next());
        for link in links.filter(|it| !it.starts_with("http")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = match file {
                "" => page.clone(),
                _ => page.with_file_name(file),
            };
            let is_found = match anchor {
                "" => target.exists(),
                _ => target.exists() && anchors(&target).iter().any(|it| it == anchor),
            };
            assert!(is_found, "{} links to {link}", page.display());
        }
    }
}

#[test]
fn each_folder_has_an_index_of_its_pages() {
    let read = |path: &str| fs::read_to_string(Path::new(ROOT).join(path)).unwrap();
    for folder in FOLDERS {
        let path = format!("docs/{folder}/README.md");
        assert!(read("README.md").contains(&format!("({path})")), "{path}");
        let index = read(&path);
        for page in pages_in(folder) {
            let name = page.file_name().unwrap().to_str().unwrap();
            assert!(
                name == "README.md" || index.contains(&format!("({name})")),
                "{path} does not list {name}"
            );
        }
    }
}
