//! Reading the lines outside scripts.

use super::Reader;
use super::line::{Line, Parsed, fault};
use crate::text::names::split_name;
use crate::*;

impl<'t> Reader<'t, '_> {
    pub(super) fn declaration(&mut self, mut line: Line<'t>) -> Parsed<()> {
        let line = &mut line;
        let keyword = line.take();
        match keyword.text {
            "kind" => self.program.kind = line.word()?,
            "pin" => self.pin(line)?,
            "command" => self.untyped_command(line)?,
            "scope" => self.scope(line)?,
            "var" => self.var(line)?,
            "const" => {
                let (name, value) = (self.own_name(line, '#')?, self.operand(line)?.value);
                let span = line.span;
                self.program.constants.push(Const { name, value, span });
            }
            "function" => self.function(line)?,
            "foreign" => self.foreign(line)?,
            "script" => self.script(line)?,
            _ => return keyword.unexpected("a declaration or a script"),
        }
        line.finish()
    }

    fn own_name(&mut self, line: &mut Line, sigil: char) -> Parsed<Symbol> {
        let token = line.take();
        let name = self.name_in(token, sigil)?;
        name.map_or_else(
            || fault(token.span, "only a variable or a label can lack a name"),
            Ok,
        )
    }

    fn pin(&mut self, line: &mut Line) -> Parsed<()> {
        let key = line.take();
        let pins = &mut self.program.pins;
        match key.text {
            "first-free-global" => pins.first_free_global = line.number()?,
            "reserved-globals" => pins.reserved_globals = line.all(Line::number)?,
            "global-cells" => pins.global_cells = Some(line.number()?),
            "segment-markers" => pins.segment_markers = line.all(Line::number)?,
            "mission-locals" => pins.mission_locals = Some(line.number()?),
            "dummy-stream" => pins.no_dummy_stream = line.expect("none").map(|()| true)?,
            "spare-word" => pins.spare_word = line.number()?,
            "build-word" => pins.build_word = Some(line.number()?),
            "models" => self.program.pins.models = line.all(|line| self.quoted(line))?,
            "signature" => self.program.pins.signature = Some(self.quoted(line)?),
            "extension" => self.program.pins.extension = Some(self.quoted(line)?),
            "absent-streams" => {
                self.program.pins.absent_streams = line.all(|line| {
                    let (name, size) = (self.quoted(line)?, line.number()?);
                    Ok(AbsentStream { name, size })
                })?;
            }
            _ => return key.unexpected("the name of a pin"),
        }
        Ok(())
    }

    fn untyped_command(&mut self, line: &mut Line) -> Parsed<()> {
        let token = line.take();
        let Some((Some(name), "")) = split_name(token.text) else {
            return token.unexpected("a command's name");
        };
        let opcode = line.number()?;
        let operands = (!line.eat("variadic")).then(|| line.number()).transpose()?;
        self.dialect
            .add_untyped_command(&String::from_utf8_lossy(&name), opcode, operands);
        Ok(())
    }

    fn scope(&mut self, line: &mut Line) -> Parsed<()> {
        self.name_in(line.take(), '~')?;
        line.expect("in")?;
        let script = self.reference(line, '%')?;
        let kind = if line.eat("of") {
            ScopeKind::Function(self.reference(line, '&')?)
        } else if line.eat("routine") {
            let inputs = line.number()?;
            line.expect("->")?;
            let outputs = line.list(Line::word)?;
            ScopeKind::Routine { inputs, outputs }
        } else {
            ScopeKind::Script
        };
        self.program.scopes.push(Scope { kind, script });
        Ok(())
    }

    /// A type, and its length if it is an array's.
    fn typing(&mut self, line: &mut Line) -> Parsed<(Typing, Option<u32>)> {
        let ty = line.word()?;
        let length = (line.peek().text == "[").then(|| line.between(["[", "]"], Line::number));
        let length = length.transpose()?;
        let refinement = if line.eat("untyped") {
            Refinement::Untyped
        } else if line.eat("class") {
            Refinement::Class(self.quoted(line)?)
        } else if line.eat("text-pointer") {
            Refinement::TextPointer
        } else if line.eat("pointer") {
            Refinement::FunctionPointer(self.reference(line, '^')?)
        } else {
            Refinement::None
        };
        Ok((Typing { ty, refinement }, length))
    }

    fn result_typing(&mut self, line: &mut Line) -> Parsed<Typing> {
        match self.typing(line)? {
            (typing, None) => Ok(typing),
            _ => fault(line.span, "a result cannot be an array"),
        }
    }

    fn var(&mut self, line: &mut Line) -> Parsed<()> {
        fn slot(line: &mut Line) -> Parsed<Slot> {
            Ok(line
                .after("at", Line::number)?
                .map_or(Slot::Next, Slot::Fixed))
        }
        let name = self.name_in(line.take(), '$')?;
        let (typing, length) = self.typing(line)?;
        let keyword = line.take();
        let storage = match keyword.text {
            "global" => Storage::Global {
                slot: slot(line)?,
                saved: line.eat("saved"),
                mission: line.after("of", |line| self.reference(line, '%'))?,
            },
            "local" => Storage::Local {
                scope: self.reference(line, '~')?,
                slot: slot(line)?,
            },
            "address" => Storage::Address(line.number()?),
            "timer" => Storage::Timer(line.number()?),
            "view" => Storage::View(self.reference(line, '$')?),
            _ => return keyword.unexpected("one of global local address timer view"),
        };
        self.program.vars.push(Var {
            name,
            typing,
            length,
            storage,
            span: line.span,
        });
        Ok(())
    }

    fn function(&mut self, line: &mut Line) -> Parsed<()> {
        let (name, scope) = (self.own_name(line, '&')?, self.reference(line, '~')?);
        let params = line.list(|line| self.reference(line, '$'))?;
        line.expect("->")?;
        let results = if line.eat("logical") {
            Results::Logical
        } else if line.eat("optional") {
            Results::Optional(line.list(|line| self.result_typing(line))?)
        } else {
            Results::Plain(line.list(|line| self.result_typing(line))?)
        };
        self.program.functions.push(Function {
            name,
            scope,
            params,
            results,
            is_exported: line.eat("exported"),
            span: line.span,
        });
        Ok(())
    }

    fn foreign(&mut self, line: &mut Line<'t>) -> Parsed<()> {
        let foreign = Foreign {
            name: self.own_name(line, '^')?,
            convention: line.word()?,
            params: line.list(|line| {
                let (typing, length) = self.typing(line)?;
                let is_named = line.peek().text.starts_with('"');
                let name = is_named.then(|| self.quoted(line)).transpose()?;
                Ok(ForeignParam {
                    name,
                    typing,
                    length,
                })
            })?,
            result: line.after("->", |line| self.result_typing(line))?,
            address: line.after("at", |line| Ok(self.operand(line)?.value))?,
            span: line.span,
        };
        self.program.foreigns.push(foreign);
        Ok(())
    }

    fn script(&mut self, line: &mut Line) -> Parsed<()> {
        // First, so that a fault in this line does not make every line of the body another.
        let body = self.closed_block(line.span, 0)?;
        let name = self.own_name(line, '%')?;
        let keyword = line.take();
        let kind = match keyword.text {
            "main" => ScriptKind::Main,
            "extension" => ScriptKind::Extension,
            "subscript" => ScriptKind::Subscript,
            "continuation" => ScriptKind::Continuation,
            "mission" => ScriptKind::Mission {
                number: line.number()?,
                exclusive: line.eat("exclusive"),
            },
            "streamed" => ScriptKind::Streamed {
                number: line.number()?,
            },
            _ => return keyword.unexpected("the kind of the script"),
        };
        let (scope, span) = (self.reference(line, '~')?, line.span);
        self.program.scripts.push(Script {
            name,
            kind,
            scope,
            body,
            span,
        });
        Ok(())
    }
}
