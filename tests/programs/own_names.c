/* A C89 program whose own functions and data have names that the library also exports. */
#include <curses.h>

int menu_back = 2;

int new_item(int number)
{
    return number * menu_back;
}

/* If the library called its own exports by name, drawing the box would land here. */
int (wborder)(WINDOW *win, chtype a, chtype b, chtype c, chtype d, chtype e, chtype f, chtype g, chtype h)
{
    return waddch(win, a + b + c + d + e + f + g + h + '!');
}

int (beep)(void)
{
    return addstr("own beep");
}

int main(void)
{
    initscr();
    (box)(stdscr, '|', '-');
    mvprintw(1, 1, "%d ", new_item(21));
    beep();
    getch();
    return endwin();
}
