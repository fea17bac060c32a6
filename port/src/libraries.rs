//! The DLLs and ASI plugins that a script loads. Most are made for one game's executable.

use scmc_dialects::Command;
use scmc_ir::{Operand, Value};

use crate::lack::Lack;
use crate::pass::Pass;
use crate::{Question, codes};

const LOAD_DYNAMIC_LIBRARY: &str = "LOAD_DYNAMIC_LIBRARY";

/// What becomes of a library.
#[derive(Clone)]
pub(crate) enum Library {
    Same,
    Other(String),
}

/// Windows ignores letter case, and adds `.dll` to a name with no extension.
pub(crate) fn key_of(name: &str) -> String {
    let name = name.to_ascii_lowercase();
    name.strip_suffix(".dll").unwrap_or(&name).to_owned()
}

impl Pass<'_> {
    /// The argument, with the target's library if it names one of the source's.
    pub(crate) fn library(&mut self, command: &Command, index: usize, arg: Operand) -> Operand {
        if command.name != LOAD_DYNAMIC_LIBRARY || index != 0 || self.rules.is_same_game() {
            return arg;
        }
        let title = self.rules.to.title();
        let Value::Text(text, form) = self.program.resolve(arg.value) else {
            let message = format!("the library that this variable names may not work in {title}");
            self.note(codes::LOOK_OVER, message);
            return arg;
        };
        let name = self.program.symbols.show(text).into_owned();
        match self.rules.libraries.get(&key_of(&name)) {
            Some(Library::Same) => arg,
            Some(Library::Other(other)) => {
                self.is_rewritten = true;
                self.note(
                    codes::LOOK_OVER,
                    format!("the port needs {other} in place of {name}"),
                );
                Value::Text(self.program.symbols.intern(other), form).at(arg.span)
            }
            None => {
                let message = format!("scmc does not know if the library {name} works in {title}");
                let question = Question::Library(name.to_ascii_lowercase());
                self.lack(
                    Lack::new(codes::LIBRARY, message).asking(question),
                    arg.span,
                );
                arg
            }
        }
    }
}
