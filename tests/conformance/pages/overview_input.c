/* curses(3X), the overview: input modes, function keys and echo. */
#include "../support/conformance.h"

#include <signal.h>

static volatile sig_atomic_t interrupted;

static void note_interrupt(int number) { interrupted = number; }

ASSERTION(1, "in cooked mode nothing is returned until the line is complete") {
    nocbreak();
    nodelay(stdscr, TRUE);
    type("ab");
    FAILS(getch());
    type("\n");
    nodelay(stdscr, FALSE);
    EQUAL(getch(), 'a');
    EQUAL(getch(), 'b');
    EQUAL(getch(), '\n');
}

ASSERTION(2, "in cooked mode the driver applies the erase and kill characters") {
    nocbreak();
    type("no\025ab\177c\n");
    EQUAL(getch(), 'a');
    EQUAL(getch(), 'c');
}

ASSERTION(3, "in cooked mode getnstr takes what was asked for, and the rest of the line stays to be read") {
    char line[8];
    nocbreak();
    timeout(1000);
    type("abcdef\n");
    SUCCEEDS(getnstr(line, 3));
    STRING(line, "abc");
    EQUAL(getch(), 'd');
    SUCCEEDS(getnstr(line, 7));
    STRING(line, "ef");
}

ASSERTION(4, "nocbreak and noraw each enter cooked mode") {
    cbreak();
    nocbreak();
    CHECK(LOCAL_MODE(ICANON));
    raw();
    noraw();
    CHECK(LOCAL_MODE(ICANON));
}

ASSERTION(5, "in cbreak mode each byte arrives at once, erase and kill among them") {
    cbreak();
    type("a\177\025");
    EQUAL(getch(), 'a');
    EQUAL(getch(), 0177);
    EQUAL(getch(), 025);
}

ASSERTION(6, "after noraw and then cbreak, the signal and flow control characters work") {
    signal(SIGINT, note_interrupt);
    raw();
    noraw();
    cbreak();
    CHECK(INPUT_MODE(IXON));
    type("\003");
    while (!interrupted) usleep(1000);
    type("\021x");
    EQUAL(getch(), 'x');
}

ASSERTION(7, "in half-delay mode getch returns a byte, or ERR when the time is up") {
    nocbreak();
    halfdelay(1);
    type("a");
    EQUAL(getch(), 'a');
    TAKES_AT_LEAST(80, FAILS(getch()));
}

ASSERTION(8, "half-delay mode overrides a window's timeout, shorter or longer") {
    halfdelay(1);
    timeout(0);
    TAKES_AT_LEAST(80, FAILS(getch()));
    timeout(10 * 60 * 1000);
    FAILS(getch());
}

ASSERTION(9, "in raw mode the signal and flow control characters are input like any other") {
    static const char keys[] = "\003\032\034\023\021";
    raw();
    type(keys);
    for (const char *key = keys; *key; key++) EQUAL(getch(), *key);
}

ASSERTION(10, "an input mode applies to every window") {
    WINDOW *other = newwin(2, 9, 0, 0);
    halfdelay(1);
    FAILS(wgetch(other));
    raw();
    type("\003");
    EQUAL(wgetch(other), 3);
}

STARTUP_ASSERTION(11, "with OXCURSES=inherit-mode, an inherited cooked mode stays") {
    setenv("OXCURSES", "inherit-mode", 1);
    initscr();
    EQUAL(LOCAL_MODE(ICANON | ECHO), ICANON);
    type("a\177b\n");
    EQUAL(getch(), 'b');
}

STARTUP_ASSERTION(12, "with OXCURSES=inherit-mode, an inherited raw mode stays") {
    struct termios modes = terminal_modes();
    cfmakeraw(&modes);
    set_terminal_modes(modes);
    setenv("OXCURSES", "inherit-mode", 1);
    initscr();
    EQUAL(LOCAL_MODE(ICANON | ISIG), 0);
    type("\003");
    EQUAL(getch(), 3);
}

ASSERTION(13, "a timeout belongs to one window") {
    WINDOW *other = newwin(1, 9, 0, 0);
    wtimeout(other, 50);
    TAKES_AT_LEAST(40, FAILS(wgetch(other)));
    type_slowly(150, "a");
    EQUAL(getch(), 'a');
}

ASSERTION(14, "nodelay is a timeout of zero, or none, and replaces the one before") {
    timeout(10 * 60 * 1000);
    nodelay(stdscr, TRUE);
    FAILS(getch());
    timeout(0);
    nodelay(stdscr, FALSE);
    type_slowly(100, "a");
    EQUAL(getch(), 'a');
}

ASSERTION(15, "a function key is its bytes by default, and one KEY_ value with keypad") {
    type(UP_ARROW UP_ARROW);
    for (const char *byte = UP_ARROW; *byte; byte++) EQUAL(getch(), *byte);
    keypad(stdscr, TRUE);
    EQUAL(getch(), KEY_UP);
}

ASSERTION(16, "when a key's next byte is late, the bytes so far come one by one, before new input") {
    keypad(stdscr, TRUE);
    type("\033[1");
    EQUAL(getch(), 033);
    type("x");
    EQUAL(getch(), '[');
    EQUAL(getch(), '1');
    EQUAL(getch(), 'x');
}

STARTUP_ASSERTION(17, "the timer starts again for each byte of a key") {
    setenv("ESCDELAY", "2000", 1);
    initscr();
    keypad(stdscr, TRUE);
    type("\033");
    type_slowly(450, "[15;2~");
    EQUAL(getch(), KEY_F(17));
}

STARTUP_ASSERTION(18, "with notimeout the rest of a key is waited for, however late") {
    setenv("ESCDELAY", "10", 1);
    initscr();
    keypad(stdscr, TRUE);
    SUCCEEDS(notimeout(stdscr, TRUE));
    type("\033");
    type_slowly(700, "OA");
    EQUAL(getch(), KEY_UP);
}

ASSERTION(19, "the driver's echo is off in every mode, with echo or without") {
    static int (*const changes[])(void) = {echo, nocbreak, raw, noraw, cbreak, noecho, echo};
    CHECK(!LOCAL_MODE(ECHO));
    for (int i = 0; i < COUNT(changes); i++) {
        SUCCEEDS(changes[i]());
        CHECK(!LOCAL_MODE(ECHO));
    }
}

ASSERTION_IN(ASCII, 20, "echo writes printable, control and meta keys at the input window's cursor") {
    WINDOW *win = window("#########");
    echo();
    meta(win, TRUE);
    wmove(win, 0, 1);
    type("a\001\xe2");
    for (int i = 0; i < 3; i++) wgetch(win);
    DISPLAYS(win, "#a^AM-b##");
    HOLDS(stdscr, "");
}

ASSERTION(21, "function keys are never echoed") {
    wint_t key;
    echo();
    keypad(stdscr, TRUE);
    addstr("ab");
    type(F1_KEY UP_ARROW "\033OD");
    EQUAL(getch(), KEY_F(1));
    EQUAL(get_wch(&key), KEY_CODE_YES);
    EQUAL(getch(), KEY_LEFT);
    CURSOR(stdscr, 0, 2);
    DISPLAYS(stdscr, "ab");
}

ASSERTION(22, "with noecho, typing leaves no trace") {
    noecho();
    type("a");
    EQUAL(getch(), 'a');
    DISPLAYS(stdscr, "");
}
