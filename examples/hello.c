/* A first program: start curses, draw, read keys, and give the terminal back. */

#include <curses.h>
#include <locale.h>

int main(void)
{
    int key;

    setlocale(LC_ALL, ""); /* Before initscr, so that text follows the user's locale. */
    initscr();
    cbreak();             /* Keys arrive at once, without Enter. */
    noecho();             /* They are not printed. */
    keypad(stdscr, TRUE); /* An arrow arrives as one KEY_ code, not as several bytes. */

    attron(A_BOLD);
    mvaddstr(1, 2, "Hello, world!");
    attroff(A_BOLD);
    mvaddstr(3, 2, "Press any key, or q to quit.");

    /* Drawing changes only memory. getch, like refresh, brings the terminal up to date. */
    while ((key = getch()) != 'q' && key != ERR) {
        const char *name = keyname(key);
        mvprintw(5, 2, "That was %s, on a screen of %d x %d.", name ? name : "unknown", LINES, COLS);
        clrtoeol();
    }

    endwin();
    return 0;
}
