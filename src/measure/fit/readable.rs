//! A quantity as a person would write it: in an everyday unit, and rounded as far as its error allows.

/// For an SI unit, the everyday units from the smallest up, each with its size in SI.
const LADDERS: &[(&str, &[(&str, f64)])] = &[
    ("m", &[("nm", 1e-9), ("µm", 1e-6), ("mm", 1e-3), ("m", 1.0)]),
    ("Pa", &[("Pa", 1.0), ("kPa", 1e3), ("MPa", 1e6), ("GPa", 1e9)]),
    ("1/Pa", &[("/GPa", 1e-9), ("/MPa", 1e-6), ("/kPa", 1e-3)]),
    ("Pa s", &[("mPa s", 1e-3), ("Pa s", 1.0)]),
    // QCM-D users keep to ng/cm² as far as thick films.
    ("kg/m^2", &[("ng/cm²", 1e-8), ("g/m²", 1e-3)]),
    ("kg/m^3", &[("kg/m³", 1.0)]),
    ("1/m^2", &[("/µm²", 1e12)]),
    ("N/m", &[("pN/µm", 1e-6), ("pN/nm", 1e-3), ("N/m", 1.0)]),
    ("N s/m", &[("ng/s", 1e-12), ("µg/s", 1e-9), ("mg/s", 1e-6)]),
    ("N m", &[("pN nm", 1e-21), ("nN nm", 1e-18), ("µN nm", 1e-15)]),
    ("J", &[("pN nm", 1e-21)]),
    ("Hz", &[("Hz", 1.0), ("kHz", 1e3), ("MHz", 1e6)]),
    ("Hz/s", &[("Hz/h", 1.0 / 3600.0)]),
    ("1/s", &[("/h", 1.0 / 3600.0)]),
    ("m/V", &[("nm/V", 1e-9), ("µm/V", 1e-6), ("m/V", 1.0)]),
    ("kg", &[("ag", 1e-21), ("fg", 1e-18), ("pg", 1e-15), ("ng", 1e-12), ("µg", 1e-9)]),
    ("kg/mol", &[("kDa", 1.0), ("MDa", 1e3)]),
];
/// Numbers whose first digit is at one of these powers of ten need no exponent.
const PLAIN_POWERS: std::ops::RangeInclusive<i32> = -3..=5;
/// Beyond these, a change of unit could overflow.
const ORDINARY: std::ops::RangeInclusive<f64> = 1e-200..=1e200;
/// The digits of a value that has no error, and the most of any.
const USUAL_DIGITS: i32 = 4;
const MOST_DIGITS: i32 = 7;
/// An error that starts with less than this keeps two digits, since rounding would change it by over a sixth.
const TWO_DIGITS_BELOW: f64 = 2.95;

/// The everyday unit for a quantity of this `size` in an SI `unit`, with its own size in SI.
fn everyday_unit(unit: &str, size: f64) -> (&str, f64) {
    let Some((_, ladder)) = LADDERS.iter().find(|(si, _)| *si == unit) else { return (unit, 1.0) };
    *ladder.iter().rfind(|(_, own)| *own <= size).unwrap_or(&ladder[0])
}

/// The power of ten of a number's first digit.
fn leading_power(number: f64) -> i32 {
    if number == 0.0 { 0 } else { number.abs().log10().floor() as i32 }
}

/// A number rounded at the power of ten `last`.
fn rounded(number: f64, last: i32) -> String {
    let step = 10f64.powi(last);
    // Adding zero turns -0 into 0.
    format!("{:.*}", (-last).max(0) as usize, (number / step).round() * step + 0.0)
}

/// A value with its standard error, both in an SI `unit`, as in `12.0 ± 0.7 nm`. An error that is 0 or not finite is
/// left out.
pub(crate) fn readable(value: f64, error: f64, unit: &str) -> String {
    if value.is_nan() {
        return "none".into();
    }
    let error = if error.is_finite() && error >= *ORDINARY.start() { error } else { 0.0 };
    let size = value.abs().max(error);
    if size != 0.0 && !ORDINARY.contains(&size) {
        return format!("{value:.3e} {unit}").trim_end().into();
    }
    let (unit, size) = everyday_unit(unit, size);
    let (value, error) = (value / size, error / size);
    let leading = leading_power(value.abs().max(error));
    let exponent = if PLAIN_POWERS.contains(&leading) { 0 } else { leading };
    let [value, error] = [value, error].map(|number| number / 10f64.powi(exponent));
    let (first, power) =
        (leading - exponent, if exponent == 0 { String::new() } else { format!("e{exponent}") });
    let number = if error == 0.0 {
        let digits = rounded(value, (first + 1 - USUAL_DIGITS).min(0));
        let is_decimal = digits.contains('.');
        format!(
            "{}{power}",
            if is_decimal { digits.trim_end_matches('0').trim_end_matches('.') } else { &digits }
        )
    } else {
        let own = leading_power(error);
        let last = own - i32::from(error < TWO_DIGITS_BELOW * 10f64.powi(own));
        let last = last.max(first + 1 - MOST_DIGITS);
        let both = format!("{} ± {}", rounded(value, last), rounded(error.max(10f64.powi(last)), last));
        if exponent == 0 { both } else { format!("({both}){power}") }
    };
    format!("{number} {unit}").trim_end().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_rounded_as_far_as_its_error_allows() {
        for (value, error, unit, expected) in [
            (1.202e-8, 6.9e-10, "m", "12.0 ± 0.7 nm"),
            (4.6123e-6, 1.23e-8, "kg/m^2", "461.2 ± 1.2 ng/cm²"),
            (2.345e5, 4.1e4, "Pa", "230 ± 40 kPa"),
            (0.2, 0.0, "", "0.2"),
            (-1e-6, 0.04, "", "0.00 ± 0.04"),
            (1050.0, f64::INFINITY, "kg/m^3", "1050 kg/m³"),
            (1.234e-9, 5e-11, "V^2/Hz", "(1.23 ± 0.05)e-9 V^2/Hz"),
            (1.5e7, 0.0, "Hz", "15 MHz"),
            (1.0, 1e-20, "", "1.000000 ± 0.000001"),
            (f64::NAN, 0.0, "m", "none"),
        ] {
            assert_eq!(readable(value, error, unit), expected);
        }
    }
}
