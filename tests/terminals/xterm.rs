//! xterm on an X server of its own. It saves its screen as XHTML.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};

use crate::painter::{self, COLS, ROWS, STOPS, WAYS, Way};
use crate::support::{Emulator, Launch, Scratch, Snapshot, seeds};

struct Server {
    process: Child,
    display: String,
}

impl Server {
    fn start() -> Self {
        let launch = Launch::new("Xvfb").args(["-displayfd", "1", "-nolisten", "tcp", "-noreset"]);
        let mut process = launch.command().stdout(Stdio::piped()).stderr(Stdio::null()).spawn().expect("run Xvfb");
        let mut number = String::new();
        BufReader::new(process.stdout.take().expect("a pipe")).read_line(&mut number).expect("a display's number");
        Self { process, display: format!(":{}", number.trim()) }
    }

    /// The screen at each stop.
    fn screens(&self, way: Way, settings: &str, seed: u64) -> Vec<Snapshot> {
        let home = Scratch::new();
        let launch = Launch::new("xterm").directory(home.path()).env("DISPLAY", &self.display);
        let launch = launch.args(["-u8", "-geometry", &format!("{COLS}x{ROWS}"), "-e"]);
        let output = launch.args(painter::command(way, settings, seed, "dump")).output();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        (0..STOPS).map(|stop| read_dump(&home.read(&format!("stop-{stop}")))).collect()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        // Given the chance, it removes its socket.
        let pid = rustix::process::Pid::from_child(&self.process);
        rustix::process::kill_process(pid, rustix::process::Signal::TERM).ok();
        self.process.wait().ok();
    }
}

/// The SGR parameters for a `span` tag's classes and colours.
fn rendition(tag: &str) -> String {
    let classes = [(" bd ", ";1"), (" it ", ";3"), (" ul ", ";4")];
    let modes: String = classes.iter().filter(|class| tag.contains(class.0)).map(|class| class.1).collect();
    let level = |percent: &str| format!(";{:.0}", 2.55 * percent.trim().parse::<f32>().expect("a percentage"));
    let color = |(text, layer): (&str, u8)| {
        format!(";{layer};2{}", text.split(['%', ',']).step_by(2).take(3).map(level).collect::<String>())
    };
    format!("0{modes}{}", tag.split("rgb(").skip(1).zip([38, 48]).map(color).collect::<String>())
}

fn read_dump(page: &str) -> Snapshot {
    let mut emulator = Emulator::new(ROWS + 1, COLS);
    for span in page.split("<span").skip(1) {
        let (tag, rest) = span.split_once('>').expect("the end of a tag");
        let (text, after) = rest.split_once("</span>").expect("the end of a span");
        let text = text.replace("&lt;", "<").replace("&gt;", ">").replace('\u{a0}', " ");
        let end = if after.starts_with('\n') { "\r\n" } else { "" };
        emulator.feed(format!("\x1b[{}m{text}{end}", rendition(tag)).as_bytes());
    }
    emulator.snapshot()
}

#[test]
#[ignore = "slow; make test-terminals"]
fn xterm_under_its_own_names_and_others() {
    let server = Server::start();
    for settings in ["TERM=xterm-256color", "TERM=xterm", "TERM=vt100", "TERM=vt220"] {
        for seed in seeds(2) {
            let runs = WAYS.map(|way| server.screens(way, settings, seed));
            for stop in 0..STOPS {
                if let Some(fault) = painter::fault(stop, &runs.each_ref().map(|run| run[stop].clone())) {
                    panic!("{settings}, seed {seed}, {fault}");
                }
            }
        }
    }
}
