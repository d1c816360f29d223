//! Every rival against the reference, and what sets each apart.

use cutset::union_find::alternatives::*;
use cutset::union_find::{
    Algorithm, BacktrackingComponents, BacktrackingUnionFind, ByWeight, Compaction, Halving,
    Uncompacted, UnionFind, UnionRule,
};
use cutset::{Error, Fixed, Heap};
use cutset_host_tests::harness::{replay, run_exhaustive, run_seeded, steps};
use cutset_host_tests::union_find::Op::*;
use cutset_host_tests::union_find::{Cost, SetsDriver, backtracking, fixed, fuzz};

use crate::{binomial, filled, v};

type Sets<A> = BacktrackingUnionFind<Heap, A>;

fn exercise(make: &dyn Fn(usize) -> SetsDriver) {
    for capacity in [0, 3, 16, 64] {
        run_seeded(|| make(capacity), 3, 300);
    }
}

fn with_each_disposal<R: UnionRule, C: Compaction, N: Scope>() {
    exercise(&|n| backtracking::<u32, Compacted<R, C, Eager, N>>(n, Cost::Eager));
    exercise(&|n| backtracking::<u32, Compacted<R, C, Lazy, N>>(n, Cost::Lazy));
}

fn with_each_compaction<R: UnionRule, N: Scope>() {
    with_each_disposal::<R, Compression, N>();
    with_each_disposal::<R, Splitting, N>();
    with_each_disposal::<R, Halving, N>();
}

#[test]
fn every_compacting_method() {
    with_each_compaction::<ByWeight, AllNodes>();
    with_each_compaction::<ByWeight, HeavyNodes>();
    with_each_compaction::<ByRank, AllNodes>();
    with_each_compaction::<ByRank, HeavyNodes>();
}

#[test]
fn the_other_methods() {
    exercise(&|n| backtracking::<u32, Uncompacted<ByRank>>(n, Cost::Uncompacted));
    for capacity in [0, 1, 2, 4, 9, 40, 150] {
        run_seeded(|| backtracking::<u32, Blum>(capacity, Cost::Blum), 6, 400);
    }
}

#[test]
fn every_rule_without_backtracking() {
    fn check<R: UnionRule, C: Compaction>(cost: Cost) {
        run_seeded(|| fixed::<UnionFind<Fixed<64>, R, C>>(64, cost), 8, 300);
    }
    check::<ByWeight, Splitting>(Cost::Splitting);
    check::<ByWeight, Compression>(Cost::Compression);
    check::<ByRank, Halving>(Cost::Halving);
    check::<ByRank, Splitting>(Cost::Splitting);
    check::<ByRank, Compression>(Cost::Compression);
}

#[test]
fn the_largest_8_bit_capacities() {
    type Stacked = BacktrackingComponents<Fixed<255, 0, u8>, Compacted<ByRank, Splitting, Eager>>;
    let makers: [fn() -> SetsDriver; 2] = [
        || fixed::<Stacked>(255, Cost::Eager),
        || fixed::<BacktrackingUnionFind<Fixed<127, 0, u8>, Blum>>(127, Cost::Blum),
    ];
    let mut ops = vec![Add(256), Open];
    ops.extend([PairUp; 7]);
    ops.extend((0..255).rev().map(|vertex| Join(vertex, 0)));
    ops.push(Rollback(0));
    for make in makers {
        replay(make(), &ops);
        run_seeded(make, 2, 200);
    }
    let too_large = BacktrackingUnionFind::<Heap<u8>, Blum>::with_capacity(128);
    assert_eq!(too_large.err(), Some(Error::CapacityTooLarge));
}

#[test]
fn every_short_sequence_on_two_deep_trees() {
    let prefix = [Add(10), PairUp, PairUp];
    let alphabet = [Join(0, 4), Join(4, 8), Join(7, 3), Ask(7, 3), Undo];
    let makers: [fn(usize, Cost) -> SetsDriver; 3] = [
        backtracking::<u32, Compacted<ByWeight, Splitting, Eager>>,
        backtracking::<u32, Compacted<ByWeight, Splitting, Lazy>>,
        backtracking::<u32, Blum>,
    ];
    for (make, cost) in makers
        .into_iter()
        .zip([Cost::Eager, Cost::Lazy, Cost::Blum])
    {
        run_exhaustive(|| make(10, cost), &prefix, &alphabet, 5);
    }
}

#[test]
fn the_fuzz_entry_point_runs_every_choice() {
    let mut rng = fastrand::Rng::with_seed(0);
    for choice in 0..=255 {
        let calls = (0..200).map(|_| rng.u8(..));
        fuzz(&[choice].into_iter().chain(calls).collect::<Vec<u8>>());
    }
}

#[test]
fn rank_and_weight_choose_different_roots() {
    /// Joins a star of five, of rank 1, to a binomial tree of four, of rank 2.
    fn depth_of_star<R: UnionRule>() -> u64 {
        let mut sets = filled(Sets::<Uncompacted<R>>::with_capacity(9).unwrap());
        for (a, b) in [
            (0, 1),
            (0, 2),
            (0, 3),
            (0, 4),
            (5, 6),
            (7, 8),
            (5, 7),
            (0, 5),
        ] {
            sets.union(v(a), v(b)).unwrap();
        }
        steps(|| assert_eq!(sets.find(v(0)), Ok(v(0))))
    }
    assert_eq!(
        (depth_of_star::<ByWeight>(), depth_of_star::<ByRank>()),
        (0, 1)
    );
}

#[test]
fn each_rule_shortens_a_path_in_its_own_way() {
    /// The distance to the root from each node of a path of five edges, lowest first.
    fn distances<C: Compaction>() -> [u64; 5] {
        let mut sets = binomial(Sets::<Compacted<ByWeight, C, Eager>>::with_capacity(32).unwrap());
        sets.find_mut(v(31)).unwrap();
        [31, 30, 28, 24, 16].map(|node| steps(|| assert_eq!(sets.find(v(node)), Ok(v(0)))))
    }
    assert_eq!(distances::<Compression>(), [1, 1, 1, 1, 1]);
    assert_eq!(distances::<Splitting>(), [3, 2, 2, 1, 1]);
    assert_eq!(distances::<Halving>(), [3, 3, 2, 2, 1]);
}

type Compressing<D> = Sets<Compacted<ByWeight, Compression, D>>;

#[test]
fn eager_pops_at_the_de_union_and_lazy_at_the_next_find() {
    fn pointer_counts<D: Disposal>() -> [usize; 3] {
        let mut sets = binomial(Compressing::<D>::with_capacity(16).unwrap());
        sets.find_mut(v(15)).unwrap();
        let made = sets.pointer_count();
        sets.de_union().unwrap();
        let after_undo = sets.pointer_count();
        // The path is now 15, 14, 12, 8: two shortcuts, and three dead ones to meet.
        assert_eq!(sets.find_mut(v(15)), Ok(v(8)));
        [made, after_undo, sets.pointer_count()]
    }
    assert_eq!(pointer_counts::<Eager>(), [3, 0, 2]);
    assert_eq!(pointer_counts::<Lazy>(), [3, 3, 2]);
}

#[test]
fn a_later_union_of_the_same_child_revives_no_dead_pointer() {
    let mut sets = Compressing::<Lazy>::with_capacity(9).unwrap();
    (0..4).for_each(|index| assert_eq!(sets.add_vertex(), Ok(v(index))));
    sets.union(v(0), v(1)).unwrap();
    for round in 0..70_000 {
        // Vertex 4 is made afresh each round, and its union takes the same place on the stack.
        let before = sets.checkpoint();
        (4..9).for_each(|index| assert_eq!(sets.add_vertex(), Ok(v(index))));
        let member = if round == 0 { 0 } else { 2 };
        for (a, b) in [(4, 5), (4, member), (6, 7), (6, 3), (6, 8), (6, 4)] {
            sets.union(v(a), v(b)).unwrap();
        }
        if round == 0 {
            assert_eq!(sets.find_mut(v(1)), Ok(v(6)));
        } else {
            assert_eq!(
                sets.pointer_count(),
                1,
                "the dead pointer from 1, by way of 4"
            );
            assert_eq!(sets.find(v(1)), Ok(v(0)));
        }
        sets.rollback(before).unwrap();
    }
}

#[test]
fn a_full_pool_stops_compaction_and_nothing_else() {
    fn check<D: Disposal>() {
        let sets = Sets::<Compacted<ByWeight, Splitting, D>>::with_capacity(256).unwrap();
        let mut sets = binomial(sets);
        for vertex in (0..256).rev().chain(0..256) {
            assert_eq!(sets.find_mut(v(vertex)), Ok(v(0)));
        }
        assert_eq!(sets.pointer_count(), 256);
        sets.check_invariants();
        while sets.de_union().is_ok() {}
        assert_eq!((sets.pointer_count(), sets.component_count()), (0, 256));
    }
    check::<Eager>();
    check::<Lazy>();
}

#[test]
fn bytes_per_vertex_are_as_documented() {
    fn per_vertex<A: Algorithm>() -> usize {
        let small = size_of::<BacktrackingUnionFind<Fixed<64>, A>>();
        (size_of::<BacktrackingUnionFind<Fixed<128>, A>>() - small) / 64
    }
    assert_eq!(per_vertex::<Uncompacted<ByRank>>(), 14);
    assert_eq!(per_vertex::<Compacted<ByWeight, Halving, Eager>>(), 22);
    assert_eq!(per_vertex::<Compacted<ByWeight, Halving, Lazy>>(), 42);
    assert_eq!(per_vertex::<Blum>(), 38);
}
