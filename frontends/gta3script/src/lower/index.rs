//! Writes a file's part of the index.
//!
//! The lowering records each name that it resolves. Each line is then gone over once more for the
//! rest: lengths and subscripts, the names on a faulty line, and the code that `#ifdef` hides.

use scmc_dialects::{CommandId, Param};
use scmc_ir::index::{CallForm, CallSite, Called, Declared, Target};
use scmc_ir::{ScriptId, Span, Storage, Symbol, Value};

use super::Lowering;
use crate::names::Callable;
use crate::syntax::{Arg, Keyword, Line, Token, TokenKind, args_of};

impl Lowering<'_> {
    /// `arg` has been resolved to `value`.
    pub(super) fn record(&mut self, arg: Arg, value: Value) {
        if self.index.is_some() {
            self.add_reference(arg, self.target_of(arg, value), false);
        }
    }

    pub(super) fn record_command(
        &mut self,
        command: CommandId,
        name: Span,
        args: impl Iterator<Item = Arg>,
    ) {
        if let Some(index) = &mut self.index {
            index.refer(name, name, Target::Command(command));
            for (position, arg) in args.enumerate() {
                index.argument(arg.span, Called::Command(command), position);
            }
        }
    }

    /// The current scope holds from `offset` on.
    pub(super) fn record_scope(&mut self, offset: u32) {
        if let Some(index) = &mut self.index {
            let outside = self.context.program.scripts[self.unit.script].scope;
            index.enter_scope(self.unit.file.id, offset, self.scope.unwrap_or(outside));
        }
    }

    pub(super) fn index_line(&mut self, line: &Line) {
        if self.index.is_none() {
            return;
        }
        let file = &self.unit.file;
        let tokens = file.tokens_on(line);
        let is_prefix = |it: &&Token| it.keyword().is_some_and(Keyword::is_prefix);
        let (prefixes, rest) = tokens.split_at(tokens.iter().take_while(is_prefix).count());
        let is_jump = |it: &Token| !prefixes.is_empty() && it.keyword() == Some(Keyword::Goto);
        let (step, jump) = rest.split_at(rest.iter().position(is_jump).unwrap_or(rest.len()));
        let source = &self.context.sources[file.id];
        let line_end = source.line_range(source.line_of(line.start)).end as u32;
        self.index_step(step, jump.first().map_or(line_end, |it| it.start));
        self.index_step(jump, line_end);
    }

    /// A command, an expression or a keyword's line, which has room up to `end`.
    fn index_step(&mut self, tokens: &[Token], end: u32) {
        let mut args: Vec<Arg> = args_of(tokens, self.unit.file.id).collect();
        let is_expression = tokens.iter().any(|it| it.operator().is_some());
        let mut commands = Vec::new();
        if !is_expression && !args.is_empty() {
            let head = args.remove(0);
            commands = self.index_call(head, &args, end);
            self.declare_stream(tokens[0].keyword(), &args);
        }
        for (position, &arg) in args.iter().enumerate() {
            let param = match commands[..] {
                [only] => self.context.dialect.command(only).param(position),
                _ => None,
            };
            self.add_reference(arg, self.guess(arg, param), true);
        }
        for token in tokens {
            if let TokenKind::NameSubscript(name) = token.kind {
                self.index_subscript(name, token.start + "[".len() as u32);
            }
        }
    }

    /// Gives the commands that `head` can mean.
    fn index_call(&mut self, head: Arg, args: &[Arg], end: u32) -> Vec<CommandId> {
        let dialect = self.context.dialect;
        let commands = match head.bare_name().and_then(|it| self.meaning(it).callable) {
            Some(Callable::Command(command)) => vec![command],
            Some(Callable::Alternator(alternator)) => {
                let all = dialect.alternatives(alternator).iter().copied();
                all.filter(|&it| dialect.is_available(it)).collect()
            }
            None => Vec::new(),
        };
        if let (Some(index), Some(&first)) = (&mut self.index, commands.first()) {
            let inside = Span {
                start: head.span.end + 1,
                end,
                ..head.span
            };
            let forms = (commands.iter()).map(|&it| CallForm::new(Called::Command(it)));
            let ends = args.iter().map(|it| it.span.end).collect();
            index.call(CallSite::new(head.span, inside, forms.collect(), ends));
            index.guess(head.span, head.span, Target::Command(first));
        }
        commands
    }

    fn declare_stream(&mut self, keyword: Option<Keyword>, args: &[Arg]) {
        use Keyword::{DeclareStreamedScript, RegisterStreamedScript};
        if let (Some(RegisterStreamedScript | DeclareStreamedScript), [name, _]) = (keyword, args)
            && let Some(script) = name.bare_name().and_then(|it| self.meaning(it).script)
            && let Some(index) = &mut self.index
        {
            index.declare(Declared::Script(script), name.span);
        }
    }

    fn index_subscript(&mut self, name: Symbol, start: u32) {
        let length = self.unit.file.symbols[name].len();
        let span = Span::new(self.unit.file.id, start as usize..start as usize + length);
        let target = self
            .variable_or_constant(name)
            .and_then(|it| self.target_of_value(it));
        if let (Some(index), Some(target)) = (&mut self.index, target) {
            index.guess(span, span, target);
        }
    }

    fn variable_or_constant(&self, name: Symbol) -> Option<Value> {
        let constant = || Some(self.constant(name, None, true)?.0);
        self.var_named(name).map(Value::var).or_else(constant)
    }

    /// What the parameter would take the name for, or else anything that has this name.
    fn guess(&self, arg: Arg, param: Option<&Param>) -> Option<Target> {
        let TokenKind::Name(name, ..) = arg.kind else {
            return None;
        };
        let meaning = self.meaning(name);
        let value = (param.and_then(|param| self.resolve(arg, param).ok()))
            .or_else(|| self.variable_or_constant(name))
            .or(meaning.script.map(Value::ScriptNumber))
            .or(meaning.label.map(Value::Label))?;
        self.target_of(arg, value)
    }

    fn target_of(&self, arg: Arg, value: Value) -> Option<Target> {
        match value {
            Value::ScriptNumber(script) | Value::ScriptStart(script) => {
                Some(Target::Declared(self.script_or_file(arg, script)))
            }
            _ => self.target_of_value(value),
        }
    }

    fn script_or_file(&self, arg: Arg, script: ScriptId) -> Declared {
        match self.names_a_file(arg) {
            true => Declared::File(self.context.names.files[script]),
            false => Declared::Script(script),
        }
    }

    fn target_of_value(&self, value: Value) -> Option<Target> {
        Some(match value {
            Value::Var(place) => match self.context.program.vars[place.var].storage {
                Storage::Timer(_) => Target::Timer,
                _ => Target::Declared(Declared::Variable(place.var)),
            },
            Value::Const(constant, _) => Target::Declared(Declared::Constant(constant)),
            Value::Label(label) => Target::Declared(Declared::Label(label)),
            Value::Builtin(constant, _) => Target::Constant(constant),
            Value::Model(_) => Target::LevelModel,
            Value::Text(..) => Target::Text,
            _ => return None,
        })
    }

    fn add_reference(&mut self, arg: Arg, target: Option<Target>, is_guess: bool) {
        let (TokenKind::Name(name, ..), Some(target), Some(index)) =
            (arg.kind, target, &mut self.index)
        else {
            return;
        };
        let name = &self.unit.file.symbols[name];
        let first = self.context.sources[arg.span.file].text()[arg.span.start as usize];
        let has_sigil = b"$&@".contains(&first) && !name.starts_with(&[first]);
        let start = arg.span.start + u32::from(has_sigil);
        let whole = Span {
            end: start + name.len() as u32,
            ..arg.span
        };
        match is_guess {
            true => index.guess(whole, Span { start, ..whole }, target),
            false => index.refer(whole, Span { start, ..whole }, target),
        }
    }
}
