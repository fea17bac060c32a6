//! Macros and their expansion, with gcc's `args...` and `, ## args`.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_ir::{Diagnostic, Span};
use typed_arena::Arena;

use crate::codes::BAD_LISTING;
use crate::listing::MOST_DIAGNOSTICS;
use crate::listing::cursor::Cursor;
use crate::listing::lexer::{Kind, Parsed, Token, error, tokens_of};

/// That macros and includes may make, all steps together.
const MOST_TOKENS: usize = 1 << 24;
const DEEPEST: usize = 128;

pub struct Macro<'a> {
    /// The position of each by its name. `None` without parentheses.
    parameters: Option<FxHashMap<&'a str, usize>>,
    /// Whether the last parameter takes all further arguments.
    is_variadic: bool,
    body: Vec<Token<'a>>,
}

impl<'a> Macro<'a> {
    /// From what follows the name in a `#define`.
    pub fn read(name: Token<'a>, rest: &[Token<'a>]) -> Parsed<Self> {
        let mut this = Self {
            parameters: None,
            is_variadic: false,
            body: rest.to_vec(),
        };
        if !rest
            .first()
            .is_some_and(|it| it.text == "(" && !it.follows_space)
        {
            return Ok(this);
        }
        let close = rest.iter().position(|it| it.text == ")");
        let Some(close) = close else {
            return error(name.span, "the parameters have no closing `)`");
        };
        let mut parameters = FxHashMap::default();
        for written in rest[1..close]
            .split(|it| it.text == ",")
            .filter(|_| close > 1)
        {
            let parameter = match written {
                _ if this.is_variadic => None,
                [dots] if dots.text == "..." => Some("__VA_ARGS__"),
                [name] | [name, Token { text: "...", .. }] if name.kind == Kind::Name => {
                    Some(name.text)
                }
                _ => None,
            };
            let position = parameters.len();
            if parameter.is_none_or(|it| parameters.insert(it, position).is_some()) {
                return error(name.span, "expected parameters such as `(a, b, ...)`");
            }
            this.is_variadic = written.last().is_some_and(|it| it.text == "...");
        }
        this.parameters = Some(parameters);
        this.body.drain(..=close);
        Ok(this)
    }

    pub fn has_parameters(&self) -> bool {
        self.parameters.is_some()
    }

    fn arity(&self) -> usize {
        self.parameters.as_ref().map_or(0, FxHashMap::len)
    }

    fn position_of(&self, token: &Token<'_>) -> Option<usize> {
        self.parameters.as_ref()?.get(token.text).copied()
    }
}

/// One use of a macro.
struct Call<'m, 'a> {
    definition: &'m Macro<'a>,
    span: Span,
    arguments: Vec<Vec<Token<'a>>>,
    /// Each argument after its own expansion, once that was needed.
    expanded: Vec<Option<Vec<Token<'a>>>>,
    depth: usize,
}

/// The tokens that are still to be expanded.
struct Input<'t, 'a> {
    /// What macros gave, the next token last.
    replaced: Vec<Token<'a>>,
    /// Those macros, each with the length that `replaced` had before it.
    open: Vec<(&'a str, usize)>,
    rest: &'t [Token<'a>],
}

impl<'a> Input<'_, 'a> {
    fn peek(&self) -> Option<&Token<'a>> {
        self.replaced.last().or(self.rest.first())
    }
}

pub struct Macros<'a> {
    pub defined: FxHashMap<&'a str, Rc<Macro<'a>>>,
    /// The faults that reading can go on after.
    pub diagnostics: Vec<Diagnostic>,
    /// The macros that are being expanded.
    active: FxHashSet<&'a str>,
    made_texts: &'a Arena<String>,
    spent: usize,
}

impl<'a> Macros<'a> {
    pub fn new(made_texts: &'a Arena<String>) -> Self {
        Self {
            defined: FxHashMap::default(),
            diagnostics: Vec::new(),
            active: FxHashSet::default(),
            made_texts,
            spent: 0,
        }
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        let is_first_error = || !self.diagnostics.iter().any(Diagnostic::is_error);
        if self.diagnostics.len() < MOST_DIAGNOSTICS || diagnostic.is_error() && is_first_error() {
            self.diagnostics.push(diagnostic);
        }
    }

    pub fn spend(&mut self, tokens: usize, span: Span) -> Parsed<()> {
        self.spent += tokens;
        if self.spent > MOST_TOKENS {
            let message = format!("macros and includes make more than {MOST_TOKENS} tokens");
            return error(span, message);
        }
        Ok(())
    }

    pub fn expand(&mut self, tokens: &[Token<'a>], depth: usize) -> Parsed<Vec<Token<'a>>> {
        let mut input = Input {
            replaced: Vec::new(),
            open: Vec::new(),
            rest: tokens,
        };
        let mut output = Vec::with_capacity(tokens.len());
        while let Some(token) = self.next(&mut input) {
            let is_called = input.peek().is_some_and(|it| it.text == "(");
            let can_expand = token.kind == Kind::Name && !token.is_final;
            match can_expand.then(|| self.defined.get(token.text)).flatten() {
                Some(definition) if is_called || !definition.has_parameters() => {
                    self.replace(token, &definition.clone(), &mut input, depth)?;
                }
                _ => output.push(token),
            }
        }
        Ok(output)
    }

    fn next(&mut self, input: &mut Input<'_, 'a>) -> Option<Token<'a>> {
        let length = input.replaced.len();
        while let Some((name, _)) = input.open.pop_if(|(_, start)| *start >= length) {
            self.active.remove(name);
        }
        let mut token = (input.replaced.pop()).or_else(|| input.rest.split_off_first().copied())?;
        token.is_final |= token.kind == Kind::Name && self.active.contains(token.text);
        Some(token)
    }

    /// Puts what a macro gives at the front of the input.
    fn replace(
        &mut self,
        name: Token<'a>,
        definition: &Macro<'a>,
        input: &mut Input<'_, 'a>,
        depth: usize,
    ) -> Parsed<()> {
        if depth > DEEPEST {
            return error(name.span, "the macros are nested too deeply");
        }
        let mut call = Call {
            definition,
            span: name.span,
            arguments: Vec::new(),
            expanded: vec![None; definition.arity()],
            depth,
        };
        if definition.has_parameters() {
            self.read_arguments(name, &mut call, input)?;
        }
        let (wanted, given) = (definition.arity(), call.arguments.len());
        self.spend(wanted + weight(&definition.body), call.span)?;
        if given != wanted {
            let least = if definition.is_variadic {
                "at least "
            } else {
                ""
            };
            let wanted = wanted - usize::from(definition.is_variadic);
            let plural = if wanted == 1 { "" } else { "s" };
            let message = format!(
                "{} takes {least}{wanted} argument{plural}, not {given}",
                name.text
            );
            self.report(Diagnostic::error(BAD_LISTING, call.span, message));
            return Ok(());
        }
        let mut tokens = self.substitute(&definition.body, &mut call)?;
        if let Some(first) = tokens.first_mut() {
            (first.starts_line, first.follows_space) = (name.starts_line, name.follows_space);
        }
        self.active.insert(name.text);
        input.open.push((name.text, input.replaced.len()));
        input.replaced.extend(tokens.into_iter().rev());
        Ok(())
    }

    fn read_arguments(
        &mut self,
        name: Token<'a>,
        call: &mut Call<'_, 'a>,
        input: &mut Input<'_, 'a>,
    ) -> Parsed<()> {
        let (arity, is_variadic) = (call.definition.arity(), call.definition.is_variadic);
        let (mut argument, mut depth) = (Vec::new(), 0);
        self.next(input);
        loop {
            let Some(mut token) = self.next(input) else {
                return error(name.span, format!("{} has no closing `)`", name.text));
            };
            self.spend(1, name.span)?;
            let takes_commas = is_variadic && call.arguments.len() + 1 == arity;
            match token.text {
                ")" if depth == 0 => {
                    call.span = name.span.to(token.span);
                    break;
                }
                "," if depth == 0 && !takes_commas => {
                    call.arguments.push(std::mem::take(&mut argument));
                    continue;
                }
                "(" => depth += 1,
                ")" => depth -= 1,
                _ => {}
            }
            token.starts_line = false;
            argument.push(token);
        }
        if arity > 0 || !argument.is_empty() || !call.arguments.is_empty() {
            call.arguments.push(argument);
        }
        if is_variadic && call.arguments.len() + 1 == arity {
            call.arguments.push(Vec::new());
        }
        Ok(())
    }

    /// A macro's body, or a part of it, with the arguments in place of the parameters.
    fn substitute(
        &mut self,
        body: &[Token<'a>],
        call: &mut Call<'_, 'a>,
    ) -> Parsed<Vec<Token<'a>>> {
        let definition = call.definition;
        let mut output: Vec<Token<'a>> = Vec::with_capacity(body.len());
        // `chain` is where the operands that `##` joins start in the output.
        let (mut rest, mut follows_paste, mut chain) = (body, false, 0);
        while let Some(token) = rest.split_off_first() {
            if token.text == "##" {
                follows_paste = true;
                continue;
            }
            let start = output.len();
            let mut is_pasted = std::mem::take(&mut follows_paste);
            if !is_pasted {
                chain = start;
            }
            let next = rest.first();
            if let Some(position) = definition.position_of(token) {
                let is_raw = is_pasted || next.is_some_and(|it| it.text == "##");
                let is_rest = definition.is_variadic && position + 1 == definition.arity();
                let follows_comma = output[chain..].last().is_some_and(|it| it.text == ",");
                if is_pasted && is_rest && follows_comma {
                    is_pasted = false;
                    output.pop_if(|_| call.arguments[position].is_empty());
                }
                output.extend(self.argument(position, is_raw, call)?);
            } else if token.text == "#"
                && let Some(position) = next.and_then(|it| definition.position_of(it))
            {
                rest = &rest[1..];
                output.push(self.quote(&call.arguments[position], call.span)?);
            } else if token.text == "__VA_OPT__" && definition.is_variadic {
                let optional = optional_part(&mut rest, call.span)?;
                if !self
                    .argument(definition.arity() - 1, false, call)?
                    .is_empty()
                {
                    output.extend(self.substitute(optional, call)?);
                }
            } else {
                let span = call.span;
                output.push(Token { span, ..*token });
            }
            if let Some(first) = output.get_mut(start) {
                first.follows_space = token.follows_space;
                if is_pasted && start > chain {
                    let joined = self.paste(output[start - 1], output[start], call.span)?;
                    output.splice(start - 1..=start, joined);
                }
            }
        }
        Ok(output)
    }

    fn argument<'c>(
        &mut self,
        position: usize,
        is_raw: bool,
        call: &'c mut Call<'_, 'a>,
    ) -> Parsed<&'c [Token<'a>]> {
        let raw = &call.arguments[position];
        let tokens = match &mut call.expanded[position] {
            _ if is_raw => raw,
            Some(expanded) => expanded,
            unexpanded => unexpanded.insert(self.expand(raw, call.depth + 1)?),
        };
        self.spend(weight(tokens), call.span)?;
        Ok(tokens)
    }

    /// `#parameter`
    fn quote(&mut self, tokens: &[Token<'a>], span: Span) -> Parsed<Token<'a>> {
        self.spend(tokens.iter().map(|it| it.text.len()).sum(), span)?;
        let escaped = spelling(tokens).replace('\\', r"\\").replace('"', "\\\"");
        let text = self.made_texts.alloc(format!("\"{escaped}\""));
        Ok(Token::new(Kind::Text, text, span))
    }

    /// `left ## right`
    fn paste(&mut self, left: Token<'a>, right: Token<'a>, span: Span) -> Parsed<Vec<Token<'a>>> {
        self.spend(left.text.len() + right.text.len(), span)?;
        let text: &'a str = self.made_texts.alloc([left.text, right.text].concat());
        let placed = |token: Token<'a>| Token {
            follows_space: left.follows_space,
            ..Token::new(token.kind, token.text, span)
        };
        let tokens = tokens_of(text.as_bytes(), span.file);
        Ok(tokens.into_iter().map(placed).collect())
    }
}

/// Takes the parentheses after `__VA_OPT__`, and gives what they hold.
fn optional_part<'t, 'a>(rest: &mut &'t [Token<'a>], span: Span) -> Parsed<&'t [Token<'a>]> {
    let mut cursor = Cursor::new(rest, span);
    let is_closed = cursor.is("(") && cursor.skip_group().is_ok();
    let left = cursor.remaining() + usize::from(!cursor.is_at_end());
    let (group, after) = rest.split_at(rest.len() - left);
    if !is_closed || group.iter().any(|it| it.text == "__VA_OPT__") {
        return error(span, "this macro has a faulty __VA_OPT__");
    }
    *rest = after;
    Ok(&group[1..group.len() - 1])
}

/// What they count towards [`MOST_TOKENS`]. A long text counts as many.
pub fn weight(tokens: &[Token<'_>]) -> usize {
    tokens.iter().map(|it| 1 + it.text.len() / 32).sum()
}

/// As written, with one space for any blanks.
pub fn spelling(tokens: &[Token<'_>]) -> String {
    let mut text = String::new();
    for token in tokens {
        if token.follows_space && !text.is_empty() {
            text.push(' ');
        }
        text.push_str(token.text);
    }
    text
}
