/* curs_terminfo(3X): the terminfo level. */
#include "../support/conformance.h"

#include <term.h>

static char collected[256];
static int collected_length;

static int collect(int byte) {
    if (collected_length < (int)sizeof collected - 1) collected[collected_length++] = byte;
    return byte;
}

static void set_up(const char *name) { SUCCEEDS(setupterm(name, STDOUT_FILENO, NULL)); }

/* How a character written after all that is in stdout and `collected` looks. */
static struct shown_cell next_character(void) {
    fflush(stdout);
    scribble(collected);
    memset(collected, 0, sizeof collected);
    collected_length = 0;
    scribble("\033[Hx");
    return shown(0, 0);
}

STARTUP_ASSERTION(1, "setupterm loads the named type, or TERM, as cur_term, and sends nothing") {
    int status = 0;
    SUCCEEDS(setupterm(NULL, STDOUT_FILENO, &status));
    EQUAL(status, 1);
    CHECK(cur_term);
    EQUAL(tigetnum("colors"), 256);
    set_up("vt100");
    EQUAL(tigetnum("colors"), -1);
    STRING(sent(), "");
}

STARTUP_ASSERTION(2, "setupterm reports an unknown type with status 0") {
    int status = 1;
    FAILS(setupterm("nosuchterminal", STDOUT_FILENO, &status));
    EQUAL(status, 0);
}

STARTUP_ASSERTION(3, "the lines and columns capabilities are the terminal's real size") {
    set_up("vt100");
    EQUAL(tigetnum("lines"), TERMINAL_HEIGHT);
    EQUAL(tigetnum("cols"), TERMINAL_WIDTH);
}

STARTUP_ASSERTION(4, "tigetflag, tigetnum and tigetstr tell present, absent and wrong names apart") {
    set_up("vt100");
    EQUAL(tigetflag("am"), 1);
    EQUAL(tigetflag("bce"), 0);
    EQUAL(tigetflag("it"), -1);
    EQUAL(tigetnum("it"), 8);
    EQUAL(tigetnum("pairs"), -1);
    EQUAL(tigetnum("am"), -2);
    STRING(tigetstr("bel"), "\a");
    CHECK(!tigetstr("setaf"));
    EQUAL(tigetstr("am"), -1);
}

ASSERTION(5, "<term.h> names the capabilities of cur_term, which initscr sets") {
    CHECK(auto_right_margin);
    EQUAL(init_tabs, 8);
    STRING(clr_eol, "\033[K");
}

STARTUP_ASSERTION(6, "set_curterm switches between types and returns the one before, and del_curterm frees one") {
    set_up("vt100");
    TERMINAL *first = cur_term;
    set_up("xterm");
    TERMINAL *second = cur_term;
    CHECK(set_curterm(first) == second);
    EQUAL(max_colors, -1);
    CHECK(set_curterm(second) == first);
    SUCCEEDS(del_curterm(first));
    EQUAL(max_colors, 8);
    FAILS(del_curterm(NULL));
}

ASSERTION(7, "restartterm changes the type, and keeps windows and modes") {
    int status = 0;
    raw();
    addstr("kept");
    SUCCEEDS(restartterm("vt100", STDOUT_FILENO, &status));
    EQUAL(status, 1);
    EQUAL(tigetnum("colors"), -1);
    EQUAL(LOCAL_MODE(ICANON | ISIG), 0);
    HOLDS(stdscr, "kept");
}

ASSERTION(8, "tparm and tiparm put parameters into a capability") {
    STRING(tparm(tigetstr("cup"), 4L, 9L, 0L, 0L, 0L, 0L, 0L, 0L, 0L), "\033[5;10H");
    STRING(tiparm(tigetstr("setaf"), 200), "\033[38;5;200m");
    STRING(tparm("%p9%d%p1%d", 1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L, 9L), "91");
}

ASSERTION(9, "the parameter language has formats, arithmetic, logic, variables and conditions") {
    static const char *const cases[][2] = {
        {"%%%p1%c%'x'%c", "%Ax"},
        {"%p1%03d %p1%x %p1%#o %p2%:-3d.", "065 41 0101 7  ."},
        {"%p1%p2%+%d %p1%p2%-%d %p1%p2%*%d %p1%p2%/%d %p1%p2%m%d", "72 58 455 9 2"},
        {"%p1%p2%&%d %p1%p2%|%d %p1%p2%^%d %p2%~%d", "1 71 70 -8"},
        {"%p1%p2%=%d%p1%p2%>%d%p1%p2%<%d%p1%{0}%A%d%p1%{0}%O%d%p1%!%d", "010010"},
        {"%p1%Pa%p2%PZ%gZ%d%ga%d", "765"},
        {"%?%p2%{1}%=%tone%e%p2%{7}%=%tseven%eother%;", "seven"},
        {"%i%p1%d;%p2%d", "66;8"},
    };
    for (int i = 0; i < COUNT(cases); i++) STRING(tiparm(cases[i][0], 65, 7), cases[i][1]);
}

STARTUP_ASSERTION(10, "a capability that takes a string gets one") {
    use_test_terminal("labelled");
    set_up(NULL);
    STRING(tiparm(tigetstr("pln"), 2, "two"), "<label 2=two>");
}

ASSERTION(11, "tputs hands each byte to the function, without the padding marks") {
    SUCCEEDS(tputs("ab$<1>c", 1, collect));
    STRING(collected, "abc");
    FAILS(tputs(NULL, 1, collect));
}

STARTUP_ASSERTION(12, "tputs sends pad characters for the line's speed and the lines affected") {
    struct termios modes = terminal_modes();
    cfsetspeed(&modes, B9600);
    set_terminal_modes(modes);
    use_test_terminal("padded");
    initscr();
    tputs("a$<10*/>", 3, collect);
    /* 30 ms is about 30 characters at this speed. */
    CHECK(collected[0] == 'a' && strspn(collected + 1, "*") >= 28 && collected_length <= 35);
}

STARTUP_ASSERTION(13, "putp writes to standard output") {
    set_up(NULL);
    SUCCEEDS(putp(tigetstr("bold")));
    EQUAL(next_character().attributes, A_BOLD);
}

ASSERTION(14, "vidattr and vidputs put the terminal into exactly the given attributes") {
    SUCCEEDS(vidattr(A_BOLD | A_UNDERLINE));
    EQUAL(next_character().attributes, A_BOLD | A_UNDERLINE);
    SUCCEEDS(vidputs(A_REVERSE, collect));
    CHECK(collected_length);
    EQUAL(next_character().attributes, A_REVERSE);
}

ASSERTION(15, "vid_attr and vid_puts do so with a colour pair") {
    start_color();
    init_pair(1, COLOR_RED, COLOR_BLUE);
    init_pair(2, COLOR_GREEN, COLOR_BLUE);
    SUCCEEDS(vid_attr(WA_BOLD, 1, NULL));
    EQUAL(next_character().attributes, A_BOLD);
    EQUAL(next_character().foreground, COLOR_RED);
    SUCCEEDS(vid_puts(WA_BLINK, 2, NULL, collect));
    CHECK(collected_length);
    EQUAL(next_character().attributes, A_BLINK);
    EQUAL(next_character().foreground, COLOR_GREEN);
}

ASSERTION(16, "mvcur moves the terminal's cursor at once, and not the window's") {
    refresh();
    SUCCEEDS(mvcur(0, 0, 5, 7));
    fflush(stdout);
    SHOWN_CURSOR(5, 7);
    SUCCEEDS(mvcur(-1, -1, 2, 3));
    fflush(stdout);
    SHOWN_CURSOR(2, 3);
    CURSOR(stdscr, 0, 0);
}
