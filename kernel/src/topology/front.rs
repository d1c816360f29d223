//! Two breadth-first searches that take turns.
//!
//! Turns go by cost, and a vertex is paid for before its list is walked. So the cheaper search
//! finishes first, and a hub is expanded only when the other side has spent as much.

use super::Topology;
use super::forest::{BACK, NEXT, Place};
use crate::adjacency::{Half, Vertex};
use crate::steps::step;
use crate::storage::{Slab, Storage, Word, Zeroed};

/// What taking a vertex from the queue costs, where walking past an edge costs 1.
const VERTEX_COST: usize = 3;

/// The vertices reached run from `first` to `last` through their `NEXT` links, and each has a
/// `BACK` link to the one that it was reached from.
#[derive(Clone, Copy)]
pub(super) struct Front {
    pub first: usize,
    pub last: usize,
    /// The vertex being expanded, and how far down its list the search is.
    pub vertex: usize,
    half: usize,
    pub stamp: usize,
    /// In a repair, the furthest vertex of the path that the front touches.
    pub reach: usize,
    /// The number and the cost of the vertices up to and including `vertex`.
    pub count: usize,
    pub cost: usize,
}

impl Zeroed for Front {
    const ZERO: Self = Self {
        first: 0,
        last: 0,
        vertex: 0,
        half: 0,
        stamp: 0,
        reach: 0,
        count: 0,
        cost: 0,
    };
}

/// The state of the searches that follow the loss of an edge. They start from its two ends.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Race {
    /// The block that the fronts keep to, or null.
    pub block: usize,
    /// The side whose turn it last was.
    pub side: usize,
    /// What each front may still cost.
    pub budget: usize,
    pub fronts: [Front; 2],
}

impl Zeroed for Race {
    const ZERO: Self = Self {
        block: 0,
        side: 0,
        budget: 0,
        fronts: Zeroed::ZERO,
    };
}

/// Why the fronts stopped growing. The one that stopped them is on [`Race::side`].
#[derive(Clone, Copy)]
pub(super) enum Stop {
    /// An edge from the front's `vertex` leads to this one, whose stamp is newer than the front's
    /// or is the other front's. They can go on.
    Met(usize),
    Dry,
    OverBudget,
}

impl<S: Storage> Topology<S> {
    #[inline(always)]
    pub(super) fn front(&mut self, side: usize) -> &mut Front {
        &mut self.race.fronts[side & 1]
    }

    /// Starts both fronts anew from their first vertices, with the stamps `stamp` and the next.
    #[inline(never)]
    pub(super) fn open_fronts(&mut self, stamp: usize) {
        for side in 0..2 {
            let front: &mut Front = self.front(side);
            (front.stamp, front.count, front.cost) = (stamp + side, 1, 0);
            let start: usize = front.first;
            self.reopen_front(side, start);
        }
    }

    /// Makes the front on `side` one of `start` alone; its cost runs on. If `start` is on a
    /// repair's path, its reach is the next vertex there.
    pub(super) fn reopen_front(&mut self, side: usize, start: usize) {
        let front: &mut Front = &mut self.race.fronts[side & 1];
        let record: &mut Vertex<S::Index, Place<S::Index>> = &mut self.graph.vertices[start];
        record.data.stamp = Word::new(front.stamp);
        (front.first, front.last, front.vertex) = (start, start, start);
        front.half = record.first.get();
        front.reach = record.data.links[side & 1].get();
        front.cost += VERTEX_COST + record.data.degree.get();
    }

    /// Takes `cost` from the budget.
    #[inline(always)]
    pub(super) fn spend(&mut self, cost: usize) {
        self.race.budget = self.race.budget.saturating_sub(cost);
    }

    /// Takes from the budget what the front that stopped last has cost. The other has walked
    /// little more, though it may have paid for a hub.
    #[inline(always)]
    pub(super) fn pay_for_fronts(&mut self) {
        let cost: usize = self.front(self.race.side).cost;
        self.spend(cost);
    }

    /// Grows the fronts in turns until one of them stops.
    #[inline(never)]
    pub(super) fn grow(&mut self) -> Stop {
        let Self {
            race,
            graph,
            groups,
            ..
        }: &mut Self = self;
        let block: usize = race.block;
        let top: Option<usize> = groups.get(block).map(|block| block.parent.get());
        let taken: usize = race.fronts[0].stamp;
        loop {
            race.side = usize::from(race.fronts[1].cost < race.fronts[0].cost);
            // The margin makes turns longer as the searches grow, so that changing sides is rare.
            let other: usize = race.fronts[(race.side ^ 1) & 1].cost;
            let allowance: usize = race.budget.min(other + other / 4);
            let front: &mut Front = &mut race.fronts[race.side & 1];
            if front.cost > allowance {
                return Stop::OverBudget;
            }
            let (mut half, mut last, stamp): (usize, usize, usize) =
                (front.half, front.last, front.stamp);
            while front.cost <= allowance {
                let vertex: usize = front.vertex;
                while let Some(&Half { to, next }) = graph.halves.get(half) {
                    step();
                    let far: usize = to.get();
                    half = next.get();
                    // Leaving on an index that cannot occur is cheaper than clamping it.
                    let Some(Vertex { data: reached, .. }) = graph.vertices.get_mut(far) else {
                        break;
                    };
                    if reached.stamp.get() >= taken {
                        if reached.stamp.get() != stamp {
                            (front.half, front.last) = (half, last);
                            return Stop::Met(far);
                        }
                    } else if reached.parent_block.get() == block || top.is_none_or(|v| v == far) {
                        reached.stamp = Word::new(stamp);
                        reached.links[BACK] = Word::new(vertex);
                        graph.vertices[last].data.links[NEXT] = to;
                        last = far;
                    }
                }
                front.last = last;
                if vertex == last {
                    return Stop::Dry;
                }
                front.vertex = graph.vertices[vertex].data.links[NEXT].get();
                let record: &Vertex<S::Index, Place<S::Index>> = &graph.vertices[front.vertex];
                half = record.first.get();
                (front.half, front.count) = (half, front.count + 1);
                front.cost += VERTEX_COST + record.data.degree.get();
            }
        }
    }
}
