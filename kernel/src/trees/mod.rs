//! Dynamic trees: forests that are linked, cut and queried in logarithmic time.

pub(crate) mod edge_ordered;
pub(crate) mod euler_tour;
mod link_cut;
mod paths;
pub(crate) mod weighted;

pub use euler_tour::EulerTourForest;
pub use link_cut::LinkCutForest;
