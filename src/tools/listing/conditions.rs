//! A string with conditions, laid out like a program.

/// A string with no condition is only broken at its parameters if it is longer than this.
const LONG: usize = 50;

/// Gives each part of a condition, and each use of a parameter, a line of its own.
pub(super) fn indented(spelled: &[u8]) -> Vec<u8> {
    let mut out = Vec::new();
    let new_line = |out: &mut Vec<u8>, depth: usize| {
        out.push(b'\n');
        out.resize(out.len() + 2 + depth, b'\t');
    };
    // For the string and each open condition: whether its parameters start lines.
    let mut breaks = vec![breaks_at_parameters(spelled)];
    let mut rest = spelled;
    while !rest.is_empty() {
        let is_pair = matches!(rest, [b'\\' | b'^', _, ..] | [b'%', b'?' | b't' | b'e' | b';' | b'p', ..]);
        let (token, later) = rest.split_at(1 + usize::from(is_pair));
        let (depth, text_follows) = (breaks.len() - 1, later.first().is_some_and(|&byte| byte != b'%'));
        let (before, after) = match token {
            b"%?" => {
                breaks.push(breaks_at_parameters(later));
                (Some(depth), None)
            }
            b"%t" => (Some(depth), None),
            b"%e" => {
                breaks[depth] = breaks_at_parameters(later);
                (Some(depth.saturating_sub(1)), (text_follows && !breaks[depth]).then_some(depth))
            }
            b"%;" if depth > 0 => {
                breaks.pop();
                let starts_own_line = matches!(later, [] | [b'%'] | [b'%', b'?' | b'e' | b';', ..]);
                (Some(depth - 1), (!starts_own_line).then_some(depth - 1))
            }
            b"%p" if breaks[depth] && !out.ends_with(b"\t") => (Some(depth), None),
            _ => (None, None),
        };
        before.into_iter().for_each(|depth| new_line(&mut out, depth));
        out.extend(if token == b" " { br"\s" } else { token });
        after.into_iter().for_each(|depth| new_line(&mut out, depth));
        rest = later;
    }
    out
}

fn breaks_at_parameters(text: &[u8]) -> bool {
    match text.windows(2).position(|pair| pair == b"%;") {
        Some(end) => contains(&text[..end], b"%p"),
        None => text.len() > LONG && contains(text, b"%p"),
    }
}

pub(super) fn contains(text: &[u8], part: &[u8]) -> bool {
    text.windows(part.len()).any(|window| window == part)
}
