//! What an instrument gets wrong at each overtone, however long it measures.

/// An error of Δf/n or of ΔD that does not average down along time. Its two parts add in quadrature.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct InstrumentError {
    /// In hertz for Δf/n, and as a pure number for ΔD.
    pub floor: f64,
    /// As a share of the shift.
    pub share: f64,
}

impl InstrumentError {
    /// An error with these two parts. If both are 0, there is none.
    pub const fn new(floor: f64, share: f64) -> Self {
        Self { floor, share }
    }

    /// The standard deviation for a `shift`, which is the floor if that is missing.
    pub(super) fn of(self, shift: f64) -> f64 {
        self.floor.hypot(self.share * shift).max(self.floor)
    }
}
