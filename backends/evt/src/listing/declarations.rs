//! The C around the scripts. Enums, types of numbers and lengths of arrays are noted, and the rest
//! is passed over.

use super::cursor::Cursor;
use super::expression::{Array, Reader};
use super::lexer::{Kind, Parsed, Token, error};
use super::number::{Number, Scalar};
use crate::Op;
use crate::image::MOST_BYTES;

const WORD_TYPES: [&str; 5] = ["s32", "u32", "int", "Bytecode", "EvtScript"];

/// A script or an array of words, which goes into the image.
pub struct Stored<'a> {
    pub name: Token<'a>,
    pub is_script: bool,
    pub length: Option<usize>,
}

/// The start of a declaration, up to where its `=` would be.
struct Head<'a> {
    ty: Token<'a>,
    is_pointer: bool,
    name: Token<'a>,
    dimensions: usize,
    after_name: Cursor<'a>,
    rest: Cursor<'a>,
}

impl<'a> Head<'a> {
    fn read(mut tokens: Cursor<'a>) -> Parsed<Self> {
        let ty = tokens.name()?;
        let mut is_pointer = false;
        skip_qualifiers(&mut tokens)?;
        while tokens.eat("*") {
            is_pointer = true;
            skip_qualifiers(&mut tokens)?;
        }
        let name = tokens.own_name()?;
        let (after_name, mut dimensions) = (tokens, 0);
        while tokens.is("[") {
            tokens.skip_group()?;
            dimensions += 1;
        }
        skip_qualifiers(&mut tokens)?;
        Ok(Self {
            ty,
            is_pointer,
            name,
            dimensions,
            after_name,
            rest: tokens,
        })
    }

    /// The first token of each element, if it is given a list that is closed.
    fn elements(&self) -> Option<Vec<Token<'a>>> {
        let mut tokens = self.rest;
        tokens.eat("=").then(|| tokens.elements().ok())?
    }

    fn is_stored(&self) -> bool {
        if self.is_pointer || self.dimensions > 1 || !WORD_TYPES.contains(&self.ty.text) {
            return false;
        } else if self.ty.text == "EvtScript" {
            return !self.rest.is(";") && !self.rest.is(",");
        }
        let is_word = |first: &Token<'_>| !matches!(first.text, "{" | "[" | ".");
        let has_list = self.rest.is("=") && self.rest.peek().text == "{";
        has_list && self.elements().is_none_or(|it| it.iter().all(is_word))
    }
}

impl<'a> Reader<'a> {
    /// Reads one declaration. If it is to be stored, reading stops after its `{`.
    pub fn declaration(&mut self) -> Parsed<Option<Stored<'a>>> {
        if self.tokens.eat(";") {
            return Ok(None);
        } else if self.tokens.token.kind != Kind::Name {
            return (self.tokens).unexpected("`EvtScript Name = {`, or another declaration");
        }
        skip_qualifiers(&mut self.tokens)?;
        let (is_extern, is_typedef) = (self.tokens.eat("extern"), self.tokens.eat("typedef"));
        skip_qualifiers(&mut self.tokens)?;
        if self.tokens.eat("enum") {
            self.enumeration()?;
        } else if let Ok(head) = Head::read(self.tokens) {
            if is_typedef {
                self.note_type(&head);
            } else if !is_extern && head.is_stored() {
                return self.stored(&head).map(Some);
            } else {
                self.note_array(&head)?;
            }
            self.tokens = head.rest;
        } else if self.tokens.eat("EvtScript") && !self.tokens.is("*") && !self.tokens.is("(") {
            self.tokens.own_name()?;
        } else if self.tokens.token.kind == Kind::Name {
            self.tokens.advance();
        }
        pass_over(&mut self.tokens, is_extern)?;
        Ok(None)
    }

    pub fn define(&mut self, name: Token<'a>, value: Parsed<Number>) -> Parsed<()> {
        match self.names.insert(name.text, value) {
            Some(_) => error(name.span, format!("the name {} is taken", name.text)),
            None => Ok(()),
        }
    }

    fn stored(&mut self, head: &Head<'a>) -> Parsed<Stored<'a>> {
        let length = self.length(head)?;
        self.tokens.expect("=")?;
        self.tokens.expect("{")?;
        Ok(Stored {
            name: head.name,
            is_script: head.ty.text == "EvtScript",
            length,
        })
    }

    /// The number in the first brackets. It moves to the end of the head.
    fn length(&mut self, head: &Head<'a>) -> Parsed<Option<usize>> {
        self.tokens = head.after_name;
        let mut length = None;
        if self.tokens.eat("[") && !self.tokens.is("]") {
            length = Some((self.known_word()? as u32 as usize).min(MOST_BYTES));
            self.tokens.expect("]")?;
        }
        self.tokens = head.rest;
        Ok(length)
    }

    /// The type of one element, with all its brackets taken off.
    fn scalar_of(&self, head: &Head<'a>) -> Option<Scalar> {
        (head.is_pointer.then_some(Scalar::U32)).or_else(|| self.scalar(head.ty.text))
    }

    fn note_type(&mut self, head: &Head<'a>) {
        if let Some(ty) = self.scalar_of(head).filter(|_| head.after_name.is(";")) {
            self.typedefs.insert(head.name.text, ty);
        }
    }

    fn note_array(&mut self, head: &Head<'a>) -> Parsed<()> {
        let elements = head.elements();
        let first = elements.as_ref().and_then(|it| it.first());
        let element = self.scalar_of(head).filter(|_| head.dimensions == 1);
        let is_misspelt_script = element.is_none() && first.is_some_and(is_instruction);
        // Without braces of its own, a struct takes as many values as it has fields.
        let is_one_element = |first: &Token<'_>| match first.text {
            "[" => false,
            text => text == "{" || element.is_some(),
        };
        let listed = elements.filter(|it| head.dimensions > 0 && it.iter().all(is_one_element));
        if let Ok(written) = self.length(head)
            && let Some(length) = written.or(listed.map(|it| it.len()))
        {
            let array = Array { length, element };
            self.arrays.insert(head.name.text, array);
        }
        if is_misspelt_script {
            self.tokens = head.rest;
            pass_over(&mut self.tokens, false)?;
            return error(head.ty.span, "the type of a script is EvtScript");
        }
        Ok(())
    }

    fn enumeration(&mut self) -> Parsed<()> {
        if !self.tokens.is("{") {
            self.tokens.own_name()?;
        }
        if !self.tokens.eat("{") {
            return Ok(());
        }
        let mut value = Ok(0);
        while !self.tokens.eat("}") {
            let name = self.tokens.own_name()?;
            if self.tokens.eat("=") {
                let start = self.tokens;
                value = self.known_word();
                if value.is_err() {
                    self.tokens = start;
                    self.tokens.skip_element()?;
                }
            }
            self.define(name, value.clone().map(Number::from))?;
            value = value.map(|it| it.wrapping_add(1));
            if !self.tokens.is("}") {
                self.tokens.expect(",")?;
            }
        }
        Ok(())
    }
}

fn is_instruction(token: &Token<'_>) -> bool {
    token.kind == Kind::Name
        && (token.text.starts_with("EVT_OP_") || Op::all().any(|op| op.name() == token.text))
}

fn skip_qualifiers(tokens: &mut Cursor<'_>) -> Parsed<()> {
    loop {
        match tokens.token.text {
            "static" | "const" | "volatile" | "inline" | "__inline__" => _ = tokens.advance(),
            "__attribute__" => {
                tokens.advance();
                tokens.skip_group()?;
            }
            _ => return Ok(()),
        }
    }
}

/// Moves past the `;` of a declaration, or the body of a function. It never swallows a script.
fn pass_over(tokens: &mut Cursor<'_>, is_extern: bool) -> Parsed<()> {
    let (mut follows_parentheses, mut has_value) = (false, false);
    while !tokens.eat(";") {
        let Token {
            text, starts_line, ..
        } = tokens.token;
        let starts_another =
            WORD_TYPES.contains(&text) || matches!(text, "static" | "extern" | "enum" | "#");
        let is_script = text == "EvtScript" && tokens.peek().kind == Kind::Name;
        if tokens.is_at_end() || is_script || starts_line && starts_another {
            // A listing may leave out the `;` of an extern.
            if is_extern {
                return Ok(());
            }
            return error(tokens.previous, "expected `;` after this");
        } else if matches!(text, ")" | "]" | "}") {
            return tokens.unexpected("`;`");
        }
        tokens.skip_group()?;
        if text == "{" && follows_parentheses && !has_value {
            break;
        }
        follows_parentheses = text == "(";
        has_value |= text == "=";
    }
    Ok(())
}
