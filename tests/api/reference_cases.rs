//! Reads tests/data/beads.jsonl.

use super::support::*;
use serde_json::Value;

pub struct Case(Value);

/// All the numbers in a value, in order.
pub fn numbers(value: &Value) -> Vec<f64> {
    value.as_array().map_or_else(
        || value.as_f64().into_iter().collect(),
        |items| items.iter().flat_map(numbers).collect(),
    )
}

fn indices(value: &Value) -> Vec<i64> {
    numbers(value).iter().map(|&x| x as i64).collect()
}

fn or_null(values: &[f64]) -> *const f64 {
    if values.is_empty() { null() } else { values.as_ptr() }
}

impl Case {
    pub fn all() -> Vec<Self> {
        data("beads.jsonl").lines().map(|line| Self(serde_json::from_str(line).unwrap())).collect()
    }

    pub fn named(name: &str) -> Self {
        Self::all().into_iter().find(|case| case.name() == name).unwrap()
    }

    pub fn name(&self) -> &str {
        self.0["name"].as_str().unwrap()
    }

    pub fn reals(&self, key: &str) -> Vec<f64> {
        numbers(&self.0[key])
    }

    pub fn complex(&self, key: &str) -> Vec<C64> {
        self.reals(key).chunks(2).map(|z| C64::new(z[0], z[1])).collect()
    }

    pub fn omega(&self) -> f64 {
        self.reals("omega")[0]
    }

    pub fn domain(&self) -> Domain {
        let boundary = if self.0["boundary"] == "wall" { OSK_BOUNDARY_WALL } else { OSK_BOUNDARY_OPEN };
        let sides = self.reals("box").try_into().unwrap_or([f64::INFINITY; 2]);
        let domain = Domain::new(boundary, sides, self.reals("viscosity")[0], self.reals("density")[0]);
        let [xyz, radius, mass] = ["positions", "radius", "excess_mass"].map(|key| self.reals(key));
        ok!(osk_add_beads(domain.0, radius.len(), ptr(&xyz), ptr(&radius), or_null(&mass), null_mut()));
        let list = |key: &str| self.0[key].as_array().into_iter().flatten();
        for (spring, row) in list("springs").map(|spring| (indices(spring), numbers(spring))) {
            ok!(osk_add_springs(domain.0, 1, ptr(&spring), &row[2], &row[3], or_null(&row[4..]), null_mut()));
        }
        for (linker, row) in list("linkers").map(|linker| (indices(linker), numbers(linker))) {
            ok!(osk_add_linkers(
                domain.0,
                1,
                ptr(&linker),
                ptr(&row[1..]),
                &row[3],
                &row[4],
                or_null(&row[5..]),
                null_mut()
            ));
        }
        for body in list("free_bodies") {
            domain.body(&indices(body), OSK_MOTION_FREE);
        }
        if list("with_wall").next().is_some() {
            domain.body(&indices(&self.0["with_wall"]), OSK_MOTION_WITH_WALL);
        }
        domain
    }
}
