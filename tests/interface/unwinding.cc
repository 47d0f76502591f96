// Leaves the library by each kind of unwinding, then shows what ran, and reads a key.

#include <curses.h>
#include <pthread.h>
#include <term.h>

static int destroyed;

struct Witness {
    ~Witness() { destroyed++; }
};

static void *wait_for_keys(void *)
{
    Witness witness;
    for (;;)
        getch();
}

static int throw_byte(int byte)
{
    throw byte;
}

static int end_thread(int)
{
    pthread_exit(nullptr);
}

static void *exit_from_callback(void *)
{
    Witness witness;
    tputs("x", 1, end_thread);
    return nullptr;
}

int main()
{
    pthread_t thread;
    int caught = 0;

    initscr();
    refresh();
    pthread_create(&thread, nullptr, wait_for_keys, nullptr);
    pthread_cancel(thread);
    pthread_join(thread, nullptr);

    pthread_create(&thread, nullptr, exit_from_callback, nullptr);
    pthread_join(thread, nullptr);

    try {
        tputs("y", 1, throw_byte);
    } catch (int byte) {
        caught = byte;
    }

    printw("destroyed %d, caught %c", destroyed, caught);
    int key = getch();
    endwin();
    return key != 'q';
}
