/* curs_attr(3X): a window's attributes and colour, and chgat. */
#include "../support/conformance.h"

/* The rendition that the window gives to a character written now. */
static chtype pen(WINDOW *win) {
    mvwaddch(win, 0, 0, 'x');
    return rendition_at(win, 0, 0);
}

ASSERTION(1, "attron adds attributes, attroff removes them, and attrset replaces them") {
    EACH_WINDOW("", 0, 0) {
        CHECK(CALL_ON(attron, A_BOLD) != ERR);
        CALL_ON(attron, A_UNDERLINE | A_BLINK);
        EQUAL(pen(form.win), A_BOLD | A_UNDERLINE | A_BLINK);
        CHECK(CALL_ON(attroff, A_BOLD | A_DIM) != ERR);
        EQUAL(pen(form.win), A_UNDERLINE | A_BLINK);
        CHECK(CALL_ON(attrset, A_REVERSE) != ERR);
        EQUAL(pen(form.win), A_REVERSE);
    }
}

ASSERTION(2, "attron replaces the colour pair, and attroff of a pair returns to pair 0") {
    start_color();
    attron(A_BOLD | COLOR_PAIR(1));
    attron(COLOR_PAIR(2));
    attron(A_DIM);
    EQUAL(pen(stdscr), A_BOLD | A_DIM | COLOR_PAIR(2));
    attroff(COLOR_PAIR(2));
    EQUAL(pen(stdscr), A_BOLD | A_DIM);
}

ASSERTION(3, "attr_set, attr_on and attr_off change the rendition, and attr_get reports it") {
    start_color();
    EACH_WINDOW("", 0, 0) {
        attr_t attributes;
        short pair;
        SUCCEEDS(CALL_ON(attr_set, WA_BOLD | WA_DIM, 3, NULL));
        SUCCEEDS(CALL_ON(attr_on, WA_TOP, NULL));
        SUCCEEDS(CALL_ON(attr_off, WA_DIM, NULL));
        SUCCEEDS(CALL_ON(attr_get, &attributes, &pair, NULL));
        EQUAL(attributes & ~A_COLOR, WA_BOLD | WA_TOP);
        EQUAL(pair, 3);
        EQUAL(pen(form.win), WA_BOLD | WA_TOP | COLOR_PAIR(3));
    }
}

ASSERTION(4, "attr_get skips a result whose pointer is null") {
    short pair = -1;
    SUCCEEDS(attr_get(NULL, &pair, NULL));
    EQUAL(pair, 0);
}

ASSERTION(5, "color_set changes the pair alone, and refuses a negative one") {
    start_color();
    EACH_WINDOW("", 0, 0) {
        wattrset(form.win, A_BOLD | COLOR_PAIR(1));
        SUCCEEDS(CALL_ON(color_set, 2, NULL));
        FAILS(CALL_ON(color_set, -1, NULL));
        EQUAL(pen(form.win), A_BOLD | COLOR_PAIR(2));
    }
}

ASSERTION(6, "standout turns on A_STANDOUT, and standend turns off every attribute") {
    EACH_WINDOW("", 0, 0) {
        CHECK(CALL_ON(standout) != ERR);
        EQUAL(pen(form.win), A_STANDOUT);
        wattron(form.win, A_BOLD);
        CHECK(CALL_ON(standend) != ERR);
        EQUAL(pen(form.win), A_NORMAL);
    }
}

ASSERTION(7, "the terminal shows each attribute on its own characters only") {
    static const chtype attributes[] = {A_BOLD, A_UNDERLINE, A_NORMAL, A_BLINK, A_BOLD | A_REVERSE, A_REVERSE};
    for (int x = 0; x < COUNT(attributes); x++) addch('x' | attributes[x]);
    refresh();
    for (int x = 0; x < COUNT(attributes); x++) EQUAL(shown(0, x).attributes, attributes[x]);
    EQUAL(shown(0, COUNT(attributes)).attributes, A_NORMAL);
}

ASSERTION(8, "each form of chgat sets the rendition of n characters, and leaves text and cursor") {
    start_color();
    EACH_FORM("abcd|efgh", 1, 1) {
        SUCCEEDS(CALL(chgat, 2, WA_BOLD, 3, NULL));
        CURSOR(form.win, 1, 1);
        HOLDS(form.win, "abcd|efgh");
        for (int x = 0; x < 4; x++)
            EQUAL(rendition_at(form.win, 1, x), x == 1 || x == 2 ? A_BOLD | COLOR_PAIR(3) : A_NORMAL);
    }
}

ASSERTION(9, "chgat with -1, or too large a count, stops at the end of the line") {
    WINDOW *win = shown_window("abc|def|ghi");
    mvwchgat(win, 0, 1, -1, WA_REVERSE, 0, NULL);
    mvwchgat(win, 1, 1, 99, WA_BOLD, 0, NULL);
    wrefresh(win);
    EQUAL(shown(0, 2).attributes, A_REVERSE);
    EQUAL(shown(1, 0).attributes, A_NORMAL);
    EQUAL(shown(1, 2).attributes, A_BOLD);
    EQUAL(shown(2, 0).attributes, A_NORMAL);
}

ASSERTION(10, "the calls fail on a null window, and chgat outside the window") {
    REFUSES_BAD_PLACES(chgat, 1, WA_BOLD, 0, NULL);
    FAILS((wattr_on)(NULL, WA_BOLD, NULL));
    FAILS((wattr_off)(NULL, WA_BOLD, NULL));
    FAILS((wattr_set)(NULL, WA_BOLD, 0, NULL));
    FAILS((wattr_get)(NULL, NULL, NULL, NULL));
    FAILS(wcolor_set(NULL, 0, NULL));
}
