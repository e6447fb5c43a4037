//! What a person is told of a run: its window, its dead overtones, and a fit's findings in words.

use super::*;

const OVERTONES: [i32; 4] = [3, 5, 7, 9];

/// A rigid film of 25 Hz arrives after 100 s. `spoil` changes overtone 7, given the time and both its shifts.
fn run(mut spoil: impl FnMut(f64, [f64; 2]) -> [f64; 2]) -> Recording {
    let levels = Shifts { time: vec![0.0; 2], df: [[0.0; 4], [-25.0; 4]].concat(), dd: vec![0.0; 8] };
    let mut shifts = Shifts::noisy(&levels, 100, [0.05, 2e-8], &mut Random::new(1));
    for (row, &time) in shifts.time.iter().enumerate() {
        let place = 4 * row + 2;
        [shifts.df[place], shifts.dd[place]] = spoil(time, [shifts.df[place], shifts.dd[place]]);
    }
    let recording = Recording::with_usual_errors(&OVERTONES, &shifts);
    recording.baseline(0.0, 90.0);
    recording
}

fn rigid_film() -> Analysis {
    Analysis::new(OSK_SAMPLE_FILM, &[(c"modulus", 1e11), (c"phase", 0.0)])
}

#[test]
fn a_dead_overtone_is_named_until_it_is_left_out() {
    let mut random = Random::new(2);
    for (recording, symptom) in [
        (run(|_, _| [0.0; 2]), "it moves by 0.0 Hz"),
        (
            run(|time, own| if time < 60.0 { own } else { [f64::NAN; 2] }),
            "it has 60 readings, where another has 200",
        ),
        (run(|_, [df, dd]| [df + 300.0 * normal(&mut random), dd]), "its noise is"),
    ] {
        let words = format!("overtone 7 seems dead: {symptom}");
        assert!(rigid_film().fit(&water(), &recording) & OSK_WARNING_DEAD_OVERTONE != 0);
        assert!(warning_text().contains(&words), "{}", warning_text());
        read::<f64, f64>(200, |mass| status!(osk_recording_sauerbrey_mass(recording.0, 200, mass)));
        assert!(warning_text().contains(&words));
        ok!(osk_recording_set_overtones(recording.0, 3, ptr(&[3, 5, 9])));
        assert_eq!(rigid_film().fit(&water(), &recording), 0);
    }
}

#[test]
fn an_overtone_of_zeros_is_named_in_the_notes() {
    let file = "time (s),df3/n,df5/n\n0,0,0\n1,-2,0\n";
    let recording = Recording::read(file, Told::default()).unwrap();
    assert!(recording.counts()[1] == 1 && recording.notes().contains("\"df5/n\" holds only zeros"));
}

#[test]
fn an_overtone_at_a_coupled_resonance_is_alive() {
    // Its frequency stays, and its bandwidth takes all the signal.
    let recording = run(|time, [_, dd]| [0.0, dd + if time < 100.0 { 0.0 } else { 1e-5 }]);
    recording.shifts();
    assert_eq!(warnings(), 0);
}

#[test]
fn dissipation_in_millionths_is_doubted() {
    let (time, df, dd) = (vec![0.0, 1.0], vec![0.0, -25.0], vec![0.0, 1.5]);
    let _recording = Recording::with_usual_errors(&[3], &Shifts { time, df, dd });
    assert_eq!(warnings(), OSK_WARNING_UNITS);
}

#[test]
fn sensors_keep_the_instruments_numbers() {
    let file =
        "Time_2 (s);f3_2 (Hz);D3_2 (1E-6);Time_4 (s);f3_4 (Hz);D3_4 (1E-6)\n0;0;0;0;0;0\n1;-2;0;1;-4;0\n";
    for (asked, expected) in [(0, 2), (4, 4)] {
        let recording = Recording::read(file, Told { sensor: asked, ..Told::default() }).unwrap();
        let (mut numbers, mut own) = ([0; 2], 0);
        ok!(osk_recording_sensors(recording.0, 2, numbers.as_mut_ptr(), &mut own));
        assert_eq!((numbers, own), ([2, 4], expected));
        refused! { OSK_ERROR_ARGUMENT: osk_recording_sensors(recording.0, 1, null_mut(), &mut own) => "n_sensors", }
    }
}

#[test]
fn the_window_reads_back() {
    let recording = run(|_, own| own);
    let window = || {
        let (mut window, mut average, mut zero) = ([0.0; 2], -1, -1);
        ok!(osk_recording_get_window(recording.0, window.as_mut_ptr(), &mut average, &mut zero));
        (window, average, zero)
    };
    assert_eq!(window(), ([0.0, 199.0], 0, OSK_ZERO_GIVEN));
    ok!(osk_recording_set_window(recording.0, 149.5, 1e3, 1));
    ok!(osk_recording_find_baseline(recording.0, VISCOSITY, DENSITY));
    assert_eq!(window(), ([150.0, 199.0], 1, OSK_ZERO_FOUND));
    ok!(osk_recording_set_reference(recording.0, null()));
    assert_eq!(window().2, OSK_ZERO_OUTSIDE);
}

#[test]
fn findings_are_told_in_everyday_units() {
    let (recording, film) = (run(|_, own| own), rigid_film());
    assert!(
        description(recording.0)
            .starts_with("200 readings from 0 to 199 s, at the overtones [3, 5, 7, 9] of 5 MHz")
    );
    assert_eq!(description(film.0), "not yet fitted; it will fit thickness");
    film.fit(&water(), &recording);
    let summary = description(film.0);
    let cells = |name: &str| {
        let row = summary.lines().find(|line| line.starts_with(&format!("  {name} "))).unwrap_or_default();
        row.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).skip(1).collect::<Vec<_>>()
    };
    assert!(summary.starts_with("Verdict: the model fits. It misses by 0.0"), "{summary}");
    // By Sauerbrey's law, 25 Hz are 440 ng/cm².
    let [mass, time] = cells("mass")[..] else { panic!("{summary}") };
    let [value, "±", _, "ng/cm²"] = mass.split(' ').collect::<Vec<_>>()[..] else { panic!("{summary}") };
    close(value.parse::<f64>().unwrap(), 440.0, 0.01);
    assert!(time == "at 199 s" && cells("modulus") == ["100 GPa", "fixed"], "{summary}");
    assert!(cells("film_density_2").is_empty() && cells("storage_exponent").is_empty(), "{summary}");
}
