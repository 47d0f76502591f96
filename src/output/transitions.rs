//! Changes of rendition that have been worked out before. A busy frame makes the same few thousands of times.

use super::pen::Pen;
use crate::cell::Rendition;

const SLOTS: usize = 256;
const ROOM: usize = 31;

#[derive(Clone, Copy)]
struct Transition {
    renditions: [Rendition; 2],
    /// That of the table when this was stored; 0 in an empty slot.
    generation: u64,
    pen: Pen,
    length: u8,
    bytes: [u8; ROOM],
}

/// Keeps nothing until it is [reset](Self::reset).
#[derive(Clone, Default)]
pub struct Transitions {
    slots: Vec<Transition>,
    generation: u64,
}

#[inline(always)]
fn slot(renditions: [Rendition; 2]) -> usize {
    let [from, to] = renditions.map(|rendition| u64::from(rendition.bits()));
    ((from << 32 | to).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - SLOTS.ilog2())) as usize
}

impl Transitions {
    /// Forgets all, as when a pair gets other colours. Only the first call allocates.
    pub fn reset(&mut self) {
        let renditions = [Rendition::NORMAL; 2];
        self.slots
            .resize(SLOTS, Transition { renditions, generation: 0, pen: Pen::PLAIN, length: 0, bytes: [0; ROOM] });
        self.generation += 1;
    }

    /// Appends the bytes from one rendition to another, and returns the new pen, if they are known.
    #[inline(always)]
    pub fn replay(&self, renditions: [Rendition; 2], out: &mut Vec<u8>) -> Option<Pen> {
        let is_it = |known: &&Transition| known.renditions == renditions && known.generation == self.generation;
        let first = slot(renditions);
        self.slots.get(first).filter(is_it).or_else(|| self.slots.get(first ^ 1).filter(is_it)).map(|known| {
            // A copy of fixed length needs no call.
            let end = out.len() + usize::from(known.length);
            out.extend_from_slice(&known.bytes);
            out.truncate(end);
            known.pen
        })
    }

    pub fn record(&mut self, renditions: [Rendition; 2], pen: Pen, sent: &[u8]) {
        let first = slot(renditions);
        if first < self.slots.len() && sent.len() <= ROOM {
            // What was there moves to the slot beside it, so that two that meet do not evict each other for ever.
            if self.slots[first].generation == self.generation {
                self.slots.swap(first, first ^ 1);
            }
            let known = &mut self.slots[first];
            *known = Transition { renditions, generation: self.generation, pen, length: sent.len() as u8, ..*known };
            known.bytes[..sent.len()].copy_from_slice(sent);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_transition_is_replayed_until_the_next_reset() {
        let (mut table, mut out) = (Transitions::default(), b"a".to_vec());
        let [there, back] = [[0, 1], [1, 0]].map(|pairs| pairs.map(|pair| Rendition::NORMAL.with_pair(pair)));
        table.reset();
        table.record(there, Pen::PLAIN, b"red");
        table.record(back, Pen::PLAIN, &[b'x'; ROOM + 1]);
        assert_eq!([table.replay(there, &mut out), table.replay(back, &mut out)], [Some(Pen::PLAIN), None]);
        table.reset();
        assert_eq!((table.replay(there, &mut out), &*out), (None, &b"ared"[..]));
    }

    #[test]
    fn two_transitions_with_one_slot_are_both_kept() {
        let (mut table, mut out) = (Transitions::default(), Vec::new());
        let mut all = (1..).map(|pair| [Rendition::NORMAL, Rendition::NORMAL.with_pair(pair)]);
        let first = all.next().unwrap();
        let second = all.find(|&other| slot(other) == slot(first)).unwrap();
        table.reset();
        table.record(first, Pen::PLAIN, b"1");
        table.record(second, Pen::PLAIN, b"2");
        [first, second].into_iter().for_each(|renditions| _ = table.replay(renditions, &mut out));
        assert_eq!(out, b"12");
    }
}
