/* `screen ROWS COLS`: prints the cells that libvterm shows after the bytes on standard input, a line each. */
#include <stdio.h>
#include <stdlib.h>
#include <vterm.h>

static void print_color(const VTermColor *color) {
    if (VTERM_COLOR_IS_DEFAULT_FG(color) || VTERM_COLOR_IS_DEFAULT_BG(color)) printf(" -");
    else if (VTERM_COLOR_IS_INDEXED(color)) printf(" %d", color->indexed.idx);
    else printf(" %d,%d,%d", color->rgb.red, color->rgb.green, color->rgb.blue);
}

static void print_cell(const VTermScreenCell *cell) {
    int has_ink = cell->attrs.reverse || cell->attrs.underline;
    for (int i = 0; i < VTERM_MAX_CHARS_PER_CELL && cell->chars[i]; i++)
        if (cell->chars[i] != ' ') has_ink = printf("%x ", cell->chars[i]);
    if (has_ink) printf("%d%d%d", cell->attrs.bold, cell->attrs.underline, cell->attrs.reverse), print_color(&cell->fg);
    print_color(&cell->bg);
    putchar('\n');
}

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    int rows = atoi(argv[1]), cols = atoi(argv[2]);
    VTerm *terminal = vterm_new(rows, cols);
    VTermScreen *screen = vterm_obtain_screen(terminal);
    vterm_set_utf8(terminal, 1);
    vterm_screen_reset(screen, 1);

    /* Fed up to each escape, since libvterm mishandles a character that two writes share. */
    char *piece = NULL;
    size_t room = 0;
    for (ssize_t length; (length = getdelim(&piece, &room, '\033', stdin)) > 0;) vterm_input_write(terminal, piece, length);
    free(piece);

    VTermScreenCell cell;
    for (VTermPos at = {0, 0}; at.row < rows; at.row++)
        for (at.col = 0; at.col < cols; at.col += cell.width) vterm_screen_get_cell(screen, at, &cell), print_cell(&cell);
    return 0;
}
