//! Programs of many kinds, with lib/compat in place of ncurses.

use crate::files;
use crate::scenario::{Scenario, scenarios};
use crate::support::{Library, Scratch};
use crate::view::Difference::{CursorLeftAnywhere, SecondEndwin};

fn run(program: &str, args: &[&str]) -> Scenario {
    Scenario::new(Library::Compat, program, args).files(files::documents)
}

fn web_page(home: &Scratch) {
    let items: String =
        (1..=50).map(|n| format!("<li><a href='#end'>Link {n}</a> <b>bold</b> <em>café</em>")).collect();
    let form = "<form><input name=a size=12><select name=b><option>One<option>Two</select></form>";
    home.write(
        "page.html",
        format!("<meta charset=utf-8><title>Page</title><h1>Heading</h1>{form}<ul>{items}</ul><p id=end>End"),
    );
}

fn disk_image(home: &Scratch) {
    files::shell(home, r"truncate -s 64M disk.img; printf 'label-id: 0x1234\n,10M\n,20M\n' | sfdisk -q disk.img");
}

fn tmux_settings(home: &Scratch) {
    let settings =
        "set -g status-right ''\nset -g automatic-rename off\nset -g default-command cat\nset -s escape-time 0\n";
    home.write("tmux.conf", settings);
}

scenarios! {
    mail_reader_mutt: run("mutt", &["-n", "-F", "muttrc", "-R", "-f", "inbox"])
        .files(files::mailbox)
        .keys("<see Topic 1><down*4><enter><see quoted>  -<enter*3><resize 30 100>/beta<enter>i<pgdn>t?<see Help>q")
        .keys("lTopic 2<bs>3<enter>x");
    web_browser_lynx: run("lynx", &["-localhost", "-nopause", "page.html"])
        .files(web_page)
        .keys("<see Heading>text<down><enter><down><enter><down*3> <resize 30 100>b<down*4>\\<see href>\\<^C>");
    calendar_calcurse: run("calcurse", &["-q", "-D", "."])
        .steady()
        .keys("<see Appointments><right*3><down><^T>task<enter>1<enter><^A>0900<enter>+60<enter>meeting<enter>")
        .keys("<tab><tab><resize 30 100>oCGqqqy");
    spreadsheet_sc: run("sc", &[]).keys("=12<enter>j=30<enter>j=A0+A1<enter><see 42.00>l<lt>label<enter><j*25><l*9>qn");
    hex_editor_hexedit: run("hexedit", &["--color", "wide.txt"])
        .keys("<see 00000000><down*3>4142<tab>text<pgdn><right*5><^W><esc>><^C>");
    file_manager_nnn: run("nnn", &["-d", "tree"]).keys("<see dir1>jl<j*14>  <resize 15 60>/file1<esc>hq");
    file_manager_vifm: run("vifm", &["--no-configs", "-c", "set timefmt=%Y", "tree", "tree/dir1"])
        .keys("<see file01>j<tab><j*5>vjj<esc><^W>s<resize 30 100>:only<enter>:q!<enter>");
    code_browser_cscope: run("cscope", &["-k", "main.c"])
        .keys("<see Find this>twice<enter><see printf><tab><down*4>return<enter><^D*>");
    partition_editor_cfdisk: run("cfdisk", &["disk.img"])
        .files(disk_image)
        .keys("<see Free space><down>t<down*9><enter><resize 30 100><down>n<bs*3>5M<enter>p<right*2><^C>")
        .differs(SecondEndwin);
    editor_zile: run("zile", &["-q", "narrow.txt"])
        .keys("<see alpha><down*3>text<^K><^V><^X>2<^X>o<^S>beta<enter><^X><^C>nyes<enter>");
    editor_mg: run("mg", &["-n", "ascii.txt"]).keys("<see alpha><down*30>text<^K><^Y><^X>2<^V><^X><^C>nyes<enter>");
    editor_ne: run("ne", &["--no-config", "main.c"]).keys("<see twice><down*3>text<enter><f1><right><down*2><f1><^Q>y");
    multiplexer_tmux: run("tmux", &["-S", "socket", "-f", "tmux.conf", "new-session", "-n", "first"])
        .files(tmux_settings)
        .keys("<see first>one<enter><^B>%<see │>two 日本<enter><^B>&<see kill-window>y<see exited>");
    line_editing_sqlite: run("sqlite3", &[])
        .keys("<see sqlite>select 6*7;<enter><see 42><up><left*2>1<enter><see 102><^L><^D>");
    game_sudoku: run("nudoku", &[]).steady().keys("<see nudoku>").random_keys("hjkl123456xcm", 40).keys("Q")
        .differs(SecondEndwin);
    game_gomoku: run("gomoku", &[]).steady().keys("<see black or white>black<enter>k10<enter>j9<enter><^L>quit<enter>")
        .differs(CursorLeftAnywhere);
    game_hangman: run("hangman", &["-d", "words"])
        .files(files::word_list)
        .steady()
        .keys("<see Guess>aexzq<^C>")
        .differs(SecondEndwin);
}
