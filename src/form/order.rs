//! The fields of one page, and which of them a request leads to.

use super::Direction::{self, Backward, Forward};
use super::objects::{Page, PageBounds};
use super::request::{Jump, Step};
use super::{Field, FieldOptions, FieldRef};

impl Page {
    pub fn new(fields: &[FieldRef]) -> Self {
        let reading_order = |field: &Field| (field.corner().row, field.corner().column);
        let mut sorted: Vec<FieldRef> = Vec::with_capacity(fields.len());
        for &field in fields {
            sorted.insert(sorted.partition_point(|other| reading_order(other) < reading_order(field)), field);
        }
        Self { listed: fields.to_vec(), sorted }
    }

    pub fn bounds(&self) -> PageBounds {
        let last = self.listed.len() - 1;
        [&self.listed[0], &self.listed[last], &self.sorted[0], &self.sorted[last]].map(|field| field.index.get())
    }

    /// The field to start on: one that can be selected, or else one that can be seen.
    pub fn first(&self) -> FieldRef {
        let first_visible = || self.listed.iter().find(|field| field.has(FieldOptions::VISIBLE));
        self.listed.iter().find(|field| field.is_selectable()).or_else(first_visible).unwrap_or(&self.listed[0])
    }

    pub fn destination(&self, from: Option<FieldRef>, jump: Jump) -> FieldRef {
        let ring = Ring(if matches!(jump, Jump::Listed(_)) { &self.listed } else { &self.sorted });
        let last = ring.0.len() - 1;
        let start = from.and_then(|from| ring.0.iter().position(|field| field.is(from))).unwrap_or(last);
        let place = match jump {
            Jump::Listed(step) | Jump::Sorted(step) => match step {
                Step::Next => ring.beside(start, Forward),
                Step::Previous => ring.beside(start, Backward),
                Step::First => ring.beside(last, Forward),
                Step::Last => ring.beside(0, Backward),
            },
            Jump::Sideways(direction) => ring.on_same_row(start, direction),
            Jump::Vertical(direction) => ring.on_another_row(start, direction),
        };
        ring.0[place]
    }
}

/// Fields whose last is followed by their first.
struct Ring<'a>(&'a [FieldRef]);

impl Ring<'_> {
    /// The places of the selectable fields, once around from `start`, which comes last.
    fn walk(&self, start: usize, direction: Direction) -> impl Iterator<Item = usize> {
        let places = std::iter::successors(Some(start), move |&place| Some(direction.step(place, self.0.len())));
        places.skip(1).take(self.0.len()).filter(|&place| self.0[place].is_selectable())
    }

    #[inline(never)]
    fn beside(&self, start: usize, direction: Direction) -> usize {
        self.walk(start, direction).next().unwrap_or(start)
    }

    fn on_same_row(&self, start: usize, direction: Direction) -> usize {
        let row = self.0[start].corner().row;
        self.walk(start, direction).find(|&place| self.0[place].corner().row == row).unwrap_or(start)
    }

    /// On the nearest row that way, the first field that is not short of the start's column, or else the last.
    fn on_another_row(&self, start: usize, direction: Direction) -> usize {
        let corner = |place: usize| self.0[place].corner();
        let from = corner(start);
        let leaves_row = |&place: &usize| corner(place).row != from.row || corner(place).column == from.column;
        let Some(first) = self.walk(start, direction).find(leaves_row) else { return start };
        let is_short = |place: usize| (from.column - corner(place).column) * direction as i32 > 0;
        let mut row = std::iter::once(first).chain(self.walk(first, direction));
        match row.find(|&place| corner(place).row != corner(first).row || !is_short(place)) {
            Some(place) if corner(place).row == corner(first).row => place,
            past_row => self.beside(past_row.unwrap_or(first), direction.reversed()),
        }
    }
}
