//! One run, written in each instrument's form and in each spelling, reads back the same.

pub mod binary;
pub mod meanings;

use super::*;

const OVERTONES: [i32; 4] = [1, 3, 5, 7];
const ROWS: usize = 24;

/// The shifts of sensor `sensor` at a row and an overtone. They are multiples of 1/64, so every form holds them exactly.
fn df(sensor: usize, row: usize, n: i32) -> f64 {
    -((sensor * row.saturating_sub(11)) as f64) * f64::from(136 - 2 * n) / 64.0
}

fn ppm(sensor: usize, row: usize, n: i32) -> f64 {
    (sensor * row.saturating_sub(11)) as f64 * f64::from(16 - n) / 64.0
}

fn time(row: usize) -> f64 {
    1.5 * row as f64
}

pub type Sheet = Vec<Vec<String>>;

fn sheet(header: Vec<String>, row: impl Fn(usize) -> Vec<String>) -> Sheet {
    [header].into_iter().chain((0..ROWS).map(row)).collect()
}

/// A time column, and then the columns that `names` and `values` give for each overtone.
fn columns<const N: usize>(
    clock: &str,
    names: impl Fn(i32) -> [String; N],
    values: impl Fn(usize, i32) -> [f64; N],
) -> Sheet {
    let header = [clock.into()].into_iter().chain(OVERTONES.into_iter().flat_map(names)).collect();
    let numbers = |row| {
        [time(row)]
            .into_iter()
            .chain(OVERTONES.into_iter().flat_map(|n| values(row, n)))
            .map(|value| value.to_string())
            .collect()
    };
    sheet(header, numbers)
}

fn absolute(sensor: usize, row: usize, n: i32) -> f64 {
    f64::from(n) * (F0 + df(sensor, row, n))
}

fn qsense(sensor: usize) -> Sheet {
    let names = |n| [format!("f{n}_{sensor} [Hz]"), format!("D{n}_{sensor} [ppm]")];
    columns(&format!("Time_{sensor} [s]"), names, |row, n| {
        [absolute(sensor, row, n), 170.0 + ppm(sensor, row, n)]
    })
}

fn qcm_i(sensor: usize) -> Sheet {
    let channel = format!("Channel {}", ["A", "B"][sensor - 1]);
    let names = |n: i32| {
        let (tone, f) =
            if n == 1 { ("Fundamental".into(), "Frequency") } else { (format!("{n}."), "Overtone") };
        [
            "Dissipation  [ ]",
            &format!("{f} [Hz]"),
            "FWHM [Hz]",
            "Sauerbrey Mass [ng/cm2]",
            &format!("{f} Variation [Hz]"),
        ]
        .map(|what| format!("{channel} {tone} {what}"))
    };
    columns(&format!("{channel} QCM Time [sec]"), names, |row, n| {
        [1e-4 + 1e-6 * ppm(sensor, row, n), absolute(sensor, row, n), 900.0, 7.0, 1.0]
    })
}

fn open_qcm() -> Sheet {
    let names = |n| [format!("Frequency_{}", n / 2), format!("Dissipation_{}", n / 2)];
    // A peak's width in MHz, whose ratio to the run's median f stands in for D.
    let width = |row, n: i32| 1e-3 + 1e-12 * f64::from(n) * (F0 + 0.5 * df(1, ROWS / 2, 1)) * ppm(1, row, n);
    let mut rows = columns("Relative_time", names, |row, n| [absolute(1, row, n), width(row, n)]);
    for (index, row) in rows.iter_mut().enumerate() {
        let lead = if index == 0 {
            ["Date", "Time"].map(String::from)
        } else {
            ["2024-03-05".into(), format!("10:00:{index:02}")]
        };
        row.splice(..0, lead);
        row.insert(3, if index == 0 { "Temperature" } else { "25.5" }.into());
    }
    rows
}

pub fn plain() -> Sheet {
    columns(
        "time_s",
        |n| [format!("df{n}_per_n_hz"), format!("dd{n}_ppm")],
        |row, n| [df(1, row, n), ppm(1, row, n)],
    )
}

fn forms() -> Vec<Sheet> {
    let divided = |row, n| [df(1, row, n), ppm(1, row, n)];
    let whole = |row, n: i32| f64::from(n) * df(1, row, n);
    let bandwidth = |row, n: i32| 0.5e-6 * f64::from(n) * F0 * ppm(1, row, n);
    vec![
        qsense(1),
        qcm_i(1),
        open_qcm(),
        plain(),
        columns("Time [s]", |n| [format!("f{n} [Hz]"), format!("D{n} [ppm]")], divided),
        columns("Time_1", |n| [format!("F_1:{n}"), format!("D_1:{n}")], divided),
        columns(
            "Time_(s)",
            |n| [format!("Delta_F/n_n={n}_(Hz)"), format!("Delta_D_n={n}_()")],
            |row, n| [df(1, row, n) - 400.0, 1e-6 * ppm(1, row, n)],
        ),
        columns("t(s)", |n| [format!("delf{n}"), format!("delg{n}")], divided),
        columns(
            "t(s)",
            |n| [format!("delf{n}"), format!("delg{n} (Hz)")],
            |row, n| [whole(row, n), bandwidth(row, n)],
        ),
        columns(
            "t",
            |n| [format!("Δf{n}"), format!("ΔD{n} (×10⁻⁶)")],
            |row, n| [whole(row, n), ppm(1, row, n)],
        ),
    ]
}

pub fn joined(rows: &Sheet, separator: &str, line_end: &str) -> String {
    rows.iter().map(|row| row.join(separator) + line_end).collect()
}

#[track_caller]
fn assert_is_the_run(recording: Result<Recording, String>, sensor: usize, missing: Option<usize>) {
    let Shifts { time: times, df: found_df, dd: found_dd } = recording.unwrap().baseline(0.0, 15.0).shifts();
    // A .qsd file counts in days.
    assert!(times.len() == ROWS && (0..ROWS).all(|row| (times[row] - time(row)).abs() < 1e-13), "{times:?}");
    assert_eq!(found_df.len(), ROWS * OVERTONES.len());
    for (i, (found_df, found_dd)) in found_df.into_iter().zip(found_dd).enumerate() {
        let (row, n) = (i / OVERTONES.len(), OVERTONES[i % OVERTONES.len()]);
        let is_gap = |found: f64| missing == Some(row) && found.is_nan();
        assert!(
            (found_df - df(sensor, row, n)).abs() < 1e-8 || is_gap(found_df),
            "row {row}, n = {n}: {found_df}"
        );
        assert!(
            (1e6 * found_dd - ppm(sensor, row, n)).abs() < 1e-8 || is_gap(found_dd),
            "row {row}, n = {n}: {found_dd}"
        );
    }
}

#[test]
fn every_form_gives_the_same_shifts_and_says_what_was_decided() {
    for form in forms() {
        assert_is_the_run(Recording::read(joined(&form, ",", "\n"), Told::default()), 1, None);
    }
    let notes = |form: &Sheet| Recording::read(joined(form, ";", "\n"), Told::default()).unwrap().notes();
    for words in ["semicolons", "absolute, and not divided", "5.0000 MHz", "units of 1e-6"] {
        assert!(notes(&qsense(1)).contains(words), "{words}");
    }
    for words in ["shifts, and already divided", "5 MHz is assumed"] {
        assert!(notes(&forms()[4]).contains(words), "{words}");
    }
}

/// A number as a spreadsheet in some country might show it.
fn spelt(cell: &str, [decimal, group]: [&str; 2]) -> String {
    if cell.parse::<f64>().is_err() {
        return cell.into();
    }
    let (whole, fraction) = cell.split_once('.').unwrap_or((cell, "0"));
    let digits: Vec<&str> =
        whole.as_bytes().rchunks(3).rev().map(|group| str::from_utf8(group).unwrap()).collect();
    format!("{}{decimal}{fraction}", digits.join(group).replace(&format!("-{group}"), "-"))
}

fn encoded(text: &str, random: &mut Random) -> Vec<u8> {
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect()
    };
    match random.pick(&[0, 1, 2, 3, 4, 5]) {
        0 => format!("\u{feff}{text}").into(),
        1 => utf16("\u{feff}", u16::to_le_bytes),
        2 => utf16("\u{feff}", u16::to_be_bytes),
        3 => utf16("", u16::to_le_bytes),
        4 if !text.contains('Δ') => text.chars().map(|c| c as u8).collect(),
        _ => text.into(),
    }
}

#[test]
fn no_encoding_separator_or_title_changes_the_result() {
    let forms = forms();
    for seed in seeds(300) {
        let mut random = Random::new(seed);
        let mut rows = forms[seed as usize % forms.len()].clone();
        let separator = random.pick(&[",", ";", "\t", "|", "; "]);
        let marks = random.pick(&[[".", ""], [",", ""], [".", ","], [",", "."], [",", "\u{a0}"], [".", "'"]]);
        let is_quoted = marks.contains(&separator) || separator.len() == 1 && random.chance(0.2);
        let missing = random.chance(0.5).then(|| random.pick(&[14, 20, ROWS - 1]));
        if let Some(row) = missing {
            *rows[row + 1].iter_mut().rev().nth(random.pick(&[0, 1, 3])).unwrap() =
                random.pick(&["", "NaN", "#N/A", "n/a"]).into();
        }
        let is_upper = random.chance(0.3);
        for cell in rows.iter_mut().flatten() {
            *cell = if is_upper { spelt(cell, marks).to_uppercase() } else { spelt(cell, marks) };
            if is_quoted {
                *cell = format!("\"{cell}\"");
            }
        }
        for _ in 0..random.pick(&[0, 0, 1, 4]) {
            let titles: [&[&str]; 6] = [
                &["sep=;"],
                &[""],
                &["Temperature (°C)", "25"],
                &["Time of start", "10:15:00"],
                &["5\" wafer, f3 only"],
                &["2024"],
            ];
            rows.insert(0, random.pick(&titles).iter().map(|&cell| cell.into()).collect());
        }
        if random.chance(0.3) {
            rows.push(vec![random.pick(&["", "End of data"]).into()]);
        }
        let text = joined(&rows, separator, random.pick(&["\n", "\r\n", "\r"]));
        println!("seed {seed}");
        assert_is_the_run(Recording::read(encoded(&text, &mut random), Told::default()), 1, missing);
    }
}

#[test]
fn columns_may_be_aligned_by_blanks_with_their_units_in_a_second_row() {
    assert_is_the_run(Recording::read(joined(&qsense(1), "   ", "\n"), Told::default()), 1, None);
    let mut rows =
        columns("Time", |n| [format!("f{n}/n"), format!("D{n}")], |row, n| [df(1, row, n), ppm(1, row, n)]);
    rows.iter_mut().skip(1).for_each(|row| row[0] = (1000.0 * row[0].parse::<f64>().unwrap()).to_string());
    rows.insert(1, ["ms"].into_iter().chain(["Hz", "ppm"].repeat(4)).map(String::from).collect());
    assert_is_the_run(Recording::read(joined(&rows, " ", "\n"), Told::default()), 1, None);
}

#[test]
fn each_sensor_has_its_own_columns_and_its_own_time() {
    let unnumbered = |sensor| {
        columns(
            "Time",
            |n| [format!("f{n}"), format!("D{n}")],
            move |row, n| [df(sensor, row, n), ppm(sensor, row, n)],
        )
    };
    for form in [qsense as fn(usize) -> Sheet, qcm_i, unnumbered] {
        let mut first = form(1);
        first
            .iter_mut()
            .skip(1)
            .for_each(|row| row[0] = format!("1{:0>8}", row[0].split('.').next().unwrap()));
        let both: Sheet = first.into_iter().zip(form(2)).map(|(a, b)| [a, b].concat()).collect();
        let read = |sensor| Recording::read(joined(&both, ";", "\n"), Told { sensor, ..Told::default() });
        assert_is_the_run(read(2), 2, None);
        assert_eq!(read(0).unwrap().counts()[2], 2);
        assert!(read(3).err().unwrap().contains("the sensors [1, 2]"));
    }
}

#[test]
fn an_ambiguous_file_names_the_option_that_settles_it() {
    let last = |recording: Result<Recording, String>| {
        let Shifts { df, dd, .. } = recording.unwrap().shifts();
        [df[df.len() - 1], dd[dd.len() - 1]]
    };
    let none = Told::default();
    for (text, option, told, expected) in [
        (
            "t,f3,D3\n0,0,0\n1,-30,2\n",
            "`convention`",
            Told { convention: OSK_CONVENTION_WHOLE, ..none },
            [-10.0, 2e-6],
        ),
        ("t,f\n0,25000000\n1,24999950\n", "`f0`", Told { f0: 5e6, ..none }, [-10.0, f64::NAN]),
        (
            "t;f1\n0;0\n1;-1,234\n",
            "`decimal_mark`",
            Told { decimal_mark: OSK_DECIMAL_MARK_POINT, ..none },
            [-1234.0, f64::NAN],
        ),
        (
            "t,delf3,delg3,delf5,delg5\n0,0,0,0,0\n1,-90,3,-150,5\n",
            "`dissipation`",
            Told { dissipation: OSK_DISSIPATION_HALF_BANDWIDTH, ..none },
            [-30.0, 4e-7],
        ),
    ] {
        let message = Recording::read(text, none).err().unwrap();
        assert!(message.contains(option), "{message}");
        assert_eq!(format!("{:.8?}", last(Recording::read(text, told))), format!("{expected:.8?}"));
    }
    let minutes = Recording::read("t,f1\n0,0\n2,-1\n", Told { time_unit: 60.0, ..none }).unwrap();
    assert_eq!(minutes.shifts().time, [0.0, 120.0]);
}

#[test]
fn a_clock_passes_midnight_and_a_number_that_is_cut_short_is_missing() {
    let Shifts { time, df, .. } = Recording::read(
        "Time,f1,D1\n23:59:58,5000000,1\n00:00:01,4999990,2\n00:00:02,4999980,2\n00:00:03,499",
        Told::default(),
    )
    .unwrap()
    .shifts();
    assert_eq!((time, df), (vec![0.0, 3.0, 4.0], vec![0.0, -10.0, -20.0]));
}

#[test]
fn text_among_numbers_gives_a_warning_and_a_row_of_totals_is_skipped() {
    let mut rows = plain();
    rows[15][3] = "about 3".into();
    rows.push([vec!["Total".into()], vec!["1".into(); 8]].concat());
    let recording = Recording::read(joined(&rows, ",", "\n"), Told::default());
    assert!(warnings() == OSK_WARNING_LEFT_OUT && warning_text().contains("line 16"), "{}", warning_text());
    assert_is_the_run(recording, 1, Some(14));
}

#[cfg(feature = "xlsx")]
pub fn workbook(sheets: &[(&str, String)]) -> Vec<u8> {
    use std::io::Write;
    const SCHEMAS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let each = |item: &dyn Fn(usize, &str) -> String| {
        sheets.iter().enumerate().map(|(i, (name, _))| item(i + 1, name)).collect::<String>()
    };
    let listed = each(&|i, name| format!(r#"<sheet name="{name}" sheetId="{i}" r:id="r{i}"/>"#));
    let linked = each(&|i, _| {
        format!(r#"<Relationship Id="r{i}" Type="{SCHEMAS}/worksheet" Target="worksheets/sheet{i}.xml"/>"#)
    });
    let mut parts = vec![
        (
            "_rels/.rels".into(),
            format!(
                r#"<Relationships><Relationship Id="r" Type="{SCHEMAS}/officeDocument" Target="xl/workbook.xml"/></Relationships>"#
            ),
        ),
        (
            "xl/workbook.xml".into(),
            format!(r#"<workbook xmlns:r="{SCHEMAS}"><sheets>{listed}</sheets></workbook>"#),
        ),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{linked}</Relationships>")),
    ];
    for (i, (_, rows)) in sheets.iter().enumerate() {
        parts.push((
            format!("xl/worksheets/sheet{}.xml", i + 1),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ));
    }
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, text) in parts {
        zip.start_file::<String, ()>(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[cfg(feature = "xlsx")]
pub fn cells(rows: &Sheet) -> String {
    let cell = |text: &String| match text.parse::<f64>() {
        Ok(_) => format!("<c><v>{text}</v></c>"),
        Err(_) => format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#),
    };
    rows.iter().map(|row| format!("<row>{}</row>", row.iter().map(cell).collect::<String>())).collect()
}

#[cfg(feature = "xlsx")]
#[test]
fn a_workbook_reads_as_its_text_does_from_the_sheet_that_has_the_data() {
    let cover = cells(&vec![vec!["Sample".into(), "7".into()]]);
    let stray = r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"#;
    for form in forms() {
        assert_is_the_run(
            Recording::read(
                workbook(&[("cover", cover.clone()), ("run", cells(&form) + stray)]),
                Told::default(),
            ),
            1,
            None,
        );
    }
    let two = workbook(&[("first", cells(&qsense(1))), ("second", cells(&qsense(2)))]);
    assert!(Recording::read(&two, Told::default()).is_ok() && warning_text().contains("`sheet`"));
    assert_is_the_run(Recording::read(&two, Told { sheet: c"Second", ..Told::default() }), 2, None);
    assert!(
        Recording::read(&two, Told { sheet: c"third", ..Told::default() })
            .err()
            .unwrap()
            .contains("\"first\", \"second\"")
    );
}
