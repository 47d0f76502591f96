/* Counts the calls of the allocator that the library makes while a signal could not be trusted to stay out of it. */
#include "common.h"

#include <dlfcn.h>
#include <sys/syscall.h>

extern void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
extern void __libc_free(void *);

static volatile enum { NEVER, ALWAYS, UNLESS_HELD_BACK, STOP_INSIDE } counting;
static volatile int calls, mask_changes;

static void note_call(void)
{
    sigset_t mask;
    if (counting == STOP_INSIDE) {
        counting = ALWAYS;
        raise(SIGTSTP);
        counting = NEVER;
    } else if (counting != NEVER) {
        sigprocmask(SIG_BLOCK, NULL, &mask);
        calls += counting == ALWAYS || !sigismember(&mask, SIGALRM);
    }
}

void *malloc(size_t size)
{
    note_call();
    return __libc_malloc(size);
}

void *calloc(size_t count, size_t size)
{
    note_call();
    return __libc_calloc(count, size);
}

void *realloc(void *block, size_t size)
{
    note_call();
    return __libc_realloc(block, size);
}

void free(void *block)
{
    if (block)
        note_call();
    __libc_free(block);
}

/* The library changes the signal mask through this. */
long syscall(long number, ...)
{
    long words[6];
    va_list arguments;

    va_start(arguments, number);
    for (int i = 0; i < 6; i++)
        words[i] = va_arg(arguments, long);
    va_end(arguments);
    mask_changes += number == SYS_rt_sigprocmask;
    long (*next)(long, ...) = dlsym(RTLD_NEXT, "syscall");
    return next(number, words[0], words[1], words[2], words[3], words[4], words[5]);
}

/* As costly a picture as there is: each cell has another pen. */
static void paint(int frame)
{
    static const chtype looks[] = {A_BOLD, A_REVERSE | A_UNDERLINE, A_ALTCHARSET, A_DIM | A_BLINK, A_NORMAL};
    for (int y = 0; y < LINES; y++)
        for (int x = 0; x < COLS; x++)
            mvaddch(y, x, (chtype) ('j' + (x + y + frame) % 12) | looks[(x + frame) % 5] | COLOR_PAIR((x + y) % 8));
}

static void start_in_colors(void)
{
    take_terminal();
    start_color();
    for (short pair = 1; pair < 8; pair++)
        init_pair(pair, (short) (COLORS - pair), pair);
    for (short color = 0; color < COLORS && color < 200; color++)
        init_color(color, color, 500, 1000);
}

/* The process leads its session, so the kernel ignores the stop, and the handler goes straight on. */
static void stop_inside_malloc(void)
{
    start_in_colors();
    paint(0);
    mvaddstr(1, 1, "e\u0301\u0302 \u8a9e \U0001f469\u200d\U0001f4bb");
    refresh();
    init_pair(1, COLOR_RED, COLOR_GREEN);
    for (int round = 0; round < 2; round++) {
        counting = STOP_INSIDE;
        CHECK(newwin(1, 1, 0, 0) != NULL && counting == NEVER);
        CHECK(calls == 0);
        resizeterm(LINES + 5, COLS + 70);
    }
    endwin();
}

static void draw_frames_after(int quiet_frames)
{
    start_in_colors();
    for (int frame = 0; frame < quiet_frames; frame++) {
        mvprintw(0, 0, "%d", frame);
        refresh();
    }
    idlok(stdscr, TRUE);
    scrollok(stdscr, TRUE);
    for (int frame = 0; frame < 60; frame++) {
        if (frame % 3 == 0)
            paint(frame);
        else if (frame % 7 == 0)
            clear();
        else
            scrl(frame % 5 - 2);
        counting = UNLESS_HELD_BACK;
        init_pair((short) (frame % 20 ? 1 : 2 + frame), COLOR_RED, (short) (frame / 30));
        refresh();
        counting = NEVER;
        CHECK(calls == 0);
    }
    endwin();
}

static void draw_frames(void)
{
    draw_frames_after(0);
}

/* No early frame has had a use for the memory that the later ones need. */
static void draw_frames_late(void)
{
    draw_frames_after(20);
}

/* The first frames hold signals back. Then room is set aside, which spares the later ones those system calls. */
static void draw_in_reserved_room(void)
{
    start_in_colors();
    for (int frame = 0; frame < 20; frame++) {
        paint(frame);
        mask_changes = 0;
        refresh();
        CHECK(frame == 0 ? mask_changes > 0 : frame < 10 || mask_changes == 0);
    }
    endwin();
}

int main(int argc, char **argv)
{
    static const struct scenario scenarios[] = {
        SCENARIO(stop_inside_malloc), SCENARIO(draw_frames), SCENARIO(draw_frames_late),
        SCENARIO(draw_in_reserved_room), {NULL, NULL}};
    return run_scenario(scenarios, argc, argv);
}
