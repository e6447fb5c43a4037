//! Numbers as instruments, spreadsheets and people write them.

use super::dates;
use super::value::{DecimalMark, Value};

/// No number takes more characters, so a longer cell is not even looked at.
const LONGEST_NUMBER: usize = 400;
/// The ways of saying that there is no value, in lower case. Spreadsheets' errors start with `#`.
const NO_VALUE: [&str; 14] =
    ["", "-", "--", "---", "?", ".", "na", "n/a", "n.a.", "nd", "null", "none", "nil", "missing"];
const SUMMARIES: [&str; 9] = ["total", "totals", "sum", "mean", "average", "median", "min", "max", "std"];
/// Besides the point and the comma, these may stand between groups of three digits.
const GROUP_MARKS: [char; 6] = [' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '\u{2019}'];

/// A cell without the blanks, quotes and invisible marks around it. Spreadsheets write ="1" and '1 to keep text.
pub(super) fn trimmed(cell: &str) -> &str {
    cell.trim_matches(|c: char| {
        c.is_whitespace()
            || matches!(c, '"' | '\'' | '=' | '\0' | '\u{1a}' | '\u{200b}'..='\u{200f}' | '\u{feff}')
    })
}

pub(super) fn parse(cell: &str) -> Value {
    if cell.len() > LONGEST_NUMBER {
        return Value::Text;
    }
    let cell = trimmed(cell);
    if let Ok(number) = cell.parse::<f64>() {
        return with_one_mark(cell, number, '.');
    }
    if cell.starts_with('#')
        || cell == "\u{2014}"
        || NO_VALUE.iter().any(|word| cell.eq_ignore_ascii_case(word))
    {
        return Value::Missing;
    }
    if SUMMARIES.iter().any(|word| cell.trim_end_matches(':').eq_ignore_ascii_case(word)) {
        return Value::Summary;
    }
    if cell.contains(':') {
        return dates::parse(cell).unwrap_or(Value::Text);
    }
    let mut plain: String = cell.chars().map(in_ascii).collect();
    // Accountants write a negative number in brackets, or with its sign last.
    if let Some(size) =
        plain.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).or(plain.strip_suffix('-'))
    {
        plain = format!("-{size}");
    }
    localised(&plain).or_else(|| dates::parse(cell)).unwrap_or(Value::Text)
}

/// Typeset minus signs, Fortran's exponent and East Asian full-width forms, as Rust reads them.
fn in_ascii(character: char) -> char {
    const FULL_WIDTH_OFFSET: u32 = 0xfee0;
    match character {
        '\u{2212}' | '\u{2013}' => '-',
        'd' | 'D' => 'e',
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(character as u32 - FULL_WIDTH_OFFSET).unwrap_or(character),
        other => other,
    }
}

fn mark_of(character: char) -> DecimalMark {
    if character == ',' { DecimalMark::Comma } else { DecimalMark::Point }
}

/// The value of `text`, which reads as `number` if `mark` is the decimal mark.
fn with_one_mark(text: &str, number: f64, mark: char) -> Value {
    if !number.is_finite() {
        Value::Missing
    } else if !text.contains(mark) {
        Value::Number(number, None)
    } else if is_grouped(text, |c| c == mark) {
        Value::Doubtful(number, mark_of(mark))
    } else {
        Value::Number(number, Some(mark_of(mark)))
    }
}

/// Whether `text` is a whole number in groups of three digits.
fn is_grouped(text: &str, is_mark: impl Fn(char) -> bool) -> bool {
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let mut groups = text.trim_start_matches(['-', '+']).split(is_mark);
    let first = groups.next().unwrap_or_default();
    (1..=3).contains(&first.len())
        && is_digits(first)
        && !first.starts_with('0')
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// A number with a decimal comma, or with marks between its thousands.
fn localised(text: &str) -> Option<Value> {
    let is_mark = |c: char| c == '.' || c == ',' || GROUP_MARKS.contains(&c);
    let digits = |text: &str| text.replace(is_mark, "");
    let last = text.rfind(['.', ',']);
    let mark = last.map_or('.', |place| char::from(text.as_bytes()[place]));
    let Some(place) = last.filter(|_| text.matches(mark).count() == 1) else {
        // A mark that is repeated cannot be the decimal one.
        let whole = if is_grouped(text, is_mark) { digits(text) } else { text.into() };
        let number = whole.parse().ok().filter(|number: &f64| number.is_finite())?;
        return Some(Value::Number(number, last.map(|_| mark_of(mark).other())));
    };
    let (whole, fraction) = (&text[..place], &text[place + 1..]);
    if whole.contains(is_mark) && !is_grouped(whole, is_mark) {
        return None;
    }
    Some(with_one_mark(text, format!("{}.{fraction}", digits(whole)).parse().ok()?, mark))
}

#[cfg(test)]
mod tests {
    use super::DecimalMark::{Comma, Point};
    use super::Value::{Clock, Doubtful, Missing, Number, Text};
    use super::parse;

    #[test]
    fn spellings_give_their_value_and_their_decimal_mark() {
        for (cell, value) in [
            (" 12 ", Number(12.0, None)),
            ("0,271", Number(0.271, Some(Comma))),
            ("\u{2212}1,5E-3", Number(-1.5e-3, Some(Comma))),
            ("1.5D+02", Number(150.0, Some(Point))),
            ("4.948.740,99", Number(4948740.99, Some(Comma))),
            ("4,948,740", Number(4948740.0, Some(Point))),
            ("4\u{a0}948'740.125", Number(4948740.125, Some(Point))),
            ("１２.5-", Number(-12.5, Some(Point))),
            ("1,234", Doubtful(1.234, Comma)),
            ("-21.500", Doubtful(-21.5, Point)),
            ("01:02:03.5 PM", Clock(46923.5)),
            ("NaN", Missing),
            ("#N/A", Missing),
            ("1e999", Missing),
            ("01.02.2024.5", Text),
            ("1 2", Text),
            ("1.5 2.5", Text),
        ] {
            assert_eq!(parse(cell), value, "{cell}");
        }
    }
}
