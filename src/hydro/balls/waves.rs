//! The Green's function of one Fourier mode, as three plane waves that leave a source and reach a target.
//!
//! With l̂ along the wave vector and t̂ across it, and the functions E, D and L of [`Mode`], the waves are
//!
//! ```text
//! potential = iE' l̂ + kE ẑ        mixed = iD' l̂ + kD ẑ        twist = L t̂
//! ```
//!
//! A *rising* wave has them of the height ζ above some level, and a *falling* one of -ζ. An element's
//! *amplitudes* are its averages over the waves about its own height. By symmetry the same numbers say how
//! strongly it sends the opposite waves out. A *field* holds how much of each wave is there.

use crate::C64;
use crate::hydro::modes::{Decay, Decays, Mode};
use crate::numerics::ZERO;
use crate::numerics::lanes::{Coefficient, Complex4, LANES, Real4};
use std::ops::{Add, AddAssign, Mul};

/// A number for each of the three waves, in four modes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Waves {
    pub potential: Complex4,
    pub mixed: Complex4,
    pub twist: Complex4,
}

impl Waves {
    pub const ZERO: Self = Self { potential: Complex4::ZERO, mixed: Complex4::ZERO, twist: Complex4::ZERO };

    /// What a target with these amplitudes feels of the two waves in the vertical plane.
    #[inline(always)]
    pub fn poloidal(&self, field: &Self) -> Complex4 {
        self.potential * field.potential + self.mixed * field.mixed
    }

    /// What it feels of the twist.
    #[inline(always)]
    pub fn toroidal(&self, field: &Self) -> Complex4 {
        self.twist * field.twist
    }

    /// Amplitudes about a level that lies further back along the waves, by the span of `path`.
    /// It follows from D(s + ζ) = D(s) E(ζ) + L(s) D(ζ).
    #[inline(always)]
    pub fn lifted(&self, path: &Decays) -> Self {
        Self {
            potential: self.potential * path.potential,
            mixed: self.potential * path.mixed + self.mixed * path.shear,
            twist: self.twist * path.shear,
        }
    }

    /// A field after it has travelled the span of `path`: the transpose of [`Waves::lifted`].
    #[inline(always)]
    pub fn carried(&self, path: &Decays) -> Self {
        Self {
            potential: self.potential * path.potential + self.mixed * path.mixed,
            mixed: self.mixed * path.shear,
            twist: self.twist * path.shear,
        }
    }

    /// The falling amplitudes of a field whose mirror image in its own level is `parity` times itself.
    #[inline(always)]
    pub fn mirrored(&self, parity: f64) -> Self {
        Self { potential: self.potential * -parity, mixed: self.mixed * -parity, twist: self.twist * parity }
    }
}

impl Add for Waves {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self {
            potential: self.potential + other.potential,
            mixed: self.mixed + other.mixed,
            twist: self.twist + other.twist,
        }
    }
}

impl AddAssign for Waves {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<T: Copy> Mul<T> for Waves
where
    Complex4: Mul<T, Output = Complex4>,
{
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: T) -> Self {
        Self { potential: self.potential * factor, mixed: self.mixed * factor, twist: self.twist * factor }
    }
}

/// Whether the shear waves that a source sends out are counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shear {
    Counted,
    /// They die out before they matter, and their amplitudes, which grow as exp(αR), would only add rounding.
    LeftOut,
}

/// Four modes, and the coefficients of their Green's functions.
#[derive(Clone, Copy, Debug)]
pub struct Modes {
    lanes: [Mode; LANES],
    /// Whether all four have one wave number.
    are_alike: bool,
    pub k: Real4,
    pub lambda: Complex4,
    /// λ - k.
    pub excess: Complex4,
    pub alpha_squared: C64,
    /// 1/(2kλ(k + λ)).
    poloidal: Complex4,
    /// 1/(2λ).
    toroidal: Complex4,
}

impl Modes {
    pub fn new(wave_numbers: [f64; LANES], alpha: C64) -> Self {
        Self::of(wave_numbers.map(|k| Mode::new(k, alpha)), false, alpha)
    }

    #[inline(always)]
    pub fn alike(k: f64, alpha: C64) -> Self {
        Self::of([Mode::new(k, alpha); LANES], true, alpha)
    }

    #[inline(always)]
    fn of(lanes: [Mode; LANES], are_alike: bool, alpha: C64) -> Self {
        let k = Real4(lanes.map(|mode| mode.k));
        let lambda = Complex4::pack(lanes.map(|mode| mode.lambda));
        let toroidal = (lambda * 2.0).inverse();
        Self {
            lanes,
            are_alike,
            k,
            lambda,
            excess: Complex4::pack(lanes.map(|mode| mode.excess)),
            alpha_squared: alpha * alpha,
            poloidal: toroidal * ((lambda + k) * k).inverse(),
            toroidal,
        }
    }

    /// The same modes with `unit` as the unit of length. A potential wave's amplitudes are then `unit` times larger.
    pub fn scaled(&self, unit: f64) -> Self {
        Self::new(self.k.0.map(|k| k * unit), self.alpha_squared.sqrt() * unit)
    }

    /// E, D and L over a vertical `span`, which may be negative.
    #[inline(always)]
    pub fn path(&self, span: f64, shear: Shear) -> Decays {
        let lanes = if self.are_alike || span == 0.0 {
            [decay(&self.lanes[0], span, shear); LANES]
        } else {
            self.lanes.map(|mode| decay(&mode, span, shear))
        };
        Decays::pack(lanes)
    }

    /// The field that a source sends one way, from its amplitudes in the waves that go the other way.
    ///
    /// It is the free Green's function, [E(s) + kD(s)]/(2kλ(k + λ)) and L(s)/2λ, with s split at the source's level.
    #[inline(always)]
    pub fn emit(&self, source: &Waves, shear: Shear) -> Waves {
        if shear == Shear::LeftOut {
            let potential = source.potential * (0.5 / self.alpha_squared) * self.k.inverse();
            return Waves { potential, ..Waves::ZERO };
        }
        Waves {
            potential: (source.potential + source.mixed * self.k) * self.poloidal,
            mixed: (source.potential - source.mixed * self.excess) * self.poloidal * self.k,
            twist: source.twist * self.toroidal,
        }
    }

    /// The rising field that the wall sends back, from a source's rising amplitudes about the wall.
    ///
    /// It is the wall's part of the Green's function, -[EE + k(ED + DE) + k(k + λ)DD]/(2kλ(k + λ)) and -LL/2λ.
    #[inline(always)]
    pub fn reflect(&self, source: &Waves) -> Waves {
        Waves {
            potential: -(source.potential + source.mixed * self.k) * self.poloidal,
            mixed: -(source.potential + source.mixed * (self.lambda + self.k)) * self.poloidal * self.k,
            twist: -source.twist * self.toroidal,
        }
    }
}

fn decay(mode: &Mode, span: f64, shear: Shear) -> Decay {
    if span == 0.0 {
        return Decay { potential: 1.0, shear: 1.0.into(), mixed: ZERO };
    }
    if shear == Shear::LeftOut {
        return Decay { potential: (-mode.k * span).exp(), shear: ZERO, mixed: ZERO };
    }
    let decay = mode.decay(span);
    // A ball's amplitude may be as large as L is small, so L must be right relative to itself.
    if mode.excess.re * span > 1.0 { Decay { shear: (-mode.lambda * span).exp(), ..decay } } else { decay }
}

/// How one field of an element, of either family, couples to a list of modes.
///
/// For a wave vector at the azimuth φ, the even field feels iᵐ cos mφ times the two poloidal amplitudes and
/// -iᵐ⁻¹ sin mφ times the twist's. The odd field feels iᵐ sin mφ and iᵐ⁻¹ cos mφ times them.
#[derive(Clone, Debug, Default)]
pub struct Amplitudes {
    /// m.
    pub order: usize,
    pub rising: Vec<Waves>,
    pub falling: Vec<Waves>,
    /// Set for a regular flow, whose falling amplitudes are its rising ones [mirrored](Waves::mirrored) with this parity.
    pub parity: Option<f64>,
    /// Whether its potential amplitudes are all zero.
    pub is_blind_to_potential: bool,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::balls::blob::{Blob, LATERAL, VERTICAL};
    use crate::hydro::testing::{assert_close, mode_green};

    #[test]
    fn waves_between_two_points_give_the_greens_function() {
        let (k, alpha, high, low) = (0.8, C64::new(0.6, -0.9), 1.7, 0.5);
        let modes = Modes::alike(k, alpha);
        let point = Blob::point([0.0; 3]).amplitudes(&[modes], Shear::Counted);
        let path = |span| modes.path(span, Shear::Counted);
        let field = |source: &Amplitudes| {
            modes.emit(&source.falling[0], Shear::Counted).carried(&path(high - low))
                + modes.reflect(&source.rising[0].lifted(&path(low))).carried(&path(high))
        };
        let (vertical, lateral) = (&point[VERTICAL], &point[LATERAL]);
        let [ll, tt, zz, lz, _] = mode_green(k, alpha, true, high, low);
        assert_close(lateral.rising[0].poloidal(&field(lateral)).lane(0), ll, 1e-15);
        assert_close(lateral.rising[0].toroidal(&field(lateral)).lane(0), tt, 1e-15);
        assert_close(vertical.rising[0].poloidal(&field(vertical)).lane(0), zz, 1e-15);
        assert_close(lateral.rising[0].poloidal(&field(vertical)).times_i().lane(0), lz, 1e-15);
    }
}
