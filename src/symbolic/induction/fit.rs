//! Fitting a column of numbers as a rational combination of other columns.
//!
//! The elimination is modulo a large prime. A wrong fit costs only a failed proof.

const PRIME: u64 = (1 << 61) - 1;
/// The rows that a fit must explain beyond those that determine it.
const SURPLUS: usize = 4;
const DENOMINATORS: u64 = 720;
const NUMERATORS: u64 = 1 << 42;

/// `target * denominator` is the sum of each column times its numerator.
pub struct Fit {
    pub numerators: Vec<i64>,
    pub denominator: u64,
}

/// A column's entries, and after them the combination of the given columns that it is.
type Vector = Vec<u64>;

pub fn times(a: u64, b: u64) -> u64 {
    let product = u128::from(a % PRIME) * u128::from(b % PRIME);
    ((product as u64 & PRIME) + (product >> 61) as u64) % PRIME
}

fn inverse(a: u64) -> u64 {
    (0..61).rev().fold(1, |power, bit| {
        times(times(power, power), if (PRIME - 2) >> bit & 1 == 1 { a } else { 1 })
    })
}

/// Clears the entry at `pivot`, where `basis` has 1.
fn clear(vector: &mut Vector, (pivot, basis): &(usize, Vector)) {
    let factor = PRIME - vector[*pivot];
    if factor != PRIME {
        vector.iter_mut().zip(basis).for_each(|(a, b)| *a = (*a + times(factor, *b)) % PRIME);
    }
}

/// The fit with the shortest prefix of the columns.
pub fn fit(target: &[u64], columns: &[Vec<u64>], work: &mut u64) -> Option<Fit> {
    let rows = target.len();
    let vector = |entries: &[u64]| -> Vector {
        entries.iter().map(|n| n % PRIME).chain(columns.iter().map(|_| 0)).collect()
    };
    let (mut rest, mut basis) = (vector(target), Vec::new());
    for (place, column) in columns.iter().enumerate() {
        if basis.len() + SURPLUS >= rows {
            return None;
        }
        let mut column = vector(column);
        column[rows + place] = 1;
        basis.iter().for_each(|earlier| clear(&mut column, earlier));
        *work += (basis.len() * column.len() / 48) as u64;
        if let Some(pivot) = column[..rows].iter().position(|entry| *entry != 0) {
            let scale = inverse(column[pivot]);
            basis.push((pivot, column.iter().map(|entry| times(*entry, scale)).collect()));
            clear(&mut rest, &basis[basis.len() - 1]);
        }
        if rest[..rows].iter().all(|entry| *entry == 0) {
            return rational(&rest[rows..]);
        }
    }
    None
}

/// Small fractions for the negatives of these residues.
fn rational(residues: &[u64]) -> Option<Fit> {
    (1..=DENOMINATORS).find_map(|denominator| {
        let numerator = |residue: &u64| match times(*residue, denominator) {
            n if n < NUMERATORS => Some(-(n as i64)),
            n if PRIME - n < NUMERATORS => Some((PRIME - n) as i64),
            _ => None,
        };
        Some(Fit {
            numerators: residues.iter().map(numerator).collect::<Option<_>>()?,
            denominator,
        })
    })
}
