/* curses_intro(3X): insertion, deletion, and characters that straddle a subwindow's border. */
#include "../support/conformance.h"

static WINDOW *parent;

/* Shows `picture` as `parent`, and returns the subwindow of its columns 2 to 5. */
static WINDOW *middle_of(const char *picture) {
    parent = shown_window(picture);
    WINDOW *sub = derwin(parent, 0, 4, 0, 2);
    scrollok(sub, TRUE);
    return sub;
}

#define PARENT_DISPLAYS(picture)   \
    do {                           \
        touchwin(parent);          \
        DISPLAYS(parent, picture); \
    } while (0)

ASSERTION_IN(EVERY_LOCALE, 1, "an insert goes before the cursor's character, and what passes the edge is lost") {
    WINDOW *win = shown_window("abcd|efgh");
    SUCCEEDS(mvwinsch(win, 0, 1, 'X'));
    DISPLAYS(win, "aXbc|efgh");
}

ASSERTION_IN(MULTIBYTE, 2, "a character that an insert pushes half over the edge becomes background") {
    WINDOW *win = shown_window("abc[]");
    SUCCEEDS(mvwinsch(win, 0, 0, 'X'));
    DISPLAYS(win, "Xabc#");
}

ASSERTION_IN(MULTIBYTE, 3, "an inserted multi-column character shifts the line by its width") {
    WINDOW *win = shown_window("ab()e");
    SUCCEEDS(mvwins_wch(win, 0, 1, CELL("[]")));
    DISPLAYS(win, "a[]b#");
}

ASSERTION_IN(MULTIBYTE, 4, "every insert call moves from inside a character to its first column") {
    WINDOW *win = window("a[]d##|a[]d##|a[]d##");
    mvwins_wch(win, 0, 2, CELL("()"));
    CURSOR(win, 0, 1);
    mvwinsstr(win, 1, 2, "XY");
    CURSOR(win, 1, 1);
    SUCCEEDS(mvwins_wstr(win, 2, 2, wide("X")));
    CURSOR(win, 2, 1);
    DISPLAYS(win, "a()[]d|aXY[]d|aX[]d#");
}

ASSERTION_IN(MULTIBYTE, 5, "a delete frees as many columns as the character had, in the background's rendition") {
    WINDOW *win = window("a[]de");
    wbkgdset(win, '#' | A_UNDERLINE);
    mvwdelch(win, 0, 2);
    EQUAL(mvwinch(win, 0, 2), 'e');
    EQUAL(mvwinch(win, 0, 3), '#' | A_UNDERLINE);
    EQUAL(mvwinch(win, 0, 4), '#' | A_UNDERLINE);
}

ASSERTION(6, "a delete removes a complex character whole") {
    WINDOW *win = shown_window("a[]'`de");
    SUCCEEDS(mvwdelch(win, 0, 2));
    DISPLAYS(win, "ade##");
}

ASSERTION_IN(MULTIBYTE, 7, "in_wch in a subwindow reads a straddling character whole, at either border") {
    cchar_t cell;
    WINDOW *sub = middle_of("a[]bc()d");
    SUCCEEDS(mvwin_wch(sub, 0, 0, &cell));
    CELLS(&cell, 1, "[]");
    SUCCEEDS(mvwin_wch(sub, 0, 3, &cell));
    CELLS(&cell, 1, "()");
    PARENT_DISPLAYS("a[]bc()d");
}

ASSERTION_IN(MULTIBYTE, 8, "reading a subwindow's line gives its straddling characters whole") {
    wchar_t characters[8];
    cchar_t string[8];
    char bytes[16];
    WINDOW *sub = middle_of("a[]bc()d");
    winwstr(sub, characters);
    WIDE_STRING(characters, "[]bc()");
    win_wchstr(sub, string);
    CELLS(string, 4, "[]bc()");
    winnstr(sub, bytes, sizeof bytes - 1);
    STRING(bytes, text("[]bc()"));
}

ASSERTION_IN(MULTIBYTE, 9, "adding on a straddling character deletes all of it, and the cursor is not relocated") {
    WINDOW *sub = middle_of("a[]bc()d|efghijkl");
    SUCCEEDS(mvwaddch(sub, 0, 0, 'X'));
    CURSOR(sub, 0, 1);
    PARENT_DISPLAYS("a#Xbc()d|efghijkl");
    SUCCEEDS(mvwaddch(sub, 0, 3, 'Y'));
    PARENT_DISPLAYS("a#XbcY#d|efghijkl");
}

ASSERTION_IN(MULTIBYTE, 10, "inserting on a straddling character first deletes it, and the cursor is not relocated") {
    WINDOW *sub = middle_of("a[]bcdef");
    SUCCEEDS(mvwinsch(sub, 0, 0, 'X'));
    CURSOR(sub, 0, 0);
    PARENT_DISPLAYS("a#X#bcef");
}

ASSERTION_IN(MULTIBYTE, 11, "deleting on a straddling character first erases it, and the cursor is not relocated") {
    WINDOW *sub = middle_of("a[]bcdef|abcde()f");
    SUCCEEDS(mvwdelch(sub, 0, 0));
    CURSOR(sub, 0, 0);
    SUCCEEDS(mvwdelch(sub, 1, 3));
    CURSOR(sub, 1, 3);
    PARENT_DISPLAYS("a#bcd#ef|abcde##f");
}

ASSERTION_IN(MULTIBYTE, 12, "an insert or delete that would shift a straddling character deletes it first") {
    WINDOW *sub = middle_of("abcde()f|abcde()f");
    SUCCEEDS(mvwinsch(sub, 0, 1, 'X'));
    SUCCEEDS(mvwdelch(sub, 1, 1));
    PARENT_DISPLAYS("abcXde#f|abce###f");
}

ASSERTION_IN(MULTIBYTE, 13, "scrolling erases a character that straddles the start of a line") {
    SUCCEEDS(scroll(middle_of("abcdefgh|i[]jklmn|opqrstuv")));
    PARENT_DISPLAYS("ab#jklgh|i#qrstmn|op####uv");
}

ASSERTION_IN(MULTIBYTE, 14, "a character that straddles the end of a line scrolls, and orphans its old column") {
    WINDOW *sub = middle_of("abcdefgh|ijklm()n|opqrstuv");
    SUCCEEDS(wscrl(sub, 1));
    PARENT_DISPLAYS("abklm()h|ijqrst#n|op####uv");
    SUCCEEDS(wscrl(sub, -2));
    PARENT_DISPLAYS("ab#####h|ij#####n|opklm()v");
}

ASSERTION_IN(MULTIBYTE, 15, "a straddling character that scrolls into another's place leaves no orphan") {
    SUCCEEDS(scroll(middle_of("abcde[]f|ghijk()l|mnopq{}r")));
    PARENT_DISPLAYS("abijk()f|ghopq{}l|mn#####r");
}

ASSERTION_IN(MULTIBYTE, 16, "a border on the subwindow deletes the straddling characters") {
    SUCCEEDS(wborder(middle_of("a[]bc()d|e[]fg()h|i[]jk()l"), '!', '!', '-', '-', '+', '+', '+', '+'));
    PARENT_DISPLAYS("a#+--+#d|e#!fg!#h|i#+--+#l");
}

ASSERTION_IN(MULTIBYTE, 17, "erasing a subwindow deletes the straddling characters") {
    SUCCEEDS(werase(middle_of("a[]bc()d")));
    PARENT_DISPLAYS("a######d");
}

ASSERTION_IN(MULTIBYTE, 18, "a change inside a subwindow can change the screen outside it") {
    WINDOW *sub = middle_of("a[]bcdef");
    mvwaddch(sub, 0, 0, 'X');
    wrefresh(sub);
    EQUAL(shown(0, 2).characters[0], 'X');
    CHECK(wcschr(L" #", shown(0, 1).characters[0]));
}

ASSERTION_IN(MULTIBYTE, 19, "after a pop-up in a subwindow, restoring and refreshing the parent mends all") {
    WINDOW *sub = middle_of("a[]bc()d"), *save = dupwin(parent);
    winsstr(sub, "WXYZ");
    wrefresh(sub);
    overwrite(save, parent);
    PARENT_DISPLAYS("a[]bc()d");
}

ASSERTION_IN(MULTIBYTE, 20, "deleting a subwindow's line treats straddling characters as scrolling does") {
    SUCCEEDS(wdeleteln(middle_of("abcdefgh|i[]jk()l")));
    PARENT_DISPLAYS("ab#jk()h|i######l");
}

ASSERTION_IN(MULTIBYTE, 21, "a multi-column character wraps at the subwindow's edge, and never comes to straddle it") {
    WINDOW *sub = middle_of("abcdefgh|ijklmnop");
    SUCCEEDS(mvwadd_wch(sub, 0, 3, CELL("[]")));
    PARENT_DISPLAYS("abcde#gh|ij[]mnop");
}
