//! `ci/census` finds what would not load with lib/compat.

use std::process::Command;

use crate::compiler::run;
use crate::support::{Scratch, root, stage};

#[test]
fn it_reports_a_library_or_program_with_a_name_that_we_lack() {
    let scratch = Scratch::new();
    let build = |name: &str, source: &str, flags: &[&str]| {
        let source = scratch.write("source.c", source);
        run(Command::new("cc").arg(source).args(flags).arg("-o").arg(scratch.path().join(name))).unwrap();
    };
    let census = || {
        let output = Command::new(root().join("ci/census")).arg(stage()).arg(scratch.path()).output().unwrap();
        let report = String::from_utf8_lossy(&output.stdout).replace(&format!("{}/", scratch.path().display()), "");
        (output.status.success(), report)
    };

    build("fine", "int baudrate(void); extern int LINES; int main(void) { return baudrate() + LINES; }", &["-ltinfo"]);
    build("unrelated", r#"const char *name = "libtinfo.so.6"; int main(void) { return 0; }"#, &[]);
    assert_eq!(census(), (true, "1 files need ncurses; 0 outside libtic have unresolved names\n".into()));

    build("function.so", "int _nc_last_db(void); int f(void) { return _nc_last_db(); }", &["-shared", "-ltinfo"]);
    build("variable", "extern int _nc_curr_col; int main(void) { return _nc_curr_col; }", &["-ltinfo"]);
    let report = "function.so: unresolved: _nc_last_db\nvariable: unresolved: _nc_curr_col\n\
                  3 files need ncurses; 2 outside libtic have unresolved names\n";
    assert_eq!(census(), (false, report.into()));
}
