//! The problems with files and options, and the list of every crate's codes.

use std::sync::LazyLock;

use scmc_ir::Code;

use super::Report;

scmc_ir::codes! {
    USAGE = "S0001", "The options are incomplete or contradict each other. `scmc help build` lists them; a scmc.yaml beside the source can hold them too.";
    UNREADABLE = "S0002", "A file or folder that the options name is not there or cannot be read. Letter case and the kind of slash do not matter.";
    UNWRITABLE = "S0003", "The output could not be written, and the previous output is still there. Look for a full disk, a read-only folder, or a running game that holds the file open.";
    OVERWRITES_INPUT = "S0004", "The output would replace a file that this run reads, or another of its outputs. Choose another name with -o.";
    BAD_PROJECT = "S0005", "scmc.yaml has a key or a value that this release does not know. Its keys are `version`, `source`, `output` and the long options of `scmc build`.";
    BAD_TABLE = "S0006", "A table of commands, constants or models is malformed. --commands takes scmc YAML, gta3sc XML, Sanny Builder Library JSON, a Sanny Builder INI, or `NAME value` lines.";
    BAD_BINARY = "S0007", "The file is not a compiled script of the chosen game. Check --game, and load a plugin's commands with --commands. `scmc disasm --keep-going` lists what it cannot read as data.";
    NOT_SOURCE = "S0008", "The file is a compiled script or other binary data, or Adhoc source, where a source in one of scmc's syntaxes was expected. `scmc disasm` lists a compiled script.";
    UNPAIRED_IMAGE = "S0009", "A San Andreas main.scm only works with the script.img that was built with it. Build each main script into a folder of its own, and copy both files into the game.";
    DENIED_WARNINGS = "S0010", "--deny-warnings makes a run fail when it has warnings. Fix them, or leave the option out.";
    EMPTY_SOURCE = "S0011", "The main file holds nothing, so neither does the script. Check that the editor has saved it.";
    NOT_IN_CODE_PAGE = "S0020", "--code-page converts each string, and this one has a letter that the chosen code page lacks. `game` has the accented letters of the unmodified games' fonts; a translated game uses a Windows code page, such as 1251 or 1252.";
    UNKNOWN_TEXT_KEY = "S0030", "None of the files that --texts names has this key, so the game shows no text, or says that it is missing. Correct the key, add it to your .fxt file, or name the game's own .gxt file with --texts too.";
    BAD_TEXTS = "S0031", "--texts takes .fxt files, and the .gxt files of III, Vice City, San Andreas and the Stories games. This .gxt file is of another game, or is damaged.";
    NOT_TIDY = "S0040", "`scmc fmt --check` has found a file whose blanks `scmc fmt` would change. Run `scmc fmt` on it, with the same --indent.";
    INEXACT = "S0850", "The decompiled source was built again, and did not give the input. The file has something that no compiler writes, such as values in its variable space or wrong sizes in its header, or it passes a limit of the game. `scmc disasm` and `scmc asm` keep every byte.";
    NOT_READABLE = "S0852", "--readable changes the size of the code a little. This script is so near a limit of the game that its readable form does not build, so scmc wrote the exact one.";
    NO_EMBEDDED_SOURCE = "S0851", "Sanny Builder only appends the source to a CLEO script, and only when its option for extra information is on.";
}

/// Every code of every crate, in order of id.
pub(crate) fn every_code() -> Vec<&'static Code> {
    let mut codes = [
        ALL,
        scmc_ir::codes::ALL,
        scmc_ir::lints::codes::ALL,
        scmc_gta3script::codes::ALL,
        scmc_sanny::codes::ALL,
        scmc_scm::codes::ALL,
        scmc_adhoc::codes::ALL,
        scmc_evt::codes::ALL,
        crate::report::run_codes::ALL,
        scmc_port::codes::ALL,
        scmc_ir::text::codes::ALL,
    ]
    .concat();
    codes.sort_by_key(|code| code.id);
    codes
}

/// By its id in any letter case, or by its number alone.
pub(crate) fn find_code(written: &str) -> Result<&'static Code, Report> {
    static CODES: LazyLock<Vec<&'static Code>> = LazyLock::new(every_code);
    let number = |id: &str| id.trim_matches(['[', ']', 'S', 's']).parse::<u32>().ok();
    let found = CODES.binary_search_by_key(&number(written), |code| number(code.id));
    found.map(|index| CODES[index]).map_err(|_| {
        Report::usage(format!("there is no code `{written}`"))
            .with_help("`scmc explain` lists them all")
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_two_codes_share_an_id() {
        for pair in super::every_code().windows(2) {
            assert_ne!(pair[0].id, pair[1].id);
        }
    }
}
