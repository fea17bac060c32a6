//! Binary to listing and back.

use proptest::prelude::*;
use scmc_dialects::Dialect;
use scmc_ir::MemoryFiles;
use scmc_scm::{assemble, disassemble, disassemble_leniently};

use crate::support::*;

/// Does nothing for a file whose header cannot be read.
#[track_caller]
fn round_trip(main: &[u8], archive: Option<&[u8]>, dialect: &Dialect) -> Option<String> {
    let (listing, _) = disassemble_leniently(main, archive, dialect).ok()?;
    let (image, _, diagnostics) = assemble("a".as_ref(), listing.clone().into(), dialect);
    assert_eq!(diagnostics, [], "{listing}");
    let image = image.unwrap();
    assert_eq!(hex(&image.main), hex(main), "{listing}");
    assert!(image.script_img.as_deref() == archive || !listing.contains(".header"));
    Some(listing)
}

fn sample(game: &str) -> Built {
    let mut main = "VAR_INT a\nVAR_FLOAT f\nSCRIPT_NAME main\nLOAD_AND_LAUNCH_MISSION job.sc\n\
        WHILE a < 300\nf += 1.5\nSTART_NEW_SCRIPT other\nENDWHILE\nother:\nRETURN\n"
        .to_owned();
    if dialect(game).limits().streamed_scripts > 0 {
        main += "REGISTER_STREAMED_SCRIPT shop.sc";
    }
    let files = MemoryFiles::default()
        .with("main.sc", main)
        .with(
            "main/job.sc",
            "MISSION_START\nWAIT 0\nagain:\nGOSUB other\nGOTO again\nMISSION_END",
        )
        .with("main/shop.sc", "SCRIPT_START\n{\nWAIT 70000\n}\nSCRIPT_END");
    project_of(dialect(game), files)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_bytes_come_back(game in prop::sample::select(&GAMES[..]), bytes in prop::collection::vec(prop_oneof![0..20_u8, Just(0), any::<u8>()], 0..80)) {
        let file = [&[1, 0, 4, 1], &*bytes].concat();
        prop_assert!(round_trip(&file, None, &dialect(game)).is_some());
    }

    #[test]
    fn a_damaged_file_comes_back_or_is_refused(
        game in prop::sample::select(&GAMES[..]),
        damage in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..4),
        archive_damage: (prop::sample::Index, u8),
    ) {
        let built = sample(game);
        let mut image = built.image().clone();
        for (place, byte) in damage {
            *place.get_mut(&mut image.main) = byte;
        }
        if let Some(archive) = &mut image.script_img {
            *archive_damage.0.get_mut(archive) = archive_damage.1;
        }
        round_trip(&image.main, image.script_img.as_deref(), &built.dialect);
    }

    #[test]
    fn a_damaged_listing_gives_an_image_or_an_error(place: prop::sample::Index, byte in 0x20..0x7F_u8) {
        let built = sample("sa");
        let mut listing = disassemble(&built.image().main, built.image().script_img.as_deref(), &built.dialect).unwrap().into_bytes();
        *place.get_mut(&mut listing) = byte;
        let (image, _, diagnostics) = assemble("a".as_ref(), listing, &built.dialect);
        prop_assert_eq!(image.is_none(), diagnostics.iter().any(|it| it.is_error()));
    }
}

#[test]
fn an_edit_moves_labels_and_sizes() {
    for game in GAMES {
        let built = sample(game);
        let listing = round_trip(
            &built.image().main,
            built.image().script_img.as_deref(),
            &built.dialect,
        )
        .unwrap();
        assert!(
            !listing.contains("_size") && !listing.contains(".patch"),
            "{listing}"
        );
        let edited = listing
            .replace(".main\n", ".main\nwait 1000\n")
            .replace(".mission 0\n", ".mission 0\nwait 1000\n");
        let image = assemble("a".as_ref(), edited.into(), &built.dialect).0;
        let steps = Built {
            image,
            ..sample(game)
        }
        .steps();
        assert_eq!(steps.replace("WAIT 1000; ", ""), built.steps());
    }
}

#[test]
fn a_module_with_a_trailer_comes_back() {
    let built = sanny(
        "sa",
        "{$CLEO .s}\nexport function f(x: float): int\nreturn 1\nend",
    );
    let mut file = built.image().main.clone();
    scmc_scm::binary::Trailer::append(b"SRC\0\x05\0\0\0;'\"\n\x1B", &mut file);
    let listing = round_trip(&file, None, &built.dialect).unwrap();
    assert!(
        listing.contains(".export 'f' @main_35 02 -> 01"),
        "{listing}"
    );
    assert!(
        listing
            .bytes()
            .all(|byte| byte == b'\n' || (0x20..0x7F).contains(&byte))
    );
}

#[test]
fn version_1_stays_readable() {
    let listing = ".listing 1\n.game sa\n.main\n  0001: WAIT 5:4 ; wide\ntop:\n  NOT IS_CAR_DEAD 3@[$2,4]\n\
        0AB1: ? @top 1 -0.0 #7FC00001 'A':16 \"\\x00;\" &9:s END\n.bytes 01 FF\n.text \"hi\"\n.zeros 2";
    let (image, _, diagnostics) = assemble("a".as_ref(), listing.into(), &dialect("sa"));
    assert_eq!(diagnostics, []);
    let expected = format!(
        "01 00 01 05 00 00 00 19 81 08 03 00 08 00 04 80 B1 0A 01 F9 FF FF FF 04 01 06 00 00 00 80 06 01 00 C0 7F \
        0F 41 {}0E 02 00 3B 0A 09 00 00 01 FF 68 69 00 00",
        "00 ".repeat(15)
    );
    assert_eq!(hex(&image.unwrap().main), expected);
}

#[test]
fn mistakes_are_reported_at_their_word() {
    for (listing, word, message) in [
        ("WAIT 0", "WAIT", "a listing starts with"),
        (".listing 2", "2", "up to version 1"),
        (".listing 1\n.game vc", "vc", "not for San Andreas"),
        (".listing 1\n.main\nWIAT 0", "WIAT", "WIAT"),
        (".listing 1\n.main\nWAIT 300:1", "300:1", "does not fit"),
        (".listing 1\n.main\nWAIT 1 2", "WAIT", "as one instruction"),
        (".listing 1\n.main\n0002: WAIT 1", "WAIT", "belongs to 0001"),
        (".listing 1\n.main\nGOTO @gone", "@gone", "no label"),
        (".listing 1\n.main\ntop:\nGOTO @top", "@top", "offset 0"),
        (
            ".listing 1\n.main\n.zeros 4000000000",
            "4000000000",
            "more than",
        ),
        (
            ".listing 1\n.header\n.main\n.mission 1",
            ".mission",
            "no gaps",
        ),
    ] {
        let (_, _, diagnostics) = assemble("a".as_ref(), listing.into(), &dialect("sa"));
        let [only] = &diagnostics[..] else {
            panic!("{listing}: {diagnostics:?}")
        };
        assert_eq!(&listing[only.span.range()], word);
        assert!(only.message.contains(message), "{}", only.message);
    }
}
