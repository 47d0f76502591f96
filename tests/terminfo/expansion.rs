//! The language of parameterized strings.

use crate::support::{Launch, Link, Random};
use crate::{assert_as_on_ncurses, program};

const PARAMETERS: &str = "%p1 %p2 %p3 %p4 %p5 %p6 %p7 %p8 %p9";

/// `%/` and `%m` only follow a constant, since ncurses dies of dividing the least `int` by -1.
const OTHER_STEPS: &str = "%d %d %d %c %o %x %X %2d %02d %3.2d %.0d %:-4d %:-04x %#x %#o %#6.3X %#06x %#.0o %:+d \
    %20000d %1.2.3d %{0} %{7} %{300} %{99999999999} %'a' %'%' %+ %- %* %{3}%/ %{0}%/ %{5}%m %{0}%m %& %| %^ %= %< %> \
    %A %O %! %~ %i %Pa %Pz %PA %PZ %P1 %ga %gz %gA %gZ %g1 %? %t %t %e %; %; %% %z ; x $<5>";

fn assert_expansions(templates: impl IntoIterator<Item = String>) {
    assert_as_on_ncurses(&Launch::new(program("expand", Link::System)).args(templates));
}

fn random_templates(seed: u64, vocabulary: &str) -> Vec<String> {
    let steps: Vec<_> = vocabulary.split_whitespace().chain(["% d", "% 05d"]).collect();
    let mut random = Random::new(seed);
    (0..4000).map(|_| (0..random.range(1..=14)).map(|_| *random.pick(&steps)).collect()).collect()
}

#[test]
fn random_strings_expand_as_on_ncurses() {
    assert_expansions(random_templates(1, &[PARAMETERS, PARAMETERS, OTHER_STEPS].join(" ")));
}

#[test]
fn strings_that_name_no_parameter_expand_as_on_ncurses() {
    assert_expansions(random_templates(2, OTHER_STEPS));
}

#[test]
fn nesting_and_a_full_stack_are_as_on_ncurses() {
    let nested = "%?%p1%t%?%p2%{22}%=%ta%eb%;%e%p3%tc%e%?%p4%td%;e%;f".to_owned();
    assert_expansions([nested, "%p1%p2%p3".repeat(8) + &"%d,".repeat(24), "end%".to_owned(), "%p1%{12".to_owned()]);
}
