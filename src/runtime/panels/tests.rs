use std::iter::successors;

use super::*;
use crate::runtime::tests::Rig;
use crate::runtime::{screens, windows};
use crate::window::Place;

/// Panels of `aaa`, `bbb` and `ccc` on the top line, each two columns right of the one below.
fn three_panels(rig: &mut Rig) -> [PanelRef; 3] {
    [(0, "aaa"), (2, "bbb"), (4, "ccc")].map(|(x, text)| {
        let window = windows::new_window(&mut rig.call, rig.screen, 2, 3, Place { y: 0, x }).unwrap();
        rig.write(window, text);
        create(&mut rig.call, window).unwrap()
    })
}

fn top_line(rig: &mut Rig) -> String {
    update(&mut rig.call, rig.screen);
    rig.row(rig.screen.parts(&rig.call.permit).newscr.unwrap(), 0)
}

/// The indexes of the panels that are met on the way from one end to the other.
fn walk(rig: &Rig, panels: &[PanelRef], [from, towards]: [End; 2]) -> Vec<usize> {
    let met = successors(outermost(&rig.call, rig.screen, from), |it| it.get(&rig.call.permit).neighbour(towards));
    met.map(|met| panels.iter().position(|&panel| std::ptr::eq(panel, met)).unwrap()).collect()
}

#[test]
fn the_upper_hide_the_lower_after_every_change() {
    let rig = &mut Rig::new();
    let [a, b, c] = three_panels(rig);
    assert_eq!(top_line(rig), "aabbccc");
    show_at(&mut rig.call, b, End::Bottom).unwrap();
    assert_eq!(top_line(rig), "aaabccc");
    hide(&mut rig.call, c);
    assert_eq!(top_line(rig), "aaabb");
    move_to(&mut rig.call, a, Place { y: 0, x: 6 }).unwrap();
    assert_eq!(top_line(rig), "  bbb aaa");
}

#[test]
fn a_panel_is_in_the_stack_once_and_linked_both_ways() {
    let rig = &mut Rig::new();
    let panels @ [a, b, c] = three_panels(rig);
    for (panel, end) in [(a, End::Top), (a, End::Top), (c, End::Bottom)] {
        show_at(&mut rig.call, panel, end).unwrap();
    }
    assert_eq!(walk(rig, &panels, [End::Bottom, End::Top]), [2, 1, 0]);
    delete(&mut rig.call, b);
    assert_eq!(walk(rig, &panels, [End::Top, End::Bottom]), [0, 2]);
    assert!(rig.call.runtime.panels.find(b).is_none());
}

#[test]
fn a_deleted_screen_hides_its_panels() {
    let rig = &mut Rig::new();
    let panels = three_panels(rig);
    screens::delete_all(&mut rig.call);
    assert!(panels.iter().all(|panel| panel.get(&rig.call.permit).is_hidden()));
    assert!(show_at(&mut rig.call, panels[0], End::Top).is_err());
}
