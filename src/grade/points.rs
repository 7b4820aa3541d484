//! Points, counted in thousandths so that sums are exact.

use std::fmt;

use serde::{Deserialize, Serialize, Serializer};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(try_from = "f64")]
pub struct Points(u64);

const THOUSANDTHS: u64 = 1000;

impl Points {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(THOUSANDTHS);

    /// These points if `is_earned`, and else none.
    pub fn earned_if(self, is_earned: bool) -> Self {
        if is_earned { self } else { Self::ZERO }
    }

    /// `count` shares, as even as can be, that add up to these points.
    pub fn shares(self, count: usize) -> impl Iterator<Item = Self> {
        let count = count as u64;
        (0..count).map(move |index| Self(self.0 / count + u64::from(index < self.0 % count)))
    }

    /// How much of `whole` this is, from 0 to 1.
    pub fn fraction_of(self, whole: Self) -> f64 {
        if whole == Self::ZERO { 0.0 } else { self.0 as f64 / whole.0 as f64 }
    }

    fn as_number(self) -> f64 {
        self.0 as f64 / THOUSANDTHS as f64
    }
}

impl TryFrom<f64> for Points {
    type Error = &'static str;

    fn try_from(number: f64) -> Result<Self, Self::Error> {
        let points = Self((number * THOUSANDTHS as f64).round() as u64);
        (0.0..=1e9).contains(&number).then_some(points).ok_or("points must be from 0 to 1000000000")
    }
}

impl Serialize for Points {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0.is_multiple_of(THOUSANDTHS) {
            serializer.serialize_u64(self.0 / THOUSANDTHS)
        } else {
            serializer.serialize_f64(self.as_number())
        }
    }
}

impl fmt::Display for Points {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_number().fmt(formatter)
    }
}

impl std::iter::Sum for Points {
    fn sum<Terms: Iterator<Item = Self>>(terms: Terms) -> Self {
        Self(terms.map(|points| points.0).sum())
    }
}
