//! QSoft's .qsd and the two kinds of .xls, written here byte by byte.

use super::*;

fn counts(numbers: &[usize]) -> Vec<u8> {
    numbers.iter().flat_map(|&number| (number as u32).to_le_bytes()).collect()
}

/// Two sensors. The last overtone is not recorded, and the third is lost in the row `lost`.
pub fn qsd(lost: Option<usize>) -> Vec<u8> {
    let mut bytes =
        b"Created by QSoft\r\n\x40\x9c\0\0\x0a\0\x14\0\0\0XtalDriveTimeFloat=0\x0a\0\0\0\0\0\xe4\x07\x01\0"
            .to_vec();
    bytes.extend(counts(&[2, ROWS, 4, 4]));
    for sensor in [1, 2] {
        bytes.extend([&b"\xee\x07\x01\0"[..], &counts(&[5])].concat());
        for (k, n) in OVERTONES.into_iter().enumerate() {
            let rows: Vec<usize> = (0..ROWS).filter(|&row| k != 2 || Some(row) != lost).collect();
            bytes.extend([&b"\x02\x08\0\0"[..], &counts(&[k, rows.len(), 1, 0, rows.len()])].concat());
            let day = |row| (time(row) + 0.25 * k as f64) / 86400.0;
            for value in [&day as &dyn Fn(usize) -> f64, &|row| absolute(sensor, row, n), &|row| {
                170.0 + ppm(sensor, row, n)
            }] {
                bytes.extend([&b"\x0b\0"[..], &counts(&[rows.len()])].concat());
                bytes.extend(rows.iter().flat_map(|&row| value(row).to_le_bytes()));
            }
        }
        bytes.extend([&b"\x02\x08\0\0"[..], &counts(&[4, 0, 0])].concat());
    }
    [bytes, b"\xdc\x07\0\0 and the temperatures".to_vec()].concat()
}

#[test]
fn a_qsd_file_gives_each_sensor_with_its_overtones_in_step() {
    for (sensor, lost) in [(1, None), (2, None), (2, Some(15))] {
        let recording = Recording::read(qsd(lost), Told { sensor: sensor as i32, ..Told::default() });
        let df = recording.as_ref().unwrap().shifts().df;
        assert_eq!(df.iter().position(|df| df.is_nan()), lost.map(|row| 4 * row + 2));
        assert_is_the_run(recording, sensor, lost);
    }
}

#[test]
fn a_qsd_file_of_another_layout_is_refused() {
    let whole = qsd(None);
    let place = |tag: &[u8]| whole.windows(tag.len()).position(|bytes| bytes == tag).unwrap();
    let resonance = place(b"\x02\x08\0\0");
    let tags_and_counts = [place(b"Xtal"), place(b"\xe4\x07"), place(b"\xe4\x07") + 4, place(b"\xee\x07")];
    for place in tags_and_counts.into_iter().chain([0, 4, 8, 11, 12, 24, 26].map(|offset| resonance + offset))
    {
        let mut changed = whole.clone();
        changed[place] += 1;
        assert!(
            Recording::read(changed, Told::default()).err().unwrap().contains("layout that is not known"),
            "{place}"
        );
    }
    assert!(Recording::read(&whole[..whole.len() / 2], Told::default()).err().unwrap().contains("damaged"));
}

#[cfg(feature = "xlsx")]
pub mod excel {
    use super::*;
    use std::io::Write;

    fn record(kind: u16, parts: &[&[u8]]) -> Vec<u8> {
        let data = parts.concat();
        [&kind.to_le_bytes()[..], &(data.len() as u16).to_le_bytes(), &data].concat()
    }

    /// The records that `cell` makes of each cell's row and column, and its text.
    fn each_cell(rows: &Sheet, mut cell: impl FnMut(&[u8], &str) -> Vec<u8>) -> Vec<u8> {
        let cells = (0_u16..)
            .zip(rows)
            .flat_map(|(row, cells)| (0_u16..).zip(cells).map(move |(column, text)| (row, column, text)));
        cells
            .flat_map(|(row, column, text)| cell(&[row.to_le_bytes(), column.to_le_bytes()].concat(), text))
            .collect()
    }

    /// As QTools writes it.
    pub fn bare(rows: &Sheet) -> Vec<u8> {
        let cells = each_cell(rows, |place, text| match text.parse::<f64>() {
            Ok(number) => record(3, &[place, &[0; 3], &number.to_le_bytes()]),
            Err(_) => record(4, &[place, &[0, 0, 0, text.len() as u8], text.as_bytes()]),
        });
        [record(0x809, &[&[0, 0, 16, 0, 0, 0, 0, 0]]), record(0x200, &[&[0; 10]]), cells, record(10, &[])]
            .concat()
    }

    /// The records of Excel 97, with each string once in a list that runs over many records.
    pub fn records(rows: &Sheet) -> Vec<u8> {
        let mut strings: Vec<String> = Vec::new();
        let cells = each_cell(rows, |place, text| match text.parse::<f64>() {
            Ok(number) => record(0x203, &[place, &[0; 2], &number.to_le_bytes()]),
            Err(_) => {
                let index = strings.iter().position(|known| known == text).unwrap_or(strings.len());
                strings.extend((index == strings.len()).then(|| text.into()));
                record(0xfd, &[place, &[0; 2], &counts(&[index])])
            }
        });
        let mut list = record(0xfc, &[&counts(&[strings.len(); 2])]);
        for string in &strings {
            let units: Vec<u8> = string.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let length = (units.len() as u16 / 2).to_le_bytes();
            for (index, part) in units.chunks(8).enumerate() {
                list.extend(record(0x3c, &[if index == 0 { &length } else { &[] }, &[1], part]));
            }
        }
        let beginning = |kind: u8| record(0x809, &[&[0, 6, kind, 0], &[0; 12]]);
        let globals = |sheet: usize| {
            [
                beginning(5),
                record(0x85, &[&counts(&[sheet]), b"\0\0\x03\0run"]),
                list.clone(),
                record(10, &[]),
            ]
            .concat()
        };
        [globals(globals(0).len()), beginning(16), cells, record(10, &[])].concat()
    }

    pub fn in_container(name: &str, stream: &[u8]) -> Vec<u8> {
        let mut file =
            cfb::CompoundFile::create_with_version(cfb::Version::V3, std::io::Cursor::new(Vec::new()))
                .unwrap();
        file.create_stream(name).unwrap().write_all(stream).unwrap();
        file.into_inner().into_inner()
    }

    fn refusal(bytes: Vec<u8>) -> String {
        Recording::read(bytes, Told::default()).err().expect("it is refused")
    }

    #[test]
    fn both_kinds_of_xls_read_as_their_text_does() {
        for form in forms() {
            assert_is_the_run(
                Recording::read(in_container("Workbook", &records(&form)), Told::default()),
                1,
                None,
            );
            if form[0].iter().all(|name| name.is_ascii()) {
                assert_is_the_run(Recording::read(bare(&form), Told::default()), 1, None);
            }
        }
    }

    #[test]
    fn an_xls_that_is_not_known_or_is_too_large_is_refused() {
        let whole = bare(&plain());
        let before_end = |extra: Vec<u8>| [&whole[..whole.len() - 4], &extra, &record(10, &[])].concat();
        assert!(refusal(whole[..whole.len() - 9].to_vec()).contains("cut short"));
        assert!(refusal(before_end(record(6, &[&[0; 20]]))).contains("0x0006"));
        assert!(refusal(before_end(record(3, &[&[0; 15]]))).contains("written twice"));
        assert!(refusal(in_container("EncryptedPackage", b"secret")).contains("password"));
        let remarks = vec![vec!["x".repeat(30_000); 100]; 100];
        assert!(refusal(in_container("Workbook", &records(&remarks))).contains("limit of 256 MiB"));
        let stream = records(&plain());
        let far = record(0x203, &[&[255, 255, 255, 0], &[0; 10]]);
        let spread = [&stream[..stream.len() - 4], &far, &record(10, &[])].concat();
        assert!(refusal(in_container("Workbook", &spread)).contains("cells"));
    }
}
