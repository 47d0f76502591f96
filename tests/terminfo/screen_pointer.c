/* SP is the library's variable, or with OWN one of the program's, as termcap programs have for a string. */
#include <curses.h>
#include <stdio.h>

#ifdef OWN
char *SP = "mine";
#else
extern SCREEN *SP;
#endif

int main(void)
{
    const void *before = SP;
    const SCREEN *screen = newterm(NULL, fopen("/dev/null", "w"), stdin);
    const void *after = SP;
    endwin();
    puts(screen == NULL ? "no screen" : after == before ? "kept" : after == screen ? "the screen" : "spoilt");
    return 0;
}
