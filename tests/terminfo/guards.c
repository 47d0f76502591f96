/* Calls that ncurses 6.4 lacks or does not survive. TERM names an entry with %s where numbers belong. */
#include <assert.h>
#include <curses.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <term.h>
#include <termcap.h>
#include <termios.h>

static long sent;

static int count(int byte)
{
    sent++;
    return byte;
}

static int is(const char *text, const char *wanted)
{
    return text != NULL && strcmp(text, wanted) == 0;
}

static void mistyped_capabilities(void)
{
    char area[64], *next = area;
    assert(tparm(tigetstr("cup"), 1L, 2L) == NULL);
    assert(tiparm(tgetstr("cm", &next), 1, 2) == NULL);
    assert(tgoto(tigetstr("cup"), 1, 2) == NULL);
    assert(tparm(tigetstr("pln"), 1L, "label") == NULL);
    assert(tparm(tigetstr("Smulx"), 3L) == NULL);
    assert(is(tparm(tigetstr("pfx"), 1L, "text"), "1=text"));
}

static void checked_expansion(void)
{
    int expected = 0, mask = 0;
    assert(tiscan_s(&expected, &mask, "%p1%d%p3%s") == OK && expected == 3 && mask == 4);
    assert(tiscan_s(NULL, NULL, "plain") == OK && tiscan_s(&expected, &mask, NULL) == ERR);
    assert(is(tiparm_s(2, 2, "%p1%d%p2%s", 4, "x"), "4x"));
    assert(tiparm_s(2, 0, "%p1%d%p2%s", 4, 5) == NULL);
    assert(tiparm_s(1, 0, "%p1%d%p2%d", 4) == NULL);
    assert(is(tiparm("<%p1%s>", tiparm("%p1%d", 12)), "<12>"));
}

static void limits(void)
{
    char *clipboard = calloc(1, 1000001);
    assert(clipboard != NULL);
    assert(strlen(tiparm("%p1%10000d", 1)) == 10000 && is(tiparm("%p1%10001d", 1), "1"));
    assert(tiparm("%9999d%9999d%9999d%9999d%9999d%9999d%9999d", 1, 2) == NULL);
    assert(strlen(tiparm("%p1%s", memset(clipboard, 'a', 1000000))) == 1000000);
    assert(is(tiparm("%p1%p2%/%d %p1%p2%m%d", INT_MIN, -1), "-2147483648 0"));
    ospeed = B38400;
    tputs("$<99999999999*>$<99999999999>", INT_MAX, count);
    tputs("$<9*>", INT_MIN, count);
    assert(sent == 128000);
    free(clipboard);
}

static void bad_pointers(void)
{
    TERMINAL *terminal = cur_term;
    assert(tputs("x", 1, NULL) == ERR && putp(tigetstr("am")) == ERR && tparm(tigetstr("am")) == NULL);
    assert(tigetflag(NULL) == -1 && tigetnum(NULL) == -2 && tgetstr(NULL, NULL) == NULL);
    assert(del_curterm(terminal) == OK && del_curterm(terminal) == ERR);
    set_curterm(terminal);
    assert(tigetnum("cols") == -2 && termname() == NULL);
}

int main(void)
{
    setupterm(NULL, 1, NULL);
    mistyped_capabilities();
    checked_expansion();
    limits();
    bad_pointers();
    puts("done");
    return 0;
}
