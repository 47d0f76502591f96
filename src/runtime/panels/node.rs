//! A panel as programs point to it, and the stack that it is linked into.

use std::ffi::c_void;
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::Relaxed;

use crate::panel::Area;
use crate::runtime::pool::Pool;
use crate::runtime::screen_node::{ScreenNode, ScreenRef};
use crate::runtime::window_node::WindowRef;
use crate::sys::shared::{Permit, Shared};

const QUARANTINE: u64 = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Bottom,
    Top,
}

/// It starts with ncurses's `PANEL`.
#[derive(Default)]
#[repr(C)]
pub struct Panel {
    pub window: Option<WindowRef>,
    /// The next panel towards each [`End`].
    pub neighbours: [Option<PanelRef>; 2],
    pub user: *const c_void,
    /// None while the panel is hidden.
    pub(super) stack: Option<&'static Stack>,
    /// What the window covered when last seen, since a program may shrink or delete it before it tells the panel.
    pub(super) area: Area,
}

/// A panel, which may have been deleted: its memory stays a panel's for good.
pub type PanelRef = &'static Shared<Panel>;

/// The visible panels of one screen. They are a linked list, which a signal handler can follow at any instant.
#[derive(Default)]
pub(super) struct Stack {
    pub screen: AtomicPtr<ScreenNode>,
    ends: Shared<[Option<PanelRef>; 2]>,
}

/// All the panels and stacks that exist.
pub struct Panels {
    pub(super) panels: Pool<Shared<Panel>>,
    pub(super) stacks: Pool<Stack>,
}

impl Panels {
    pub(in crate::runtime) const fn new() -> Self {
        Self { panels: Pool::new(QUARANTINE), stacks: Pool::new(0) }
    }

    /// The panel at an address, unless that is null, deleted or not one of ours.
    pub fn find<P>(&'static self, pointer: *const P) -> Option<PanelRef> {
        self.panels.find(pointer)
    }

    /// None until the screen has had a panel.
    pub(super) fn stack_of(&'static self, screen: ScreenRef) -> Option<&'static Stack> {
        self.stacks.live().find(|stack| stack.is_of(screen))
    }

    pub(super) fn open_stack(&'static self, screen: ScreenRef) -> Option<&'static Stack> {
        self.stack_of(screen).or_else(|| self.stacks.claim().inspect(|it| it.screen.store(screen.as_ptr(), Relaxed)))
    }
}

impl Panel {
    pub fn is_hidden(&self) -> bool {
        self.stack.is_none()
    }

    pub fn neighbour(&self, towards: End) -> Option<PanelRef> {
        self.neighbours[towards as usize]
    }
}

impl Stack {
    pub fn is_of(&self, screen: ScreenRef) -> bool {
        self.screen.load(Relaxed) == screen.as_ptr()
    }

    pub fn at(&self, permit: &Permit, end: End) -> Option<PanelRef> {
        self.ends.get(permit)[end as usize]
    }

    /// Puts a hidden panel at one end.
    pub fn insert(&'static self, permit: &mut Permit, panel: PanelRef, end: End) {
        let last = self.at(permit, end);
        let [below, above] = if end == End::Top { [last, None] } else { [None, last] };
        let own = panel.get_mut(permit);
        (own.neighbours, own.stack) = ([below, above], Some(self));
        self.join(permit, below, Some(panel));
        self.join(permit, Some(panel), above);
    }

    /// Takes out one of its panels.
    pub fn remove(&self, permit: &mut Permit, panel: PanelRef) {
        let [below, above] = panel.get(permit).neighbours;
        self.join(permit, below, above);
        let own = panel.get_mut(permit);
        (own.neighbours, own.stack) = ([None; 2], None);
    }

    /// Makes two panels neighbours. With none beside it, a panel is at that end.
    fn join(&self, permit: &mut Permit, below: Option<PanelRef>, above: Option<PanelRef>) {
        match below {
            Some(below) => below.get_mut(permit).neighbours[End::Top as usize] = above,
            None => self.ends.get_mut(permit)[End::Bottom as usize] = above,
        }
        match above {
            Some(above) => above.get_mut(permit).neighbours[End::Bottom as usize] = below,
            None => self.ends.get_mut(permit)[End::Top as usize] = below,
        }
    }
}
