//! Escape sequences: the entry's keys, other spellings, timing, and keys that the program defines.

use std::fs;

use crate::script::{lap_after, xterm};
use crate::support::Library;

#[test]
fn keypad_decides_between_keys_and_bytes() {
    xterm().both("type %1bOA%1b[15~%1b[1;5D|keys|keypad 0|type %1bOA|keys", "KEY_UP KEY_F(5) kLFT5 ^[ O A");
    xterm().both("type %1b%1bOA%1bx%1bO%1bOB|keys", "^[ KEY_UP ^[ x ^[ O KEY_DOWN");
}

#[test]
fn the_reading_window_sets_the_keypad_mode() {
    xterm().both("newwin 2 2 0 0|refresh|forget|type a|getch|sent", "a <%1b[?1l%1b>>");
}

/// Every name in the database takes minutes on a busy machine, so this is a fixed sample unless asked for.
#[test]
fn key_codes_and_names_are_those_of_ncurses() {
    let directories = fs::read_dir("/usr/share/terminfo").expect("the ncurses-term package").flatten();
    let files = directories.filter_map(|directory| fs::read_dir(directory.path()).ok()).flatten().flatten();
    let mut names: Vec<String> = files.filter_map(|file| file.file_name().into_string().ok()).collect();
    names.sort();
    let stride = if std::env::var_os("OXCURSES_ALL_ENTRIES").is_some() { 1 } else { 60 };
    let common = ["xterm-256color", "tmux-256color", "screen", "linux", "rxvt", "vt100", "vt220", "vt52", "cons25"];
    let differs = |name: &&str| {
        let driver = xterm().term(name);
        let theirs = driver.try_run(Library::System, "table");
        theirs.is_some() && theirs != driver.try_run(Library::Preloaded, "table")
    };
    let sample = names.iter().step_by(stride).map(String::as_str).chain(common);
    assert_eq!(sample.filter(differs).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn other_spellings_decode_on_ansi_terminals() {
    xterm().ours("type %1b[1~%1b[7~%1b[H%1b[4~%1b[8~%1b[F|keys", "KEY_HOME KEY_HOME KEY_HOME KEY_END KEY_END KEY_END");
    xterm().ours("type %1b[A%1b[B%1b[C%1b[D|keys", "KEY_UP KEY_DOWN KEY_RIGHT KEY_LEFT");
    xterm().ours("type %1b[11~%1b[14~%1b[[A%1b[[E|keys", "KEY_F(1) KEY_F(4) KEY_F(1) KEY_F(5)");
    xterm().term("linux").ours("type %1bOA%1bOH%1bOP%1b[15~|keys", "KEY_UP KEY_HOME KEY_F(1) KEY_F(5)");
    xterm().term("vt100").ours("type %1b[3~%1b[5~%1b[24~%1b[Z|keys", "KEY_DC KEY_PPAGE KEY_F(12) KEY_BTAB");
    xterm().term("screen").ours("type %1b[1;2D|keys", "KEY_SLEFT");
}

#[test]
fn modified_keys_have_their_usual_names_on_any_ansi_terminal() {
    for term in ["screen-256color", "linux", "vt100", "rxvt"] {
        xterm().term(term).ours("type %1b[1;5D%1b[1;3A%1b[3;5~%1b[6;7~%1b[1;6H|keys", "kLFT5 kUP3 kDC5 kNXT7 kHOM6");
        xterm().term(term).ours("type %1b[3;2~%1b[5;2~|keys", "KEY_SDC KEY_SPREVIOUS");
    }
    xterm().term("screen").strict().both("type %1b[1;5D|keys", "^[ [ 1 ; 5 D");
    xterm().term("screen").both("define_key 600 %1b[1;5D|type %1b[1;5D|code", "0 600");
}

#[test]
fn the_keypad_types_its_characters_unless_the_entry_names_them() {
    xterm().term("screen").ours("type %1bOj%1bOk%1bOl%1bOm%1bOn%1bOo%1bOp%1bOy|keys", "* + , - . / 0 9");
    xterm().term("vt100").both("type %1bOq%1bOt|keys", "KEY_A1 KEY_F(5)");
}

#[test]
fn f1_f2_and_f4_decode_without_their_parameter() {
    xterm().ours("type %1b[P%1b[Q%1b[S%1b[R|keys", "KEY_F(1) KEY_F(2) KEY_F(4) ^[ [ R");
}

#[test]
fn other_spellings_stay_bytes_when_strict_or_not_ansi() {
    xterm().strict().both("type %1b[1~%1b[A%1bOA|keys", "^[ [ 1 ~ ^[ [ A KEY_UP");
    xterm().term("vt52").both("type %1b[A|keys", "^[ [ A");
}

#[test]
fn an_unknown_sequence_arrives_as_bytes() {
    xterm().both("type %1b[200~%1b[1;9A%1b[I|keys", "^[ [ 2 0 0 ~ ^[ [ 1 ; 9 A ^[ [ I");
}

#[test]
fn the_entry_and_the_program_win_over_other_spellings() {
    xterm().term("vt220").both("type %1b[1~|keys", "KEY_FIND");
    xterm().both("key_defined %1b[A|define_key 600 %1b[A|type %1b[A|code", "0 0 600");
    xterm()
        .both("define_key 600 %1b[1~x|type %1b[1~x|code|define_key 601 %1b[[|type %1b[[A|code|getch", "0 600 0 601 A");
    xterm().both("keyok 259 0|type %1b[A|keys|define_key 262|type %1b[1~|keys", "0 ^[ [ A 0 ^[ [ 1 ~");
    xterm().term("vt100").both("has_key 262|keybound 262 0", "0 NULL");
}

#[test]
fn programs_define_and_remove_keys() {
    let bind = "define_key 600 %1bOA|define_key 600 %1bz|key_defined %1bOA|has_key 259|keybound 600 0|keybound 600 1";
    xterm().both(&format!("{bind}|keybound 600 2|type %1bz|code"), "0 0 600 0 <%1bOA> <%1bz> NULL 600");
    xterm().both(
        &format!("{bind}|define_key 0 %1bz|define_key 0 %1bz|define_key 600|define_key 600|define_key 0"),
        "0 0 600 0 <%1bOA> <%1bz> 0 -1 0 -1 -1",
    );
    xterm().both("key_defined %1bO|define_key 601 %1bO|define_key 602 %1bOCx|type %1bOCx|keys", "-1 -1 -1 KEY_RIGHT x");
    xterm().both("define_key 700 ab|type ab|code|type ac|keys|define_key 600 %1b[200~|keyname 600", "0 700 a c 0 <PS>");
}

#[test]
fn keyok_switches_a_key() {
    xterm().both("keyok 259 1|keyok 259 0|keyok 259 0|has_key 259|type %1bOA|keys", "-1 0 -1 0 ^[ O A");
    xterm().both("keyok 259 0|keyok 259 1|type %1bOA|keys|keyok 0 0|keyok 999 0", "0 0 KEY_UP -1 -1");
}

#[test]
fn escape_alone_arrives_within_a_tenth_of_a_second() {
    xterm().at_best("type %1b|start|getch|lap", |printed| lap_after(printed, "^[").is_some_and(|lap| lap < 100));
}

#[test]
fn a_begun_sequence_gets_half_a_second_more() {
    xterm().at_best("type %1bO|later 200 A|getch", |printed| printed == "KEY_UP");
    xterm().at_best("type %1b[|later 200 15~|getch", |printed| printed == "KEY_F(5)");
    xterm().takes_at_least("type %1b[", "keys", "^[ [", 500);
}

#[test]
fn a_chosen_delay_is_the_whole_delay() {
    let is_prompt = |printed: &str| lap_after(printed, "^[").is_some_and(|lap| lap < 200);
    xterm().env("ESCDELAY", "50").at_best("type %1b[|start|getch|lap", is_prompt);
    xterm().at_best("ESCDELAY 25|type %1bO|start|getch|lap", is_prompt);
    xterm().at_best("set_escdelay 50|type %1b[|start|getch|lap", |printed| {
        printed.strip_prefix("0 ").is_some_and(is_prompt)
    });
}

#[test]
fn the_escape_delay_can_be_set() {
    xterm().both("set_escdelay 5|get_escdelay|set_escdelay -1|get_escdelay|ESCDELAY 7|get_escdelay", "0 5 -1 5 7");
    xterm().env("ESCDELAY", "300").both("get_escdelay", "300");
    xterm().env("ESCDELAY", "300").takes_at_least("type %1b", "getch", "^[", 299);
    xterm().takes_at_least("set_escdelay 300|type %1b", "getch", "0 ^[", 299);
    xterm().takes_at_least("ESCDELAY 300|type %1b", "getch", "^[", 299);
}

#[test]
fn notimeout_waits_for_the_rest() {
    xterm().ours("notimeout|type %1b|later 700 OA|getch", "KEY_UP");
}

#[test]
fn a_resize_does_not_break_a_sequence() {
    xterm().ours("notimeout|type %1bO|resize_later 100 20 60|getch|type A|getch", "KEY_RESIZE KEY_UP");
}
