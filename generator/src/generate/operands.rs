//! Literals, places and conditions.

use super::Generator;
use crate::Number;
use crate::tree::*;

/// Where an encoding changes its size.
const EDGES: [i32; 10] = [
    127,
    128,
    -128,
    -129,
    32767,
    32768,
    -32768,
    -32769,
    i32::MAX,
    -i32::MAX,
];

impl Generator<'_> {
    pub(super) fn any_type(&mut self) -> Type {
        if self.config.features.floats && self.random.one_in(3) {
            Type::Float
        } else {
            Type::Int
        }
    }

    pub(super) fn literal(&mut self, ty: Type) -> Operand {
        let numbers = &self.config.numbers;
        if ty == Type::Float {
            let most = (numbers.float_limit * 16.0).min(32767.0) as i32;
            let sixteenths = match self.random.below(8) {
                0 => 0,
                1 => self.random.within(-most..=most),
                2..5 => 16 * self.random.within(-3..=4),
                _ => self.random.within(-80..=80),
            };
            return Operand::Literal(Number::Float(sixteenths as f32 / 16.0));
        }
        let value = match self.random.below(16) {
            0 => self.random.pick(&EDGES),
            1 => self.random.within(numbers.ints.clone()),
            2..5 => self.random.within(-100..=100),
            _ => self.random.within(-2..=5),
        };
        Operand::int(value.clamp((*numbers.ints.start()).max(-i32::MAX), *numbers.ints.end()))
    }

    fn variables(&self) -> impl Iterator<Item = (Name, Variable)> {
        let globals = self
            .globals
            .iter()
            .enumerate()
            .map(|(index, &it)| (Name::Global(index), it));
        let locals = self.current.locals.iter().enumerate();
        globals.chain(locals.map(|(index, &it)| (Name::Local(index), it)))
    }

    pub(super) fn all_cells(&self) -> Vec<Place> {
        let mut places = Vec::new();
        for (name, Variable { ty, length, .. }) in self.variables() {
            let subscript = |index| length.map_or(Subscript::None, |_| Subscript::Fixed(index));
            places.extend((0..length.unwrap_or(1)).map(|it| Place {
                name,
                subscript: subscript(it),
                ty,
            }));
        }
        places
    }

    pub(super) fn fixed_place(&mut self, ty: Type, is_written: bool) -> Place {
        let is_open = |name: Name| self.counters.iter().any(|it| it.name == name);
        let mut choices: Vec<(Name, Variable)> = (self.variables())
            .filter(|&(name, it)| it.ty == ty && (!it.is_counter || !is_written && is_open(name)))
            .collect();
        // There are fewer locals, and they are harder to get right.
        choices.extend(
            choices
                .clone()
                .into_iter()
                .filter(|it| matches!(it.0, Name::Local(_))),
        );
        let (name, variable) = self.random.pick(&choices);
        let subscript = variable.length.map_or(Subscript::None, |it| {
            Subscript::Fixed(self.random.below(it))
        });
        Place {
            name,
            subscript,
            ty,
        }
    }

    pub(super) fn place(&mut self, ty: Type, is_written: bool) -> Place {
        let mut place = self.fixed_place(ty, is_written);
        if self.config.features.indexed_arrays && place.subscript != Subscript::None {
            let index = match self.counters.last() {
                Some(&counter) if !self.random.one_in(4) => counter,
                _ => self.fixed_place(Type::Int, false),
            };
            if index.subscript == Subscript::None {
                place.subscript = Subscript::By(index.name);
            }
        }
        place
    }

    pub(super) fn operand(&mut self, ty: Type) -> Operand {
        if self.random.one_in(3) {
            self.literal(ty)
        } else {
            Operand::Place(self.place(ty, false))
        }
    }

    /// A local that no loop around this one counts with, or else a new global.
    pub(super) fn counter(&mut self) -> Place {
        let is_free = |name: Name| self.counters.iter().all(|it| it.name != name);
        let local = (self.variables())
            .find(|&(name, it)| it.is_counter && matches!(name, Name::Local(_)) && is_free(name));
        let name = local.map(|it| it.0).unwrap_or_else(|| {
            self.globals.push(Variable {
                ty: Type::Int,
                length: None,
                is_counter: true,
            });
            Name::Global(self.globals.len() - 1)
        });
        Place {
            name,
            subscript: Subscript::None,
            ty: Type::Int,
        }
    }

    pub(super) fn relation(&mut self) -> Relation {
        use Relation::*;
        self.random
            .pick(&[Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual])
    }

    pub(super) fn condition(&mut self) -> Condition {
        let call = self.random.one_in(3).then(|| self.call(true)).flatten();
        let check = call.map(Check::Call).unwrap_or_else(|| {
            let ty = self.any_type();
            let mut sides = [Operand::Place(self.place(ty, false)), self.operand(ty)];
            if self.random.one_in(5) {
                sides.reverse();
            }
            Check::Compare(sides[0], self.relation(), sides[1])
        });
        Condition {
            check,
            is_negated: self.random.one_in(3),
        }
    }

    pub(super) fn test(&mut self) -> Test {
        let count = self.random.pick(&[1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 8]);
        Test {
            conditions: (0..count).map(|_| self.condition()).collect(),
            is_or: self.random.one_in(2),
            is_inverted: self.random.one_in(6),
        }
    }
}
