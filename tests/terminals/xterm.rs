//! xterm on an X server of its own. It prints its screen, with the renditions, to a file.

use std::fs;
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
        let resources =
            ["printerCommand: cat > page-$$", "printAttributes: 2", "printerFormFeed: true", "printerAutoClose: false"];
        let launch = Launch::new("xterm").directory(home.path()).env("DISPLAY", &self.display);
        let launch = resources.iter().fold(launch, |launch, resource| launch.arg("-xrm").arg(format!("*{resource}")));
        let launch = launch.args(["-u8", "-geometry", &format!("{COLS}x{ROWS}"), "-e"]);
        // The printer inherits the pipes, so it has finished when they close.
        let output = launch.args(painter::command(way, settings, seed, "print")).output();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        let files = fs::read_dir(home.path()).expect("list the pages").flatten();
        let printed: String = files.map(|file| home.read(&file.file_name().to_string_lossy())).collect();
        let mut screens: Vec<Snapshot> = printed.split_terminator('\x0c').map(read_page).collect();
        // Each page may have a printer of its own, so only its number tells its place.
        screens.sort_by_key(|screen| (screen.row(0).len(), screen.row(0)));
        screens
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

fn read_page(page: &str) -> Snapshot {
    let mut emulator = Emulator::new(ROWS + 1, COLS);
    // U+FFFF stands for the second column of a wide character.
    emulator.feed(page.replace('\u{ffff}', "").as_bytes());
    let mut screen = emulator.snapshot();
    // xterm prints an erased cell in the rendition of the one before it, so blanks tell nothing.
    let blank = screen.cell(ROWS, 0).clone();
    screen.cells.iter_mut().flatten().filter(|cell| cell.text == " ").for_each(|cell| *cell = blank.clone());
    screen
}

#[test]
#[ignore = "slow; make test-terminals"]
fn xterm_under_its_own_names_and_others() {
    let server = Server::start();
    for settings in ["TERM=xterm-256color", "TERM=xterm", "TERM=vt100", "TERM=vt220"] {
        for seed in seeds(2) {
            let runs = WAYS.map(|way| server.screens(way, settings, seed));
            assert_eq!(runs.each_ref().map(Vec::len), [STOPS; 3], "{settings}");
            for stop in 0..STOPS {
                if let Some(fault) = painter::fault(stop, &runs.each_ref().map(|run| run[stop].clone())) {
                    panic!("{settings}, seed {seed}, {fault}");
                }
            }
        }
    }
}
