/* curses(3X), the overview: TERM, TERMINFO, COLUMNS and LINES. */
#include "../support/conformance.h"

#include <term.h>

STARTUP_ASSERTION(1, "TERM chooses the entry that output is made from") {
    setenv("TERM", "vt52", 1);
    initscr();
    mvaddch(5, 20, 'x');
    refresh();
    SENDS("\033Y%4x");
}

STARTUP_ASSERTION(2, "a type that only the TERMINFO database has is found there, under its first letter") {
    EQUAL(access("terminfo/b/basic", R_OK), 0);
    use_test_terminal("basic");
    initscr();
    STRING(longname(), "a terminal that can only clear and move");
}

STARTUP_ASSERTION(3, "the TERMINFO database wins over the system's") {
    use_test_terminal("vt100");
    initscr();
    STRING(longname(), "a private entry under a name that the system has too");
}

STARTUP_ASSERTION(4, "a type that the TERMINFO database lacks comes from the system's") {
    use_test_terminal("vt220");
    initscr();
    CHECK(strstr(longname(), "VT220"));
}

STARTUP_ASSERTION(5, "a type that no database has is taken to be dumb") {
    use_test_terminal("nosuchterminal");
    CHECK(initscr());
    STRING(termname(), "dumb");
    CHECK(!tigetstr("cup"));
    addstr("hello");
    SUCCEEDS(refresh());
    SENDS("hello");
    SUCCEEDS(endwin());
}

STARTUP_ASSERTION(6, "COLUMNS narrows the screen, whatever the terminal's width") {
    setenv("COLUMNS", "5", 1);
    initscr();
    EQUAL(COLS, 5);
    GEOMETRY(stdscr, TERMINAL_HEIGHT, 5, 0, 0);
    addstr("abcdefg");
    DISPLAYS(stdscr, "abcde|fg");
}

STARTUP_ASSERTION(7, "LINES shortens the screen, whatever the terminal's height") {
    setenv("LINES", "3", 1);
    initscr();
    EQUAL(LINES, 3);
    GEOMETRY(stdscr, 3, TERMINAL_WIDTH, 0, 0);
    scrollok(stdscr, TRUE);
    addstr("a\nb\nc\nd");
    DISPLAYS(stdscr, "b|c|d");
}
