extern chtype acs_map[]; /* The terminal's line characters and symbols, by their VT100 letters. */
#define NCURSES_ACS(letter) (acs_map[NCURSES_CAST(unsigned char, letter)]) /* One of them. */

#define ACS_ULCORNER NCURSES_ACS('l') /* The upper left corner. */
#define ACS_URCORNER NCURSES_ACS('k') /* The upper right corner. */
#define ACS_LLCORNER NCURSES_ACS('m') /* The lower left corner. */
#define ACS_LRCORNER NCURSES_ACS('j') /* The lower right corner. */
#define ACS_LTEE NCURSES_ACS('t') /* A junction on a left edge. */
#define ACS_RTEE NCURSES_ACS('u') /* A junction on a right edge. */
#define ACS_TTEE NCURSES_ACS('w') /* A junction on a top edge. */
#define ACS_BTEE NCURSES_ACS('v') /* A junction on a bottom edge. */
#define ACS_HLINE NCURSES_ACS('q') /* A horizontal line. */
#define ACS_VLINE NCURSES_ACS('x') /* A vertical line. */
#define ACS_PLUS NCURSES_ACS('n') /* Two lines that cross. */
#define ACS_S1 NCURSES_ACS('o') /* A line at the top of the cell. */
#define ACS_S3 NCURSES_ACS('p') /* A line above the middle. */
#define ACS_S7 NCURSES_ACS('r') /* A line below the middle. */
#define ACS_S9 NCURSES_ACS('s') /* A line at the bottom. */
#define ACS_LARROW NCURSES_ACS(',') /* An arrow to the left. */
#define ACS_RARROW NCURSES_ACS('+') /* An arrow to the right. */
#define ACS_UARROW NCURSES_ACS('-') /* An arrow up. */
#define ACS_DARROW NCURSES_ACS('.') /* An arrow down. */
#define ACS_BLOCK NCURSES_ACS('0') /* A filled cell. */
#define ACS_BOARD NCURSES_ACS('h') /* A pattern of squares. */
#define ACS_CKBOARD NCURSES_ACS('a') /* A shaded cell. */
#define ACS_BULLET NCURSES_ACS('~') /* A dot. */
#define ACS_DIAMOND NCURSES_ACS('`') /* A diamond. */
#define ACS_LANTERN NCURSES_ACS('i') /* A lantern. */
#define ACS_DEGREE NCURSES_ACS('f') /* The degree sign. */
#define ACS_PLMINUS NCURSES_ACS('g') /* Plus or minus. */
#define ACS_LEQUAL NCURSES_ACS('y') /* Less than or equal to. */
#define ACS_GEQUAL NCURSES_ACS('z') /* Greater than or equal to. */
#define ACS_NEQUAL NCURSES_ACS('|') /* Not equal to. */
#define ACS_PI NCURSES_ACS('{') /* The letter pi. */
#define ACS_STERLING NCURSES_ACS('}') /* The pound sign. */

/* The lines by their arms, clockwise from the top: B is blank and S is single. */
#define ACS_BSSB ACS_ULCORNER
#define ACS_BBSS ACS_URCORNER
#define ACS_SSBB ACS_LLCORNER
#define ACS_SBBS ACS_LRCORNER
#define ACS_SSSB ACS_LTEE
#define ACS_SBSS ACS_RTEE
#define ACS_BSSS ACS_TTEE
#define ACS_SSBS ACS_BTEE
#define ACS_BSBS ACS_HLINE
#define ACS_SBSB ACS_VLINE
#define ACS_SSSS ACS_PLUS

#if NCURSES_WIDECHAR
extern cchar_t *_nc_wacs; /* The same table in complex characters, with double and thick lines. */
#define NCURSES_WACS(letter) (&_nc_wacs[NCURSES_CAST(unsigned char, letter)]) /* One of them. */

#define WACS_ULCORNER NCURSES_WACS('l') /* The upper left corner. */
#define WACS_URCORNER NCURSES_WACS('k') /* The upper right corner. */
#define WACS_LLCORNER NCURSES_WACS('m') /* The lower left corner. */
#define WACS_LRCORNER NCURSES_WACS('j') /* The lower right corner. */
#define WACS_LTEE NCURSES_WACS('t') /* A junction on a left edge. */
#define WACS_RTEE NCURSES_WACS('u') /* A junction on a right edge. */
#define WACS_TTEE NCURSES_WACS('w') /* A junction on a top edge. */
#define WACS_BTEE NCURSES_WACS('v') /* A junction on a bottom edge. */
#define WACS_HLINE NCURSES_WACS('q') /* A horizontal line. */
#define WACS_VLINE NCURSES_WACS('x') /* A vertical line. */
#define WACS_PLUS NCURSES_WACS('n') /* Two lines that cross. */
#define WACS_S1 NCURSES_WACS('o') /* A line at the top of the cell. */
#define WACS_S3 NCURSES_WACS('p') /* A line above the middle. */
#define WACS_S7 NCURSES_WACS('r') /* A line below the middle. */
#define WACS_S9 NCURSES_WACS('s') /* A line at the bottom. */
#define WACS_LARROW NCURSES_WACS(',') /* An arrow to the left. */
#define WACS_RARROW NCURSES_WACS('+') /* An arrow to the right. */
#define WACS_UARROW NCURSES_WACS('-') /* An arrow up. */
#define WACS_DARROW NCURSES_WACS('.') /* An arrow down. */
#define WACS_BLOCK NCURSES_WACS('0') /* A filled cell. */
#define WACS_BOARD NCURSES_WACS('h') /* A pattern of squares. */
#define WACS_CKBOARD NCURSES_WACS('a') /* A shaded cell. */
#define WACS_BULLET NCURSES_WACS('~') /* A dot. */
#define WACS_DIAMOND NCURSES_WACS('`') /* A diamond. */
#define WACS_LANTERN NCURSES_WACS('i') /* A lantern. */
#define WACS_DEGREE NCURSES_WACS('f') /* The degree sign. */
#define WACS_PLMINUS NCURSES_WACS('g') /* Plus or minus. */
#define WACS_LEQUAL NCURSES_WACS('y') /* Less than or equal to. */
#define WACS_GEQUAL NCURSES_WACS('z') /* Greater than or equal to. */
#define WACS_NEQUAL NCURSES_WACS('|') /* Not equal to. */
#define WACS_PI NCURSES_WACS('{') /* The letter pi. */
#define WACS_STERLING NCURSES_WACS('}') /* The pound sign. */

#define WACS_D_ULCORNER NCURSES_WACS('C') /* The upper left corner, double. */
#define WACS_D_URCORNER NCURSES_WACS('B') /* The upper right corner, double. */
#define WACS_D_LLCORNER NCURSES_WACS('D') /* The lower left corner, double. */
#define WACS_D_LRCORNER NCURSES_WACS('A') /* The lower right corner, double. */
#define WACS_D_LTEE NCURSES_WACS('F') /* A junction on a left edge, double. */
#define WACS_D_RTEE NCURSES_WACS('G') /* A junction on a right edge, double. */
#define WACS_D_TTEE NCURSES_WACS('I') /* A junction on a top edge, double. */
#define WACS_D_BTEE NCURSES_WACS('H') /* A junction on a bottom edge, double. */
#define WACS_D_HLINE NCURSES_WACS('R') /* A horizontal line, double. */
#define WACS_D_VLINE NCURSES_WACS('Y') /* A vertical line, double. */
#define WACS_D_PLUS NCURSES_WACS('E') /* Two lines that cross, double. */

#define WACS_T_ULCORNER NCURSES_WACS('L') /* The upper left corner, thick. */
#define WACS_T_URCORNER NCURSES_WACS('K') /* The upper right corner, thick. */
#define WACS_T_LLCORNER NCURSES_WACS('M') /* The lower left corner, thick. */
#define WACS_T_LRCORNER NCURSES_WACS('J') /* The lower right corner, thick. */
#define WACS_T_LTEE NCURSES_WACS('T') /* A junction on a left edge, thick. */
#define WACS_T_RTEE NCURSES_WACS('U') /* A junction on a right edge, thick. */
#define WACS_T_TTEE NCURSES_WACS('W') /* A junction on a top edge, thick. */
#define WACS_T_BTEE NCURSES_WACS('V') /* A junction on a bottom edge, thick. */
#define WACS_T_HLINE NCURSES_WACS('Q') /* A horizontal line, thick. */
#define WACS_T_VLINE NCURSES_WACS('X') /* A vertical line, thick. */
#define WACS_T_PLUS NCURSES_WACS('N') /* Two lines that cross, thick. */

/* The lines by their arms, clockwise from the top: B is blank, S single, D double and T thick. */
#define WACS_BSSB WACS_ULCORNER
#define WACS_BBSS WACS_URCORNER
#define WACS_SSBB WACS_LLCORNER
#define WACS_SBBS WACS_LRCORNER
#define WACS_SSSB WACS_LTEE
#define WACS_SBSS WACS_RTEE
#define WACS_BSSS WACS_TTEE
#define WACS_SSBS WACS_BTEE
#define WACS_BSBS WACS_HLINE
#define WACS_SBSB WACS_VLINE
#define WACS_SSSS WACS_PLUS
#define WACS_BDDB WACS_D_ULCORNER
#define WACS_BBDD WACS_D_URCORNER
#define WACS_DDBB WACS_D_LLCORNER
#define WACS_DBBD WACS_D_LRCORNER
#define WACS_DDDB WACS_D_LTEE
#define WACS_DBDD WACS_D_RTEE
#define WACS_BDDD WACS_D_TTEE
#define WACS_DDBD WACS_D_BTEE
#define WACS_BDBD WACS_D_HLINE
#define WACS_DBDB WACS_D_VLINE
#define WACS_DDDD WACS_D_PLUS
#define WACS_BTTB WACS_T_ULCORNER
#define WACS_BBTT WACS_T_URCORNER
#define WACS_TTBB WACS_T_LLCORNER
#define WACS_TBBT WACS_T_LRCORNER
#define WACS_TTTB WACS_T_LTEE
#define WACS_TBTT WACS_T_RTEE
#define WACS_BTTT WACS_T_TTEE
#define WACS_TTBT WACS_T_BTEE
#define WACS_BTBT WACS_T_HLINE
#define WACS_TBTB WACS_T_VLINE
#define WACS_TTTT WACS_T_PLUS
#endif
