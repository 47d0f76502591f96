/* A pseudo-terminal whose other end is libvterm. */
#include "conformance.h"

#include <errno.h>
#include <fcntl.h>
#include <langinfo.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <vterm.h>

/* Follows the library's output through the pty, so that all of it is read without waiting for silence. */
static const char END_MARK = '\036';

struct terminal {
    int master;
    FILE *stream;
    VTerm *emulator;
    bool cursor_visible;
    char received[1 << 16];
    size_t received_length;
};

static struct terminal *watched;

static void write_all(int fd, const char *bytes, size_t length) {
    if (write(fd, bytes, length) != (ssize_t)length) fail(0, "write to the pty: %s", strerror(errno));
}

static int note_property(VTermProp property, VTermValue *value, void *terminal) {
    if (property == VTERM_PROP_CURSORVISIBLE) ((struct terminal *)terminal)->cursor_visible = value->boolean;
    return 1;
}

struct terminal *open_terminal(int height, int width) {
    static const VTermScreenCallbacks callbacks = {.settermprop = note_property};
    watched = lasting(sizeof *watched);
    watched->master = posix_openpt(O_RDWR | O_NOCTTY);
    if (watched->master < 0 || grantpt(watched->master) || unlockpt(watched->master))
        fail(0, "no pty: %s", strerror(errno));
    watched->stream = fdopen(open(ptsname(watched->master), O_RDWR | O_NOCTTY), "r+");
    watched->emulator = vterm_new(height, width);
    vterm_set_utf8(watched->emulator, 1);
    VTermScreen *screen = vterm_obtain_screen(watched->emulator);
    vterm_screen_set_callbacks(screen, &callbacks, watched);
    vterm_screen_enable_altscreen(screen, 1);
    resize_terminal(height, width);
    return watched;
}

struct terminal *watch_terminal(struct terminal *terminal) {
    struct terminal *previous = watched;
    watched = terminal;
    return previous;
}

FILE *terminal_stream(void) { return watched->stream; }

void resize_terminal(int height, int width) {
    ioctl(watched->master, TIOCSWINSZ, &(struct winsize){.ws_row = height, .ws_col = width});
    vterm_set_size(watched->emulator, height, width);
    vterm_screen_reset(vterm_obtain_screen(watched->emulator), 1);
}

int terminal_height(void) {
    int height;
    vterm_get_size(watched->emulator, &height, NULL);
    return height;
}

int terminal_width(void) {
    int width;
    vterm_get_size(watched->emulator, NULL, &width);
    return width;
}

struct termios terminal_modes(void) {
    struct termios modes;
    if (tcgetattr(fileno(watched->stream), &modes)) fail(0, "tcgetattr: %s", strerror(errno));
    return modes;
}

void set_terminal_modes(struct termios modes) {
    if (tcsetattr(fileno(watched->stream), TCSANOW, &modes)) fail(0, "tcsetattr: %s", strerror(errno));
}

void use_test_terminal(const char *name) {
    setenv("TERMINFO", "./terminfo", 1);
    setenv("TERM", name, 1);
}

void type(const char *keys) {
    write_all(watched->master, keys, strlen(keys));
    /* The kernel passes input on later, unless somebody looks for it. */
    poll(&(struct pollfd){.fd = fileno(watched->stream), .events = POLLIN}, 1, 0);
}

void type_slowly(int pause_ms, const char *keys) {
    if (fork() != 0) return;
    for (; *keys; keys++) {
        poll(NULL, 0, pause_ms);
        write_all(watched->master, keys, 1);
    }
    _exit(0);
}

void scribble(const char *bytes) { write_all(fileno(watched->stream), bytes, strlen(bytes)); }

/* Feeds the emulator all that was written so far. Output that isn't text in the locale fails the assertion. */
static void catch_up(void) {
    char *start = watched->received + watched->received_length, *end = start;
    write_all(fileno(watched->stream), &END_MARK, 1);
    while (end == start || end[-1] != END_MARK) {
        ssize_t count = read(watched->master, end, watched->received + sizeof watched->received - end);
        if (count > 0)
            end += count;
        else if (count == 0 || errno != EINTR)
            fail(0, "the terminal's output can't be read");
    }
    *--end = 0;
    watched->received_length += end - start;
    if (end == start) return;
    /* Null bytes are padding, which a terminal ignores. */
    for (char *piece = start; piece < end; piece += strlen(piece) + 1) {
        const char *utf8 = recode(nl_langinfo(CODESET), "UTF-8", piece, strlen(piece));
        vterm_input_write(watched->emulator, utf8, strlen(utf8));
    }
}

static int colour_index(const VTermColor *colour) {
    return (colour->type & VTERM_COLOR_DEFAULT_MASK) ? DEFAULT_COLOUR : colour->indexed.idx;
}

static void describe(const VTermScreenCell *cell, struct shown_cell *out) {
    bool second_column = cell->chars[0] == (uint32_t)-1;
    for (int i = 0; !second_column && i < VTERM_MAX_CHARS_PER_CELL && cell->chars[i]; i++)
        out->characters[i] = cell->chars[i];
    if (!cell->chars[0]) out->characters[0] = ' ';
    out->attributes = (cell->attrs.bold ? A_BOLD : 0) | (cell->attrs.underline ? A_UNDERLINE : 0) |
                      (cell->attrs.blink ? A_BLINK : 0) | (cell->attrs.reverse ? A_REVERSE : 0);
    out->foreground = colour_index(&cell->fg);
    out->background = colour_index(&cell->bg);
}

const struct shown_cell *shown_row(int y) {
    int width = terminal_width();
    struct shown_cell *row = lasting(width * sizeof *row);
    catch_up();
    for (int x = 0; x < width; x++) {
        VTermScreenCell cell;
        vterm_screen_get_cell(vterm_obtain_screen(watched->emulator), (VTermPos){y, x}, &cell);
        describe(&cell, &row[x]);
    }
    return row;
}

const char *sent(void) {
    catch_up();
    size_t length = watched->received_length;
    watched->received_length = 0;
    return memcpy(lasting(length + 1), watched->received, length);
}

void check_shown_cursor(int line, int y, int x) {
    VTermPos cursor;
    catch_up();
    vterm_state_get_cursorpos(vterm_obtain_state(watched->emulator), &cursor);
    if (cursor.row != y || cursor.col != x)
        fail(line, "the terminal's cursor is at (%d, %d), not (%d, %d)", cursor.row, cursor.col, y, x);
}

bool cursor_is_visible(void) {
    catch_up();
    return watched->cursor_visible;
}
