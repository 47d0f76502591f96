/* `workloads NAME FRAMES REPORT [show]`: draws frames as one kind of program does, and writes to REPORT the CPU
 * nanoseconds, bytes and writes that they took, and the peak memory in KiB. Without `show` the frames go to /dev/null,
 * so that the clock sees the library and not the kernel's pty. */
#define _GNU_SOURCE
#define _XOPEN_SOURCE_EXTENDED 1
#include <curses.h>
#include <fcntl.h>
#include <locale.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { TEXT_LINES = 1024, MAX_COLS = 700, PALETTE = 200 };

static char text[TEXT_LINES][MAX_COLS + 1];
static wchar_t mixed_text[TEXT_LINES][MAX_COLS + 1];

/* The same number for the same arguments, so that a workload needs no state. */
static unsigned noise(unsigned a, unsigned b) {
    uint64_t mixed = ((uint64_t)a << 32 | b) * 0x9e3779b97f4a7c15;
    return (unsigned)((mixed ^ mixed >> 29) * 0xbf58476d1ce4e5b9 >> 33);
}

static void make_text(void) {
    for (unsigned y = 0; y < TEXT_LINES; y++) {
        int length = noise(y, 9999) % 9 ? COLS / 5 + (int)(noise(y, 9998) % (unsigned)(COLS * 3 / 4)) : 0;
        for (int x = 0; x < length; x++) text[y][x] = noise(y, x) % 6 ? 'a' + noise(x, y) % 26 : ' ';
        for (int x = 0, count = 0; x < length - 1; x++) {
            int is_wide = noise(y + 1, x) % 2;
            mixed_text[y][count++] = is_wide ? (wchar_t)(0x4e00 + noise(y, x) % 2000) : text[y][x];
            /* ncurses would drop a mark on a wide character. */
            if (is_wide) x++;
            else if (noise(y + 2, x) % 8 == 0) mixed_text[y][count++] = 0x301;
        }
    }
}

static const char *line(int number) { return text[(unsigned)number % TEXT_LINES]; }

static void show_text(WINDOW *win, int first) {
    werase(win);
    for (int y = 0; y < getmaxy(win) - 1; y++) mvwaddnstr(win, y, 0, line(first + y), getmaxx(win) - 1);
}

static void show_status(int frame) {
    attrset(A_REVERSE), mvprintw(LINES - 1, 0, " %7d ", frame), attrset(A_NORMAL);
}

static void clock_tick(int frame) {
    if (!frame) show_text(stdscr, 0);
    show_status(frame);
}

static void typing(int frame) {
    clock_tick(frame);
    mvinsch(frame / 16 % (LINES - 1), 4 + frame % 16, 'a' + noise(frame, 0) % 26);
}

static void dashboard(int frame) {
    erase();
    for (int y = 0; y < LINES - 1; y++)
        for (int x = 0; x + 16 <= COLS; x += 16) {
            unsigned value = noise(y * COLS + x, (frame + noise(y, x)) / 10) % 10000;
            attrset(COLOR_PAIR(1 + x / 16 % 6) | (value > 9000 ? A_BOLD : 0));
            mvprintw(y, x, "%-8.8s %5u", line(y + x), value);
        }
    attrset(A_NORMAL);
}

static void tail(int frame) { scrollok(stdscr, TRUE), printw("\n%s", line(frame)); }
static void pager(int frame) { show_text(stdscr, frame), show_status(frame); }
static void pageflip(int frame) { show_text(stdscr, frame * LINES), show_status(frame); }

static void widetext(int frame) {
    erase();
    for (int y = 0; y < LINES - 1; y++) mvaddwstr(y, 0, mixed_text[(2 * frame + y) % TEXT_LINES]);
}

/* Two windows, one scrolling up and one down. */
static void panes(int frame) {
    static WINDOW *upper, *lower;
    if (!frame) upper = newwin(LINES / 2, 0, 0, 0), lower = newwin(0, 0, LINES / 2, 0), idlok(lower, TRUE);
    show_text(upper, frame), show_text(lower, 100000 - 2 * frame);
    wnoutrefresh(upper), wnoutrefresh(lower);
}

/* A log that scrolls beside a list that does not. */
static void sidebar(int frame) {
    static WINDOW *messages;
    if (!frame) show_text(stdscr, 200), messages = derwin(stdscr, LINES - 1, 0, 0, COLS / 8), wnoutrefresh(stdscr);
    show_text(messages, frame), wnoutrefresh(messages);
}

/* Source code in colours, paged word by word. */
static void syntax(int frame) {
    erase();
    for (int y = 0; y < LINES - 1; y++) {
        move(y, 0);
        for (const char *word = line(frame * 7 + y); *word;) {
            int length = (int)strcspn(word + 1, " ") + 1;
            attrset(COLOR_PAIR(length % 7) | (length > 9 ? A_BOLD : 0)), addnstr(word, length);
            word += length;
        }
    }
    attrset(A_NORMAL);
}

static void game(int frame) {
    static chtype board[256][MAX_COLS];
    for (int i = 0; i < LINES * COLS / (frame ? 50 : 1); i++) {
        unsigned place = noise(frame, i), look = noise(i, frame);
        board[place % LINES][place / 256 % COLS] = " .#@"[look % 4] | COLOR_PAIR(1 + look / 4 % 6);
    }
    for (int y = 0; y < LINES - 1; y++)
        for (int x = 0; x < COLS; x++) mvaddch(y, x, board[y][x] ? board[y][x] : '.');
}

static void colors(int frame) {
    for (int y = 0; y < LINES - 1; y++)
        for (int x = 0; x < COLS; x++) mvaddch(y, x, ('A' + (x + frame) % 26) | COLOR_PAIR(8 + (x / 2 + y + frame) % 48));
}

static void popup(int frame) {
    static WINDOW *dialog;
    if (!frame) {
        show_text(stdscr, 0);
        dialog = newwin(LINES / 3, COLS / 3, 0, 0);
        wbkgd(dialog, COLOR_PAIR(9)), show_text(dialog, 300), box(dialog, 0, 0);
    }
    mvwin(dialog, frame / 5 % (LINES / 2), frame % (COLS / 2));
    touchwin(stdscr), wnoutrefresh(stdscr), wnoutrefresh(dialog);
}

static void show_pad(int frame, int lines, int cols) {
    static WINDOW *content;
    if (!frame) content = newpad(lines, cols), idlok(content, TRUE), show_text(content, 0);
    pnoutrefresh(content, 3 * frame % (lines - LINES), 0, 1, 0, LINES - 2, COLS - 1);
}

static void pad(int frame) { show_pad(frame, TEXT_LINES, COLS); }
static void hugepad(int frame) { show_pad(frame, 30000, 200); }

/* A picture that is put together in arrays of complex characters, as htop and terminal emulators do. */
static void cellrows(int frame) {
    static cchar_t rows[256][MAX_COLS];
    for (int i = 0; i < LINES * COLS / (frame ? 40 : 1); i++) {
        unsigned place = frame ? noise(frame, i) % (unsigned)(LINES * COLS) : (unsigned)i, look = noise(i, frame);
        wchar_t letter[] = {look % 3 ? L'a' + look / 3 % 26 : 0x430 + look / 3 % 32, 0};
        setcchar(&rows[place / COLS][place % COLS], letter, 0, (short)(place / 12 % 7), NULL);
    }
    for (int y = 0; y < LINES - 1; y++) mvadd_wchnstr(y, 0, rows[y], COLS);
}

/* The screen as the program's only memory: each cell is looked at, and a few are changed. */
static void readcells(int frame) {
    if (!frame) show_text(stdscr, 0);
    for (int y = 0; y < LINES - 1; y++)
        for (int x = 0; x < COLS; x++) {
            chtype found = mvinch(y, x) & A_CHARTEXT;
            if (found == (chtype)('a' + frame % 26)) addch('a' + (found + y) % 26);
        }
}

/* A shadow that moves: the rows under it are read, dimmed and put back. */
static void readrows(int frame) {
    chtype row[MAX_COLS + 1];
    if (!frame) show_text(stdscr, 0);
    for (int y = 0; y < LINES - 1; y++) {
        mvinchnstr(y, 0, row, COLS);
        row[(frame + y) % COLS] ^= A_REVERSE;
        mvaddchnstr(y, 0, row, COLS);
    }
}

/* A graph in Braille dots, made of one complex character a cell. */
static void plot(int frame) {
    for (int y = 0; y < LINES - 1; y++)
        for (int x = 0; x < COLS; x++) {
            int depth = y - (x * 5 + frame) / 8 % LINES;
            cchar_t dots;
            setcchar(&dots, (wchar_t[]){depth < 0 ? L' ' : depth ? 0x28ff : 0x28e4, 0}, 0, (short)(1 + 3 * y / LINES), NULL);
            mvadd_wch(y, x, &dots);
        }
}

/* A list of processes: each field is a short printw in its own attributes. */
static void table(int frame) {
    for (int y = 0; y < LINES - 1; y++) {
        move(y, 0);
        for (int field = 0; field < COLS / 10; field++) {
            unsigned value = noise(y * COLS + field, (frame + noise(y, field)) / 20) % 1000;
            attr_t look = COLOR_PAIR(1 + field % 6) | (value > 900 ? A_BOLD : 0);
            attron(look);
            if (field % 3 == 0) printw("%7u ", value);
            else if (field % 3 == 1) printw("%5.1f%% ", value / 10.0);
            else printw("%-9.9s ", line(y + field));
            attroff(look);
        }
        clrtoeol();
    }
}

/* A layout that is made anew for each frame. */
static void newwindows(int frame) {
    for (int i = 0; i < 12; i++) {
        WINDOW *tile = newwin(LINES / 3, COLS / 4, i / 4 * (LINES / 3), i % 4 * (COLS / 4));
        WINDOW *inside = derwin(tile, LINES / 3 - 2, COLS / 4 - 2, 1, 1);
        show_text(inside, 20 * i), box(tile, 0, 0), mvwprintw(tile, 0, 2, " %d ", frame / (i + 1));
        wnoutrefresh(tile), delwin(inside), delwin(tile);
    }
}

/* Two panes side by side, of which one scrolls backwards. */
static void backwards(int frame) {
    static WINDOW *left, *right;
    if (!frame) left = newwin(0, COLS / 2, 0, 0), right = newwin(0, 0, 0, COLS / 2), idlok(right, TRUE);
    show_text(left, 500), show_text(right, 100000 - frame);
    wnoutrefresh(left), wnoutrefresh(right);
}

/* An index of messages, added a character at a time so that each can be measured, as mutt does. */
static void letters(int frame) {
    for (int y = 0; y < LINES - 1; y++) {
        move(y, 0), attrset(y == frame % LINES ? A_REVERSE : COLOR_PAIR(1));
        for (const char *letter = line(frame / 8 + y); *letter; letter++) addnstr(letter, 1);
        clrtoeol();
    }
}

/* A few cells all over the screen, as in worms and rain. */
static void scatter(int frame) {
    for (int i = 0; i < 30; i++)
        for (int age = 0; age < 2; age++) {
            unsigned place = noise(frame - 8 * age, i);
            mvaddch(place % (LINES - 1), place / 256 % COLS, age ? ' ' : "O*#$%0@~"[i % 8]);
        }
}

static const struct {
    const char *name;
    void (*draw)(int frame);
} workloads[] = {
    {"clock", clock_tick}, {"typing", typing},     {"dashboard", dashboard}, {"tail", tail},   {"pager", pager},
    {"pageflip", pageflip}, {"widetext", widetext}, {"panes", panes},         {"sidebar", sidebar},
    {"syntax", syntax},     {"game", game},         {"colors", colors},       {"popup", popup}, {"pad", pad},
    {"hugepad", hugepad},   {"cellrows", cellrows}, {"readcells", readcells}, {"readrows", readrows},
    {"plot", plot},         {"table", table},       {"newwindows", newwindows}, {"backwards", backwards},
    {"letters", letters},   {"scatter", scatter},
};

/* The number after `key` in one of the process's status files. */
static long long proc_value(const char *path, const char *key) {
    char content[4096] = {0};
    int fd = open(path, O_RDONLY);
    if (read(fd, content, sizeof content - 1) <= 0 || !strstr(content, key)) exit(3);
    close(fd);
    return atoll(strstr(content, key) + strlen(key));
}

static long long cpu_time(void) {
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static void draw_frame(void (*draw)(int), int frame) {
    draw(frame);
    if (is_wintouched(stdscr)) wnoutrefresh(stdscr);
    doupdate();
}

static void set_up(void) {
    start_color(), use_default_colors(), idlok(stdscr, TRUE);
    for (short pair = 1; pair < PALETTE && pair < COLOR_PAIRS; pair++)
        init_pair(pair, pair % COLORS, pair < 8 ? -1 : (255 - pair * 3 / 2) % COLORS);
    make_text();
    /* Until it has been resumed once, ncurses 6.4 flushes at each move of the cursor. */
    refresh(), endwin(), refresh();
}

int main(int argc, char **argv) {
    if (argc < 4) return 2;
    setlocale(LC_ALL, "");
    initscr();
    long long time = 0, bytes = 0, writes = 0;
    if (!strcmp(argv[1], "start")) addstr("ready"), refresh();
    for (size_t i = 0; i < sizeof workloads / sizeof *workloads; i++) {
        if (strcmp(argv[1], workloads[i].name) || LINES > 256 || COLS > MAX_COLS) continue;
        set_up();
        if (argc == 4) dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
        draw_frame(workloads[i].draw, 0);
        bytes = proc_value("/proc/self/io", "wchar:"), writes = proc_value("/proc/self/io", "syscw:"), time = cpu_time();
        for (int frame = 1, frames = atoi(argv[2]); frame <= frames; frame++) draw_frame(workloads[i].draw, frame);
    }
    time = cpu_time() - time;
    bytes = proc_value("/proc/self/io", "wchar:") - bytes, writes = proc_value("/proc/self/io", "syscw:") - writes;
    FILE *report = fopen(argv[3], "w");
    if (!report) return 2;
    fprintf(report, "%lld %lld %lld %lld\n", time, bytes, writes, proc_value("/proc/self/status", "VmHWM:"));
    /* The last frame is to stay up for `show`. */
    _exit(fclose(report));
}
