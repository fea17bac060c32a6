//! The IR's types: what its text is warned of, and what sources make.

use scmc::{MemoryFiles, Options};
use scmc_dialects::Dialect;
use scmc_ir::{StageVerifier, text};

const DECLARATIONS: &str = "scmc-ir 1\ngame sa\nkind cleo
scope ~0 in %m\nscope ~1 in %m of &half\nscope ~2 in %m routine 1 -> (float)
var $i int local ~0\nvar $f float local ~0\nvar $s text8 local ~0\nvar $a int[2] local ~0
var $any int untyped local ~0\nvar $x float local ~1\nvar $y float local ~2
function &half ~1 ($x) -> (float)\nforeign ^sine cdecl (float) -> float at 0x500000
script %m main ~0\n";
const CALLEES: &str = "\nTERMINATE_THIS_CUSTOM_SCRIPT\ndefine &half\nreturn values $x\nend
enter ~2\n@twice:\nreturn keeping-flag $y\nleave\nend\n";

fn ir_with(code: &str) -> String {
    [DECLARATIONS, code, CALLEES].concat()
}

fn type_warnings(ir: &str) -> Vec<String> {
    let files = MemoryFiles::default().with("a.ir", ir);
    let report = match scmc::compile("a.ir", &files, &Options::default()) {
        Ok(built) => built.warnings().messages().collect::<Vec<_>>(),
        Err(report) => report.messages().collect(),
    };
    assert!(
        !report
            .iter()
            .any(|it| it.code < "S0504" && it.code >= "S0500"),
        "{report:?}"
    );
    let warnings = report.into_iter().filter(|it| it.code == "S0504");
    warnings.map(|it| it.message).collect()
}

#[test]
fn each_use_at_another_type_gets_a_warning() {
    let float_as_int = "a float variable is used as an integer";
    let int_as_float = "an int variable is used as a float";
    for (code, expected) in [
        ("WAIT $f", float_as_int),
        ("opcode 0x0001 as WAIT $f", float_as_int),
        ("PRINT_HELP $i", "an int variable is used as text"),
        ("int $i = 1.0", "a float is used as an integer"),
        ("text16 $i = $s", "an int variable is used as text"),
        ("float $f = $f + $i", int_as_float),
        ("int $i =# $i", int_as_float),
        ("if int $f > 0\nend", float_as_int),
        ("int $a[$f] = 1", "a float variable is used as a subscript"),
        ("float $f &= $f", "this operation needs an integer"),
        ("repeat $f 3\nend", float_as_int),
        ("for int $i = 0 to $f step 1\nend", float_as_int),
        ("switch int $f chain\ncase 1\nend", float_as_int),
        ("call &half ($i) -> ($f)", int_as_float),
        ("call &half ($f) -> ($i)", int_as_float),
        ("call routine @twice ($i) -> ($f)", int_as_float),
        ("call routine @twice ($f) -> ($i)", int_as_float),
        ("call ^sine ($i) -> ($f)", int_as_float),
    ] {
        assert_eq!(type_warnings(&ir_with(code)), [expected], "{code}");
    }
    let returns_float = ir_with("").replace("($x) -> (float)", "($x) -> (int)");
    assert_eq!(type_warnings(&returns_float), [float_as_int]);
}

#[test]
fn untyped_cells_and_literal_arguments_pass() {
    let code = "float $any += $f\nWAIT $any\nSET_TIME_SCALE 0\nint $a[$any] =# $f";
    assert_eq!(type_warnings(&ir_with(code)), [""; 0]);
}

#[test]
fn a_source_that_reuses_a_variable_prints_well_typed_ir() {
    let source = "{$CLEO}\nfloat pause = 1.0\nint list[2]\nrepeat\n  wait pause\n  \
                  get_time_of_day list[0] pause\n  set_time_scale list[1]\nuntil is_button_pressed 0 pause\n";
    let files = MemoryFiles::default().with("a.txt", source);
    let built = scmc::compile("a.txt", &files, &Options::for_game("sa")).unwrap();
    let ir = built.ir();
    assert!(
        ir.contains("var $pause.2 float untyped view $pause\n"),
        "{ir}"
    );
    assert!(
        ir.contains("float $pause = 1.0") && ir.contains("WAIT $pause.2"),
        "{ir}"
    );
    assert_eq!(type_warnings(&ir), [""; 0]);
    let files = MemoryFiles::default().with("a.ir", ir);
    let again = scmc::compile("a.ir", &files, &Options::default()).unwrap();
    assert_eq!(again.bytecode(), built.bytecode());
}

#[test]
#[cfg(debug_assertions)]
fn a_stage_answers_for_the_rules_that_its_input_kept() {
    let mut dialect = Dialect::builtin("sa").unwrap();
    let mut read = |code| text::read("a.ir".as_ref(), ir_with(code).into(), &mut dialect).program;
    let (sound, loose, faulty) = (read("WAIT 1"), read("WAIT 1.0"), read("WAIT $f"));
    let faults = |input, output| {
        StageVerifier::before("a pass", input, &dialect).faults_in(output, &dialect)
    };
    assert_eq!(
        faults(&sound, &loose)[0].message,
        "internal error after a pass: a float is used as an integer"
    );
    assert_eq!(faults(&loose, &faulty).len(), 1);
    assert_eq!(faults(&loose, &loose), []);
    assert_eq!(faults(&faulty, &faulty), []);
}
