//! Compiled entries that are cut short, corrupt or too large.

use curses::terminfo::{Damaged, Entry, MAX_FILE_SIZE, cap};

use crate::support::{Launch, Link, Random, Scratch};
use crate::{compile, printed, program};

const SOURCE: &str =
    "sample|with 32-bit numbers,\n am, colors#100000, bel=^G, cup=%p1%d;%p2%d$<2>, XT, U8#1, E3=clear,\n";

fn sample(source: &str) -> Vec<u8> {
    let scratch = Scratch::new();
    std::fs::read(compile(&scratch, "db", source).join("s/sample")).unwrap()
}

#[test]
fn a_cut_file_is_refused_unless_only_the_extended_part_is_gone() {
    let file = sample(SOURCE);
    let readable: Vec<_> =
        (0..file.len()).filter_map(|size| Entry::from_compiled(file[..size].to_vec()).ok()).collect();
    assert!((1..=11).contains(&readable.len()));
    assert!(readable.iter().all(|entry| entry.number(cap::MAX_COLORS) == Some(100_000) && !entry.extended_flag("XT")));
    assert_eq!(Entry::from_compiled(file).unwrap().extended_string("E3"), Some(&b"clear"[..]));
}

#[test]
fn the_size_is_limited() {
    let mut file = sample(SOURCE);
    file.resize(MAX_FILE_SIZE, 0);
    assert!(Entry::from_compiled(file.clone()).is_ok());
    file.push(0);
    assert_eq!(Entry::from_compiled(file).err(), Some(Damaged));
}

#[test]
fn an_entry_of_several_pages_is_read_whole() {
    let scratch = Scratch::new();
    let fields: String = (0..20).map(|index| format!(" X{index}={},\n", "v".repeat(600))).collect();
    let database = compile(&scratch, "db", &format!("large|of several pages,\n colors#100000,\n{fields}"));
    let expected = format!("of several pages\nX9={}\n", "v".repeat(600));
    assert_eq!(printed(&crate::query("large").env("TERMINFO", database).arg("X9")), expected);
}

#[test]
fn a_program_survives_corrupt_files() {
    let scratch = Scratch::new();
    let mut random = Random::new(7);
    let originals = [sample(SOURCE), sample(&SOURCE.replace("100000", "8"))];
    let names: Vec<_> = (0..1500).map(|index| format!("c{index}")).collect();
    for name in &names {
        let mut file = random.pick(&originals).clone();
        for _ in 0..random.range(1..=4) {
            let (place, byte) = (random.below(file.len()), random.below(256) as u8);
            file[place] = *random.pick(&[0, 1, 0x7f, 0x80, 0xfe, 0xff, b'%', b's', byte]);
        }
        scratch.write(&format!("c/{name}"), file);
    }
    let survey = printed(&Launch::new(program("survey", Link::Shared)).env("TERMINFO", scratch.path()).args(&names));
    let loaded = survey.lines().filter(|line| *line == "tgetent 1").count();
    assert!((100..names.len() - 100).contains(&loaded), "{loaded} loaded");
}
