//! The part of a near pair's block that is an integral over modes: the wall's, less what a lattice takes.
//!
//! Pairs at about the same distance and height form a *band*, which shares one quadrature rule.

use crate::hydro::balls::block::PairBlock;
use crate::hydro::balls::hankel::{Bessels, Extent, HankelRule, Reflected, Ways};
use crate::hydro::balls::split::{Setting, Split, window_for};
use crate::hydro::balls::waves::Amplitudes;
use crate::hydro::window::Window;
use crate::numerics::Report;
use crate::numerics::lanes::Real4;
use crate::{C64, Result};

/// Bands in each doubling of the distance.
const BANDS_PER_OCTAVE: f64 = 2.0;
/// Distances below this share of the height all share a band, since the height then sets the rule.
const NEAREST_SHARE: f64 = 0.25;

/// Two elements, as far as their integral goes.
#[derive(Clone, Copy)]
pub struct Span {
    /// In the plane.
    pub distance: f64,
    /// The heights about which the target's and the source's amplitudes are taken.
    pub levels: [f64; 2],
    /// How far both together extend from their centres.
    pub reach: f64,
    pub reflected: Reflected,
}

impl Span {
    /// The longest way up or down that a wave takes between them.
    fn height(&self, wall: bool) -> f64 {
        let [target, source] = self.levels;
        self.reach + if wall { target + source } else { (target - source).abs() }
    }

    /// Equal for the spans of one band.
    pub fn band(&self, wall: bool) -> [i32; 2] {
        let height = self.height(wall);
        let distance = self.distance.max(NEAREST_SHARE * height);
        [(BANDS_PER_OCTAVE * distance.log2()).ceil() as i32, height.log2().ceil() as i32]
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Integrand {
    /// The waves that the wall sends back.
    Wall,
    /// The negative of all that the lattice takes, free and reflected.
    LessLattice,
    /// The sum of both.
    WallLessLattice,
}

pub struct Band {
    pub rule: HankelRule,
    alpha: C64,
    wall: bool,
    log_accuracy: f64,
    /// The wall's waves beyond this one add nothing at the band's distances.
    window: Option<Window>,
    split: Option<Split>,
    /// The weights of the wall's waves, and of those that the lattice takes.
    of_wall: Vec<Real4>,
    of_lattice: Vec<Real4>,
}

impl Band {
    pub fn new(
        Setting { set, split, log_accuracy, .. }: Setting<'_>,
        spans: impl Iterator<Item = Span>,
    ) -> Self {
        let (alpha, wall) = (set.alpha, set.wall);
        let mut extent = Extent::new(0.0, 0.0, 0.0);
        let (mut clearance, mut end) = (f64::INFINITY, 0.0f64);
        for span in spans {
            extent.across = extent.across.max(span.distance);
            extent.up = extent.up.max(span.height(wall));
            extent.fading = extent.fading.max(span.reflected.fading(alpha, log_accuracy));
            clearance = clearance.min(span.distance - span.reach);
            if wall {
                end = end.max(span.reflected.end(alpha, log_accuracy));
            }
        }
        let window = window_for(clearance, alpha, log_accuracy).filter(|window| window.end() < end);
        let end = window.map_or(end, |window| window.end()).max(split.map_or(0.0, |split| split.end));
        extent.windows = [window, split.map(|split| split.window)];
        let rule = HankelRule::new(alpha, end, extent, log_accuracy);
        let of_wall = rule.weighted(|k| window.map_or(1.0, |window| window.at(k)));
        let of_lattice = rule.weighted(|k| split.map_or(0.0, |split| split.window.at(k)));
        Self { rule, alpha, wall, log_accuracy, window, split, of_wall, of_lattice }
    }

    /// The groups of the rule that an `integrand` needs: for the wall's waves, and for the lattice's.
    fn groups(&self, span: &Span, integrand: Integrand) -> [usize; 2] {
        let has_wall = self.wall && integrand != Integrand::LessLattice;
        let end = if has_wall { span.reflected.end(self.alpha, self.log_accuracy) } else { 0.0 };
        let ends = [
            self.window.map_or(end, |window| window.end().min(end)),
            self.split.filter(|_| integrand != Integrand::Wall).map_or(0.0, |split| split.end),
        ];
        ends.map(|end| self.rule.groups_below(end))
    }

    /// The Bessel functions for fields whose orders sum to at most `orders`.
    pub fn bessels(&self, span: &Span, orders: usize) -> Bessels {
        let [of_wall, of_lattice] = self.groups(span, Integrand::WallLessLattice);
        Bessels::new(&self.rule.modes[..of_wall.max(of_lattice)], span.distance, orders)
    }

    /// The block of one `integrand` between some `fields` of the target and of the source.
    pub fn integrate(
        &self,
        integrand: Integrand,
        bessels: &Bessels,
        span: &Span,
        fields: [&[Amplitudes]; 2],
        report: Report<'_>,
    ) -> Result<PairBlock> {
        let [of_wall, of_lattice] = self.groups(span, integrand);
        let rise = span.levels[0] - span.levels[1];
        let ways = |group: usize| {
            let modes = &self.rule.modes[group];
            let kept = if group < of_wall { self.of_wall[group] } else { Real4::ZERO };
            let taken = if group < of_lattice { self.of_lattice[group] } else { Real4::ZERO };
            let ways = if self.wall {
                Ways::default().reflected(modes, kept - taken, span.levels)
            } else {
                Ways::default()
            };
            match self.split.filter(|_| group < of_lattice) {
                Some(split) => ways.straight(modes, -taken, split.form.shares_for(rise), rise, split.shear),
                None => ways,
            }
        };
        bessels.integrate(
            &self.rule.modes,
            &(0..of_wall.max(of_lattice)).map(ways).collect::<Vec<_>>(),
            fields,
            report,
        )
    }
}
