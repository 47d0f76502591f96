//! Everyday programs, with oxcurses preloaded in front of ncurses.

use crate::files;
use crate::scenario::{Scenario, scenarios};
use crate::support::{Library, Locale, Scratch};
use crate::view::Difference::SgrMouse;

fn run(program: &str, args: &[&str]) -> Scenario {
    Scenario::new(Library::Preloaded, program, args).files(files::documents)
}

fn nano(file: &str) -> Scenario {
    run("nano", &["--linenumbers", "--mouse", file])
        .keys("<see GNU nano><down*3>typed<enter><^K><^U><^W>beta<enter><^V><^V><^Y><resize 30 100><^E><^N*30>")
        .keys("<resize 15 50><^P*20><^G><^V><^X><^L><^X>n")
}

fn dialog(widget: &str) -> Scenario {
    let args: Vec<_> = "--backtitle Behind --title Title日本".split(' ').chain(widget.split(' ')).collect();
    run("dialog", &args).keys("<see Title>")
}

/// Shows only what stands still: no meters but the host's name, and no process.
fn htop_settings(home: &Scratch) {
    let settings = "htop_version=3.2.2\nconfig_reader_min_version=3\nfields=0 48 1\nheader_layout=two_50_50\n\
                    column_meters_0=Hostname\ncolumn_meter_modes_0=2\ncolumn_meters_1=Blank\ncolumn_meter_modes_1=2\n";
    home.write(".config/htop/htoprc", settings);
}

scenarios! {
    nano_on_wide_text: nano("wide.txt");
    nano_on_the_linux_console: nano("main.c").term("linux").differs(SgrMouse);
    nano_on_a_vt100: nano("ascii.txt").term("vt100").locale(Locale::C);
    nano_in_tmux: nano("wide.txt").term("tmux-256color").differs(SgrMouse);
    nano_with_keypad_and_mouse: run("nano", &["--mouse", "--softwrap", "--indicator", "wide.txt"])
        .keys("<click 5 10>日本<home><del><end><bs><pgdn>")
        .random_keys("<up><down><down><left><right><pgup><pgdn><del><bs><enter>x語<tab>", 80)
        .keys("<^X>n");
    less: run("less", &["wide.txt"])
        .keys("<see alpha> <down*3><up*5>/beta<enter>nn<resize 30 60>Gb<right><left>gh<see SUMMARY>qq");
    vim: run("vim.tiny", &["-u", "NONE", "-N", "-n", "-i", "NONE", "--cmd", "set ttm=25 ls=2 nu hls", "wide.txt"])
        .keys("<see alpha><down*3>ddOnew 日本<esc><^F><^E*3><^Y*5>")
        .keys(":split<enter><^D><resize 30 100>G<^W>wVjj<esc>:qa!<enter>");
    dialog_menu: dialog("--menu Choose 12 40 3 a One b Two c 三 d Four")
        .keys("<down*3><up><tab><tab><resize 30 100><see Four><enter>");
    dialog_checklist: dialog("--checklist Pick 0 0 0 a One on b Two off")
        .keys(" <down> <enter>");
    dialog_input: dialog("--inputbox Name 8 30 start")
        .keys(" and more text than fits, 日本語<left*4><bs><home><del><end><enter>");
    dialog_form: dialog("--form Fill 12 40 0 A 1 1 x 1 5 9 20 B 2 1 y 2 5 9 0")
        .keys("first and long<down>second<up><bs><enter>");
    dialog_text: dialog("--textbox narrow.txt 18 60").keys("<down*3><pgdn><right*3><end><up><enter>");
    dialog_text_cut_inside_wide_characters: dialog("--textbox wide.txt 0 0")
        .random_keys("<up><down><down><left><right><right><pgup><pgdn>", 90)
        .keys("<enter>");
    dialog_calendar: dialog("--calendar Day 0 0 14 11 2023").keys("<tab*4><down><right><enter>");
    htop: run("htop", &["--delay=100", "--readonly", "--filter=no such process", "--pid=1"])
        .files(htop_settings)
        .keys("<see Command><f1><see Released>x<f2><down><right><down*3><resize 30 100><f10>t>")
        .keys("<down*2><enter>q");
    ncdu: run("ncdu", &["--color=dark", "tree"])
        .keys("<see dir1><down><enter><down*15>i<resize 18 60>ig<left>?23qnq");
    tig: run("tig", &[])
        .files(files::repository)
        .keys("<see Change 30>")
        .keys("<down*3><enter><see diff --git><j*12><resize 30 100><pgdn>q/Change 4<enter>h<see Quick>qq");
    watch: run("watch", &["--color", "--differences", r"printf '\033[1;31m日本\033[m\n'; sed -i 1d main.c; cat main.c"])
        .steady()
        .env("NAPS_PER_FRAME", "1")
        .keys("<see twice><frame*2><resize 10 50><frame*3><^C><frame*>");
    bash: run("bash", &["--norc", "--noprofile"])
        .env("PS1", "prompt> ")
        .keys("echo one two 日本<left*6>inserted <^A><^E><enter><up><^W><bs><^U>ls w<tab><enter><^L>")
        .keys("<paste echo a line that is long enough to wrap once the terminal is narrow><resize 24 40><^A><del>")
        .keys("<^K><^R>two<enter><paste tput setaf 2; tput cup 3 5; echo child><enter>exit<enter>");
    tput: run("sh", &["-c", "tput clear; tput cup 3 7; tput bold; tput setaf 200; tput cols; tput sgr0; tput longname"])
        .keys("<see xterm with 256 colors>");
    clear: run("sh", &["-c", "echo before; clear; echo after"]).keys("<see after>");
}
