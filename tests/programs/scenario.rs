//! One program, run on ncurses and on oxcurses at once and compared after every step.

use std::ffi::OsString;
use std::os::unix::process::ExitStatusExt;
use std::time::{Duration, Instant};

use crate::bindings::BindingLog;
use crate::script::{self, Step};
use crate::support::{CProgram, Launch, Library, Link, Locale, Scratch, Session, stage};
use crate::view::{Difference, View};

/// How long two screens get to agree, since a program's own timers do not fire at the same moment in both runs.
const TIME_TO_AGREE: Duration = Duration::from_secs(5);
/// Longer than the waits for the rest of an escape sequence that scenarios leave in place.
const PATIENCE: Duration = Duration::from_millis(60);
const MOST_REPEATS: usize = 500;

/// Makes a test of each `name: scenario;`.
macro_rules! scenarios {
    ($($(#[$attribute:meta])* $name:ident: $scenario:expr;)*) => {
        $(#[test]
        $(#[$attribute])*
        fn $name() {
            $scenario.check();
        })*
    };
}
pub(crate) use scenarios;

pub struct Scenario {
    launch: Launch,
    library: Library,
    prepare: fn(&Scratch),
    steps: Vec<Step>,
    differences: Vec<Difference>,
    steady: bool,
    our_path: Option<OsString>,
}

impl Scenario {
    pub fn new(library: Library, program: &str, args: &[&str]) -> Self {
        let launch = Launch::new(program).args(args).env("ESCDELAY", "25").env("TZ", "UTC").patience(PATIENCE);
        Self {
            launch,
            library,
            prepare: |_| {},
            steps: Vec::new(),
            differences: Vec::new(),
            steady: false,
            our_path: None,
        }
    }

    fn with(self, change: impl FnOnce(Launch) -> Launch) -> Self {
        Self { launch: change(self.launch), ..self }
    }

    pub fn size(self, rows: usize, columns: usize) -> Self {
        self.with(|launch| launch.size(rows, columns))
    }

    pub fn term(self, name: &str) -> Self {
        self.with(|launch| launch.term(name))
    }

    pub fn env(self, name: &str, value: &str) -> Self {
        self.with(|launch| launch.env(name, value))
    }

    pub fn locale(self, locale: Locale) -> Self {
        self.with(|launch| launch.locale(locale))
    }

    /// Fills the directory that is the program's home and working directory.
    pub fn files(self, prepare: fn(&Scratch)) -> Self {
        Self { prepare, ..self }
    }

    /// Adds steps, in the notation of `script`.
    pub fn keys(mut self, script: &str) -> Self {
        self.steps.extend(script::parse(script));
        self
    }

    /// Adds `count` steps drawn from `choices`.
    pub fn random_keys(mut self, choices: &str, count: usize) -> Self {
        self.steps.extend(script::random(choices, count));
        self
    }

    pub fn differs(mut self, difference: Difference) -> Self {
        self.differences.push(difference);
        self
    }

    /// Takes the clock and chance away from the program; see `steady.c`.
    pub fn steady(self) -> Self {
        Self { steady: true, ..self }
    }

    /// Makes the oxcurses side find the program on another `PATH`.
    pub fn our_build_in(self, path: OsString) -> Self {
        Self { our_path: Some(path), ..self }
    }

    /// Checks each screen, and that the last step ends the program as it does on ncurses.
    pub fn check(self) {
        let library = if is_dry_run() { Library::System } else { self.library };
        let log = BindingLog::new();
        let mut expected = self.start(Library::System, self.launch.clone());
        let mut actual = self.start(library, log.record(self.launch.clone()));
        self.advance(&mut expected, &mut actual, "the start", |session| _ = session.settle());
        for (number, step) in self.steps.iter().enumerate() {
            let recent = &self.steps[number.saturating_sub(5)..=number];
            let context = format!("step {number}, the last of {recent:?}");
            self.take_step(&mut expected, &mut actual, step, &context);
        }
        self.check_ending(&mut expected, &mut actual);
        if !is_dry_run() {
            log.assert_only_ours(self.library);
        }
    }

    fn start(&self, library: Library, launch: Launch) -> Run {
        let home = Scratch::new();
        (self.prepare)(&home);
        let mut launch = launch.library(library).directory(home.path()).env("HOME", home.path());
        if let Some(path) = self.our_path.as_ref().filter(|_| library != Library::System) {
            launch = launch.env("PATH", path);
        }
        if self.steady {
            launch = launch.env("LD_PRELOAD", steady_preload(library));
        }
        Run { session: launch.start(), home }
    }

    fn take_step(&self, expected: &mut Run, actual: &mut Run, step: &Step, context: &str) {
        if let Step::UntilTheEnd(step) = step {
            for _ in 0..MOST_REPEATS {
                if expected.session.exit_status().is_none() {
                    self.take_step(expected, actual, step, context);
                }
            }
            return;
        }
        let is_late = expected.session.exit_status().is_some() && !matches!(step, Step::See(_));
        assert!(!is_late, "on ncurses the program ended before {context}\n{}", expected.session.screen());
        self.advance(expected, actual, context, |session| step.perform(session));
    }

    fn advance(&self, expected: &mut Run, actual: &mut Run, context: &str, act: impl Fn(&mut Session) + Sync) {
        std::thread::scope(|scope| {
            scope.spawn(|| act(&mut expected.session));
            act(&mut actual.session);
        });
        let start = Instant::now();
        while let Some(report) = self.view(expected).diff(&self.view(actual)) {
            let (wanted, got) = (expected.session.screen(), actual.session.screen());
            assert!(start.elapsed() < TIME_TO_AGREE, "after {context}:\n{report}ncurses:\n{wanted}oxcurses:\n{got}");
            std::thread::sleep(Duration::from_millis(20));
            expected.session.settle();
            actual.session.settle();
        }
    }

    fn view(&self, run: &mut Run) -> View {
        let mut view = View::of(&mut run.session);
        view.hide_text(&run.home.path().file_name().unwrap_or_default().to_string_lossy());
        self.differences.iter().for_each(|&difference| view.overlook(difference));
        view
    }

    fn check_ending(&self, expected: &mut Run, actual: &mut Run) {
        let (wanted, got) = (expected.session.wait_exit(), actual.session.wait_exit());
        let differs = |difference| self.differences.contains(&difference) && !is_dry_run();
        if differs(Difference::DeathByInterrupt) {
            assert_eq!((wanted.code(), got.signal()), (Some(1), Some(libc::SIGINT)));
        } else {
            assert_eq!(wanted, got, "{}", actual.session.screen());
        }
        self.advance(expected, actual, "the end", |_| {});
        let modes = if differs(Difference::RestoredAtExit) { Session::initial_tty_modes } else { Session::tty_modes };
        assert_eq!(modes(&expected.session), actual.session.tty_modes(), "the tty modes at the end");
        let output = String::from_utf8_lossy(actual.session.output());
        assert!(!output.contains("no version information"), "the loader warned: {output:?}");
    }
}

/// With CURSES=system both sides are ncurses, which shows whether a scenario is repeatable.
fn is_dry_run() -> bool {
    std::env::var("CURSES").is_ok_and(|name| name == "system")
}

fn steady_preload(library: Library) -> OsString {
    let steady = CProgram::file("tests/programs/steady.c").flag("-shared").flag("-fPIC").build(Link::System);
    let ours = (library == Library::Preloaded).then(|| stage().join("lib/libcurses.so.1"));
    std::env::join_paths([steady].into_iter().chain(ours)).expect("paths without colons")
}

struct Run {
    session: Session,
    home: Scratch,
}
