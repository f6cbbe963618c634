/// Drops the first entry of an array, and adds a last.
#[inline(always)]
pub(super) fn shift_in<T: Copy, const S: usize>(array: &mut [T; S], entering: T) {
    for k in 1..S {
        array[k - 1] = array[k];
    }
    array[S - 1] = entering;
}

/// S successive entries of a list, taken out of it while they are worked on. Each rotation waits
/// for the one before, so it matters that they stay in registers.
pub(super) struct Window<'a, T: Copy, const S: usize> {
    list: &'a mut [T],
    first: usize,
    entries: [T; S],
}

impl<'a, T: Copy, const S: usize> Window<'a, T, S> {
    #[inline(always)]
    pub(super) fn new(list: &'a mut [T], first: usize) -> Self {
        Self { entries: std::array::from_fn(|k| list[first + k]), list, first }
    }

    /// The entries from a place on, which is not before the last that was asked for.
    #[inline(always)]
    pub(super) fn advance_to(&mut self, first: usize) -> &mut [T; S] {
        while self.first < first {
            self.list[self.first] = self.entries[0];
            shift_in(&mut self.entries, self.list[self.first + S]);
            self.first += 1;
        }
        &mut self.entries
    }

    /// The entries from a place on, which is not after the last that was asked for. Those that
    /// leave the window are not put back.
    #[inline(always)]
    pub(super) fn retreat_to(&mut self, first: usize) -> &mut [T; S] {
        while self.first > first {
            self.first -= 1;
            for k in (1..S).rev() {
                self.entries[k] = self.entries[k - 1];
            }
            self.entries[0] = self.list[self.first];
        }
        &mut self.entries
    }

    /// Puts the entries back.
    #[inline(always)]
    pub(super) fn close(self) {
        for k in 0..S {
            self.list[self.first + k] = self.entries[k];
        }
    }
}
