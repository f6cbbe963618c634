//! What the graph of letters and their images tells, in linear time.

use std::collections::VecDeque;

use num_integer::Integer;

use super::{Morphism, Sparse};

/// The number of steps from letter 0 to each, if all can be reached.
fn distances(matrix: &Sparse) -> Option<Vec<usize>> {
    let mut distances = vec![None; matrix.0.len()];
    let mut queue = VecDeque::from([(0, 0)]);
    distances[0] = Some(0);
    while let Some((letter, distance)) = queue.pop_front() {
        for &(next, _) in &matrix.0[letter] {
            if distances[next].is_none() {
                distances[next] = Some(distance + 1);
                queue.push_back((next, distance + 1));
            }
        }
    }
    distances.into_iter().collect()
}

impl Morphism {
    /// Whether some power of the matrix is positive: the graph is strongly connected, and the
    /// lengths of its cycles are coprime.
    pub fn is_primitive(&self) -> bool {
        let matrix = self.sparse_matrix();
        let (Some(distances), Some(_)) = (distances(&matrix), distances(&matrix.transposed()))
        else {
            return false;
        };
        let slack = |(from, row): (usize, &Vec<(usize, u64)>)| {
            row.iter()
                .fold(0, |all: usize, &(to, _)| all.gcd(&(distances[from] + 1 - distances[to])))
        };
        matrix.0.iter().enumerate().map(slack).fold(0, |all: usize, slack| all.gcd(&slack)) == 1
    }

    /// Whether some image is empty.
    pub fn is_erasing(&self) -> bool {
        self.images.iter().any(Vec::is_empty)
    }

    /// For each letter, the least power of φ that erases it, if one does.
    pub(crate) fn lifetimes(&self) -> Vec<Option<usize>> {
        let matrix = self.sparse_matrix();
        let (users, mut alive): (_, Vec<usize>) =
            (matrix.transposed(), matrix.0.iter().map(Vec::len).collect());
        let mut lifetimes = vec![None; alive.len()];
        let mut queue: VecDeque<(usize, usize)> = (0..alive.len())
            .filter(|&letter| alive[letter] == 0)
            .map(|letter| (letter, 1))
            .collect();
        while let Some((letter, lifetime)) = queue.pop_front() {
            lifetimes[letter] = Some(lifetime);
            for &(user, _) in &users.0[letter] {
                alive[user] -= 1;
                if alive[user] == 0 {
                    queue.push_back((user, lifetime + 1));
                }
            }
        }
        lifetimes
    }
}
