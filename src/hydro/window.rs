//! The in-plane split between long waves and short ones.
//!
//! The long waves are those under the window W(k) = erfc((k - k₀) r_c/2p - p)/2. W is so smooth that the
//! short waves, under 1 - W, add up to only about exp(-p²) beyond the in-plane distance r_c.
//!
//! A Kaiser step would end at a lower wave number, but keeps only half its digits when δ is near r_c/6.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    /// r_c, beyond which only the long waves matter.
    pub range: f64,
    /// p, which sets the error.
    pub sharpness: f64,
    /// k₀, which lets through any shear wave that travels as far as the range.
    pub passed: f64,
}

impl Window {
    /// The wave number beyond which W is negligible.
    pub fn end(&self) -> f64 {
        self.passed + 4.0 * self.sharpness.powi(2) / self.range
    }

    /// The wave number at which W is a half.
    pub fn middle(&self) -> f64 {
        0.5 * (self.passed + self.end())
    }

    /// The wave number beyond which W is below exp(-`depth`), if that comes before the end.
    pub fn fallen_by(&self, depth: f64) -> f64 {
        self.end().min(self.middle() + 2.0 * self.sharpness * depth.sqrt() / self.range)
    }

    /// W(k).
    pub fn at(&self, k: f64) -> f64 {
        // The uniform mode may dwarf the rest, so it is taken whole.
        if k == 0.0 {
            1.0
        } else {
            0.5 * libm::erfc(0.5 * (k - self.passed) * self.range / self.sharpness - self.sharpness)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::{assert_close, integral};

    const WINDOW: Window = Window { range: 20.0, sharpness: 3.0, passed: 0.0 };

    #[test]
    fn it_steps_from_one_to_zero_past_the_passed_waves() {
        let window = Window { passed: 0.4, ..WINDOW };
        let error = (-9.0f64).exp();
        assert_eq!(window.at(0.0), 1.0);
        assert_close(window.at(0.4), 1.0, error);
        assert_close(window.at(0.5 * (0.4 + window.end())), 0.5, 1e-15);
        assert_close(window.at(window.end()), 0.0, error);
    }

    #[test]
    fn the_long_waves_alone_give_a_distant_source() {
        // ∫ J₀(kr) dk = 1/r, the Hankel transform behind the steady Stokeslet.
        for r in [20.0, 30.0] {
            let long = integral(0.0, 1.2 * WINDOW.end(), |k| WINDOW.at(k) * libm::j0(k * r));
            assert_close(long * r, 1.0, (-9.0f64).exp());
        }
    }
}
