//! A domain and a solution as bytes. The solution's own fields are listed beside them.

use super::drive::WallForce;
use super::{BodyState, BondGradient, ContactGradient, Device, Domain, Gradient, Method, Route, Solution};
use crate::Result;
use crate::model::Model;
use crate::stored::{Codec, Reader, Writer, choice, record, saved_as};

saved_as!(Domain, Domain);
saved_as!(Solution, Solution);

choice!(Device { Cpu = 0, Cuda = 1 });
choice!(Method { Gmres = 0, Anderson = 1, PreconditionedAnderson = 2 });
choice!(Route { Auto = 0, Mobility = 1, Iterative = 2 });
record!(WallForce { total, hydrodynamic, terms });
record!(BodyState { velocity, rotation, force, torque });
record!(BondGradient { stiffness, friction, transverse_friction, rest_length });
record!(ContactGradient { stiffness, friction });
record!(Gradient { springs, linkers, contacts, masses, body_springs, spheres });

/// The device and the callbacks belong to one process, and are left out.
impl Codec for Domain {
    fn write(&self, out: &mut Writer) {
        let settings = self.settings();
        let anderson = settings.anderson;
        out.put(&self.model).put(&settings.tolerance).put(&settings.engine).put(&settings.method);
        out.put(&anderson.depth).put(&anderson.relaxation).put(&anderson.period).put(&settings.product_limit);
        out.put(&settings.interpolate).put(&settings.threads).put(&settings.memory_limit);
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        let model: Model = input.get()?;
        let mut domain = Self::new(model.cell(), model.fluid());
        domain.model = model;
        domain.set_tolerance(input.get()?)?;
        // The box may have been taken away since the engine was chosen; a solve then says so.
        domain.solver.settings.engine = input.get()?;
        domain.set_method(input.get()?);
        domain.set_anderson(input.get()?, input.get()?, input.get()?)?;
        domain.set_product_limit(input.get()?)?;
        domain.set_interpolation(input.get()?);
        domain.set_threads(input.get()?);
        domain.set_memory_limit(input.get()?)?;
        Ok(domain)
    }
}
