//! A scene's balls as bytes.

use super::blob::Blob;
use super::set::{Ball, MOST_COUPLED, MOST_DEGREES};
use super::{BallSet, Degrees, Resolution};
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
record!(Blob { centre, width, is_cut } check |blob: &Blob| {
    arg("a bead's centre").all_finite(&blob.centre)?;
    arg("a bead's width").positive(blob.width)
});
record!(Resolution { tolerance, level });

/// The formats so far hold only particles that fill their balls.
impl Codec for Ball {
    fn write(&self, out: &mut Writer) {
        out.put(&self.body).put(&self.centre).put(&self.radius).put(&self.is_moving).put(&self.degrees);
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        let (body, centre, radius) = (input.get()?, input.get()?, input.get()?);
        let ball =
            Self { body, centre, radius, reach: radius, is_moving: input.get()?, degrees: input.get()? };
        arg("a sphere's centre").all_finite(&ball.centre)?;
        arg("a sphere's radius").positive(radius).map(|()| ball)
    }
}

record!(BallSet {
    unit, balls, resolution, wall, period, alpha, is_viscoelastic, beads, far_degree, close_entries,
} check |set: &BallSet| {
    arg("the spheres' unit of length").positive(set.unit)?;
    set.period.iter().flatten().try_for_each(|&side| arg("the box").positive(side))?;
    arg("the liquid").all_finite_complex(&[set.alpha])?;
    require!(set.balls.iter().all(|ball| ball.degrees.coupled >= set.far_degree), "a sphere has too few degrees");
    Ok(())
});
