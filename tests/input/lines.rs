//! `getstr`, `get_wstr` and `scanw`.

use crate::script::xterm;
use crate::support::Locale;

#[test]
fn a_line_ends_at_newline_return_or_enter() {
    xterm().both(
        "type a%0ab%0dc%1bOMd%1bOBe|getnstr 9|getnstr 9|getnstr -1|getn_wstr 9|keys|cursor",
        "0 <a> 0 <b> 0 <c> 0 64 e 4,0",
    );
}

#[test]
fn text_beyond_the_limit_and_function_keys_beep() {
    xterm().both("echo|type abcdef%0a|getnstr 3|row 0|cursor|beeped", "0 <abc> <abc> 1,0 beep");
    xterm().both("type abcdef%0a|getn_wstr 3|type a%0a|getnstr 0", "0 61 62 63 0 <>");
    xterm().both("type a%1bOPb%0a|getnstr 9|beeped|type a%0a|getnstr 9|beeped", "0 <ab> beep 0 <a> quiet");
}

#[test]
fn a_line_without_a_limit_holds_2047_bytes() {
    xterm().both(&format!("type {}%0a|getnstr -1", "x".repeat(2100)), &format!("0 <{}>", "x".repeat(2047)));
}

#[test]
fn erase_and_kill_edit_the_line_and_its_echo() {
    xterm().both("echo|type ab%1bODc%7f%7fd%01%7f%09x%7f%7fe%0d|getnstr 20|row 0", "0 <de> <de>");
    xterm().both("echo|addstr >|type ab%15%7fc%0a|getn_wstr 9|row 0", "0 63 <>c>");
    xterm().both("keypad 0|type ab%7f%0a|getnstr 9|row 0", "0 <a> <>");
    xterm().both("echo|addstr wxyz|move 0 0|type ab%7f%0a|getnstr 9|row 0", "0 <a> <a yz>");
}

#[test]
fn a_multibyte_character_is_kept_or_erased_whole() {
    xterm().ours("type a%c3%a9%7fb%0a|getnstr 9|type %c3%a9%c3%a9%0a|getnstr 3", "0 <ab> 0 <%c3%a9>");
    xterm().ours("echo|type a%e4%b8%80%7f%e4%b8%80e%cc%81%7f%0a|getn_wstr 9|row 0", "0 61 4e00 65 <a%e4%b8%80e>");
    xterm().locale(Locale::EucJp).ours("echo|type %a4%a2%a4%a4%7f%0a|getnstr 9|row 0", "0 <%a4%a2> <%a4%a2>");
    xterm().locale(Locale::C).ours("echo|type %e9%e8%7f%0a|getnstr 9|row 0", "0 <%e9> <M-i>");
    xterm().ours("type a%ff%0a|getnstr 9|type a%ffb%0a|getn_wstr 9", "0 <a%ff> 0 61 62");
}

#[test]
fn echo_wraps_scrolls_and_stops_at_the_last_cell() {
    xterm()
        .both("newwin 2 4 0 0|echo|type abcdefghij%0a|getnstr 20|row 0|row 1|cursor", "0 <abcdefg> <abcd> <efg> 1,0");
    xterm().both(
        "newwin 2 4 0 0|echo|scrollok|move 1 0|type abcde%7f%7f%0a|getnstr 20|row 0|row 1|cursor",
        "0 <abc> <abc> <> 1,0",
    );
    xterm()
        .both("newwin 2 4 0 0|echo|scrollok|move 1 0|type ab%0a|getnstr 20|row 0|row 1|cursor", "0 <ab> <ab> <> 1,0");
    xterm().ours("newwin 3 4 0 0|echo|type abc%e4%b8%80%7fd%0a|getn_wstr 20|row 0|row 1", "0 61 62 63 64 <abcd> <>");
    xterm().both("newpad 5 5|echo|type ab%0a|getnstr 5|row 0|cursor", "0 <ab> <ab> 1,0");
}

#[test]
fn a_time_out_keeps_what_was_typed() {
    xterm().both("timeout 0|getnstr 5|type ab|getnstr 5", "-1 <> -1 <ab>");
    xterm().both("timeout 0|getn_wstr 5|type ab|getn_wstr 5", "-1 ffffffff -1 61 62");
}

#[test]
fn a_resize_ends_a_narrow_line_and_waits_behind_a_wide_one() {
    xterm().at_best("type ab|resize_later 100 20 60|getnstr 9|keys", |printed| printed == "410 <ab>");
    xterm().ours("type ab%0a|resize 20 60|getn_wstr 9|keys", "0 61 62 KEY_RESIZE");
}

#[test]
fn scanw_counts_the_fields() {
    xterm().both("type 12 ab%0ax%0a%0a|scanw|scanw|scanw|timeout 0|scanw", "2 12 <ab> 0 0 <> -1 0 <> -1 0 <>");
}
