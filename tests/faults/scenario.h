/* Lets one program hold several scenarios, of which its first argument chooses one. */
#define _GNU_SOURCE
#define _XOPEN_SOURCE_EXTENDED 1
#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

struct scenario {
    const char *name;
    void (*run)(void);
};

#define SCENARIO(function) {#function, function}

/* `scenarios` ends with a null name. */
static inline int run_scenario(const struct scenario *scenarios, int argc, char **argv)
{
    setlocale(LC_ALL, "");
    for (; argc > 1 && scenarios->name; scenarios++)
        if (strcmp(scenarios->name, argv[1]) == 0) {
            scenarios->run();
            return 0;
        }
    return 99;
}

/* Changes everything that has to be put back: tty modes, cursor, keypad, mouse and rendition. */
static inline void take_terminal(void)
{
    initscr();
    cbreak();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    curs_set(0);
    mousemask(BUTTON1_CLICKED, NULL);
    attron(A_REVERSE);
    mvaddstr(0, 0, "picture");
    refresh();
}

/* Names each key on the second line, until `q`. */
static inline void show_keys(void)
{
    int key;
    while ((key = getch()) != 'q') {
        mvprintw(1, 0, "key %s", key == ERR ? "ERR" : keyname(key));
        clrtoeol();
    }
    endwin();
}
