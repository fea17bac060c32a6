//! The built-in address books, and users' additions to them.

use scmc_dialects::Dialect;
use scmc_dialects::address_book::Kind;

const BOOKS: [(&str, &str); 3] = [
    ("gta3", include_str!("../addresses/gta3.yaml")),
    ("vc", include_str!("../addresses/vc.yaml")),
    ("sa", include_str!("../addresses/sa.yaml")),
];

fn game(id: &str) -> Dialect {
    Dialect::builtin(id).unwrap()
}

fn with_table(id: &str, addresses: &str) -> Result<Dialect, scmc_dialects::DialectError> {
    let (mut dialect, table) = (game(id), format!("version: 1\naddresses:\n{addresses}"));
    dialect.load_table("own.yaml", table.as_bytes())?;
    Ok(dialect)
}

fn describe(dialect: &Dialect, address: u32) -> Option<String> {
    let book = dialect.address_book();
    book.locate(address).map(|it| book.describe(it))
}

#[test]
fn the_books_read_the_same_as_a_users_table_and_every_entry_is_found_again() {
    assert!(BOOKS.iter().map(|it| it.1.len()).sum::<usize>() < 2_000_000);
    for (id, text) in BOOKS {
        let (own, mut loaded) = (game(id), game("lcs"));
        loaded.load_table("book.yaml", text.as_bytes()).unwrap();
        let book = own.address_book();
        assert_eq!(
            book.entries().count(),
            loaded.address_book().entries().count()
        );
        for entry in book.entries() {
            assert_eq!(book.named(&book.full_name(&entry)), [entry]);
            if entry.kind != Kind::Field {
                assert_eq!(book.locate(entry.number).map(|it| it.entry), Some(entry));
            }
        }
    }
}

#[test]
fn an_address_is_described_down_to_its_field() {
    let sa = game("sa");
    assert_eq!(
        describe(&sa, 0xB7CE50).unwrap(),
        "CWorld::Players[0].m_nMoney"
    );
    assert_eq!(
        describe(&sa, 0x569665).unwrap(),
        "CWorld::FindGroundZForCoord+0x5"
    );
    assert_eq!(describe(&sa, 0x540), None);
    assert_eq!(describe(&sa, u32::MAX), None);
    assert_eq!(describe(&game("sa-mobile"), 0x569660), None);
}

#[test]
fn a_later_table_moves_a_name() {
    let sa = with_table("sa", "  variables: [0xE00000 float CTimer::ms_fTimeScale]").unwrap();
    assert_eq!(
        sa.address_book().named("ctimer::MS_FTIMESCALE")[0].number,
        0xE00000
    );
    assert_eq!(describe(&sa, 0xB7CB64), None);
}

#[test]
fn a_class_that_holds_itself_does_not_hang() {
    let lists = "  variables: [0xE00000 A a]\n  fields: [0x0 A A::inner]\n  classes: [0x8 A A]";
    let text = describe(&with_table("vc", lists).unwrap(), 0xE00004).unwrap();
    assert!(
        text.starts_with("a.inner") && text.ends_with("+0x4"),
        "{text}"
    );
}

#[test]
fn a_wrong_entry_is_an_error_at_its_line() {
    for (key, entry, words) in [
        ("functions", "500000 cdecl void F()", "hexadecimal"),
        ("functions", "0x500000 fastcall void F()", "convention"),
        (
            "functions",
            "0x500000 cdecl void F(CVector v)",
            "or a pointer",
        ),
        ("functions", "0x500000 thiscall void F()", "first parameter"),
        ("functions", "0x500000 cdecl void F(", "is written"),
        ("variables", "0x900000 int", "a name"),
        ("variables", "0x900000 int v[0]", "length"),
        ("fields", "0x4 int health", "its class"),
    ] {
        let error = with_table("vc", &format!("  {key}:\n    - {entry}")).unwrap_err();
        assert!(error.message.contains(words), "{entry}: {error}");
        assert_eq!(error.line, Some(4), "{entry}");
    }
}
