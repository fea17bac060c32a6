//! Unstructured code, for comparing two builds of one source.

use std::fmt::Write;

use crate::random::Random;

const ROUTINES: usize = 4;
const LABELS: usize = 5;

/// Sanny Builder source for III, VC or SA, of jumps, GOSUBs, and lists whose counts may be wrong, so
/// that the compare flag lives across them all. It ends, as every jump leads forward, and shows its
/// path through SET_TIME_OF_DAY.
pub fn tangle(seed: u64) -> String {
    let mut random = Random(seed);
    let mut text = String::from("int $gen0\n");
    for routine in 0..ROUTINES {
        let mut line = |line: String| writeln!(text, "{line}").expect("a string takes any text");
        line(format!(":routine{routine}"));
        for label in 0..LABELS {
            for step in 0..random.below(5) {
                let ahead = format!("@at{routine}_{}", label + random.below(LABELS - label));
                let (number, not) = (random.below(3), random.pick(&["", "not "]));
                let condition = format!("{not}$gen0 {} {number}", random.pick(&[">", "=="]));
                let later = routine + 1 + random.below(ROUTINES - routine);
                line(match random.below(16) {
                    0..2 => "00D6: 0".to_owned(),
                    2 => format!("00D6: {}", random.pick(&[1, 2, 22, 23])),
                    3..5 => condition,
                    5..7 => format!("goto_if_false {ahead}"),
                    7 => format!("goto {ahead}"),
                    8..10 => format!("if {condition}\nthen goto {ahead}\nend"),
                    10 => format!("if or\n{condition}\n$gen0 == 1\nthen goto {ahead}\nend"),
                    11..13 if later < ROUTINES => format!("gosub @routine{later}"),
                    13 => format!("$gen0 = {number}"),
                    _ => format!("set_time_of_day {routine} {label}{step}"),
                });
            }
            line(format!(":at{routine}_{label}"));
        }
        line(
            if routine == 0 {
                "terminate_this_script"
            } else {
                "return"
            }
            .to_owned(),
        );
    }
    text
}
