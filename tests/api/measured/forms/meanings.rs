//! Times, units and programs' habits: what a column means where its name does not simply say.

use super::*;

fn read_plain(text: &str) -> Result<Recording, String> {
    Recording::read(text, Told::default())
}

fn times(header: &str, cells: &[&str]) -> Result<Vec<f64>, String> {
    let rows: String = cells.iter().map(|cell| format!("{cell};-1\n")).collect();
    let recording = read_plain(&format!("{header};f1\n{rows}"))?;
    let flags = warnings();
    assert_eq!(flags, 0, "{}", warning_text());
    Ok(recording.shifts().time)
}

fn with_columns(text: &str, columns: &CStr) -> Result<Recording, String> {
    let (file, mut out) = (File::new(text), null_mut());
    let status = status!(osk_read_recording_columns(
        file.0.as_ptr(),
        columns.as_ptr(),
        0,
        0.0,
        0,
        0,
        0.0,
        0,
        null(),
        &mut out
    ));
    if status == OSK_OK { Ok(Recording(out)) } else { Err(message()) }
}

#[test]
fn dates_are_kept_in_one_column_or_two() {
    const DAY: f64 = 86400.0;
    for (header, cells, span) in [
        ("timestamp", ["2026-01-01 10:00:00", "2026-01-20 10:19:00"], 19.0 * DAY + 1140.0),
        ("Date/Time", ["2024-02-28T23:00:00+01:00", "2024-03-01T00:00:00+02:00"], DAY),
        ("date", ["25 Dec 2025", "2 Jan 2026"], 8.0 * DAY),
        ("Date;Time", ["30.01.2026;10:00:00", "02.02.2026;10:00:05"], 3.0 * DAY + 5.0),
        ("Date;Time", ["1/30/26;9:00:00 AM", "2/2/26;9:00:00 PM"], 3.5 * DAY),
        // Only one order of the day and the month gives an unbroken run.
        ("Date;Time", ["01/02/20;23:59:59", "02/02/20;00:00:01"], 2.0),
        ("Date;Time", ["02/01/20;23:59:59", "02/02/20;00:00:01"], 2.0),
    ] {
        assert_eq!(times(header, &cells), Ok(vec![0.0, span]), "{cells:?}");
    }
    assert_eq!(times("time", &["2026-01-03 10:00", "2026-01-01 10:00"]), Ok(vec![0.0, 2.0 * DAY]));
    let unsure = read_plain("date;f1\n01/02/2026;0\n02/02/2026;-1\n").unwrap();
    assert!(warnings() == OSK_WARNING_ASSUMED && warning_text().contains("the day first"));
    assert_eq!(unsure.shifts().time, [0.0, DAY]);
    assert!(times("date", &["13/01/2026", "01/14/2026"]).unwrap_err().contains("the day first"));
}

#[test]
fn a_unit_that_is_not_known_is_refused() {
    for (name, seconds) in
        [("time (milliseconds)", 1e-3), ("t_ns", 1e-9), ("Time [d]", 86400.0), ("Time (days)", 86400.0)]
    {
        assert_eq!(times(name, &["0", "2"]), Ok(vec![0.0, 2.0 * seconds]), "{name}");
    }
    for name in
        ["time (frames)", "time_step", "Time [m]", "t (100 ms)", "t (10^-3 s)", "time (milli seconds)"]
    {
        assert!(times(name, &["0", "2"]).unwrap_err().contains("`time_unit`"), "{name}");
    }
    assert!(times("timestamp", &["1700000000000", "1700000002000"]).unwrap_err().contains("`time_unit`"));
    assert!(times("timestamp", &["46023.5", "46024.5"]).unwrap_err().contains("`time_unit`"));
    assert!(times("frame", &["0", "1"]).is_err() && times("date", &["20260101", "20260102"]).is_err());
    assert!(read_plain("time_jiffies;f1\n0;0\n2;1\n").is_ok() && warnings() == OSK_WARNING_ASSUMED);
    for (names, words) in [
        ("f1 (mHz);D1", "in Hz"),
        ("f1 [ppm];D1", "in Hz"),
        ("f1;D1 (%)", "`dissipation`"),
        ("f1;D1 (1e-3)", "`dissipation`"),
    ] {
        assert!(read_plain(&format!("t;{names}\n0;0;0\n1;1;1\n")).err().unwrap().contains(words), "{names}");
    }
}

#[test]
fn a_stale_first_row_is_left_out() {
    let mut rows = qcm_i(1);
    let mut stale = rows[ROWS].clone();
    stale[0] = "5.06".into();
    rows.insert(1, stale);
    let recording = read_plain(&joined(&rows, "\t", "\n"));
    assert!(recording.as_ref().unwrap().notes().contains("before line 3"));
    assert_is_the_run(recording, 1, None);
}

#[test]
fn a_log_with_no_header_is_read_if_it_shows_its_columns_or_they_are_named() {
    let log = "31/01/20\t23:59:59\t10000000.0\t25.0\n01/02/20\t00:00:01\t9999950.0\t25.0\n";
    let Shifts { time, df, .. } = read_plain(log).unwrap().shifts();
    assert_eq!((time, df), (vec![0.0, 2.0], vec![0.0, -50.0]));

    let names = c"time_s, f1/n, D1, f3/n, D3, f5/n, D5, f7/n, D7";
    let mut rows = plain();
    assert_is_the_run(with_columns(&joined(&rows, ",", "\n"), names), 1, None);
    rows.remove(0);
    for separator in [",", "\t", "  "] {
        let text = joined(&rows, separator, "\n");
        assert!(read_plain(&text).err().unwrap().contains("`columns`"));
        assert_is_the_run(with_columns(&text, names), 1, None);
    }
    let Shifts { time, df, .. } =
        with_columns("7 0 0 25\n8 500 -3 25\n", c"-,time_ms,f1,-").unwrap().shifts();
    assert_eq!((time, df), (vec![0.0, 0.5], vec![0.0, -3.0]));
    for (names, words) in [(c"a,b,c", "must name a time"), (c"t,f1", "more numbers than the 2 names")] {
        assert!(with_columns("0,0,0\n1,1,1\n", names).err().unwrap().contains(words));
    }
}

#[test]
fn text_gives_a_warning_only_in_a_column_that_is_used() {
    assert!(read_plain("t;f1;f3/n\n0;0 Hz;0\n1;1 Hz;1\n").is_ok() && warnings() == OSK_WARNING_LEFT_OUT);
    assert_eq!(times("time [min];Time Stamp", &["0;10:00:00:0000", "1;10:01:00:0001"]), Ok(vec![0.0, 60.0]));
}

#[test]
fn openqcms_dissipation_is_a_width_and_gives_a_warning() {
    let next = read_plain(&joined(&open_qcm(), ",", "\n"));
    assert!(warnings() == OSK_WARNING_ASSUMED && warning_text().contains("is not D"));
    assert_is_the_run(next, 1, None);
    let q1 = "Date,Time,Relative_time,Temperature,Resonance_Frequency,Dissipation\n\
        2021-06-23,08:28:49,0.0,24.7,14866990,3e-5\n2021-06-23,08:28:50,0.6,24.7,14866960,4e-5\n";
    let single = read_plain(q1).unwrap();
    assert!(warnings() == OSK_WARNING_ASSUMED && warning_text().contains("0.707"));
    assert_eq!(single.shifts().df[1], -10.0);
    close(single.shifts().dd[1], 1e-5, 1e-9);
    let as_next =
        Recording::read(q1, Told { dissipation: OSK_DISSIPATION_PEAK_WIDTH, ..Told::default() }).unwrap();
    close(as_next.shifts().dd[1], 10.0 / 14866975.0, 1e-9);
}

#[test]
fn a_liquid_shows_what_delg_holds_and_whether_f_is_divided() {
    // Water lowers f and raises Γ by 675 √n Hz. Then D steps by 10e-6.
    let water = |n: i32| 675.0 * f64::from(n).sqrt();
    let bandwidth = |row: usize, n: i32| water(n) + if row < 12 { 0.0 } else { 25.0 * f64::from(n) };
    for per_hertz in [|_: i32| 1.0, |n: i32| 2e6 / (f64::from(n) * F0)] {
        let names = |n| [format!("delf{n}"), format!("delg{n}")];
        let rows = columns("t(s)", names, |row, n| [-water(n), per_hertz(n) * bandwidth(row, n)]);
        let recording = read_plain(&joined(&rows, ",", "\n")).unwrap();
        assert!(recording.notes().contains("not divided"));
        recording.shifts().dd[4 * (ROWS - 1)..].iter().for_each(|&dd| close(dd, 1e-5, 1e-9));
    }
}

#[test]
fn drift_that_grows_with_n_does_not_decide_whether_f_is_divided() {
    let drift = |row: usize, n: i32| [0.02 * row as f64 * f64::from(n), 0.0];
    let qtools = columns("Time_1", |n| [format!("F_1:{n}"), format!("D_1:{n}")], drift);
    assert!(read_plain(&joined(&qtools, ",", "\n")).unwrap().notes().contains("already divided"));
    let plain = columns("t", |n| [format!("f{n}"), format!("D{n}")], drift);
    assert!(read_plain(&joined(&plain, ",", "\n")).is_ok() && warning_text().contains("`convention`"));
}

#[test]
fn shifts_beside_absolute_values_are_the_same_sensor() {
    let names = |n| [format!("f{n}"), format!("D{n}"), format!("df{n}"), format!("dD{n}")];
    let rows = columns("t", names, |row, n| [absolute(1, row, n), 170.0 + ppm(1, row, n), 1.0, 1.0]);
    let recording = read_plain(&joined(&rows, ",", "\n"));
    assert_eq!(recording.as_ref().unwrap().counts()[2], 1);
    assert_is_the_run(recording, 1, None);
}

#[cfg(feature = "xlsx")]
#[test]
fn rheoqcms_workbook_gives_its_sample_from_the_bare_crystal() {
    let channel = |film: f64| {
        let names = |n| ["f", "g", "delf", "delg"].map(|name| format!("{name}{n}"));
        let values = |_, n: i32| [F0 + film, 30.0, film, 5.0].map(|value| value * f64::from(n));
        cells(&columns("t", names, values))
    };
    let results = |n| {
        ["delf_exps", "delf_calcs", "delg_exps", "delg_calcs", "delD_exps"].map(|name| format!("{name}{n}"))
    };
    let book = workbook(&[
        ("R_channel", channel(0.0)),
        ("S_353", cells(&columns("queue_id", results, |_, _| [1.0; 5]))),
        ("S_channel", channel(-17350.0)),
    ]);
    let recording = Recording::read(book, Told::default()).unwrap();
    assert_eq!(warnings(), 0, "{}", warning_text());
    assert!(recording.counts()[2] == 1 && recording.notes().contains("5.0000 MHz"));
    let Shifts { df, dd, .. } = recording.shifts();
    df.iter().zip(dd).for_each(|(&df, dd)| assert!(df == -17350.0 && (dd / 2e-6 - 1.0).abs() < 1e-12));
}

/// The frequencies, the densities and the notes.
fn spectrum(text: &str, column: &CStr, rate: f64) -> Result<(Vec<f64>, Vec<f64>, String), String> {
    let (file, mut out) = (File::new(text), null_mut());
    if status!(osk_read_spectrum(file.0.as_ptr(), column.as_ptr(), rate, 0.0, 0, null(), &mut out)) != OSK_OK
    {
        return Err(message());
    }
    let warning = warning_text();
    let n = read::<i64, _>(1, |n| status!(osk_spectrum_counts(out, n, null_mut())))[0] as usize;
    let mut psd = vec![0.0; n];
    let frequency =
        read(n, |frequency| status!(osk_spectrum_points(out, n, frequency, psd.as_mut_ptr(), null_mut())));
    let notes: Vec<u8> = read(2000, |notes| status!(osk_spectrum_notes(out, 2000, notes)));
    status!(osk_spectrum_destroy(out));
    Ok((frequency, psd, warning + CStr::from_bytes_until_nul(&notes).unwrap().to_str().unwrap()))
}

#[test]
fn a_time_series_needs_a_known_unit_of_time_or_its_rate() {
    let series = |name: &str, step: f64| {
        let rows: String =
            (0..40).map(|row| format!("{},{}\n", f64::from(row) * step, row * row % 7 - 3)).collect();
        format!("{name},x (V)\n{rows}")
    };
    // Forty samples at 20 kHz have their first frequency at 500 Hz.
    for (name, step) in [("time (milliseconds)", 0.05), ("time (ns)", 5e4), ("t", 5e-5)] {
        close(spectrum(&series(name, step), c"", 0.0).unwrap().0[0], 500.0, 1e-12);
    }
    for (name, step) in [
        ("frame", 1.0),
        ("", 1.0),
        ("time", 1.0),
        ("Step", 100.0),
        ("time (jiffies)", 0.3),
        ("Zeitpunkt", 0.3),
    ] {
        assert!(spectrum(&series(name, step), c"", 0.0).unwrap_err().contains("`sample_rate`"), "{name}");
        close(spectrum(&series(name, step), c"", 2e4).unwrap().0[0], 500.0, 1e-12);
    }
    assert!(spectrum(&series("time", 0.05), c"", 0.0).unwrap().2.contains("taken as seconds"));
    let rows: String = (1..20).map(|row| format!("{row},2,3\n")).collect();
    for (header, words) in
        [(",psd,n", "counts the rows"), ("f (rpm),psd,n", "not known"), ("f,psd (dB),n", "per hertz")]
    {
        assert!(spectrum(&format!("{header}\n{rows}"), c"", 0.0).unwrap_err().contains(words), "{header}");
    }
    assert_eq!(spectrum(&rows, c"3", 0.0).unwrap().1, [3.0; 19]);
}

pub fn thermal_tune() -> String {
    let rows: String = (0..30).map(|row| format!("{} 1.0E-9 2.0E-9 3.0E-9\n", 200 * row)).collect();
    format!(
        "# thermal noise data\n# sensitivity: 11.04 nm/V\n# parameter.Q: 2.050\n# settings.temperature: 25.0 ℃\n\
         # Channels: 'Frequency' 'Vertical Deflection' 'average' 'fit-data' \n# Units: 'Hz' 'V²/Hz' 'V²/Hz' 'V²/Hz'\n\n{rows}"
    )
}

#[test]
fn a_thermal_tune_gives_its_averaged_spectrum_and_its_sensitivity() {
    let (frequency, psd, notes) = spectrum(&thermal_tune(), c"", 0.0).unwrap();
    assert!(frequency[0] == 200.0 && psd == [2e-9; 29]);
    assert!(notes.contains("1.10400e-8 m/V") && notes.contains("2.050"), "{notes}");
    assert_eq!(spectrum(&thermal_tune(), c"vertical deflection", 0.0).unwrap().1, [1e-9; 29]);
    assert!(
        spectrum(&thermal_tune().replace("nm/V", "fathom/V"), c"", 0.0).unwrap().2.contains("not understood")
    );
}
