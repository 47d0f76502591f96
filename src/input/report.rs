//! The two encodings in which a terminal reports the mouse.

/// Digits in one number of an SGR report; no screen needs more.
const MAX_DIGITS: usize = 5;

const BUTTON_BITS: u32 = 0b11;
const NO_BUTTON: u32 = 3;
const MOTION: u32 = 32;
const WHEEL: u32 = 64;
const FURTHER_BUTTONS: u32 = 128;

/// What happened. Buttons count from 1, and the wheel is 4 and 5.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Press(u32),
    Release(u32),
    /// The older encoding does not say which button came up.
    ReleaseAny,
    /// Motion, or a button that has no event bits.
    Position,
}

/// Motion with a button held, or the more that a terminal reports in its other mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Motion {
    Drag,
    Hover,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Report {
    pub action: Action,
    pub motion: Option<Motion>,
    pub y: i32,
    pub x: i32,
    pub shift: bool,
    pub alt: bool,
    pub control: bool,
}

/// Why some bytes are not a report.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoReport {
    Incomplete,
    Malformed,
}

/// Reads the report that follows `introducer` at the start of `body`, and says how many bytes of `body` it took.
pub fn parse(introducer: &[u8], body: &[u8]) -> Result<(Report, usize), NoReport> {
    if introducer.ends_with(b"<") { parse_decimal(body) } else { parse_bytes(body) }
}

/// The X10 encoding: three bytes, each 32 above its value. Column 224 wraps around to a null.
fn parse_bytes(body: &[u8]) -> Result<(Report, usize), NoReport> {
    let &[code, x, y] = body.first_chunk().ok_or(NoReport::Incomplete)?;
    let place = |byte: u8| i32::from(byte.wrapping_sub(b'!'));
    let code = code.checked_sub(b' ').ok_or(NoReport::Malformed)?;
    Ok((Report::new(code.into(), false, place(y), place(x)), 3))
}

/// The SGR encoding: `code;x;y`, then `M` for a press or `m` for a release.
fn parse_decimal(body: &[u8]) -> Result<(Report, usize), NoReport> {
    let mut rest = body;
    let (code, _) = take_number(&mut rest, b";")?;
    let (x, _) = take_number(&mut rest, b";")?;
    let (y, last) = take_number(&mut rest, b"Mm")?;
    Ok((Report::new(code.unsigned_abs(), last == b'm', (y - 1).max(0), (x - 1).max(0)), body.len() - rest.len()))
}

/// Takes a number and the byte after it, which must be one of `ends`. A drag out of the window can be negative.
fn take_number(rest: &mut &[u8], ends: &[u8]) -> Result<(i32, u8), NoReport> {
    let (sign, text) = rest.strip_prefix(b"-").map_or((1, *rest), |text| (-1, text));
    let (digits, after) = text.split_at(text.iter().take(MAX_DIGITS).take_while(|byte| byte.is_ascii_digit()).count());
    let (&end, after) = after.split_first().ok_or(NoReport::Incomplete)?;
    if digits.is_empty() || !ends.contains(&end) {
        return Err(NoReport::Malformed);
    }
    *rest = after;
    Ok((sign * digits.iter().fold(0, |number, digit| number * 10 + i32::from(digit - b'0')), end))
}

impl Report {
    fn new(code: u32, released: bool, y: i32, x: i32) -> Self {
        let of_button = if released { Action::Release } else { Action::Press };
        let action = match (code & (MOTION | WHEEL), code & BUTTON_BITS) {
            _ if code >= FURTHER_BUTTONS => Action::Position,
            (0, NO_BUTTON) => Action::ReleaseAny,
            (0, button) => of_button(1 + button),
            (WHEEL, direction @ (0 | 1)) => of_button(4 + direction),
            _ => Action::Position,
        };
        let kind = if code & BUTTON_BITS == NO_BUTTON { Motion::Hover } else { Motion::Drag };
        let motion = (code & (MOTION | WHEEL | FURTHER_BUTTONS) == MOTION).then_some(kind);
        Self { action, motion, y, x, shift: code & 4 != 0, alt: code & 8 != 0, control: code & 16 != 0 }
    }
}
