//! Mouse reports, clicks and coordinates. An event prints as `(y,x,bits)`.

use crate::script::xterm;

const PRESS: &str = "%1b[<0;5;3M";
const RELEASE: &str = "%1b[<0;5;3m";

fn clicks(count: usize) -> String {
    [PRESS, RELEASE].concat().repeat(count)
}

#[test]
fn the_mask_switches_reporting() {
    xterm().both("has_mouse|mousemask -1|sent|has_mouse", "0 0x1fffffff 0 <%1b[?1006;1000h> 1");
    xterm().both("listen 4|forget|mousemask 0|sent", "0 0x4 <%1b[?1006;1000l>");
    xterm().term("vt100").both("mousemask 4|has_mouse|sent", "0 0 0 <>");
    xterm().term("screen").strict().both("listen 4|sent", "<%1b[?1000h>");
    xterm().term("screen").ours("listen 4|sent|listen 0|sent", "<%1b[?1006h%1b[?1000h> <%1b[?1006l%1b[?1000l>");
}

#[test]
fn reporting_stops_at_endwin_and_resumes() {
    let printed = xterm().run("listen 4|forget|endwin|sent|refresh|sent");
    let (ended, resumed) = printed.split_once("> <").expect("two outputs");
    assert!(ended.contains("?1006;1000l") && resumed.contains("?1006;1000h"), "{printed}");
}

#[test]
fn clicks_are_counted() {
    let script = format!("listen -1|type {}a{}b{}c{PRESS}|keys|type {RELEASE}|keys", clicks(1), clicks(2), clicks(3));
    xterm().ours(&script, "(2,4,0x4) a (2,4,0x8) b (2,4,0x10) c (2,4,0x2) (2,4,0x1)");
    for (count, event) in [(1, "(2,4,0x4)"), (2, "(2,4,0x8)"), (3, "(2,4,0x10)")] {
        xterm().both(&format!("listen -1|type {}|keys", clicks(count)), event);
    }
}

#[test]
fn only_wanted_events_arrive_and_none_is_lost() {
    for (mask, events) in [
        (0x4, "(2,4,0x4) (2,4,0x4) (2,4,0x4)"),
        (0x8, "(2,4,0x8)"),
        (0xc, "(2,4,0x8) (2,4,0x4)"),
        (0x2, "(2,4,0x2) (2,4,0x2) (2,4,0x2)"),
        (0x3, "(2,4,0x2) (2,4,0x1) (2,4,0x2) (2,4,0x1) (2,4,0x2) (2,4,0x1)"),
        (0x80, ""),
    ] {
        xterm().ours(&format!("listen {mask}|type {}|keys", clicks(3)), events);
    }
}

/// The driver gives up long before this interval is over.
#[test]
fn an_event_that_cannot_grow_arrives_at_once() {
    let patient = "mouseinterval 600000";
    xterm().ours(&format!("{patient}|listen 4|type {}z|getch|getmouse|unread", clicks(1)), "166 KEY_MOUSE (2,4,0x4) 1");
    xterm().ours(&format!("{patient}|listen 4|type {}|keys", clicks(1)), "166 (2,4,0x4)");
    xterm().ours(&format!("{patient}|listen 12|type {}|keys", clicks(2)), "166 (2,4,0x8)");
    xterm().ours(&format!("{patient}|listen 3|type {PRESS}|keys"), "166 (2,4,0x2)");
    xterm().ours(&format!("{patient}|listen -1|type %1b[<64;1;1M|keys"), "166 (0,0,0x10000)");
}

#[test]
fn the_interval_separates_a_press_from_its_release() {
    xterm().ours(
        &format!("mouseinterval 15000|listen 4|type {PRESS}|later 100 {RELEASE}a|getch|getmouse"),
        "166 KEY_MOUSE (2,4,0x4)",
    );
    xterm().ours(&format!("mouseinterval 0|listen -1|type {}|keys", clicks(1)), "166 (2,4,0x2) (2,4,0x1)");
    xterm().both("mouseinterval 10|mouseinterval -1|mouseinterval -1", "166 10 10");
}

#[test]
fn a_slow_click_counts_where_the_press_is_not_wanted() {
    for interval in [0, 10] {
        let script = format!("mouseinterval {interval}|listen 4|type {PRESS}|later 100 {RELEASE}a|getch|getmouse");
        xterm().ours(&script, "166 KEY_MOUSE (2,4,0x4)");
    }
}

#[test]
fn a_drag_is_no_click() {
    let drag = format!("type {PRESS}%1b[<32;6;3M%1b[<0;6;3m|keys");
    xterm().ours(&format!("listen -1|{drag}"), "(2,4,0x2) (2,5,0x10000000) (2,5,0x1)");
    xterm().ours(&format!("listen 7|{drag}"), "(2,4,0x2) (2,5,0x1)");
}

#[test]
fn buttons_wheel_and_modifiers_have_their_bits() {
    for (code, bits) in [
        (1, 0x40),
        (2, 0x800),
        (64, 0x10000),
        (65, 0x20_0000),
        (4, 0x400_0002),
        (8, 0x800_0002),
        (16, 0x200_0002),
        (35, 0x1000_0000),
    ] {
        xterm().both(&format!("mouseinterval 0|listen -1|type %1b[<{code};1;1M|keys"), &format!("166 (0,0,{bits:#x})"));
    }
    xterm().ours("listen -1|type %1b[<66;1;1M%1b[<128;1;1M|keys", "(0,0,0x10000000) (0,0,0x10000000)");
}

#[test]
fn both_encodings_decode_whatever_the_entry_says() {
    for term in ["xterm-256color", "screen-256color", "linux"] {
        let script = "listen 4|type %1b[<0;250;3M%1b[<0;250;3m%1b[M %ff!%1b[M#%ff!|keys";
        xterm().term(term).ours(script, "(2,249,0x4) (0,222,0x4)");
    }
    xterm().term("screen").both("listen 0x1000|type %1b[M\"$%25%1b[M#$%25|keys", "(4,3,0x1000)");
    xterm().term("screen").strict().both("listen 2|type %1b[<0;5;3M|keys", "^[ [ < 0 ; 5 ; 3 M");
}

#[test]
fn a_malformed_report_arrives_as_bytes() {
    xterm().ours("listen -1|type %1b[<0;x|keys", "^[ [ < 0 ; x");
    xterm().ours("listen -1|type %1b[<1234567|keys", "^[ [ < 1 2 3 4 5 6 7");
}

#[test]
fn a_program_that_set_no_mask_reads_the_report_itself() {
    xterm().both(&format!("type {PRESS}|keys"), "(none) 0 ; 5 ; 3 M");
}

#[test]
fn events_can_be_pushed_back() {
    xterm().both("ungetmouse 1 2 4|listen 4|ungetmouse 1 2 4|ungetmouse 3 4 4|keys", "-1 0 0 (3,4,0x4) (1,2,0x4)");
    xterm().both("listen 4|ungetmouse 1 2 64|keys|ungetmouse 1 2 4|getmouse|getmouse", "0 (none) 0 (1,2,0x4) (none)");
}

#[test]
fn coordinates_convert_between_screen_and_window() {
    let window = "newwin 2 3 4 5|wenclose 4 5|wenclose 5 7|wenclose 6 5|wenclose 4 8|wenclose 4 4";
    xterm().both(window, "1 1 0 0 0");
    xterm().both("newpad 50 50|prefresh|wenclose 0 0|wenclose 5 5|wmouse_trafo 6 6 0", "0 1 1:1,1");
    let script = "newwin 2 3 4 5|wmouse_trafo 1 2 1|wmouse_trafo 5 7 0|wmouse_trafo 2 0 1|wmouse_trafo 0 0 0";
    xterm().both(script, "1:5,7 1:1,2 0:2,0 0:0,0");
    let ripped = xterm().env("RIP_OFF_A_LINE", "1");
    ripped.both("wenclose 0 0|wenclose 23 0|newwin 2 2 3 3|wmouse_trafo 0 0 1|wmouse_trafo 4 3 0", "0 1 1:4,3 1:0,0");
}
