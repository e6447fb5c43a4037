//! How the wall's shear wave exp(-αz) meets a sphere's rows. Only those of order 1 feel it.

use super::harmonics::KINDS;
use super::mean::shear_wave_flows;
use super::multipoles::Expansion;
use super::set::SphereSet;
use crate::hydro::ShearWave;
use crate::numerics::{ZERO, expm1};

impl SphereSet {
    /// Appends the rows of every sphere.
    pub(in crate::hydro) fn extend_shear_wave(&self, rows: &mut ShearWave) {
        for ball in &self.balls {
            let x = self.alpha * ball.radius;
            let flows = shear_wave_flows(x, ball.degrees.highest);
            let expansions = Expansion::list(1.0, x, ball.degrees.highest);
            let exponent = -self.alpha * ball.centre[2];
            for harmonic in ball.degrees.harmonics() {
                let (mut wave, mut lag) = ([ZERO; KINDS], [ZERO; KINDS]);
                if self.wall && harmonic.order == 1 {
                    let index = harmonic.degree - 1;
                    let mut amounts = flows[index].map(|amount| amount * exponent.exp());
                    wave = expansions[index].velocities(amounts);
                    if harmonic.degree == 1 {
                        // The wall's own velocity is this one regular flow.
                        amounts[0] = flows[0][0] * expm1(exponent);
                    }
                    lag = expansions[index].velocities(amounts);
                }
                let by_axis = |value| if harmonic.is_odd { [ZERO, value] } else { [value, ZERO] };
                rows.wave.extend(wave.map(by_axis));
                rows.lag.extend(lag.map(by_axis));
            }
        }
    }
}
