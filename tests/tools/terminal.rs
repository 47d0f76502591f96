//! `tput`, `clear`, `tabs`, `tset` and `reset`: what they send, how they end, and the modes that they leave.

use crate::{Ncurses, Ours, assert_same_command, outcome, printed};

/// Runs each script on a pty of its own, all at once, since `tset` waits for the terminal.
fn assert_same_on_a_pty(scripts: &str) {
    let start = |script| {
        [Ours, Ncurses].map(|tools| tools.script(&format!("{script}; echo \"[$?]\"; stty -g; stty size")).start())
    };
    for (script, sessions) in scripts.lines().map(|script| (script, start(script))).collect::<Vec<_>>() {
        let [ours, theirs] = sessions.map(|mut session| {
            assert!(session.wait_exit().success());
            session.output().escape_ascii().to_string()
        });
        assert_eq!(ours, theirs, "{script}");
    }
}

#[test]
fn tput_answers_with_output_and_status() {
    let requests = "cols|colors|xmc|am|bw|AX|longname cols|clear|clear -x|cup|cup 3|cup 0x10 010|cup x y|cup -- -1 2|cup 3 4 5|\
        setaf 200 bold|Ms c text cols|u6 1 2|pfx 1 a|co|nosuch|am bw cols|-Tatt4410 pfx 1 text|-Tlpr cols|-Tdumb clear|\
        -Tnosuch cols|-Txterm-nosuch cols|-Tunknown cols|-Z|";
    for request in requests.split('|') {
        assert_same_command(&format!("tput {request}"));
    }
    for line in ["clear", "clear -x", "clear -Tdumb", "clear -Tnosuch", "clear x", "tabs -Tdumb", "tabs x"] {
        assert_same_command(line);
    }
    assert_eq!(outcome(&Ours.command("tput cols").env_remove("TERM")), (Some(2), String::new()));
}

#[test]
fn term_may_be_a_built_in_or_related_name() {
    for term in ["xterm-ghostty", "xterm-256color-nosuch"] {
        assert_eq!(printed(&Ours.command("tput colors").term(term)), "256\n");
    }
}

#[test]
fn tput_follows_the_size_and_speed_of_the_tty() {
    assert_same_on_a_pty(
        r"stty cols 50; echo $(tput cols lines) $(tput cols 2>/dev/null) $(tput cols 2>/dev/null </dev/null)
          COLUMNS=33 tput cols; COLUMNS=33 tput -Txterm cols
          tput -Tvt100 clear el; tput -Twy50 flash; clear -Tadm3a
          printf 'cols lines\n\nbw\npfx\n cup 1 2 bold\n' | tput -S
          printf 'cols\nnosuch\nlines\n' | tput -S 2>/dev/null",
    );
}

#[test]
fn init_and_reset_set_up_the_terminal() {
    assert_same_on_a_pty(
        "for type in xterm vt100 vt220 wy50 att5310 hp2621 tvi950 qnx; do tput -T$type init; tput -T$type reset; done
         stty raw -echo intr undef erase x tab3 ixany olcuc; tput reset
         stty raw -echo intr undef rows 0 cols 0; tput init
         stty raw -echo intr undef erase x -echoe -echok; tset
         stty raw -echo intr undef eof undef -echoctl -iexten noflsh tostop; reset
         stty rows 0 cols 0; tset -Ic; stty size; tset -Iw",
    );
}

#[test]
fn tset_settles_the_type_and_the_characters() {
    assert_same_on_a_pty(
        "tset -q; tset - vt100; tset -Irs; SHELL=/bin/tcsh tset -Is vt100
         tset -I -e ^h -k x -i ^?; tset -IQ -e x; tset -I -e -k -i vt100
         tset -q -m dialup:vt100 -m :vt52; TERM=dialup tset -q -d vt100
         tset -q ?vt100 </dev/null; echo vt52 | tset -q nosuch; tset -q nosuch </dev/null",
    );
}

#[test]
fn tabs_sets_the_stops() {
    assert_same_on_a_pty(
        "tabs; tabs -4; tabs -0; tabs 9; tabs -1; tabs -Twy50; tabs -20 | cat
         tabs 1,9,20; tabs 5 +5 +5; tabs 1,200; for list in a a2 c c2 c3 f p s u; do tabs -$list; done
         tabs -dn -c; tabs -dn; tabs +m5 4,8; tabs +m 4,8; tabs +m0",
    );
}
