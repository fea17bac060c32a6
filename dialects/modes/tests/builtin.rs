use scmc_modes::*;

fn mode(id: &str) -> Mode {
    Mode::builtin(id).unwrap()
}

fn opcodes(mode: &Mode, class: &str, member: &str) -> Vec<u16> {
    let class = mode.class(class.as_bytes()).unwrap();
    class
        .members_named(member.as_bytes())
        .map(|member| member.opcode)
        .collect()
}

#[test]
fn a_mode_implies_a_dialect_and_a_dialect_has_default_modes() {
    assert_eq!(dialect_of_mode("VCS_PS2"), Some("vcs-ps2"));
    assert_eq!(dialect_of_mode("sa_v2"), Some("sa"));
    assert_eq!(dialect_of_mode("sa_sb"), None);
    assert!(modes_of_dialect("sa").eq(["sa_sbl", "sa"]));
    assert!(modes_of_dialect("sa-mobile").eq(["sa_mobile"]));
    assert!(modes_of_dialect("vc-ps2").eq(["vc_sbl", "vc"]));
    assert_eq!(modes_of_dialect("bully").count(), 0);
}

#[test]
fn only_ini_modes_reorder_operands() {
    let sa = mode("sa");
    let create_actor = sa.opcode(0x009A).unwrap();
    assert_eq!((create_actor.operands, create_actor.results), (Some(6), 1));
    assert_eq!(create_actor.order, [5, 0, 1, 2, 3, 4]);
    assert_eq!(
        (create_actor.position(0), create_actor.text_index(0)),
        (5, 1)
    );

    let add = sa.opcode(0x0008).unwrap();
    assert!(add.opens_with_operand && add.results == 0 && !add.reorders());
    assert!(!sa.opcode(0x0001).unwrap().opens_with_operand);
    assert_eq!(sa.opcode(0x004F).unwrap().operands, None);

    for mode in mode_ids().map(mode) {
        assert_eq!(
            mode.opcodes().count() == 0,
            mode.style() == Style::Sbl,
            "{mode:?}"
        );
    }
}

#[test]
fn the_stories_modes_know_the_console_cleo() {
    for (id, thread) in [("lcs", 0x03A9), ("vcs_psp", 0x0238), ("vcs_ps2", 0x0238)] {
        let mode = mode(id);
        assert_eq!(mode.keyword(b"THREAD"), Some(thread));
        let read_memory = mode.opcode(0x0DD8).unwrap();
        assert!(read_memory.results == 1 && !read_memory.reorders());
    }
}

#[test]
fn a_property_has_a_form_for_each_side() {
    let sa = mode("sa");
    let forms: Vec<_> = sa
        .class(b"ACTOR")
        .unwrap()
        .members_named(b"health")
        .map(|form| (form.opcode, form.kind))
        .collect();
    let assign = |side| MemberKind::Property {
        operator: PropertyOperator::Assign,
        side,
        callable: false,
    };
    assert_eq!(
        forms,
        [(0x0223, assign(Side::Left)), (0x0226, assign(Side::Right))]
    );
}

#[test]
fn bare_words_belong_to_one_member_of_one_class() {
    let bare = |id, class: &[u8], word: &[u8]| {
        let mode = mode(id);
        let create = mode
            .class(class)
            .unwrap()
            .members_named(b"Create")
            .next()
            .unwrap();
        create.bare_value(word)
    };
    assert_eq!(bare("sa", b"Actor", b"civmale"), Some(4));
    assert_eq!(bare("sa", b"Actor", b"Fireman"), Some(19));
    assert_eq!(bare("vc", b"Actor", b"Fireman"), Some(17));
    assert_eq!(bare("sa", b"Car", b"CivMale"), None);
}

#[test]
fn library_classes_inherit_and_overload() {
    let sbl = mode("sa_sbl");
    assert!(sbl.class(b"Actor").is_none());
    assert_eq!(opcodes(&sbl, "Boat", "SetHealth"), [0x0224]);
    assert_eq!(
        opcodes(&sbl, "Math", "Abs"),
        [0x0097, 0x0096, 0x0095, 0x0094]
    );
    assert!(
        sbl.members_with_opcode(0x0224)
            .map(|member| member.class)
            .eq(["Car"])
    );
    let shared: Vec<_> = sbl
        .members_with_opcode(0x0B20)
        .map(|member| member.command)
        .collect();
    assert!(
        shared.contains(&"READ_CLIPBOARD_DATA") && shared.contains(&"SAMP_GET_PLAYER_CHAR_BY_ID")
    );
}

#[test]
fn enums_hold_integers_or_strings() {
    let sbl = mode("sa_sbl");
    let value = |name: &[u8], member: &[u8]| sbl.enumeration(name).unwrap().member(member);
    assert_eq!(value(b"font", b"MENU"), Some(EnumValue::Int(2)));
    assert_eq!(
        value(b"FileMode", b"ReadBinary"),
        Some(EnumValue::Text("rb"))
    );
    assert_eq!(value(b"Font", b"CivMale"), None);
}

#[test]
fn predefined_names_differ_by_mode() {
    let (sa, sbl) = (mode("sa"), mode("sa_sbl"));
    assert_eq!(
        (sa.global(b"player_actor"), sa.global(b"scplayer")),
        (Some(3), None)
    );
    assert_eq!(
        (sbl.global(b"player_actor"), sbl.global(b"scplayer")),
        (None, Some(3))
    );
    assert_eq!(mode("vcs_psp").global(b"ONMISSION"), Some(789));
    assert_eq!(mode("vcs_ps2").global(b"ONMISSION"), Some(684));
    assert_eq!(
        sa.array(b"girl_weapons")
            .map(|array| (array.slot, array.len)),
        Some((803, 12))
    );
    assert_eq!(sa.constant(b"TRUE"), Some(Constant::Int(1)));
    assert_eq!(sa.constant(b"timera"), Some(Constant::Local(32)));
    assert_eq!(mode("lcs").constant(b"timera"), Some(Constant::Local(-2)));
    assert!(sbl.cleo_extensions().any(|name| name == "memory"));
    assert!(sa.cleo_extensions().eq(["CLEO"]));
}

#[test]
fn the_free_slots_are_those_that_sanny_builder_allocates() {
    let sbl = mode("sa_sbl");
    let first_free = |from: u32| (from..).find(|&slot| sbl.global_name(slot).is_none());
    assert_eq!((first_free(2), first_free(410)), (Some(202), Some(507)));
}

#[test]
fn level_objects_are_kept_apart_from_models_with_a_fixed_id() {
    let sbl = mode("sa_sbl");
    assert_eq!(
        (sbl.model(b"briefcase"), sbl.level_model(b"briefcase")),
        (None, Some(1210))
    );
    assert_eq!(sbl.model(b"nto_b_l"), Some(1008));
}

#[test]
fn whatever_a_mode_lists_it_finds_in_any_case() {
    let upper = |name: &str| name.to_ascii_uppercase().into_bytes();
    for mode in mode_ids().map(mode) {
        for line in mode.opcodes() {
            assert_eq!(mode.opcode(line.opcode), Some(line));
            assert!(
                line.operands
                    .is_none_or(|count| line.order.len() <= count.into()),
                "{line:?}"
            );
        }
        for (name, opcode) in mode.keywords() {
            assert_eq!(mode.keyword(&upper(name)), Some(opcode), "{name}");
        }
        for (name, slot) in mode.globals() {
            assert_eq!(mode.global(&upper(name)), Some(slot), "{name}");
            assert!(mode.global_name(slot).is_some(), "{name}");
        }
        for (name, id) in mode.models() {
            assert_eq!(mode.model(&upper(name)), Some(id), "{name}");
        }
        for enumeration in mode.enumerations() {
            let found = mode.enumeration(&upper(enumeration.name())).unwrap();
            for (name, value) in enumeration.members() {
                assert_eq!(
                    found.member(&upper(name)),
                    Some(value),
                    "{mode:?} {found:?} {name}"
                );
            }
        }
        for class in mode.classes() {
            for member in class.members() {
                assert!(
                    class
                        .members_named(&upper(member.name))
                        .any(|form| form.opcode == member.opcode),
                    "{member:?}"
                );
                assert!(
                    mode.style() == Style::Sbl
                        // It has the Library's classes.
                        || mode.id() == "sa_mobile"
                        || mode.opcode(member.opcode).is_some()
                        || member.opcode >= 0x0A8C,
                    "{mode:?} {member:?}"
                );
            }
        }
    }
}
