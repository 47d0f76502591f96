//! Mouse reports to the events that a program asked for: presses, releases and clicks.

use std::collections::VecDeque;
use std::time::Duration;

use super::report::{Action, Motion, Report};

/// The longest pause within a click, in milliseconds, until the program sets another.
pub const DEFAULT_CLICK_INTERVAL: u32 = 166;

const BITS_PER_BUTTON: u32 = 5;
const RELEASED: u32 = 1;
const PRESSED: u32 = 2;
/// Double and triple clicks are the next two bits.
const CLICKED: u32 = 4;
const CONTROL: u32 = 1 << 25;
const SHIFT: u32 = 1 << 26;
const ALT: u32 = 1 << 27;
const POSITION: u32 = 1 << 28;
const REPORTABLE: u32 = (POSITION << 1) - 1;

/// The buttons above this one are the wheel, which is never released.
const LAST_REAL_BUTTON: u32 = 3;
/// Events that the program has been told of, but has not fetched, are forgotten beyond this many.
const MAX_ANNOUNCED: usize = 64;

/// A mouse event, with `state` in the bits of `mmask_t`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Event {
    pub device: i16,
    pub y: i32,
    pub x: i32,
    pub z: i32,
    pub state: u32,
}

/// Presses and releases of one button in one place, which may still grow into a click.
#[derive(Clone, Copy, Debug)]
struct Gesture {
    button: u32,
    /// The place and the modifiers.
    base: Event,
    clicks: u32,
    is_down: bool,
}

#[derive(Debug)]
pub struct Mouse {
    mask: u32,
    /// The longest pause within a click, in milliseconds.
    pub interval: u32,
    is_started: bool,
    /// The most that the terminal has reported since the mask was set, which tells the mode that it is in.
    motion_seen: Option<Motion>,
    has_seen_more_motion: bool,
    held: Vec<u32>,
    gesture: Option<Gesture>,
    finished: VecDeque<Event>,
    announced: VecDeque<Event>,
}

impl Default for Mouse {
    fn default() -> Self {
        Self {
            mask: 0,
            interval: DEFAULT_CLICK_INTERVAL,
            is_started: false,
            motion_seen: None,
            has_seen_more_motion: false,
            held: Vec::new(),
            gesture: None,
            finished: VecDeque::new(),
            announced: VecDeque::new(),
        }
    }
}

impl Mouse {
    /// The events that the program wants.
    pub fn mask(&self) -> u32 {
        self.mask
    }

    /// Whether the program has ever asked for events, on a terminal that has them.
    pub fn is_started(&self) -> bool {
        self.is_started
    }

    /// Hands over the newest announced event that the program wants.
    pub fn fetch(&mut self) -> Option<Event> {
        std::iter::from_fn(|| self.announced.pop_back()).find(|event| event.state & self.mask != 0)
    }

    pub(super) fn set_mask(&mut self, mask: u32) {
        self.mask = mask & REPORTABLE;
        self.is_started |= mask != 0;
        self.motion_seen = None;
    }

    pub(super) fn wants_positions(&self) -> bool {
        self.mask & POSITION != 0
    }

    pub(super) fn motion_seen(&self) -> Option<Motion> {
        self.motion_seen
    }

    /// Whether reports have changed what [`MouseSwitches`](super::MouseSwitches) should be, since this was last asked.
    #[inline]
    pub fn take_news(&mut self) -> bool {
        std::mem::take(&mut self.has_seen_more_motion)
    }

    /// Makes an event the next one fetched.
    pub(super) fn announce(&mut self, event: Event) {
        if self.announced.len() == MAX_ANNOUNCED {
            self.announced.pop_front();
        }
        self.announced.push_back(event);
    }

    /// Announces the oldest finished event, if there is one.
    pub(super) fn announce_next(&mut self) -> bool {
        self.finished.pop_front().map(|event| self.announce(event)).is_some()
    }

    /// How long to wait for the rest of a click, if one has begun. A first press that the program does not want by
    /// itself holds nothing back, so it stays open however long the button is held.
    pub(super) fn patience(&self) -> Option<Duration> {
        let holds_back = |gesture: &Gesture| gesture.clicks > 0 || self.mask & event_bit(gesture.button, PRESSED) != 0;
        self.gesture.filter(holds_back).map(|_| Duration::from_millis(self.interval.into()))
    }

    pub(super) fn discard_input(&mut self) {
        self.gesture = None;
        self.finished.clear();
    }

    pub(super) fn receive(&mut self, report: Report) {
        if report.motion > self.motion_seen {
            (self.motion_seen, self.has_seen_more_motion) = (report.motion, true);
        }
        let bit = |is_set: bool, bit: u32| if is_set { bit } else { 0 };
        let state = bit(report.shift, SHIFT) | bit(report.alt, ALT) | bit(report.control, CONTROL);
        let base = Event { y: report.y, x: report.x, state, ..Event::default() };
        match report.action {
            Action::Press(button) => self.change(button, true, base),
            Action::Release(button) => self.change(button, false, base),
            Action::ReleaseAny if !self.held.is_empty() => {
                std::mem::take(&mut self.held).into_iter().for_each(|button| self.change(button, false, base));
            }
            Action::ReleaseAny | Action::Position => {
                if self.gesture.is_none_or(|gesture| gesture.base != base) {
                    self.end_gesture();
                    self.emit(base, POSITION);
                }
            }
        }
    }

    /// Turns what the buttons did so far into the largest wanted clicks, and the rest into presses and releases.
    pub(super) fn end_gesture(&mut self) {
        let Some(Gesture { button, base, mut clicks, is_down }) = self.gesture.take() else { return };
        while clicks > 0 {
            if let Some(count) = self.longest_click(button, clicks) {
                self.emit(base, click_bit(button, count));
                clicks -= count;
            } else {
                self.emit(base, event_bit(button, PRESSED));
                self.emit(base, event_bit(button, RELEASED));
                clicks -= 1;
            }
        }
        if is_down {
            self.emit(base, event_bit(button, PRESSED));
        }
    }

    fn change(&mut self, button: u32, is_down: bool, base: Event) {
        self.held.retain(|&held| held != button);
        self.held.extend((is_down && button <= LAST_REAL_BUTTON).then_some(button));

        let longest = self.longest_click(button, 3);
        let goes_on = |gesture: &&mut Gesture| {
            (gesture.button, gesture.base.y, gesture.base.x, gesture.is_down) == (button, base.y, base.x, !is_down)
        };
        if let Some(gesture) = self.gesture.as_mut().filter(goes_on) {
            gesture.is_down = is_down;
            gesture.clicks += u32::from(!is_down);
            if Some(gesture.clicks) >= longest {
                self.end_gesture();
            }
            return;
        }

        self.end_gesture();
        let resolves_clicks = self.interval > 0 || self.mask & event_bit(button, PRESSED | RELEASED) == 0;
        if is_down && button <= LAST_REAL_BUTTON && longest.is_some() && resolves_clicks {
            self.gesture = Some(Gesture { button, base, clicks: 0, is_down });
        } else {
            self.emit(base, event_bit(button, if is_down { PRESSED } else { RELEASED }));
        }
    }

    /// The most clicks, up to `limit`, that the program wants as one event.
    fn longest_click(&self, button: u32, limit: u32) -> Option<u32> {
        (1..=limit).rev().find(|&count| self.mask & click_bit(button, count) != 0)
    }

    fn emit(&mut self, base: Event, bit: u32) {
        if self.mask & bit != 0 {
            self.finished.push_back(Event { state: base.state | bit, ..base });
        }
    }
}

fn event_bit(button: u32, kind: u32) -> u32 {
    kind << (BITS_PER_BUTTON * (button - 1))
}

fn click_bit(button: u32, count: u32) -> u32 {
    event_bit(button, CLICKED << (count - 1))
}
