//! Variables and their elements.

use super::{Generator, variable};
use crate::tree::*;

fn scalar(name: Name) -> Place {
    Place {
        name,
        subscript: None,
        ty: Type::Int,
    }
}

impl Generator<'_> {
    fn variables(&self) -> impl Iterator<Item = (Name, Variable)> {
        let globals = (0..self.globals.len()).map(Name::Global);
        let locals = (0..self.current.locals.len()).map(Name::Local);
        globals.chain(locals).map(|it| (it, self.variable(it)))
    }

    pub(super) fn variable(&self, name: Name) -> Variable {
        match name {
            Name::Global(index) => self.globals[index],
            Name::Local(index) => self.current.locals[index],
        }
    }

    pub(super) fn all_cells(&self) -> Vec<Place> {
        let mut places = Vec::new();
        for (name, Variable { ty, length, .. }) in self.variables() {
            places.extend((0..length.unwrap_or(1)).map(|it| Place {
                name,
                subscript: length.map(|_| Box::new(Expr::int(it as i32))),
                ty,
            }));
        }
        places
    }

    fn is_counting(&self, name: Name) -> bool {
        self.counters.iter().any(|it| it.name == name)
    }

    fn pick_variable(&mut self, suits: impl Fn(Name, Variable) -> bool) -> Option<Name> {
        let mut choices = Vec::new();
        for (name, it) in self.variables().filter(|&(name, it)| suits(name, it)) {
            // Two uses of one variable are the hardest to get right, and then locals.
            let weight = match (it.role, name) {
                (Role::Counter, _) if !self.is_counting(name) => 0,
                _ if self.recent.contains(&name) => 8,
                (Role::Index, _) => 1,
                (_, Name::Local(_)) => 4,
                (_, Name::Global(_)) => 2,
            };
            choices.extend(std::iter::repeat_n(name, weight));
        }
        choices
            .get(self.random.below(choices.len().max(1)))
            .copied()
    }

    /// `depth` is that of its subscript.
    pub(super) fn place_where(
        &mut self,
        ty: Type,
        depth: usize,
        suits: impl Fn(Name, Variable) -> bool,
    ) -> Option<Place> {
        let name = self.pick_variable(|name, it| it.ty == ty && suits(name, it))?;
        self.recent.clear();
        let subscript = (self.variable(name).length).map(|it| Box::new(self.subscript(it, depth)));
        self.recent.push(name);
        Some(Place {
            name,
            subscript,
            ty,
        })
    }

    pub(super) fn place(&mut self, ty: Type, depth: usize) -> Place {
        self.place_where(ty, depth, |_, _| true)
            .expect("each type has a global")
    }

    pub(super) fn target(&mut self, ty: Type) -> Place {
        let depth = self.depth();
        self.place_where(ty, depth, |_, it| {
            matches!(it.role, Role::Data | Role::Index)
        })
        .expect("each type has a global")
    }

    pub(super) fn index(&mut self) -> Option<Place> {
        let name = self.pick_variable(|_, it| it.role == Role::Index)?;
        self.recent.push(name);
        Some(scalar(name))
    }

    fn subscript(&mut self, length: usize, depth: usize) -> Expr {
        let fixed = Expr::int(self.random.below(length) as i32);
        if !self.config.features.indexed_arrays || self.random.one_in(4) {
            return fixed;
        }
        let index = match self.counters.last() {
            Some(counter) if self.random.one_in(3) => counter.read(),
            _ => self.index().map_or(fixed, Expr::Place),
        };
        match self.random.below(4) {
            _ if depth == 0 => index,
            0 => Expr::binary(Expr::int(1), Operator::Subtract, index),
            1 => self.masked(length as i32 - 1, depth - 1),
            2 => self.varying(Type::Int, depth - 1),
            _ => index,
        }
    }

    /// A local that no loop around this one counts with, or else a new global.
    pub(super) fn counter(&mut self) -> Place {
        let local = self.variables().find(|&(name, it)| {
            it.role == Role::Counter && matches!(name, Name::Local(_)) && !self.is_counting(name)
        });
        scalar(local.map(|it| it.0).unwrap_or_else(|| {
            self.globals.push(variable(Type::Int, None, Role::Counter));
            Name::Global(self.globals.len() - 1)
        }))
    }
}
