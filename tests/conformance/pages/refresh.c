/* curs_refresh(3X): refresh, wnoutrefresh, doupdate, redrawwin and curscr. */
#include "../support/conformance.h"

ASSERTION(1, "refresh shows stdscr and leaves the terminal's cursor at the window's") {
    mvaddstr(1, 2, "abc");
    move(3, 4);
    SUCCEEDS(refresh());
    SHOWS("|  abc");
    SHOWN_CURSOR(3, 4);
}

ASSERTION(2, "wnoutrefresh sends nothing, and doupdate then shows the windows, the last on top") {
    refresh();
    sent();
    SUCCEEDS(wnoutrefresh(window("abcd|efgh")));
    SUCCEEDS(wnoutrefresh(window_at(1, 2, "XYZ")));
    STRING(sent(), "");
    SUCCEEDS(doupdate());
    SHOWS("abcd|efXYZ");
    SHOWN_CURSOR(1, 2);
}

ASSERTION(3, "a refresh draws only what changed in the window") {
    WINDOW *win = shown_window("abcd|efgh");
    wrefresh(window("XY"));
    mvwaddch(win, 1, 0, 'Z');
    sent();
    wrefresh(win);
    SHOWS("XYcd|Zfgh");
    CHECK(!strstr(sent(), "gh"));
    wrefresh(win);
    STRING(sent(), "");
}

ASSERTION(4, "curscr holds what the terminal shows") {
    wrefresh(window_at(1, 1, "a[]"));
    wnoutrefresh(window("pending"));
    HOLDS(curscr, "| a[]");
}

ASSERTION(5, "refreshing curscr repaints the whole terminal") {
    shown_window("abc");
    scribble("noise\n\nnoise");
    SUCCEEDS(wrefresh(curscr));
    SHOWS("abc");
}

ASSERTION(6, "redrawwin has the next refresh repair the whole window") {
    WINDOW *win = shown_window("abc|def");
    scribble("\0337XX\nY\0338");
    SUCCEEDS(redrawwin(win));
    DISPLAYS(win, "abc|def");
}

ASSERTION(7, "wredrawln has it repair the given lines") {
    WINDOW *win = shown_window("abc|def|ghi");
    scribble("\0337\nX\nY\0338");
    SUCCEEDS(wredrawln(win, 1, 2));
    DISPLAYS(win, "abc|def|ghi");
}

ASSERTION(8, "the calls fail on a null window") {
    FAILS(wrefresh(NULL));
    FAILS(wnoutrefresh(NULL));
    FAILS((redrawwin)(NULL));
    FAILS(wredrawln(NULL, 0, 1));
}

STARTUP_ASSERTION(9, "a terminal that can only clear and move shows the same picture") {
    use_test_terminal("basic");
    initscr();
    WINDOW *win = shown_window("abc|def|ghi");
    wdeleteln(win);
    winsch(win, 'X');
    DISPLAYS(win, "Xde|ghi|###");
}
