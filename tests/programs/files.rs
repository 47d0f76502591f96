//! What the programs are given to work on. Everything has a fixed date, since they show dates.

use std::fmt::Write;

use crate::support::{Launch, Scratch};

/// Runs a shell script in the directory.
pub fn shell(home: &Scratch, script: &str) {
    let output = Launch::new("sh").args(["-ec", script]).directory(home.path()).env("HOME", home.path()).output();
    assert!(output.status.success(), "{script}: {}", String::from_utf8_lossy(&output.stderr));
}

/// Lines of many lengths with tabs, accents and, if asked, double-width text.
fn prose(wide: bool) -> String {
    let words = ["alpha", "beta", "café", "delta\t", "naïve", "kappa", if wide { "日本語" } else { "omega" }];
    let mut text = String::new();
    for line in 1..=120 {
        let chosen: Vec<_> = (0..line * 7 % 23).map(|word| words[(line + word * word) % words.len()]).collect();
        writeln!(text, "{line} {}", chosen.join(" ")).ok();
    }
    text
}

const C_SOURCE: &str = r#"#include <stdio.h>

/* Doubles a number. */
static int twice(int number)
{
	return 2 * number;
}

int main(void)
{
	printf("%d\n", twice(21));
	return twice(0);
}
"#;

/// wide.txt, narrow.txt, ascii.txt, main.c, and a directory of files of many sizes.
pub fn documents(home: &Scratch) {
    home.write("wide.txt", prose(true));
    home.write("narrow.txt", prose(false));
    home.write("ascii.txt", prose(false).replace(|letter: char| !letter.is_ascii(), "e"));
    home.write("main.c", C_SOURCE);
    for number in 1..=40 {
        home.write(&format!("tree/dir{}/file{number:02}", number % 3), "data\n".repeat(number * 900));
    }
    home.write("tree/日本語.txt", "wide name\n");
    shell(home, "find . -exec touch -d @1600000000 {} +");
}

/// A dictionary that leaves hangman one choice.
pub fn word_list(home: &Scratch) {
    home.write("words", "terminal\n".repeat(50));
}

/// A history of thirty commits with the same hashes each time.
pub fn repository(home: &Scratch) {
    let mut stream = String::new();
    let text = prose(true);
    for number in 1..=30 {
        let (message, content) =
            (format!("Change {number} 日本"), text.lines().skip(number).take(40).collect::<Vec<_>>().join("\n"));
        let date = 1_600_000_000 + number * 86_400;
        writeln!(stream, "commit refs/heads/main\ncommitter Tester <tester@example.org> {date} +0000").ok();
        writeln!(
            stream,
            "data {}\n{message}\nM 644 inline notes.txt\ndata {}\n{content}",
            message.len(),
            content.len()
        )
        .ok();
    }
    home.write("history", stream);
    shell(home, "git init -q -b main; git fast-import --quiet <history; rm history; git checkout -q main");
}

/// An mbox of thirty messages in threads, and a configuration with colours that touches nothing else.
pub fn mailbox(home: &Scratch) {
    let mut mbox = String::new();
    for number in 1..=30 {
        writeln!(mbox, "From list@example.org Mon Sep 14 12:{number:02}:00 2020\nFrom: List <list@example.org>").ok();
        writeln!(mbox, "Date: Mon, 14 Sep 2020 12:{number:02}:00 +0000\nSubject: Topic {} 日本語", number / 3).ok();
        writeln!(mbox, "Message-ID: <{number}@example.org>\nIn-Reply-To: <{}@example.org>", number / 3 * 3).ok();
        writeln!(mbox, "Content-Type: text/plain; charset=utf-8\n\n> quoted\n{}", prose(true)).ok();
    }
    home.write("inbox", mbox);
    let settings = "set folder=~ spoolfile=~/inbox hostname=example.org sort=threads sleep_time=0 pager_index_lines=5\n\
                    color status yellow blue\ncolor quoted green default\ncolor header brightcyan default ^Subject\n";
    home.write("muttrc", settings);
}
