//! `DynamicConnectivity` with its default algorithm, on small inputs.

use cutset::connectivity::{DynamicConnectivity, Hdt, Settings};
use cutset::{Error, Fixed, Heap, Index};
use cutset_host_tests::connectivity::{GraphDriver, every_level, fuzz, on_heap};
use cutset_host_tests::harness::run_seeded;
use fastrand::Rng;

use crate::support::{self, Graph, graph_of};

#[test]
fn agrees_with_the_model_under_each_heuristic() {
    for settings in [
        every_level(0),
        every_level(1),
        every_level(4),
        every_level(0).base_case(4),
        Settings::new(),
    ] {
        run_seeded(|| on_heap::<u8, Hdt>(16, 30, settings), 4, 500);
    }
}

#[test]
fn agrees_with_the_model_at_each_index_width() {
    let fixed = || GraphDriver::<Fixed<12, 24>>::with_settings(Default::default(), every_level(0));
    run_seeded(fixed, 6, 500);
    run_seeded(|| on_heap::<u32, Hdt>(40, 70, every_level(1)), 3, 1000);
}

#[test]
fn every_short_sequence() {
    support::every_short_sequence::<u8, Hdt>(every_level(0), 4);
}

#[test]
fn u8_holds_85_vertices_and_127_edges_again_and_again() {
    support::fill_and_drain_u8::<Hdt>(every_level(0));
}

#[test]
fn the_seed_decides_the_steps() {
    support::seed_decides_the_steps::<Hdt>();
}

#[test]
fn capacities_are_exact_and_checked() {
    for (vertices, edges) in [(0, 0), (0, 3), (1, 1), (3, 0), (2, 1)] {
        let make = || on_heap::<u8, Hdt>(vertices, edges, every_level(0));
        assert_eq!(make().graph.vertex_capacity(), vertices);
        assert_eq!(make().graph.edge_capacity(), edges);
        run_seeded(make, 1, 200);
    }
    for (vertices, edges) in [(86, 1), (1, 128), (usize::MAX, usize::MAX)] {
        let refusal = DynamicConnectivity::<Heap<u8>>::with_capacity(vertices, edges).err();
        assert_eq!(refusal, Some(Error::CapacityTooLarge));
    }
    // Refused before the levels, which would fit, have asked for terabytes.
    let too_many = DynamicConnectivity::<Heap>::with_capacity(1 << 30, 1 << 31);
    assert_eq!(too_many.err(), Some(Error::CapacityTooLarge));
}

#[test]
fn the_fuzz_entry_runs_every_structure() {
    let mut rng = Rng::with_seed(1);
    fuzz(&[]);
    for choice in 0..=u8::MAX {
        let bytes: Vec<u8> = (0..120).map(|_| rng.u8(..)).collect();
        fuzz(&[&[choice], bytes.as_slice()].concat());
    }
}

#[test]
fn heap_has_the_levels_that_its_capacity_needs() {
    let count = |n, settings| {
        Graph::<Hdt>::with_settings(n, 0, settings)
            .unwrap()
            .level_count()
    };
    for (vertices, levels) in [(0, 1), (129, 1), (130, 2), (2000, 5), (4096, 6), (4160, 7)] {
        assert_eq!(count(vertices, Settings::new()), levels, "{vertices}");
    }
    for (base_case, levels) in [(0, 9), (1, 9), (2, 9), (3, 8), (249, 3), (250, 2), (!0, 1)] {
        let settings = Settings::new().base_case(base_case);
        assert_eq!(count(1000, settings), levels, "{base_case}");
    }
}

#[test]
fn new_settings_get_no_more_levels_than_there_are() {
    let mut heap = Graph::<Hdt>::with_capacity(2000, 0).unwrap();
    heap.clear_with_settings(every_level(0));
    assert_eq!(heap.level_count(), 5);
    heap.clear_with_settings(Settings::new().base_case(500));
    heap.clear();
    assert_eq!(heap.level_count(), 2);

    let mut fixed = DynamicConnectivity::<Fixed<300, 1>>::new();
    assert_eq!(fixed.level_count(), 3);
    fixed.clear_with_settings(every_level(0));
    assert_eq!(fixed.level_count(), 6);
}

#[test]
fn bytes_are_as_documented() {
    fn bytes<I: Index>() -> [usize; 2] {
        let base = size_of::<DynamicConnectivity<Fixed<16, 16, I>>>();
        [
            size_of::<DynamicConnectivity<Fixed<32, 16, I>>>(),
            size_of::<DynamicConnectivity<Fixed<16, 32, I>>>(),
        ]
        .map(|size| (size - base) / 16)
    }
    assert_eq!(bytes::<u8>(), [19 + 1, 8]);
    assert_eq!(bytes::<u16>(), [32 * 6 + 2, 16]);
    assert_eq!(bytes::<u32>(), [64 * 11 + 4, 32]);
}

#[test]
fn prints_its_counts_and_settings() {
    let graph = graph_of::<Hdt>(4, &[(0, 1)], Settings::default());
    assert_eq!(
        format!("{graph:?}"),
        "DynamicConnectivity { vertex_count: 4, edge_count: 1, component_count: 3, .. }"
    );
    assert_eq!(
        format!("{:?}", Settings::new().samples(0).seed(5)),
        "Settings { samples: Some(0), base_case: None, seed: 5 }"
    );
}
