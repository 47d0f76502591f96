/* Counts the allocations of the calls that programs make in signal handlers. */
#include <curses.h>
#include <stdio.h>
#include <term.h>

void *__libc_malloc(size_t size);
void *__libc_realloc(void *old, size_t size);

static volatile int allocations;

void *malloc(size_t size)
{
    allocations++;
    return __libc_malloc(size);
}

void *realloc(void *old, size_t size)
{
    allocations++;
    return __libc_realloc(old, size);
}

static int discard(int byte)
{
    return byte;
}

int main(void)
{
    tgetent(NULL, "xterm-256color");
    int loading = allocations;
    int answers = tigetflag("am") + tigetflag("AX") + tgetflag("am") + (tigetnum("cols") == tgetnum("co"));
    answers += (tigetstr("Ss") != NULL) + (tgetstr("me", NULL) != NULL) + (tgetstr("zz", NULL) == NULL);
    int asking = allocations - loading;
    /* The first round gives the results' buffers their size. */
    for (int round = 0; round < 2; round++) {
        allocations = 0;
        for (int i = 0; i < 3; i++) {
            tputs(tiparm(tigetstr("sgr"), 1, 1, 1, 1, 1, 1, 1, 1, 1), 1, discard);
            tputs(tiparm(tigetstr("Ms"), "c", "text"), 1, discard);
            tputs(tgoto(tigetstr("cup"), 100, 1000), 1, discard);
        }
    }
    printf("counted %d, answers %d, asking %d, expanding %d\n", loading > 0, answers, asking, allocations);
    return 0;
}
