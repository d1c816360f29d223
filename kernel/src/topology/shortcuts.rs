//! Two quick looks that settle most repairs without a search: one for sparse meshes, one for dense.

use super::Topology;
use super::chain::PEEL_COST;
use super::forest::Place;
use super::front::Front;
use crate::adjacency::Half;
use crate::steps::step;
use crate::storage::{Slab, Storage, Word, Zeroed};

impl<S: Storage> Topology<S> {
    /// While the end on `side` has one edge in the block, makes that a bridge and moves the end in.
    #[inline(always)]
    pub(super) fn peel_bridges(&mut self, side: usize) {
        let block: usize = self.race.block;
        loop {
            let end: usize = self.front(side).first;
            // A vertex with as many blocks as edges has one edge in each.
            let Place { degree, blocks, .. }: Place<S::Index> = *self.place(end);
            if degree != blocks || self.groups[block].size.get() == 2 {
                return;
            }
            let top: usize = self.groups[block].parent.get();
            let is_member = |&(_, far): &(usize, usize)| -> bool {
                far == top || self.place(far).parent_block.get() == block
            };
            let Some((edge, far)) = self.graph.incident(end).find(is_member) else {
                return;
            };
            self.spend(PEEL_COST + degree.get());
            self.front(side).first = far;
            let bridge: usize = self.peel(end, end, far);
            self.make_bridge(bridge, edge);
        }
    }

    /// Whether the ends share an edge or two neighbours, either of which keeps their block whole.
    /// It always finds an edge, but gives up on neighbours that lie far down a hub's list.
    #[inline(always)]
    pub(super) fn has_short_detours(&mut self) -> bool {
        let [Front { first: a, .. }, Front { first: b, .. }]: [Front; 2] = self.race.fronts;
        let (lesser, greater): (usize, usize) = self.by_degree(a, b);
        let stamp: S::Index = Word::new(self.fresh_stamps(1));
        let degree: usize = self.place(lesser).degree.get();
        self.spend(degree);

        let mut half: usize = self.graph.vertices[lesser].first.get();
        while let Some(&Half { to, next }) = self.graph.halves.get(half) {
            step();
            self.place_mut(to.get()).stamp = stamp;
            half = next.get();
        }
        if self.place(greater).stamp == stamp {
            return true;
        }
        let mut common: usize = 0;
        half = self.graph.vertices[greater].first.get();
        for _ in 0..degree + FURTHER {
            let Some(&Half { to, next }) = self.graph.halves.get(half) else {
                break;
            };
            step();
            // Unmarked, a neighbour counts once however many edges lead to it.
            let seen: S::Index =
                core::mem::replace(&mut self.place_mut(to.get()).stamp, Zeroed::ZERO);
            common += usize::from(seen == stamp);
            if common == 2 {
                return true;
            }
            half = next.get();
        }
        false
    }
}

/// How much further the look goes down the longer list than down the shorter.
const FURTHER: usize = 8;
