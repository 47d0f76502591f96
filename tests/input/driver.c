/* Runs the commands given as arguments on a pty of its own, and prints what each returned.
 *
 * Being both the program and the person at the keyboard, it decides exactly which bytes are waiting at each call.
 * An argument is a command's name and its operands, separated by spaces: numbers first, then any text. */
#define _GNU_SOURCE
#define _XOPEN_SOURCE_EXTENDED 1
#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <pty.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>

static int keyboard, terminal;
static WINDOW *win;
static const char *command, *operands;

static int is(const char *name)
{
    size_t length = strlen(name);
    if (strncmp(command, name, length) != 0 || (command[length] != ' ' && command[length] != '\0'))
        return 0;
    operands = command + length;
    return 1;
}

static int number(void)
{
    char *end;
    long value = strtol(operands, &end, 0);
    operands = end;
    return (int) value;
}

/* The rest of the command, in which %XX stands for a byte. */
static size_t text(char *out)
{
    size_t length = 0;
    const char *from = operands + (*operands == ' ');
    while (*from) {
        unsigned byte = (unsigned char) *from++;
        if (byte == '%' && sscanf(from, "%2x", &byte) == 1)
            from += 2;
        out[length++] = (char) byte;
    }
    out[length] = '\0';
    return length;
}

static void print_text(const char *string)
{
    if (!string) {
        printf("NULL ");
        return;
    }
    putchar('<');
    for (; *string; string++)
        printf(*string >= ' ' && *string <= '~' ? "%c" : "%%%02x", (unsigned char) *string);
    printf("> ");
}

static void print_key(int key)
{
    printf("%s ", key == ERR ? "ERR" : keyname(key) ? keyname(key) : "unnamed");
}

static void print_event(void)
{
    MEVENT event;
    if (getmouse(&event) == OK)
        printf("(%d,%d,%#x) ", event.y, event.x, (unsigned) event.bstate);
    else
        printf("(none) ");
}

static void type(void)
{
    char bytes[4096];
    if (write(keyboard, bytes, text(bytes)) < 0)
        exit(2);
}

static void resize(void)
{
    struct winsize size = {0, 0, 0, 0};
    size.ws_row = (unsigned short) number();
    size.ws_col = (unsigned short) number();
    ioctl(keyboard, TIOCSWINSZ, &size);
}

static void later(void (*action)(void))
{
    int delay = number();
    if (fork() == 0) {
        close(STDOUT_FILENO);
        close(STDERR_FILENO);
        usleep(1000u * (unsigned) delay);
        action();
        _exit(0);
    }
}

static const char *sent(void)
{
    static char bytes[16384];
    size_t length = 0;
    ssize_t count;
    /* Only a read that finds nothing waits for the bytes that are still on their way through the kernel. */
    while ((count = read(keyboard, bytes + length, sizeof bytes - 1 - length)) > 0)
        length += (size_t) count;
    bytes[length] = '\0';
    return bytes;
}

static long lap(void)
{
    static long last;
    struct timespec now;
    long before = last;
    clock_gettime(CLOCK_MONOTONIC, &now);
    last = now.tv_sec * 1000 + now.tv_nsec / 1000000;
    return last - before;
}

static void print_row(void)
{
    char row[1024] = "";
    int y, x;
    size_t length;
    getyx(win, y, x);
    mvwinnstr(win, number(), 0, row, (int) sizeof row - 1);
    wmove(win, y, x);
    for (length = strlen(row); length > 0 && row[length - 1] == ' '; length--)
        row[length - 1] = '\0';
    print_text(row);
}

static int act_as_user(void)
{
    int waiting = 0;
    if (is("type")) type();
    else if (is("later")) later(type);
    else if (is("resize")) resize();
    else if (is("resize_later")) later(resize);
    else if (is("start")) lap();
    else if (is("lap")) printf("%ld ", lap());
    else if (is("forget")) sent();
    else if (is("sent")) print_text(sent());
    else if (is("beeped")) printf(strchr(sent(), '\a') ? "beep " : "quiet ");
    else if (is("unread")) ioctl(terminal, FIONREAD, &waiting), printf("%d ", waiting);
    else if (is("row")) print_row();
    else if (is("cursor")) printf("%d,%d ", getcury(win), getcurx(win));
    else return 0;
    return 1;
}

static int set_up(void)
{
    char string[4096];
    int n[4];
    if (is("cbreak")) cbreak();
    else if (is("nocbreak")) nocbreak();
    else if (is("raw")) raw();
    else if (is("halfdelay")) halfdelay(number());
    else if (is("echo")) echo();
    else if (is("nonl")) nonl();
    else if (is("keypad")) keypad(win, number());
    else if (is("meta")) meta(win, number());
    else if (is("timeout")) wtimeout(win, number());
    else if (is("notimeout")) notimeout(win, TRUE);
    else if (is("scrollok")) scrollok(win, TRUE);
    else if (is("refresh")) wrefresh(win);
    else if (is("prefresh")) prefresh(win, 10, 10, 5, 5, 8, 8);
    else if (is("endwin")) endwin();
    else if (is("addstr")) text(string), waddstr(win, string);
    else if (is("move")) n[0] = number(), wmove(win, n[0], number());
    else if (is("newpad")) n[0] = number(), win = newpad(n[0], number());
    else if (is("newwin")) n[0] = number(), n[1] = number(), n[2] = number(), win = newwin(n[0], n[1], n[2], number());
    else if (is("set_escdelay")) printf("%d ", set_escdelay(number()));
    else if (is("get_escdelay")) printf("%d ", get_escdelay());
    else if (is("ESCDELAY")) ESCDELAY = number();
    else return 0;
    return 1;
}

static void print_waiting_keys(void)
{
    int key, delay = wgetdelay(win);
    wtimeout(win, 0);
    while ((key = wgetch(win)) != ERR) {
        if (key == KEY_MOUSE)
            print_event();
        else
            print_key(key);
    }
    wtimeout(win, delay);
}

static void print_scanned(void)
{
    char word[10] = "";
    int value = 0, fields = wscanw(win, "%d %9s", &value, word);
    printf("%d %d ", fields, value);
    print_text(word);
}

static int read_input(void)
{
    static char line[4096];
    static wint_t wide[4096];
    int i = 0;
    if (is("getch")) print_key(wgetch(win));
    else if (is("code")) printf("%d ", wgetch(win));
    else if (is("keys")) print_waiting_keys();
    else if (is("get_wch")) wide[0] = 0, i = wget_wch(win, wide), printf("%d:%x ", i, i == ERR ? 0 : wide[0]);
    else if (is("ungetch")) printf("%d ", ungetch(number()));
    else if (is("unget_wch")) printf("%d ", unget_wch(number()));
    else if (is("flushinp")) flushinp();
    else if (is("getnstr")) strcpy(line, "?"), printf("%d ", wgetnstr(win, line, number())), print_text(line);
    else if (is("scanw")) print_scanned();
    else if (is("getn_wstr")) {
        memset(wide, 0, sizeof wide);
        for (printf("%d ", wgetn_wstr(win, wide, number())); wide[i]; i++)
            printf("%x ", wide[i]);
    } else return 0;
    return 1;
}

static int use_key_table(void)
{
    char string[4096], *bound;
    int code;
    if (is("keyname")) print_text(keyname(number()));
    else if (is("key_name")) print_text(key_name(number()));
    else if (is("has_key")) printf("%d ", has_key(number()));
    else if (is("define_key")) code = number(), printf("%d ", define_key(text(string) ? string : NULL, code));
    else if (is("key_defined")) text(string), printf("%d ", key_defined(string));
    else if (is("keybound")) code = number(), print_text(bound = keybound(code, number())), free(bound);
    else if (is("keyok")) code = number(), printf("%d ", keyok(code, number()));
    else if (is("table")) {
        for (code = KEY_MIN; code < 1024; code++)
            if (has_key(code))
                printf("%d ", code), print_key(code), print_text(bound = keybound(code, 0)), free(bound);
    } else return 0;
    return 1;
}

static int use_mouse(void)
{
    MEVENT event = {0, 0, 0, 0, 0};
    mmask_t old = 0;
    int y, x;
    if (is("mousemask")) printf("%#x ", (unsigned) mousemask((mmask_t) number(), &old)), printf("%#x ", (unsigned) old);
    else if (is("listen")) mousemask((mmask_t) number(), NULL);
    else if (is("mouseinterval")) printf("%d ", mouseinterval(number()));
    else if (is("has_mouse")) printf("%d ", has_mouse());
    else if (is("getmouse")) print_event();
    else if (is("wenclose")) y = number(), printf("%d ", wenclose(win, y, number()));
    else if (is("wmouse_trafo")) {
        y = number(), x = number();
        printf("%d:", wmouse_trafo(win, &y, &x, number()));
        printf("%d,%d ", y, x);
    } else if (is("ungetmouse")) {
        event.y = number(), event.x = number(), event.bstate = (mmask_t) number();
        printf("%d ", ungetmouse(&event));
    } else return 0;
    return 1;
}

static int take_top_line(WINDOW *line, int columns)
{
    return line && columns ? OK : ERR;
}

int main(int argc, char **argv)
{
    struct winsize size = {24, 80, 0, 0};
    int i;
    alarm(20);
    setlocale(LC_ALL, "");
    if (setsid() < 0 || openpty(&keyboard, &terminal, NULL, NULL, &size) < 0 || ioctl(terminal, TIOCSCTTY, 0) < 0)
        return 2;
    signal(SIGHUP, SIG_IGN);
    fcntl(keyboard, F_SETFL, O_NONBLOCK);
    if (getenv("RIP_OFF_A_LINE"))
        ripoffline(1, take_top_line);
    if (!newterm(NULL, fdopen(terminal, "w"), fdopen(dup(terminal), "r")))
        return 3;
    win = stdscr;
    cbreak(), noecho(), keypad(win, TRUE);
    refresh(), refresh(), sent(); /* ncurses clears the screen in both. */
    for (i = 1; i < argc; i++) {
        command = argv[i];
        if (!act_as_user() && !set_up() && !read_input() && !use_key_table() && !use_mouse())
            return 4;
        fflush(stdout);
    }
    endwin();
    return 0;
}
