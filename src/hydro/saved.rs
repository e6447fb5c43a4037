//! A scene as bytes, so that a saved solution can still give its flow.

use super::balls::BallSet;
use super::layout::BEAD_WIDTH;
use super::particle::ParticleSet;
use super::shape::{FixedGrid, Shape};
use super::{Engine, Geometry, Layout, Scene};
use crate::Result;
use crate::error::{arg, require};
use crate::stored::{Codec, Reader, Writer, choice, record};
use std::sync::Arc;

choice!(Engine { Auto = 0, Grid = 1, Pair = 2, Split = 3 });
choice!(Shape { Gaussian = 0, Peskin = 1 });
record!(FixedGrid { points, spacing });

impl Codec for Scene {
    fn write(&self, out: &mut Writer) {
        out.put(&self.wall).put(&self.period).put(&self.length).put(&self.positions).put(&self.sigmas);
        out.put(&self.shape).put(&self.fixed_grid).put(&self.alpha).put(&self.mobility);
        self.particles.iter().fold(out.put(&self.particles.is_some()), |out, set| out.put(&set.balls));
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        let mut beads = Geometry {
            wall: input.get()?,
            period: input.get()?,
            length: input.get()?,
            positions: input.get()?,
            sigmas: input.get()?,
            shape: input.get()?,
            fixed_grid: input.get()?,
            layout: Layout::new([]),
        };
        beads.layout = Layout::new(beads.positions.iter().map(|_| BEAD_WIDTH));
        check(&beads)?;
        let alone =
            Self { geometry: Arc::new(beads), alpha: input.get()?, mobility: input.get()?, particles: None };
        arg("the liquid").all_finite_complex(&[alone.alpha, alone.mobility])?;
        alone.check_frequency(alone.alpha.norm_sqr())?;
        let Some(balls) = input.get::<Option<BallSet>>()? else { return Ok(alone) };
        arg("the beads beside the spheres").length(balls.bead_count(), alone.beads(), "beads")?;
        let geometry = Arc::new(alone.followed_by(balls.balls.iter().map(|ball| ball.degrees.rows())));
        // A flow needs the balls, but not the particles themselves.
        let set = ParticleSet::new(balls, &[], Vec::new());
        Ok(Self { geometry, particles: Some(Arc::new(set)), ..alone })
    }
}

fn check(geometry: &Geometry) -> Result<()> {
    arg("the unit of length").positive(geometry.length)?;
    geometry.period.iter().flatten().try_for_each(|&side| arg("the box").positive(side))?;
    arg("the beads' widths").length(geometry.sigmas.len(), geometry.beads(), "beads")?;
    require!(geometry.sigmas.iter().all(|&sigma| sigma >= 1.0), "a bead is narrower than the narrowest");
    let is_inside = |position: &[f64; 3]| {
        let mut sides = position.iter().zip(geometry.period.iter().flatten());
        sides.all(|(x, side)| (0.0..=*side).contains(x)) && (!geometry.wall || position[2] >= 0.0)
    };
    require!(geometry.positions.iter().all(is_inside), "a bead lies outside the liquid");
    let is_sound = |grid: FixedGrid| grid.spacing > 0.0 && grid.points.iter().all(|&points| points > 0);
    require!(
        geometry.fixed_grid.map_or(geometry.shape == Shape::Gaussian, is_sound),
        "the kernel's own grid is missing or empty"
    );
    if geometry.beads() == 0 { Ok(()) } else { geometry.check_ranges() }
}
