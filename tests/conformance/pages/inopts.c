/* curs_inopts(3X): input options. */
#include "../support/conformance.h"

ASSERTION(1, "cbreak turns line editing off, and nocbreak turns it on") {
    SUCCEEDS(nocbreak());
    CHECK(LOCAL_MODE(ICANON));
    SUCCEEDS(cbreak());
    EQUAL(LOCAL_MODE(ICANON | ISIG), ISIG);
}

ASSERTION(2, "raw turns off line editing, signals and flow control, and noraw turns them on") {
    SUCCEEDS(raw());
    EQUAL(LOCAL_MODE(ICANON | ISIG) | INPUT_MODE(IXON), 0);
    SUCCEEDS(noraw());
    EQUAL(LOCAL_MODE(ICANON | ISIG), ICANON | ISIG);
    CHECK(INPUT_MODE(IXON));
}

ASSERTION(3, "echo is on at first, and noecho and echo switch it") {
    type("abc");
    getch();
    SUCCEEDS(noecho());
    getch();
    SUCCEEDS(echo());
    getch();
    DISPLAYS(stdscr, "ac");
}

ASSERTION(4, "a return is read as a newline at first and after nl, and as itself after nonl") {
    type("\r");
    EQUAL(getch(), '\n');
    SUCCEEDS(nonl());
    type("\r");
    EQUAL(getch(), '\r');
    SUCCEEDS(nl());
    type("\r");
    EQUAL(getch(), '\n');
}

ASSERTION(5, "halfdelay takes 1 to 255 tenths of a second") {
    FAILS(halfdelay(0));
    FAILS(halfdelay(256));
    SUCCEEDS(halfdelay(255));
    SUCCEEDS(halfdelay(2));
    TAKES_AT_LEAST(180, FAILS(getch()));
}

ASSERTION(6, "nocbreak ends half-delay mode") {
    halfdelay(1);
    nocbreak();
    cbreak();
    type_slowly(250, "a");
    EQUAL(getch(), 'a');
}

ASSERTION(7, "with nodelay, getch returns waiting input or fails") {
    SUCCEEDS(nodelay(stdscr, TRUE));
    FAILS(getch());
    type("a");
    EQUAL(getch(), 'a');
}

ASSERTION(8, "timeout waits for the given milliseconds, or with a negative value for ever") {
    EACH_WINDOW("", 0, 0) {
        CALL_ON(timeout, 50);
        TAKES_AT_LEAST(45, FAILS(wgetch(form.win)));
        CALL_ON(timeout, -1);
        type_slowly(100, "a");
        EQUAL(wgetch(form.win), 'a');
    }
}

ASSERTION(9, "keypad belongs to one window, and switches the terminal's keypad") {
    WINDOW *other = newwin(1, 9, 0, 0);
    SUCCEEDS(keypad(other, TRUE));
    type(UP_ARROW UP_ARROW);
    EQUAL(wgetch(other), KEY_UP);
    SENDS("\033[?1h");
    SUCCEEDS(keypad(other, FALSE));
    EQUAL(wgetch(other), 033);
    SENDS("\033[?1l");
}

ASSERTION_IN(LATIN1, 10, "meta decides whether input has 8 bits or 7") {
    noecho();
    SUCCEEDS(meta(stdscr, TRUE));
    type("\xe1");
    EQUAL(getch(), 0xe1);
    SENDS("\033[?1034h");
    SUCCEEDS(meta(stdscr, FALSE));
    type("\xe1");
    EQUAL(getch(), 'a');
    echochar('x');
    SENDS("\033[?1034l");
}

ASSERTION(11, "intrflush, qiflush and noqiflush decide whether an interrupt flushes the driver's queues") {
    SUCCEEDS(intrflush(stdscr, FALSE));
    CHECK(LOCAL_MODE(NOFLSH));
    SUCCEEDS(intrflush(stdscr, TRUE));
    CHECK(!LOCAL_MODE(NOFLSH));
    noqiflush();
    CHECK(LOCAL_MODE(NOFLSH));
    qiflush();
    CHECK(!LOCAL_MODE(NOFLSH));
}

ASSERTION(12, "with typeahead(-1), waiting input neither delays a refresh nor is lost") {
    SUCCEEDS(typeahead(STDIN_FILENO));
    SUCCEEDS(typeahead(-1));
    type("k");
    addstr("abc");
    DISPLAYS(stdscr, "abc");
    EQUAL(getch(), 'k');
}

ASSERTION(13, "the window options fail on a null window") {
    FAILS(keypad(NULL, TRUE));
    FAILS(nodelay(NULL, TRUE));
    FAILS(notimeout(NULL, TRUE));
}
