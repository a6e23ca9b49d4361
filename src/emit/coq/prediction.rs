//! Leaving out the codes that earlier ones predict. `inflate` in `coq/checkers/Packing.v` describes
//! the format and puts them back.

/// The longest period that is tried. Coq pays for each predicted code in proportion to its period.
const LONGEST_PERIOD: usize = 64;

/// A way to predict a code from those before it.
#[derive(Clone, Copy, PartialEq)]
struct Rule {
    period: usize,
    /// Whether the codes change by a fixed amount in each period, as opposed to repeating.
    linear: bool,
}

impl Rule {
    const FIRST: Rule = Rule { period: 1, linear: false };

    fn all() -> impl Iterator<Item = Rule> {
        (1..=LONGEST_PERIOD).flat_map(|period| [false, true].map(|linear| Rule { period, linear }))
    }

    fn code(self) -> u64 {
        (self.period as u64 - 1) << 1 | u64::from(self.linear)
    }

    fn predict(self, history: &[u64]) -> Option<u64> {
        let ago = |periods: usize| Some(history[history.len().checked_sub(periods * self.period)?]);
        if self.linear { (2 * ago(1)?).checked_sub(ago(2)?) } else { ago(1) }
    }

    /// How many codes from `start` on it gets right.
    fn run(self, codes: &[u64], start: usize) -> usize {
        (start..codes.len())
            .take_while(|at| self.predict(&codes[..*at]) == Some(codes[*at]))
            .count()
    }
}

/// What to write for `codes`. At each place it takes the rule that saves the most digits.
pub(super) fn deflate(codes: &[u64]) -> Vec<u64> {
    let mut digits_before = vec![0];
    for code in codes {
        digits_before.push(digits_before[digits_before.len() - 1] + digits(code << 1));
    }
    let (mut written, mut at, mut current) = (Vec::new(), 0, Rule::FIRST);
    while at < codes.len() {
        let mut best = (0, current, 0);
        for rule in Rule::all() {
            let count = rule.run(codes, at);
            let change = if rule == current { 0 } else { digits(rule.code()) };
            let saved = digits_before[at + count] - digits_before[at];
            let gain = saved.saturating_sub(digits((count as u64) << 2 | 1) + change);
            if gain > best.0 {
                best = (gain, rule, count);
            }
        }
        let (_, rule, count) = best;
        match count as u64 {
            0 => written.push(codes[at] << 1),
            count if rule == current => written.push(count << 2 | 1),
            count => written.extend([count << 2 | 3, rule.code()]),
        }
        (at, current) = (at + count.max(1), rule);
    }
    written
}

/// Each digit holds three bits.
fn digits(code: u64) -> u32 {
    code.max(1).ilog2() / 3 + 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_loop_is_written_as_its_first_turns() {
        let codes: Vec<u64> =
            (0..1000).flat_map(|turn| [70, 100 + 3 * turn, 9000 - turn]).collect();
        // One 70 repeats with period 3, and from the third turn on all codes are linear in it.
        let (repeated, linear) = ([1 << 2 | 3, 4], [2994 << 2 | 3, 5]);
        let written = [&[140, 200, 18000][..], &repeated, &[206, 17998], &linear].concat();
        assert_eq!(deflate(&codes), written);
    }

    #[test]
    fn codes_without_a_pattern_are_only_doubled() {
        assert_eq!(deflate(&[5, 900, 31, 0]), [10, 1800, 62, 0]);
    }
}
