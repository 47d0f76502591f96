//! Memory stays flat, runs out gracefully, and is not used after it is freed.

fn printed(name: &str) -> String {
    let output = crate::scenario("resources", name).output();
    assert!(output.status.success(), "{}\n{}", output.status, String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// A leak of one byte a round would show.
#[track_caller]
fn assert_flat(name: &str) {
    let peaks: Vec<usize> = printed(name).split(' ').map(|peak| peak.parse().expect("a size")).collect();
    assert!(peaks[1] < peaks[0] + 4096, "the heap's peak grew from {} to {} bytes", peaks[0], peaks[1]);
}

#[test]
fn a_million_frames_of_new_clusters_hold_memory_flat() {
    assert_flat("draw_new_clusters");
}

#[test]
fn ten_thousand_screens_hold_memory_flat() {
    assert_flat("use_many_screens");
}

#[test]
fn what_does_not_fit_in_512_megabytes_is_refused() {
    assert_eq!(printed("exhaust_memory"), "refused refused refused refused refused refused ok");
}

#[test]
fn a_window_is_deleted_once_and_after_its_subwindows() {
    assert_eq!(printed("delete_out_of_turn"), "refused ok refused ok refused refused refused");
}

#[test]
fn text_below_the_scrolling_region_stays_in_the_window() {
    assert_eq!(printed("write_below_the_scrolling_region"), "3 ok");
}
