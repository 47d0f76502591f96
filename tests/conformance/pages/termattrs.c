/* curs_termattrs(3X): what the terminal is and can do. */
#include "../support/conformance.h"

STARTUP_ASSERTION(1, "baudrate gives the line's output speed") {
    struct termios modes = terminal_modes();
    cfsetspeed(&modes, B9600);
    set_terminal_modes(modes);
    initscr();
    EQUAL(baudrate(), 9600);
}

STARTUP_ASSERTION(2, "the erase and kill characters are the terminal's, narrow and wide") {
    wchar_t character;
    struct termios modes = terminal_modes();
    modes.c_cc[VERASE] = '#';
    modes.c_cc[VKILL] = '@';
    set_terminal_modes(modes);
    initscr();
    EQUAL(erasechar(), '#');
    EQUAL(killchar(), '@');
    SUCCEEDS(erasewchar(&character));
    EQUAL(character, '#');
    SUCCEEDS(killwchar(&character));
    EQUAL(character, '@');
}

ASSERTION(3, "has_ic and has_il are true where characters and lines can be inserted and deleted") {
    CHECK(has_ic());
    CHECK(has_il());
}

STARTUP_ASSERTION(4, "they are false where they can't") {
    use_test_terminal("basic");
    initscr();
    CHECK(!has_ic());
    CHECK(!has_il());
}

STARTUP_ASSERTION(5, "termname is the type's name, and longname its description") {
    use_test_terminal("bell-only");
    initscr();
    STRING(termname(), "bell-only");
    STRING(longname(), "a terminal with a bell and no flash");
}

ASSERTION(6, "termattrs and term_attrs hold the attributes that the entry has") {
    chtype usual = A_ALTCHARSET | A_BLINK | A_BOLD | A_DIM | A_INVIS | A_REVERSE | A_STANDOUT | A_UNDERLINE;
    EQUAL(termattrs() & (usual | A_PROTECT), usual);
    EQUAL(term_attrs() & (usual | WA_LEFT), usual);
}

STARTUP_ASSERTION(7, "they hold no others") {
    use_test_terminal("underline-only");
    initscr();
    EQUAL(termattrs(), A_UNDERLINE);
    EQUAL(term_attrs(), WA_UNDERLINE);
}
