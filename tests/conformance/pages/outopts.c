/* curs_outopts(3X): output options. */
#include "../support/conformance.h"

ASSERTION(1, "clearok has the window's next refresh, and only that one, repaint the terminal") {
    WINDOW *win = shown_window("abc");
    scribble("\nnoise");
    SUCCEEDS(clearok(win, TRUE));
    DISPLAYS(win, "abc");
    scribble("\nnoise");
    wrefresh(win);
    SHOWS("abc|noise");
}

ASSERTION(2, "clearok on curscr applies to the next refresh of any window") {
    WINDOW *win = shown_window("abc");
    scribble("\nnoise");
    SUCCEEDS(clearok(curscr, TRUE));
    DISPLAYS(win, "abc");
}

ASSERTION(3, "the picture is the same with idlok on and off") {
    for (int allowed = 0; allowed < 2; allowed++) {
        mvaddstr(0, 0, "the first line\nthe second line\nthe third line");
        SUCCEEDS(idlok(stdscr, allowed));
        refresh();
        move(0, 0);
        deleteln();
        DISPLAYS(stdscr, "the second line|the third line");
    }
}

ASSERTION(4, "with idcok off, the terminal's delete character is not used") {
    addstr("a line that is long enough to shift");
    idcok(stdscr, FALSE);
    refresh();
    sent();
    mvdelch(0, 0);
    DISPLAYS(stdscr, " line that is long enough to shift");
    CHECK(!strchr(sent(), 'P'));
}

ASSERTION(5, "with immedok, every change is shown at once") {
    WINDOW *win = shown_window("abc");
    immedok(win, TRUE);
    waddch(win, 'X');
    SHOWS("Xbc");
    wdelch(win);
    SHOWS("Xc#");
    immedok(win, FALSE);
    werase(win);
    SHOWS("Xc#");
}

ASSERTION(6, "with leaveok, a refresh does not move the cursor to the window's") {
    refresh();
    SUCCEEDS(leaveok(stdscr, TRUE));
    mvaddstr(2, 0, "abc");
    move(7, 7);
    refresh();
    SHOWN_CURSOR(2, 3);
    leaveok(stdscr, FALSE);
    refresh();
    SHOWN_CURSOR(7, 7);
}

ASSERTION(7, "scrollok decides whether a newline on the last line scrolls") {
    WINDOW *win = window("ab#|cd#");
    SUCCEEDS(scrollok(win, TRUE));
    SUCCEEDS(mvwaddch(win, 1, 2, '\n'));
    SUCCEEDS(scrollok(win, FALSE));
    FAILS(waddch(win, '\n'));
    HOLDS(win, "cd#|###");
}

ASSERTION(8, "setscrreg confines scrolling to its lines") {
    EACH_WINDOW("a|b|c|d", 2, 1) {
        scrollok(form.win, TRUE);
        SUCCEEDS(CALL_ON(setscrreg, 1, 2));
        waddstr(form.win, "\nX");
        HOLDS(form.win, "a|c|X|d");
    }
}

ASSERTION(9, "the calls fail on a null window, and setscrreg on lines outside it or out of order") {
    FAILS(setscrreg(-1, 2));
    FAILS(setscrreg(0, LINES));
    FAILS(setscrreg(3, 2));
    FAILS(wsetscrreg(NULL, 0, 1));
    FAILS(clearok(NULL, TRUE));
    FAILS(idlok(NULL, TRUE));
    FAILS(leaveok(NULL, TRUE));
    FAILS(scrollok(NULL, TRUE));
}
