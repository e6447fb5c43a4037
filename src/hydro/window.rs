//! The in-plane split between long waves and short ones.
//!
//! Under W(k) = erfc((k - k₀) r_c/2p - p)/2, the short waves add up to exp(-p²) beyond the distance r_c.
//! A Kaiser step is narrower on paper, but keeps only half its digits when δ is near r_c/6.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    /// r_c.
    pub range: f64,
    /// p.
    pub sharpness: f64,
    /// k₀, which lets through any shear wave that travels as far as the range.
    pub passed: f64,
}

impl Window {
    /// The wave number beyond which W is negligible.
    pub fn end(&self) -> f64 {
        self.passed + 4.0 * self.sharpness.powi(2) / self.range
    }

    pub fn at(&self, k: f64) -> f64 {
        // The uniform mode may dwarf the rest, so it is taken whole.
        if k == 0.0 {
            1.0
        } else {
            0.5 * libm::erfc(0.5 * (k - self.passed) * self.range / self.sharpness - self.sharpness)
        }
    }
}
