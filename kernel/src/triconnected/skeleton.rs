//! The handles and values in which a decomposition is read.

use crate::handle::handles;
use crate::{EdgeId, VertexId};

handles! {
    /// Names a block, and so one SPQR tree, until another graph is decomposed.
    BlockId(
        /// Blocks are numbered 0, 1, 2, …, so this can index a table of your own.
        usize
    );
    /// Names a triconnected component, a node of an SPQR tree, until another graph is decomposed.
    ComponentId(
        /// A number below the graph's edge count, which can index a table of your own. There are gaps.
        usize
    );
    /// Names a split component until another graph is decomposed: a triple bond, a triangle or a
    /// rigid graph.
    SplitId(
        /// A number below the graph's edge count, which can index a table of your own.
        usize
    );
}

/// The shape of a triconnected component.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Kind {
    /// A P-node: two vertices and three edges or more. A block that is one edge, or two parallel
    /// ones, is also given as a bond.
    Bond,
    /// An S-node: a cycle of three edges or more.
    Polygon,
    /// An R-node: a simple graph of four vertices or more that no two of them disconnect.
    Rigid,
}

/// An edge of a component. `C` is [`ComponentId`] or [`SplitId`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct SkeletonEdge<C = ComponentId> {
    /// In a polygon, an edge's second end is the next edge's first.
    pub ends: (VertexId, VertexId),
    /// What the edge stands for.
    pub origin: Origin<C>,
}

/// What a [`SkeletonEdge`] stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Origin<C = ComponentId> {
    /// An edge of the graph.
    Real(EdgeId),
    /// All that lies in and beyond this neighbour in the tree. The edge's twin is the one edge of
    /// the neighbour that leads back.
    Virtual(C),
}
