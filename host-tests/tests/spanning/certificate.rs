use cutset::spanning::SparseCertificate;
use cutset::topology::Topology;
use cutset::{Error, Fixed, Heap};
use cutset_host_tests::harness::{replay, run_seeded};
use cutset_host_tests::spanning::certificate::Op::*;
use cutset_host_tests::spanning::certificate_on_heap;

/// Every graph on `n` vertices with at most `copies` edges between each pair.
fn check_every_graph(n: usize, copies: usize) {
    let pairs: Vec<_> = (0..n).flat_map(|a| (0..a).map(move |b| (a, b))).collect();
    for mut code in 0..(copies + 1).pow(pairs.len() as u32) {
        let mut ops = vec![AddVertex; n];
        for &(a, b) in &pairs {
            ops.extend(vec![AddEdge(a, b); code % (copies + 1)]);
            code /= copies + 1;
        }
        replay(certificate_on_heap::<u32>(n, 12), &ops);
    }
}

#[test]
fn every_small_graph_keeps_its_weak_points() {
    check_every_graph(4, 2);
    check_every_graph(5, 1);
}

#[test]
fn random_graphs_keep_their_weak_points() {
    for (vertices, edges) in [(0, 0), (4, 12), (8, 12), (10, 30)] {
        run_seeded(|| certificate_on_heap::<u32>(vertices, edges), 8, 200);
    }
}

#[test]
fn eight_bit_indices_hold_255_vertices_and_127_edges() {
    let mut ring = Topology::<Heap<u8>>::with_capacity(255, 127).unwrap();
    let vertices: Vec<_> = (0..255).map(|_| ring.add_vertex().unwrap()).collect();
    for v in 0..127 {
        ring.add_edge(vertices[128 + v], vertices[128 + (v + 1) % 127])
            .unwrap();
    }
    let mut certificate = SparseCertificate::<Heap<u8>>::with_capacity(255).unwrap();
    certificate.rebuild(&ring).unwrap();
    let mut chosen: Vec<_> = certificate.edges().collect();
    chosen.sort();
    assert!(ring.edges().eq(chosen));

    let mut small = SparseCertificate::<Heap<u8>>::with_capacity(254).unwrap();
    assert_eq!(small.rebuild(&ring), Err(Error::VerticesFull));
    assert_eq!((small.vertex_capacity(), small.edge_count()), (254, 0));
    let too_large = SparseCertificate::<Heap<u8>>::with_capacity(256);
    assert_eq!(too_large.err(), Some(Error::CapacityTooLarge));
}

#[test]
fn takes_the_documented_bytes() {
    assert_eq!(
        crate::bytes_per_vertex_and_edge!(SparseCertificate, u16),
        (6, 0)
    );
}

#[test]
fn is_send_and_prints_its_count() {
    let certificate = SparseCertificate::<Fixed<6, 10>>::default();
    let text = std::thread::spawn(move || format!("{certificate:?}")).join();
    assert_eq!(text.unwrap(), "SparseCertificate { edge_count: 0, .. }");
}
