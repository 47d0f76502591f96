//! Colour pairs: defining them by number, and handing them out on request.

use super::Screen;
use super::pair_allocator::{Allocator, Index};
use crate::output::Color;
use crate::terminfo::cap;
use crate::window::{Refused, Result, require};

impl Screen {
    /// The pair of that number, if colours are started and there is one.
    #[inline(always)]
    pub fn existing_pair(&self, number: i32) -> Result<u16> {
        require((0..self.colors.pair_limit()).contains(&number)).map(|()| number as u16)
    }

    fn existing_colors(&self, colors: [i32; 2]) -> Result<[Color; 2]> {
        let exists = |&color: &i32| color < self.colors.count && (color >= 0 || self.colors.defaults.is_some());
        require(self.colors.is_started() && colors.iter().all(exists)).map(|()| colors.map(Color::numbered))
    }

    pub fn define_pair(&mut self, number: i32, numbers: [i32; 2]) -> Result {
        let (pair, colors) = (self.existing_pair(number)?, self.existing_colors(numbers)?);
        if pair == 0 {
            return require(self.colors.defaults.is_some()).map(|()| self.colors.nominal_defaults = Some(colors));
        }
        self.colors.allocator.release(pair, self.output.palette().pair(pair));
        self.colors.allocator.occupy(pair, colors);
        self.output.palette_mut().set_pair(pair, colors);
        if self.entry.string(cap::INITIALIZE_PAIR).is_some() {
            let levels = [self.color_content(numbers[0])?, self.color_content(numbers[1])?];
            self.output.send_with(&self.entry, cap::INITIALIZE_PAIR, &[&[number], levels.as_flattened()].concat());
        }
        Ok(())
    }

    #[inline(always)]
    pub fn pair_content(&self, number: i32) -> Result<[i32; 2]> {
        let pair = self.existing_pair(number)?;
        let nominal = if pair == 0 { self.colors.nominal_defaults } else { None };
        let [foreground, background] = nominal.unwrap_or(self.output.palette().pair(pair));
        Ok([foreground.number(), background.number()])
    }

    fn pair_index(&mut self) -> &Index {
        let (Allocator { ticks, index, .. }, palette) = (&mut self.colors.allocator, self.output.palette());
        index.get_or_insert_with(|| {
            let mut index = Index::default();
            let used = (0..=u16::MAX).zip(ticks.iter()).filter(|&(_, &tick)| tick != 0);
            used.for_each(|(pair, &tick)| index.insert(pair, palette.pair(pair), tick));
            index
        })
    }

    pub fn find_pair(&mut self, colors: [i32; 2]) -> Result<u16> {
        let colors = self.existing_colors(colors)?;
        self.pair_index().find(colors).ok_or(Refused)
    }

    /// What [`find_pair`](Self::find_pair) gives, unless that has yet to build its index.
    #[inline]
    pub fn known_pair(&self, colors: [i32; 2]) -> Option<Result<u16>> {
        let index = self.colors.allocator.index.as_ref()?;
        Some(self.existing_colors(colors).and_then(|colors| index.find(colors).ok_or(Refused)))
    }

    /// Whether defining this pair is sure to allocate nothing.
    pub fn has_room_for_pair(&self, number: i32) -> bool {
        let (allocator, index) = (&self.colors.allocator, number as usize);
        let is_plain = allocator.index.is_none() && self.entry.string(cap::INITIALIZE_PAIR).is_none();
        is_plain && index < allocator.ticks.capacity() && self.output.palette().has_room_for(index)
    }

    /// A pair with these colours: one that has them, a free one, or else the oldest.
    pub fn allocate_pair(&mut self, colors: [i32; 2]) -> Result<u16> {
        self.existing_colors(colors)?;
        if let Ok(pair) = self.find_pair(colors) {
            return Ok(pair);
        }
        let (allocator, last) = (&self.colors.allocator, (self.colors.pair_count - 1) as u16);
        let in_turn = (allocator.last_allocated..=last).skip(1).chain(1..=allocator.last_allocated);
        let may_have_free = allocator.used < self.colors.pair_limit() as usize - 1;
        let free = may_have_free.then(|| in_turn.into_iter().find(|&pair| allocator.is_free(pair))).flatten();
        let pair = free.or_else(|| self.pair_index().by_age.values().next().copied()).ok_or(Refused)?;
        self.define_pair(pair.into(), colors)?;
        self.colors.allocator.last_allocated = pair;
        Ok(pair)
    }

    pub fn free_pair(&mut self, number: i32) -> Result {
        let pair = self.existing_pair(number)?;
        require(pair != 0)?;
        self.colors.allocator.release(pair, self.output.palette().pair(pair));
        self.output.palette_mut().set_pair(pair, [Color::numbered(0); 2]);
        Ok(())
    }

    /// Frees every pair.
    pub fn reset_pairs(&mut self) {
        for pair in 1..std::mem::take(&mut self.colors.allocator).ticks.len() {
            self.output.palette_mut().set_pair(pair as u16, [Color::numbered(0); 2]);
        }
    }
}
