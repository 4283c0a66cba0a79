//! The sparse SDPA format: minimise c·y subject to Σ y_i F_i - F_0 ⪰ 0. So c = -b, F_0 = -C, F_i = A_i.

use std::collections::BTreeSet;
use std::fmt;
use std::str::FromStr;

use crate::{Entry, Problem};

/// The most rows that the blocks of a file may have in all.
const MAX_ORDER: usize = 1 << 20;

/// Why a text is not an SDPA file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SdpaError {
    /// The line, counted from 1.
    pub line: usize,
    /// What should have stood there.
    pub expected: &'static str,
}

impl fmt::Display for SdpaError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: expected {}", self.line, self.expected)
    }
}

impl std::error::Error for SdpaError {}

impl Problem<f64> {
    /// The problem in the sparse SDPA format, whose optimum is minus ours. Runs of 1 × 1 blocks become
    /// diagonal blocks, and empty blocks are left out.
    pub fn to_sdpa(&self) -> String {
        let (mut sizes, mut homes) = (Vec::<isize>::new(), Vec::new());
        for &n in &self.blocks {
            match (n, sizes.last_mut()) {
                (0, _) => {}
                (1, Some(size)) if *size < 0 => *size -= 1,
                (1, _) => sizes.push(-1),
                _ => sizes.push(n as isize),
            }
            homes.push((sizes.len(), sizes.last().map_or(1, |size| (-size).max(1) as usize)));
        }
        let sizes: Vec<_> = sizes.iter().map(isize::to_string).collect();
        let costs: Vec<_> = self.objective.iter().map(|b| format!("{:?}", 0.0 - b)).collect();
        let mut text =
            format!("{}\n{}\n{}\n{}\n", costs.len(), sizes.len(), sizes.join(" "), costs.join(" "));
        for (index, matrix) in std::iter::once(&self.constant).chain(&self.matrices).enumerate() {
            for entry in matrix {
                let (block, first) = homes[entry.block];
                let value = if index == 0 { -entry.value } else { entry.value };
                text +=
                    &format!("{index} {block} {} {} {value:?}\n", first + entry.row, first + entry.column);
            }
        }
        text
    }

    /// Reads the sparse SDPA format. A diagonal block becomes 1 × 1 blocks.
    pub fn from_sdpa(text: &str) -> Result<Self, SdpaError> {
        let mut words = Words::new(text);
        let unknowns: usize = words.read("the number of unknowns", |_| true)?;
        let block_count: usize = words.read("the number of blocks", |_| true)?;
        let (mut blocks, mut homes, mut order) = (Vec::new(), Vec::new(), 0);
        for _ in 0..block_count {
            let fits = |size: &isize| (1..=MAX_ORDER - order).contains(&size.unsigned_abs());
            let size = words.read("a block size, with at most 2^20 rows in all", fits)?;
            let n = size.unsigned_abs();
            homes.push((blocks.len(), n, size < 0));
            blocks.extend(if size < 0 { std::iter::repeat_n(1, n) } else { std::iter::repeat_n(n, 1) });
            order += n;
        }
        let mut objective = Vec::new();
        for _ in 0..unknowns {
            objective.push(0.0 - words.read("a cost", |cost: &f64| cost.is_finite())?);
        }
        let (mut matrices, mut seen) = (vec![Vec::new(); unknowns + 1], BTreeSet::new());
        while !words.remaining.is_empty() {
            let index = words.read("the number of a matrix", |&index: &usize| index <= unknowns)?;
            let block = words.read("the number of a block", |block| (1..=block_count).contains(block))?;
            let (first, n, diagonal) = homes[block - 1];
            let i: usize = words.read("a row of the block", |i| (1..=n).contains(i))?;
            let j = words
                .read("a column of the block", |&j| if diagonal { j == i } else { (1..=n).contains(&j) })?;
            let (row, column) = (i.min(j) - 1, i.max(j) - 1);
            if !seen.insert((index, block, row, column)) {
                return Err(SdpaError { line: words.line, expected: "an entry that was not given before" });
            }
            let value = words.read("a value", |value: &f64| value.is_finite())?;
            let value = if index == 0 { -value } else { value };
            let (block, row, column) = if diagonal { (first + row, 0, 0) } else { (first, row, column) };
            matrices[index].push(Entry { block, row, column, value });
        }
        Ok(Problem { blocks, constant: matrices.remove(0), matrices, objective })
    }
}

/// The numbers of a file, without its comments and punctuation.
struct Words<'a> {
    /// Last first, each with its line.
    remaining: Vec<(usize, &'a str)>,
    line: usize,
}

impl<'a> Words<'a> {
    fn new(text: &'a str) -> Self {
        let mut remaining = Vec::new();
        for (index, line) in text.lines().enumerate() {
            let content = line.split(['"', '*', '=']).next().unwrap_or("");
            let words = content.split([' ', '\t', ',', '(', ')', '{', '}']).filter(|word| !word.is_empty());
            remaining.extend(words.map(|word| (index + 1, word)));
        }
        remaining.reverse();
        Words { remaining, line: 1 }
    }

    fn read<N: FromStr>(
        &mut self,
        expected: &'static str,
        valid: impl Fn(&N) -> bool,
    ) -> Result<N, SdpaError> {
        let word;
        (self.line, word) = self.remaining.pop().unwrap_or((self.line, ""));
        word.parse().ok().filter(valid).ok_or(SdpaError { line: self.line, expected })
    }
}
