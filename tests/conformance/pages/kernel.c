/* curs_kernel(3X): saved modes, ripoffline, curs_set and napms. */
#include "../support/conformance.h"

static WINDOW *ripped[5];
static int ripped_count;

static int keep_line(WINDOW *win, int width) {
    EQUAL(width, TERMINAL_WIDTH);
    ripped[ripped_count++] = win;
    return OK;
}

static void toggle_local_mode(tcflag_t flag) {
    struct termios modes = terminal_modes();
    modes.c_lflag ^= flag;
    set_terminal_modes(modes);
}

ASSERTION(1, "reset_shell_mode and reset_prog_mode switch between the shell's modes and the program's") {
    raw();
    SUCCEEDS(reset_shell_mode());
    EQUAL(LOCAL_MODE(ICANON | ISIG | ECHO), ICANON | ISIG | ECHO);
    SUCCEEDS(reset_prog_mode());
    EQUAL(LOCAL_MODE(ICANON | ISIG | ECHO), 0);
}

ASSERTION(2, "def_prog_mode takes the terminal's present modes as the program's") {
    toggle_local_mode(TOSTOP);
    SUCCEEDS(def_prog_mode());
    endwin();
    CHECK(!LOCAL_MODE(TOSTOP));
    refresh();
    CHECK(LOCAL_MODE(TOSTOP));
}

ASSERTION(3, "def_shell_mode takes them as the ones that endwin restores") {
    reset_shell_mode();
    toggle_local_mode(TOSTOP);
    SUCCEEDS(def_shell_mode());
    reset_prog_mode();
    CHECK(!LOCAL_MODE(TOSTOP));
    endwin();
    CHECK(LOCAL_MODE(TOSTOP));
}

ASSERTION(4, "resetty returns to the modes of the last savetty") {
    nocbreak();
    SUCCEEDS(savetty());
    raw();
    SUCCEEDS(resetty());
    EQUAL(LOCAL_MODE(ICANON | ISIG), ICANON | ISIG);
}

STARTUP_ASSERTION(5, "ripoffline takes a line from the top or bottom, and hands over a window for it") {
    SUCCEEDS(ripoffline(1, keep_line));
    SUCCEEDS(ripoffline(-1, keep_line));
    EQUAL(ripped_count, 0);
    initscr();
    EQUAL(ripped_count, 2);
    EQUAL(LINES, TERMINAL_HEIGHT - 2);
    waddstr(ripped[0], "top");
    waddstr(ripped[1], "bottom");
    mvaddstr(0, 0, "first");
    mvaddstr(LINES - 1, 0, "last");
    wnoutrefresh(ripped[0]);
    wnoutrefresh(ripped[1]);
    refresh();
    SHOWS("top|first|||||||||last|bottom");
}

STARTUP_ASSERTION(6, "five lines can be taken, and new windows are placed below those at the top") {
    for (int i = 0; i < COUNT(ripped); i++) SUCCEEDS(ripoffline(1, keep_line));
    initscr();
    EQUAL(ripped_count, 5);
    shown_window("here");
    SHOWS_ROW(5, "here");
}

ASSERTION(7, "curs_set hides and shows the cursor, and returns the state before") {
    curs_set(1);
    EQUAL(curs_set(0), 1);
    CHECK(!cursor_is_visible());
    EQUAL(curs_set(2), 0);
    EQUAL(curs_set(1), 2);
    CHECK(cursor_is_visible());
    FAILS(curs_set(3));
}

STARTUP_ASSERTION(8, "curs_set fails on a terminal that can't hide its cursor") {
    use_test_terminal("basic");
    initscr();
    FAILS(curs_set(0));
}

ASSERTION(9, "napms sleeps for at least the given time") { TAKES_AT_LEAST(50, SUCCEEDS(napms(50))); }
