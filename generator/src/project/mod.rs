//! Projects with the size and the mix of statements of a game's own script, for benchmarks.

mod shapes;

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::random::Random;

const MISSIONS_PER_GAME: u32 = 100;
const STATEMENTS_PER_MISSION: u32 = 650;
/// Of each of five kinds. More missions reuse them, because the encoding cannot address more.
const GLOBALS: usize = 1400;
const DEEPEST_BLOCK: usize = 5;

/// A Vice City project. It is made to be compiled, not run.
#[derive(Clone, Copy, Debug)]
pub struct Project {
    pub missions: u32,
    pub is_sanny: bool,
    /// The missions become subroutines of the main file.
    pub is_one_file: bool,
    pub shape: Shape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Missions that have only their globals in common.
    Game,
    /// The code of all missions is one function, or in GTA3script one scope. It is in the main file.
    HugeFunction,
    /// Short missions. Each adds twenty subroutines to the main file, and all missions use them.
    SharedSubroutines,
}

impl Project {
    /// A table for `--commands` that lets a project outgrow the game.
    pub const NO_LIMITS: &str =
        "version: 1\nlimits: {main_size: null, mission_size: null, missions: null}\n";

    /// About `times` the 195,000 lines of the Vice City source.
    pub fn sized(times: u32) -> Self {
        Self {
            missions: times * MISSIONS_PER_GAME,
            is_sanny: false,
            is_one_file: false,
            shape: Shape::Game,
        }
    }

    pub fn entry(self) -> &'static str {
        if self.is_sanny { "main.txt" } else { "main.sc" }
    }

    /// Pieces of text, each to be appended to the file that it names.
    pub fn pieces(self) -> impl Iterator<Item = (String, String)> {
        let missions = (0..self.missions).map(move |mission| {
            let path = if self.has_mission_files() {
                format!("main/{}", self.file_of(mission))
            } else {
                self.entry().to_owned()
            };
            let writer = Writer::new(self, mission);
            match self.shape {
                Shape::HugeFunction => (path, writer.part_of_huge_function(mission)),
                Shape::Game | Shape::SharedSubroutines => (path, writer.mission(mission)),
            }
        });
        std::iter::once((self.entry().to_owned(), Writer::new(self, 0).main())).chain(missions)
    }

    /// Each file's path and whole text.
    pub fn files(self) -> BTreeMap<String, String> {
        let mut files: BTreeMap<String, String> = BTreeMap::new();
        for (path, text) in self.pieces() {
            files.entry(path).or_default().push_str(&text);
        }
        files
    }

    fn has_mission_files(self) -> bool {
        !self.is_one_file && self.shape != Shape::HugeFunction
    }

    fn file_of(self, mission: u32) -> String {
        format!("job{mission}.{}", if self.is_sanny { "txt" } else { "sc" })
    }
}

struct Writer {
    project: Project,
    random: Random,
    text: String,
    depth: usize,
    statements_left: u32,
}

impl Writer {
    fn new(project: Project, seed: u32) -> Self {
        Self {
            project,
            random: Random(seed.into()),
            text: String::new(),
            depth: 0,
            statements_left: 0,
        }
    }

    /// Writes whichever of the two is in the project's syntax, unless that is empty.
    fn either(&mut self, gta3script: &str, sanny: &str) {
        let line = if self.project.is_sanny {
            sanny
        } else {
            gta3script
        };
        if !line.is_empty() {
            let _ = write!(self.text, "{}{line}\r\n", "\t".repeat(self.depth));
        }
    }

    fn both(&mut self, line: &str) {
        self.either(line, line);
    }

    fn global(&mut self, kind: &str) -> String {
        format!(
            "{}{kind}_{}",
            if self.project.is_sanny { "$" } else { "" },
            self.random.below(GLOBALS)
        )
    }

    fn point(&mut self) -> String {
        [(); 3]
            .map(|()| format!("{:.4}", self.random.below(20_000_000) as f32 / 1e4 - 1e3))
            .join(" ")
    }

    fn main(mut self) -> String {
        let project = self.project;
        self.either("", "// scmc: mode vc_sbl");
        for mission in (0..project.missions).filter(|_| project.has_mission_files()) {
            self.either("", &format!("DEFINE MISSION {mission} AT @job{mission}"));
        }
        for index in 0..GLOBALS {
            let numbers = [
                "flag_mission_state",
                "car_getaway",
                "char_enemy",
                "blip_target",
            ]
            .map(|kind| format!("{kind}_{index}"));
            self.either(
                &format!("VAR_INT {}", numbers.join(" ")),
                &format!("int ${}", numbers.join(", $")),
            );
            self.either(
                &format!("VAR_FLOAT heading_{index}"),
                &format!("float $heading_{index}"),
            );
        }
        for mission in 0..project.missions {
            if project.shape == Shape::HugeFunction {
                self.either("GOSUB huge", &format!("huge({mission})"));
            } else if project.is_one_file {
                self.either(
                    &format!("GOSUB job{mission}"),
                    &format!("gosub @job{mission}"),
                );
            } else {
                self.either(
                    &format!("LOAD_AND_LAUNCH_MISSION job{mission}.sc"),
                    &format!("load_and_launch_mission_internal {mission}"),
                );
            }
        }
        self.both("TERMINATE_THIS_SCRIPT");
        match project.shape {
            Shape::Game => {}
            Shape::HugeFunction => self.small_function(),
            Shape::SharedSubroutines => self.shared_subroutines(),
        }
        for mission in (0..project.missions).filter(|_| project.has_mission_files()) {
            self.either(
                "",
                &format!("{{$INCLUDE main/{}}}", project.file_of(mission)),
            );
        }
        self.text
    }

    fn mission(mut self, mission: u32) -> String {
        let is_apart = !self.project.is_one_file;
        self.either(
            &if is_apart {
                "MISSION_START".to_owned()
            } else {
                format!("job{mission}:")
            },
            &format!(":job{mission}"),
        );
        self.either(
            &format!("SCRIPT_NAME J{mission}"),
            &format!("script_name 'J{mission}'"),
        );
        match self.project.shape {
            Shape::SharedSubroutines => self.users_of_subroutines(),
            Shape::Game | Shape::HugeFunction => self.statements(STATEMENTS_PER_MISSION),
        }
        if is_apart {
            self.either("MISSION_END", "terminate_this_script");
        } else {
            self.both("RETURN");
        }
        self.text
    }

    fn condition(&mut self) -> String {
        let (flag, enemy, car) = (
            self.global("flag_mission_state"),
            self.global("char_enemy"),
            self.global("car_getaway"),
        );
        match self.random.below(4) {
            0 => format!("NOT IS_CHAR_DEAD {enemy}"),
            1 => format!("LOCATE_CAR_3D {car} {} 4.0 4.0 2.0 FALSE", self.point()),
            2 => format!("{flag} > {}", self.random.below(3000)),
            _ => format!(
                "{flag} {} {}",
                if self.project.is_sanny { "==" } else { "=" },
                self.random.below(4)
            ),
        }
    }

    fn block(&mut self) {
        self.depth += 1;
        for _ in 0..=self.random.below(4) {
            self.statement();
        }
        self.depth -= 1;
    }

    fn branch(&mut self) {
        let (first, is_list) = (self.condition(), self.random.below(4) == 0);
        self.either(
            &format!("IF {first}"),
            &format!("if {}{first}", if is_list { "and " } else { "" }),
        );
        if is_list {
            let second = self.condition();
            self.either(&format!("AND {second}"), &second);
        }
        self.either("", "then");
        self.block();
        if self.random.below(5) == 0 {
            self.both("ELSE");
            self.block();
        }
        self.either("ENDIF", "end");
    }

    /// A few more, if the last one opens a block.
    fn statements(&mut self, count: u32) {
        self.statements_left = count;
        while self.statements_left > 0 {
            self.statement();
        }
    }

    fn statement(&mut self) {
        self.statements_left = self.statements_left.saturating_sub(1);
        for _ in 0..self.random.below(3) {
            self.text.push_str("\r\n");
        }
        if self.random.below(3) == 0 {
            self.both("// The player has to reach the car before the guards do.");
        }
        if self.project.shape != Shape::Game && self.random.one_in(2) {
            return self.statement_with_locals();
        }
        let (flag, enemy, car) = (
            self.global("flag_mission_state"),
            self.global("char_enemy"),
            self.global("car_getaway"),
        );
        let (number, is_shallow) = (self.random.below(500), self.depth < DEEPEST_BLOCK);
        match self.random.below(20) {
            0..=4 if is_shallow => self.branch(),
            5 if is_shallow => {
                let condition = self.condition();
                self.both(&format!("WHILE {condition}"));
                self.block();
                self.either("ENDWHILE", "end");
            }
            6 => self.both(&format!("WAIT {number}")),
            7 | 8 => {
                let point = self.point();
                self.either(
                    &format!("CREATE_CHAR PEDTYPE_CIVMALE MALE01 {point} {enemy}"),
                    &format!("create_char 4 #MALE01 {point} {enemy}"),
                );
            }
            9 => {
                let point = self.point();
                self.either(
                    &format!("CREATE_CAR TAXI {point} {car}"),
                    &format!("create_car #TAXI {point} {car}"),
                );
            }
            10 | 11 => self.either(
                &format!("PRINT_NOW ( JOB_{number} ) 5000 1"),
                &format!("print_now 'JOB_{number}' 5000 1"),
            ),
            12 | 13 => {
                let heading = self.global("heading");
                self.both(&format!("SET_CHAR_HEADING {enemy} {heading}"));
            }
            14 => {
                let blip = self.global("blip_target");
                self.both(&format!("ADD_BLIP_FOR_CAR {car} {blip}"));
            }
            15 => self.both(&format!("{flag} += {number}")),
            _ => self.both(&format!("{flag} = {}", number % 3)),
        }
    }
}
