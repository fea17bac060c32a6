//! The temporaries that one statement takes.

use scmc_ir::{Operand, Refinement, ScopeId, Span, Storage, Type, Typing, Value, Var, VarId};

use super::Lowerer;

#[derive(Default)]
pub(super) struct Spare {
    /// The most temporaries that the statement has had live at once.
    peak: usize,
    /// The frame's cells for text.
    texts: Vec<VarId>,
    live_texts: usize,
    cursors: Option<(ScopeId, [VarId; 2])>,
}

/// What a statement holds while the blocks inside it are lowered.
pub(super) struct Held {
    live: usize,
    peak: usize,
    live_texts: usize,
}

impl Lowerer<'_> {
    /// Starts a statement.
    pub(super) fn release_temporaries(&mut self) -> Held {
        Held {
            live: std::mem::take(&mut self.scopes.frame.live_temporaries),
            peak: std::mem::take(&mut self.spare.peak),
            live_texts: std::mem::take(&mut self.spare.live_texts),
        }
    }

    pub(super) fn restore_temporaries(&mut self, held: Held) {
        self.scopes.frame.live_temporaries = held.live;
        (self.spare.peak, self.spare.live_texts) = (held.peak, held.live_texts);
    }

    pub(super) fn temporary(&mut self, ty: Type, span: Span) -> VarId {
        let var = self.scopes.frame.temporary(&mut self.program, ty, span);
        self.spare.peak = self.spare.peak.max(self.scopes.frame.live_temporaries);
        var
    }

    /// Keeps later temporaries clear of all the statement's code so far, so that it can be moved.
    pub(super) fn hold_temporaries(&mut self) {
        self.scopes.frame.live_temporaries = self.spare.peak;
    }

    /// One that can be set ahead of the statement's code so far.
    pub(super) fn unused_temporary(&mut self, typing: Typing, span: Span) -> VarId {
        self.hold_temporaries();
        let var = self.temporary(typing.ty, span);
        self.program.vars[var].typing = typing;
        var
    }

    /// It has room for a `longstring`, whatever its type.
    pub(super) fn text_temporary(&mut self, typing: Typing, span: Span) -> VarId {
        let frame = &mut self.scopes.frame;
        let is_own = |owner: &VarId| matches!(self.program.vars[*owner].storage, Storage::Local { scope, .. } if scope == frame.scope);
        if !self.spare.texts.first().is_none_or(is_own) {
            self.spare.texts.clear();
        }
        if self.spare.texts.len() <= self.spare.live_texts {
            let owner = frame.lasting_temporary(&mut self.program, Type::Text16, span);
            self.spare.texts.push(owner);
            self.spare.live_texts = self.spare.texts.len() - 1;
        }
        let owner = self.spare.texts[self.spare.live_texts];
        self.spare.live_texts += 1;
        self.program.vars.push(Var {
            name: None,
            typing,
            length: None,
            storage: Storage::View(owner),
            span,
        })
    }

    /// Two cells that only ever hold addresses of text, so that a port can tell what they point to.
    pub(super) fn text_cursors(&mut self, span: Span) -> [Operand; 2] {
        let frame = &mut self.scopes.frame;
        let cursors = match self.spare.cursors {
            Some((scope, cursors)) if scope == frame.scope => cursors,
            _ => [(); 2].map(|()| frame.lasting_temporary(&mut self.program, Type::Int, span)),
        };
        self.spare.cursors = Some((frame.scope, cursors));
        cursors.map(|var| Value::var(var).at(span))
    }

    /// A temporary of the variable's own type.
    pub(super) fn stand_in(&mut self, target: Operand) -> Operand {
        let typing = match target.value {
            Value::Var(place) => self.program.vars[place.var].typing,
            _ => Typing {
                ty: Type::Int,
                refinement: Refinement::Untyped,
            },
        };
        let var = match typing.ty {
            Type::Text8 | Type::Text16 => self.text_temporary(typing, target.span),
            _ => self.unused_temporary(typing, target.span),
        };
        Value::var(var).at(target.span)
    }

    pub(super) fn is_temporary(&self, var: VarId) -> bool {
        let frame = &self.scopes.frame;
        frame.live_up_to(&self.program, Value::var(var)).is_some() || self.is_text_temporary(var)
    }

    pub(super) fn is_text_temporary(&self, var: VarId) -> bool {
        self.spare.texts.contains(&self.program.owner_of(var))
    }
}
