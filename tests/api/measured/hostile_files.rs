//! Files that are damaged, too large or something else are refused with their cause, and never crash the host.

use super::forms::{binary, joined, meanings, plain};
use super::*;

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    Recording::read(bytes, Told::default()).err().expect("it is refused")
}

#[test]
fn what_is_no_table_is_named() {
    for (bytes, words) in [
        (&b"Created by QSoft 401\0\0\x01"[..], ".qsd"),
        #[cfg(feature = "xlsx")]
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", ".xls"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR plus some more of a picture", "binary"),
        (b"", "empty"),
        (b"time,f3,D3\n", "no table of numbers"),
        (b"1,2,3\n4,5,6\n", "no names"),
        (b"size,count\n1,2\n", "\"size\", \"count\""),
        (b"t,f1\n0,0\n2,1\n1,2\n", "line 4: the time goes back"),
        (b"t,f1\r\n\r\n0,0\r\n1,2,5\r\n", "line 4 has more numbers"),
        (b"t f1 D1\n0 0 0\n1 2\n2 3 4\n", "line 3 has 2 cells"),
        (b"t,f1\n0 s,0\n1 s,2\n", "not bare numbers"),
        (b"t,f3,f5\n0,15e6,33e6\n", "not the overtones of one crystal"),
        (b"t,f2,f4\n0,1,1\n", "odd overtones"),
        (b"t,f101\n0,1\n", "overtones run from 1 to 99"),
    ] {
        assert!(refusal(bytes).contains(words), "{}", refusal(bytes));
    }
    let mut out = null_mut();
    refused! { OSK_ERROR_ARGUMENT:
        osk_read_recording(c"no such file".as_ptr(), 0, 0.0, 0, 0, 0.0, 0, null(), &mut out) => "\"no such file\": it cannot be read",
        osk_read_recording(null(), 0, 0.0, 0, 0, 0.0, 0, null(), &mut out) => "path is NULL",
        osk_read_recording(c"a".as_ptr(), -1, 0.0, 0, 0, 0.0, 0, null(), &mut out) => "sensor = -1",
        osk_read_recording(c"a".as_ptr(), 0, -5.0, 0, 0, 0.0, 0, null(), &mut out) => "f0 = -5",
        osk_read_recording(c"a".as_ptr(), 0, 0.0, 0, 9, 0.0, 0, null(), &mut out) => "dissipation = 9",
    }
}

#[test]
fn a_files_text_reaches_a_message_only_escaped_and_cut_short() {
    let message = refusal(format!("\x1b[2J=cmd{},b\n1,2\n", "x".repeat(5000)));
    assert!(message.contains("\\u{1b}[2J") && !message.contains('\x1b') && message.len() < 400, "{message}");
}

#[test]
fn sizes_past_the_limits_are_refused() {
    let (file, mut out) = (File::new(""), null_mut());
    std::fs::File::options().write(true).open(file.path()).unwrap().set_len(1 << 40).unwrap();
    refused! { OSK_ERROR_ARGUMENT: osk_read_recording(file.0.as_ptr(), 0, 0.0, 0, 0, 0.0, 0, null(), &mut out) => "limit of 256 MiB", }
    assert!(refusal("1,".repeat(100_000)).contains("longer than the limit"));
    assert!(
        refusal(format!("t,f1{}\n0,1{}\n", ",x".repeat(5000), ",1".repeat(5000))).contains("4096 columns")
    );
    let unclosed = format!("t,f1,remark\n{}9,0,\"5 inch\n{}", "0,0,\n".repeat(300), "10,0,\n".repeat(100));
    assert!(refusal(unclosed).contains("line 302 opens a quote"));
}

#[cfg(feature = "xlsx")]
#[test]
fn a_workbook_is_refused_for_the_size_that_it_claims_or_hides() {
    let book = super::forms::workbook(&[("run", super::forms::cells(&plain()))]);
    // The last entry of the directory is the sheet's, and holds its unzipped size 24 bytes in.
    let place = book.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap() + 24;
    for (size, words) in [(1_u32 << 30, "unzips to more than the limit"), (10, "damaged")] {
        let mut lying = book.clone();
        lying[place..place + 4].copy_from_slice(&size.to_le_bytes());
        assert!(refusal(&lying).contains(words), "{}", refusal(&lying));
    }
}

#[test]
fn damaged_files_give_a_result_or_a_refusal() {
    let spectrum: String = (1..40).map(|i| format!("{i},{}\n", 1.0 / f64::from(i))).collect();
    let originals = [
        joined(&plain(), ",", "\n").into_bytes(),
        joined(&plain(), " ", "\r\n").into_bytes(),
        format!("frequency,psd\n{spectrum}").into_bytes(),
        format!("time,x\n{spectrum}").into_bytes(),
        b"31/01/20 23:59:59 10000000.0 25.0\n01/02/20 00:00:01 9999950.0 25.0\n".repeat(9),
        meanings::thermal_tune().into_bytes(),
        binary::qsd(Some(3)),
        #[cfg(feature = "xlsx")]
        super::forms::workbook(&[("run", super::forms::cells(&plain()))]),
        #[cfg(feature = "xlsx")]
        binary::excel::bare(&plain()),
        #[cfg(feature = "xlsx")]
        binary::excel::in_container("Workbook", &binary::excel::records(&plain())),
    ];
    let splinters = [
        "\"",
        ",",
        "\n",
        ";",
        "\0",
        "-",
        "1e308",
        "é",
        "[",
        ":",
        "9999999999",
        " ",
        "0",
        ".",
        "\t",
        "f",
        "/n",
    ];
    for seed in seeds(3000) {
        let mut random = Random::new(seed);
        let mut bytes = originals[seed as usize % originals.len()].clone();
        for _ in 0..random.pick(&[1, 3, 10]) {
            let place = (random.spanning(1.0, bytes.len() as f64 + 1.5) as usize - 1).min(bytes.len());
            let end = bytes.len().min(place + random.pick(&[0, 1, 1, 8, 10_000]));
            // A binary file that keeps its length is read further before its damage shows.
            if random.chance(0.5) && end > place {
                let anywhere = random.between(0.0, bytes.len() as f64) as usize;
                bytes[random.pick(&[place, anywhere])] = random.pick(&[0, 1, 2, 10, 0x7f, 0xf0, 0xff]);
            } else {
                bytes.splice(place..end, random.pick(&splinters).bytes());
            }
        }
        if let Ok(recording) = Recording::read(&bytes, Told::default()) {
            assert!(recording.shifts().time.is_sorted(), "seed {seed}");
        }
        let (file, mut out) = (File::new(&bytes), null_mut());
        let status = status!(osk_read_spectrum(file.0.as_ptr(), null(), 0.0, 0.0, 0, null(), &mut out));
        assert!([OSK_OK, OSK_ERROR_ARGUMENT].contains(&status), "seed {seed}: {}", message());
        status!(osk_spectrum_destroy(out));
    }
}
