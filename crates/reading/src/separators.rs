//! Writes numbers with a language's decimal mark and thousands separator.

use protocol::Decimal;

/// The two separators with which a language writes numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Separators {
    /// The decimal mark.
    pub decimal: char,
    /// The separator between groups of three digits.
    pub group: char,
}

impl Separators {
    /// Formats a number. Every digit is kept, since no float is involved.
    pub fn write(self, number: Decimal) -> String {
        let plain = number.to_string();
        let (whole, fraction) = plain.split_once('.').unwrap_or((&plain, ""));
        let digits = whole.trim_start_matches('-');
        let mut text = String::from(if whole.starts_with('-') { "-" } else { "" });
        for (index, digit) in digits.chars().enumerate() {
            if index > 0 && (digits.len() - index) % 3 == 0 {
                text.push(self.group);
            }
            text.push(digit);
        }
        if !fraction.is_empty() {
            text.push(self.decimal);
            text.push_str(fraction);
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_are_grouped_and_none_is_lost() {
        let german = Separators { decimal: ',', group: '.' };
        let numbers =
            [(1_184_931, -3), (-123_456, 0), (-999, 0), (700, -1), (5, -3), (12, 3), (0, 0)];
        assert_eq!(
            numbers.map(|(digits, exponent)| german.write(Decimal::new(digits, exponent))),
            ["1.184,931", "-123.456", "-999", "70,0", "0,005", "12.000", "0"]
        );
    }
}
