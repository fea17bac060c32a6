//! Calls of the game's functions. A native reads and writes its operands itself.

use scmc_dialects::{Command, ParamKind};
use scmc_ir::Operand;

use super::emitter::{Area, Emitter, Stub, Word};
use super::operands::{Kind, Source};
use super::storage::TEMPORARIES;
use crate::codes::{NO_ADDRESS, UNSUPPORTED};
use crate::{Op, Symbols};

struct Argument {
    own: Source,
    /// What the native gets: `own`, or a copy of it.
    passed: Source,
    kind: Kind,
    is_output: bool,
}

impl Emitter<'_> {
    pub fn native(&mut self, command: Command<'_>, args: &[Operand]) {
        let address = self.address_of(command.name);
        if args.len() >= Op::MOST_OPERANDS {
            let message = format!("a native takes at most {} values", Op::MOST_OPERANDS - 1);
            self.error(UNSUPPORTED, self.span, message);
            return;
        }
        if command.is_condition && self.needs.flag {
            let help = "declare it with an `out` parameter, and compare that";
            self.lacks(self.span, "natives that are conditions", help);
        }
        let mut args: Vec<Argument> = (args.iter().enumerate())
            .map(|(index, arg)| self.argument(command, index, arg))
            .collect();
        self.stage(&mut args);
        for arg in &args {
            self.copy(arg.passed, arg.own, arg.kind);
        }
        let mut words = vec![Word::Plain(address)];
        words.extend(args.iter().map(|it| self.reach(it.passed, TEMPORARIES[0])));
        self.emit(Op::Call, &words);
        for arg in args.iter().filter(|it| it.is_output) {
            self.copy(arg.own, arg.passed, arg.kind);
        }
    }

    fn address_of(&mut self, name: &str) -> i32 {
        let message = match self.natives.get(&Symbols::loose(name)) {
            Some(&Some(address)) if address < crate::word::ADDRESS_LIMIT => return address,
            Some(Some(_)) => format!("the symbol for {name} is not an address"),
            Some(None) => format!("several symbols could be {name}"),
            None => format!("the native {name} has no address"),
        };
        let help = format!("give --symbols a file with one line such as `{name} = 0x80100000;`");
        self.error(NO_ADDRESS, self.span, message).help = Some(help);
        0
    }

    fn argument(&mut self, command: Command<'_>, index: usize, arg: &Operand) -> Argument {
        let param = command.param(index);
        let kind = match param.map(|it| it.kind) {
            Some(ParamKind::Any) | None => self.kind_of(arg),
            Some(ParamKind::Float) => Kind::Float,
            Some(_) => Kind::Int,
        };
        // A native can only want a label in order to start a script there.
        let own = if param.is_some_and(|it| it.kind == ParamKind::Label) {
            let start = (self.target(arg)).map(|to| self.stub(Stub::start(to)));
            Source::Literal(start.map_or(Word::Plain(0), Word::Address))
        } else {
            self.typed(arg, kind)
        };
        Argument {
            own,
            passed: own,
            kind,
            is_output: param.is_some_and(|it| it.is_output),
        }
    }

    /// The operands share one array base. One that does not fit it goes in a temporary, and if there
    /// are more, all go above the frame: a native may read them frames later, so not in a global.
    fn stage(&mut self, args: &mut [Argument]) {
        let misfits = |area| args.iter().filter(move |it| !it.own.is_direct(Some(area)));
        let fitting = [Area::Globals, Area::Frame]
            .into_iter()
            .filter(|&area| misfits(area).count() <= 1)
            .min_by_key(|&area| misfits(area).count());
        for (index, arg) in (0..).zip(args).filter(|it| !it.1.own.is_direct(fitting)) {
            arg.passed = match fitting {
                Some(_) => Source::register(TEMPORARIES[0]),
                None => {
                    self.found.staged = self.found.staged.max(index + 1);
                    Source::cell(Area::AboveFrame, index)
                }
            };
        }
    }
}
