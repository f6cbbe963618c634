//! Copies into a buffer that is too large for the cache.
//!
//! An ordinary store first reads its cache line from memory, which halves the speed of a long
//! fill. A streaming store does not, but no safe interface offers one. This is the libraries'
//! only `unsafe` code. Other processors, and Miri, which runs no assembly, get plain copies.

/// Overwrites a buffer with the slices that `next` gives, one after another, and returns the
/// part of the last one that did not fit. It stops early at an empty slice.
///
/// A large buffer is written at the speed of `memset` if the slices have some thousand bytes.
///
/// ```
/// let (tape, mut buffer) = ([1, 2, 3], [0; 7]);
/// let rest = cap_sets::concatenate_into(&mut buffer, || &tape[..]);
/// assert_eq!((buffer, rest), ([1, 2, 3, 1, 2, 3, 1], &tape[1..]));
/// ```
pub fn concatenate_into<'a, T: Copy>(
    buffer: &mut [T],
    mut next: impl FnMut() -> &'a [T],
) -> &'a [T] {
    let mut source: &[T] = &[];
    #[cfg(all(target_arch = "x86_64", not(miri)))]
    if streaming::pays_for(buffer) {
        streaming::copy_large(buffer, &mut source, &mut next);
        return source;
    }
    copy(buffer, &mut source, &mut next);
    source
}

/// Fills a buffer by calls of `write` on successive blocks of at most `length` items.
///
/// The blocks of a large buffer are written in the cache, and streamed from there. To start those
/// on a cache line, the first block is short.
pub(crate) fn fill_by_blocks<T: Copy, E>(
    buffer: &mut [T],
    length: usize,
    mut write: impl FnMut(&mut [T]) -> Result<(), E>,
) -> Result<(), E> {
    #[cfg(all(target_arch = "x86_64", not(miri)))]
    if streaming::pays_for(buffer) {
        return streaming::fill_large(buffer, length, &mut write);
    }
    buffer.chunks_mut(length).try_for_each(&mut write)
}

/// Takes what is left of the source first. Returns whether the buffer was filled.
fn copy<'a, T: Copy>(
    mut buffer: &mut [T],
    source: &mut &'a [T],
    next: &mut impl FnMut() -> &'a [T],
) -> bool {
    while !buffer.is_empty() {
        if source.is_empty() {
            *source = next();
        }
        let (piece, rest) = source.split_at(source.len().min(buffer.len()));
        if piece.is_empty() {
            return false;
        }
        let head;
        (head, buffer) = buffer.split_at_mut(piece.len());
        head.copy_from_slice(piece);
        *source = rest;
    }
    true
}

#[cfg(all(target_arch = "x86_64", not(miri)))]
#[allow(unsafe_code)]
mod streaming {
    use std::arch::asm;

    use super::copy;

    /// Bytes in a cache line.
    const LINE: usize = 64;

    /// Smaller buffers are better left in the cache, for whoever reads them next.
    const MIN_BYTES: usize = 1 << 24;

    /// Whether a buffer is large, and of items that do not straddle cache lines.
    pub(super) fn pays_for<T>(buffer: &[T]) -> bool {
        size_of_val(buffer) >= MIN_BYTES && LINE.is_multiple_of(size_of::<T>())
    }

    /// As [`copy`], with the whole cache lines streamed and the two ragged ends copied plainly.
    pub(super) fn copy_large<'a, T: Copy>(
        buffer: &mut [T],
        source: &mut &'a [T],
        next: &mut impl FnMut() -> &'a [T],
    ) -> bool {
        let per_line = LINE / size_of::<T>();
        let unaligned = buffer.as_ptr().align_offset(LINE).min(buffer.len());
        let (head, rest) = buffer.split_at_mut(unaligned);
        let (lines, tail) = rest.split_at_mut(rest.len() / per_line * per_line);
        copy(head, source, next) && copy_lines(lines, source, next) && copy(tail, source, next)
    }

    /// As [`fill_by_blocks`](super::fill_by_blocks).
    pub(super) fn fill_large<T: Copy, E>(
        buffer: &mut [T],
        length: usize,
        write: &mut impl FnMut(&mut [T]) -> Result<(), E>,
    ) -> Result<(), E> {
        let is_whole_lines = (length * size_of::<T>()).is_multiple_of(LINE);
        let unaligned =
            if is_whole_lines { buffer.as_ptr().align_offset(LINE) } else { usize::MAX };
        let (head, rest) = buffer.split_at_mut(unaligned.min(buffer.len()));
        let (blocks, tail) = rest.split_at_mut(rest.len() / length * length);
        head.chunks_mut(length).try_for_each(&mut *write)?;
        if let Some(&first) = blocks.first() {
            let (mut block, _fence) = (vec![first; length], Fence);
            for target in blocks.chunks_mut(length) {
                write(&mut block)?;
                stream(target, &block);
            }
        }
        tail.chunks_mut(length).try_for_each(write)
    }

    /// Orders the streaming stores before anything that follows, even if `next` panics.
    struct Fence;

    impl Drop for Fence {
        fn drop(&mut self) {
            // SAFETY: `sfence` is part of x86-64, and only orders stores.
            unsafe { asm!("sfence", options(nostack, preserves_flags)) };
        }
    }

    /// The caller must not touch the target again before a [`Fence`] is dropped.
    fn stream<T: Copy>(target: &mut [T], source: &[T]) {
        let bytes = size_of_val(target);
        assert!(target.len() == source.len() && bytes > 0 && bytes.is_multiple_of(LINE));
        assert!(target.as_ptr().addr().is_multiple_of(LINE));
        // SAFETY: both slices hold `bytes` bytes, a positive multiple of 64, and being borrowed
        // they do not overlap. The target is aligned as `movntdq` needs, and SSE2 is part of
        // x86-64. `T` is `Copy`, so moving its bytes copies it; assembly, unlike the intrinsics,
        // may move padding and pointers too.
        unsafe {
            asm!(
                "2:",
                "movdqu {a}, [{source}]",
                "movdqu {b}, [{source} + 16]",
                "movdqu {c}, [{source} + 32]",
                "movdqu {d}, [{source} + 48]",
                "movntdq [{target}], {a}",
                "movntdq [{target} + 16], {b}",
                "movntdq [{target} + 32], {c}",
                "movntdq [{target} + 48], {d}",
                "add {source}, 64",
                "add {target}, 64",
                "sub {bytes}, 64",
                "jnz 2b",
                source = inout(reg) source.as_ptr() => _,
                target = inout(reg) target.as_mut_ptr() => _,
                bytes = inout(reg) bytes => _,
                a = out(xmm_reg) _,
                b = out(xmm_reg) _,
                c = out(xmm_reg) _,
                d = out(xmm_reg) _,
                options(nostack),
            );
        }
    }

    /// As [`copy`], for a buffer of whole, aligned cache lines.
    fn copy_lines<'a, T: Copy>(
        mut buffer: &mut [T],
        source: &mut &'a [T],
        next: &mut impl FnMut() -> &'a [T],
    ) -> bool {
        let per_line = LINE / size_of::<T>();
        let _fence = Fence;
        let mut joint = Vec::new();
        while !buffer.is_empty() {
            let count = source.len().min(buffer.len()) / per_line * per_line;
            let target;
            (target, buffer) = buffer.split_at_mut(count.max(per_line));
            if count > 0 {
                stream(target, &source[..count]);
                *source = &source[count..];
                continue;
            }
            // A line that spans two slices is put together first, so that it too is written whole.
            if source.is_empty() {
                *source = next();
            }
            let Some(&first) = source.first() else { return false };
            joint.resize(per_line, first);
            let mut gathered = source.len().min(per_line);
            let is_whole = copy(&mut joint, source, &mut || {
                let slice = next();
                gathered += slice.len();
                slice
            });
            if !is_whole {
                target[..gathered].copy_from_slice(&joint[..gathered]);
                return false;
            }
            stream(target, &joint);
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Enough for streaming stores, except under Miri, which has none and is slow.
    const BYTES: usize = if cfg!(miri) { 1 << 10 } else { 1 << 24 };

    fn check<T: Copy + PartialEq + Default>(
        item: impl Fn(usize) -> T,
        skipped: usize,
        slices: usize,
    ) {
        let tape: Vec<T> = (0..9000).map(item).collect();
        let pieces = || (0..slices).map(|k| &tape[k % 61..][..1 + k * k % 4999]);
        let mut buffer = vec![T::default(); BYTES / size_of::<T>() + 100];
        let mut source = pieces();
        let rest = concatenate_into(&mut buffer[skipped..], || source.next().unwrap_or_default());
        let mut expected = pieces().flatten().copied().chain(std::iter::repeat(T::default()));
        assert!(buffer[skipped..].iter().chain(rest).all(|&found| Some(found) == expected.next()));
        assert!(buffer[..skipped].iter().all(|&found| found == T::default()));
    }

    #[test]
    fn blocks_are_written_once_and_in_order_at_any_alignment() {
        for (skipped, length) in [(0, 512), (1, 512), (3, 8), (7, 100)] {
            let (mut buffer, mut items) = (vec![0u64; BYTES / 8 + 100], 1..);
            let Ok(()) = fill_by_blocks(&mut buffer[skipped..], length, |block| {
                assert!((1..=length).contains(&block.len()));
                block.fill_with(|| items.next().unwrap());
                Ok::<(), std::convert::Infallible>(())
            });
            let expected = std::iter::repeat_n(0, skipped).chain(1..).take(buffer.len());
            assert!(buffer.iter().copied().eq(expected));
        }
    }

    #[test]
    fn any_alignment_and_item_size_gives_the_plain_concatenation() {
        for (skipped, slices) in [(0, usize::MAX), (1, usize::MAX), (37, 1000), (5, 3)] {
            check(|k| k as u8, skipped, slices);
            check(|k| (k as u8, k as u32), skipped, slices);
            check(|k| [k as u8; 3], skipped, slices);
            check(|k| [k as u8; 16], skipped, slices);
        }
    }
}
