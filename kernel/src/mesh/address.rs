//! What can name a node.

/// A radio address: a short address (`u8`, `u16`), a node number (`u32`), or an EUI-64 or MAC
/// address (`u64`, `[u8; N]`). Implement it to use a type of your own.
///
/// ```
/// #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
/// struct Rloc16(u16);
///
/// impl cutset::mesh::Address for Rloc16 {
///     fn digest(self) -> u32 {
///         self.0.into()
///     }
/// }
/// ```
pub trait Address: Copy + Ord {
    /// 32 bits that are equal for equal addresses and rarely for others. They need no mixing.
    fn digest(self) -> u32;
}

/// 2³² divided by the golden ratio. Multiplying by it spreads any arithmetic progression, which is
/// how addresses tend to be assigned, evenly over the high bits.
pub(super) const GOLDEN: u32 = 0x9E37_79B9;

/// Scales the hash of `digest` to a table by its high bits, which needs no division.
#[inline(always)]
pub(super) fn bucket_of(digest: u32, buckets: usize) -> usize {
    ((u64::from(digest.wrapping_mul(GOLDEN)) * buckets as u64) >> 32) as usize
}

impl Address for u8 {
    #[inline]
    fn digest(self) -> u32 {
        self.into()
    }
}

impl Address for u16 {
    #[inline]
    fn digest(self) -> u32 {
        self.into()
    }
}

impl Address for u32 {
    #[inline]
    fn digest(self) -> u32 {
        self
    }
}

impl Address for u64 {
    #[inline]
    fn digest(self) -> u32 {
        ((self >> 32) as u32).wrapping_mul(GOLDEN) ^ self as u32
    }
}

impl<const N: usize> Address for [u8; N] {
    #[inline]
    fn digest(self) -> u32 {
        self.iter().fold(0, |digest: u32, &byte| {
            digest.wrapping_mul(GOLDEN) ^ u32::from(byte)
        })
    }
}
