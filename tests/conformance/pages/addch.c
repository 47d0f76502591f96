/* curs_addch(3X): addch and echochar. */
#include "../support/conformance.h"

ASSERTION(1, "each form of addch replaces one character and advances the cursor") {
    EACH_FORM("abcd|efgh", 1, 2) {
        SUCCEEDS(CALL(addch, 'X' | A_BOLD));
        CURSOR(form.win, 1, 3);
        HOLDS(form.win, "abcd|efXh");
        EQUAL(rendition_at(form.win, 1, 2), A_BOLD);
    }
}

ASSERTION(2, "addch fails on a null window or outside the window") { REFUSES_BAD_PLACES(addch, 'X'); }

ASSERTION(3, "after the last column the cursor wraps to the next line") {
    WINDOW *win = window("abc|def");
    SUCCEEDS(mvwaddch(win, 0, 2, 'X'));
    CURSOR(win, 1, 0);
}

ASSERTION(4, "in the bottom right corner without scrolling, the character is stored and the call fails") {
    WINDOW *win = window("abc|def");
    FAILS(mvwaddch(win, 1, 2, 'X'));
    CURSOR(win, 1, 2);
    DISPLAYS(win, "abc|deX");
}

ASSERTION(5, "in the bottom right corner with scrolling, the window scrolls") {
    WINDOW *win = window("abc|def");
    scrollok(win, TRUE);
    SUCCEEDS(mvwaddch(win, 1, 2, 'X'));
    CURSOR(win, 1, 0);
    HOLDS(win, "deX|###");
}

ASSERTION(6, "a newline on the last line without scrolling clears the line and fails") {
    WINDOW *win = window("abc|def");
    FAILS(mvwaddch(win, 1, 1, '\n'));
    HOLDS(win, "abc|d##");
}

ASSERTION(7, "a character's colour pair wins over the window's, and the window's over the background's") {
    start_color();
    bkgdset(' ' | COLOR_PAIR(1));
    addch('a');
    attrset(COLOR_PAIR(2));
    addch('b');
    addch('c' | COLOR_PAIR(3));
    for (int x = 0; x < 3; x++) EQUAL(rendition_at(stdscr, 0, x), COLOR_PAIR(x + 1));
}

ASSERTION(8, "the terminal shows nothing of addch before a refresh") {
    refresh();
    addch('X');
    SHOWS("");
}

ASSERTION(9, "echochar adds a character and refreshes") {
    EACH_WINDOW("", 0, 1) {
        SUCCEEDS(CALL_ON(echochar, 'X' | A_BOLD));
        CURSOR(form.win, 0, 2);
        EQUAL(shown(0, 1).characters[0], 'X');
        EQUAL(shown(0, 1).attributes, A_BOLD);
        SHOWN_CURSOR(0, 2);
        scribble("\033[2J");
        clearok(curscr, TRUE);
    }
    FAILS(wechochar(NULL, 'X'));
}
