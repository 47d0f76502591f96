/* curs_touch(3X): marking lines as changed. */
#include "../support/conformance.h"

/* One character a line: x where it is marked. */
static const char *marks(WINDOW *win) {
    char *picture = lasting(5);
    for (int y = 0; y < 4; y++) picture[y] = (is_linetouched)(win, y) ? 'x' : '.';
    return picture;
}

ASSERTION(1, "a change marks its line, and a refresh clears the marks") {
    WINDOW *win = shown_window("a|b|c|d");
    CHECK(!is_wintouched(win));
    mvwaddch(win, 2, 0, 'X');
    STRING(marks(win), "..x.");
    CHECK(is_wintouched(win));
    wnoutrefresh(win);
    STRING(marks(win), "....");
}

ASSERTION(2, "touchwin marks every line, so that a covered window comes back") {
    WINDOW *win = shown_window("a|b|c|d");
    shown_window("X|Y");
    SUCCEEDS((touchwin)(win));
    STRING(marks(win), "xxxx");
    DISPLAYS(win, "a|b|c|d");
}

ASSERTION(3, "untouchwin clears the marks, so that a change is not drawn") {
    WINDOW *win = shown_window("a|b|c|d");
    waddch(win, 'X');
    SUCCEEDS((untouchwin)(win));
    wrefresh(win);
    SHOWS("a|b|c|d");
}

ASSERTION(4, "touchline marks a range of lines, and wtouchln marks or clears one") {
    WINDOW *win = shown_window("a|b|c|d");
    SUCCEEDS((touchline)(win, 1, 2));
    STRING(marks(win), ".xx.");
    SUCCEEDS(wtouchln(win, 0, 2, 0));
    SUCCEEDS(wtouchln(win, 3, 99, 1));
    STRING(marks(win), "..xx");
}

ASSERTION(5, "the calls fail on a null window or a first line outside it") {
    FAILS((touchwin)(NULL));
    FAILS((untouchwin)(NULL));
    FAILS(wtouchln(stdscr, LINES, 1, 1));
    FAILS(touchline(stdscr, -1, 1));
}
