/* Names each key and the size of the screen, until q. Plain C89. */
#include <curses.h>

int main(void)
{
    int key;

    initscr();
    start_color();
    init_pair(1, COLOR_RED, COLOR_BLACK);
    noecho();
    cbreak();
    keypad(stdscr, TRUE);
    attrset(A_BOLD | COLOR_PAIR(1));
    addstr("keys");
    attrset(A_NORMAL);
    while ((key = getch()) != 'q') {
        mvprintw(1, 0, "%s %dx%d", keyname(key), LINES, COLS);
        clrtoeol();
    }
    endwin();
    return 7;
}
