//! A scene's spheres as bytes.

use super::guest::Guest;
use super::set::{Ball, MOST_COUPLED, MOST_DEGREES};
use super::{Degrees, Resolution, SphereSet};
use crate::Result;
use crate::error::{arg, require};
use crate::stored::{Codec, Reader, Writer, record};

record!(Degrees { coupled, orders, highest } check |degrees: &Degrees| {
    let Degrees { coupled, orders, highest } = *degrees;
    require!(
        (1..=MOST_COUPLED).contains(&coupled) && (coupled..=MOST_DEGREES).contains(&highest) && orders <= MOST_DEGREES,
        "a sphere's degrees are out of range"
    );
    Ok(())
});
record!(Ball { body, centre, radius, is_moving, degrees } check |ball: &Ball| {
    arg("a sphere's centre").all_finite(&ball.centre)?;
    arg("a sphere's radius").positive(ball.radius)
});
record!(Guest { centre, width, is_cut } check |guest: &Guest| {
    arg("a bead's centre").all_finite(&guest.centre)?;
    arg("a bead's width").positive(guest.width)
});
record!(Resolution { tolerance, level });

impl SphereSet {
    /// The number of beads beside the spheres.
    pub fn guests(&self) -> usize {
        self.beads.len()
    }
}

/// The beads on their own are left for the scene to put back.
impl Codec for SphereSet {
    fn write(&self, out: &mut Writer) {
        out.put(&self.unit).put(&self.balls).put(&self.resolution).put(&self.wall).put(&self.period);
        out.put(&self.alpha)
            .put(&self.is_viscoelastic)
            .put(&self.beads)
            .put(&self.far_degree)
            .put(&self.close_entries);
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        let set = Self {
            unit: input.get()?,
            balls: input.get()?,
            resolution: input.get()?,
            wall: input.get()?,
            period: input.get()?,
            alpha: input.get()?,
            is_viscoelastic: input.get()?,
            beads: input.get()?,
            far_degree: input.get()?,
            close_entries: input.get()?,
            beads_alone: None,
        };
        arg("the spheres' unit of length").positive(set.unit)?;
        set.period.iter().flatten().try_for_each(|&side| arg("the box").positive(side))?;
        arg("the liquid").all_finite_complex(&[set.alpha])?;
        require!(
            set.balls.iter().all(|ball| ball.degrees.coupled >= set.far_degree),
            "a sphere has too few degrees"
        );
        Ok(set)
    }
}
