//! QCM-D shifts of a globular protein on a 7 nm linker, in water, in SI units.

use oscistokes::{Attachment, Bond, Boundary, Cell, Construction, Domain, Fluid, Linker, Resonator, Sphere};
use std::f64::consts::{PI, SQRT_2};

fn main() -> oscistokes::Result<()> {
    let (radius, arm, quartz) = (2.5e-9, 7e-9 / SQRT_2, Resonator::new(5e6, Resonator::QUARTZ)?);
    let drag = 6.0 * PI * 1e-3 * radius;
    println!("n  df/n (Hz)  dD (1e-6)  -dD/(df/n) (1e-6/Hz)");
    for n in (3..=13).step_by(2) {
        let mut domain = Domain::new(Cell::new(Boundary::Wall, 45e-9, 45e-9)?, Fluid::new(1e-3, 1e3)?);
        let sphere = Sphere::new([arm, 0.0, arm], radius, 1200.0, 1).with_construction(Construction::Filled);
        let globule = domain.add_elastic_sphere(&sphere, Bond::new(100.0 * drag * quartz.omega(n), 0.0))?;
        let centre = Attachment::Bead(globule.beads.start);
        domain.add_linkers(&[Linker::new(centre, [0.0, 0.0], Bond::new(1.31725e-3, drag))])?;
        let shifts = quartz.sweep(&mut domain, &[n])?[0];
        let (df, dd) = (shifts.frequency_per_overtone, 1e6 * shifts.dissipation);
        println!("{n} {df} {dd} {}", 1e6 * shifts.acoustic_ratio);
    }
    Ok(())
}
