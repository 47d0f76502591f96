//! Draws docs/demo.svg from what examples/demo.c sends to a terminal. Run it with `make picture`.

#[path = "../tests/support/mod.rs"]
mod support;

use std::fs;

use support::{Attrs, CProgram, Cell, Color, Launch, Link, Snapshot, root};

const ROWS: usize = 27;
const COLUMNS: usize = 100;
const CELL_WIDTH: usize = 9;
const CELL_HEIGHT: usize = 18;
const MARGIN: usize = 10;
const INK: &str = "#d8d8d8";
const PAPER: &str = "#16181d";

fn main() {
    let demo = CProgram::file("examples/demo.c").flag("-O2").build(Link::Shared);
    let screen = Launch::new(demo).size(ROWS, COLUMNS).spawn().wait_for_text("q: quit").settle().screen();
    fs::write(root().join("docs/demo.svg"), picture(&screen)).expect("write the picture");
}

fn picture(screen: &Snapshot) -> String {
    let (width, height) = (COLUMNS * CELL_WIDTH + 2 * MARGIN, ROWS * CELL_HEIGHT + 2 * MARGIN);
    let rows = || screen.cells.iter().enumerate().map(|(row, cells)| (row * CELL_HEIGHT, cells));
    let areas: String = rows().map(|(top, cells)| half_row(top, cells, true) + &half_row(top, cells, false)).collect();
    let lines: String =
        rows().flat_map(|(top, cells)| columns(cells).map(move |(x, cell)| line(top, x, cell))).collect();
    let text: String =
        rows().flat_map(|(top, cells)| columns(cells).map(move |(x, cell)| glyph(top, x, cell))).collect();
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">
<title>The oxcurses demo: the Mandelbrot set beside a menu and text in several scripts</title>
<rect width="{width}" height="{height}" rx="8" fill="{PAPER}"/>
<g transform="translate({MARGIN} {MARGIN})" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15">
<g shape-rendering="crispEdges">
{areas}<path stroke="{INK}" fill="none" d="{lines}"/>
</g>
{text}
</g>
</svg>
"#
    )
}

fn columns(cells: &[Cell]) -> impl Iterator<Item = (usize, &Cell)> {
    cells.iter().enumerate().map(|(column, cell)| (column * CELL_WIDTH, cell))
}

/// The colours behind the upper or lower half of a row, as one rectangle for each run.
fn half_row(top: usize, cells: &[Cell], upper: bool) -> String {
    let fill = |cell: &Cell| if upper && cell.text == "▀" { ink_and_paper(cell).0 } else { ink_and_paper(cell).1 };
    let fills: Vec<String> = cells.iter().map(fill).collect();
    let (y, height) = (if upper { top } else { top + CELL_HEIGHT / 2 }, CELL_HEIGHT / 2);
    let mut shapes = String::new();
    let mut x = 0;
    for run in fills.chunk_by(String::eq) {
        let (fill, width) = (&run[0], run.len() * CELL_WIDTH);
        if fill != PAPER {
            shapes += &format!(r#"<path d="M{x} {y}h{width}v{height}H{x}" fill="{fill}"/>"#);
        }
        x += width;
    }
    shapes + "\n"
}

/// Line characters are drawn as paths, because fonts leave gaps between them.
fn line(top: usize, left: usize, cell: &Cell) -> String {
    let (x, y) = (left + CELL_WIDTH / 2, top + CELL_HEIGHT / 2);
    let arms = [
        ("│└┘├┤", format!("V{top}")),
        ("│┌┐├┤", format!("V{}", top + CELL_HEIGHT)),
        ("─┐┘┤", format!("H{left}")),
        ("─┌└├", format!("H{}", left + CELL_WIDTH)),
    ];
    let present = arms.iter().filter(|(characters, _)| characters.chars().any(|each| cell.text.starts_with(each)));
    present.map(|(_, arm)| format!("M{x} {y}{arm}")).collect()
}

fn glyph(top: usize, left: usize, cell: &Cell) -> String {
    if " ▀│─┌┐└┘├┤".contains(&cell.text) {
        return String::new();
    }
    let styles = [
        (Attrs::BOLD, r#" font-weight="bold""#),
        (Attrs::ITALIC, r#" font-style="italic""#),
        (Attrs::UNDERLINE, r#" text-decoration="underline""#),
        (Attrs::DIM, r#" opacity=".6""#),
    ];
    let style: String = styles.iter().filter(|(attrs, _)| cell.attrs.contains(*attrs)).map(|(_, text)| *text).collect();
    let text = cell.text.replace('&', "&amp;").replace('<', "&lt;");
    format!(
        r#"<text x="{left}" y="{}" fill="{}"{style}>{text}</text>"#,
        top + CELL_HEIGHT * 7 / 9,
        ink_and_paper(cell).0
    )
}

fn ink_and_paper(cell: &Cell) -> (String, String) {
    let (ink, paper) = (css(cell.fg, INK), css(cell.bg, PAPER));
    if cell.attrs.contains(Attrs::REVERSE) { (paper, ink) } else { (ink, paper) }
}

/// A colour of xterm's palette.
fn css(color: Color, default: &str) -> String {
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    let [red, green, blue] = match color {
        Color::Default => return default.to_owned(),
        Color::Rgb(red, green, blue) => [red, green, blue],
        Color::Indexed(index @ ..16) => [1, 2, 4].map(|bit| if index & bit == 0 { 0 } else { 205 }),
        Color::Indexed(index @ ..232) => [36, 6, 1].map(|unit| level((index - 16) / unit % 6)),
        Color::Indexed(index) => [8 + 10 * (index - 232); 3],
    };
    format!("#{red:02x}{green:02x}{blue:02x}")
}
