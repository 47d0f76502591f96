//! Repeatable random cases, from proptest.

use std::fmt::Debug;
use std::ops::{Range, RangeInclusive};

use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngSeed, TestCaseResult, TestRunner};

/// The seeds to run. `OXCURSES_SEEDS` asks for more than the usual number.
pub fn seeds(usual: u64) -> Range<u64> {
    0..std::env::var("OXCURSES_SEEDS").map_or(usual, |count| count.parse().expect("a number of seeds"))
}

fn runner(seed: u64, cases: u64) -> TestRunner {
    let (rng_seed, cases) = (RngSeed::Fixed(seed), cases as u32);
    TestRunner::new(Config { rng_seed, cases, failure_persistence: None, ..Config::default() })
}

/// Checks a law on the same cases each time, and panics with the simplest case that breaks it.
#[track_caller]
pub fn check_law<S: Strategy>(cases: u64, strategy: S, law: impl Fn(S::Value) -> TestCaseResult) {
    if let Err(failure) = runner(0, seeds(cases).end).run(&strategy, law) {
        panic!("{failure}");
    }
}

/// Draws values one by one, for a test that drives a program and so cannot shrink its case.
pub struct Random(TestRunner);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(runner(seed, 1))
    }

    pub fn draw<T: Debug>(&mut self, strategy: impl Strategy<Value = T>) -> T {
        strategy.new_tree(&mut self.0).expect("a strategy that rejects nothing").current()
    }

    /// A number in `0..limit`.
    pub fn below(&mut self, limit: usize) -> usize {
        self.draw(0..limit)
    }

    pub fn range(&mut self, range: RangeInclusive<i32>) -> i32 {
        self.draw(range)
    }

    pub fn one_in(&mut self, times: usize) -> bool {
        self.below(times) == 0
    }

    pub fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len())]
    }
}
