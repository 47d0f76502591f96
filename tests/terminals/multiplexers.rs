//! Terminals that themselves draw on a terminal, where the emulator reads what they show.

use std::ffi::OsString;
use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::time::{Duration, Instant};

use crate::painter::{self, COLS, ROWS, STOPS, WAYS};
use crate::support::{Launch, Scratch, Session, seeds};

/// Only a failing test waits this long.
const TIME_TO_AGREE: Duration = Duration::from_secs(30);
const BORROWED: [&str; 3] = ["TERM=xterm", "TERM=xterm-256color", "TERM=vt100"];

/// Makes a terminal of its own for a command, with its files in a directory.
type Host = fn(&Scratch, Vec<OsString>) -> Launch;

fn gnu_screen(home: &Scratch, command: Vec<OsString>) -> Launch {
    fs::set_permissions(home.path(), Permissions::from_mode(0o700)).expect("make the directory private");
    let settings = home.write("screenrc", "startup_message off\nautodetach off\n");
    Launch::new("screen").args(["-U", "-S", "s", "-c"]).arg(settings).args(command).env("SCREENDIR", home.path())
}

fn tmux(home: &Scratch, command: Vec<OsString>) -> Launch {
    let settings = home.write("tmux.conf", "set -g status off\nset -s exit-unattached on\n");
    Launch::new("tmux").directory(home.path()).args(["-S", "socket", "-f"]).arg(settings).arg("new").args(command)
}

fn mosh(_: &Scratch, command: Vec<OsString>) -> Launch {
    let server = Launch::new("mosh-server").args(["new", "-i", "127.0.0.1", "-c", "256", "--"]).args(command);
    let announcement = server.env("MOSH_SERVER_NETWORK_TMOUT", "60").output().stdout;
    let announcement = String::from_utf8_lossy(&announcement);
    let mut words = announcement.split_whitespace().skip_while(|word| *word != "CONNECT").skip(1);
    let (port, key) = words.next().zip(words.next()).expect("mosh-server's port and key");
    Launch::new("mosh-client").args(["127.0.0.1", port]).env("MOSH_KEY", key).env("MOSH_PREDICTION_DISPLAY", "never")
}

fn check(host: Host, all_settings: &[&str]) {
    for (settings, seed) in all_settings.iter().flat_map(|settings| seeds(1).map(move |seed| (settings, seed))) {
        let homes = WAYS.map(|_| Scratch::new());
        let mut sessions: [Session; 3] = std::array::from_fn(|at| {
            host(&homes[at], painter::command(WAYS[at], settings, seed, "key")).size(ROWS, COLS).start()
        });
        for stop in 0..STOPS {
            let start = Instant::now();
            // These terminals draw in their own time, so only a difference that stays is one.
            while let Some(fault) = painter::fault(stop, &sessions.each_ref().map(Session::screen)) {
                assert!(start.elapsed() < TIME_TO_AGREE, "{settings}, seed {seed}, {fault}");
                while !sessions.iter_mut().fold(false, |any, session| session.drain() | any)
                    && start.elapsed() < TIME_TO_AGREE
                {
                    std::thread::sleep(Duration::from_millis(3));
                }
            }
            sessions.iter_mut().for_each(|session| _ = session.send("n"));
        }
        sessions.iter_mut().for_each(|session| _ = session.wait_exit());
    }
}

#[test]
fn gnu_screen_under_its_own_names() {
    check(gnu_screen, &["TERM=screen", "TERM=screen-256color", "TERM=screen.xterm-256color"]);
}

#[test]
fn gnu_screen_under_borrowed_names() {
    check(gnu_screen, &BORROWED);
}

/// As after `ssh` or `sudo`. These entries have no `bce`, which neither library could then tell to be untrue.
#[test]
fn gnu_screen_that_the_environment_does_not_give_away() {
    check(gnu_screen, &["-u STY TERM=vt100", "-u STY TERM=tmux-256color"]);
}

#[test]
fn tmux_under_its_own_names() {
    check(tmux, &["TERM=tmux-256color", "TERM=screen-256color"]);
}

#[test]
fn tmux_under_borrowed_names() {
    check(tmux, &BORROWED);
}

#[test]
#[ignore = "slow; make test-terminals"]
fn mosh_over_loopback() {
    check(mosh, &BORROWED);
}
