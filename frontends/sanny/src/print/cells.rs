//! Variables: how they are written, and the declarations that give them their types.

use scmc_dialects::OperandEncoding;
use scmc_ir::analysis::{is_text, width_of};
use scmc_ir::printing::push_decimal;
use scmc_ir::{Operand, Place, Refinement, Span, Subscript, Type, Typing, Value, VarId};

use super::Printer;
use super::cell_table::{Cell, Shape};

impl<'a> Printer<'a> {
    fn numbered(&self, id: VarId, element: i32) -> Cell {
        Cell::numbered(&self.program.vars[id], element, self.dialect)
    }

    fn cell_of(&self, id: VarId) -> Cell {
        self.homes[id].cell
    }

    #[inline(always)]
    fn shape_of(&self, cell: Cell) -> Option<Shape> {
        match cell {
            Cell::NamedLocal(id) => Some(Shape::of(&self.program.vars[id])),
            Cell::Timer(_) => Some(Shape {
                ty: Type::Int,
                length: None,
            }),
            _ => self.types.get(cell),
        }
    }

    fn mark_of(&self, id: VarId) -> Option<Type> {
        self.homes[id].mark
    }

    fn spell(&self, cell: Cell, mark: Option<Type>) -> String {
        let mut text = Vec::new();
        self.push_cell(&mut text, cell, mark);
        String::from_utf8(text).unwrap_or_default()
    }

    fn push_cell(&self, line: &mut Vec<u8>, cell: Cell, mark: Option<Type>) {
        let mark = mark.map(|ty| if ty == Type::Text8 { b's' } else { b'v' });
        match cell {
            Cell::NamedGlobal(id) => {
                line.extend(mark);
                line.push(b'$');
                line.extend(self.names.vars[id].as_bytes());
            }
            Cell::NamedLocal(id) => line.extend(self.names.vars[id].as_bytes()),
            Cell::Global(number) | Cell::Address(number) => {
                line.extend(mark);
                line.push(if matches!(cell, Cell::Global(_)) {
                    b'$'
                } else {
                    b'&'
                });
                push_decimal(line, number);
            }
            Cell::Local(slot) => {
                push_decimal(line, slot);
                line.push(b'@');
                line.extend(mark);
            }
            Cell::Timer(timer) => line.extend([b"TIMERA", b"TIMERB"][usize::from(timer > 0)]),
        }
    }

    /// The constant that stands for the variable, if it has one.
    fn alias(&self, id: VarId) -> Option<&'a str> {
        let name = || self.names.vars[self.plan.owners[id]].as_str();
        self.homes[id].is_alias.then(name)
    }

    fn push_base(&self, line: &mut Vec<u8>, id: VarId) {
        match self.alias(id) {
            Some(alias) => line.extend(alias.as_bytes()),
            None => self.push_cell(line, self.cell_of(id), self.mark_of(id)),
        }
    }

    fn fixed_index(&self, place: Place) -> Option<i32> {
        match place.subscript {
            Subscript::None => Some(0),
            Subscript::Fixed(index) => Some(index),
            Subscript::Const(id) => self
                .program
                .int_value(self.program.constants[id].value, self.dialect),
            Subscript::Var(_) => None,
        }
    }

    /// The cell whose declaration gives an element its type, and whether `[index]` follows.
    #[inline]
    fn holder(&self, place: Place, index: i32) -> (Cell, bool) {
        let cell = self.cell_of(place.var);
        let is_in = |length: u32| u32::try_from(index).is_ok_and(|it| it < length);
        let width = |ty| width_of(ty, self.dialect);
        let own_width = width(self.program.vars[place.var].typing.ty);
        match (self.shape_of(cell), cell) {
            (
                Some(Shape {
                    ty,
                    length: Some(length),
                }),
                _,
            ) if is_in(length) && width(ty) == own_width => (cell, true),
            _ if index == 0 => (cell, false),
            (None | Some(Shape { length: None, .. }), Cell::NamedGlobal(_)) if is_in(0x4000) => {
                (cell, true)
            }
            _ => (self.numbered(place.var, index), false),
        }
    }

    /// For a plain variable whose cell is no array or text: the type that it is declared with, if any.
    #[inline(always)]
    fn plain_type(&self, place: Place) -> Option<Option<Type>> {
        let home = &self.homes[place.var];
        if !home.is_plain || !matches!(place.subscript, Subscript::None) {
            return None;
        }
        let shape = self.shape_of(home.cell);
        (shape.is_none_or(|it| it.length.is_none() && !is_text(it.ty)))
            .then(|| shape.map(|it| it.ty))
    }

    /// Returns the type that it will be read at.
    pub(super) fn push_place(&self, line: &mut Vec<u8>, place: Place) -> Option<Type> {
        if let Some(ty) = self.plain_type(place) {
            self.push_base(line, place.var);
            return ty;
        }
        let (var, mark) = (&self.program.vars[place.var], self.mark_of(place.var));
        if let Subscript::Var(index) = place.subscript {
            let index = Place {
                var: index,
                subscript: Subscript::None,
            };
            let cell = self.cell_of(place.var);
            if var.length.is_some() && self.shape_of(cell) == Some(Shape::of(var)) {
                self.push_base(line, place.var);
                line.push(b'[');
                self.push_place(line, index);
                line.push(b']');
                return Some(var.typing.ty);
            }
            let cell = if matches!(cell, Cell::NamedLocal(_)) {
                self.numbered(place.var, 0)
            } else {
                cell
            };
            let has_letter = self.dialect.features().operands != OperandEncoding::Packed;
            let letter = if has_letter {
                ["i", "f", "s", "v"][var.typing.ty as usize]
            } else {
                ""
            };
            let ty = if has_letter {
                Some(var.typing.ty)
            } else {
                self.shape_of(cell).map(|it| it.ty)
            };
            self.push_cell(line, cell, None);
            line.push(b'(');
            self.push_place(line, index);
            line.push(b',');
            push_decimal(line, var.length.unwrap_or(1).into());
            line.extend(letter.as_bytes());
            line.push(b')');
            return ty;
        }
        let index = self.fixed_index(place).unwrap_or(0);
        let (cell, has_subscript) = self.holder(place, index);
        if has_subscript || index == 0 {
            self.push_base(line, place.var);
        } else {
            self.push_cell(line, cell, mark);
        }
        if has_subscript {
            line.push(b'[');
            match place.subscript {
                Subscript::Const(id) => line.extend(self.names.constants[id].as_bytes()),
                _ => push_decimal(line, index.into()),
            }
            line.push(b']');
        }
        mark.or(self.shape_of(cell).map(|it| it.ty))
    }

    /// Declares the operand's cell again if it would not be read as it should. An operation gives
    /// the type that it is done at, and whether a literal says so too.
    #[inline]
    pub(super) fn prepare(&mut self, operand: &Operand, operation: Option<(Type, bool)>) {
        let Value::Var(place) = operand.value else {
            return;
        };
        match (self.plain_type(place), operation) {
            (Some(_), None) | (Some(None), Some((_, true))) => {}
            (Some(Some(declared)), Some((ty, _))) if declared == ty => {}
            _ => self.prepare_place(place, operation),
        }
    }

    fn prepare_place(&mut self, place: Place, operation: Option<(Type, bool)>) {
        if let Subscript::Var(index) = place.subscript {
            self.prepare(&Value::var(index).at(Span::NONE), Some((Type::Int, true)));
        }
        let (var, mut cell) = (&self.program.vars[place.var], self.cell_of(place.var));
        let is_own_array =
            var.length.is_some() && var.name.is_some() && self.plan.owners[place.var] == place.var;
        if is_own_array || matches!(var.typing.refinement, Refinement::FunctionPointer(_)) {
            self.retype(cell, var.typing, var.length);
        }
        let Some(index) = self
            .fixed_index(place)
            .filter(|_| !is_own_array && self.mark_of(place.var).is_none())
        else {
            return;
        };
        (cell, _) = self.holder(place, index);
        let ty = match (self.shape_of(cell), operation) {
            (None, Some((ty, false))) => ty,
            (Some(shape), Some((ty, _))) if shape.ty != ty && !is_text(ty) => ty,
            (Some(shape), _) if width_of(shape.ty, self.dialect) > 1 => var.typing.ty,
            _ => return,
        };
        if width_of(ty, self.dialect) == 1 {
            self.retype(
                cell,
                ty.into(),
                self.shape_of(cell).and_then(|it| it.length),
            );
        }
    }

    fn retype(&mut self, cell: Cell, typing: Typing, length: Option<u32>) {
        let shape = Shape {
            ty: typing.ty,
            length,
        };
        if !matches!(cell, Cell::NamedLocal(_) | Cell::Timer(_))
            && self.types.insert(cell, shape) != Some(shape)
            && !self.is_following
        {
            self.out.line(format!(
                "{} {}{}",
                self.type_name(typing),
                self.spell(cell, None),
                brackets(length)
            ));
        }
    }

    pub(super) fn type_name(&self, typing: Typing) -> &'a str {
        let class = |name| {
            self.mode
                .class(&self.program.symbols[name])
                .and(str::from_utf8(&self.program.symbols[name]).ok())
        };
        match (typing.ty, typing.refinement) {
            (Type::Int, Refinement::Class(name)) => class(name).unwrap_or("int"),
            (Type::Int, Refinement::FunctionPointer(id)) => &self.names.foreigns[id],
            (Type::Int, _) => "int",
            (Type::Float, _) => "float",
            (Type::Text8, _) => "string",
            (Type::Text16, _) => "longstring",
        }
    }

    /// `are_new` is false for variables that already have their names and slots.
    pub(super) fn declare(&mut self, vars: &[VarId], are_new: impl Fn(VarId) -> bool, span: Span) {
        const LINE_LENGTH: usize = 100;
        let program = self.program;
        let mut constants = Vec::new();
        for &id in vars.iter().filter(|&&id| are_new(id)) {
            if let Some(alias) = self.alias(id).filter(|alias| !self.aliases.contains(alias)) {
                self.aliases.insert(alias);
                self.alias_order.push(alias);
                constants.push(format!(
                    "{alias} = {}",
                    self.spell(self.cell_of(id), self.mark_of(id))
                ));
            }
        }
        constants
            .chunks(4)
            .for_each(|it| self.out.code(format!("const {}", it.join(", ")), span));

        let mut items: Vec<(&str, String)> = Vec::new();
        for &id in vars {
            let (var, cell) = (&program.vars[id], self.cell_of(id));
            let is_declared = match cell {
                Cell::NamedLocal(_) => are_new(id),
                Cell::Timer(_) => false,
                // A local that is declared counts towards its frame, used or not.
                _ if span != Span::NONE || self.sources.is_empty() => true,
                _ => var.typing.refinement != Refinement::Untyped || var.length.is_some(),
            };
            if let Some(name) = self.names.gaps.get(&id).filter(|_| is_declared) {
                items.push((
                    "int",
                    format!(
                        "{name}{}",
                        brackets(Some(self.plan.in_order[&id]).filter(|&it| it > 1))
                    ),
                ));
            }
            if !is_declared {
                continue;
            }
            let is_as_before = self.types.insert(cell, Shape::of(var)) == Some(Shape::of(var));
            let item = (
                self.type_name(var.typing),
                self.spell(cell, None) + &brackets(var.length),
            );
            // What is hoisted has been declared, and several names may stand for one cell.
            let is_hoisted = !are_new(id) && self.plan.hoisted.contains(&self.plan.owners[id]);
            let is_again = is_hoisted || matches!(cell, Cell::Local(_)) && items.contains(&item);
            if !(is_as_before && is_again) {
                items.push(item);
            }
        }
        for run in items.chunk_by(|a, b| a.0 == b.0) {
            let mut line = String::new();
            for (ty, item) in run {
                if line.len() > LINE_LENGTH {
                    self.out.code(std::mem::take(&mut line), span);
                }
                line += &if line.is_empty() {
                    format!("{ty} {item}")
                } else {
                    format!(", {item}")
                };
            }
            self.out.code(line, span);
        }

        if !self.plan.is_apart {
            let new = vars.iter().filter(|&&id| are_new(id));
            new.for_each(|&id| self.allocate(id));
        }
    }
}

pub fn brackets(length: Option<u32>) -> String {
    length
        .map(|length| format!("[{length}]"))
        .unwrap_or_default()
}
