//! Each way of saving a signal gives what the clean file gives, or a message that names the cause.

use cap_testkit::seeded;
use npyz::WriterBuilder;
use proptest::prelude::*;

use crate::wavelets::piped;

fn analysed(flags: &str, input: impl Into<Vec<u8>>) -> Result<String, String> {
    piped(&format!("wavelet analyze - --preset fibonacci --levels 1 {flags}"), input)
}

fn rows() -> impl Iterator<Item = (f64, f64)> {
    (0..30).map(|k| (f64::from(k) * 0.75, f64::from((k * k) % 17 - 8) / 16.0))
}

fn table(row: impl Fn(f64, f64) -> String) -> String {
    rows().map(|(x, y)| row(x, y) + "\n").collect()
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

pub(crate) fn array<T: npyz::AutoSerialize>(
    shape: &[u64],
    items: impl Iterator<Item = T>,
) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut writer = npyz::WriteOptions::new()
        .default_dtype()
        .shape(shape)
        .writer(&mut bytes)
        .begin_nd()
        .unwrap();
    writer.extend(items).unwrap();
    writer.finish().unwrap();
    bytes
}

#[test]
fn two_columns_as_people_save_them() {
    let clean = table(|x, y| format!("{x},{y}"));
    let commas = |text: String| text.replace('.', ",");
    let named = format!("Zeit,Größe\n{clean}");
    let variants: Vec<Vec<u8>> = vec![
        format!("\u{feff}x,y\r\n{}", clean.replace('\n', "\r\n")).into(),
        clean.replace('\n', "\r").into(),
        format!(
            "Run 3, March 2024\n\n# calibrated\ntime,value\n(s),(V)\n{}\n,\n",
            clean.replace('\n', "\n\n")
        )
        .into(),
        commas(table(|x, y| format!("{x};{y};"))).into(),
        format!("sep=;\n{}", table(|x, y| format!("{x};{y}"))).into(),
        commas(table(|x, y| format!("{x}\t{y}"))).into(),
        commas(table(|x, y| format!("  {x:8}   {y:e}"))).into(),
        commas(table(|x, y| format!("\"{x}\",\"{y}\""))).into(),
        table(|x, y| format!("{x}, {y} # note").replace('-', "−")).into(),
        format!("y,label,x\n{}", table(|x, y| format!("{y},\"a, b\",{x}"))).into(),
        format!(",t,v\n{}", table(|x, y| format!("{},{x},{y}", x / 0.75))).into(),
        format!("Run 3\n\"\"\n\"\",\"\"\ntime,value\n-,-\n{clean}").into(),
        format!("2theta,intensity\n1/s,-\n{clean}").into(),
        format!("time,value,note\n{}", table(|x, y| format!("{x},{y},"))).into(),
        format!("value,time\n{}", table(|x, y| format!("{y},{x}"))).into(),
        format!("Force (N);Time (s)\n{}", table(|x, y| format!("{y};{x}"))).into(),
        format!("```csv\n{}```\n", clean.replace('5', "５").replace('.', "．")).into(),
        table(|x, y| format!("{x},{y},\"set to\n99,1\n\n# \"\"5\"\" # 6\"")).into(),
        table(|x, y| format!("{x}, \"a\r\nb\", {y}")).into(),
        table(|x, y| format!("{x},{y},5\" disc")).into(),
        format!("\"A title that is never closed\n\"t\",\"v\"\n{clean}").into(),
        utf16(&format!("\u{feff}{named}"), u16::to_le_bytes),
        utf16(&named, u16::to_be_bytes),
        named.chars().map(|c| c as u8).collect(),
        array(&[30, 2], rows().flat_map(<[f64; 2]>::from)),
        array(&[2, 30], rows().map(|row| row.0 as f32).chain(rows().map(|row| row.1 as f32))),
    ];
    let expected = analysed("", clean).unwrap();
    for variant in variants {
        assert_eq!(
            analysed("", variant.clone()).as_ref(),
            Ok(&expected),
            "{}",
            String::from_utf8_lossy(&variant)
        );
    }
    let wide = format!("# a b c\n{}", table(|x, y| format!("{y} 7 {x}")));
    assert_eq!(analysed("--column c,A", wide.clone()), Ok(expected.clone()));
    assert_eq!(analysed("--x-column 3 --column 1", wide), Ok(expected));
}

#[test]
fn one_column_as_people_save_it() {
    let clean = table(|_, y| y.to_string());
    let expected = analysed("", clean.clone());
    assert!(expected.is_ok());
    for variant in [
        clean.replace('.', ","),
        format!("My signal 2\nheight\n{clean}"),
        format!("Report\n\"\"\nChannel 1\n{clean}"),
        format!("\"height\"\n{}", table(|x, y| format!("\"{}\" {y}", x / 0.75 + 1.0))),
        table(|_, y| format!("a{y};{y}")),
    ] {
        assert_eq!(analysed("", variant.clone()), expected, "{variant}");
    }
    assert_eq!(analysed("", array(&[30], rows().map(|row| row.1))), expected);
    let named: Vec<u8> = format!("n;Größe;x\n{}", table(|x, y| format!("1;{y};{x}")))
        .chars()
        .map(|c| c as u8)
        .collect();
    assert_eq!(analysed("--column größe", named), expected);
}

#[test]
fn faults_give_their_line() {
    let clean = table(|x, y| format!("{x},{y}"));
    let integers: String = (1..30).map(|k| format!("{k},{}\n", k % 7 + 1)).collect();
    for (input, phrase) in [
        (clean.replace("1.5,-0.25", "1.5,1,2"), "line 3: it has 3 values"),
        (clean.replace("1.5,-0.25", "1.5,1e999"), "line 3, column 2: 1e999 is too large"),
        (clean.replacen("0,-0.5", "0,-0.5.1", 1), "line 1, column 2"),
        (format!("nan\n{}", table(|_, y| y.to_string())), "line 1, column 1"),
        (format!("1\n#N/A\n{}", table(|_, y| y.to_string())), "line 2, column 1"),
        (format!("{clean}total,5\n"), "line 31, column 1"),
        (table(|x, y| format!("{x},{y},1")), "--column"),
        (table(|x, y| format!("{y},{x}")), "--column 2,1"),
        (format!("position,time\n{}", table(|x, y| format!("{y},{x}"))), "--column 2,1"),
        (format!("time,value\n{}", table(|x, _| format!("{x},"))), "\"value\", has no values"),
        (format!("time\tvalue\n{}", table(|x, _| format!("{x}\t"))), "\"value\", has no values"),
        (format!("time;value\n{}", table(|_, y| format!(";{y}"))), "\"time\", has no values"),
        (format!("value\n-\n{}", table(|_, y| y.to_string())), "if it gives units"),
        (table(|x, _| format!("{x};1,234").replace('.', "")), "ambiguous"),
        (integers.clone(), "--decimal comma"),
        ("x,y\n".to_owned(), "no rows"),
        (String::new(), "no rows"),
    ] {
        let message = analysed("", input.clone()).unwrap_err();
        assert!(message.contains(phrase), "{input}\n{message}");
    }
    assert!(
        analysed("--decimal comma", integers.clone()).unwrap().contains(r#""least_squares":false"#)
    );
    assert!(analysed("", format!("x,y\n{integers}")).unwrap().contains(r#""least_squares":true"#));
    assert!(
        analysed("", &array(&[30], rows().map(|row| row.1))[..200])
            .unwrap_err()
            .contains("truncated")
    );
}

#[test]
fn a_damaged_first_row_is_never_dropped_in_silence() {
    let (one, two) = (table(|_, y| y.to_string()), table(|x, y| format!("{x},{y}")));
    let refused = [
        ("value", &one, &["about 0.5", "O.5", "(0.5)", "~1", "0.5 V", "\"\"", "1,2,3"][..]),
        ("time,value", &two, &["-1,oops", "-1 s,2 V", "-1;2", "-1,2,oops", "oops,1"]),
    ];
    for (header, data, rows) in refused {
        for row in rows {
            let message = analysed("", format!("{header}\n{row}\n{data}")).unwrap_err();
            assert!(message.contains("line 2"), "{row}: {message}");
        }
    }
    for (headings, is_doubtful) in
        [("value\nerror", true), ("about 0.5", true), ("value\n[V]", false), ("value", false)]
    {
        let mut command = crate::command("wavelet analyze - --preset fibonacci");
        let output = command.write_stdin(format!("{headings}\n{one}")).output().unwrap();
        let warning = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success(), "{warning}");
        assert_eq!(warning.contains("taken for a heading"), is_doubtful, "{headings}");
    }
}

#[test]
fn impossible_sizes_are_refused() {
    for shape in ["0xffffffffffffffff,0xffffff", "4294967296,4294967296", "99999999999,"] {
        let header = format!("{{'descr': '<f8', 'fortran_order': False, 'shape': ({shape}), }}\n");
        let file = [b"\x93NUMPY\x01\0", &[header.len() as u8, 0][..], header.as_bytes()].concat();
        assert!(analysed("", file).unwrap_err().contains("damaged"), "{shape}");
    }
    assert!(analysed("", "1,".repeat(600_000)).unwrap_err().contains("one sample a line"));
}

#[cfg(unix)]
#[test]
fn an_endless_file_is_refused_by_its_start() {
    crate::assert_refused("wavelet analyze /dev/zero --preset fibonacci", 2, "neither text");
    crate::assert_refused("wavelet synthesize /dev/zero", 2, "no JSON object");
}

const PIECES: &[&str] = &[
    "1",
    "2.5",
    "-3,5",
    "0",
    "1e3",
    "x",
    "nan",
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\n",
    "\n",
    "\r",
    "\"",
    "#",
    "é",
    "sep=",
    "\0",
    "2024-03-01",
    "1/2/03",
    "12:30",
    "T",
];

proptest! {
    #![proptest_config(seeded(100))]

    /// `piped` rejects any exit but a result or a refusal.
    #[test]
    fn no_text_or_array_causes_a_panic(pieces in prop::collection::vec(prop::sample::select(PIECES), 0..30), place in 0usize..140, byte in any::<u8>()) {
        let mut damaged = array(&[15, 2], rows().map(|row| row.0));
        damaged[place] = byte;
        for input in [pieces.concat().into(), damaged] {
            for result in [analysed("", input.clone()), piped("wavelet analyze -", input)] {
                prop_assert!(result.map_or_else(|message| message.contains("error: "), |file| file.contains("details")));
            }
        }
    }
}
