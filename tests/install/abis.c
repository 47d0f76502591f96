/* Says which file serves each of its curses calls. It declares them itself, so that it builds for either ABI.
 *
 * As a program it then does the same for each library on its command line, which is this file built with -shared. */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

extern int setupterm(const char *, int, int *), wmove(void *, int, int), tigetnum(const char *);
extern void *new_field(int, int, int, int, int, int), *cur_term, *TYPE_ALPHA;

static const char *file_of(const void *address)
{
    Dl_info found;
    char *path = dladdr(address, &found) ? realpath(found.dli_fname, NULL) : NULL;
    return path ? strrchr(path, '/') + 1 : "nowhere";
}

void REPORT(void)
{
    const char *state = cur_term ? "taken" : "fresh";
    setupterm("vt100", 1, NULL);
    printf("%s %s %s %s %s %d\n", file_of(setupterm), file_of(wmove), file_of(new_field), file_of(TYPE_ALPHA),
           cur_term ? state : "unset", tigetnum("cols"));
}

int main(int argc, char **argv)
{
    REPORT();
    for (int i = 1; i < argc; i++) {
        void *library = dlopen(argv[i], RTLD_NOW);
        if (!library)
            return puts(dlerror());
        ((void (*)(void))dlsym(library, "report_of_library"))();
    }
    return 0;
}
