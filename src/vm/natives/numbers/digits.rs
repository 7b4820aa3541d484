//! A number as decimal digits: the form between every numeric type and every format.

use rust_decimal::Decimal;

/// The value is 0.`digits` times ten to the `point`. Zero has no digits, and nothing else starts with a 0.
#[derive(Clone, Debug, Default)]
pub struct Digits {
    pub is_negative: bool,
    /// ASCII.
    pub digits: Vec<u8>,
    pub point: i32,
}

impl Digits {
    pub fn of_integer(value: i128) -> Self {
        let digits = if value == 0 { Vec::new() } else { value.unsigned_abs().to_string().into_bytes() };
        Self { is_negative: value < 0, point: digits.len() as i32, digits }
    }

    pub fn of_decimal(value: Decimal) -> Self {
        let mut number = Self::of_integer(value.mantissa());
        number.shift(-(value.scale() as i32));
        number
    }

    /// The first `precision` digits of a finite value. A tie rounds away from zero, where Rust's goes to even.
    pub fn of_real(value: f64, precision: i32) -> Self {
        const DIGITS_TO_SETTLE_A_TIE: usize = 40;
        let with_digits = |count: usize| {
            let text = format!("{:.*e}", count - 1, value.abs());
            let (mantissa, exponent) = text.split_once('e').unwrap_or_default();
            let digits = mantissa.bytes().filter(u8::is_ascii_digit).collect();
            Self { is_negative: value < 0.0, digits, point: exponent.parse().unwrap_or(0) + 1 }
        };
        let mut number = with_digits(precision as usize + 1);
        if number.digits.last() == Some(&b'5') {
            number = with_digits(DIGITS_TO_SETTLE_A_TIE);
        }
        number.round(precision);
        number
    }

    pub fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    /// Multiplies by ten to the `places`.
    pub fn shift(&mut self, places: i32) {
        if !self.is_zero() {
            self.point = self.point.saturating_add(places);
        }
    }

    /// Keeps at most `count` digits and no last zero, rounding a half away from zero.
    pub fn round(&mut self, count: i32) {
        let rounds_up = self.digit(count) >= '5';
        self.digits.truncate(count.max(0) as usize);
        let dropped = if rounds_up { b'9' } else { b'0' };
        while self.digits.pop_if(|last| *last == dropped).is_some() {}
        match self.digits.last_mut() {
            Some(last) => *last += u8::from(rounds_up),
            None if rounds_up => (self.digits, self.point) = (vec![b'1'], self.point + 1),
            None => *self = Self::default(),
        }
    }

    /// Digit number `index`, with zeros on both sides of the ones kept.
    pub fn digit(&self, index: i32) -> char {
        self.digits.get(index as usize).map_or('0', |&digit| digit.into())
    }

    /// The digit that counts ten to the `power`.
    pub fn digit_at_power(&self, power: i32) -> char {
        self.digit(self.point - 1 - power)
    }

    /// How many of the digits are after the point.
    pub fn fraction_length(&self) -> i32 {
        (self.digits.len() as i32 - self.point).max(0)
    }

    /// Adds the digit of a whole `power` to `text`, and the comma after it if a group ends there.
    pub fn push_whole_digit(&self, text: &mut String, power: i32, has_groups: bool) {
        text.push(self.digit_at_power(power));
        if has_groups && power > 0 && power % 3 == 0 {
            text.push(',');
        }
    }
}

/// `E+05` and its kin.
pub fn exponent_text(letter: char, exponent: i32, shows_plus: bool, width: usize) -> String {
    let sign = if exponent < 0 {
        "-"
    } else if shows_plus {
        "+"
    } else {
        ""
    };
    format!("{letter}{sign}{:0width$}", exponent.unsigned_abs())
}
