/* A C89 program that has functions of its own under names that the library exports. */

#include <curses.h>

static int own_calls;

int new_item(int count)
{
    return own_calls += count;
}

const char *top_row = "mine";

/* The library does each of these itself, while it starts, clears, moves and reads. */
int werase(WINDOW *win)
{
    return new_item(win != NULL);
}

int wmove(WINDOW *win, int y, int x)
{
    return new_item(win != NULL || y != x);
}

int doupdate(void)
{
    return new_item(1);
}

int main(void)
{
    initscr();
    addstr("this is erased");
    erase();
    new_item(100);
    mvprintw(2, 3, "%s %d", top_row, own_calls);
    refresh();
    getch();
    endwin();
    return own_calls != 100;
}
