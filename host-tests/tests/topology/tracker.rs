use cutset::topology::Topology;
use cutset::{Error, Fixed, Heap};
use cutset_host_tests::harness::{Dice, replay, run_exhaustive, run_seeded};
use cutset_host_tests::topology::TopologyOp::*;
use cutset_host_tests::topology::{TopologyDriver, TopologyOp};
use cutset_host_tests::workloads::shapes;

use crate::{build, counts, e, v};

fn on_heap(vertices: usize, edges: usize) -> TopologyDriver<Heap> {
    TopologyDriver::new(Topology::with_capacity(vertices, edges).unwrap())
}

fn building(n: usize, edges: impl Iterator<Item = (usize, usize)>) -> Vec<TopologyOp> {
    std::iter::repeat_n(AddVertex, n)
        .chain(edges.map(|(a, b)| AddEdge(a, b)))
        .collect()
}

#[test]
fn agrees_on_random_updates_at_each_index_width() {
    // Long enough for eight-bit stamps to run out many times.
    run_seeded(
        || TopologyDriver::new(Topology::<Fixed<12, 20, u8>>::new()),
        3,
        2_500,
    );
    run_seeded(
        || TopologyDriver::new(Topology::<Fixed<6, 12, u16>>::default()),
        4,
        600,
    );
    for (vertices, edges) in [(0, 0), (1, 0), (2, 4), (9, 40), (22, 30)] {
        run_seeded(|| on_heap(vertices, edges), 2, 700);
    }
}

#[test]
fn agrees_on_every_short_sequence() {
    let mut alphabet = vec![
        RemoveEdge(0),
        RemoveEdge(1),
        RemoveEdge(3),
        RemoveVertex(0),
        RemoveVertex(1),
        AddVertex,
    ];
    alphabet.extend([AddEdge(0, 3), AddEdge(0, 2), AddEdge(3, 1), AddEdge(1, 0)]);
    run_exhaustive(
        || on_heap(4, 6),
        &building(4, shapes::path(4)),
        &alphabet,
        3,
    );
}

#[test]
fn removes_each_edge_and_vertex_of_every_graph_on_five_vertices() {
    let pairs: Vec<_> = (0..5).flat_map(|a| (0..a).map(move |b| (a, b))).collect();
    for mask in 0..1_u32 << pairs.len() {
        let edges: Vec<_> = (0..10)
            .filter(|bit| mask >> bit & 1 == 1)
            .map(|bit| pairs[bit])
            .collect();
        let mut ops = building(5, edges.iter().copied());
        // Every labelling occurs, so removing vertex 0 stands for removing each.
        ops.extend(
            edges
                .iter()
                .enumerate()
                .flat_map(|(slot, &(a, b))| [RemoveEdge(slot), AddEdge(a, b)]),
        );
        ops.push(RemoveVertex(0));
        replay(on_heap(5, 10), &ops);
    }
}

#[test]
fn a_hub_finds_a_detour_that_the_other_search_is_far_along() {
    for leaves in 0..24 {
        let edges = shapes::ring(6).chain((0..leaves).map(|_| (0, 6)));
        let mut ops = building(7, edges);
        ops.push(RemoveEdge(0));
        assert_eq!(
            replay(on_heap(7, 30), &ops).topology.cut_vertex_count(),
            4 + leaves.min(1)
        );
    }
}

/// Long cycles with chords and pendant parts run a repair out of budget at every stage.
#[test]
fn removes_edges_and_vertices_from_long_thin_blocks() {
    for seed in 0..40 {
        let mut dice = Dice::seeded(seed);
        let n = 14 + dice.below(14);
        let core = n - dice.below(6);
        let edges: Vec<_> = shapes::ring(core)
            .chain(shapes::path(core).step_by(1 + seed as usize % 3 * 2))
            .chain((core..n).map(|leaf| (dice.below(leaf), leaf)))
            .chain(shapes::random_edges(0..n, seed as usize % 8, seed))
            .chain((0..seed as usize % 5 * 3).map(|spoke| (0, 1 + spoke * spoke % (n - 1))))
            .collect();
        let mut ops = building(n, edges.iter().copied());
        for _ in 0..4 {
            let slot = dice.below(edges.len());
            ops.extend([RemoveEdge(slot), AddEdge(edges[slot].1, edges[slot].0)]);
        }
        ops.extend([
            RemoveVertex(dice.below(3)),
            RemoveVertex(dice.below(n)),
            RemoveVertex(0),
            Ask(4, 9),
        ]);
        replay(on_heap(n, edges.len()), &ops);
    }
}

#[test]
fn eight_bit_indices_hold_255_vertices_and_127_edges() {
    let mut graph = Topology::<Fixed<255, 127, u8>>::new();
    // The edges join the last slots, and a search of them needs every stamp.
    let add_edges = |graph: &mut Topology<_>, edges: &mut dyn Iterator<Item = (usize, usize)>| {
        edges.for_each(|(a, b)| assert!(graph.add_edge(v(254 - a), v(254 - b)).is_ok()));
    };
    for round in 0..3 {
        (0..255).for_each(|_| assert!(graph.add_vertex().is_ok()));
        assert_eq!(graph.add_vertex(), Err(Error::VerticesFull));
        add_edges(&mut graph, &mut shapes::ring(127));
        assert_eq!(graph.add_edge(v(0), v(9)), Err(Error::EdgesFull));
        assert_eq!(
            (counts(&graph), graph.block_size(v(128), v(254))),
            ([129, 0, 0, 1], Ok(127))
        );
        graph
            .remove_edge(graph.find_edge(v(254), v(128)).unwrap().unwrap())
            .unwrap();
        assert_eq!(
            (counts(&graph), graph.alerts().count()),
            ([129, 125, 126, 126], 251)
        );
        let exposure = graph.exposure(v(254)).unwrap();
        assert_eq!(exposure.risks().map(|risk| risk.1).max(), Some(126));
        graph.add_edge(v(128), v(254)).unwrap();
        (0..255).for_each(|slot| assert!(graph.remove_vertex(v((slot * 7 + round) % 255)).is_ok()));
        assert_eq!(counts(&graph), [0; 4]);
        graph.check_invariants();
    }
    (0..255).for_each(|_| assert!(graph.add_vertex().is_ok()));
    add_edges(&mut graph, &mut shapes::star(128));
    assert_eq!(graph.exposure(v(254)).unwrap().risks().count(), 127);
    graph.remove_vertex(v(254)).unwrap();
    assert_eq!(counts(&graph), [254, 0, 0, 0]);
}

#[test]
fn heap_capacity_must_fit_the_index() {
    let made = |vertices, edges| Topology::<Heap<u8>>::with_capacity(vertices, edges).err();
    assert_eq!(made(255, 127), None);
    assert_eq!(made(256, 1), Some(Error::CapacityTooLarge));
    assert_eq!(made(1, 128), Some(Error::CapacityTooLarge));
}

#[test]
fn takes_26_bytes_a_vertex_and_8_an_edge() {
    let base = size_of::<Topology<Fixed<100, 100>>>();
    assert_eq!(size_of::<Topology<Fixed<200, 100>>>() - base, 2_600);
    assert_eq!(size_of::<Topology<Fixed<100, 200>>>() - base, 800);
}

#[test]
fn prints_its_counts_and_names_its_errors() {
    let mut graph = build(3, shapes::path(3));
    assert_eq!(
        format!("{graph:?}"),
        "Topology { vertex_count: 3, edge_count: 2, component_count: 1, cut_vertex_count: 1, bridge_count: 2, .. }"
    );
    assert_eq!(
        graph.remove_edge(e(2)).unwrap_err().to_string(),
        "unknown or removed edge"
    );
}

/// With 255 vertices, the null index is also the capacity.
#[test]
fn a_hub_with_parallel_edges_leaves_a_full_eight_bit_graph() {
    let mut graph = Topology::<Heap<u8>>::with_capacity(255, 100).unwrap();
    let vertices = [(); 255].map(|()| graph.add_vertex().unwrap());
    for spoke in 0..100 {
        graph
            .add_edge(vertices[0], vertices[1 + spoke / 2])
            .unwrap();
    }
    assert_eq!(graph.remove_vertex(vertices[0]), Ok(cutset::Change::Split));
    graph.check_invariants();
    assert_eq!((graph.component_count(), graph.edge_count()), (254, 0));
}
