use cutset::mesh::{Directions, Element, Event, Heard, Link, LinkMonitor, Policy};
use cutset::{Change, Error, Fixed, Heap};
use cutset_host_tests::harness::{run_exhaustive, run_seeded};
use cutset_host_tests::topology::MonitorDriver;
use cutset_host_tests::topology::MonitorOp::*;
use cutset_host_tests::topology::monitor_reference::Rules;

type Small = LinkMonitor<u16, Fixed<6, 9, u8>>;

fn on_heap(nodes: usize, links: usize) -> MonitorDriver<Heap> {
    MonitorDriver::new(LinkMonitor::with_capacity(nodes, links).unwrap())
}

#[test]
fn agrees_on_random_reports() {
    run_seeded(|| MonitorDriver::new(Small::default()), 12, 400);
    for (nodes, links) in [(0, 0), (1, 1), (3, 1), (5, 3), (5, 30)] {
        run_seeded(|| on_heap(nodes, links), 5, 300);
    }
}

#[test]
fn agrees_on_every_short_sequence() {
    let alphabet = [
        Report(1, (2, 0, 5)),
        Report(2, (1, 0, 5)),
        Report(1, (2, 0, 3)),
        Replace(1, [Some((3, 0, 5)), None, None, None, None]),
        Wait(20),
        Expire,
    ];
    for either in [false, true] {
        let rules = Rules {
            up: 5,
            down: 3,
            either,
            link_timeout: 20,
            node_timeout: 40,
        };
        run_exhaustive(|| on_heap(3, 1), &[Restart(rules)], &alphabet, 4);
    }
}

#[test]
fn the_longest_time_out_spans_a_wrap() {
    let longest = (1 << 31) - 1;
    let mut monitor = Small::new();
    for policy in [
        Policy::new().link_timeout(1 << 31),
        Policy::new().link_timeout(1).node_timeout(1 << 31),
    ] {
        assert_eq!(
            monitor.clear_with_policy(policy),
            Err(Error::InvalidParameter)
        );
    }
    monitor
        .clear_with_policy(Policy::new().link_timeout(longest))
        .unwrap();
    let start = u32::MAX - 5;
    monitor.report(1, Heard::new(2, 0), start).unwrap();
    // Half the range away is the past.
    assert_eq!(monitor.expire(start.wrapping_add(longest + 1)), None);
    assert_eq!(monitor.expire(start.wrapping_add(longest - 1)), None);
    assert_eq!(
        monitor.expire(start.wrapping_add(longest)),
        Some(Event::Faded(Link::new(1, 2)))
    );
}

#[test]
fn a_node_that_moves_does_not_split_the_mesh() {
    let mut monitor = Small::new();
    monitor
        .clear_with_policy(Policy::new().directions(Directions::Either))
        .unwrap();
    monitor.report(1, Heard::new(2, 9), 0).unwrap();
    monitor.report(3, Heard::new(1, 9), 0).unwrap();
    let mut events = Vec::new();
    monitor
        .replace_neighbours(3, &[Heard::new(2, 9)], 1, |_, event| events.push(event))
        .unwrap();
    let expected = [
        Event::LinkUp(Link::new(2, 3), Change::MergedBlocks),
        Event::LinkDown(Link::new(1, 3), Change::SplitBlock),
    ];
    assert_eq!(events, expected);
    assert_eq!(
        monitor.exposure(1).unwrap().cut_off_by(Element::Node(2)),
        Ok(1)
    );
}

#[test]
fn eight_bit_indices_hold_127_links() {
    let mut monitor = LinkMonitor::<u16, Fixed<255, 127, u8>>::new();
    monitor
        .clear_with_policy(Policy::new().link_timeout(5).node_timeout(5))
        .unwrap();
    for node in 1..=127 {
        monitor.report(0, Heard::new(node, 1), 0).unwrap();
        monitor.report(node, Heard::new(0, 1), 0).unwrap();
    }
    assert_eq!(
        monitor.report(1, Heard::new(2, 1), 0),
        Err(Error::EdgesFull)
    );
    assert_eq!(monitor.mesh().bridge_count(), 127);
    assert_eq!(
        std::iter::from_fn(|| monitor.expire(5)).take(999).count(),
        2 * 127 + 128
    );
}

#[test]
fn takes_46_bytes_a_node_and_38_a_link() {
    let base = size_of::<LinkMonitor<u16, Fixed<100, 100>>>();
    assert_eq!(size_of::<LinkMonitor<u16, Fixed<200, 100>>>() - base, 4_600);
    assert_eq!(size_of::<LinkMonitor<u16, Fixed<100, 200>>>() - base, 3_800);
}
