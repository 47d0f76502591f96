/* curs_scroll(3X): scroll and scrl. */
#include "../support/conformance.h"

ASSERTION(1, "scroll moves the lines up by one, and the cursor stays") {
    WINDOW *win = shown_window("ab|cd|ef");
    scrollok(win, TRUE);
    wmove(win, 1, 1);
    SUCCEEDS(scroll(win));
    CURSOR(win, 1, 1);
    DISPLAYS(win, "cd|ef|##");
}

ASSERTION(2, "scrl moves the lines up by n, or down by -n") {
    EACH_WINDOW("ab|cd|ef", 1, 1) {
        scrollok(form.win, TRUE);
        SUCCEEDS(CALL_ON(scrl, 2));
        HOLDS(form.win, "ef");
        SUCCEEDS(CALL_ON(scrl, -1));
        SUCCEEDS(CALL_ON(scrl, 0));
        HOLDS(form.win, "|ef");
        CURSOR(form.win, 1, 1);
    }
}

ASSERTION(3, "only the scrolling region moves, and a count beyond its height clears it") {
    WINDOW *win = shown_window("ab|cd|ef|gh");
    scrollok(win, TRUE);
    wsetscrreg(win, 1, 2);
    wscrl(win, -1);
    DISPLAYS(win, "ab|##|cd|gh");
    wscrl(win, 99);
    DISPLAYS(win, "ab|##|##|gh");
}

ASSERTION(4, "the calls fail unless scrolling is enabled") {
    WINDOW *win = window("ab|cd");
    FAILS(scroll(win));
    FAILS(wscrl(win, 1));
    FAILS(scrl(1));
    FAILS(scroll(NULL));
    HOLDS(win, "ab|cd");
}
