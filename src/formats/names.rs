//! What a column's name says, in the spellings of QSense, QCM-I, AWSensors, openQCM and hand-made tables.

use super::dates::DAY;

/// A name in lower case and in ASCII, cut into words and whole numbers.
pub(super) struct Words {
    /// The words outside brackets.
    pub name: Vec<String>,
    /// The words inside brackets.
    pub unit: Vec<String>,
    /// Whether brackets follow the last word. Brackets elsewhere hold a remark, and no unit.
    ends_in_brackets: bool,
}

/// The ways to say that D is in millionths. Longer ones come first.
const MILLIONTHS: [&str; 13] = [
    "x10^-6", "x10-6", "x1e-6", "x10^6", "x1e6", "10^-6", "10e-6", "10-6", "1e-06", "1e-6", "e-6", "1e6",
    "10^6",
];

/// The runs of letters and the runs of digits in `text`. Of the other characters, only `/` and `:` are kept.
fn cut(text: &str) -> Vec<String> {
    let kind = |byte: &u8| (byte.is_ascii_lowercase(), byte.is_ascii_digit());
    let runs = text.as_bytes().chunk_by(|a, b| kind(a) == kind(b) && a.is_ascii_alphanumeric());
    let kept = runs.filter(|run| run[0].is_ascii_alphanumeric() || matches!(run[0], b'/' | b':'));
    kept.map(|run| String::from_utf8_lossy(run).into_owned()).collect()
}

impl Words {
    pub fn new(name: &str) -> Self {
        let mut ascii = String::new();
        // In lower case, millihertz would be megahertz.
        for character in name.replace("mHz", "milli hz").to_lowercase().chars() {
            match character {
                'δ' | '∆' => ascii.push_str(" delta "),
                'γ' => ascii.push_str(" gamma "),
                'µ' | 'μ' => ascii.push('u'),
                '×' | '·' | '*' => ascii.push('x'),
                '⁻' | '−' | '–' => ascii.push('-'),
                '%' => ascii.push_str(" percent "),
                'å' => ascii.push_str(" angstrom "),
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
        ascii = ascii.replace("10^", " e ").replace("10-", " e ");
        let (mut outside, mut inside) = (String::new(), String::new());
        let mut depth = 0_usize;
        for character in ascii.chars() {
            depth += usize::from(matches!(character, '[' | '('));
            if depth == 0 { &mut outside } else { &mut inside }.push(character);
            depth = depth.saturating_sub(usize::from(matches!(character, ']' | ')')));
            if matches!(character, ']' | ')') {
                outside.push(' ');
            }
        }
        let end = ascii.trim_end_matches(|c: char| !c.is_ascii_alphabetic() && !matches!(c, ']' | ')'));
        Self { name: cut(&outside), unit: cut(&inside), ends_in_brackets: end.ends_with([']', ')']) }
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

    /// Which of these `units` it names. Anything else in its last brackets is taken for a unit that is not known.
    pub fn unit_among(&self, units: &[(&[&str], f64)]) -> Unit {
        let is_number = |word: &str| word.starts_with(|c: char| c.is_ascii_digit());
        let is_unit = |word: &str| units.iter().any(|(spellings, _)| spellings.contains(&word));
        let is_harmless = |word: &String| {
            is_number(word)
                || [&NO_UNIT[..], &ASIDES, &SENSOR].iter().any(|known| known.contains(&word.as_str()))
        };
        // Such as "100 ms" or "1e-3 s".
        let is_scaled = self.unit.iter().any(|word| word == "e")
            || self.has(&PREFIXES)
            || self.unit.len() == 2
                && is_number(&self.unit[0])
                && self.unit[0] != "1"
                && is_unit(&self.unit[1]);
        match self.scale(units) {
            _ if is_scaled => Unit::Unknown,
            Some(size) => Unit::Named(size),
            None if !self.ends_in_brackets || self.unit.iter().all(is_harmless) => Unit::Unnamed,
            None => Unit::Unknown,
        }
    }

    /// The unit of a time, in seconds. A count of frames has none that is known.
    pub fn unit_of_time(&self) -> Unit {
        match self.unit_among(&TIME_UNITS) {
            Unit::Unknown if self.unit == ["d"] => Unit::Named(DAY),
            Unit::Unnamed if self.has(&COUNTS) => Unit::Unknown,
            unit => unit,
        }
    }
}

/// What a column's name says of its unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unit {
    /// What 1 stands for, in SI units.
    Named(f64),
    /// The name gives no unit.
    Unnamed,
    /// It gives one that is not understood.
    Unknown,
}

impl Unit {
    pub fn size(self) -> Option<f64> {
        if let Self::Named(size) = self { Some(size) } else { None }
    }
}

/// Words in brackets which say that there is no unit.
const NO_UNIT: [&str; 8] = ["a", "u", "au", "arb", "none", "unitless", "dimensionless", "raw"];
/// Words in brackets which tell of something other than the unit.
const ASIDES: [&str; 14] = [
    "n",
    "/",
    ":",
    "st",
    "rd",
    "th",
    "overtone",
    "harmonic",
    "fundamental",
    "norm",
    "normalized",
    "normalised",
    "shift",
    "relative",
];
/// Prefixes that stand apart from their unit.
const PREFIXES: [&str; 5] = ["nano", "micro", "milli", "kilo", "mega"];
/// What counts rows, and is no time.
pub(super) const COUNTS: [&str; 15] = [
    "frame", "frames", "step", "steps", "index", "idx", "row", "sample", "samples", "tick", "ticks", "point",
    "bin", "unnamed", "number",
];

/// The unit in which most instruments give D.
pub(super) const MILLIONTH: f64 = 1e-6;
/// The spellings of each unit of time, and its size in seconds.
const TIME_UNITS: [(&[&str], f64); 9] = [
    (&["s", "sec", "secs", "second", "seconds", "sekunden", "secondes", "segundos"], 1.0),
    (&["min", "mins", "minute", "minutes", "minuten", "minutos"], 60.0),
    (&["h", "hr", "hrs", "hour", "hours", "stunden", "heures", "horas"], 3600.0),
    (&["day", "days"], DAY),
    (&["ms", "msec", "msecs", "millis", "millisec", "millisecond", "milliseconds"], 1e-3),
    (&["us", "usec", "usecs", "micros", "microsec", "microsecond", "microseconds"], 1e-6),
    (&["ns", "nsec", "nsecs", "nanosec", "nanosecond", "nanoseconds"], 1e-9),
    (&["ps", "psec", "picosecond", "picoseconds"], 1e-12),
    (&["fs", "femtosecond", "femtoseconds"], 1e-15),
];
/// The spellings of each unit of length, and its size in metres.
pub(super) const LENGTH_UNITS: [(&[&str], f64); 6] = [
    (&["m", "metre", "metres", "meter", "meters"], 1.0),
    (&["mm"], 1e-3),
    (&["um", "micron", "microns", "micrometres", "micrometers"], 1e-6),
    (&["nm", "nanometres", "nanometers"], 1e-9),
    (&["angstrom", "angstroms"], 1e-10),
    (&["pm"], 1e-12),
];
/// The spellings of each unit of frequency, and its size in hertz.
pub(super) const FREQUENCY_UNITS: [(&[&str], f64); 4] =
    [(&["hz", "hertz"], 1.0), (&["khz", "kilohertz"], 1e3), (&["mhz", "megahertz"], 1e6), (&["ghz"], 1e9)];
pub(super) const TIME: [&str; 7] = ["time", "t", "zeit", "temps", "tiempo", "timestamp", "elapsed"];
const DATE: [&str; 6] = ["date", "datum", "fecha", "datetime", "clock", "uhrzeit"];
/// Words that mark a change.
const SHIFTS: [&str; 11] =
    ["delta", "del", "df", "delf", "deltaf", "dfreq", "dd", "deld", "deltad", "delg", "dg"];

/// What a column of a QCM-D file holds. Where an overtone has several measures of its loss, the first of these is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Signal {
    Time,
    Frequency,
    Dissipation,
    /// Γ.
    HalfBandwidth,
    /// 2Γ.
    FullBandwidth,
    /// `delg` or `g`, under which some programs write Γ and others D.
    Delg,
}

/// The first row that has one of a name's words gives its signal. QCM-I calls a frequency just an overtone.
const SIGNALS: [(Signal, &[&str]); 8] = [
    (Signal::Time, &TIME),
    (Signal::Time, &DATE),
    (Signal::Dissipation, &["d", "dd", "deld", "deltad", "dis", "diss", "dissipation", "dn", "ddn"]),
    (Signal::FullBandwidth, &["fwhm"]),
    (Signal::HalfBandwidth, &["gamma", "dgamma", "deltagamma", "hbw", "hwhm"]),
    (Signal::Delg, &["delg", "dg", "deltag", "g"]),
    (Signal::Frequency, &["f", "df", "delf", "deltaf", "freq", "dfreq", "frequency", "fn", "dfn", "fs"]),
    (Signal::Frequency, &["overtone"]),
];
/// Words that add nothing.
const FILLERS: [&str; 30] = [
    "abs",
    "absolute",
    "rel",
    "stamp",
    "elapsed",
    "time",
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

/// What the name of a column of a QCM-D file says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Label {
    pub signal: Signal,
    /// The overtone as written. openQCM counts 0, 1, 2 for overtones 1, 3, 5.
    pub number: Option<u32>,
    /// The sensor, counted from 1.
    pub sensor: Option<u32>,
    /// Whether it says that it is divided by the overtone.
    pub is_divided: bool,
    /// Whether it says that it is a change.
    pub is_shift: bool,
    /// Whether it is a time that is called only a date or a clock.
    pub is_date: bool,
    pub unit: Unit,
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
            Signal::Time => words.unit_of_time(),
            Signal::Dissipation => words.unit_among(&[(&["ppm"], MILLIONTH)]),
            Signal::Delg if words.has(&["ppm"]) => Unit::Named(MILLIONTH),
            _ => words.unit_among(&FREQUENCY_UNITS),
        };
        let signal = match signal {
            Signal::Delg if unit == Unit::Named(MILLIONTH) => Signal::Dissipation,
            Signal::Delg if unit.size().is_some() => Signal::HalfBandwidth,
            other => other,
        };
        let (is_shift, is_date) = (words.has(&SHIFTS), own_words == DATE);
        let is_divided = words.has(&["norm", "normalized", "normalised"]);
        let mut label =
            Self { signal, number: None, sensor: None, is_divided, is_shift, is_date, unit, strangeness: 0 };
        let all: Vec<&str> = words.all().collect();
        for (index, &word) in all.iter().enumerate() {
            let before = index.checked_sub(1).map_or("", |index| all[index]);
            if !label.take_in(before, word) {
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
    fn take_in(&mut self, before: &str, word: &str) -> bool {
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
            ("(Au) f3", Frequency, Some(3), None, false, None),
            ("delg5", Delg, Some(5), None, false, None),
            ("df9_per_n_hz", Frequency, Some(9), None, true, Some(1.0)),
        ] {
            let label = Label::new(name).unwrap();
            let unit = unit.map_or(Unit::Unnamed, Unit::Named);
            assert_eq!(
                label,
                Label { signal, number, sensor, is_divided, unit, strangeness: 0, ..label },
                "{name}"
            );
        }
        for name in
            ["Channel A 3. Sauerbrey Mass [ng/cm2]", "T [°C]", "f3 fit", "Channel A Flow [ul/min]", ""]
        {
            assert_eq!(Label::new(name), None, "{name}");
        }
    }
}
