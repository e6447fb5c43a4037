//! What a column's name says, in the spellings of QSense, QCM-I, AWSensors, openQCM and hand-made tables.

/// A name in lower case and in ASCII, cut into words and whole numbers.
pub(super) struct Words {
    /// Those outside brackets.
    pub name: Vec<String>,
    /// Those inside.
    pub unit: Vec<String>,
}

/// The ways to say that D is in millionths. Longer ones come first.
const MILLIONTHS: [&str; 13] = [
    "x10^-6", "x10-6", "x1e-6", "x10^6", "x1e6", "10^-6", "10e-6", "10-6", "1e-06", "1e-6", "e-6", "1e6",
    "10^6",
];

fn cut(text: &str) -> Vec<String> {
    let kind = |byte: &u8| (byte.is_ascii_lowercase(), byte.is_ascii_digit());
    let runs = text.as_bytes().chunk_by(|a, b| kind(a) == kind(b) && a.is_ascii_alphanumeric());
    let kept = runs.filter(|run| run[0].is_ascii_alphanumeric() || matches!(run[0], b'/' | b':'));
    kept.map(|run| String::from_utf8_lossy(run).into_owned()).collect()
}

impl Words {
    pub fn new(name: &str) -> Self {
        let mut ascii = String::new();
        for character in name.to_lowercase().chars() {
            match character {
                'δ' | '∆' => ascii.push_str(" delta "),
                'γ' => ascii.push_str(" gamma "),
                'µ' | 'μ' => ascii.push('u'),
                '×' | '·' | '*' => ascii.push('x'),
                '⁻' | '−' | '–' => ascii.push('-'),
                '²' => ascii.push('2'),
                '⁶' => ascii.push('6'),
                '₀'..='₉' => ascii.extend(char::from_digit(character as u32 - '₀' as u32, 10)),
                '{' | '}' | '$' => {}
                _ => ascii.push(character),
            }
        }
        ascii = ascii.replace("x 1", "x1");
        for spelling in MILLIONTHS {
            ascii = ascii.replace(spelling, " ppm ");
        }
        let mut parts = [String::new(), String::new()];
        let mut depth = 0_usize;
        for character in ascii.chars() {
            depth += usize::from(matches!(character, '[' | '('));
            parts[depth.min(1)].push(character);
            depth = depth.saturating_sub(usize::from(matches!(character, ']' | ')')));
            if matches!(character, ']' | ')') {
                parts[0].push(' ');
            }
        }
        Self { name: cut(&parts[0]), unit: cut(&parts[1]) }
    }

    pub fn all(&self) -> impl Iterator<Item = &str> {
        self.name.iter().chain(&self.unit).map(String::as_str)
    }

    pub fn has(&self, choices: &[&str]) -> bool {
        self.all().any(|word| choices.contains(&word))
    }

    /// The size of the first of these `units` that it names.
    pub fn scale(&self, units: &[(&[&str], f64)]) -> Option<f64> {
        units.iter().find(|(spellings, _)| self.has(spellings)).map(|&(_, size)| size)
    }
}

/// The unit in which most instruments give D.
pub(super) const MILLIONTH: f64 = 1e-6;
/// In seconds.
pub(super) const TIME_UNITS: [(&[&str], f64); 5] = [
    (&["s", "sec", "secs", "second", "seconds"], 1.0),
    (&["min", "mins", "minute", "minutes"], 60.0),
    (&["h", "hr", "hrs", "hour", "hours"], 3600.0),
    (&["ms", "msec"], 1e-3),
    (&["us"], 1e-6),
];
/// In hertz.
pub(super) const FREQUENCY_UNITS: [(&[&str], f64); 3] = [(&["hz"], 1.0), (&["khz"], 1e3), (&["mhz"], 1e6)];
pub(super) const TIME: [&str; 7] = ["time", "t", "zeit", "temps", "tiempo", "timestamp", "elapsed"];

/// What a column of a QCM-D file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Signal {
    Time,
    Frequency,
    Dissipation,
    /// Γ.
    HalfBandwidth,
    /// 2Γ.
    FullBandwidth,
    /// `delg`, under which some programs write ΔΓ and others ΔD.
    Delg,
}

/// The first row that has one of a name's words gives its signal. QCM-I calls a frequency just an overtone.
const SIGNALS: [(Signal, &[&str]); 7] = [
    (Signal::Time, &TIME),
    (Signal::Dissipation, &["d", "dd", "deld", "deltad", "dis", "diss", "dissipation", "dn", "ddn"]),
    (Signal::FullBandwidth, &["fwhm"]),
    (Signal::HalfBandwidth, &["gamma", "dgamma", "deltagamma", "hbw", "hwhm"]),
    (Signal::Delg, &["delg", "dg", "deltag"]),
    (Signal::Frequency, &["f", "df", "delf", "deltaf", "freq", "dfreq", "frequency", "fn", "dfn", "fs"]),
    (Signal::Frequency, &["overtone"]),
];
/// Words that add nothing.
const FILLERS: [&str; 24] = [
    "delta",
    "del",
    "n",
    "per",
    "hz",
    "ppm",
    "shift",
    "change",
    "qcm",
    "resonance",
    "relative",
    "fundamental",
    "fund",
    "overtone",
    "harmonic",
    "st",
    "rd",
    "th",
    "norm",
    "normalized",
    "normalised",
    "/",
    ":",
    "s",
];
/// Words that mark a column as something derived, or something else.
const FOREIGN: [&str; 19] = [
    "mass",
    "sauerbrey",
    "temp",
    "temperature",
    "tact",
    "c",
    "celsius",
    "k",
    "fit",
    "fitted",
    "model",
    "error",
    "err",
    "sigma",
    "std",
    "residual",
    "spike",
    "thickness",
    "ratio",
];
const SENSOR: [&str; 5] = ["sensor", "channel", "ch", "chamber", "crystal"];

/// A column of a QCM-D file.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Label {
    pub signal: Signal,
    /// The overtone as written. openQCM counts 0, 1, 2 for overtones 1, 3, 5.
    pub number: Option<u32>,
    /// Counted from 1.
    pub sensor: Option<u32>,
    /// Whether it says that it is divided by the overtone.
    pub is_divided: bool,
    /// What 1 stands for, in seconds, hertz or as a pure number, if it says.
    pub unit: Option<f64>,
    /// How many of its words are not understood. Of two columns for one thing, the plainer is read.
    pub strangeness: usize,
}

impl Label {
    pub fn new(name: &str) -> Option<Self> {
        // A tab within a name shows that the row was cut in the wrong places.
        let words = Some(Words::new(name)).filter(|_| !name.contains('\t'))?;
        // The D of "Channel D" is no dissipation.
        let is_letter =
            |index: usize| index > 0 && words.name[index] == "d" && words.name[index - 1] == "channel";
        let has_word = |choices: &[&str]| {
            words.name.iter().enumerate().any(|(i, word)| choices.contains(&word.as_str()) && !is_letter(i))
        };
        let &(signal, own_words) = SIGNALS.iter().find(|(_, choices)| has_word(choices))?;
        let unit = match signal {
            Signal::Time => words.scale(&TIME_UNITS),
            Signal::Dissipation => words.scale(&[(&["ppm"], MILLIONTH)]),
            Signal::Delg if words.has(&["ppm"]) => Some(MILLIONTH),
            _ => words.scale(&FREQUENCY_UNITS),
        };
        let signal = match signal {
            Signal::Delg if unit == Some(MILLIONTH) => Signal::Dissipation,
            Signal::Delg if unit.is_some() => Signal::HalfBandwidth,
            other => other,
        };
        let is_divided = words.has(&["norm", "normalized", "normalised"]);
        let mut label = Self { signal, number: None, sensor: None, is_divided, unit, strangeness: 0 };
        let all: Vec<&str> = words.all().collect();
        for (index, &word) in all.iter().enumerate() {
            let before = index.checked_sub(1).map_or("", |index| all[index]);
            if !label.hear(before, word) {
                if FOREIGN.contains(&word) {
                    return None;
                }
                let is_known = [own_words, &FILLERS, &SENSOR].iter().any(|known| known.contains(&word));
                label.strangeness += usize::from(!is_known && index < words.name.len());
            }
        }
        if words.has(&["fundamental", "fund"]) {
            label.sensor = label.sensor.or(label.number);
            label.number = Some(1);
        }
        Some(label)
    }

    /// Takes in a word if it is a number, a sensor's letter or the n of "/n", and tells whether it was.
    fn hear(&mut self, before: &str, word: &str) -> bool {
        let number = word.parse::<u32>().ok();
        match (before, word, number) {
            ("/" | "per" | "over", "n", _) => self.is_divided = true,
            ("/", _, Some(_)) if self.number == number => self.is_divided = true,
            (_, "a" | "b" | "c" | "d", _) if SENSOR.contains(&before) => {
                self.sensor = Some(u32::from(word.as_bytes()[0] - b'a') + 1)
            }
            (_, _, None) => return false,
            // QTools writes the sensor, a colon and the overtone.
            (":", ..) => (self.sensor, self.number) = (self.number, number),
            _ if self.signal == Signal::Time
                || self.number.is_some()
                || before == "s"
                || SENSOR.contains(&before) =>
            {
                self.sensor = self.sensor.or(number)
            }
            _ => self.number = number,
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::Signal::*;
    use super::*;

    #[test]
    fn the_instruments_names_are_understood() {
        for (name, signal, number, sensor, is_divided, unit) in [
            ("Time_2 [s]", Time, None, Some(2), false, Some(1.0)),
            ("t(min)", Time, None, None, false, Some(60.0)),
            ("D11_4 [ppm]", Dissipation, Some(11), Some(4), false, Some(1e-6)),
            ("F_2:13", Frequency, Some(13), Some(2), false, None),
            ("F5/5 (Hz)", Frequency, Some(5), None, true, Some(1.0)),
            ("ΔD₃ (×10⁻⁶)", Dissipation, Some(3), None, false, Some(1e-6)),
            ("Channel B 7. Overtone [Hz]", Frequency, Some(7), Some(2), false, Some(1.0)),
            ("Channel D 7. Overtone [Hz]", Frequency, Some(7), Some(4), false, Some(1.0)),
            ("Channel A Fundamental Dissipation [ ]", Dissipation, Some(1), Some(1), false, None),
            ("Delta_F/n_n=3_(Hz)", Frequency, Some(3), None, true, Some(1.0)),
            ("Dissipation_0", Dissipation, Some(0), None, false, None),
            ("delg5", Delg, Some(5), None, false, None),
            ("df9_per_n_hz", Frequency, Some(9), None, true, Some(1.0)),
        ] {
            let label = Label { signal, number, sensor, is_divided, unit, strangeness: 0 };
            assert_eq!(Label::new(name), Some(label), "{name}");
        }
        for name in
            ["Channel A 3. Sauerbrey Mass [ng/cm2]", "T [°C]", "f3 fit", "Channel A Flow [ul/min]", ""]
        {
            assert_eq!(Label::new(name), None, "{name}");
        }
    }
}
