/* Runs its arguments as steps, then waits for a key. The exit status is the number of steps that failed. */
#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

static int draw(void)
{
    attrset(A_BOLD | COLOR_PAIR(1));
    mvaddstr(1, 2, "saved \346\227\245\346\234\254");
    attrset(A_NORMAL);
    mvaddstr(LINES - 1, COLS - 8, "corner");
    move(3, 4);
    return refresh();
}

static int scribble(void)
{
    erase();
    mvaddstr(2, 0, "scribble");
    return refresh();
}

static int run(const char *step, const char *file)
{
    if (strcmp(step, "draw") == 0)
        return draw();
    if (strcmp(step, "scribble") == 0)
        return scribble();
    if (strcmp(step, "mark") == 0)
        return putp("\033]2;mark\007") | fflush(stdout);
    if (strcmp(step, "dump") == 0)
        return scr_dump(file);
    if (strcmp(step, "restore") == 0)
        return scr_restore(file);
    if (strcmp(step, "init") == 0)
        return scr_init(file);
    if (strcmp(step, "set") == 0)
        return scr_set(file);
    return doupdate();
}

int main(int argc, char **argv)
{
    int i, failures = 0;
    setlocale(LC_ALL, "");
    initscr();
    cbreak();
    noecho();
    start_color();
    init_pair(1, COLOR_RED, COLOR_BLUE);
    for (i = 1; i < argc; i++)
        failures += run(argv[i], getenv("DUMP")) != OK;
    getchar();
    endwin();
    return failures;
}
