use std::cell::Cell;

use cutset::spanning::PlanarSpanningForest;
use cutset::{Error, Fixed, Heap};
use cutset_host_tests::harness::{Driver, replay, run_exhaustive, run_seeded};
use cutset_host_tests::spanning::planar::Op::{self, *};
use cutset_host_tests::spanning::planar::dart;
use cutset_host_tests::spanning::planar_on_heap;
use cutset_host_tests::workloads::grid::Grid;

fn verdict(lists: &[&[usize]]) -> Result<(), Error> {
    let lists: Vec<Vec<usize>> = lists.iter().map(|list| list.to_vec()).collect();
    planar_on_heap::<u32>(8, 12).load(&lists)
}

#[test]
fn random_operations_agree_with_kruskal_and_euler() {
    for (vertices, edges) in [(0, 0), (7, 1), (3, 4), (7, 10)] {
        run_seeded(|| planar_on_heap::<u32>(vertices, edges), 10, 400);
    }
    run_seeded(|| planar_on_heap::<u32>(7, 30), 3, 1000);
}

#[test]
fn every_three_splices_of_three_edges() {
    let alphabet: Vec<Op> = (0..6)
        .flat_map(|a| (0..a).map(move |b| Splice(a, b)))
        .collect();
    let prefix = [MakeEdge(2), MakeEdge(1), MakeEdge(2)];
    run_exhaustive(|| planar_on_heap::<u32>(0, 3), &prefix, &alphabet, 3);
}

#[test]
fn every_update_of_a_small_grid() {
    let grid = Grid::new(3, 2).rotation();
    let loaded = || {
        let mut driver = planar_on_heap::<u32>(6, 8);
        driver.load(&grid).unwrap();
        driver
    };
    let mut alphabet: Vec<Op> = (0..14)
        .flat_map(|a| (0..14).flat_map(move |b| [Splice(a, b), AddEdge(a, b, -1), Compare(a, b)]))
        .collect();
    alphabet.extend((0..7).flat_map(|e| [RemoveEdge(e), SetWeight(e, 9), SetWeight(e, -9)]));
    run_exhaustive(loaded, &[], &alphabet, 1);
}

#[test]
fn a_splice_across_faces_is_refused() {
    let mut triangle = PlanarSpanningForest::<Fixed<6, 10>>::new();
    let lists = [[1, 2], [2, 0], [0, 1]];
    triangle.load_rotation(&lists, |_, _, _| 0).unwrap();
    // 0→1 has the inside on its left, and 1→0 the outside.
    assert_eq!(triangle.splice(dart(0), dart(1)), Err(Error::NotPlanar));
    let chord = triangle.add_edge(dart(0), dart(1), 0);
    assert_eq!(chord, Err(Error::NotPlanar));
    assert_eq!((triangle.vertex_count(), triangle.face_count()), (3, 2));
}

#[test]
fn random_rotation_systems_are_judged_as_the_reference_judges_them() {
    for seed in 0..3000 {
        replay(planar_on_heap::<u32>(7, 9), &[Load(seed), Splice(0, 3)]);
    }
}

#[test]
fn each_fault_of_a_rotation_system_has_its_error() {
    let k4: [&[usize]; 4] = [&[1, 3, 2], &[2, 3, 0], &[0, 3, 1], &[0, 1, 2]];
    assert_eq!(verdict(&k4), Ok(()));
    let twisted: [&[usize]; 4] = [k4[0], k4[1], k4[2], &[0, 2, 1]];
    assert_eq!(verdict(&twisted), Err(Error::NotPlanar));
    let (left, right): (&[usize], &[usize]) = (&[3, 4, 5], &[0, 1, 2]);
    let k33 = [left, left, left, right, right, right];
    assert_eq!(verdict(&k33), Err(Error::NotPlanar));

    assert_eq!(verdict(&[&[1, 0, 0, 1, 1], &[0, 0, 0], &[]]), Ok(()));
    assert_eq!(verdict(&[&[1], &[]]), Err(Error::InvalidRotation));
    assert_eq!(verdict(&[&[], &[0]]), Err(Error::InvalidRotation));
    assert_eq!(verdict(&[&[0]]), Err(Error::InvalidRotation));
    assert_eq!(verdict(&[&[2], &[2], &[1, 1]]), Err(Error::InvalidRotation));
    assert_eq!(verdict(&[&[2], &[]]), Err(Error::UnknownVertex));
    assert_eq!(verdict(&[&[usize::MAX]]), Err(Error::UnknownVertex));
    assert_eq!(verdict(&[&[][..]; 9]), Err(Error::VerticesFull));
    assert_eq!(verdict(&[&[0; 26]]), Err(Error::EdgesFull));
}

#[test]
fn a_refused_rotation_system_does_not_change_which_edge_comes_next() {
    let [untouched, refused] = [false, true].map(|load| {
        let mut plan = PlanarSpanningForest::<Heap>::with_capacity(2, 3).unwrap();
        for made in [0, 1, 2].map(|weight| plan.make_edge(weight).unwrap()) {
            plan.destroy_edge(made.edge()).unwrap();
        }
        if load {
            let outcome = plan.load_rotation(&[vec![1], vec![]], |_, _, _| 0);
            assert_eq!(outcome, Err(Error::InvalidRotation));
        }
        [0, 1, 2].map(|weight| plan.make_edge(weight).unwrap())
    });
    assert_eq!(untouched, refused);
    assert_eq!(refused, [0, 2, 4].map(dart));
}

#[test]
fn a_list_that_changes_while_it_is_loaded_gets_no_extra_edge_weighed() {
    /// One list until an edge has been weighed, and then another.
    struct Fickle<'a>(&'a Cell<usize>, [&'a [usize]; 2]);
    impl AsRef<[usize]> for Fickle<'_> {
        fn as_ref(&self) -> &[usize] {
            self.1[self.0.get().min(1)]
        }
    }
    let weighed = Cell::new(0);
    let lists = [
        Fickle(&weighed, [&[1], &[1]]),
        Fickle(&weighed, [&[0], &[2]]),
    ];
    let mut plan = PlanarSpanningForest::<Heap>::with_capacity(2, 3).unwrap();
    let outcome = plan.load_rotation(&lists, |_, _, _| {
        weighed.set(weighed.get() + 1);
        7
    });
    assert_eq!((outcome, weighed.get()), (Ok(()), 1));
    assert_eq!((plan.edge_count(), plan.total_weight()), (1, 7));
}

#[test]
fn eight_bit_indices_hold_51_edges() {
    let full = || {
        let mut driver = planar_on_heap::<u8>(255, 51);
        let mut lists = Grid::new(6, 5).rotation();
        lists.resize(253, vec![]);
        lists.extend([vec![254], vec![253]]);
        driver.load(&lists).unwrap();
        for op in [MakeEdge(i32::MAX), MakeEdge(0), Splice(100, 101)] {
            driver.apply(&op);
        }
        driver
    };
    run_seeded(full, 2, 400);
    let too_large = PlanarSpanningForest::<Heap<u8>>::with_capacity(0, 52);
    assert_eq!(too_large.err(), Some(Error::CapacityTooLarge));
}

#[test]
fn takes_the_documented_bytes() {
    assert_eq!(
        crate::bytes_per_vertex_and_edge!(PlanarSpanningForest, u16),
        (2, 137)
    );
    assert_eq!(
        crate::bytes_per_vertex_and_edge!(PlanarSpanningForest, u32),
        (4, 229)
    );
}

#[test]
fn is_send_and_prints_its_counts() {
    let mut plan = PlanarSpanningForest::<Fixed<6, 10>>::default();
    plan.make_edge(1).unwrap();
    assert_eq!(
        std::thread::spawn(move || format!("{plan:?}"))
            .join()
            .unwrap(),
        "PlanarSpanningForest { vertex_count: 2, edge_count: 1, face_count: 1, .. }"
    );
}
