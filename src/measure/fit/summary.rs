//! Findings as a person reads them: the verdict, and then a table in everyday units.

use super::constant::Role;
use super::findings::{Finding, Findings};
use super::readable::readable;
use super::verdict::{Goodness, Grade};
use std::fmt;

/// Below this share of its degrees of freedom, χ² is low enough to need a word.
const SUSPICIOUSLY_LOW: f64 = 0.1;
/// With fewer degrees than this, so low a χ² is nothing unusual.
const MANY_DEGREES: f64 = 4.0;

/// Sentences come first. Each row of the table is indented, and has two or more spaces between its cells.
impl fmt::Display for Findings {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.verdict())?;
        if let Some(choice) = &self.choice {
            write!(out, "\n{}", choice.reason)?;
        }
        let mut shown: Vec<&Finding> =
            self.quantities.iter().filter(|own| self.is_worth_a_row(own)).collect();
        shown.sort_by_key(|own| (!own.constant.is_fitted(), own.constant.role == Role::Fixed));
        let rows: Vec<[String; 3]> = shown.into_iter().map(|own| self.row(own)).collect();
        write!(out, "{}", table(&rows))
    }
}

/// Rows of a name, a value and a remark, in columns. Each starts on a new line.
pub(crate) fn table(rows: &[[String; 3]]) -> String {
    let [names, values] =
        [0, 1].map(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0));
    let line = |[name, value, remark]: &[String; 3]| {
        format!("\n  {name:names$}  {value:values$}  {remark}").trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}

impl Findings {
    fn verdict(&self) -> String {
        let Goodness { chi_square, freedom, is_rejected, error_scale } = self.goodness;
        let grade = if is_rejected { Grade::Poor } else { Grade::Good };
        let reduced = chi_square / freedom.max(1.0);
        let judgement = match self.misfit.map_or(grade, |misfit| misfit.grade) {
            Grade::Good if error_scale > 1.0 => {
                format!("the model is not rejected, if the noise is {error_scale:.1} times the baseline's")
            }
            Grade::Good => "the model fits".into(),
            Grade::Fair => format!("the model is only FAIR, at {:.1} times the errors", reduced.sqrt()),
            Grade::Poor => "the model does NOT fit".into(),
            Grade::NoSignal => "the run has NO SIGNAL to fit".into(),
        };
        let misses =
            self.misfit.map_or_else(String::new, |misfit| format!(" It misses by {}.", misfit.in_words()));
        let why = if reduced < SUSPICIOUSLY_LOW && freedom >= MANY_DEGREES {
            ", so the data are better than the errors that were allowed for"
        } else {
            ""
        };
        format!(
            "Verdict: {judgement}.{misses} Chi-square is {chi_square:.1} for {freedom:.0} degrees of freedom{why}."
        )
    }

    /// Leaves out what has no value, and what only goes with something that has none.
    fn is_worth_a_row(&self, finding: &Finding) -> bool {
        let has = |is_wanted: &dyn Fn(&str) -> bool| {
            self.quantities
                .iter()
                .any(|own| own.constant.role != Role::Automatic && is_wanted(&own.constant.name))
        };
        let name = finding.constant.name.as_str();
        let layer = name.rsplit('_').next().unwrap_or_default();
        let thickness = self.get(&format!("thickness_{layer}"));
        let is_of_absent_layer = thickness.is_ok_and(|own| own.constant.role == Role::Automatic);
        let is_idle = match name {
            "median_radius" => !has(&|other| other == "spread"),
            "reference_frequency" => !has(&|other| other == "phase" || other == "contact_loss_angle"),
            "patch_ratio" => !has(&|other| {
                other.starts_with("membrane_")
                    || ["shear_modulus", "particle_viscosity", "tension"].contains(&other)
            }),
            _ => false,
        };
        finding.values.last().is_some_and(|value| !value.is_nan()) && !is_of_absent_layer && !is_idle
    }

    fn row(&self, finding: &Finding) -> [String; 3] {
        let (constant, last) = (&finding.constant, finding.values.len() - 1);
        let (value, error) = (finding.values[last], finding.errors[last]);
        let mut remarks = Vec::new();
        if last > 0 && finding.values.iter().any(|&other| other != value) {
            remarks.push(format!("at {}", readable(self.points[last], 0.0, "s")));
        }
        if constant.role == Role::Fixed {
            remarks.push("fixed".into());
        } else if let Some(limits) = finding.limits {
            remarks.push(format!("95% interval: {}", interval(limits, constant.unit)));
        } else if error == f64::INFINITY || finding.is_vague() {
            remarks.push("not decided by the data".into());
        }
        // An interval from a profile says more than the curvature does, and covers the other models.
        let error = if finding.limits.is_some() && error > value.abs() { 0.0 } else { error };
        [constant.name.clone(), readable(value, error, constant.unit), remarks.join("; ")]
    }
}

fn interval([low, high]: [f64; 2], unit: &str) -> String {
    let three_digits = |end: f64| format!("{end:.2e}").parse().unwrap_or(end);
    let [from, to] = [low, high].map(|end| readable(three_digits(end), 0.0, unit));
    match (low > 0.0, high.is_finite()) {
        (true, true) => format!("{from} to {to}"),
        (true, false) => format!("at least {from}"),
        (false, true) => format!("at most {to}"),
        (false, false) => "anything".into(),
    }
}
