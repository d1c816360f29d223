//! Neighbour lists far longer than the driver's, and longer than the node capacity.

use cutset::mesh::{Directions, Heard, LinkMonitor, Policy};
use cutset::{Error, Heap};
use cutset_host_tests::harness::steps;
use cutset_host_tests::topology::monitor_reference::{MonitorReference, Rules};
use fastrand::Rng;

fn monitor(nodes: usize, links: usize) -> LinkMonitor<u16, Heap> {
    let mut monitor = LinkMonitor::with_capacity(nodes, links).unwrap();
    let policy = Policy::new()
        .thresholds(4, 2)
        .directions(Directions::Either);
    monitor.clear_with_policy(policy).unwrap();
    monitor
}

fn heard(entries: &[(u16, u16, u16)]) -> Vec<Heard<u16>> {
    let heard = |&(node, interface, quality)| Heard::new(node, quality).via(interface);
    entries.iter().map(heard).collect()
}

#[test]
fn lists_with_repeats_agree_with_the_reference_at_capacity() {
    let mut rng = Rng::with_seed(1);
    let mut outcomes = [0; 3];
    for (nodes, links) in [(2, 3), (4, 9), (7, 25), (12, 40)] {
        let mut monitor = monitor(nodes, links);
        let mut reference = MonitorReference::new(Rules {
            up: 4,
            down: 2,
            either: true,
            ..Rules::default()
        });
        for _ in 0..400 {
            let addresses = nodes as u16 + u16::from(rng.u8(..8) == 0);
            let node = rng.u16(..addresses);
            let entries: Vec<_> = (0..rng.usize(..6 * nodes))
                .map(|_| (rng.u16(..addresses), rng.u16(..5), rng.u16(..7)))
                .collect();
            let mut after = reference.clone();
            after.replace(node, &entries, 0);
            let (kind, expected) = if after.nodes.len() > nodes {
                (0, Err(Error::VerticesFull))
            } else if after.heard_links().len() > links {
                (1, Err(Error::EdgesFull))
            } else {
                reference = after;
                (2, Ok(()))
            };
            outcomes[kind] += 1;
            let outcome = monitor.replace_neighbours(node, &heard(&entries), 0, |_, _| ());
            assert_eq!(outcome, expected);
            let mut up: Vec<_> = monitor.mesh().links().collect();
            up.sort();
            let up = up
                .iter()
                .map(|link| (link.ends().0, link.ends().1, link.interface()));
            assert!(up.eq(reference.links()));
            assert_eq!(monitor.mesh().node_count(), reference.nodes.len());
            if rng.u8(..4) == 0 {
                monitor.remove_node(node);
                reference.remove(node);
            }
        }
    }
    assert!(outcomes.iter().all(|&count| count > 50), "{outcomes:?}");
}

#[test]
fn a_hub_repeats_its_list_in_a_constant_number_of_steps_an_entry() {
    for interfaces in [1, 3] {
        for leaves in [50, 2000] {
            let mut entries: Vec<_> = (0..interfaces)
                .flat_map(|interface| (1..=leaves).map(move |leaf| (leaf, interface, 9)))
                .collect();
            let mut monitor = monitor(usize::from(leaves) + 1, entries.len());
            monitor
                .replace_neighbours(0, &heard(&entries), 0, |_, _| ())
                .unwrap();
            Rng::with_seed(2).shuffle(&mut entries);
            let list = heard(&entries);
            let taken = steps(|| {
                let repeated =
                    monitor.replace_neighbours(0, &list, 1, |_, event| panic!("{event:?}"));
                assert_eq!(repeated, Ok(()));
            });
            let per_entry = taken / list.len() as u64;
            println!("{leaves} leaves on {interfaces}: {per_entry}");
            assert!(per_entry <= 12 + 5 * u64::from(interfaces), "{per_entry}");
        }
    }
}
