//! The shapes that are hard on a compiler's analyses: much code in one frame, and much code in many.

use super::{STATEMENTS_PER_MISSION, Writer};

const SUBROUTINES_PER_MISSION: u32 = 20;
const STATEMENTS_PER_SUBROUTINE: u32 = 4;
const NUMBERS: [&str; 3] = ["score", "rounds", "bonus"];

impl Writer {
    fn label(&mut self, name: &str) {
        self.either(&format!("{name}:"), &format!(":{name}"));
    }

    fn transfer(&mut self, command: &str, label: &str) {
        self.either(
            &format!("{command} {label}"),
            &format!("{command} @{label}"),
        );
    }

    fn declare_locals(&mut self) {
        self.either(
            &format!("LVAR_INT {} ride", NUMBERS.join(" ")),
            &format!("int {}, ride", NUMBERS.join(", ")),
        );
    }

    fn set_locals(&mut self) {
        for name in NUMBERS {
            self.both(&format!("{name} = 1"));
        }
    }

    /// GTA3script has no functions, and gets a subroutine.
    pub(super) fn small_function(&mut self) {
        self.either("doubled:", "function doubled(number: int): int");
        self.either("flag_mission_state_0 *= 2", "return number * 2");
        self.either("RETURN", "end");
    }

    pub(super) fn part_of_huge_function(mut self, part: u32) -> String {
        if part == 0 {
            self.either("{", "");
            self.either("huge:", "function huge(job: int)");
            self.declare_locals();
            self.set_locals();
        }
        self.statements(STATEMENTS_PER_MISSION);
        self.either("IF score > 900", "if score > job");
        self.either("", "then");
        self.both("RETURN");
        self.either("ENDIF", "end");
        if part + 1 == self.project.missions {
            self.either("RETURN", "");
            self.either("}", "end");
        }
        self.text
    }

    fn subroutine_count(&self) -> u32 {
        self.project.missions * SUBROUTINES_PER_MISSION
    }

    /// One of them enters all the others, and each of those may run on into the next.
    pub(super) fn shared_subroutines(&mut self) {
        self.small_function();
        self.either("{", "");
        self.label("all_shared");
        self.declare_locals();
        for index in 0..self.subroutine_count() {
            self.transfer("GOSUB", &format!("shared{index}"));
        }
        self.both("RETURN");
        for index in 0..self.subroutine_count() {
            self.label(&format!("shared{index}"));
            self.statements(STATEMENTS_PER_SUBROUTINE);
            self.both(&format!("IF score > {index}"));
            self.either("", "then");
            self.both("RETURN");
            self.either("ENDIF", "end");
        }
        self.both("RETURN");
        self.either("}", "");
    }

    /// The body of a mission.
    pub(super) fn users_of_subroutines(&mut self) {
        self.either("{", "");
        self.declare_locals();
        self.set_locals();
        self.transfer("GOSUB", "all_shared");
        for _ in 0..SUBROUTINES_PER_MISSION {
            let index = self.random.below(self.subroutine_count() as usize);
            self.transfer("GOSUB", &format!("shared{index}"));
            self.statements(STATEMENTS_PER_SUBROUTINE);
        }
        self.either("}", "");
    }

    pub(super) fn statement_with_locals(&mut self) {
        let [target, left, right] = [(); 3].map(|()| self.random.pick(&NUMBERS));
        let number = 2 + self.random.below(500);
        match self.random.below(5) {
            0 => self.either(
                &format!("{target} = {left} + {number}"),
                &format!("{target} = {left} * {right} + {number} * {target}"),
            ),
            1 => self.either("GOSUB doubled", &format!("{target} = doubled({left} + 1)")),
            2 => {
                let point = self.point();
                self.either(
                    &format!("CREATE_CAR TAXI {point} ride"),
                    &format!("create_car #TAXI {point} ride"),
                );
                self.both(&format!("SET_CAR_HEALTH ride {left}"));
                self.both("DELETE_CAR ride");
            }
            3 => {
                self.either(
                    &format!("WHILE {target} < {number}"),
                    &format!("while doubled({target}) < {left} + {number}"),
                );
                self.both("WAIT 0");
                self.both(&format!("{target} += 1"));
                self.either("ENDWHILE", "end");
            }
            _ => {
                let flag = self.global("flag_mission_state");
                self.both(&format!("{flag} += {left}"));
            }
        }
    }
}
