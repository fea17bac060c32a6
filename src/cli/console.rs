//! Standard output, standard error and the exit status.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, is_separator};

use anstream::{AutoStream, ColorChoice};
use scmc_dialects::decode_text;

use crate::project::disk::reason;
use crate::report::printable;
use crate::{MessageFormat, Report, codes};

/// In order of gravity, so that the status of several jobs is their maximum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    Done = 0,
    Errors = 1,
    Usage = 2,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Console {
    format: MessageFormat,
}

impl Console {
    pub fn new(format: Option<MessageFormat>) -> Self {
        Self {
            format: format.unwrap_or_default(),
        }
    }

    pub fn report(self, report: &Report) {
        if !report.is_empty() {
            // anstream knows about terminals, NO_COLOR and the Windows console.
            let colour = AutoStream::choice(&io::stderr()) != ColorChoice::Never;
            let text = report.render_in(self.format, colour);
            if colour {
                let _ = anstream::stderr().write_all(text.as_bytes());
            } else {
                print_error(&text);
            }
        }
    }

    /// A line for a person. A program that reads the other formats does not get it.
    pub fn say(self, line: &str) {
        if self.format == MessageFormat::Human {
            print_error(&(printable(line) + "\n"));
        }
    }

    /// Names a file that was written. A script that runs scmc gets silence for success.
    pub fn confirm(self, written: &Path) {
        if io::stderr().is_terminal() {
            self.say(&format!("wrote {}", written.display()));
        }
    }

    pub fn conclude(self, outcome: Result<(), Report>) -> Status {
        let Err(report) = outcome else {
            return Status::Done;
        };
        self.report(&report);
        if report.is_usage() {
            Status::Usage
        } else {
            Status::Errors
        }
    }
}

/// If standard error is closed, there is nowhere left to say so.
pub(super) fn print_error(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

pub(super) fn print(text: impl AsRef<[u8]>) -> Result<(), Report> {
    let mut stdout = io::stdout().lock();
    // The console of Windows refuses what is not UTF-8, such as a string in a code page.
    let written = if cfg!(windows) && stdout.is_terminal() {
        stdout.write_all(decode_text(text.as_ref()).as_bytes())
    } else {
        stdout.write_all(text.as_ref())
    };
    (written.and_then(|()| stdout.flush())).map_err(|error| unprintable(&error))
}

pub(super) fn unprintable(error: &io::Error) -> Report {
    let message = format!("cannot write to standard output: {}", reason(error));
    Report::error(codes::UNWRITABLE, message)
}

/// A path as it has to be typed in a command.
pub(super) fn quoted(path: &Path) -> String {
    let text = path.to_string_lossy();
    let is_plain = |it: char| it.is_alphanumeric() || "-_.:".contains(it) || is_separator(it);
    if text.chars().all(is_plain) {
        text.into_owned()
    } else if cfg!(windows) {
        // A `\` would hide the closing quote.
        format!("\"{}\"", text.trim_end_matches('\\'))
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}
