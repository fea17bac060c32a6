//! The graph and what is built on it, on small programs in the IR's text form.

use std::path::Path;

use scmc_dialects::Dialect;
use scmc_ir::analysis::{Frames, Graph, Mark, Outcomes, Placement, Transfer, locals_read_first};
use scmc_ir::{FunctionId, Program, text};

fn read(lines: &str) -> (Program, Dialect) {
    let mut dialect = Dialect::builtin("sa").unwrap();
    let text = format!("scmc-ir 1\ngame sa\nkind main\n{lines}");
    let lowered = text::read(Path::new("a.ir"), text.into_bytes(), &mut dialect);
    assert_eq!(lowered.diagnostics, []);
    (lowered.program, dialect)
}

fn label(program: &Program, name: &str) -> Mark {
    let name = program.symbols.find(name);
    let found = program.labels.iter().find(|(_, it)| it.name == name);
    Mark::label(found.unwrap().0)
}

const TWO_MISSIONS: &str = "
scope ~0 in %main
scope ~1 in %a
scope ~2 in %b
var $own int local ~0 at 0
var $apart int local ~0 at 1
var $of_a int local ~1 at 2
var $of_b int local ~2 at 3
script %main main ~0
  START_NEW_SCRIPT @thread 7
  TERMINATE_THIS_SCRIPT
  @shared:
  int $own = 1
  RETURN
  @thread:
  int $apart = 1
  TERMINATE_THIS_SCRIPT
end
script %a mission 0 ~1
  @in_a:
  GOSUB @shared
  int $of_a = 1
  TERMINATE_THIS_SCRIPT
end
script %b mission 1 ~2
  GOSUB @shared
  int $of_b = 1
  TERMINATE_THIS_SCRIPT
end
";

#[test]
fn a_subroutine_runs_in_every_callers_frame_and_the_callers_stay_apart() {
    let (program, dialect) = read(TWO_MISSIONS);
    let graph = Graph::of(&program, &dialect);
    let frames = Frames::of(&graph);
    let named = frames.locals_named(&Placement::of(&program, &dialect), |_, _| true);
    let in_frame = frames.share(named, |one, other| one.with(other));
    let at = |name| in_frame[label(&program, name)];
    assert_eq!(at("shared").cells, 0b1101);
    assert_eq!(at("in_a").cells, 0b0101);
    assert_eq!(at("thread").cells, 0b0010);
    assert!(at("in_a").are_of_several_scopes() && !at("thread").are_of_several_scopes());
}

#[test]
fn a_started_script_is_an_edge_and_a_root() {
    let (program, dialect) = read(TWO_MISSIONS);
    let (graph, thread) = (Graph::of(&program, &dialect), label(&program, "thread"));
    let into_thread = graph.live_edges().filter(|(_, edge)| edge.to == thread);
    let transfers: Vec<Transfer> = into_thread.map(|(_, edge)| edge.transfer).collect();
    assert_eq!(transfers, [Transfer::Start { inputs: 1 }]);
    assert!(graph.roots().any(|it| it == thread));
}

/// The locals that `body` reads before it writes them, and whether it can fail.
fn in_function(body: &str) -> (u128, bool) {
    let (program, dialect) = read(&format!(
        "scope ~0 in %main\nscope ~1 in %main of &f
var $a int local ~1\nvar $b int local ~1\nvar $list int[2] local ~1
function &f ~1 () -> optional (int)
script %main main ~0\nTERMINATE_THIS_SCRIPT\ndefine &f\n{body}\nend\nend\n"
    ));
    let graph = Graph::of(&program, &dialect);
    let outcomes = Outcomes::of(&graph);
    let read = locals_read_first(&graph, &outcomes, &Placement::of(&program, &dialect));
    let function = FunctionId(0);
    (
        read[Mark::function(&program, function)],
        outcomes.can_fail(function),
    )
}

#[test]
fn a_local_is_live_unless_every_path_writes_it() {
    let both = "if int $a > 0\nint $b = 1\nelse\nint $b = 2\nend\nreturn values $b";
    assert_eq!(in_function(both), (0b0001, false));
    let one = "int $a = 1\nif int $a > 0\nint $b = 1\nend\nreturn values $b";
    assert_eq!(in_function(one), (0b0010, false));
    let element = "int $a = 1\nint $list[$a] = 1\nreturn values $list[1]";
    assert_eq!(in_function(element), (0b1000, false));
}

#[test]
fn a_subroutines_return_is_no_failure_and_its_reads_count() {
    let body = "GOSUB @part\nreturn values 1\n@part:\nint $b += 1\nreturn";
    assert_eq!(in_function(body), (0b0010, false));
    assert_eq!(in_function("int $a = 1"), (0, true));
}

#[test]
fn a_jump_through_a_variable_may_reach_any_label_whose_address_is_taken() {
    let body = "int $a = @far\nGOTO $a\n@near:\nreturn values $list[0]\n@far:\nreturn values $b";
    assert_eq!(in_function(body).0, 0b0010);
}
