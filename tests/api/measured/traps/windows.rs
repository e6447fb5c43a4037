//! Spectra by Welch's method, made as `scipy.signal.welch` makes them.

use super::*;
use rustfft::FftPlanner;

pub const RATE: f64 = 2e4;
/// The weights of each window's cosines.
pub const BOXCAR: &[f64] = &[1.0];
pub const HANN: &[f64] = &[0.5, -0.5];
const HAMMING: &[f64] = &[0.54, -0.46];
const BLACKMAN: &[f64] = &[0.42, -0.5, 0.08];
const FLAT_TOP: &[f64] = &[0.21557895, -0.41663158, 0.277263158, -0.083578947, 0.006947368];

/// A trapped sphere's positions, with the drag of Stokes. They are drawn at a step that is `finer` times as short.
pub fn positions(count: usize, finer: usize, random: &mut Random) -> Vec<f64> {
    // Half is dropped, so that the ends do not meet.
    let (total, rate) = (2 * count * finer, RATE * finer as f64);
    let mut amplitudes = vec![C64::default(); total];
    for (bin, amplitude) in amplitudes.iter_mut().enumerate().take(total / 2).skip(1) {
        let s = C64::new(0.0, -2.0 * PI * bin as f64 * rate / total as f64);
        let x = (s * DENSITY / VISCOSITY).sqrt() * RADIUS;
        let drag = 6.0 * PI * VISCOSITY * RADIUS * (1.0 + x + x * x / 9.0)
            + s * SILICA * 4.0 / 3.0 * PI * RADIUS.powi(3);
        let psd = 4.0 * KT * drag.re / (STIFFNESS + s * drag).norm_sqr();
        *amplitude = (psd * rate / total as f64).sqrt() * C64::new(normal(random), normal(random));
    }
    FftPlanner::new().plan_fft_inverse(total).process(&mut amplitudes);
    amplitudes.iter().step_by(finer).take(count).map(|position| position.re).collect()
}

#[derive(Clone, Copy)]
pub struct Welch {
    pub window: &'static [f64],
    pub length: usize,
    pub overlap: f64,
    pub padding: usize,
    /// Whether the number of segments is given as the averages.
    pub counts_segments: bool,
}

pub const USUAL: Welch =
    Welch { window: HANN, length: 512, overlap: 0.5, padding: 1, counts_segments: false };

impl Welch {
    /// Each segment loses its mean, and the point at half the rate is not doubled.
    pub fn of(self, samples: &[f64]) -> Spectrum {
        let Self { window, length, overlap, padding, counts_segments } = self;
        let weight = |i: usize| {
            let phase = 2.0 * PI * i as f64 / length as f64;
            window.iter().enumerate().map(|(k, weight)| weight * (k as f64 * phase).cos()).sum::<f64>()
        };
        let (weights, size): (Vec<f64>, _) = ((0..length).map(weight).collect(), padding * length);
        let fourier = FftPlanner::new().plan_fft_forward(size);
        let segments = samples.windows(length).step_by(((1.0 - overlap) * length as f64) as usize);
        let count = segments.len() as f64;
        let scale = 2.0 / (count * RATE * weights.iter().map(|weight| weight * weight).sum::<f64>());
        let mut psd = vec![0.0; size / 2];
        for segment in segments {
            let mean = segment.iter().sum::<f64>() / length as f64;
            let mut transform: Vec<C64> =
                segment.iter().zip(&weights).map(|(x, w)| (w * (x - mean)).into()).collect();
            transform.resize(size, C64::default());
            fourier.process(&mut transform);
            psd.iter_mut().zip(&transform[1..]).for_each(|(sum, bin)| *sum += scale * bin.norm_sqr());
        }
        psd[size / 2 - 1] /= 2.0;
        let frequency: Vec<f64> = (1..=size / 2).map(|bin| bin as f64 * RATE / size as f64).collect();
        Spectrum::new(&frequency, &psd, counts_segments.then_some(count))
    }
}

/// How many of some fits held the stiffness in their 95% intervals, and how many warned.
#[derive(Default)]
pub struct Tally {
    pub fits: f64,
    pub held: f64,
    pub warned: f64,
    /// Those that neither held nor warned.
    pub quiet_misses: f64,
    /// Of the misses, in standard errors.
    squares: f64,
}

impl Tally {
    /// The flags of the fit's warnings.
    pub fn add(&mut self, spectrum: &Spectrum) -> i32 {
        let analysis = trap(OSK_SAMPLE_TRAP_PARALLEL, &[]);
        let flags = spectrum.fit(&analysis);
        let finding = analysis.finding(c"stiffness");
        self.fits += 1.0;
        self.held += f64::from(holds(finding, STIFFNESS));
        self.warned += f64::from(flags != 0);
        self.quiet_misses += f64::from(flags == 0 && !holds(finding, STIFFNESS));
        self.squares += ((finding[0] - STIFFNESS) / finding[1]).powi(2);
        flags
    }

    /// Asserts that 90% hold or warn, to within two standard deviations of the count.
    #[track_caller]
    pub fn assert_honest(&self, what: &str) {
        let Self { fits, held, warned, quiet_misses, squares } = self;
        let rms = (squares / fits).sqrt();
        println!(
            "{what}: of {fits} fits, {held} held and {warned} warned; they missed by {rms:.2} errors rms"
        );
        assert!(
            *quiet_misses <= 0.1 * fits + 2.0 * (0.09 * fits).sqrt(),
            "{what}: {quiet_misses} quiet misses"
        );
    }
}

#[test]
fn the_intervals_hold_for_every_window() {
    let counted = Welch { counts_segments: true, ..USUAL };
    let cases = [
        ("Hann", USUAL, 0),
        ("Hann, segments counted", counted, 0),
        ("Hann, 90% overlap", Welch { overlap: 0.9, ..counted }, 0),
        ("Hann, padded fourfold", Welch { padding: 4, ..USUAL }, 0),
        ("Hann, in blocks of 8", counted, 8),
        ("Hamming", Welch { window: HAMMING, ..USUAL }, 0),
        ("Blackman, 75% overlap", Welch { window: BLACKMAN, overlap: 0.75, ..counted }, 0),
        ("flat-top", Welch { window: FLAT_TOP, ..USUAL }, 0),
        ("boxcar", Welch { window: BOXCAR, ..counted }, 0),
        ("boxcar, short", Welch { window: BOXCAR, length: 128, overlap: 0.0, ..USUAL }, 0),
        ("boxcar, short and padded", Welch { window: BOXCAR, length: 128, padding: 4, ..USUAL }, 0),
    ];
    let mut tallies = cases.map(|_| Tally::default());
    for seed in seeds(20) {
        let samples = positions(1 << 15, 1, &mut Random::new(seed));
        for ((_, welch, block), tally) in cases.iter().zip(&mut tallies) {
            let spectrum = welch.of(&samples);
            ok!(osk_spectrum_set_blocking(spectrum.0, *block));
            tally.add(&spectrum);
        }
    }
    for ((name, ..), tally) in cases.iter().zip(&tallies) {
        tally.assert_honest(name);
        assert!(tally.warned <= 1.0 + 0.02 * tally.fits, "{name}: {} warned", tally.warned);
        assert!(tally.squares > 0.25 * tally.fits, "{name}: the errors are twice too large");
    }
}

#[test]
fn a_window_hides_neither_a_wrong_model_nor_a_peak() {
    let samples = positions(1 << 16, 1, &mut Random::new(0));
    let analysis = trap(OSK_SAMPLE_TRAP_PARALLEL, &[]);
    let smoothed: Vec<f64> = samples.windows(2).map(|pair| pair[0] + 0.5 * pair[1]).collect();
    assert!(USUAL.of(&smoothed).fit(&analysis) & OSK_WARNING_REJECTED != 0);

    let hum = |(i, x): (usize, &f64)| x + 1e-9 * (2.0 * PI * 1250.0 * i as f64 / RATE).sin();
    let spectrum = USUAL.of(&samples.iter().enumerate().map(hum).collect::<Vec<_>>());
    assert!(spectrum.fit(&analysis) == OSK_WARNING_REJECTED && warning_text().contains("1.2500e3 Hz"));
    ok!(osk_spectrum_add_exclusion(spectrum.0, 1180.0, 1320.0));
    assert_eq!(spectrum.fit(&analysis), 0, "{}", warning_text());
}

#[test]
fn aliases_are_found_unless_the_user_has_spoken() {
    let spectrum = USUAL.of(&positions(1 << 16, 8, &mut Random::new(0)));
    let analysis = trap(OSK_SAMPLE_TRAP_PARALLEL, &[]);
    assert!(spectrum.fit(&analysis) == OSK_WARNING_ASSUMED && warning_text().contains("2.0000e4 Hz"));
    within_errors(analysis.finding(c"stiffness"), STIFFNESS, 0.03);
    ok!(osk_spectrum_set_aliasing(spectrum.0, RATE));
    assert_eq!(spectrum.fit(&analysis), 0, "{}", warning_text());
    ok!(osk_spectrum_set_aliasing(spectrum.0, 0.0));
    assert!(spectrum.fit(&analysis) & OSK_WARNING_ASSUMED == 0 && analysis.finding(c"noise_floor")[0] > 0.0);
}

#[test]
fn a_band_of_a_few_independent_points_says_so() {
    let spectrum =
        Welch { window: FLAT_TOP, padding: 8, ..USUAL }.of(&positions(1 << 15, 1, &mut Random::new(0)));
    ok!(osk_spectrum_set_band(spectrum.0, 400.0, 1200.0));
    assert!(spectrum.fit(&trap(OSK_SAMPLE_TRAP_PARALLEL, &[])) & OSK_WARNING_SHORT_RUN != 0);
}
