/* Expands each template on the command line with three sets of numbers. */
#include <curses.h>
#include <term.h>

#include "show.h"

int main(int argc, char **argv)
{
    int i;
    setupterm(NULL, 1, NULL);
    for (i = 1; i < argc; i++) {
        show(argv[i], tparm(argv[i], 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L));
        show(argv[i], tparm(argv[i], 1L, 22L, 333L, 4L, 55L, 6L, 7L, 88L, 9L));
        show(argv[i], tiparm(argv[i], -7, 65, 2000000000, -300, 1, 0, 255, 10, 97));
    }
    return 0;
}
