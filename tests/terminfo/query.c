/* Loads TERM and prints the outcome, then each capability named on the command line. */
#include <curses.h>
#include <term.h>
#include <termcap.h>

#include "show.h"

int main(int argc, char **argv)
{
    int i, found = 9;
    if (setupterm(NULL, 1, &found) == ERR) {
        printf("setupterm %d, tgetent %d\n", found, tgetent(NULL, NULL));
        return 0;
    }
    printf("%s\n", tgetent(NULL, NULL) == 1 ? longname() : "no termcap entry");
    for (i = 1; i < argc; i++) {
        if (tigetnum(argv[i]) != -2)
            printf("%s#%d\n", argv[i], tigetnum(argv[i]));
        else
            show(argv[i], tigetstr(argv[i]));
    }
    return 0;
}
