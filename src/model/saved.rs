//! A model as bytes. It is read back through the calls that build one, so it passes all their checks.

use super::bodies::Origin;
use super::form::Form;
use super::matter::Matter;
use super::shapes::ElasticSphere;
use super::*;
use crate::Phasor3;
use crate::error::element;
use crate::stored::{Codec, Reader, Writer, choice, record};
use std::sync::Arc;

choice!(Kernel { Gaussian = 0, Peskin3 = 1 });
choice!(Motion { Free = 0, WithWall = 1 });
record!(Bead { position, radius, excess_mass, force });
record!(Matter { volume, density, filling } check |matter: &Matter| {
    arg("a bead's share of its shape").all_non_negative(&[matter.volume, matter.density.unwrap_or(0.0)])?;
    matter.filling.map_or(Ok(()), |half_side| arg("a bead's filling").positive(half_side))
});
record!(Bond { stiffness, friction, transverse_friction, rest_length });
record!(Spring { beads, bond });
record!(Linker { attachment, anchor, bond });
record!(BodySpring { ends, bond });
record!(Trap { bead, stiffness, friction, mass });
record!(BodyTrap { body, stiffness, friction, mass });
record!(ContactPowerLaw { omega, loss_angle });
record!(Contact { body, stiffness, friction } since Domain 3 { power_law = None });
record!(Block { bead, partner, stiffness, friction, relaxation_time });
record!(Interior { shear_modulus, viscosity });
record!(Membrane { moduli, viscosities, mass_per_area });
record!(ExactSphere { centre, radius, density, interior, membrane, contact_radius, axes }
    since Domain 2, Solution 3 { tension = None });
record!(Members { beads, springs });
record!(ElasticSphere { members, radius });
record!(Relaxation { viscosity, time });
record!(Unresolved { gap, penetration, overlap });

impl Codec for Cell {
    fn write(&self, out: &mut Writer) {
        out.put(&self.has_wall()).put(&self.period().unwrap_or([f64::INFINITY; 2]));
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        Self::new(if input.get()? { Boundary::Wall } else { Boundary::Open }, input.get()?, input.get()?)
    }
}

impl Codec for Attachment {
    fn write(&self, out: &mut Writer) {
        match self {
            Self::Bead(bead) => out.put(&0u8).put(bead),
            Self::Body { body, local } => out.put(&1u8).put(body).put(local),
        };
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        if input.variant(2)? == 0 {
            return input.get().map(Self::Bead);
        }
        let (body, local): (usize, Vec3) = (input.get()?, input.get()?);
        arg("a point on a body").all_finite(&local)?;
        Ok(Self::Body { body, local })
    }
}

impl Codec for Origin {
    fn write(&self, out: &mut Writer) {
        match self {
            Self::Shape(solid) => out.put(&0u8).put(solid),
            Self::Beads { given, ambiguous } => out.put(&1u8).put(given).put(ambiguous),
            Self::Exact(sphere) => out.put(&2u8).put(&**sphere),
        };
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        Ok(match input.variant(3)? {
            0 => Self::Shape(input.get()?),
            1 => Self::Beads { given: input.get()?, ambiguous: input.get()? },
            _ => Self::Exact(Box::new(input.get()?)),
        })
    }
}

impl Codec for Model {
    fn write(&self, out: &mut Writer) {
        let parts = &self.parts;
        out.put(&self.cell).put(&self.fluid.viscosity()).put(&self.fluid.density()).put(&self.rheology);
        out.put(&self.kernel).put(&self.unwrapped).put(&self.wall_velocity).put(&self.number_density);
        out.put(&parts.beads).put(&parts.matter).put(&parts.bodies.len());
        for body in &parts.bodies {
            out.list(body.beads()).put(&body.motion()).put(&body.form).put(&body.origin);
            out.put(&body.force).put(&body.torque);
        }
        out.put(&parts.springs).put(&parts.built_springs).put(&parts.linkers).put(&parts.body_springs);
        out.put(&parts.contacts).put(&parts.traps).put(&parts.body_traps).put(&parts.blocks);
        out.put(&parts.elastic_spheres).put(&self.has_block_callback());
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        let mut model = Self::new(input.get()?, Fluid::viscoelastic(input.get()?, input.get()?)?);
        model.rheology = input.get()?;
        model.set_kernel(input.get()?)?;
        model.unwrapped = input.get()?;
        let wall_velocity = input.get()?;
        if wall_velocity != model.wall_velocity || model.cell.has_wall() {
            model.set_wall_velocity(wall_velocity)?;
        }
        // A periodic box does not use this number density, but keeps it in case the box is taken away again.
        model.number_density = input.get()?;
        arg("number_density").non_negative(model.number_density.unwrap_or(0.0))?;

        model.add_beads(&input.get::<Vec<_>>()?)?;
        model.parts.matter = input.get()?;
        arg("the beads' shares").length(model.parts.matter.len(), model.beads().len(), "beads")?;
        for body in 0..input.get()? {
            model.read_saved_body(input).map_err(|error| error.within(element("bodies", body)))?;
        }
        let (springs, built): (Vec<Spring>, Vec<Option<Vec3>>) = (input.get()?, input.get()?);
        arg("the springs' vectors").length(built.len(), springs.len(), "springs")?;
        built.iter().flatten().try_for_each(|vector| arg("a spring's vector").all_finite(vector))?;
        model.add_built_springs(&springs, |spring| built[spring])?;
        model.add_linkers(&input.get::<Vec<_>>()?)?;
        model.add_body_springs(&input.get::<Vec<_>>()?)?;
        model.add_contacts(&input.get::<Vec<_>>()?)?;
        model.add_traps(&input.get::<Vec<_>>()?)?;
        model.add_body_traps(&input.get::<Vec<_>>()?)?;
        model.add_blocks(&input.get::<Vec<_>>()?)?;
        model.parts.elastic_spheres = input.get()?;
        model.check_elastic_spheres()?;
        if input.get()? {
            // Solving without the block callback would be quietly wrong.
            let missing = "the domain was saved with a block callback, which bytes cannot hold; set it again, or remove it";
            model.block_callback = Some(Arc::new(move |_, _| Err(Error::Unsupported(missing.into()))));
        }
        Ok(model)
    }
}

impl Model {
    fn read_saved_body(&mut self, input: &mut Reader<'_>) -> Result<()> {
        let (beads, motion, form): (Vec<usize>, Motion, Form) = (input.get()?, input.get()?, input.get()?);
        let body = match input.get()? {
            Origin::Exact(sphere) => {
                require!(beads.is_empty(), "an exact sphere has beads");
                self.add_saved_sphere(*sphere, motion)?
            }
            origin => {
                if let Origin::Beads { given, .. } = &origin {
                    arg("the beads as given").length(given.len(), beads.len(), "beads")?;
                    given.iter().try_for_each(|bead| arg("a bead as given").all_finite(&bead.position))?;
                }
                arg("the form").length(form.beads(), beads.len(), "beads")?;
                self.check_members(&beads)?;
                self.push_body(beads, motion, form, origin)?
            }
        };
        self.set_body_forces(body, &[input.get::<[Phasor3; 2]>()?])
    }

    fn add_saved_sphere(&mut self, sphere: ExactSphere, motion: Motion) -> Result<usize> {
        let body = self.add_exact_sphere(sphere.centre, sphere.radius, sphere.density, motion)?;
        sphere.interior.map_or(Ok(()), |interior| self.set_sphere_interior(body, interior))?;
        sphere.membrane.map_or(Ok(()), |membrane| self.set_sphere_membrane(body, membrane))?;
        sphere.tension.map_or(Ok(()), |tension| self.set_sphere_tension(body, tension))?;
        sphere.contact_radius.map_or(Ok(()), |radius| self.set_contact_radius(body, radius))?;
        arg("axes").all_finite(sphere.axes.as_flattened())?;
        self.sphere_mut(body).axes = sphere.axes;
        Ok(body)
    }

    fn check_elastic_spheres(&self) -> Result<()> {
        for ElasticSphere { members: Members { beads, springs }, radius } in &self.parts.elastic_spheres {
            arg("an elastic sphere's radius").positive(*radius)?;
            require!(
                !beads.is_empty()
                    && self.beads().get(beads.clone()).is_some()
                    && self.springs().get(springs.clone()).is_some(),
                "an elastic sphere's beads or springs do not exist"
            );
        }
        Ok(())
    }
}
