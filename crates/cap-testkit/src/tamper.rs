//! Stored forms with a few changes, as a careless edit or another program would make them.

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::TestRunner;
use serde_json::{Value, json};

const TEXTS: &[&str] = &[
    "",
    "0",
    "1",
    "-1",
    "2",
    "7",
    "1/2",
    "10^30",
    "-10^18",
    "10^400",
    "9^9^9",
    "tau",
    "tau^2",
    "-1/tau",
    "sqrt(2)",
    "1+sqrt(2)",
    "3+2*sqrt(2)",
    "sqrt(2)/10^12",
    "pi",
    "ln(4)/ln(2)",
    "[0,1)",
    "(0,1]",
    "[0,1]",
    "(0,1)",
    "[-1,1/3)",
    "[0,10^-40)",
    "[0,10^40)",
    "[5,6)",
    "[1,0)",
    "A",
    "C",
    "ABC",
    "a b",
    "ε",
    "->",
    "\0",
];

fn numbers() -> [Value; 13] {
    let [zero, one, two, three, eight, nine] = [0, 1, 2, 3, 8, 9].map(Value::from);
    let [word, long] = [u32::MAX.into(), u64::MAX].map(Value::from);
    [
        zero,
        one,
        two,
        three,
        eight,
        nine,
        word,
        long,
        json!(-1),
        json!(0.5),
        json!(1e-300),
        json!(1e149),
        json!(-1e308),
    ]
}

/// Changes one value, reached by taking the path's choice at each level.
fn change(value: &mut Value, path: &[Index], choice: Index) {
    let kind = choice.index(1 << 16) % 8;
    match (value, path) {
        (Value::Object(fields), [next, path @ ..]) if !fields.is_empty() => {
            let place = next.index(fields.len());
            fields.values_mut().skip(place).take(1).for_each(|field| change(field, path, choice));
        }
        (Value::Array(items), [next, path @ ..]) if !items.is_empty() => {
            let place = next.index(items.len());
            match kind {
                0 => _ = items.remove(place),
                1 => items.push(items[place].clone()),
                2 => items.swap(0, place),
                _ => change(&mut items[place], path, choice),
            }
        }
        (value, _) if kind == 3 => *value = choice.get(&[json!(null), json!([]), json!(1)]).clone(),
        (Value::Bool(flag), _) => *flag ^= true,
        (value @ Value::Number(_), _) => *value = choice.get(&numbers()).clone(),
        (value, _) => *value = (*choice.get(TEXTS)).into(),
    }
}

/// The JSON text with one or two values replaced, lost, repeated or moved.
pub fn tampered(text: &str) -> impl Strategy<Value = String> + use<> {
    let stored: Value = crate::parse(text);
    prop::collection::vec(any::<([Index; 5], Index)>(), 1..3).prop_map(move |changes| {
        let mut value = stored.clone();
        changes.iter().for_each(|(path, choice)| change(&mut value, path, *choice));
        value.to_string()
    })
}

/// The value in a text, if it opens. Its own stored form must then open, and store alike.
#[track_caller]
pub fn opened<T: serde::Serialize + serde::de::DeserializeOwned>(text: &str) -> Option<T> {
    let value: T = serde_json::from_str(text).ok()?;
    let stored = serde_json::to_string(&value).expect("a value can be stored");
    let again: T = serde_json::from_str(&stored).expect("a stored value opens");
    assert_eq!(serde_json::to_string(&again).expect("a value can be stored"), stored);
    Some(value)
}

/// What became of the tampered forms that differ from the stored one.
#[derive(Clone, Copy, Debug, Default)]
#[must_use = "assert that enough opened, or the soundness check may never have run"]
pub struct Tally {
    /// They opened, and passed the check.
    pub opened: u32,
    /// They were refused with an error.
    pub refused: u32,
}

/// Tries so many seeded tamperings of a stored form, and checks each value that [opens](opened).
#[track_caller]
pub fn tamper<T: serde::Serialize + serde::de::DeserializeOwned>(
    stored: &str,
    cases: u32,
    assert_sound: impl Fn(T),
) -> Tally {
    let untouched = crate::parse::<Value>(stored).to_string();
    let tally = std::cell::RefCell::new(Tally::default());
    let outcome = TestRunner::new(crate::seeded(cases)).run(&tampered(stored), |text| {
        match opened::<T>(&text) {
            _ if text == untouched => {}
            Some(value) => {
                assert_sound(value);
                tally.borrow_mut().opened += 1;
            }
            None => tally.borrow_mut().refused += 1,
        }
        Ok(())
    });
    outcome.expect("every tampered form is refused or sound");
    tally.into_inner()
}
