//! What a model of the load on a crystal must give, to be fitted to a recording.

use crate::measure::fit::{Axis, Key, Unknowns, Values};
use crate::numerics::parallel;
use crate::{C64, Result};

/// A model of the load on a crystal.
pub(crate) trait Law {
    /// Does the work that depends only on the shared constants among `values`.
    fn at(&self, values: &Values) -> Result<Box<dyn Curve + '_>>;

    /// The same with its derivatives, which most laws take from [`Trial::by_differences`].
    fn trial(&self, unknowns: &Unknowns) -> Result<Trial<'_>>;

    /// The impedances at `values`, with each of `amounts` in turn for the constant `varied`, which may follow time.
    fn sweep(&self, values: &Values, varied: Key, amounts: &[f64]) -> Result<Vec<C64>> {
        let curve = self.at(values)?;
        Ok(amounts.iter().flat_map(|&amount| curve.impedances(&values.with(varied, amount))).collect())
    }
}

/// A law at one set of shared constants. It is quick to evaluate at each time's `values`.
pub(crate) trait Curve: Send + Sync {
    /// The load impedance at each overtone.
    fn impedances(&self, values: &Values) -> Vec<C64>;

    /// The model's own independent errors, each as the change of those impedances by one standard deviation.
    fn errors(&self, _values: &Values) -> Vec<Vec<C64>> {
        Vec::new()
    }

    /// The same for the ways in which a real sample departs from the model. Like the instrument's errors, they are left
    /// out of a fit by the noise alone.
    fn idealisations(&self, _values: &Values) -> Vec<Vec<C64>> {
        Vec::new()
    }

    /// Sets the constants that follow time to where their search starts, given Sauerbrey's mass per area.
    fn guess(&self, _mass: f64, _values: &mut Values) {}

    /// Sets the derived quantities among `values`.
    fn derive(&self, _values: &mut Values) {}

    /// What a fit needs to know if shear waves cross the sample and come back.
    fn echoes(&self) -> Option<&dyn Echoes> {
        None
    }
}

/// The load of a layer winds about that of an endless one as it thickens, once for each resonance. So χ² has a
/// minimum on each turn, or *branch*, and is flat once the wave no longer comes back.
pub(crate) trait Echoes {
    /// Copies of `values` with a thickness among the `axes` moved to each branch that might give the measured `loads`.
    fn branches(&self, loads: &[C64], values: &Values, axes: &[Axis]) -> Vec<Values>;

    /// Copies of `values` that span the materials which the `axes` allow, in groups. The best of each is worth a fit.
    fn materials(&self, values: &Values, axes: &[Axis]) -> Vec<Vec<Values>>;

    /// How many resonances the highest overtone has passed.
    fn resonances(&self, values: &Values) -> usize;

    /// Whether a constant is the thickness of a layer.
    fn is_thickness(&self, key: Key) -> bool;

    /// If a constant is the thickness of a layer that damps waves, the thickness from which none comes back.
    fn endless(&self, values: &Values, key: Key) -> Option<f64>;
}

/// A law at the shared constants that are being tried.
pub(crate) struct Trial<'a> {
    pub unknowns: Unknowns,
    pub curve: Box<dyn Curve + 'a>,
    /// The curve's derivative by each shared constant.
    pub slopes: Vec<Box<dyn Curve + 'a>>,
}

impl<'a> Trial<'a> {
    /// From the law a `step` to either side along each shared axis.
    pub fn by_differences(
        law: &'a (impl Law + Sync),
        unknowns: &Unknowns,
        step: f64,
        threads: usize,
    ) -> Result<Self> {
        let Unknowns { values, shared, .. } = unknowns;
        let sides = shared.iter().flat_map(|axis| axis.across(values, step, Values::clone).0);
        let variants: Vec<Values> = [values.clone()].into_iter().chain(sides).collect();
        let curves = parallel::map(threads, variants.len(), |index| law.at(&variants[index]));
        let mut curves = curves.into_iter().collect::<Result<Vec<_>>>()?.into_iter().zip(&variants);
        let mut next = || curves.next().expect("each variant has its curve");
        let curve = next().0;
        let slope = |&Axis { key, .. }: &Axis| -> Box<dyn Curve + 'a> {
            Box::new(Difference { key, sides: [next(), next()].map(|(curve, values)| (values[key], curve)) })
        };
        Ok(Self { unknowns: unknowns.clone(), curve, slopes: shared.iter().map(slope).collect() })
    }
}

/// The derivative of the impedances, from those `below` and `above` a value and the `span` between them.
pub(super) fn difference([below, mut above]: [Vec<C64>; 2], span: f64) -> Vec<C64> {
    above.iter_mut().zip(below).for_each(|(above, below)| *above = (*above - below) / span);
    above
}

/// A curve's derivative by one shared constant, from two of its values and the curves there.
struct Difference<'a> {
    key: Key,
    sides: [(f64, Box<dyn Curve + 'a>); 2],
}

impl Curve for Difference<'_> {
    fn impedances(&self, values: &Values) -> Vec<C64> {
        let [(low, _), (high, _)] = self.sides;
        let mut moved = values.clone();
        let sides = self.sides.each_ref().map(|(value, curve)| {
            moved.set(self.key, *value);
            curve.impedances(&moved)
        });
        difference(sides, high - low)
    }
}
