//! Reading blocks. A block is read to its end before a fault in its first line is reported, so that
//! one fault gives one error.

use super::Reader;
use super::line::{Line, Parsed, Token, fault};
use crate::text::names::hex_byte;
use crate::text::words::Word;
use crate::*;

const CLOSERS: [&str; 5] = ["end", "else", "until", "case", "script"];

impl<'t> Reader<'t, '_> {
    fn block(&mut self, depth: usize) -> Block {
        let mut block = Block::new();
        while let Some(mut line) = self.lines.next_if(|it| !CLOSERS.contains(&it.peek().text)) {
            if depth > MAX_NESTING {
                self.note::<()>(fault(
                    line.span,
                    format!("blocks nest over {MAX_NESTING} deep"),
                ));
                self.lines.by_ref().for_each(drop);
                self.has_given_up = true;
                break;
            }
            let kind = self.statement(&mut line, depth + 1);
            block.extend(
                self.note(kind.and_then(|kind| line.finish().map(|()| kind.at(line.span)))),
            );
        }
        block
    }

    pub(super) fn closed_block(&mut self, opening: Span, depth: usize) -> Parsed<Block> {
        let block = self.block(depth);
        self.closer("end", opening)?.finish()?;
        Ok(block)
    }

    /// The rest of the next line, if that starts with `word`.
    fn line_after(&mut self, word: &str) -> Option<Line<'t>> {
        let mut line = self.lines.next_if(|it| it.peek().text == word)?;
        line.take();
        Some(line)
    }

    fn closer(&mut self, word: &str, opening: Span) -> Parsed<Line<'t>> {
        let unclosed = || fault(opening, format!("this block has no `{word}`"));
        self.line_after(word).map_or_else(unclosed, Ok)
    }

    /// `depth` is that of any block inside.
    fn statement(&mut self, line: &mut Line<'t>, depth: usize) -> Parsed<StmtKind> {
        let whole = *line;
        let first = line.take();
        match first.text {
            "if" => self.conditional(line, depth),
            "while" => self.while_loop(line, depth),
            "loop" => self.until_loop(line, depth),
            "repeat" => self.repeat_loop(line, depth),
            "for" => self.for_loop(line, depth),
            "switch" => self.switch(line, depth),
            "define" => self.definition(line, depth),
            _ => self
                .simple_statement(first, line)
                .transpose()
                .unwrap_or_else(|| {
                    *line = whole;
                    self.action(line).map(StmtKind::Do)
                }),
        }
    }

    /// `None` for an action.
    fn simple_statement(
        &mut self,
        first: Token<'t>,
        line: &mut Line<'t>,
    ) -> Parsed<Option<StmtKind>> {
        Ok(Some(match first.text {
            "goto" => StmtKind::Goto(self.label(line.take())?),
            "break" => StmtKind::Break,
            "continue" => StmtKind::Continue,
            "break-switch" => StmtKind::BreakSwitch,
            "return" => StmtKind::Return(Box::new(self.exit(line)?)),
            "data" => StmtKind::Data(line.all(|line| self.datum(line))?),
            "enter" => StmtKind::EnterScope(self.reference(line, '~')?),
            "leave" => StmtKind::LeaveScope,
            "note" => StmtKind::Note(self.source_note(line)?),
            word => match word.strip_suffix(':') {
                Some(text) => StmtKind::Label(self.label(Token { text, ..first })?),
                None => return Ok(None),
            },
        }))
    }

    fn conditional(&mut self, line: &mut Line<'t>, depth: usize) -> Parsed<StmtKind> {
        let (test, then) = (self.test(line), self.block(depth));
        let otherwise = self.line_after("else").map(|rest| {
            self.note(rest.finish());
            self.block(depth)
        });
        self.closer("end", line.span)?.finish()?;
        let test = test?;
        Ok(StmtKind::If(Box::new(If {
            test,
            then,
            otherwise,
        })))
    }

    fn while_loop(&mut self, line: &mut Line<'t>, depth: usize) -> Parsed<StmtKind> {
        let at_end = line.eat("continue-at-end");
        let test = self.loop_test(line);
        Ok(StmtKind::While(Box::new(While {
            body: self.closed_block(line.span, depth)?,
            test: test?,
            continues_at: if at_end {
                ContinueAt::ClosingJump
            } else {
                ContinueAt::Test
            },
        })))
    }

    fn until_loop(&mut self, line: &Line<'t>, depth: usize) -> Parsed<StmtKind> {
        let body = self.block(depth);
        let mut last = self.closer("until", line.span)?;
        let test = self.loop_test(&mut last)?;
        last.finish()?;
        Ok(StmtKind::Until(Box::new(Until { body, test })))
    }

    fn repeat_loop(&mut self, line: &mut Line<'t>, depth: usize) -> Parsed<StmtKind> {
        Ok(StmtKind::Repeat(Box::new(Repeat {
            body: self.closed_block(line.span, depth)?,
            counter: self.operand(line)?,
            times: self.operand(line)?,
        })))
    }

    fn for_loop(&mut self, line: &mut Line<'t>, depth: usize) -> Parsed<StmtKind> {
        Ok(StmtKind::For(Box::new(For {
            body: self.closed_block(line.span, depth)?,
            ty: line.word()?,
            counter: self.operand(line)?,
            first: line.expect("=").and_then(|()| self.operand(line))?,
            counts_down: line.eat("downto") || line.expect("to").map(|()| false)?,
            last: self.operand(line)?,
            step: line.expect("step").and_then(|()| self.operand(line))?,
            tests_on_entry: line.eat("guarded"),
        })))
    }

    fn switch(&mut self, line: &mut Line<'t>, depth: usize) -> Parsed<StmtKind> {
        if let Some(stray) = self.block(depth).first() {
            self.note::<()>(fault(stray.span, "expected `case`"));
        }
        let mut cases = Vec::new();
        while let Some(mut head) = self.line_after("case") {
            let (is_default, values) = (head.eat("default"), self.operands(&mut head));
            cases.push(Case {
                values: self.note(values).unwrap_or_default(),
                is_default,
                body: self.block(depth),
                span: head.span,
            });
        }
        self.closer("end", line.span)?.finish()?;
        Ok(StmtKind::Switch(Box::new(Switch {
            ty: line.word()?,
            subject: self.operand(line)?,
            shape: line.word()?,
            cases,
        })))
    }

    fn definition(&mut self, line: &mut Line<'t>, depth: usize) -> Parsed<StmtKind> {
        Ok(StmtKind::Function(Box::new(Definition {
            body: self.closed_block(line.span, depth)?,
            function: self.reference(line, '&')?,
            is_jumped_over: line.eat("jumped-over"),
        })))
    }

    fn loop_test(&mut self, line: &mut Line<'t>) -> Parsed<LoopTest> {
        if line.eat("true") {
            Ok(LoopTest::True)
        } else if line.eat("false") {
            Ok(LoopTest::False)
        } else {
            self.test(line).map(LoopTest::When)
        }
    }

    fn test(&mut self, line: &mut Line<'t>) -> Parsed<Test> {
        let mut further = Vec::new();
        while let Some(next) = self
            .lines
            .next_if(|it| Join::from_word(it.peek().text).is_some())
        {
            further.push(next);
        }
        let inverted = line.eat("inverted");
        let announce = line.after("andor", |line| match line.take() {
            Token { text: "always", .. } => Ok(Announce::Always),
            Token { text: "never", .. } => Ok(Announce::Never),
            operand => operand.number().map(Announce::Exactly),
        })?;
        let mut join = line.eat_word();
        let mut conditions = vec![self.action(line)?];
        for mut next in further {
            let word = next.word()?;
            if *join.get_or_insert(word) != word {
                return fault(next.span, "a list cannot mix `and` with `or`");
            }
            conditions.push(self.action(&mut next)?);
        }
        Ok(Test {
            join: join.unwrap_or(Join::And),
            conditions,
            inverted,
            announce: announce.unwrap_or(Announce::AsTheGame),
        })
    }

    fn exit(&mut self, line: &mut Line<'t>) -> Parsed<Return> {
        let form = line.take();
        Ok(match form.text {
            "" => Return::Nothing,
            "values" => Return::Values(self.operands(line)?),
            "keeping-flag" => Return::KeepingFlag(self.operands(line)?),
            "true" | "false" => Return::Bool(form.text == "true"),
            "whether" => Return::Condition(self.action(line)?),
            _ => return form.unexpected("one of values keeping-flag true false whether"),
        })
    }

    fn datum(&mut self, line: &mut Line<'t>) -> Parsed<Datum> {
        let Some(digits) = line.peek().text.strip_prefix("hex:") else {
            return self.operand(line).map(Datum::Bare);
        };
        let token = line.take();
        let (pairs, odd) = digits.as_bytes().as_chunks();
        match pairs
            .iter()
            .map(|&[high, low]| hex_byte(high, low))
            .collect()
        {
            Some(bytes) if odd.is_empty() => Ok(Datum::Bytes(bytes)),
            _ => token.unexpected("pairs of hexadecimal digits"),
        }
    }

    fn source_note(&mut self, line: &mut Line<'t>) -> Parsed<Note> {
        let kind = line.take();
        Ok(match kind.text {
            "vars" => Note::Vars(line.all(|line| self.reference(line, '$'))?),
            "const" => Note::Const(self.reference(line, '#')?),
            "foreign" => Note::Foreign(self.reference(line, '^')?),
            "require" => Note::Require(self.reference(line, '%')?),
            "import" => Note::Import {
                name: self.quoted(line)?,
                module: self.quoted(line)?,
            },
            "comment" => Note::Comment {
                is_trailing: line.eat("trailing"),
                text: self.quoted(line)?,
            },
            "blank" => Note::BlankLine,
            _ => return kind.unexpected("the kind of the note"),
        })
    }
}
