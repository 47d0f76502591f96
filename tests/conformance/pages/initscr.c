/* curs_initscr(3X): starting and ending curses, and several terminals. */
#include "../support/conformance.h"

STARTUP_ASSERTION(1, "initscr returns stdscr, and the first refresh clears the terminal") {
    setenv("TERM", "vt100", 1);
    scribble("old text");
    WINDOW *win = initscr();
    CHECK(win && win == stdscr && curscr && curscr != stdscr);
    DISPLAYS(stdscr, "");
}

STARTUP_ASSERTION(2, "endwin restores the terminal's modes") {
    struct termios before = terminal_modes();
    initscr();
    raw();
    nonl();
    SUCCEEDS(endwin());
    struct termios after = terminal_modes();
    EQUAL(after.c_lflag, before.c_lflag);
    EQUAL(after.c_iflag, before.c_iflag);
    EQUAL(after.c_oflag, before.c_oflag);
}

STARTUP_ASSERTION(3, "endwin leaves the cursor visible at the bottom left, with attributes off") {
    setenv("TERM", "vt220", 1);
    initscr();
    curs_set(0);
    echochar('x' | A_BOLD);
    endwin();
    SHOWN_CURSOR(LINES - 1, 0);
    CHECK(cursor_is_visible());
    scribble("y");
    EQUAL(shown(LINES - 1, 0).attributes, A_NORMAL);
}

ASSERTION(4, "a refresh after endwin brings back the picture and the modes") {
    raw();
    curs_set(0);
    addstr("abc");
    refresh();
    endwin();
    scribble("a shell's output");
    DISPLAYS(stdscr, "abc");
    EQUAL(LOCAL_MODE(ICANON | ISIG | ECHO), 0);
    CHECK(!cursor_is_visible());
}

ASSERTION(5, "isendwin is true from endwin to the next refresh") {
    CHECK(!isendwin());
    endwin();
    CHECK(isendwin());
    doupdate();
    CHECK(!isendwin());
}

ASSERTION(6, "a second endwin succeeds") {
    SUCCEEDS(endwin());
    SUCCEEDS(endwin());
}

STARTUP_ASSERTION(7, "newterm starts curses on the given type and streams") {
    open_terminal(5, 20);
    CHECK(newterm("vt100", terminal_stream(), terminal_stream()));
    STRING(termname(), "vt100");
    GEOMETRY(stdscr, 5, 20, 0, 0);
    type("k");
    EQUAL(getch(), 'k');
    DISPLAYS(stdscr, "k");
}

STARTUP_ASSERTION(8, "newterm uses TERM when given no type, and returns NULL for an unknown one") {
    CHECK(!newterm("nosuchterminal", stdout, stdin));
    CHECK(newterm(NULL, stdout, stdin));
    STRING(termname(), "xterm-256color");
}

STARTUP_ASSERTION(9, "set_term switches output, input and stdscr, and returns the screen before") {
    SCREEN *first = newterm(NULL, stdout, stdin);
    addstr("first");
    struct terminal *first_terminal = watch_terminal(NULL), *second_terminal = open_terminal(5, 20);
    SCREEN *second = newterm("vt100", terminal_stream(), terminal_stream());
    addstr("second");

    CHECK(set_term(first) == second);
    watch_terminal(first_terminal);
    STRING(termname(), "xterm-256color");
    type("1");
    EQUAL(getch(), '1');
    DISPLAYS(stdscr, "first1");

    CHECK(set_term(second) == first);
    watch_terminal(second_terminal);
    type("2");
    EQUAL(getch(), '2');
    DISPLAYS(stdscr, "second2");
}

STARTUP_ASSERTION(10, "LINES, COLS and COLORS follow set_term") {
    SCREEN *first = newterm(NULL, stdout, stdin);
    start_color();
    open_terminal(5, 20);
    SCREEN *second = newterm("xterm", terminal_stream(), terminal_stream());
    start_color();
    set_term(first);
    CHECK(LINES == TERMINAL_HEIGHT && COLS == TERMINAL_WIDTH && COLORS == 256);
    set_term(second);
    CHECK(LINES == 5 && COLS == 20 && COLORS == 8);
}

STARTUP_ASSERTION(11, "delscreen frees one screen, and another goes on working") {
    SCREEN *kept = newterm(NULL, stdout, stdin);
    WINDOW *win = window("kept");
    struct terminal *kept_terminal = watch_terminal(NULL);
    open_terminal(5, 20);
    SCREEN *freed = newterm(NULL, terminal_stream(), terminal_stream());
    shown_window("freed");
    endwin();
    set_term(kept);
    delscreen(freed);
    watch_terminal(kept_terminal);
    DISPLAYS(win, "kept");
}

STARTUP_ASSERTION(12, "curses can be started again after delscreen") {
    for (int round = 0; round < 3; round++) {
        SCREEN *screen = newterm(NULL, stdout, stdin);
        addstr("again");
        DISPLAYS(stdscr, "again");
        endwin();
        delscreen(screen);
    }
}
