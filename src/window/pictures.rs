//! Window operations tested as pictures: `[]` and `()` are double-width characters and `#` is the background.

use super::*;
use crate::cell::Cell;

const WIDE: [(char, char, u32); 2] = [('[', ']', 0x4e00), ('(', ')', 0x4e8c)];

fn codes(picture: &str) -> Vec<u32> {
    let code = |letter: char| WIDE.iter().find(|wide| wide.0 == letter).map_or(letter.into(), |wide| wide.2);
    picture.chars().filter(|letter| !"])".contains(*letter)).map(code).collect()
}

fn drawn(rows: &[&str]) -> OwnedWindow {
    let mut owned = OwnedWindow::new(rows.len(), rows[0].len()).unwrap();
    let mut window = owned.view();
    window.set_background(Cell::from_chtype(b'#'.into()));
    for (y, row) in rows.iter().enumerate() {
        window.move_to(y as i32, 0).unwrap();
        let _ = window.add_codes(&codes(row));
    }
    owned
}

fn picture(owned: &mut OwnedWindow) -> Vec<String> {
    let window = owned.view();
    let letter = |cell: Cell| {
        let code = window.glyphs.clusters.codes(cell.glyph())[0];
        match WIDE.iter().find(|wide| wide.2 == code) {
            Some(wide) if cell.is_left_half() => wide.0,
            Some(wide) => wide.1,
            None => char::from_u32(code).unwrap(),
        }
    };
    (0..window.rows()).map(|y| (0..window.cols()).map(|x| letter(window.cell(y, x))).collect()).collect()
}

fn after(rows: &[&str], x: i32, edit: impl FnOnce(&mut Window) -> Result) -> Vec<String> {
    let mut owned = drawn(rows);
    let mut window = owned.view();
    window.move_to(0, x).unwrap();
    let _ = edit(&mut window);
    picture(&mut owned)
}

/// Edits a subwindow over columns 1 to 4.
fn after_in_subwindow(rows: &[&str], x: i32, edit: impl FnOnce(&mut Window) -> Result) -> Vec<String> {
    let mut owned = drawn(rows);
    let mut state = owned.state.subwindow(0, 4, Place { y: 0, x: 1 }).unwrap();
    state.scroll_ok = true;
    state.move_to(0, x).unwrap();
    let surface = Surface::new(&mut state, &mut owned.grid);
    edit(&mut Window { surface, glyphs: &mut owned.glyphs, tab_size: 8 }).unwrap();
    picture(&mut owned)
}

fn copied(source: &[&str], target: &[&str], left: i32) -> Vec<String> {
    let (mut source, mut target) = (drawn(source), drawn(target));
    let part = Rectangle::inside(&target.state, Place { y: 0, x: left }, Place { y: 1, x: left + 2 }).unwrap();
    let from = part.moved_to(&source.state, Place { y: 0, x: 1 }).unwrap();
    target.view().paste(part, &source.view().extract(from).unwrap(), CopyMode::Overwrite);
    picture(&mut target)
}

#[test]
fn overwriting_half_a_character_leaves_background() {
    assert_eq!(after(&["a[]de"], 1, |window| window.add_bytes(b"X")), ["aX#de"]);
    assert_eq!(after(&["a[]de"], 2, |window| window.add_bytes(b"X")), ["a#Xde"]);
    assert_eq!(after(&["[]()e"], 1, |window| window.add_codes(&codes("[]"))), ["#[]#e"]);
}

#[test]
fn a_wide_character_wraps_whole() {
    assert_eq!(after(&["abc", "def"], 2, |window| window.add_codes(&codes("[]"))), ["ab#", "[]f"]);
    assert_eq!(after(&["abc"], 2, |window| window.add_codes(&codes("[]"))), ["ab#"]);
}

#[test]
fn insert_and_delete_work_on_whole_characters() {
    assert_eq!(after(&["a[]de"], 1, |window| window.delete_char()), ["ade##"]);
    assert_eq!(after(&["a[]de"], 2, |window| window.delete_char()), ["ade##"]);
    assert_eq!(after(&["abc[]"], 0, |window| window.insert_bytes(b"X")), ["Xabc#"]);
    assert_eq!(after(&["a[]de"], 2, |window| window.insert_bytes(b"X")), ["aX[]d"]);
    assert_eq!(after(&["abcde"], 4, |window| window.insert_codes(&codes("[]"))), ["abcd#"]);
}

#[test]
fn straddling_characters_go_before_an_edit() {
    assert_eq!(after_in_subwindow(&["[]ab()"], 0, |window| window.add_bytes(b"X")), ["#Xab()"]);
    assert_eq!(after_in_subwindow(&["[]ab()"], 0, |window| window.insert_bytes(b"X")), ["#X#ab#"]);
    assert_eq!(after_in_subwindow(&["[]ab()"], 1, |window| window.delete_char()), ["[]b###"]);
}

#[test]
fn scrolling_erases_a_left_straddler_and_carries_a_right_one() {
    assert_eq!(after_in_subwindow(&["12345[]", "[]ab()c"], 0, |window| window.scroll(1)), ["1#ab()#", "######c"]);
}

#[test]
fn a_copy_completes_cut_characters_where_there_is_room() {
    assert_eq!(copied(&["abcdef", "ghijkl"], &["[]....", "...()."], 1), ["#bcd..", ".hij#."]);
    assert_eq!(copied(&["[]cdef", "ghi()l"], &["123456", "789012"], 1), ["[]cd56", "7hi()2"]);
    assert_eq!(copied(&["[]cdef", "ghijkl"], &["123456", "789012"], 0), ["#cd456", "hij012"]);
    assert_eq!(copied(&["abcdef", "ghi()l"], &["123456", "789012"], 3), ["123bcd", "789hi#"]);
}

#[test]
fn what_is_not_printable_is_spelled_out() {
    assert_eq!(after(&["............"], 0, |window| window.add_bytes(b"\x1b\xe9x\x9b")), ["^[M-ixM-^[.."]);
}

#[test]
fn a_character_may_arrive_a_byte_at_a_time() {
    let add = |window: &mut Window| "一".bytes().try_for_each(|byte| window.add_chtype(byte.into()));
    assert_eq!(after(&["abc"], 0, add), ["[]c"]);
}

#[test]
fn marks_reach_the_last_cell() {
    let mut owned = drawn(&["ab"]);
    let mut window = owned.view();
    window.move_to(0, 0).unwrap();
    assert_eq!(window.add_bytes("xe\u{301}".as_bytes()), Err(Refused));
    assert_eq!(window.read_codes(9), ['e' as u32, 0x301]);
}

#[test]
fn a_part_to_copy_may_be_one_too_large_but_not_two() {
    let (large, small) = (drawn(&["abcde"]), drawn(&["abc"]));
    let columns_taken = |last: i32| {
        let part = Rectangle::inside(&large.state, Place::default(), Place { y: 0, x: last }).unwrap();
        part.moved_to(&small.state, Place::default()).ok().map(|part| part.size.cols)
    };
    assert_eq!([2, 3, 4].map(columns_taken), [Some(3), Some(3), None]);
}

#[test]
fn the_quick_ways_to_add_leave_the_last_column_to_the_one_that_wraps() {
    let mut owned = drawn(&["abc", "def"]);
    let mut window = owned.view();
    window.set_background(Cell::BLANK);
    window.move_to(0, 0).unwrap();
    assert!(!window.try_add_ascii(b"xyz") && window.try_add_ascii(b"x"));
    assert!(window.try_add_plain(b'y'.into()) && !window.try_add_plain(b'z'.into()));
    assert_eq!((window.cursor(), picture(&mut owned)), ((0, 2), vec!["xyc".into(), "def".into()]));
}

#[test]
fn the_limit_on_reading_complex_characters_is_in_columns() {
    let mut owned = drawn(&["[]()ab"]);
    let mut window = owned.view();
    window.move_to(0, 0).unwrap();
    let lengths_asked_for = [1, 2, 3, 4, 5, 9].map(|limit| {
        let mut asked = 0;
        let _ = window.read_complex(limit, |length| {
            asked = length;
            Err(Refused)
        });
        asked
    });
    // All but the first have room for a null character.
    assert_eq!(lengths_asked_for, [1, 2, 3, 3, 4, 5]);
}
