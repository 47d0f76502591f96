//! Every program in Debian's ncurses-examples, with lib/compat in place of ncurses.

use crate::files;
use crate::scenario::{Scenario, scenarios};
use crate::support::Library;
use crate::view::Difference::{
    DeathByInterrupt, EndOfWideField, RepaintedPair, RestoredAtExit, RowsWith, SignalKeysInGetstr,
};

const DIRECTORY: &str = "/usr/libexec/ncurses-examples";

pub fn example(name: &str, args: &[&str]) -> Scenario {
    Scenario::new(Library::Compat, &format!("{DIRECTORY}/{name}"), args).steady()
}

fn data(name: &str) -> String {
    format!("/usr/share/ncurses-examples/{name}")
}

/// A program that prints and ends, on a terminal tall enough to keep all of it.
fn listing(name: &str, args: &[&str]) -> Scenario {
    example(name, args).size(1100, 100)
}

/// Compares frames that lie `naps` calls of `napms` apart.
fn animation(name: &str, args: &[&str], naps: &str, last_keys: &str) -> Scenario {
    example(name, args).env("NAPS_PER_FRAME", naps).keys("<frame*25>").keys(last_keys).keys("<frame*>")
}

fn reading(name: &str, args: &[&str]) -> Scenario {
    example(name, args).files(files::documents)
}

/// The programs that add or insert what is typed, both as a string and character by character.
fn typing(name: &str) -> Scenario {
    example(name, &[]).keys("ab<tab>c<down>def<^A>g<down*2><^W>inner text<down>more<down><esc>x<esc>")
}

/// The programs that move a window over a file and read the screen back.
fn probing(name: &str) -> Scenario {
    reading(name, &["ascii.txt", "main.c"]).random_keys("hjjkll", 20).keys("wjlljq<down>q")
}

fn line_input(name: &str) -> Scenario {
    reading(name, &["ascii.txt"])
        .differs(SignalKeysInGetstr)
        .keys("jl:text<bs>s<enter>>---:more than the limit<^U>again<enter>>:a<left>b<enter>>:c<enter>q")
}

fn viewer(name: &str, args: &[&str]) -> Scenario {
    reading(name, args).random_keys("nnprrl<lt>><^F><^B>he<^L>", 30).keys("<resize 30 100>nq")
}

const FORM_KEYS: &str = "ab1 <^N><^N><^P><^E><^W><^K><^X><left><right><up><down><bs><home><end>";
/// A form cannot be left while its field is invalid, so that is cleared first.
const LEAVE_FORM: &str = "<^X><esc>";

scenarios! {
    back_ground: example("back_ground", &["-w", "-f", "red", "-b", "blue"]).keys("< *>");
    background: example("background", &["-d"]).keys("< *>");
    blue: example("blue", &[]).keys("<see Blue Moon>abcarq");
    bs: example("bs", &[]).keys("<see BATTLESHIPS>AR ").random_keys("hjkl ", 20).keys("<^C>");
    cardfile: example("cardfile", &["-c", &data("cardfile.dat")])
        .keys("<^N>text<down><right*3>more<^N><^P><resize 30 100><^N><esc>");
    chgat: example("chgat", &[]).random_keys("hjjkll 2t.,=-", 60).keys("?<esc>q");
    clip_printw: example("clip_printw", &[]).random_keys("hjjkll 2t.=", 60).keys("q");
    color_content: listing("color_content", &["-p", "-s"]);
    color_set: example("color_set", &[]).keys("< *>");
    combine: example("combine", &["-r"]).random_keys("++-chjkl$0", 20).keys("q");
    demo_altkeys: example("demo_altkeys", &[]).keys("a<up><paste \x1bx><^C>").differs(DeathByInterrupt);
    demo_defkey: example("demo_defkey", &[]).keys("<f1><f5><up><paste \x1b[A>x<^C>").differs(DeathByInterrupt);
    demo_forms: example("demo_forms", &[]).keys("<esc>").random_keys(FORM_KEYS, 150).keys(LEAVE_FORM);
    demo_forms_growing: example("demo_forms", &["-d", "-j", "2", "-o", "2", "-t", "filled"])
        .keys("<esc>")
        .random_keys(FORM_KEYS, 200)
        .keys(LEAVE_FORM);
    demo_keyok: example("demo_keyok", &[]).keys("<up><up><up><f1>x<^C>").differs(DeathByInterrupt);
    demo_menus: example("demo_menus", &["-F", "-H"])
        .keys("<right>")
        .random_keys("<up><down><down><pgup><pgdn><home><end>LP<bs>", 40)
        .keys("<resize 30 100><left><enter>");
    demo_new_pair: example("demo_new_pair", &["-p"]).keys("pvpcpwpq");
    demo_panels: example("demo_panels", &[])
        .keys("c1<down*2><right*2> <down*8><right*20> c2<down*5><right*9> <down*9><right*25> ")
        .keys("b2t2h1s1m1<down*4> r2<up*2> d1<^C>")
        .differs(DeathByInterrupt);
    demo_tabs: example("demo_tabs", &["-t", "5"]).keys(" ");
    demo_termcap: listing("demo_termcap", &["-b", "-n", "-s", "xterm-256color", "vt100"]);
    demo_terminfo: listing("demo_terminfo", &["-b", "-n", "-s", "-x", "xterm-256color", "linux"]);
    ditto: example("ditto", &[]).env("NAPS_PER_FRAME", "20").keys("text<frame><enter>more<frame><^D><frame*>");
    dots: animation("dots", &[], "1", "<^C>");
    dots_curses: animation("dots_curses", &[], "1", "<^C>");
    dots_mvcur: animation("dots_mvcur", &[], "1", "<^C>");
    dots_termcap: animation("dots_termcap", &[], "1", "<^C>");
    dots_xcurses: animation("dots_xcurses", &["-x"], "1", "<^C>");
    dup_field: example("dup_field", &[]).random_keys(FORM_KEYS, 60).keys(LEAVE_FORM);
    echochar: animation("echochar", &[], "1", "<^C>").differs(RepaintedPair);
    extended_color: example("extended_color", &["-s"]).env("NAPS_PER_FRAME", "20").keys("< *6><frame*5><^C><frame*>")
        .differs(DeathByInterrupt);
    filter: example("filter", &[]).keys("echo one<enter>echo two<bs*3>three<enter*2>").differs(SignalKeysInGetstr);
    firework: animation("firework", &[], "1", "q");
    firstlast: example("firstlast", &[]).keys("< *>");
    foldkeys: example("foldkeys", &[]).keys("<up><paste \x1b[1;5A><^C>").differs(DeathByInterrupt);
    form_driver_w: example("form_driver_w", &[]).keys("café<down>日本<down>text<up><up>x<esc>")
        .differs(EndOfWideField);
    gdc: animation("gdc", &["-s", "-t", "12:59:55"], "3", "q");
    hanoi: example("hanoi", &["-n", "3"]).keys("13123213212313 ");
    hashtest: example("hashtest", &["-s", "-l", "1", "-H", "2", "-F", "2"]).keys("< *10><^C>");
    inch_wide: probing("inch_wide");
    inchs: probing("inchs");
    ins_wide: typing("ins_wide");
    insdelln: example("insdelln", &[]).random_keys("hjjkl 2=idIDft", 50).keys("wjjidqq");
    inserts: typing("inserts");
    key_names: listing("key_names", &["-s"]);
    keynames: listing("keynames", &["-m", "-s"]);
    knight: example("knight", &[]).keys("<see KNIGHT> jjl <click 7 18>? <^L>a<q*>");
    list_keys: listing("list_keys", &["-f", "-m", "-x", "xterm", "linux"]);
    lrtest: animation("lrtest", &[], "3", "q");
    move_field: example("move_field", &[]).random_keys(FORM_KEYS, 60).keys(LEAVE_FORM);
    movewindow: example("movewindow", &[])
        .keys("c<down*2><right*2> <down*12><right*40> Fbs<down*2><right*3> <down*4><right*9> ")
        .keys("fb<^N>m<down*2><right*2> <^L>q");
    newdemo: animation("newdemo", &[], "9", "<^C>");
    padview: viewer("padview", &["-s", "-c", "narrow.txt"]);
    pair_content: listing("pair_content", &["-p", "-s", "-l", "600"]);
    picsmap: example("picsmap", &["-q", &data("terminal.xbm"), &data("mini.xterm_48x48.xpm")])
        .size(50, 100).keys("  ");
    railroad: example("railroad", &[]).keys("<see Hello World>");
    rain: animation("rain", &[], "3", "q");
    redraw: example("redraw", &[]).keys("text<down>!<^W><down>!<^L>wtext<^A>!<^L>qq");
    savescreen: example("savescreen", &["one", "two"]).keys("llcjj acll ?<esc>q");
    sp_tinfo: listing("sp_tinfo", &[]);
    tclock: example("tclock", &[]).env("NAPS_PER_FRAME", "1").keys("<frame*3><see Clock>q<frame*>");
    test_add_wchstr: typing("test_add_wchstr");
    test_addchstr: typing("test_addchstr");
    test_addstr: typing("test_addstr");
    test_addwstr: typing("test_addwstr");
    test_arrays: listing("test_arrays", &["-t", "-c", "-f", "-n"]);
    test_delwin: example("test_delwin", &[]).differs(RowsWith("0x")).keys("< *>");
    test_get_wstr: line_input("test_get_wstr");
    test_getstr: line_input("test_getstr");
    test_instr: probing("test_instr");
    test_inwstr: probing("test_inwstr");
    test_mouse: example("test_mouse", &[]).keys("<paste \x1b[<0;8;4M><paste \x1b[<0;8;4m>x<paste \x1b[<64;70;20M><^C>")
        .differs(DeathByInterrupt);
    test_setupterm: listing("test_setupterm", &["-a"]);
    test_sgr: listing("test_sgr", &[]);
    test_termattrs: listing("test_termattrs", &["-w"]).differs(RestoredAtExit);
    test_tparm: listing("test_tparm", &["-v", "-a", "cup", "3", "4"]);
    test_unget_wch: example("test_unget_wch", &[]).keys("abc<^C>").differs(DeathByInterrupt);
    test_vid_puts: listing("test_vid_puts", &["-p"]);
    test_vidputs: listing("test_vidputs", &["-p"]);
    testaddch: example("testaddch", &[]).keys(" ");
    testcurs: example("testcurs", &[])
        .keys("<enter>  <down><enter>< *3>")
        .keys("<down><enter><down><enter>x<enter>12 ab<enter> ")
        .keys("<down><enter>< *8>text<enter> more<enter><enter*4><q*>")
        .differs(SignalKeysInGetstr);
    testscanw: example("testscanw", &[]).keys("12<enter>x<enter>-7<enter>0<enter>").differs(SignalKeysInGetstr);
    view: viewer("view", &["-s", "-c", "wide.txt"]);
    worm: animation("worm", &["-t"], "5", "q");
    xmas: animation("xmas", &["-q"], "4", "q");
}

#[test]
fn no_program_is_left_out() {
    // Debian builds test_opaque as a stub that calls nothing in the library.
    let others =
        ["test_opaque", "README.gz", "ncurses-examples", "savescreen.sh", "tput-colorcube", "tput-initc", "tracemunch"];
    for file in std::fs::read_dir(DIRECTORY).expect("Debian's ncurses-examples").flatten() {
        let name = file.file_name().to_string_lossy().into_owned();
        let is_tested = name == "ncurses" || include_str!("examples.rs").contains(&format!("\n    {name}: "));
        assert!(is_tested || others.contains(&name.as_str()), "{name} has no scenario");
    }
}
