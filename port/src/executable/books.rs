//! The same function, variable or field in two address books.

use scmc_dialects::Dialect;
use scmc_dialects::address_book::{CType, Entry, Kind, Location, Shape, Signature};
use scmc_ir::game_names;

use crate::lack::Lack;
use crate::{Rules, codes};

/// Ends a user's class that holds itself.
const MOST_DEPTH: usize = 16;

#[derive(Clone, Copy)]
pub struct Books<'r> {
    pub from: &'r Dialect,
    pub to: &'r Dialect,
    /// Each list has the names that the books give to one function or variable.
    other_names: &'r [Vec<String>],
}

/// One thing in both games.
#[derive(Clone, Copy, PartialEq)]
pub struct Both<T> {
    pub from: T,
    pub to: T,
}

/// A place in an object or in a variable.
#[derive(Clone, Copy, PartialEq)]
pub struct Pointer<'r> {
    whole: Both<Shape<'r>>,
    /// The source's name for the whole, if it is a variable.
    variable: Option<&'r str>,
    pub offset: Both<u32>,
}

/// The number or pointer that a read or a write gets to.
pub struct Accessed<'r> {
    pub ty: Both<CType<'r>>,
    /// The source's name for the field or the variable.
    pub name: Option<&'r str>,
}

/// What lies at an offset of the source.
struct Reached<'r> {
    offset_in_target: u32,
    shape: Both<Shape<'r>>,
    /// The innermost one.
    field: Option<&'r str>,
}

pub fn lack(message: String) -> Lack {
    Lack::new(codes::ADDRESS, message)
}

impl<'r> Pointer<'r> {
    fn to_start(whole: Both<Shape<'r>>, variable: Option<&'r str>) -> Self {
        Self {
            whole,
            variable,
            offset: Both { from: 0, to: 0 },
        }
    }

    pub fn to_object(ty: Both<CType<'r>>) -> Self {
        let whole = Both {
            from: ty.from.into(),
            to: ty.to.into(),
        };
        Self::to_start(whole, None)
    }
}

impl<'r> Books<'r> {
    pub fn of(rules: &'r Rules<'r>) -> Self {
        Self {
            from: rules.from,
            to: rules.to,
            other_names: &rules.address_names,
        }
    }

    /// The function that starts at the address, and its namesake of the same signature.
    pub fn function(self, address: u32) -> Result<Both<Entry<'r>>, Lack> {
        let location = self.locate(address)?;
        let (own, title) = (location.entry, self.to.title());
        if own.kind != Kind::Function || location.offset > 0 {
            return Err(self.inside(address, location));
        }
        let namesakes = self.namesakes(&own)?;
        let is_alike = |other: &&Entry| {
            (own.signature.zip(other.signature)).is_some_and(|it| self.are_alike(it.0, it.1))
        };
        let mut alike: Vec<&Entry> = namesakes.iter().filter(is_alike).collect();
        if alike.len() > 1 {
            alike.retain(|it| types_of(it) == types_of(&own));
        }
        if let [&to] = alike[..] {
            return Ok(Both { from: own, to });
        }
        let (name, other) = (own.name, namesakes[0]);
        let message = match own.signature.and(other.signature) {
            Some(_) => format!("{name} takes or returns something else in {title}"),
            None => format!("scmc does not know if {name} takes the same in {title}"),
        };
        let help = format!(
            "here it is `{own}`, and there `{other}` at 0x{:X}",
            other.number
        );
        Err(Lack {
            help: Some(help),
            ..lack(message)
        })
    }

    /// A pointer into the variable at the address, and its address in the target.
    pub fn variable(self, address: u32) -> Result<(Pointer<'r>, u32), Lack> {
        let location = self.locate(address)?;
        let own = location.entry;
        let Some(from) = own.shape else {
            return Err(self.inside(address, location));
        };
        let other = self.namesakes(&own)?[0];
        let whole = Both {
            from,
            to: other.shape.unwrap_or(from),
        };
        self.check_types(own.name, whole)?;
        let pointer = self.moved(Pointer::to_start(whole, Some(own.name)), location.offset)?;
        Ok((pointer, other.number.wrapping_add(pointer.offset.to)))
    }

    pub fn moved(self, pointer: Pointer<'r>, by: u32) -> Result<Pointer<'r>, Lack> {
        let from = pointer.offset.from.wrapping_add(by);
        let reached = self.descend(pointer.whole, from, |_, rest| rest == 0)?;
        let to = reached.offset_in_target;
        Ok(Pointer {
            offset: Both { from, to },
            ..pointer
        })
    }

    /// `size` is in bytes.
    pub fn access(self, pointer: Pointer<'r>, size: u32) -> Result<Accessed<'r>, Lack> {
        let is_scalar =
            |it: Shape, rest| rest == 0 && it.length == Some(1) && it.ty.scalar_size().is_some();
        let reached = self.descend(pointer.whole, pointer.offset.from, is_scalar)?;
        let shape = reached.shape;
        let (whole, offset) = (pointer.whole.from.ty.name(), pointer.offset.from);
        if reached.offset_in_target != pointer.offset.to {
            let title = self.to.title();
            return Err(lack(format!(
                "{title} has something else at offset 0x{offset:X} of {whole}"
            )));
        } else if shape.from.ty.scalar_size() < Some(size) {
            let ty = shape.from.ty.name();
            return Err(lack(format!(
                "{size} bytes reach past the {ty} at this address"
            )));
        }
        Ok(Accessed {
            ty: Both {
                from: shape.from.ty,
                to: shape.to.ty,
            },
            name: reached.field.or(pointer.variable),
        })
    }

    /// Follows the elements and fields at an offset.
    fn descend(
        self,
        mut shape: Both<Shape<'r>>,
        mut rest: u32,
        is_there: impl Fn(Shape, u32) -> bool,
    ) -> Result<Reached<'r>, Lack> {
        let (mut offset, mut field) = (0u32, None);
        for _ in 0..MOST_DEPTH {
            if is_there(shape.from, rest) {
                return Ok(Reached {
                    offset_in_target: offset,
                    shape,
                    field,
                });
            }
            let Some(own) = self.from.address_book().part_at(shape.from, rest) else {
                break;
            };
            field = own.field.map(|it| it.name).or(field);
            let name = match own.field {
                Some(field) => field.name.to_owned(),
                None => format!("element {} of this array", own.index),
            };
            let other = self.to.address_book().same_part(shape.to, &own);
            let other = other.ok_or_else(|| self.unknown_there(&name))?;
            shape = Both {
                from: own.shape,
                to: other.shape,
            };
            self.check_types(&name, shape)?;
            (rest, offset) = (rest - own.start, offset.wrapping_add(other.start));
        }
        let whole = shape.from.ty.name();
        Err(lack(format!(
            "scmc does not know what is at offset 0x{rest:X} of {whole}"
        )))
    }

    fn locate(self, address: u32) -> Result<Location<'r>, Lack> {
        self.from.address_book().locate(address).ok_or_else(|| {
            let title = self.from.title();
            lack(format!(
                "0x{address:X} belongs to the executable of {title}, and has no known name"
            ))
        })
    }

    /// At least one.
    fn namesakes(self, own: &Entry) -> Result<Vec<Entry<'r>>, Lack> {
        let book = self.to.address_book();
        let mut found = book.named(own.name);
        if found.is_empty() {
            let has_it =
                |names: &&Vec<String>| names.iter().any(|it| it.eq_ignore_ascii_case(own.name));
            let others = self.other_names.iter().filter(has_it).flatten();
            found.extend(others.flat_map(|name| book.named(name)));
        }
        found.retain(|it| it.kind == own.kind);
        if !found.is_empty() {
            return Ok(found);
        }
        let similar = game_names::similar(self.to, own.name);
        Err(Lack {
            help: (!similar.is_empty()).then(|| format!("the nearest are {}", similar.join(", "))),
            ..self.unknown_there(own.name)
        })
    }

    fn unknown_there(self, name: &str) -> Lack {
        lack(format!(
            "scmc does not know where {name} is in {}",
            self.to.title()
        ))
    }

    /// The code of a function differs from game to game, so no place in it has a counterpart.
    fn inside(self, address: u32, Location { entry, .. }: Location) -> Lack {
        let (name, title) = (entry.name, self.to.title());
        if entry.kind != Kind::Function {
            return lack(format!(
                "0x{address:X} is in the variable {name}, and is no function"
            ));
        }
        let there = match self.to.address_book().named(name).first() {
            Some(other) => format!("which is at 0x{:X} in {title}", other.number),
            None => format!("whose place in {title} is not known"),
        };
        Lack {
            help: Some("machine code differs between the games: find the instruction there with a disassembler".to_owned()),
            ..lack(format!("0x{address:X} is probably in the code of {name}, {there}"))
        }
    }

    fn check_types(self, name: &str, shape: Both<Shape>) -> Result<(), Lack> {
        let (from, to) = (shape.from.ty, shape.to.ty);
        let is_array = |it: Shape| it.length != Some(1);
        if self.is_like(from, to)
            && from.scalar_size() == to.scalar_size()
            && is_array(shape.from) == is_array(shape.to)
        {
            return Ok(());
        }
        let spelled =
            |it: Shape| format!("{}{}", it.ty.name(), if is_array(it) { "[]" } else { "" });
        let (own, other, title) = (spelled(shape.from), spelled(shape.to), self.to.title());
        Err(lack(format!(
            "{name} has the type {own} here, but {other} in {title}"
        )))
    }

    /// An argument takes a whole cell, so the width of an integer does not count.
    fn is_like(self, from: CType, to: CType) -> bool {
        let is_based_on = |dialect: &Dialect, class, base: CType| {
            (dialect.address_book().lineage(class)).any(|it| it.name() == base.name())
        };
        match (from.pointee(), to.pointee()) {
            (Some(from), Some(to)) => {
                from.is_void()
                    || to.is_void()
                    || from.scalar_size() == to.scalar_size() && self.is_like(from, to)
                    || is_based_on(self.from, from, to)
                    || is_based_on(self.to, to, from)
            }
            (None, None) if from.scalar_size().and(to.scalar_size()).is_some() => {
                from.is_float() == to.is_float()
            }
            _ => from.name() == to.name(),
        }
    }

    fn are_alike(self, from: Signature, to: Signature) -> bool {
        // Whether a script may use a result that only one game has is settled at the call.
        let has_one_result = from.result.is_void() != to.result.is_void()
            && !from.result.is_float()
            && !to.result.is_float();
        (from.is_method(), from.is_variadic) == (to.is_method(), to.is_variadic)
            && (from.pushed(), from.removed()) == (to.pushed(), to.removed())
            && (from.params().zip(to.params())).all(|(from, to)| self.is_like(from.0, to.0))
            && (has_one_result || self.is_like(from.result, to.result))
    }
}

fn types_of<'b>(function: &Entry<'b>) -> Vec<&'b str> {
    let params = function.signature.into_iter().flat_map(Signature::params);
    params.map(|(ty, _)| ty.name()).collect()
}
