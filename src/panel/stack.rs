//! The order of the visible panels of one screen.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Bottom,
    Top,
}

/// Panels, known by any small handle, from the bottom up.
#[derive(Debug)]
pub struct Stack<P> {
    panels: Vec<P>,
}

impl<P> Default for Stack<P> {
    fn default() -> Self {
        Self { panels: Vec::new() }
    }
}

impl<P: Copy + PartialEq> Stack<P> {
    pub fn bottom_up(&self) -> &[P] {
        &self.panels
    }

    pub fn at(&self, end: End) -> Option<P> {
        if end == End::Top { self.panels.last() } else { self.panels.first() }.copied()
    }

    /// Puts a panel at one end, whether or not it is in the stack already.
    pub fn put(&mut self, panel: P, end: End) {
        self.remove(panel);
        self.panels.insert(if end == End::Top { self.panels.len() } else { 0 }, panel);
    }

    pub fn remove(&mut self, panel: P) {
        self.panels.retain(|&other| other != panel);
    }

    /// Each panel, between the one below it and the one above.
    pub fn with_neighbours(&self) -> impl Iterator<Item = (Option<P>, P, Option<P>)> {
        let panel = |level: usize| self.panels.get(level).copied();
        self.panels
            .iter()
            .enumerate()
            .map(move |(level, &own)| (level.checked_sub(1).and_then(panel), own, panel(level + 1)))
    }
}

#[cfg(test)]
mod tests {
    use super::{End, Stack};

    #[test]
    fn a_panel_is_in_the_stack_once() {
        let mut stack = Stack::default();
        "abca".chars().for_each(|panel| stack.put(panel, End::Top));
        stack.put('c', End::Bottom);
        assert_eq!(stack.bottom_up(), ['c', 'b', 'a']);
        stack.remove('b');
        assert_eq!(Vec::from_iter(stack.with_neighbours()), [(None, 'c', Some('a')), (Some('c'), 'a', None)]);
    }
}
