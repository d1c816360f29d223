//! The harness itself can fail, and says how.

use cutset_host_tests::harness::{Dice, Driver, run_seeded, steps, within};

use crate::{build, e};
use cutset_host_tests::workloads::shapes;

/// Fails at a 7 that comes any time after a 3.
struct Trap {
    armed: bool,
}

impl Driver for Trap {
    type Op = usize;

    fn draw(&self, dice: &mut Dice<'_>) -> usize {
        dice.below(50)
    }

    fn apply(&mut self, op: &usize) {
        assert!(!(self.armed && *op == 7));
        self.armed |= *op == 3;
    }
}

#[test]
#[should_panic(expected = "replay(driver, &[3, 7]);")]
fn a_failure_prints_the_shortest_sequence() {
    run_seeded(|| Trap { armed: false }, 1, 2_000);
}

#[test]
#[should_panic(expected = "bound 10")]
fn a_broken_step_bound_fails() {
    let mut graph = build(20, shapes::ring(20));
    within(10, || graph.remove_edge(e(0))).unwrap();
}

#[test]
#[should_panic(expected = "bound 1000")]
fn an_endless_call_fails_even_under_a_looser_bound() {
    within(1000, || {
        loop {
            within(usize::MAX, || build(20, shapes::ring(20)));
        }
    });
}

#[test]
fn a_bound_is_exact_and_ends_with_its_call() {
    let work = || drop(build(20, shapes::ring(20)));
    let cost = steps(work) as usize;
    within(cost, work);
    assert!(std::panic::catch_unwind(|| within(cost - 1, work)).is_err());
    assert!(std::panic::catch_unwind(|| within(0, || panic!())).is_err());
    work();
}
