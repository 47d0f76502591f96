/* Terminfo's calls in a program that also has a screen. The argument names a part. */
#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <term.h>

#include "show.h"

static void filtered(void)
{
    static const char *const names[] = {"clear", "cud1", "cud", "cup", "cuu1", "cuu", "vpa", "ed", "home", "cr", "el"};
    FILE *nowhere = fopen("/dev/null", "w");
    for (int pass = 0; pass < 2; pass++) {
        if (pass == 0)
            filter();
        else
            nofilter();
        if (nowhere == NULL || newterm(NULL, nowhere, stdin) == NULL)
            exit(1);
        for (size_t i = 0; i < sizeof names / sizeof *names; i++)
            show(names[i], tigetstr(names[i]));
        printf("LINES=%d\n", LINES);
        endwin();
    }
}

/* Starts as a VT52, whose codes the terminal does not know, and goes on as an xterm. */
static void restarted(void)
{
    int found = 0;
    if (newterm("vt52", stdout, stdin) == NULL)
        exit(1);
    raw();
    noecho();
    keypad(stdscr, TRUE);
    mvaddstr(2, 3, "from before");
    refresh();
    int unknown = restartterm("no-such-terminal", 1, &found);
    mvprintw(3, 3, "%d %d %s", unknown, found, termname());
    int known = restartterm("xterm", 1, &found);
    mvprintw(4, 3, "%d %d %s", known, found, termname());
    for (int row = 5, key; (key = getch()) != 'q'; row++)
        mvaddstr(row, 3, keyname(key));
    endwin();
}

int main(int argc, char **argv)
{
    if (argc > 1 && strcmp(argv[1], "filtered") == 0)
        filtered();
    else
        restarted();
    return 0;
}
