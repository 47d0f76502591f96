/* Prints the results of calls whose answers must be ncurses's. The argument picks a group. */
#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <term.h>
#include <termcap.h>
#include <termios.h>

#include "show.h"

#define NUMBER(call) printf("%s=%d\n", #call, (int) (call))
#define STRING(call) show(#call, call)

static int pads;

static int count_pads(int byte)
{
    if (byte == PC)
        pads++;
    else
        putchar(byte < ' ' ? '.' : byte);
    return byte;
}

static void show_padding(void)
{
    static const char *const texts[] = {"a$<50>b", "a$<50/>b", "$<2.5*>", "$<.9*/>", "$<3/*>x", "50ms", "$$<5>",
                                        "$<5x>y",  "$<a>",     "$<5",     "x$",      "$<>",     "$<1.25>"};
    size_t i;
    ospeed = B19200;
    for (i = 0; i < sizeof texts / sizeof *texts; i++) {
        pads = 0;
        tputs(texts[i], 7, count_pads);
        printf(" from %s with %d pads\n", texts[i], pads);
    }
}

static void before_setup(void)
{
    NUMBER(tigetflag("am"));
    NUMBER(tigetnum("cols"));
    STRING(tigetstr("cup"));
    NUMBER(tgetflag("am"));
    NUMBER(tgetnum("co"));
    STRING(tgetstr("cm", NULL));
    STRING(termname());
    STRING(longname());
    STRING(tparm("%p1%d", 3L));
    NUMBER(delay_output(10));
    NUMBER(del_curterm(NULL));
    NUMBER(TABSIZE);
    show_padding();
}

static void names(void)
{
    const char *const *const lists[] = {boolnames, boolcodes, boolfnames, numnames, numcodes,
                                        numfnames, strnames,  strcodes,   strfnames};
    size_t list, i;
    for (list = 0; list < sizeof lists / sizeof *lists; list++)
        for (i = 0; lists[list][i] != NULL; i++)
            puts(lists[list][i]);
}

static void macros(void)
{
    setupterm("xterm-direct", 1, NULL);
    printf("%d %d %d %d %d\n", auto_left_margin, auto_right_margin, columns, max_colors, tigetnum("colors"));
    STRING(cursor_address);
    STRING(key_f63);
    STRING(set_a_foreground);
    STRING(plab_norm);
    NUMBER(tigetflag("cols"));
    NUMBER(tigetnum("cup"));
    STRING(tigetstr("am"));
    STRING(tigetstr(""));
    STRING(tigetstr("cursor_address"));
    NUMBER(use_extended_names(FALSE));
    setupterm("xterm", 1, NULL);
    STRING(tigetstr("E3"));
    NUMBER(use_extended_names(TRUE));
}

static void switching(void)
{
    TERMINAL *first, *second;
    int found = 9;
    setupterm("vt100", 1, NULL);
    first = cur_term;
    STRING(tparm("%p1%PA%p1%Pa", 5L));
    STRING(tparm("%gA%d %ga%d"));
    restartterm("linux", 1, &found); /* ncurses loads it, but reports ERR for want of a screen. */
    NUMBER(found);
    STRING(tparm("%gA%d"));
    second = set_curterm(first);
    STRING(tparm("%gA%d"));
    STRING(termname());
    STRING(longname());
    NUMBER(setupterm("no_such_terminal", 1, &found));
    NUMBER(found);
    NUMBER(cur_term == first);
    NUMBER(del_curterm(second));
    NUMBER(del_curterm(first));
    NUMBER(cur_term == NULL);
    NUMBER(setupterm("", 1, &found));
    NUMBER(found);
    NUMBER(set_tabsize(4));
    NUMBER(TABSIZE);
}

static void termcap(void)
{
    char buffer[2048], area[64], *next = area, *none = NULL;
    NUMBER(tgetent(buffer, "no_such_terminal"));
    NUMBER(tgetent(buffer, "unknown"));
    NUMBER(tgetent(buffer, "lpr"));
    NUMBER(tgetent(buffer, "xterm"));
    NUMBER(tgetstr("cl", &next) == area);
    STRING(tgetstr("me", &next));
    STRING(tgetstr("zz", &next));
    NUMBER(next - area);
    STRING(tgetstr("cl", &none));
    STRING(tigetstr("sgr0"));
    STRING(tgetstr("cmxx", NULL));
    STRING(tgetstr("c", NULL));
    STRING(tgetstr("", NULL));
    STRING(tgoto("%d;%d", 1, 2));
    STRING(tgoto("%i%d;%d", 1, 2));
    STRING(tgoto("%p1%c%p2%c", 0, 10));
    STRING(tgoto("%p3%d", 1, 2));
    STRING(tgoto("%p1%s", 1, 2));
    STRING(tgoto(NULL, 1, 2));
}

static void strings(void)
{
    setupterm(NULL, 1, NULL);
    STRING(tparm("%p1%s|%p2%5s|%p3%:-5s|%p4%.2s|%p1%l%d", "one", "two", "six", "four"));
    STRING(tiparm("%p2%s%p1%d", 7, "text"));
    STRING(tparm("[%p1%s]", (char *) NULL));
    STRING(tparm(tigetstr("Ms"), "c", "aGk="));
    STRING(tparm(NULL));
}

static void padding(void)
{
    static const char *const terminals[] = {"vt100", "adm3a", "c100", "adm42"};
    size_t i;
    for (i = 0; i < sizeof terminals / sizeof *terminals; i++) {
        setupterm(terminals[i], 1, NULL);
        show_padding();
    }
    NUMBER(tputs(NULL, 1, count_pads));
    PC = '*';
    NUMBER(putp("a$<5>b$<5/>c"));
}

static void padding_on_a_screen(void)
{
    static const char *const terminals[] = {"vt100", "adm3a", "c100"};
    FILE *nowhere = fopen("/dev/null", "r+");
    size_t i;
    for (i = 0; i < sizeof terminals / sizeof *terminals; i++) {
        NUMBER(newterm(terminals[i], nowhere, nowhere) != NULL);
        show_padding();
        PC = '*';
        NUMBER(putp("a$<5>b$<5/>c"));
        endwin();
    }
    fclose(nowhere);
}

static void sizes(void)
{
    int choice;
    for (choice = 0; choice < 4; choice++) {
        use_env(choice != 1 && choice != 2);
        use_tioctl(choice >= 2);
        setupterm(NULL, 1, NULL);
        printf("%d %d %d %d %d ", LINES, COLS, lines, tigetnum("cols"), ospeed);
        STRING(getenv("LINES"));
    }
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*run)(void);
    } groups[] = {{"before_setup", before_setup}, {"names", names}, {"macros", macros}, {"switching", switching},
                  {"termcap", termcap}, {"strings", strings}, {"padding", padding}, {"sizes", sizes},
                  {"padding_on_a_screen", padding_on_a_screen}};
    size_t i;
    for (i = 0; argc == 2 && i < sizeof groups / sizeof *groups; i++) {
        if (strcmp(argv[1], groups[i].name) == 0) {
            groups[i].run();
            return 0;
        }
    }
    return 2;
}
