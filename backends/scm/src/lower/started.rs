//! A function that is started as a script.

use scmc_ir::analysis::Mark;
use scmc_ir::plan::Scheme;

use super::emitter::Emitter;
use super::operands::Arg;

impl<'p> Emitter<'p> {
    /// The game puts a new script's arguments in its first locals, and a static frame lies higher.
    pub fn aim_arguments_at_frame(&self, args: &mut Vec<Arg<'p>>) {
        let has_static_frames = || self.frames.bases.as_slice().iter().any(|&base| base > 0);
        if let [Arg::Label(entry, _), _, ..] = args[..]
            && entry.index() < Mark::count(self.program)
            && self.frames.scheme == Scheme::Static
            && has_static_frames()
            && let Some(scope) = self.frames.scope_at(entry)
        {
            let below = self.frames.bases[scope] as usize;
            args.splice(1..1, std::iter::repeat_n(Arg::Int(0), below));
        }
    }
}
