//! The unit-free axis along which a constant is sought: value = origin + knee × sinh(x).
//!
//! It is linear through zero and logarithmic beyond the knee. So a search can start at zero, end
//! there, and cross twenty decades in as many steps.

use std::f64::consts::FRAC_PI_2;
use std::ops::RangeInclusive;

/// A constant this many times its typical size acts as if infinite, and one as much smaller as if zero.
/// The solver keeps its tolerance up to about 1e13.
const WIDEST_RATIO: f64 = 1e9;

/// What rounding may add to a place on the way to its value and back.
const ROUNDING: f64 = 1e-13;

/// One constant's axis and its bounds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Coordinate {
    /// The size at which the constant matters most, where a search with no better hint begins.
    pub typical: f64,
    /// Whether the whole model is proportional to it.
    pub is_amplitude: bool,
    origin: f64,
    knee: f64,
    lowest: f64,
    highest: f64,
}

impl Coordinate {
    pub fn non_negative(typical: f64) -> Self {
        let (knee, highest) = (typical / WIDEST_RATIO, WIDEST_RATIO.powi(2).asinh());
        Self { typical, is_amplitude: false, origin: 0.0, knee, lowest: 0.0, highest }
    }

    /// From `least` to `most`, and linear up to `knee` above the first.
    pub fn between(least: f64, typical: f64, most: f64, knee: f64) -> Self {
        Self {
            typical,
            is_amplitude: false,
            origin: least,
            knee,
            lowest: 0.0,
            highest: ((most - least) / knee).asinh(),
        }
    }

    /// From a spring to a damper. Rounding on the way back from the axis must not pass the latter.
    pub fn loss_angle() -> Self {
        Self::between(0.0, 0.5 * FRAC_PI_2, FRAC_PI_2 * (1.0 - ROUNDING), 0.5 * FRAC_PI_2)
    }

    pub fn amplitude(typical: f64) -> Self {
        Self { is_amplitude: true, ..Self::non_negative(typical) }
    }

    /// For a value of either sign, whose effect grows in proportion until it reaches `saturation`.
    pub fn signed(typical: f64, saturation: f64) -> Self {
        let highest = (WIDEST_RATIO * (saturation / typical).max(1.0)).asinh();
        Self { typical, is_amplitude: false, origin: 0.0, knee: typical, lowest: -highest, highest }
    }

    pub fn bounds(&self) -> RangeInclusive<f64> {
        self.lowest..=self.highest
    }

    /// Whether a `value` lies on a bound.
    pub fn is_on_bound(&self, value: f64) -> bool {
        [self.lowest, self.highest].contains(&self.place(value))
    }

    pub fn value(&self, x: f64) -> f64 {
        self.origin + self.knee * x.sinh()
    }

    /// d(value)/dx.
    pub fn slope(&self, x: f64) -> f64 {
        self.knee * x.cosh()
    }

    /// The place of the nearest value within the bounds.
    pub fn place(&self, value: f64) -> f64 {
        let x = ((value - self.origin) / self.knee).asinh().clamp(self.lowest, self.highest);
        // The value at a bound must come back to that bound.
        [self.lowest, self.highest].into_iter().find(|bound| (x - bound).abs() < ROUNDING).unwrap_or(x)
    }

    /// The nearest value within the bounds.
    pub fn nearest(&self, value: f64) -> f64 {
        self.value(self.place(value))
    }

    /// The value at a `distance` along the axis from another, or at the bound if that is nearer.
    pub fn moved(&self, value: f64, distance: f64) -> f64 {
        self.value((self.place(value) + distance).clamp(self.lowest, self.highest))
    }

    /// The two values between which to take a difference, `step` to either side as far as the bounds allow.
    pub fn around(&self, value: f64, step: f64) -> [f64; 2] {
        let x = self.place(value);
        [x - step, x + step].map(|x| self.value(x.clamp(self.lowest, self.highest)))
    }

    /// The value at a `share` from -1 to 1 of the way from the typical one to `ratio` times less or more, or to the
    /// bound if that is nearer.
    pub fn spread(&self, share: f64, ratio: f64) -> f64 {
        let end = self.place(self.origin + (self.typical - self.origin) * ratio.powf(share.signum()));
        let centre = self.place(self.typical);
        self.value(centre + share.abs() * (end - centre))
    }
}
