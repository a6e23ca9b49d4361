//! Word diffs.

use similar::{Algorithm, DiffTag, capture_diff_slices};

use super::text::{Mark, Piece, Text, text};

/// Changes that fewer words than this separate are joined, since a stray space or bracket in common
/// is no help to a reader.
const SHORTEST_IN_COMMON: usize = 4;

/// `old`, with its one marked stretch replaced by how that differs from the one in `new`.
pub(super) fn word_diff(old: &Text, new: &Text) -> Text {
    let ([before, old, after], [_, new, _]) = (around_mark(old), around_mark(new));
    let (old, new) = (words(old), words(new));
    let operations = capture_diff_slices(Algorithm::Myers, &old, &new);
    let mut text = Text(before.to_vec());
    let mut pending = [Vec::new(), Vec::new()];
    for (index, operation) in operations.iter().enumerate() {
        let (tag, removed, added) = operation.as_tag_tuple();
        let at_an_end = index == 0 || index + 1 == operations.len();
        if tag == DiffTag::Equal && (at_an_end || removed.len() >= SHORTEST_IN_COMMON) {
            text.push(change(std::mem::take(&mut pending)));
            text.0.extend(old[removed].concat());
        } else {
            pending[0].extend(old[removed].concat());
            pending[1].extend(new[added].concat());
        }
    }
    text![text, change(pending), Text(after.to_vec())]
}

fn around_mark(text: &Text) -> [&[Piece]; 3] {
    let mut parts = text.0.split(|piece| matches!(piece, Piece::Begin(_) | Piece::End(_)));
    std::array::from_fn(|_| parts.next().unwrap_or_default())
}

/// Each space and bracket is a word of its own, and so is `λx.`
fn words(pieces: &[Piece]) -> Vec<&[Piece]> {
    let inner = |piece: &Piece| !matches!(piece, Piece::Space | Piece::Signs("(" | ")"));
    pieces.chunk_by(|a, b| inner(a) && inner(b)).collect()
}

fn change(sides: [Vec<Piece>; 2]) -> Text {
    let sides = sides.into_iter().zip([Mark::Removed, Mark::Added]);
    let sides = sides.filter(|(side, _)| !side.is_empty());
    Text(sides.flat_map(|(side, mark)| Text(side).marked(mark).0).collect())
}
